// The thread that runs SQLite, whose calls block. It is JavaScript, because Node would load a second
// TypeScript compiler for it, which costs memory and slows each start.
import { parentPort } from 'node:worker_threads';
import Database from 'libsql';

/** @import { Reply, Request } from './sqlite-messages.ts' */
/** @typedef {{ database: Database.Database, statements: Map<string, Database.Statement> }} Connection */

const MOST_STATEMENTS = 200;
/** @type {Map<number, Connection>} */
const connections = new Map();

/**
 * @param {Connection} connection
 * @param {string} text
 */
function prepared({ database, statements }, text) {
  let statement = statements.get(text);
  if (!statement) {
    if (statements.size >= MOST_STATEMENTS) statements.clear();
    statements.set(text, (statement = database.prepare(text)));
  }
  return statement;
}

/**
 * @param {Request} request
 * @returns {unknown[] | undefined}
 */
function carryOut({ connection: number, command }) {
  if (command.kind === 'open') {
    connections.set(number, { database: new Database(command.path), statements: new Map() });
    return undefined;
  }
  const connection = connections.get(number);
  if (!connection) throw new Error('The connection is closed.');
  try {
    switch (command.kind) {
      case 'all':
        return prepared(connection, command.text).all(command.values);
      case 'run':
        for (const row of command.rows) prepared(connection, command.text).run(row);
        return undefined;
      case 'exec':
        connection.database.exec(command.text);
        return undefined;
      case 'close':
        connections.delete(number);
        connection.database.close();
        return undefined;
    }
  } catch (error) {
    // A statement that has failed may report that failure again at its next use.
    connection.statements.clear();
    throw error;
  }
}

parentPort?.on('message', (/** @type {Request} */ request) => {
  /** @type {Reply} */
  const reply = { id: request.id };
  try {
    reply.rows = carryOut(request);
  } catch (error) {
    const { message, code = '' } = /** @type {Error & { code?: string }} */ (error);
    reply.failure = { message, code };
  }
  parentPort?.postMessage(reply);
});

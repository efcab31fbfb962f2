// The thread that runs SQLite, whose calls block. It loads little, so that it starts quickly.
import { parentPort } from 'node:worker_threads';
import Database from 'libsql';
import type { Value } from './sql.ts';

export type Command =
  | { kind: 'open'; path: string }
  | { kind: 'close' }
  | { kind: 'all'; text: string; values: Value[] }
  | { kind: 'run'; text: string; rows: Value[][] }
  | { kind: 'exec'; text: string };

export interface Request {
  id: number;
  connection: number;
  command: Command;
}

export interface Reply {
  id: number;
  rows?: unknown[];
  failure?: { message: string; code: string };
}

interface Connection {
  database: Database.Database;
  statements: Map<string, Database.Statement>;
}

const MOST_STATEMENTS = 200;
const connections = new Map<number, Connection>();

function prepared({ database, statements }: Connection, text: string): Database.Statement {
  let statement = statements.get(text);
  if (!statement) {
    if (statements.size >= MOST_STATEMENTS) statements.clear();
    statements.set(text, (statement = database.prepare(text)));
  }
  return statement;
}

function carryOut({ connection: number, command }: Request): unknown[] | undefined {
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

parentPort?.on('message', (request: Request) => {
  const reply: Reply = { id: request.id };
  try {
    reply.rows = carryOut(request);
  } catch (error) {
    const { message, code = '' } = error as Error & { code?: string };
    reply.failure = { message, code };
  }
  parentPort?.postMessage(reply);
});

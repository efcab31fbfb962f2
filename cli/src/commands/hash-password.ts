import { createInterface } from 'node:readline';
import { Writable } from 'node:stream';
import { hashPassword } from '@sightline/gateway';

const SHORTEST_PASSWORD = 8;

/** From standard input, because an argument would stay in the shell's history. A terminal does not show it. */
async function readPassword(): Promise<string> {
  const { stdin, stderr } = process;
  const nowhere = new Writable({ write: (_chunk, _encoding, done) => done() });
  const lines = createInterface({ input: stdin, output: nowhere, terminal: stdin.isTTY });
  if (stdin.isTTY) stderr.write('Password: ');
  const first = await lines[Symbol.asyncIterator]().next();
  lines.close();
  if (stdin.isTTY) stderr.write('\n');
  return first.done ? '' : first.value;
}

export async function printPasswordHash(): Promise<void> {
  const password = await readPassword();
  if (password.length < SHORTEST_PASSWORD) {
    throw new Error(
      `Give a password of ${SHORTEST_PASSWORD} characters or more on standard input.`,
    );
  }
  console.log(await hashPassword(password));
}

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

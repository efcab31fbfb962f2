import { codeOf, messageOf } from '@sightline/base';
import type { Driver } from './driver.ts';
import { WrongArchiveError } from './migrations.ts';
import { SqliteDriver } from './sqlite.ts';

/** A SQLite file, or a PostgreSQL server. */
export type ArchiveTarget = { file: string } | { url: string };

export async function createDriver(
  target: ArchiveTarget,
  onConnectionLost: () => void = () => {},
): Promise<Driver> {
  if ('file' in target) return new SqliteDriver(target.file);
  const { PostgresDriver } = await import('./postgres.ts');
  return new PostgresDriver(target.url, onConnectionLost);
}

const DISK_FULL = 'its disk is full';
const DAMAGED = 'its file is damaged';
const NO_PERMISSION = 'this user may not write to its folder';

/** By the code of the system, SQLite or PostgreSQL. */
const CAUSES: Record<string, string> = {
  ENOSPC: DISK_FULL,
  SQLITE_FULL: DISK_FULL,
  '53100': DISK_FULL,
  EACCES: NO_PERMISSION,
  SQLITE_READONLY: NO_PERMISSION,
  SQLITE_IOERR_WRITE: 'its disk is full or failing',
  SQLITE_CORRUPT: DAMAGED,
  SQLITE_NOTADB: DAMAGED,
  EROFS: 'its file system is read-only',
  ECONNREFUSED: 'the server refuses connections',
  ENOTFOUND: "the server's name is unknown",
};

/** PostgreSQL's codes for a wrong user, password or database, and for a missing privilege. */
const WRONG_SETTINGS = ['28000', '28P01', '3D000', '42501'];

/** For operators: it may name a host or a path. */
export function explain(error: unknown): string {
  return CAUSES[codeOf(error)] ?? (messageOf(error) || codeOf(error));
}

/** One of a few fixed texts, for a metric's label. */
export function causeOf(error: unknown): string {
  if (error instanceof WrongArchiveError) return 'it is the wrong archive';
  if (WRONG_SETTINGS.includes(codeOf(error))) return 'the server refuses the settings';
  const isSilent = /timeout|terminat/i.test(messageOf(error));
  return CAUSES[codeOf(error)] ?? (isSilent ? 'the server does not answer' : 'see the log');
}

export function isMisconfigured(error: unknown): boolean {
  return error instanceof WrongArchiveError || WRONG_SETTINGS.includes(codeOf(error));
}

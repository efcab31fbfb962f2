import { resolve } from 'node:path';
import { backUpFile, explain } from '@sightline/archive';
import { archiveTargetOf } from '../config/archive.ts';
import { loadConfig } from '../config/parse.ts';

export interface BackupFlags {
  config: string;
}

export async function backup(path: string, flags: BackupFlags): Promise<void> {
  const target = archiveTargetOf(await loadConfig(flags.config));
  if (!target) throw new Error('This configuration has no archive: see `archive.database`.');
  if ('url' in target) throw new Error('This archive is in PostgreSQL. Back it up with pg_dump.');
  await backUpFile(target.file, resolve(path)).catch((cause: unknown) => {
    throw new Error(`No backup was written: ${explain(cause)}`, { cause });
  });
  console.log(`The archive is in ${path}. To restore it, see docs/archive.md.`);
}

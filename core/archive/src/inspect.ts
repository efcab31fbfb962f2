// What `sightline doctor` and `sightline backup` do to an archive, also beside a running server.
import { rename, rm, stat, statfs } from 'node:fs/promises';
import { dirname } from 'node:path';
import { codeOf } from '@sightline/base';
import { readIdentity, type Identity } from './database/migrations.ts';
import { sql } from './database/sql.ts';
import { createPrivately, SqliteDriver } from './database/sqlite.ts';
import { createDriver, type ArchiveTarget } from './database/target.ts';

const LEAST_FREE_BYTES = 16 * 1024 * 1024;
const TRIAL = new Error('The trial write is rolled back.');

async function exists(path: string): Promise<boolean> {
  try {
    await stat(path);
    return true;
  } catch (error) {
    if (codeOf(error) === 'ENOENT') return false;
    throw error;
  }
}

/** Throws unless the archive can be read and written. Null for one that is not made yet. */
export async function inspectArchive(target: ArchiveTarget): Promise<Identity | null> {
  if ('file' in target) {
    if (!(await exists(target.file))) return null;
    const { bavail, bsize } = await statfs(dirname(target.file));
    if (bavail * bsize < LEAST_FREE_BYTES) throw Object.assign(new Error(), { code: 'ENOSPC' });
  }
  const driver = await createDriver(target);
  try {
    const identity = await readIdentity(driver);
    if (identity.format === 0) return null;
    await driver
      .transaction('probe', async (transaction) => {
        await transaction.insert('properties', [{ name: 'probe', value: '' }], ['name']);
        throw TRIAL;
      })
      .catch((error: unknown) => error === TRIAL || Promise.reject(error));
    return identity;
  } finally {
    await driver.close();
  }
}

/** Writes a SQLite archive as it is at one moment to a new file, which appears only when it is whole. */
export async function backUpFile(source: string, destination: string): Promise<void> {
  if (!(await exists(source))) throw new Error(`There is no archive at ${source}.`);
  if (await exists(destination)) {
    throw new Error(`${destination} exists already, and was left as it is.`);
  }
  const partial = `${destination}.${process.pid}.partial`;
  const driver = new SqliteDriver(source);
  try {
    await createPrivately(partial);
    await driver.runAlone(sql`VACUUM INTO ${partial}`);
    await rename(partial, destination);
  } finally {
    await rm(partial, { force: true });
    await driver.close();
  }
}

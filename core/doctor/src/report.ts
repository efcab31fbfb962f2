import { existsSync } from 'node:fs';
import { access, constants, readFile, stat, writeFile } from 'node:fs/promises';
import { dirname } from 'node:path';
import { parseJson } from '@sightline/base';
import { onFile } from '@sightline/base/system-errors';
import { z } from 'zod';
import type { Section } from './results.ts';

const FORMAT = 1;
const anyReport = z.object({ format: z.number(), accounts: z.array(z.unknown()) });

/** A mistake such as `--report sightline.yaml` must not overwrite that file. */
async function checkReplaceable(path: string): Promise<void> {
  const stats = await stat(path);
  if (stats.isDirectory()) throw new Error('it is a folder');
  const hasText = stats.isFile() && stats.size > 0;
  if (hasText && !anyReport.safeParse(parseJson(await readFile(path, 'utf8'))).success) {
    throw new Error('it is not an earlier report, and was left as it is');
  }
  await access(path, constants.W_OK);
}

/** Fails early, before any quota is spent, if the report could not be written. It changes nothing. */
export function checkReportPath(path: string): Promise<void> {
  return onFile(`--report ${path}`, () =>
    existsSync(path) ? checkReplaceable(path) : access(dirname(path), constants.W_OK),
  );
}

/**
 * Writes only fixed phrases and shapes, because a finding's text or an account's id may be private.
 */
export function writeReport(path: string, sections: Section[]): Promise<void> {
  const accounts = sections
    .filter(({ vendor }) => vendor)
    .map(({ vendor, findings, shapes }) => ({
      vendor,
      checks: findings
        .filter(({ outcome }) => outcome !== 'note')
        .map(({ title, outcome }) => ({ title, outcome })),
      shapes,
    }));
  const text = `${JSON.stringify({ format: FORMAT, accounts }, null, 2)}\n`;
  return onFile(`--report ${path}`, () => writeFile(path, text));
}

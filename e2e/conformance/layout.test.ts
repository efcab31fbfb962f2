// The vendors' folders are alike, so whoever knows one finds their way in the others.
import { existsSync, globSync, readdirSync, readFileSync } from 'node:fs';
import { basename, dirname, join } from 'node:path';
import { expect, test } from 'vitest';

const ROOT = join(import.meta.dirname, '../..');
const VENDORS = globSync('subgraphs/*/schema.graphql', { cwd: ROOT }).map(dirname);
const REQUIRED = ['index.ts', 'config.ts', 'connection.ts', 'directory.ts', 'client.ts'];

/** The first column of the guide's table of parts. */
function partsInGuide() {
  const guide = readFileSync(join(ROOT, 'docs/adding-a-vendor.md'), 'utf8');
  const table = guide.slice(guide.indexOf('| Part ')).split('\n\n', 1)[0]!;
  const cells = table.split('\n').map((row) => row.split('|')[1]!);
  return cells.flatMap((cell) => cell.match(/(?<=`)\w+(?=`)/g) ?? []);
}

test.for(VENDORS)('%s has only the parts that the guide names', (folder) => {
  const source = join(ROOT, folder, 'src');
  const known = new Set(partsInGuide());
  expect(readdirSync(source).filter((name) => !known.has(basename(name, '.ts')))).toEqual([]);
  expect(REQUIRED.filter((name) => !existsSync(join(source, name)))).toEqual([]);
});

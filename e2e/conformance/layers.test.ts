// The linter holds the packages of core to the order that docs/architecture.md gives them.
import { spawnSync } from 'node:child_process';
import { mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { expect, test } from 'vitest';
import config from '../../oxlint.config.ts';
import { temporaryFolder } from '../harness/cleanup.ts';

const ROOT = join(import.meta.dirname, '../..');
const OXLINT = join(ROOT, 'node_modules/oxlint/bin/oxlint');

/** From the bottom. */
const CORE = readFileSync(join(ROOT, 'docs/architecture.md'), 'utf8').match(
  /(?<=^\| `core\/)\w+/gm,
)!;

type Import = [folder: string, specifier: string];

/** Lints one file for each import, in a copy of the tree's layout, and gives those that are refused. */
function refusedOf(imports: Import[]) {
  const cwd = temporaryFolder();
  writeFileSync(join(cwd, '.oxlintrc.json'), JSON.stringify(config));
  const paths = imports.map(([folder, specifier], index) => {
    const path = `${folder}/src/${index}.ts`;
    mkdirSync(dirname(join(cwd, path)), { recursive: true });
    writeFileSync(join(cwd, path), `import type { A } from '${specifier}';\nexport type B = A;\n`);
    return path;
  });
  const { stdout } = spawnSync(process.execPath, [OXLINT, '--format', 'json'], { cwd });
  const refused = JSON.parse(stdout.toString())
    .diagnostics.filter(({ code }) => code.includes('no-restricted-imports'))
    .map(({ filename }) => filename);
  return imports.filter((_, index) => refused.includes(paths[index]));
}

test('the table of folders lists every package of core', () => {
  expect(CORE.toSorted()).toEqual(readdirSync(join(ROOT, 'core')).sort());
});

test('the linter refuses every upward import in core, by name or by path, and takes a downward one', () => {
  const upward = CORE.flatMap((name, index): Import[] =>
    [...CORE.slice(index + 1), 'gateway', 'fleet', 'howen', 'cli'].flatMap((above) => [
      [`core/${name}`, `@sightline/${above}`],
      [`core/${name}`, `../../${above}/src/index.ts`],
    ]),
  );
  const downward = CORE.slice(1).map((name): Import => [`core/${name}`, '@sightline/base']);
  expect(refusedOf([...downward, ...upward])).toEqual(upward);
});

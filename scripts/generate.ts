// Writes every generated file. With --check it writes nothing, and fails if one is out of date.
import { existsSync, globSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { basename, dirname, relative } from 'node:path';
import { generate } from '@graphql-codegen/cli';
import { assembleSubgraphs } from '../schema/assembly/assemble.ts';
import { checkKeepsClientsWorking } from '../schema/assembly/compatibility.ts';
import { compose } from '../schema/assembly/compose.ts';
import { FILES_WITH_VENDOR_LISTS, withVendorList } from './vendor-lists.ts';

process.chdir(dirname(import.meta.dirname));
const onlyCheck = process.argv.includes('--check');

const PUBLIC_SDL = 'schema/generated/api.graphql';

function read(path: string): string {
  return readFileSync(path, 'utf8');
}

function emit(path: string, content: string): void {
  if (existsSync(path) && read(path) === content) return;
  if (onlyCheck) {
    console.error(`${relative('.', path)} is out of date: run \`npm run build\`.`);
    process.exitCode = 1;
    return;
  }
  // Renamed into place, so that a server or a test that starts meanwhile never reads half a file.
  mkdirSync(dirname(path), { recursive: true });
  writeFileSync(`${path}.${process.pid}`, content);
  renameSync(`${path}.${process.pid}`, path);
}

const vendorFiles = globSync('subgraphs/*/schema.graphql').sort();
const subgraphs = assembleSubgraphs(
  globSync('schema/sdl/*.graphql').sort().map(read).join('\n'),
  Object.fromEntries(vendorFiles.map((path) => [basename(dirname(path)), read(path)])),
);
const { supergraphSdl, publicSdl } = compose(subgraphs);
checkKeepsClientsWorking(read(PUBLIC_SDL), publicSdl);
for (const [name, sdl] of Object.entries(subgraphs)) {
  emit(`schema/generated/subgraphs/${name}.graphql`, sdl);
}
emit('schema/generated/supergraph.graphql', supergraphSdl);
emit(PUBLIC_SDL, publicSdl);

// These are imported late, because they read what has just been written.
const { default: codegen } = await import('../codegen.ts');
const outputs = await generate(codegen, false);
for (const { filename, content } of outputs ?? []) emit(filename, content);

const { configurationKeysPage, eventCodesPage } = await import('./reference-pages.ts');
emit('docs/configuration-keys.md', await configurationKeysPage());
emit('docs/event-codes.md', await eventCodesPage());

const { loadVendors } = await import('../cli/src/vendors.ts');
const vendors = await loadVendors();
for (const path of FILES_WITH_VENDOR_LISTS) emit(path, withVendorList(path, read(path), vendors));

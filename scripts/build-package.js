// Compiles the workspaces into dist/, which is what the npm package holds. It keeps the tree's
// layout, so that the code finds its data files where it does in a checkout.
import { cpSync, readFileSync, rmSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'rolldown';

process.chdir(fileURLToPath(new URL('..', import.meta.url)));
const { dependencies } = JSON.parse(readFileSync('package.json', 'utf8'));

function isExternal(id) {
  if (/^(\.|\/|\0|\w:|@sightline\/)/.test(id)) return false;
  const [name] = /^(@[^/]+\/)?[^/]+/.exec(id);
  if (id.startsWith('node:') || name in dependencies) return true;
  throw new Error(`${name} is missing from the dependencies in the root package.json.`);
}

rmSync('dist', { recursive: true, force: true });
await build({
  // A worker thread is started by its file's name, which the bundler does not follow.
  input: ['cli/src/main.ts', 'core/archive/src/database/sqlite-worker.js'],
  platform: 'node',
  external: isExternal,
  logLevel: 'warn',
  transform: { target: 'node20' },
  output: { dir: 'dist', format: 'esm', preserveModules: true, preserveModulesRoot: '.' },
});
for (const folder of ['console/dist', 'schema/generated', 'simulators/media']) {
  cpSync(folder, `dist/${folder}`, { recursive: true, filter: (path) => !path.endsWith('.ts') });
}

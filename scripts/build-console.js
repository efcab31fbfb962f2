// Builds console/dist unless it is up to date. Like ensure-installed.js, it runs on any Node.
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

const root = fileURLToPath(new URL('../console', import.meta.url));
const stamp = join(root, 'dist', '.sources');

const sources = readdirSync(join(root, 'src'), { recursive: true })
  .map((name) => join('src', name))
  .filter((path) => statSync(join(root, path)).isFile())
  .sort();
const hash = createHash('sha256');
for (const path of [...sources, 'index.html', 'vite.config.ts', '../package-lock.json']) {
  hash.update(path).update(readFileSync(join(root, path)));
}
const wanted = hash.digest('hex');

if (!existsSync(stamp) || readFileSync(stamp, 'utf8') !== wanted) {
  // Only to stderr, because stdout belongs to the command that follows.
  console.error('Building the console...');
  process.env.NODE_ENV = 'production';
  const { build } = await import('vite');
  await build({ root, logLevel: 'error' });
  writeFileSync(stamp, wanted);
}

// Installs the package outside the checkout, from its tarball and from a git URL, and runs each
// on this Node and on the machine's own. It needs the registry, so it is no part of `npm test`.
import assert from 'node:assert/strict';
import { execFile, execFileSync } from 'node:child_process';
import { existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { Service } from '../e2e/harness/service.ts';

const root = dirname(import.meta.dirname);
const scratch = mkdtempSync(join(tmpdir(), 'sightline-install-'));
const usersPath = process.env.PATH?.split(delimiter).filter(
  (folder) => !folder.includes('node_modules'),
);
const usersEnv = Object.fromEntries(
  Object.entries(process.env).filter(
    ([name]) => !/^npm_(package|lifecycle|config_(local_prefix|allow))/.test(name),
  ),
);
const env = { ...usersEnv, PATH: usersPath?.join(delimiter) };
const usersNode = execFileSync('node', ['-p', 'process.execPath'], { env }).toString().trim();
const READY = /ready at (\S+)\/graphql/;

async function npm(cwd: string, ...args: string[]): Promise<string> {
  return (await promisify(execFile)('npm', [...args, '--loglevel=error'], { cwd, env })).stdout;
}

async function install(name: string, source: string): Promise<string> {
  const folder = join(scratch, name);
  mkdirSync(folder);
  writeFileSync(join(folder, 'package.json'), '{ "private": true }');
  await npm(folder, 'install', '--prefer-offline', '--no-audit', source);
  assert(!existsSync(join(folder, 'node_modules/.bin/node')), "It changed the user's Node.");
  return join(folder, 'node_modules/.bin/sightline');
}

async function checkServes(command: string[]): Promise<void> {
  const service = await new Service([...command, '--port', '0'], READY).start();
  const url = READY.exec(service.output)?.[1];
  const query = '{ accounts { state } devices { nodes { vendor liveStreams { url } } } }';
  let answer = '';
  for (let tries = 0; tries < 200 && answer.split('"CONNECTED"').length <= 5; tries++) {
    await new Promise((resolve) => setTimeout(resolve, 100));
    answer = await (await fetch(`${url}/graphql?query=${encodeURIComponent(query)}`)).text();
  }
  assert(
    new Set(answer.match(/"vendor":"\w+"/g)).size >= 5 && !answer.includes('"errors"'),
    answer + service.output,
  );
  assert.match(await (await fetch(`${url}/`)).text(), /assets\/.*\.js/);
  assert.equal(await service.stop('SIGTERM'), 0);
}

try {
  const tarball =
    (await npm(root, 'pack', '--pack-destination', scratch)).trim().split('\n').at(-1) ?? '';
  const commands = await Promise.all([
    install('tarball', join(scratch, tarball)),
    install('git', `git+${pathToFileURL(root).href}`),
  ]);
  for (const sightline of commands) {
    for (const node of new Set([usersNode, process.execPath])) {
      const config = join(scratch, 'sightline.yaml');
      await checkServes([node, sightline, 'demo']);
      const simulate = await new Service(
        [node, sightline, 'simulate', '--output', config],
        /are running/,
      ).start();
      await checkServes([node, sightline, 'serve', '--config', config]);
      await simulate.stop('SIGTERM');
      rmSync(join(scratch, '.sightline'), { recursive: true, force: true });
      console.log(
        `${sightline.slice(scratch.length + 1)} runs on Node ${execFileSync(node, ['-v']).toString().trim()}`,
      );
    }
  }
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

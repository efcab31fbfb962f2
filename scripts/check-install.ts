// Installs the package outside the checkout, from its tarball and from a git URL, and runs each on
// this Node and on the machine's own. It needs the registry, so it is no part of `npm test`.
import assert from 'node:assert/strict';
import { execFile, execFileSync } from 'node:child_process';
import { once } from 'node:events';
import { appendFileSync, existsSync, mkdirSync, mkdtempSync, rmSync, writeFileSync } from 'node:fs';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { tmpdir } from 'node:os';
import { delimiter, dirname, join } from 'node:path';
import { setTimeout as sleep } from 'node:timers/promises';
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
const CONNECTS_WITHIN_MS = 60_000;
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

/** Asks until every account is connected, and gives the last answer. */
async function answerOnceConnected(url: string): Promise<string> {
  const query = '{ accounts { state } devices { nodes { vendor liveStreams { url } } } }';
  const giveUpAt = Date.now() + CONNECTS_WITHIN_MS;
  for (;;) {
    const answer = await (await fetch(`${url}/graphql?query=${encodeURIComponent(query)}`)).text();
    const isWaiting = /"state":"(?!CONNECTED")/.test(answer);
    if (!isWaiting) return answer;
    assert(Date.now() < giveUpAt, `Not every account connected: ${answer}`);
    await sleep(100);
  }
}

/** Asks until the archive has some of the past two days in every field. */
async function checkArchive(url: string): Promise<void> {
  const [from, to] = [2 * 86_400_000, 0].map((agoMs) => new Date(Date.now() - agoMs).toISOString());
  const range = `from: "${from}", to: "${to}"`;
  const query = `{ trips(${range}, filter: { vendors: [HOWEN] }, first: 1) { nodes { start { latitude longitude } } }
    activity(${range}) { nodes { day } } eventCounts(${range}, by: [TYPE]) { nodes { count } } }`;
  const ask = async (text: string): Promise<string> =>
    (await fetch(`${url}/graphql?query=${encodeURIComponent(text)}`)).text();
  const giveUpAt = Date.now() + CONNECTS_WITHIN_MS;
  let answer = await ask(query);
  for (; answer.includes('[]'); answer = await ask(query)) {
    assert(Date.now() < giveUpAt, `The archive stays empty: ${answer}`);
    await sleep(250);
  }
  const [, latitude, longitude] = /"latitude":(.+?),"longitude":(.+?)}/.exec(answer) ?? [];
  const area = `{ latitude: ${latitude}, longitude: ${longitude}, radiusMeters: 50 }`;
  assert.match(
    await ask(`{ sightings(${range}, area: ${area}) { nodes { closestAt } } }`),
    /"closestAt":"/,
    answer,
  );
}

async function checkServes(command: string[], variables = {}): Promise<void> {
  const service = await new Service([...command, '--port', '0'], READY, variables).start();
  const url = READY.exec(service.output)?.[1] ?? '';
  const answer = await answerOnceConnected(url);
  const vendors = new Set(answer.match(/"vendor":"\w+"/g));
  assert(vendors.size >= 5 && !answer.includes('"errors"'), answer + service.output);
  assert.match(await (await fetch(`${url}/`)).text(), /assets\/.*\.js/);
  if (command.includes('demo')) await checkArchive(url);
  assert.equal(await service.stop(command.includes('demo') ? 'SIGTERM' : 'SIGINT'), 0);
}

async function checkInstall(name: string, source: string): Promise<void> {
  const sightline = await install(name, source);
  const config = join(scratch, name, 'sightline.yaml');
  const simulate = [usersNode, sightline, 'simulate', '--output', config];
  const simulators = await new Service(simulate, /are running/).start();
  for (const node of new Set([usersNode, process.execPath])) {
    await checkServes([node, sightline, 'demo']);
    await checkServes([node, sightline, 'serve', '--config', config]);
    console.log(`The ${name} install runs on Node ${execFileSync(node, ['-v']).toString().trim()}`);
  }
  if (name === 'tarball') await checkLateLibraries([usersNode, sightline], config);
  await simulators.stop('SIGTERM');
}

/** Hive's engine and the tracing SDK load only when asked for, and must work on the older Node too. */
async function checkLateLibraries(sightline: string[], config: string): Promise<void> {
  let exports = 0;
  const collector = createServer((request, response) => {
    exports += 1;
    request.resume().on('end', () => response.end());
  });
  await once(collector.listen(0, '127.0.0.1'), 'listening');
  const { port } = collector.address() as AddressInfo;
  appendFileSync(config, '\nengine: router\n');
  const variables = { OTEL_EXPORTER_OTLP_ENDPOINT: `http://127.0.0.1:${port}` };
  await checkServes([...sightline, 'serve', '--config', config], variables).finally(
    () => void collector.close(),
  );
  assert(exports > 0, 'No span was exported.');
}

async function pack(): Promise<string> {
  const output = await npm(root, 'pack', '--pack-destination', scratch);
  return join(scratch, output.trim().split('\n').at(-1) ?? '');
}

try {
  await Promise.all([
    checkInstall('git', `git+${pathToFileURL(root).href}`),
    pack().then((tarball) => checkInstall('tarball', tarball)),
  ]);
} finally {
  rmSync(scratch, { recursive: true, force: true });
}

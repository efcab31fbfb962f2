import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadConfig } from '@sightline/cli';
import { buildSchema } from 'graphql';
import { expect, test } from 'vitest';
import { closing, temporaryFolder } from '../harness/cleanup.ts';
import { startRedisServer } from '../harness/redis-server.ts';
import { Service } from '../harness/service.ts';
import { run, serving, SIGHTLINE, VENDORS, vendorsListed } from './command.ts';

const sightline = (folder: string, ...args: string[]) => run([...SIGHTLINE, ...args], folder);

test.for(['the embedded Redis', 'redis-server'])(
  'serve runs against simulate, on %s',
  async (store, context) => {
    const redis =
      store === 'redis-server' ? `redis: ${(await startRedisServer(context)).url}\n` : '';
    const simulate = await closing(
      new Service([...SIGHTLINE, 'simulate', '--devices', '2'], /are running/),
    );
    await simulate.start();
    await expect.poll(() => simulate.output).toContain('vendor: zenitel');
    const path = join(temporaryFolder(), 'sightline.yaml');
    writeFileSync(path, redis + simulate.output.replace(/^The simulated.*$/m, ''));

    const { service, api } = await serving([...SIGHTLINE, 'serve', '--config', path]);
    await expect.poll(() => vendorsListed(api)).toEqual(expect.arrayContaining(VENDORS));
    expect(service.output.includes('will not survive a restart')).toBe(redis === '');
    expect(await service.stop('SIGTERM')).toBe(0);
  },
);

test("init writes a private file in which every vendor's example is valid, and never overwrites it", async () => {
  const folder = temporaryFolder();
  const path = join(folder, 'sightline.yaml');
  expect(await sightline(folder, 'init')).toMatchObject({ code: 0 });
  const text = readFileSync(path, 'utf8');
  expect(statSync(path).mode & 0o077).toBe(0);
  expect(
    JSON.parse(readFileSync(join(folder, 'sightline.schema.json'), 'utf8')).required,
  ).toContain('secret');
  await expect(loadConfig(path)).rejects.toThrow('accounts: must list at least one account');

  expect(await sightline(folder, 'init')).toMatchObject({
    code: 1,
    stderr: expect.stringContaining('exists already'),
  });
  expect(readFileSync(path, 'utf8')).toBe(text);

  writeFileSync(path, text.replaceAll(/^ {2}# /gm, '  '));
  const { accounts } = await loadConfig(path, new Proxy({}, { get: () => 'some-value' }));
  expect(accounts.map(({ vendor }) => vendor.name.toUpperCase())).toEqual(
    expect.arrayContaining(VENDORS),
  );
});

test('schema prints SDL that a code generator can read', async () => {
  expect(
    buildSchema((await sightline(temporaryFolder(), 'schema')).stdout).getType('Device'),
  ).toBeDefined();
});

test('every command has help', async () => {
  const folder = temporaryFolder();
  const names = [
    ...(await sightline(folder, '--help')).stdout.matchAll(/^ {2}([a-z][\w-]+) /gm),
  ].map(([, name]) => name!);
  expect(names).toEqual(expect.arrayContaining(['demo', 'serve', 'doctor', 'gateway', 'subgraph']));
  for (const name of names.filter((each) => each !== 'help')) {
    expect(await sightline(folder, name, '--help')).toMatchObject({
      code: 0,
      stdout: expect.stringContaining(`Usage: sightline ${name}`),
    });
  }
});

test.for([
  [['serv'], 'Did you mean serve?'],
  [['serve'], '--config'],
  [['demo', '--port', 'many'], 'whole number'],
  [['serve', '--config', 'nowhere.yaml'], 'nowhere.yaml: there is no such file'],
] as const)('%j fails in plain words', async ([args, words]) => {
  const { code, stderr } = await sightline(temporaryFolder(), ...args);
  expect(code).toBe(1);
  expect(stderr).toContain(words);
  expect(stderr).not.toMatch(/^\s+at /m);
});

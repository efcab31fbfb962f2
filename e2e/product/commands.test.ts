import { readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { loadConfig } from '@sightline/cli';
import { buildSchema } from 'graphql';
import { afterAll, beforeAll, describe, expect, onTestFinished, test } from 'vitest';
import { closing, temporaryFolder } from '../harness/cleanup.ts';
import { ApiClient } from '../harness/client.ts';
import { startRedisServer } from '../harness/redis-server.ts';
import { Service } from '../harness/service.ts';
import { SIGHTLINE } from '../harness/site.ts';
import { serving, sightline, VENDORS, vendorsListed } from './command.ts';
import { footprintIn, WATCHED } from './footprint.ts';

describe('serve runs against simulate', () => {
  const simulate = new Service([...SIGHTLINE, 'simulate', '--devices', '2'], /are running/);
  beforeAll(() => simulate.start());
  afterAll(() => simulate.close());

  test.for(['the embedded Redis', 'redis-server'])('on %s', async (store, context) => {
    const redis =
      store === 'redis-server' ? `redis: ${(await startRedisServer(context)).url}\n` : '';
    await expect.poll(() => simulate.output).toContain('vendor: zenitel');
    const path = join(temporaryFolder(), 'sightline.yaml');
    writeFileSync(path, redis + simulate.output.replace(/^The simulated.*$/m, ''));

    const { service, api } = await serving(['serve', '--config', path]);
    await expect.poll(() => vendorsListed(api)).toEqual(expect.arrayContaining(VENDORS));
    expect(service.output.includes('will not survive a restart')).toBe(redis === '');
    expect(await service.stop('SIGTERM')).toBe(0);
  });

  test('with one port, calls to its vendors alone, and no files but tokens, the archive and compiled code', async () => {
    await expect.poll(() => simulate.output).toContain('vendor: zenitel');
    const folder = temporaryFolder();
    const client = {
      id: 'backend',
      secret: 'a-secret-of-more-than-32-characters',
      scopes: ['read'],
    };
    const config = simulate.output
      .replace(/^The simulated.*$/m, '')
      .replace('auth: none', `auth: ${JSON.stringify({ clients: [client] })}`);
    writeFileSync(join(folder, 'sightline.yaml'), config);
    const env = { ...WATCHED, HOME: folder, TMPDIR: folder, NODE_COMPILE_CACHE: undefined };
    const { service, api } = await serving(
      ['serve', '--config', join(folder, 'sightline.yaml')],
      env,
    );

    const form = {
      grant_type: 'client_credentials',
      client_id: client.id,
      client_secret: client.secret,
    };
    const grant = await fetch(`${api.url}/oauth/token`, {
      method: 'POST',
      body: new URLSearchParams(form),
    });
    const caller = await closing(new ApiClient(api.url, (await grant.json()).access_token));
    await expect.poll(() => vendorsListed(caller)).toEqual(expect.arrayContaining(VENDORS));
    expect(await service.stop('SIGTERM')).toBe(0);

    const { listens, calls, runs } = footprintIn(service.output);
    const vendorPorts = [...config.matchAll(/(?:127\.0\.0\.1:|Port: )(\d+)/g)];
    expect(listens).toEqual([new URL(api.url).host]);
    expect(calls.length).toBeGreaterThan(3);
    expect(vendorPorts.map(([, port]) => `127.0.0.1:${port}`)).toEqual(
      expect.arrayContaining(calls),
    );
    expect(runs).toEqual([]);
    expect(readdirSync(folder).sort()).toEqual([
      '.sightline',
      'node-compile-cache',
      'sightline.yaml',
    ]);
    expect(readdirSync(join(folder, '.sightline'))).toEqual(['archive.sqlite', 'tokens-v1']);
    expect(service.output).toContain('It keeps the last 20,000 events');
  });
});

test('a demo that is interrupted as it starts leaves nothing behind', async () => {
  const folder = temporaryFolder();
  const demo = sightline(folder, 'demo', '--port', '0');
  onTestFinished(() => void demo.child.kill('SIGKILL'));
  await expect.poll(() => readdirSync(folder), { timeout: 45_000 }).toHaveLength(1);

  demo.child.kill('SIGINT');

  expect((await demo).code).toBe(0);
  expect(readdirSync(folder)).toEqual([]);
});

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

  expect(await sightline(folder, 'init')).toEqual({
    code: 1,
    stdout: '',
    stderr: 'sightline.yaml: it exists already, and was left as it is\n',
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

test('a reader that leaves early, as `head` does, is no error', async () => {
  const schema = sightline(temporaryFolder(), 'schema');
  schema.child.stdout!.destroy();

  expect(await schema).toMatchObject({ code: 0, stderr: '' });
});

test('a wrong command ends the process with 1, and with no stack', async () => {
  expect(await sightline(temporaryFolder(), 'serv')).toEqual({
    code: 1,
    stdout: '',
    stderr: "error: unknown command 'serv'\n(Did you mean serve?)\nAdd --help for the usage.\n",
  });
});

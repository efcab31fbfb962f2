// No container is built or run. The compose file's commands and health checks run as processes.
import { execFile } from 'node:child_process';
import { cpSync, existsSync, mkdirSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { loadConfig } from '@sightline/cli';
import { expect, test } from 'vitest';
import { parse } from 'yaml';
import { loadVendors } from '../../cli/src/vendors.ts';
import { withVendorList } from '../../scripts/vendor-lists.ts';
import { pastRange, RECORDINGS } from '../conformance/operations.ts';
import { clientFor, secretOf } from '../harness/callers.ts';
import { temporaryFolder } from '../harness/cleanup.ts';
import type { Json } from '../harness/client.ts';
import { findPostgresProgram, Postgres, runSql } from '../harness/postgres.ts';
import { siteFor } from '../harness/redis-server.ts';
import { Service } from '../harness/service.ts';
import { freePort, SIGHTLINE, TEST_SECRET, type Site } from '../harness/site.ts';
import { requireTool } from '../harness/tools.ts';

const ROOT = join(import.meta.dirname, '../..');
const VENDORS = readdirSync(join(ROOT, 'subgraphs')).filter((name) => name !== 'fleet');
const PARTS = ['gateway', 'fleet', ...VENDORS];
const DOT_ENV = {
  SIGHTLINE_SECRET: TEST_SECRET,
  REDIS_PASSWORD: 'the-password-of-redis',
  POSTGRES_PASSWORD: 'the-password-of-postgres',
  BACKEND_SECRET: secretOf('backend'),
};

const read = (path: string) => readFileSync(join(ROOT, path), 'utf8');
const readCompose = (path: string): Record<string, Json> =>
  parse(read(path), { merge: true, logLevel: 'error' }).services;
const services = readCompose('docker-compose.yml');
const dockerfile = read('Dockerfile');

/** Does what an engine's network and volumes would: free ports on loopback, and a folder for each mount. */
async function localiser(site: Site, postgresPort: number) {
  const ports = new Map([['5432', postgresPort]]);
  for (const port of [6379, ...PARTS.map((_, index) => 4000 + index)]) {
    ports.set(String(port), await freePort());
  }
  for (const mount of ['data', 'config', 'demo']) mkdirSync(join(site.folder, mount));
  return (text: string) =>
    text
      .replace(/\b(5432|6379|40\d\d)\b/g, (port) => String(ports.get(port)))
      .replace(/0\.0\.0\.0|(?<=\/\/)(redis|localhost)(?=:)|(?<=@)postgres(?=:)/g, '127.0.0.1')
      .replace(/^\/(?=data|config|demo)/, `${site.folder}/`);
}

test(
  "the demo's commands make a working deployment, pass their health checks and stop cleanly",
  { timeout: 180_000 },
  async (context) => {
    const site = siteFor(context);
    requireTool(context, 'postgres');
    // The image's own start makes a database with the name of its user.
    const postgres = await site.add(Postgres.start());
    await runSql(
      postgres.urlOf('postgres'),
      `CREATE DATABASE ${services.postgres.environment.POSTGRES_USER}`,
    );
    const localise = await localiser(site, postgres.port);
    const [, checker, ...checkArgs] = services.postgres.healthcheck.test.map(localise);
    await promisify(execFile)(findPostgresProgram(checker)!, checkArgs);
    site.write(
      'demo/base.yaml',
      localise(read('deploy/demo/base.yaml')).replace('archive:', '$&\n  backfillDays: 0.1'),
    );
    const fillIn = (text: string) =>
      localise(text.replace(/\$\{(\w+)[^}]*\}/g, (_, name) => DOT_ENV[name]));

    async function up(name: string, ready: RegExp, moreArgs: string[] = []) {
      const { command, environment, healthcheck, env_file } = services[name];
      const variables = {
        HEALTH_PORT: /HEALTH_PORT=(\d+)/.exec(dockerfile)![1],
        ...(env_file && DOT_ENV),
        ...environment,
      };
      const env = Object.fromEntries(
        Object.entries<string>(variables).map(([key, value]) => [key, fillIn(value)]),
      );
      const [program, ...args] = [...command, ...moreArgs].map(fillIn);
      const line = [...(program === 'sightline' ? SIGHTLINE : [program!]), ...args];
      const check =
        healthcheck?.test.slice(1) ?? JSON.parse(/^ +CMD (\[.*\])$/m.exec(dockerfile)![1]!);
      const [checker, ...checkArgs] = check.map(fillIn);
      const isHealthy = () =>
        promisify(execFile)(checker, checkArgs, { env: { ...process.env, ...env } }).then(
          () => true,
          () => false,
        );

      // The subgraphs have the gateway's check, which is the image's.
      if (healthcheck || name === 'gateway') {
        expect(await isHealthy(), `${name} before its start`).toBe(false);
      }
      const service = await (await site.add(new Service(line, ready, env))).start();
      expect(await isHealthy(), `${name}, which wrote:\n${service.output}`).toBe(true);
      return service;
    }

    expect(new Set(Object.keys(services))).toEqual(
      new Set(['redis', 'postgres', ...PARTS, 'simulators']),
    );
    const [, simulators] = await Promise.all([
      up('redis', /Ready to accept/, ['--bind', '127.0.0.1', '--port', '6379']),
      up('simulators', /are running/),
    ]);
    const parts = await Promise.all(PARTS.map((name) => up(name, /is ready at/)));

    const client = await clientFor(localise('http://localhost:4000'), 'backend');
    const states = async () =>
      (await client.query('{ accounts { state } }')).accounts.map(({ state }) => state);
    await expect.poll(states, { timeout: 40_000 }).toEqual(VENDORS.map(() => 'CONNECTED'));
    const { data, errors = [] } = await client.request(RECORDINGS, pastRange(1));
    // One simulated vehicle drops out now and then.
    expect(errors.filter(({ extensions }) => extensions.code !== 'DEVICE_OFFLINE')).toEqual([]);
    const { nodes } = data.devices;
    expect(
      new Set(nodes.filter(({ recordings }) => recordings).map(({ accountId }) => accountId)).size,
    ).toBe(VENDORS.length);
    const { visionmaxWebhooks } = await client.query(
      '{ visionmaxWebhooks(accountId: "vans") { reachesSightline } }',
    );
    expect(visionmaxWebhooks).toContainEqual({ reachesSightline: true });
    const positions = await client.subscribe('subscription { positions { device { id } } }');
    await expect.poll(() => positions.items).not.toEqual([]);
    const counts =
      'query ($from: DateTime!, $to: DateTime!) { eventCounts(from: $from, to: $to, by: [TYPE]) { nodes { count } } }';
    const lastDay = { from: new Date(Date.now() - 86_400_000), to: new Date() };
    await expect
      .poll(async () => (await client.query(counts, lastDay)).eventCounts.nodes)
      .not.toEqual([]);
    await expect.poll(() => simulators.output).toContain('The town is set up.');
    expect((await fetch(localise('http://localhost:4000/tiles/dark/8/129/81'))).status).toBe(200);
    const { events } = await client.query(
      '{ events(filter: { types: [COLLISION] }) { nodes { occurredAt position { latitude longitude } } } }',
    );
    const { occurredAt, position } = events.nodes[0];
    const witnesses = `query ($area: CircleInput!, $from: DateTime!, $to: DateTime!) {
      sightings(area: $area, from: $from, to: $to) { nodes { device { name } media { url } } }
    }`;
    const collision = {
      area: { ...position, radiusMeters: 100 },
      from: occurredAt,
      to: new Date(Date.parse(occurredAt) + 30_000),
    };
    const withFootage = async () =>
      (await client.request(witnesses, collision)).data.sightings.nodes
        .filter(({ media }) => media?.length > 0)
        .map(({ device }) => device.name);
    await expect
      .poll(withFootage, { timeout: 40_000 })
      .toEqual(
        expect.arrayContaining([
          'Van 101',
          'Truck 101',
          'Bus 102',
          'Shop entrance',
          'Loading dock camera',
        ]),
      );
    expect(existsSync(join(site.folder, 'data/appendonlydir'))).toBe(true);

    const codes = await Promise.all([...parts, simulators].map((part) => part.stop('SIGTERM')));
    expect(new Set(codes)).toEqual(new Set([0]));
    expect(existsSync(join(site.folder, 'config/sightline.yaml'))).toBe(false);
  },
);

test('the real configuration is valid, and names each service at the port of its health check', async () => {
  const path = 'deploy/config/sightline.yaml';
  const names = [...read(path).matchAll(/\$\{(\w+)\}/g)].map(([, name]) => name);
  const config = await loadConfig(
    join(ROOT, path),
    Object.fromEntries(names.map((name) => [name, TEST_SECRET])),
  );
  const urlOf = (name: string) =>
    `http://${name}:${services[name].environment.HEALTH_PORT}/graphql`;
  expect(config.subgraphs).toEqual(
    Object.fromEntries(PARTS.slice(1).map((name) => [name, [urlOf(name)]])),
  );
  expect(new Set(config.accounts.map(({ vendor }) => vendor.name))).toEqual(new Set(VENDORS));
});

test("the demo puts every part on the simulators' loopback, and the image does not run as root", () => {
  const demo = readCompose('deploy/demo/compose.yml');
  for (const name of ['demo-gateway', ...PARTS.slice(1)]) {
    expect(demo[name].network_mode).toBe('service:simulators');
  }
  expect(demo['demo-gateway'].command).toEqual(services.gateway.command);
  expect(dockerfile.split(/^FROM /m).at(-1)).toMatch(/^USER node$/m);
});

test('Compose reads both set-ups, which keep their data apart and each publish the gateway once', async (context) => {
  const program = requireTool(context, 'docker-compose');
  const cwd = temporaryFolder();
  for (const path of ['docker-compose.yml', 'deploy']) {
    cpSync(join(ROOT, path), join(cwd, path), { recursive: true });
  }
  const lines = Object.entries(DOT_ENV).map(([name, value]) => `${name}=${value}`);
  writeFileSync(join(cwd, '.env'), lines.join('\n'));
  const [, demoArgs = ''] = /^# docker compose (.*) up/.exec(read('deploy/demo/compose.yml'))!;

  const [real, demo] = await Promise.all(
    [[], demoArgs.split(' ')].map(async (args) =>
      parse((await promisify(execFile)(program, [...args, 'config'], { cwd })).stdout),
    ),
  );

  // Compose 1 also prints the services of profiles that are off.
  const publishing = ({ services: all }: Json, profile?: string) =>
    Object.keys(all).filter(
      (name) => all[name].ports && (all[name].profiles?.includes(profile) ?? true),
    );
  expect([publishing(real), publishing(demo, 'demo')]).toEqual([['gateway'], ['simulators']]);
  for (const name of ['redis', 'postgres']) {
    expect(real.volumes[name].name).toBe(`sightline_${name}`);
    expect(demo.volumes[name].name).toBe(`sightline-demo_${name}`);
  }
  expect(JSON.stringify(demo.services.fleet.volumes)).not.toContain('deploy/config');
});

test('the build gives a new vendor the next port and one example account, and keeps edited accounts', async () => {
  const path = 'deploy/config/sightline.yaml';
  const known = await loadVendors();
  const vendors = [...known, { ...known[0]!, name: 'new', example: 'key: ${NEW_KEY}' }];
  const edited = read(path).replace(/^accounts:[^]*/m, 'accounts:\n  - { id: mine }\n');

  const built = withVendorList(path, edited, vendors);

  const { subgraphs, accounts } = parse(built);
  expect(subgraphs).toEqual({
    ...parse(edited).subgraphs,
    new: `http://new:${4002 + known.length}/graphql`,
  });
  expect(accounts).toEqual([{ id: 'mine' }, { id: 'my-new', vendor: 'new', key: '${NEW_KEY}' }]);
  expect(withVendorList(path, built, vendors)).toBe(built);
  expect(() => withVendorList(path, 'accounts: []', vendors)).toThrow('BEGIN vendors');
});

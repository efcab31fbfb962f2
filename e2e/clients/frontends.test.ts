// The code of docs/clients.md and the operations of docs/recipes.md, in the real clients.
import { execFile } from 'node:child_process';
import { hash } from 'node:crypto';
import {
  copyFileSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  symlinkSync,
  writeFileSync,
} from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { gql } from '@apollo/client';
import { PersistedQueryLink } from '@apollo/client/link/persisted-queries';
import { generate } from '@graphql-codegen/cli';
import { readPublicSdl } from '@sightline/schema';
import { buildSchema, getNamedType, parse, TypeInfo, visit, visitWithTypeInfo } from 'graphql';
import relayCompiler from 'relay-compiler';
import * as Relay from 'relay-runtime';
import { afterAll, beforeAll, describe, expect, onTestFinished, test, vi } from 'vitest';
import { temporaryFolder } from '../harness/cleanup.ts';
import type { Json } from '../harness/client.ts';
import { sightline } from '../product/command.ts';
import { createApollo } from './app/apollo.ts';
import codegenConfig from './app/codegen.ts';
import { createSocket } from './app/connection.ts';
import { createRelay } from './app/relay.ts';
import { resuming } from './app/resuming.ts';
import { createEventStreams } from './app/sse.ts';
import { createUrql } from './app/urql.ts';
import { DEVICE_IDS, readPage, RECIPES, startRig, type Rig } from './rig.ts';

const APP = join(import.meta.dirname, 'app');
const HEALTH = `{ devices(filter: { ids: ["a:100", "a:101"] }) {
  edges { node { id ... on Device { health { state } } } } } }`;

let rig: Rig;
let possibleTypes: Record<string, string[]>;
beforeAll(async () => {
  rig = await startRig({ limits: { subscriptionBacklog: 20 } });
  const { stdout } = await sightline(temporaryFolder(), 'schema', '--possible-types');
  possibleTypes = JSON.parse(stdout);
});
afterAll(() => rig.close());

const nodesOf = ({ edges }: Json) => edges.map(({ node }) => node);
const idsOf = (connection: Json) => nodesOf(connection).map(({ id }) => id);
const keysFor = (name: string, count: number) =>
  Array.from({ length: count }, (_, index) => `${name} ${index}`);

/** Nothing may be logged: these clients warn there of data that their caches lose. */
function forbidWarnings() {
  const spies = [vi.spyOn(console, 'warn'), vi.spyOn(console, 'error')];
  onTestFinished(() => {
    const calls = spies.flatMap(({ mock }) => mock.calls);
    for (const spy of spies) spy.mockRestore();
    expect(calls).toEqual([]);
  });
}

function untilTestEnds(...subscriptions: { unsubscribe(): void }[]) {
  onTestFinished(async () => {
    for (const subscription of subscriptions) subscription.unsubscribe();
    await vi.waitUntil(async () => (await rig.metric('subscribers')) === 0, { timeout: 10_000 });
  });
}

/** Raises alarms before, during and after the reconnection. `follow` gives each title that it hears. */
async function expectEachAlarmOnce(
  name: string,
  follow: (after: string, hear: (title: string) => void) => { unsubscribe(): void },
) {
  const { events } = await (await rig.as('app')).query('{ events(first: 0) { liveCursor } }');
  const heard: string[] = [];
  untilTestEnds(follow(events.liveCursor, (title) => heard.push(title)));
  const keys = keysFor(name, 12);
  await rig.raise(keys.slice(0, 4));
  await expect.poll(() => heard).toHaveLength(4);

  const connections = vi.spyOn(rig.connection, 'getToken');
  await rig.expireToken();
  await rig.raise(keys.slice(4, 8));
  await expect.poll(() => connections.mock.calls.length).toBeGreaterThan(0);
  await expect.poll(() => heard).toContain(keys[7]);
  await rig.raise(keys.slice(8));
  await expect.poll(() => heard).toContain(keys[11]);
  connections.mockRestore();
  expect(heard).toEqual(keys);
}

/** It asks for `getToken` at each use, so that a spy on it is seen. */
const connection = () => ({ url: rig.connection.url, getToken: () => rig.connection.getToken() });

test('docs/clients.md shows each file that these tests run, as it is', () => {
  const blocks = [...readPage('clients.md').matchAll(/^`([\w.-]+)`:\n\n```\w+\n([^]*?)^```$/gm)];
  const files = readdirSync(APP).map((name) => [name, readFileSync(join(APP, name), 'utf8')]);
  expect(Object.fromEntries(blocks.map(([, name, code]) => [name, code]))).toEqual(
    Object.fromEntries(files),
  );
  expect(readPage('clients.md').match(/^```(ts|json)$/gm)).toHaveLength(files.length);
});

test('every recipe asks for the id of whatever has one, which a cache needs', () => {
  const types = new TypeInfo(buildSchema(readPublicSdl()));
  const lacking: string[] = [];
  const visitor = visitWithTypeInfo(types, {
    Field({ name, selectionSet }) {
      const hasId = Object(getNamedType(types.getType())).getFields?.().id;
      const asksId = selectionSet?.selections.some((each: Json) => each.name?.value === 'id');
      if (hasId && !asksId) lacking.push(name.value);
    },
  });
  for (const text of Object.values(RECIPES)) visit(parse(text), visitor);
  expect(Object.keys(RECIPES).length).toBeGreaterThan(10);
  expect(lacking).toEqual([]);
});

describe('Apollo Client', () => {
  function start() {
    forbidWarnings();
    return createApollo(connection(), possibleTypes);
  }

  test('adds each page to the list, and keeps another filter apart', async () => {
    const client = start();
    const query = gql(RECIPES.DeviceList!);
    const list = client.watchQuery<Json>({ query });
    untilTestEnds(list.subscribe(() => {}));
    const devices = () => list.getCurrentResult().data?.devices;
    for (const length of [50, 100]) {
      await expect.poll(() => devices()?.edges).toHaveLength(length);
      await list.fetchMore({ variables: { after: devices().pageInfo.endCursor } });
    }
    const found = await client.query<Json>({ query, variables: { search: '219' } });

    expect(idsOf(found.data.devices)).toEqual(['a:219']);
    await expect.poll(() => idsOf(devices())).toEqual(DEVICE_IDS);
    expect(devices().pageInfo.hasNextPage).toBe(false);
  });

  test('updates a cached device from the map and status recipes', async () => {
    const client = start();
    const query = gql(`{ device(id: "a:102") { id ...Where } }
      fragment Where on Device { position { latitude } status { state } }`);
    await client.query({ query });
    const watch = (name: string) =>
      client.subscribe({ query: gql(RECIPES[name]!) }).subscribe(() => {});
    untilTestEnds(watch('Map'), watch('StatusChanges'));
    await expect.poll(() => rig.metric('listeners')).toBe(2);

    const { ingest } = rig.server.services.a!;
    const cached = () => client.readQuery<Json>({ query }).device;
    for (const [latitude, state] of [
      [1, 'ONLINE'],
      [2, 'OFFLINE'],
    ] as const) {
      await ingest.position('102', {
        latitude,
        longitude: 5,
        recordedAt: rig.clock.now() + latitude,
      });
      await ingest.statuses([{ sourceId: '102', state }]);
      await expect.poll(cached).toMatchObject({ position: { latitude }, status: { state } });
    }
  });

  test('falls back from a persisted query that the server lacks, and only once', async () => {
    const client = start();
    const sha256 = (text: string) => hash('sha256', text);
    client.setLink(
      new PersistedQueryLink({ sha256, useGETForHashedQueries: true }).concat(client.link),
    );
    const sent = vi.spyOn(globalThis, 'fetch');
    onTestFinished(() => sent.mockRestore());
    for (let run = 0; run < 2; run++) {
      const { data } = await client.query({
        query: gql('{ accounts { id } }'),
        fetchPolicy: 'no-cache',
      });
      expect(data).toMatchObject({ accounts: [{ id: 'a' }] });
    }
    expect(sent.mock.calls.map(([, init]) => init?.method)).toEqual(['GET', 'POST', 'GET']);
  });

  test("keeps the other devices' data beside a vendor's error", async () => {
    const { data, error } = await start().query<Json>({ query: gql(HEALTH) });
    expect(nodesOf(data.devices)).toMatchObject([
      { health: [{ state: 'HEALTHY' }] },
      { health: null },
    ]);
    expect(error).toMatchObject({ errors: [{ extensions: { code: 'VENDOR_UNAVAILABLE' } }] });
  });

  test('gets each alarm once across an expired token', async () => {
    const client = start();
    await expectEachAlarmOnce('apollo', (after, hear) =>
      client
        .subscribe<Json>({ query: gql(RECIPES.FeedUpdates!), variables: { after } })
        .subscribe(({ data }) => hear(data.events.node.title)),
    );
  });
});

describe('urql', () => {
  test('sends a hash by GET, and the text only the first time', async () => {
    const sent = vi.spyOn(globalThis, 'fetch');
    onTestFinished(() => sent.mockRestore());
    for (let run = 0; run < 2; run++) {
      const { data, error } = await createUrql(connection(), possibleTypes).query(HEALTH, {});
      expect(idsOf(data.devices)).toEqual(['a:100', 'a:101']);
      expect(error?.graphQLErrors).toMatchObject([{ extensions: { code: 'VENDOR_UNAVAILABLE' } }]);
    }
    const requests = sent.mock.calls.map(([url, init]: Json) => {
      const { searchParams } = new URL(url);
      return [
        init.method,
        searchParams.get('extensions')?.includes('sha256Hash'),
        searchParams.has('query'),
      ];
    });
    expect(requests).toEqual([
      ['GET', true, false],
      ['GET', true, true],
      ['GET', true, false],
    ]);
  });

  test('adds each page to the list', async () => {
    forbidWarnings();
    const client = createUrql(connection(), possibleTypes);
    let devices: Json;
    do {
      const variables = { after: devices?.pageInfo.endCursor };
      ({ devices } = (await client.query(RECIPES.DeviceList!, variables)).data);
    } while (devices.pageInfo.hasNextPage);
    expect(idsOf(devices)).toEqual(DEVICE_IDS);
  });

  test('gets each alarm once across an expired token', async () => {
    await expectEachAlarmOnce('urql', (after, hear) =>
      createUrql(connection(), possibleTypes)
        .subscription(RECIPES.FeedUpdates!, { after })
        .subscribe(({ data }) => hear(data.events.node.title)),
    );
  });
});

describe.for([
  ['graphql-ws', createSocket],
  ['graphql-sse', createEventStreams],
] as const)('%s alone', ([name, create]) => {
  function follow(after: string | undefined, hear: (title: string) => void) {
    const request = { query: RECIPES.FeedUpdates!, variables: { after } };
    const unsubscribe = resuming(create(connection()) as Json).subscribe(request, {
      next: ({ data, errors }) => hear(data?.events.node.title ?? errors[0].extensions.code),
      error: (error) => hear(`error ${JSON.stringify(error)}`),
      complete() {},
    });
    return { unsubscribe };
  }

  test('gets each alarm once across an expired token', () => expectEachAlarmOnce(name, follow));

  test('gets each alarm once across an error that ends the subscription', async () => {
    const { journal } = rig.server.platform;
    const api = await rig.as('app');
    const { events } = await api.query('{ events(first: 0) { liveCursor } }');
    const keys = keysFor(`${name} outage`, 30);
    await rig.raise(keys);
    await api.query('{ events(first: 0) { liveCursor } }');
    // The replay reads 20 at a time. Its second read fails once.
    const readAfter = journal.readAfter.bind(journal);
    let replays = 0;
    const reads = vi
      .spyOn(journal, 'readAfter')
      .mockImplementation((streamId, count) =>
        count === 20 && ++replays === 2
          ? Promise.reject(rig.server.services.a!.error('STORE_UNAVAILABLE', 'Redis is away.'))
          : readAfter(streamId, count),
      );
    onTestFinished(() => reads.mockRestore());

    const heard: string[] = [];
    untilTestEnds(follow(events.liveCursor, (title) => heard.push(title)));
    await expect.poll(() => heard).toEqual(keys);
    expect(replays).toBeGreaterThan(2);
  });
});

describe('Relay', () => {
  const folder = temporaryFolder();
  const artifact = async (name: string) =>
    (await import(join(folder, '__generated__', `${name}.graphql.ts`))).default;

  beforeAll(async () => {
    for (const name of ['relay.config.json', 'fragments.ts']) {
      copyFileSync(join(APP, name), join(folder, name));
    }
    writeFileSync(join(folder, 'sightline.graphql'), readPublicSdl());
    writeFileSync(
      join(folder, 'Feed.ts'),
      `graphql\`${RECIPES.FeedUpdates!.replace('FeedUpdates', 'FeedSubscription')}\``,
    );
    const env = { ...process.env, FORCE_NO_WATCHMAN: '1' };
    await promisify(execFile)(relayCompiler, [], { cwd: folder, env });
    // A bundler would drop these imports of types, and take the `require` of a refetch query.
    for (const name of readdirSync(join(folder, '__generated__'))) {
      const path = join(folder, '__generated__', name);
      const code = readFileSync(path, 'utf8').replaceAll(/^import \{/gm, 'import type {');
      writeFileSync(path, code.replaceAll(/(from '\.\/\w+\.graphql)'/g, "$1.ts'"));
    }
  });

  test('pages a @connection, and refetches one device through `node`', async () => {
    forbidWarnings();
    const environment = createRelay(connection());
    const [listQuery, deviceQuery, list, device] = await Promise.all(
      ['DeviceListQuery', 'DeviceQuery', 'fragments_list', 'fragments_device'].map(artifact),
    );
    const read = (fragment: Json, owner: Json): Json =>
      environment.lookup(Relay.getSelector(fragment, owner) as Json).data;
    let devices: Json;
    do {
      const after = devices?.pageInfo.endCursor;
      devices = read(
        list,
        await Relay.fetchQuery(environment, listQuery, { after }).toPromise(),
      ).devices;
    } while (devices.pageInfo.hasNextPage);
    expect(nodesOf(devices).map((node) => read(device, node).id)).toEqual(DEVICE_IDS);

    await rig.server.services.a!.ingest.statuses([{ sourceId: '219', state: 'STANDBY' }]);
    const last = () => read(device, nodesOf(devices).at(-1)).status.state;
    expect(last()).toBe('UNKNOWN');
    await Relay.fetchQuery(environment, deviceQuery, { id: 'a:219' }).toPromise();
    expect(last()).toBe('STANDBY');
  });

  test('gets each alarm once across an expired token', async () => {
    const subscription = await artifact('FeedSubscription');
    await expectEachAlarmOnce('relay', (after, hear) => {
      const { dispose } = Relay.requestSubscription(createRelay(connection()), {
        subscription,
        variables: { after },
        onNext: (data: Json) => hear(data.events.node.title),
      });
      return { unsubscribe: dispose };
    });
  });
});

test('graphql-codegen types every recipe, with times as text', async () => {
  const cwd = temporaryFolder();
  mkdirSync(join(cwd, 'src'));
  symlinkSync(join(import.meta.dirname, '../../node_modules'), join(cwd, 'node_modules'));
  writeFileSync(join(cwd, 'sightline.graphql'), readPublicSdl());
  writeFileSync(join(cwd, 'src/recipes.graphql'), Object.values(RECIPES).join('\n'));
  const [{ content }] = await generate({ ...codegenConfig, cwd, silent: true }, false);
  for (const name of Object.keys(RECIPES)) expect(content).toContain(`const ${name}Document`);
  expect(content).toContain('occurredAt: string');
  expect(content).not.toMatch(/: any\b/);
});

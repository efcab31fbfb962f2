// Sightline as one subgraph of another supergraph.
import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { composeServices } from '@apollo/composition';
import { ApolloServer } from '@apollo/server';
import * as disabled from '@apollo/server/plugin/disabled';
import { createGatewayRuntime } from '@graphql-hive/gateway-runtime';
import http from '@graphql-mesh/transport-http';
import { ANONYMOUS } from '@sightline/base';
import { CALLER_TOKEN_HEADER, CallerTokens } from '@sightline/graph';
import { parse } from 'graphql';
import { createClient } from 'graphql-sse';
import { createYoga } from 'graphql-yoga';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { closing, temporaryFolder } from '../harness/cleanup.ts';
import type { ApiClient, Json } from '../harness/client.ts';
import { describeEachMode } from '../harness/modes.ts';
import { Site, TEST_SECRET } from '../harness/site.ts';
import { sightline } from '../product/command.ts';
import { createApolloGateway } from './app/apollo-gateway.ts';
import { createDriversSchema, typeDefs } from './app/drivers.ts';
import { gatewayConfig } from './app/hive-gateway.ts';
import { startRig, type Rig } from './rig.ts';

const DRIVERS = [
  { name: 'First', vehicle: { id: 'a:100' } },
  { name: 'Hidden', vehicle: { id: 'b:100' } },
  { name: 'Unknown', vehicle: { id: 'a:0' } },
];
const ENTITIES = `query ($keys: [_Any!]!) { _entities(representations: $keys) {
  __typename ... on Node { id } ... on Device { health { component } } ... on Event { title } } }`;
const CROSSING = `{
  devices(first: 2) { nodes { name assignedDriver { name } } }
  drivers { name vehicle { __typename name health { component } ... on ZenitelDevice { sourceId } } } }`;
const CROSSED = {
  devices: {
    nodes: [
      { name: 'Device 100', assignedDriver: { name: 'First' } },
      { name: 'Device 101', assignedDriver: null },
    ],
  },
  drivers: [
    {
      name: 'First',
      vehicle: {
        __typename: 'ZenitelDevice',
        name: 'Device 100',
        health: [{ component: 'part of 100' }],
        sourceId: '100',
      },
    },
    { name: 'Hidden', vehicle: null },
    { name: 'Unknown', vehicle: null },
  ],
};
/** Composing is slow, so it is done once, and each server's URL is put in later. */
const SIGHTLINE_URL = 'http://127.0.0.1:9/sightline';

const site = new Site();
let subgraphSdl: string;
let supergraphSdl: string;

async function serve(listener: RequestListener) {
  // A gateway keeps its connections from one test to the next.
  const server = createServer({ keepAliveTimeout: 120_000 }, listener).listen(0, '127.0.0.1');
  await once(server, 'listening');
  await site.add({ close: () => server.close().closeAllConnections() });
  return `http://127.0.0.1:${(server.address() as AddressInfo).port}/graphql`;
}

beforeAll(async () => {
  vi.stubEnv('APOLLO_TELEMETRY_DISABLED', 'true');
  subgraphSdl = (await sightline(temporaryFolder(), 'schema', '--subgraph')).stdout;
  const drivers = createYoga({ schema: createDriversSchema(DRIVERS), logging: false });
  const composed = composeServices([
    { name: 'sightline', url: SIGHTLINE_URL, typeDefs: parse(subgraphSdl) },
    { name: 'drivers', url: await serve((...both) => void drivers(...both)), typeDefs },
  ]);
  if (composed.errors) throw new AggregateError(composed.errors);
  ({ supergraphSdl } = composed);
});
afterAll(async () => {
  vi.unstubAllEnvs();
  await site.close();
});

describeEachMode((mode) => {
  let rig: Rig;
  let api: ApiClient;
  let authorization: string;
  const supergraph = () => supergraphSdl.replace(SIGHTLINE_URL, rig.connection.url);
  beforeAll(async () => {
    rig = await startRig({ mode, limits: { entities: 200, cost: 15_000 } });
    api = await rig.as('app');
    authorization = `Bearer ${await rig.connection.getToken()}`;
    for (const accountId of ['a', 'b']) await rig.raise(['alarm'], accountId);
  });
  afterAll(() => rig.close());

  test('`_service` is what `sightline schema --subgraph` prints', async () => {
    expect(await api.query('{ _service { __typename sdl } }')).toEqual({
      _service: { __typename: '_Service', sdl: subgraphSdl },
    });
  });

  test('`_entities` keeps the order, and gives null for what is unknown, hidden or of another type', async () => {
    const device = {
      __typename: 'ZenitelDevice',
      id: 'a:100',
      health: [{ component: 'part of 100' }],
    };
    const event = { __typename: 'ZenitelEvent', id: 'a:100:alarm', title: 'alarm' };
    const cases = [
      ['Device', 'a:100', device],
      ['HowenDevice', 'a:100', null],
      ['Event', 'a:100:alarm', event],
      ['Device', 'a:101', { ...device, id: 'a:101', health: null }],
      ['ZenitelEvent', 'a:100:alarm', event],
      ['HowenEvent', 'a:100:alarm', null],
      ['ZenitelDevice', 'a:100', device],
      ['Device', 'a:100:alarm', null],
      ['Event', 'a:100', null],
      ['Device', 'b:100', null],
      ['Event', 'b:100:alarm', null],
      ['Device', 7, null],
      ['Event', 'a:\0', null],
      ['Account', 'a', null],
      ['constructor', 'a:100', null],
    ];
    const keys = cases.map(([__typename, id]) => ({ __typename, id }));
    for (let run = 0; run < 2; run++) {
      const { data, errors } = await api.request(ENTITIES, { keys });
      expect(data._entities).toEqual(cases.map(([, , entity]) => entity));
      expect(errors).toMatchObject([
        { path: ['_entities', 3, 'health'], extensions: { code: 'VENDOR_UNAVAILABLE' } },
      ]);
    }
    const hidden = await (await rig.as('owner')).query(ENTITIES, { keys: keys.slice(9, 11) });
    expect(hidden._entities).toMatchObject([{ id: 'b:100' }, { id: 'b:100:alarm' }]);
  });

  test('`_entities` is bounded, counts in the cost, and names a bad key', async () => {
    const keysOf = (count: number) =>
      Array.from({ length: count }, () => ({ __typename: 'Device', id: 'a:100' }));
    const twice = `query ($keys: [_Any!]!) {
      a: _entities(representations: $keys) { __typename } b: _entities(representations: $keys) { __typename } }`;
    expect((await api.query(twice, { keys: keysOf(100) })).b).toHaveLength(100);
    for (const [query, keys, cause] of [
      [twice, keysOf(101), 'limits.entities'],
      [ENTITIES, keysOf(200), 'limits.cost'],
      [ENTITIES, [...keysOf(1), { __typename: 'Device' }], 'Representation 1'],
    ] as const) {
      expect(await api.error(query, { keys })).toEqual({
        code: 'BAD_USER_INPUT',
        message: expect.stringContaining(cause),
      });
    }
  });

  test('`node` finds a device, an event, an account and a task, unless it is hidden', async () => {
    const owner = await rig.as('owner');
    const NODE =
      'query ($id: ID!) { node(id: $id) { __typename id ... on Device { health { state } } } }';
    for (const accountId of ['a', 'b']) {
      const { sendCommand } = await owner.query(
        `mutation { sendCommand(input: { deviceId: "${accountId}:100", command: RESTART }) { id } }`,
      );
      for (const node of [
        { __typename: 'ZenitelDevice', id: `${accountId}:100`, health: [{ state: 'HEALTHY' }] },
        { __typename: 'ZenitelEvent', id: `${accountId}:100:alarm` },
        { __typename: 'Account', id: accountId },
        { __typename: 'Task', id: sendCommand.id },
      ]) {
        expect(await owner.query(NODE, node)).toEqual({ node });
        expect(await api.query(NODE, node)).toEqual({ node: accountId === 'a' ? node : null });
      }
    }
    for (const id of ['', 'a:', 'a:0', ':']) {
      expect(await api.query(NODE, { id })).toEqual({ node: null });
    }
  });

  // Only there does fleet have a port.
  if (mode === 'split') {
    test("fleet's own references find an event, and refuse another vendor's type", async () => {
      const token = new CallerTokens({ secrets: [TEST_SECRET] }, 'fleet').write(ANONYMOUS);
      const ids = { Device: 'a:100', Event: 'a:100:alarm' };
      const keys = Object.entries(ids).flatMap(([kind, id]) =>
        ['Zenitel', 'Howen'].map((vendor) => ({ __typename: vendor + kind, id })),
      );
      const query =
        'query ($keys: [_Any!]!) { _entities(representations: $keys) { __typename ... on Node { id } } }';
      const response = await fetch(`${rig.server.fleetUrl}/graphql`, {
        method: 'POST',
        headers: { [CALLER_TOKEN_HEADER]: token },
        body: JSON.stringify({ query, variables: { keys } }),
      });
      expect(await response.json()).toEqual({
        data: { _entities: [keys[0], null, keys[2], null] },
      });
    });
  }

  test("the engines' own names for these fields are not in the API", async () => {
    expect((await api.error('{ _publicService { sdl } }')).code).toBe('GRAPHQL_VALIDATION_FAILED');
    expect(await api.query('{ __type(name: "_PublicService") { name } }')).toEqual({
      __type: null,
    });
  });

  test('@apollo/gateway answers a query that crosses in each direction', async () => {
    const server = new ApolloServer({
      gateway: createApolloGateway(supergraph()),
      stopOnTerminationSignals: false,
      plugins: [
        disabled.ApolloServerPluginUsageReportingDisabled(),
        disabled.ApolloServerPluginSchemaReportingDisabled(),
      ],
    });
    await server.start();
    await closing({ close: () => server.stop() });
    const ask = async (contextValue: object): Promise<Json> =>
      Object((await server.executeOperation({ query: CROSSING }, { contextValue })).body)
        .singleResult;
    expect(await ask({ authorization })).toEqual({ data: CROSSED });
    expect((await ask({ authorization: '' })).errors[0].extensions.code).toBe('UNAUTHENTICATED');
  });

  test("Hive's gateway answers it too, and relays a subscription", async () => {
    const hive = createGatewayRuntime({
      ...gatewayConfig,
      supergraph: supergraph(),
      transports: { http },
      logging: false,
    });
    const url = await serve((...both) => void hive(...both));
    const client = createClient({ url, headers: { authorization }, retryAttempts: 0 });
    await closing({ close: () => hive.dispose() });
    await closing({ close: () => client.dispose() });
    const { value } = await client.iterate({ query: CROSSING }).next();
    expect(value.data).toEqual(CROSSED);
    // Hive adds an error of its own to each null that it gets for an interface's key.
    expect(value.errors.map(({ path }) => path.join('.'))).toEqual([
      'drivers.1.vehicle',
      'drivers.2.vehicle',
    ]);

    const { events } = await api.query('{ events(first: 0) { liveCursor } }');
    const feed = client.iterate({
      query: `subscription ($after: String) {
        events(after: $after) { node { title } device { assignedDriver { name } } } }`,
      variables: { after: events.liveCursor },
    });
    await rig.raise(['hidden'], 'b');
    for (const title of ['one', 'two']) {
      await rig.raise([title]);
      expect((await feed.next()).value).toEqual({
        data: { events: { node: { title }, device: { assignedDriver: { name: 'First' } } } },
      });
    }
    await feed.return?.();
    await expect.poll(() => rig.metric('subscribers')).toBe(0);
  });
});

// Every connection and every id, found from the schema and read from all the simulators.
import { gql } from '@apollo/client';
import { readPublicSdl } from '@sightline/schema';
import { SIMULATORS } from '@sightline/simulators';
import {
  assertAbstractType,
  buildSchema,
  getNamedType,
  isEnumType,
  isObjectType,
  isRequiredArgument,
  type GraphQLField,
  type GraphQLObjectType,
} from 'graphql';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { pastRange } from '../conformance/operations.ts';
import type { Json } from '../harness/client.ts';
import { aDevice, anEvent, startScripted } from '../harness/scripted.ts';
import { startSightline, type TestSightline } from '../harness/sightline.ts';
import { Site } from '../harness/site.ts';
import { createApollo } from './app/apollo.ts';
import { RECIPES } from './rig.ts';

type Field = GraphQLField<unknown, unknown>;

const schema = buildSchema(readPublicSdl());
const objectTypes = Object.values(schema.getTypeMap()).filter(isObjectType);
const fieldsOf = (type: unknown): Record<string, Field> => Object(type).getFields?.() ?? {};
const typeOf = (field: Field | undefined) => getNamedType(field?.type);
const range = pastRange(30);
const RANGE = `from: "${range.from}", to: "${range.to}"`;

const site = new Site();
let server: TestSightline;
/** Of each type of device, one that is online. */
let devices: Map<string, string>;
const accountIds: Record<string, string> = {};

beforeAll(async () => {
  const simulators = await Promise.all(Object.values(SIMULATORS).map((start) => site.add(start())));
  server = await site.add(
    startSightline({
      accounts: simulators.map(({ account }) => ({ ...account, id: account.vendor })),
    }),
  );
  await server.connected();
  for (const { id, vendor } of await server.accounts()) accountIds[vendor] = id;
  const { nodes } = (await server.query('{ devices { nodes { __typename id status { state } } } }'))
    .devices;
  const isOnline = ({ status }: Json) => Number(status.state === 'ONLINE');
  const best = nodes.toReversed().sort((a, b) => isOnline(a) - isOnline(b));
  devices = new Map(best.map(({ __typename, id }) => [__typename, id]));
});
afterAll(() => site.close());

function connectionsOf(type: GraphQLObjectType) {
  return Object.values(type.getFields()).filter((field) => fieldsOf(typeOf(field)).pageInfo);
}

function callOf({ name, args }: Field, more: string) {
  const required = args.filter(isRequiredArgument).map((arg) => {
    const type = getNamedType(arg.type);
    return `${arg.name}: ${isEnumType(type) ? type.getValues()[0]!.name : `"${range[arg.name]}"`}`;
  });
  return `${name}(${required.join()} ${more})`;
}

/** Returns whether the list was long enough to tell. */
async function checkPaging(field: Field, read: (selection: string) => Promise<Json>) {
  const scalars = Object.values(fieldsOf(typeOf(fieldsOf(typeOf(field)).nodes)))
    .filter(
      (each) =>
        ['ID', 'DateTime'].includes(String(typeOf(each))) && String(each.type).endsWith('!'),
    )
    .map(({ name }) => name);
  const page = (more: string) =>
    read(`page: ${callOf(field, more)} { nodes { ${scalars.join()} } edges { cursor node { ${scalars.join()} } }
      pageInfo { startCursor endCursor hasPreviousPage hasNextPage } }`);
  const whole = await page('first: 3');
  if (!whole) return false;
  const { nodes, edges, pageInfo } = whole;
  expect(edges.map(({ node }) => node)).toEqual(nodes);
  expect(pageInfo).toMatchObject({
    hasPreviousPage: false,
    startCursor: edges[0]?.cursor ?? null,
    endCursor: edges.at(-1)?.cursor ?? null,
  });
  if (nodes.length < 2) return false;
  const rest = await page(`first: ${nodes.length - 1}, after: "${edges[0].cursor}"`);
  expect(rest, field.name).toMatchObject({
    edges: edges.slice(1),
    pageInfo: { hasPreviousPage: true, startCursor: edges[1].cursor },
  });
  return true;
}

test('every type with a `pageInfo` has `nodes`, and `edges` that hold them', () => {
  const connections = objectTypes.filter((type) => fieldsOf(type).pageInfo);
  expect(connections.length).toBeGreaterThan(12);
  for (const { nodes, edges } of connections.map(fieldsOf)) {
    const { cursor, node } = fieldsOf(typeOf(edges));
    expect([String(cursor?.type), `[${String(node?.type)}]!`]).toEqual([
      'String!',
      String(nodes?.type),
    ]);
  }
});

test("any edge's cursor leads on to the edges after it, in each vendor's connections", async () => {
  const checked = new Set<string>();
  for (const [typeName, id] of devices) {
    for (const field of connectionsOf(schema.getType(typeName) as GraphQLObjectType)) {
      const read = async (page: string) =>
        (await server.query(`{ device(id: "${id}") { ... on ${typeName} { ${page} } } }`)).device
          .page;
      if (await checkPaging(field, read)) checked.add(String(typeOf(field)));
    }
  }
  const longEnough = [
    'Event',
    'Recording',
    'Trip',
    'Position',
    'HowenFile',
    'HowenMileage',
    'HowenStatusChange',
  ];
  expect([...checked]).toEqual(
    expect.arrayContaining(longEnough.map((name) => `${name}Connection`)),
  );
});

test("any edge's cursor leads on in the fleet's own connections too", async () => {
  const commands = ['RESTART' as const];
  const fleet = await startScripted({
    devices: { a: ['1', '2', '3'].map((id) => aDevice(id, { commands })) },
  });
  await fleet.connected();
  const { ingest } = fleet.services.a!;
  const startedAt = Date.parse(range.from) + 60_000;
  for (const sourceId of ['1', '2', '3']) {
    await ingest.events([anEvent('alarm', { sourceId })]);
    await ingest.trip({
      sourceId,
      key: 'trip',
      derived: false,
      startedAt,
      endedAt: startedAt + 60_000,
      distanceMeters: 900,
      maxSpeedKph: null,
      start: null,
      end: null,
      driverName: null,
      raw: null,
    });
    await fleet.query(
      `mutation { sendCommand(input: { deviceId: "a:${sourceId}", command: RESTART }) { id } }`,
    );
  }
  await expect
    .poll(() => fleet.query(`{ trips(${RANGE}) { totalCount } }`))
    .toEqual({ trips: { totalCount: 3 } });

  const read = async (page: string) => (await fleet.query(`{ ${page} }`)).page;
  for (const name of ['devices', 'events', 'tasks', 'trips', 'activity']) {
    expect(await checkPaging(fieldsOf(schema.getQueryType())[name]!, read), name).toBe(true);
  }
});

test('no two types share an id, at any vendor', async () => {
  const ID = '{ __typename id }';
  const angelcam = `accountId: "${accountIds.ANGELCAM}"`;
  const { method } =
    await server.query(`mutation { method: angelcamSaveNotificationMethod(${angelcam},
    input: { name: "Desk", email: "desk@example.com" }) { id sourceId } }`);
  // Angelcam's own number is taken as well as the id.
  for (const methodId of [method.id, method.sourceId]) {
    const { rule } = await server.query(`mutation { rule: angelcamSaveNotificationRule(${angelcam},
      input: { methodId: "${methodId}", messageType: "camera_status_offline" }) { methodId } }`);
    expect(rule.methodId).toBe(method.id);
  }
  const data = await server.query(
    `query ($ids: [ID!]) { accounts ${ID} tasks { nodes ${ID} } angelcamMe(${angelcam}) ${ID}
      angelcamNotificationMethods(${angelcam}) ${ID} angelcamNotificationRules(${angelcam}) ${ID}
      devices(filter: { ids: $ids }) { nodes { __typename id
        recordings(${RANGE}, first: 1000) { nodes ${ID} } trips(${RANGE}) { nodes ${ID} }
        events(${RANGE}, first: 1000) { nodes { __typename id ... on AngelcamEvent { incident ${ID} } } }
        ... on AngelcamDevice { clips ${ID} recordingConfigurations ${ID} }
        ... on HowenDevice { downloads(${RANGE}) { nodes ${ID} } } } } }`,
    { ids: [...devices.values()] },
  );
  const typesById = new Map<string, Set<string>>();
  JSON.stringify(data, (_, value) => {
    if (value?.id) {
      typesById.set(value.id, (typesById.get(value.id) ?? new Set<string>()).add(value.__typename));
    }
    return value;
  });
  expect([...typesById].filter(([, types]) => types.size > 1)).toEqual([]);

  const visionMax = data.devices.nodes.find(({ __typename }) => __typename === 'VisionMaxDevice');
  const ofEvents = visionMax.recordings.nodes.filter((recording) =>
    visionMax.events.nodes.some(({ id }) => recording.id.startsWith(id)),
  );
  expect(ofEvents.length).toBeGreaterThan(0);
});

test("of every vendor's device and type, `_entities` resolves only those that belong together", async () => {
  const keys = [...devices.keys()].flatMap((__typename) =>
    [...devices.values()].map((id) => ({ __typename, id })),
  );
  const { _entities } = await server.query(
    'query ($keys: [_Any!]!) { _entities(representations: $keys) { __typename ... on Device { id } } }',
    { keys },
  );
  expect(devices.size).toBeGreaterThanOrEqual(5);
  expect(_entities).toEqual(
    keys.map((key) => (devices.get(key.__typename) === key.id ? key : null)),
  );
});

test("the recipes' queries read the same through one cache of Apollo Client as without it", async () => {
  const implementations = (name: string) =>
    schema.getPossibleTypes(assertAbstractType(schema.getType(name))).map(String);
  const client = createApollo(
    { url: `${server.url}/graphql`, getToken: async () => 'unused' },
    { Device: implementations('Device'), Event: implementations('Event') },
  );
  const variables = { id: devices.get('VisionMaxDevice'), ...pastRange(4) };
  // Links and live cursors are new in each answer.
  const lasting = (data: unknown) =>
    JSON.stringify(data, (key, value) =>
      ['__typename', 'url', 'liveCursor'].includes(key) ? undefined : value,
    );
  for (const name of ['Feed', 'Timeline', 'Day']) {
    const query = gql(RECIPES[name]!);
    const expected = await server.query(RECIPES[name]!, variables);
    await client.query({ query, variables });
    expect(JSON.parse(lasting(client.readQuery({ query, variables }))), name).toEqual(
      JSON.parse(lasting(expected)),
    );
  }
});

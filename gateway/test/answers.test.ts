// Operations that some engine, left to itself, answers wrongly. e2e/differential tries random ones.
import type { Answer } from '@sightline/e2e/client';
import { describeEachMode } from '@sightline/e2e/modes';
import { aDevice, anEvent, startScripted } from '@sightline/e2e/scripted';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';

const CHANNELS = [
  { number: 1, name: 'Front' },
  { number: 2, name: 'Rear' },
];
const BOTH = '{"devices":{"nodes":[{"id":"a:1"},{"id":"a:2"}]}';
const CARD = 'fragment Card on Device { name }';

describeEachMode((mode) => {
  let server: Awaited<ReturnType<typeof startScripted>>;
  const eventMedia = vi.fn(async () => []);
  const wasCompiled: boolean[] = [];
  beforeAll(async () => {
    server = await startScripted({
      mode,
      devices: { a: [aDevice('1', { channels: CHANNELS }), aDevice('2')] },
      connect: (services) => ({
        eventMedia,
        events: {
          async *perDevice() {
            yield { rows: [anEvent('old', { occurredAt: Date.parse('2026-03-01T08:30:00Z') })] };
          },
        },
        async liveStreams() {
          wasCompiled.push(new Error().stack!.includes('graphql-jit'));
          return [];
        },
        health: async (devices) =>
          devices.map(({ sourceId }) =>
            sourceId === '1' ? [] : services.error('VENDOR_UNAVAILABLE', 'Down.'),
          ),
      }),
    });
    await server.connected();
  });
  afterAll(() => server.close());

  /** The answer, which must be the same when it is interpreted, compiled and run again. */
  async function askThrice(query: string, variables?: object): Promise<Answer> {
    const texts = new Set<string>();
    for (let send = 0; send < 3; send++) {
      const response = await fetch(`${server.url}/graphql`, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ query, variables }),
      });
      texts.add(await response.text());
    }
    expect([...texts]).toHaveLength(1);
    return JSON.parse([...texts].join());
  }

  test.for<[string, object, string]>([
    [
      'query ($n: Int! = 1) { devices(first: $n) { nodes { id } } }',
      {},
      '{"devices":{"nodes":[{"id":"a:1"}]}}',
    ],
    [
      `query ($id: ID!, $on: Boolean!) { devices { nodes { id ...Card @include(if: $on) } } one: device(id: $id) { ...Card } } ${CARD}`,
      { id: 'a:1', on: false },
      `${BOTH},"one":{"name":"Device 1"}}`,
    ],
    [
      'query ($yes: Boolean!) { devices { nodes { id } nodes @skip(if: $yes) { ... on Device { vendor } } } }',
      { yes: true },
      `${BOTH}}`,
    ],
    [
      '{ device(id: "a:1") { channels { number } channels { name } } }',
      {},
      JSON.stringify({ device: { channels: CHANNELS } }),
    ],
    ['{ accounts @include(if: false) { id } }', {}, '{}'],
    ['mutation { cancelTask(id: "a:1") @skip(if: true) { id } }', {}, '{}'],
    ['mutation { kind: __typename }', {}, '{"kind":"Mutation"}'],
    ['{ devices { nodes { id @skip(if: true) } } }', {}, '{"devices":{"nodes":[{},{}]}}'],
    [
      '{ device(id: "a:1") { status { __typename } } }',
      {},
      '{"device":{"status":{"__typename":"DeviceStatus"}}}',
    ],
    [
      '{ device(id: "a:1") { health { state } ... on ZenitelDevice { name id } ... on HowenDevice { id name } vendor id } }',
      {},
      '{"device":{"health":[],"name":"Device 1","id":"a:1","vendor":"ZENITEL"}}',
    ],
    [
      '{ __proto__: device(id: "a:1") { __proto__: name constructor: id __typename: health { state } } }',
      {},
      '{"__proto__":{"__proto__":"Device 1","constructor":"a:1","__typename":[]}}',
    ],
    [
      'query ($name: String = "Vendor") { accounts { id } __type(name: $name) { name } __typename }',
      {},
      '{"accounts":[{"id":"a"}],"__type":{"name":"Vendor"},"__typename":"Query"}',
    ],
    [
      'query ($constructor: [ID!], $__proto__: Int) { devices(filter: { ids: $constructor }, first: $__proto__) { nodes { id } } }',
      {},
      `${BOTH}}`,
    ],
  ])('%s', async ([query, variables, data]) => {
    expect(JSON.stringify(await askThrice(query, variables))).toBe(`{"data":${data}}`);
  });

  test('null for a variable with a default fails the field that needs a value', async () => {
    const query = 'query ($id: ID = "x") { device(id: $id) { id } accounts { id } }';
    expect(await askThrice(query, { id: null })).toEqual({
      data: { device: null, accounts: [{ id: 'a' }] },
      errors: [
        {
          message: 'Argument "id" of non-null type "ID!" must not be null.',
          locations: [{ line: 1, column: 36 }],
          path: ['device'],
          extensions: { code: 'BAD_USER_INPUT' },
        },
      ],
    });
    expect((await askThrice(query, { id: 'a:1' })).data.device).toEqual({ id: 'a:1' });
  });

  test('a null condition refuses the operation', async () => {
    const query = 'query ($on: Boolean = true) { accounts { id @include(if: $on) } }';
    expect(await askThrice(query, { on: null })).toEqual({
      errors: [
        {
          message: 'Argument "if" of non-null type "Boolean!" must not be null.',
          locations: [{ line: 1, column: 58 }],
          extensions: { code: 'BAD_USER_INPUT' },
        },
      ],
    });
  });

  test("an error is located at the nodes that applied to its object's type", async () => {
    const { errors } = await askThrice(`{ devices { id: nodes {
... on HowenDevice { id: health { state } }
... on ZenitelDevice { id: health { state } }
id: health { detail } } } }`);
    expect(errors).toMatchObject([
      {
        path: ['devices', 'id', 1, 'id'],
        locations: [
          { line: 3, column: 24 },
          { line: 4, column: 1 },
        ],
      },
    ]);
  });

  test("a query is compiled at its second use, and at once for the tests' client", async () => {
    await askThrice('{ device(id: "a:1") { liveStreams { url } } }');
    await server.query('{ device(id: "a:1") { liveStreams { format } } }');
    expect(wasCompiled).toEqual([false, true, true, true]);
  });

  test("a fragment on another vendor's type causes no call", async () => {
    const answer = await askThrice(`{ device(id: "a:1") {
      events(from: "2026-03-01T08:00:00Z", to: "2026-03-01T09:00:00Z") {
        nodes { title ... on HowenEvent { media { url } } } } } }`);
    expect(answer).toEqual({ data: { device: { events: { nodes: [{ title: 'old' }] } } } });
    expect(eventMedia).not.toHaveBeenCalled();
  });

  test('each field of a vendor without an account fails alone', async () => {
    const { data, errors } = await askThrice(
      '{ a: howenFeed(accountId: 1) { mode } b: howenFeed(accountId: 2) { mode } }',
    );
    expect(data).toEqual({ a: null, b: null });
    expect(errors).toMatchObject(
      ['a', 'b'].map((key) => ({ path: [key], extensions: { code: 'NOT_FOUND' } })),
    );
  });

  test('a fragment that is skipped in one place of a subscription still applies in another', async () => {
    const query = `subscription ($on: Boolean!) { events { device { id ...Card @include(if: $on) } one: device { ...Card } } } ${CARD}`;
    const feeds = [
      await server.subscribe(query, { on: false }),
      await server.subscribe(query, { on: true }),
    ];
    await server.services.a!.ingest.events([anEvent('one'), anEvent('two')]);
    const one = { name: 'Device 1' };
    const [without, withCard] = [{ id: 'a:1' }, { id: 'a:1', ...one }].map((device) => ({
      device,
      one,
    }));
    await expect
      .poll(() => feeds.map(({ items }) => items))
      .toEqual([
        [without, without],
        [withCard, withCard],
      ]);
  });

  test.for([
    ['subscription { events @skip(if: true) { cursor } }', 'BAD_USER_INPUT'],
    [
      'subscription ($on: Boolean = true) { events @include(if: $on) { cursor } }',
      'GRAPHQL_VALIDATION_FAILED',
    ],
  ])('%s is refused', async ([query, code]) => {
    const feed = await server.subscribe(query!);
    await expect
      .poll(() => feed.errors)
      .toMatchObject([{ message: expect.stringContaining('root field'), extensions: { code } }]);
  });
});

import { aDevice, anEvent, startScripted } from '@sightline/e2e/scripted';
import { getIntrospectionQuery } from 'graphql';
import { serverAudits } from 'graphql-http';
import { afterAll, beforeAll, describe, expect, test } from 'vitest';

describe.for(['joined', 'router', 'stitching'])('on the %s engine', (engine) => {
  let server: Awaited<ReturnType<typeof startScripted>>;
  beforeAll(async () => {
    server = await startScripted({
      engine,
      // The first one's name is the second one's id.
      devices: {
        a: [aDevice('1', { name: 'a:2' }), aDevice('2'), aDevice('broken'), aDevice('buggy')],
      },
      connect: (services) => ({
        health: async (devices) =>
          devices.map(({ sourceId }) => {
            if (sourceId === 'broken') {
              return services.error('VENDOR_THROTTLED', 'Later.', { retryAfterSeconds: 7 });
            }
            if (sourceId === 'buggy') return new TypeError('http://internal.example/secret');
            return [{ component: `part of ${sourceId}`, state: 'HEALTHY' }];
          }),
      }),
    });
    await server.connected();
  });
  afterAll(() => server.close());

  test('every graphql-http audit passes', async () => {
    const audits = serverAudits({ url: `${server.url}/graphql` });
    const results = await Promise.all(audits.map(({ fn }) => fn()));
    expect(results.length).toBeGreaterThanOrEqual(61);
    expect(results.filter(({ status }) => status !== 'ok').map(({ name }) => name)).toEqual([]);
  });

  test.for(['variables', 'extensions'])(
    'a GET whose %s are not JSON is bad input',
    async (name) => {
      const response = await fetch(`${server.url}/graphql?query={__typename}&${name}={`);
      expect(response.status).toBe(400);
      expect((await response.json()).errors).toEqual([
        { message: expect.stringContaining(name), extensions: { code: 'BAD_USER_INPUT' } },
      ]);
    },
  );

  test('an alias named id never resolves another device', async () => {
    const { device } = await server.query(
      '{ device(id: "a:1") { id: name health { id: component } } }',
    );
    expect(device).toEqual({ id: 'a:2', health: [{ id: 'part of 1' }] });
  });

  test('one device fails alone, with its code and account', async () => {
    const { data, errors } = await server.request(
      '{ devices(filter: { ids: ["a:2", "a:broken"] }) { nodes { name health { state } } } }',
    );
    expect(data.devices.nodes).toEqual([
      { name: 'Device 2', health: [{ state: 'HEALTHY' }] },
      { name: 'Device broken', health: null },
    ]);
    expect(errors).toEqual([
      {
        message: 'Later.',
        locations: [{ line: 1, column: 64 }],
        path: ['devices', 'nodes', 1, 'health'],
        extensions: { code: 'VENDOR_THROTTLED', accountId: 'a', retryAfterSeconds: 7 },
      },
    ]);
  });

  test('a bug leaves as a code, and its text goes to the log, also once the query is compiled', async () => {
    for (let run = 0; run < 3; run++) {
      const error = await server.error('{ device(id: "a:buggy") { health { state } } }');
      expect(error.code).toBe('INTERNAL_SERVER_ERROR');
      expect(error.message).not.toContain('internal.example');
    }
    expect(server.logs.join()).toContain('internal.example');
  });

  test('introspection works, also beside data', async () => {
    expect(await server.query('{ __typename ... on Query { accounts { id } } }')).toEqual({
      __typename: 'Query',
      accounts: [{ id: 'a' }],
    });
    expect((await server.query(getIntrospectionQuery())).__schema.queryType.name).toBe('Query');
    expect(
      await server.query(
        '{ a: __type(name: "Vendor") { name } ...more } fragment more on Query { accounts { id } }',
      ),
    ).toEqual({
      a: { name: 'Vendor' },
      accounts: [{ id: 'a' }],
    });
  });

  test.for(['2026-03-01T08:00:00', '2026-02-30T08:00:00Z', 1772352000])(
    'the time %s is bad input, as a literal and as a variable',
    async (from) => {
      const literal = await server.error(
        `{ events(from: ${JSON.stringify(from)}) { liveCursor } }`,
      );
      const variable = await server.error(
        'query ($from: DateTime) { events(from: $from) { liveCursor } }',
        { from },
      );
      for (const error of [literal, variable]) {
        expect(error).toMatchObject({
          code: 'BAD_USER_INPUT',
          message: expect.stringContaining('offset'),
        });
      }
    },
  );

  test("an event's error is not repeated with the next event", async () => {
    const feed = await server.subscribe('subscription { events { device { health { state } } } }');
    await server.services.a!.ingest.events([
      anEvent('first', { sourceId: 'broken' }),
      anEvent('second'),
    ]);
    await expect
      .poll(() => feed.items)
      .toEqual([{ device: { health: null } }, { device: { health: [{ state: 'HEALTHY' }] } }]);
    expect(feed.errors).toHaveLength(1);
  });

  test('an invalid subscription is refused, and one over HTTP is pointed to graphql-ws', async () => {
    const feed = await server.subscribe('subscription { nothing }');
    await expect
      .poll(() => feed.errors)
      .toMatchObject([{ extensions: { code: 'GRAPHQL_VALIDATION_FAILED' } }]);
    const answer = await fetch(`${server.url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ query: 'subscription { events { cursor } }' }),
    });
    expect(await answer.text()).toContain('graphql-ws');
  });
});

import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { buffer } from 'node:stream/consumers';
import { brotliDecompressSync, gunzipSync } from 'node:zlib';
import { aDevice, startScripted } from '@sightline/e2e/scripted';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { PersistedQueries } from '../src/graph/operations/persisted-queries.ts';

let server: Awaited<ReturnType<typeof startScripted>>;
beforeAll(async () => {
  const devices = Array.from({ length: 1000 }, (_, index) =>
    aDevice(`${index}`, { name: `Größe ${index}` }),
  );
  server = await (await startScripted({ devices: { a: devices } })).connected();
});
afterAll(() => server.close());

function persisted(query: string) {
  return { version: 1, sha256Hash: createHash('sha256').update(query).digest('hex') };
}

async function send(method: string, persistedQuery: unknown, query?: string) {
  const extensions = { persistedQuery };
  const search = new URLSearchParams({
    extensions: JSON.stringify(extensions),
    ...(query && { query }),
  });
  const response = await fetch(
    `${server.url}/graphql${method === 'GET' ? `?${search.toString()}` : ''}`,
    {
      method,
      headers: { 'content-type': 'application/json', accept: 'application/graphql-response+json' },
      ...(method === 'POST' && { body: JSON.stringify({ query, extensions }) }),
    },
  );
  return { status: response.status, ...(await response.json()) };
}

const NOT_FOUND = {
  status: 200,
  errors: [
    { message: 'PersistedQueryNotFound', extensions: { code: 'PERSISTED_QUERY_NOT_FOUND' } },
  ],
};

test.for(['GET', 'POST'])(
  'a persisted query by %s misses, is stored, and then runs by its hash',
  async (method) => {
    const query = `{ ${method}: accounts { id } } # é`;
    const answer = { status: 200, data: { [method]: [{ id: 'a' }] } };
    expect(await send(method, persisted(query))).toEqual(NOT_FOUND);
    expect(await send(method, persisted(query), query)).toEqual(answer);
    for (const again of ['GET', 'POST']) {
      expect(await send(again, persisted(query))).toEqual(answer);
    }
  },
);

test('a text is not stored under the hash of another', async () => {
  const hash = persisted('{ right: __typename }');
  expect(await send('POST', hash, '{ wrong: __typename }')).toMatchObject({
    status: 400,
    errors: [{ message: expect.stringContaining('is not the SHA-256') }],
  });
  expect(await send('POST', hash)).toEqual(NOT_FOUND);
});

test.for([{ ...persisted(''), version: 2 }, { version: 1, sha256Hash: 'short' }, 'text'])(
  'the extension %j is bad input',
  async (extension) => {
    expect((await send('POST', extension)).errors).toMatchObject([
      { extensions: { code: 'BAD_USER_INPUT' } },
    ]);
  },
);

test('a persisted mutation needs a POST', async () => {
  const query = 'mutation { __typename }';
  expect((await send('POST', persisted(query), query)).status).toBe(200);
  expect((await send('GET', persisted(query))).status).toBe(405);
});

test.for([
  [5001, 0],
  [9, 1_000_000],
] as const)('of %i persisted queries with %i spaces, the oldest is dropped', ([count, spaces]) => {
  const store = new PersistedQueries();
  const queries = Array.from({ length: count }, (_, index) => `{ a${index} }${' '.repeat(spaces)}`);
  for (const query of queries) store.resolve(query, persisted(query));
  expect(() => store.resolve('', persisted(queries[0]!))).toThrow('PersistedQueryNotFound');
  expect(store.resolve('', persisted(queries.at(-1)!))).toBe(queries.at(-1));
});

test.for([
  ['zstd, br, gzip', 1000, 'br'],
  ['gzip, deflate', 1000, 'gzip'],
  ['br;q=0, gzip', 1000, 'gzip'],
  ['identity', 1000, undefined],
  ['deflate, identity;q=0', 1000, undefined],
  [undefined, 1000, undefined],
  ['gzip', 1, undefined],
] as const)(
  'with Accept-Encoding %s, %i devices come as %s',
  async ([accepted, first, encoding]) => {
    const query = `{ devices(first: ${first}) { nodes { id name } } }`;
    const request = get(`${server.url}/graphql?query=${encodeURIComponent(query)}`, {
      headers: accepted ? { 'accept-encoding': accepted } : {},
    });
    const [response] = (await once(request, 'response')) as [IncomingMessage];
    const body = await buffer(response);
    const text = encoding ? { br: brotliDecompressSync, gzip: gunzipSync }[encoding](body) : body;

    expect(response.headers['content-encoding']).toBe(encoding);
    expect(response.headers.vary).toContain('accept-encoding');
    expect(JSON.parse(text.toString())).toEqual({ data: await server.query(query) });
    if (encoding) expect(body.length).toBeLessThan(text.length / 4);
  },
);

import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { SIMULATORS } from '@sightline/simulators';
import { getIntrospectionQuery } from 'graphql';
import { afterAll, afterEach, expect, test } from 'vitest';
import { MAIN } from '../auth/rig.ts';
import { aClient, connectWith, postQuery, statusWith, tokenFor } from '../harness/callers.ts';
import { temporaryFolder } from '../harness/cleanup.ts';
import { ApiClient } from '../harness/client.ts';
import { TEST_SECRET } from '../harness/sightline.ts';

const MEBIBYTE = 1024 * 1024;
const RANGE = 'from: "2026-03-01T08:00:00Z", to: "2026-03-01T09:00:00Z"';

const simulator = await SIMULATORS.shops!({ devices: 1 });
const file = join(temporaryFolder(), 'sightline.yaml');
const accounts = [{ ...simulator.account, id: 'shops' }];
writeFileSync(
  file,
  JSON.stringify({ secret: TEST_SECRET, auth: { clients: [aClient('backend')] }, accounts }),
);
const server = spawn(
  process.execPath,
  ['--max-old-space-size=200', MAIN, 'serve', '--config', file, '--port', '0'],
  {
    stdio: ['ignore', 'pipe', 'ignore'],
  },
);
afterAll(async () => {
  server.kill();
  await simulator.close();
});
const url =
  /ready at (\S+)\/graphql/.exec(String((await once(server.stdout, 'data'))[0]))?.[1] ?? '';
const token = await tokenFor(url, 'backend');
const api = new ApiClient(url, token);

afterEach(async () => expect(await statusWith(url, token)).toBe(200));

function times(count: number, part: (index: number) => string) {
  return Array.from({ length: count }, (_, index) => part(index)).join(' ');
}

const doubling = times(40, (n) => `fragment F${n} on Query { ...F${n + 1} ...F${n + 1} }`);
const wide = `fragment A on Device { ${times(100, () => 'name id')} }`;
const nested = (depth: number) => `${'{ a '.repeat(depth)}${'}'.repeat(depth)}`;
const page = (n: number) => `p${n}: devices(first: $size) { nodes { health { state } } }`;

test.each([
  ['limits.documentTokens', `{ ${'id '.repeat(100_000)} }`, {}],
  ['limits.documentTokens', `{ __typename ${'#\n'.repeat(100_000)} }`, {}],
  ['limits.depth', nested(21), {}],
  ['limits.depth', nested(200), {}],
  ['limits.depth', `subscription ${nested(3000)}`, {}],
  ['limits.depth', '{ __typename }', { deep: JSON.parse('['.repeat(200) + ']'.repeat(200)) }],
  ['limits.aliases', `{ ${times(2500, (n) => `a${n}: __typename`)} }`, {}],
  ['limits.fields', `{ ${times(100, (n) => `d${n}: device(id: 1) { ...A }`)} } ${wide}`, {}],
  ['repeat a field', `{ ${'__typename '.repeat(1000)} }`, {}],
  ['hold fragments', `{ ...F0 } ${doubling} fragment F40 on Query { __typename }`, {}],
  ['limits.cost', `query ($size: Int) { ${times(100, page)} }`, { size: 1000 }],
  ['limits.cost', `query ($size: Int = 1000) { ${times(100, page)} }`, {}],
])(
  'an operation far past %s is refused over HTTP and WebSocket: %#',
  async (limit, query, variables) => {
    const expected = {
      message: expect.stringContaining(limit),
      extensions: { code: 'BAD_USER_INPUT' },
    };
    expect(await api.request(query, variables)).toMatchObject({ errors: [expected] });
    const socket = await connectWith(url, token);
    socket.send({ id: '1', type: 'subscribe', payload: { query, variables } });
    await expect.poll(() => socket.refusals).toMatchObject([expected]);
    expect(socket.isOpen()).toBe(true);
  },
);

test('a body of ten times the limit is refused, with or without a stated length', async () => {
  const stated = await postQuery(url, token, ' '.repeat(10 * MEBIBYTE));
  expect(stated.status).toBe(413);
  expect(await stated.text()).toContain('limits.bodyBytes');
  const chunked = await fetch(`${url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', authorization: `Bearer ${token}` },
    body: new Blob([' '.repeat(10 * MEBIBYTE)]).stream(),
    duplex: 'half',
  });
  expect(chunked.status).toBe(413);
});

test('so are a frame, a webhook and a token request', async () => {
  const { socket, closed } = await connectWith(url, token);
  socket.on('error', () => {}).send(' '.repeat(10 * MEBIBYTE));
  expect((await closed).code).toBe(1009);
  const post = { method: 'POST', body: new URLSearchParams({ a: 'a'.repeat(2.5 * MEBIBYTE) }) };
  expect((await fetch(`${url}/webhooks/shops`, post)).status).toBe(413);
  expect((await fetch(`${url}/oauth/token`, post)).status).toBe(400);
});

test('more different documents than the heap could hold are all answered', async () => {
  // As syntax trees, these comments take about a megabyte.
  const padding = '#\n'.repeat(9900);
  for (let index = 0; index < 250; index++) {
    expect(await api.query(`query Q${index} { __typename }${padding}`)).toEqual({
      __typename: 'Query',
    });
  }
});

test('introspection and a page of 1,000 devices with streams and recordings are allowed', async () => {
  const everything = {
    specifiedByUrl: true,
    directiveIsRepeatable: true,
    inputValueDeprecation: true,
  };
  expect(await api.query(getIntrospectionQuery(everything))).toHaveProperty('__schema');
  const media = '{ format url channel label expiresAt }';
  const { devices } = await api.query(`{ devices(first: 1000) { nodes {
    id name vendor raw status { state since } position { latitude longitude speedKph }
    capabilities { feature supported reason } liveStreams ${media}
    recordings(${RANGE}) { nodes { id channel startedAt endedAt sizeBytes media ${media} } } } } }`);
  expect(devices.nodes).toHaveLength(1);
});

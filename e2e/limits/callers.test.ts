import { request } from 'node:http';
import { expect, test } from 'vitest';
import { beginSignIn, PASSWORD, startGuarded } from '../auth/rig.ts';
import {
  connectWith,
  postForm,
  postQuery,
  secretOf,
  statusWith,
  tokenFor,
} from '../harness/callers.ts';
import { closing } from '../harness/cleanup.ts';
import { ManualClock } from '../harness/manual-clock.ts';
import { openRawSocket } from '../harness/raw-socket.ts';

const EVENTS = { query: 'subscription { events { cursor } }' };
const RESTART = 'mutation { sendCommand(input: { deviceId: "a:1", command: RESTART }) { id } }';

function repeat<T>(count: number, act: (index: number) => T) {
  return Promise.all(Array.from({ length: count }, async (_, index) => act(index)));
}

test('sockets past the limit are told to try later, and a closed one makes room', async () => {
  const { url } = await startGuarded({ limits: { socketsPerCaller: 3 } });
  const token = await tokenFor(url, 'backend');
  const sockets = await repeat(30, () => connectWith(url, token));
  expect(sockets.filter(({ isOpen }) => isOpen())).toHaveLength(3);
  const refused = await sockets.find(({ isOpen }) => !isOpen())?.closed;
  expect(refused).toEqual({ code: 1013, reason: expect.stringContaining('socketsPerCaller') });
  expect((await connectWith(url, await tokenFor(url, 'reader'))).isOpen()).toBe(true);

  sockets.find(({ isOpen }) => isOpen())?.close();
  await expect.poll(async () => (await connectWith(url, token)).isOpen()).toBe(true);
});

test('sockets that show no token are limited by address', async () => {
  const { url } = await startGuarded({ limits: { pendingSocketsPerAddress: 2 } });
  const [first] = await repeat(2, () => closing(openRawSocket(url)));
  await expect(openRawSocket(url)).rejects.toThrow('429');
  first?.close();
  await expect.poll(() => closing(openRawSocket(url))).toBeDefined();
});

test("subscriptions are counted over all of a caller's sockets, and an ended one makes room", async () => {
  const { url, platform } = await startGuarded({ limits: { subscriptionsPerCaller: 3 } });
  const token = await tokenFor(url, 'backend');
  const [one, two] = [await connectWith(url, token), await connectWith(url, token)];
  const open = async () => (await platform.metrics.subscribers.get()).values[0]?.value;
  await repeat(30, (id) => one.send({ id: `s${id}`, type: 'subscribe', payload: EVENTS }));
  await expect.poll(() => one.refusals).toHaveLength(27);
  two.send({ id: 'refused', type: 'subscribe', payload: EVENTS });
  await expect.poll(() => two.refusals).toMatchObject([{ extensions: { code: 'RATE_LIMITED' } }]);

  await expect.poll(open).toBe(3);
  one.close();
  await expect.poll(open).toBe(0);
  await repeat(3, (id) => two.send({ id: `s${id}`, type: 'subscribe', payload: EVENTS }));
  await expect.poll(open).toBe(3);
});

test('a closed socket leaves no subscription behind, even one whose id was used again', async () => {
  const { url, platform } = await startGuarded();
  const client = await connectWith(url, await tokenFor(url, 'backend'));
  const open = async () => (await platform.metrics.subscribers.get()).values[0]?.value;
  client.send({ id: 'same', type: 'subscribe', payload: EVENTS });
  client.send({ id: 'same', type: 'complete' });
  client.send({ id: 'same', type: 'subscribe', payload: EVENTS });
  client.send({ id: 'last', type: 'subscribe', payload: { query: '{ __typename }' } });
  await expect.poll(() => client.payloads()).toHaveLength(1);
  await expect.poll(open).toBe(1);
  client.close();
  await expect.poll(open).toBe(0);
});

test('operations over WebSocket and HTTP share one allowance', async () => {
  const { url } = await startGuarded({
    clock: new ManualClock(),
    limits: { requestsPerMinute: 5 },
  });
  const token = await tokenFor(url, 'backend');
  const socket = await connectWith(url, token);
  await repeat(50, (id) =>
    socket.send({ id: `q${id}`, type: 'subscribe', payload: { query: '{ __typename }' } }),
  );
  await expect.poll(() => [socket.payloads().length, socket.refusals.length]).toEqual([5, 45]);
  const response = await postQuery(url, token);
  expect(response.status).toBe(429);
  expect((await response.json()).errors[0].extensions).toEqual({
    code: 'RATE_LIMITED',
    retryAfterSeconds: Number(response.headers.get('retry-after')),
  });
});

test('guesses at a password stop at the limit, even when sent together', async () => {
  const { url } = await startGuarded({ limits: { loginAttempts: 2 } });
  const { agent } = await beginSignIn(url);
  const guesses = await repeat(20, (n) =>
    agent.submit({ username: 'dispatcher', password: `guess ${n}` }),
  );
  expect(guesses.filter(({ status }) => status !== 429)).toHaveLength(2);
  const right = await agent.submit({ username: 'dispatcher', password: PASSWORD });
  expect(right.status).toBe(429);
  expect(await right.text()).toContain('too many failed attempts');
});

test('sign-ins that are turned away for coming together do not count as wrong passwords', async () => {
  const { url } = await startGuarded({ limits: { loginAttempts: 1 } });
  const right = { username: 'dispatcher', password: PASSWORD };
  const signIns = await repeat(3, () => beginSignIn(url));
  const replies = await Promise.all(signIns.map(({ agent }) => agent.submit(right)));
  expect(replies.map(({ status }) => status)).toContain(429);
  const { agent } = await beginSignIn(url);
  expect((await agent.submit(right)).status).toBe(200);
});

test("guesses at a client's secret lock out only their own address", async () => {
  const { url } = await startGuarded({ proxyHops: 1, limits: { loginAttempts: 2 } });
  async function ask(client_secret: string, forwarded: string) {
    const form = { grant_type: 'client_credentials', client_id: 'backend', client_secret };
    return (await postForm(`${url}/oauth/token`, form, { 'x-forwarded-for': forwarded })).status;
  }
  // The first entry is the client's own claim. The second is the proxy's, and all in one /64.
  const statuses = await repeat(20, (n) => ask('guess', `192.0.2.${n}, 2001:db8::${n}`));
  expect(statuses.filter((status) => status !== 429)).toEqual([401, 401]);
  expect(await ask(secretOf('backend'), '2001:db8::1')).toBe(429);
  expect(await ask(secretOf('backend'), '192.0.2.1')).toBe(200);
});

test('requests to /oauth are limited by address', async () => {
  const { url } = await startGuarded({
    clock: new ManualClock(),
    limits: { oauthRequestsPerMinute: 3 },
  });
  const responses = await repeat(30, () => fetch(`${url}/oauth/jwks`));
  expect(responses.filter(({ status }) => status !== 429)).toHaveLength(3);
});

test('a mutation by GET or by a form is refused', async () => {
  const server = await (await startGuarded({ auth: 'none' })).connected();
  const api = `${server.url}/graphql`;
  const form = new URLSearchParams({ query: RESTART });
  const multipart = new FormData();
  multipart.set('operations', JSON.stringify({ query: RESTART }));
  expect((await fetch(`${api}?${form.toString()}`)).status).toBe(405);
  for (const body of [form, multipart, JSON.stringify({ query: RESTART })]) {
    expect((await fetch(api, { method: 'POST', body })).status).toBe(415);
  }
  expect((await server.query('{ tasks { nodes { id } } }')).tasks.nodes).toEqual([]);
});

test('under auth: none, another host name or a proxy reaches only the probes', async () => {
  const { url } = await startGuarded({ auth: 'none' });
  const status = (path: string, headers: Record<string, string>) =>
    new Promise((resolve) =>
      request(url + path, { headers }, (response) => resolve(response.resume().statusCode)).end(),
    );
  const upgrade = { connection: 'upgrade', upgrade: 'websocket' };
  for (const headers of [{ host: 'rebound.test' }, { 'x-forwarded-for': '192.0.2.1' }] as Record<
    string,
    string
  >[]) {
    expect(await status('/graphql?query={__typename}', headers)).toBe(403);
    expect(await status('/graphql', { ...headers, ...upgrade })).toBe(403);
    expect(await status('/metrics', headers)).toBe(403);
    expect(await status('/healthz', headers)).toBe(200);
  }
  expect(await statusWith(url)).toBe(200);
});

test("Apollo's hosted Sandbox is let in once it is listed", async () => {
  const origin = 'https://studio.apollographql.com';
  const { url } = await startGuarded({ origins: [origin] });
  const ask = (method: string, from: string) =>
    fetch(`${url}/graphql`, { method, headers: { origin: from } });
  expect((await ask('OPTIONS', origin)).status).toBe(204);
  const { status, headers } = await ask('GET', origin);
  expect([status, headers.get('access-control-allow-origin')]).toEqual([401, origin]);
  expect((await ask('OPTIONS', `${origin}.other.test`)).status).toBe(403);
});

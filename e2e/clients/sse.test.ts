import { once } from 'node:events';
import { get, type IncomingMessage } from 'node:http';
import { afterAll, beforeAll, expect, test, vi } from 'vitest';
import { postForm, secretOf, tokenFor } from '../harness/callers.ts';
import { closing } from '../harness/cleanup.ts';
import { ApiClient } from '../harness/client.ts';
import { anEvent } from '../harness/scripted.ts';
import { startRig, type Rig } from './rig.ts';

const EVENTS = 'subscription ($after: String) { events(after: $after) { cursor node { title } } }';

let rig: Rig;
beforeAll(async () => {
  const limits = { socketsPerCaller: 4, subscriptionsPerCaller: 5, subscriptionBacklog: 20 };
  rig = await startRig({ limits });
});
afterAll(() => rig.close());

const titles = ({ items }) => items.map(({ node }) => node.title);
const as = (clientId: string) => closing(rig.as(clientId));

async function untilNobodyListens() {
  await vi.waitUntil(async () => (await rig.metric('subscribers')) === 0, { timeout: 10_000 });
}

/** A stream by GET, as an EventSource opens one. */
async function openStream(query: string, token: string) {
  const url = `${rig.connection.url}?${new URLSearchParams({ query }).toString()}`;
  const headers = {
    accept: 'text/event-stream',
    'accept-encoding': 'gzip',
    authorization: `Bearer ${token}`,
  };
  const request = get(url, { headers });
  await closing({ close: () => request.destroy() });
  const [response] = (await once(request, 'response')) as [IncomingMessage];
  const stream = {
    response,
    text: '',
    ended: new Promise((resolve) => response.on('close', resolve)),
  };
  response.on('error', () => {}).on('data', (chunk: Buffer) => (stream.text += chunk.toString()));
  return stream;
}

test('streams and sockets share one execution, and a resumed stream joins it', async () => {
  const api = await as('app');
  const feeds = [await api.subscribe(EVENTS), await api.stream(EVENTS), await api.stream(EVENTS)];
  expect([await rig.metric('subscribers'), await rig.metric('listeners')]).toEqual([3, 1]);
  await rig.raise(['one', 'two\n\nevent: complete\n\n']);
  await rig.raise(['hidden'], 'b');
  await expect.poll(() => feeds[0]!.items).toHaveLength(2);

  const resumed = await api.stream(EVENTS, { after: feeds[0]!.items[0].cursor });
  await rig.raise(['three']);
  await expect.poll(() => titles(resumed)).toEqual(['two\n\nevent: complete\n\n', 'three']);
  for (const feed of feeds) await expect.poll(() => feed.items.slice(1)).toEqual(resumed.items);
  await expect.poll(() => rig.metric('listeners')).toBe(1);

  await api.close();
  await expect.poll(() => rig.metric('listeners')).toBe(0);
});

test('a stream counts as a socket and as an operation, until it is closed', async () => {
  await untilNobodyListens();
  const [api, token] = [await as('owner'), await tokenFor(rig.server.url, 'owner')];
  async function refusalOf(query: string) {
    const stream = await openStream(query, token);
    await stream.ended;
    return [stream.response.statusCode, JSON.parse(stream.text).errors[0].message];
  }
  await api.subscribe(EVENTS);
  const [first] = [await api.stream(EVENTS), await api.stream(EVENTS), await api.stream(EVENTS)];
  expect(await refusalOf(EVENTS)).toEqual([
    429,
    expect.stringContaining('limits.socketsPerCaller'),
  ]);

  first.stop();
  await expect.poll(() => rig.metric('subscribers')).toBe(3);
  const large = await api.stream(`${EVENTS} # ${'x'.repeat(20_000)}`);
  expect(large.errors[0]?.message).toContain('limits.subscriptionsPerCaller');
  expect((await openStream(EVENTS, token)).response.statusCode).toBe(200);
});

test('a query, a refusal and a failed start are each one event', async () => {
  const api = await as('app');
  for (const [query, variables, code] of [
    ['subscription { nothing }', {}, 'GRAPHQL_VALIDATION_FAILED'],
    [EVENTS, { after: 'nonsense' }, 'BAD_USER_INPUT'],
  ] as const) {
    const feed = await api.stream(query, variables);
    await expect
      .poll(() => feed)
      .toMatchObject({ isComplete: true, errors: [{ extensions: { code } }] });
  }
  const stream = await openStream('{ accounts { id } }', await rig.connection.getToken());
  await stream.ended;
  expect(stream.text).toBe(
    'event: next\ndata: {"data":{"accounts":[{"id":"a"}]}}\n\nevent: complete\ndata:\n\n',
  );
});

test("the PUT of graphql-sse's single connection is refused in plain words", async () => {
  const headers = { authorization: `Bearer ${await rig.connection.getToken()}` };
  const response = await fetch(rig.connection.url, { method: 'PUT', headers });
  expect([response.status, await response.text()]).toEqual([
    405,
    expect.stringContaining('singleConnection'),
  ]);
});

test('a stream that is not read ends with SLOW_CONSUMER, and can resume', async () => {
  await untilNobodyListens();
  const copies = Array.from({ length: 100 }, (_, index) => `copy${index}: details`).join(' ');
  const stream = await openStream(
    EVENTS.replace('title', `title ${copies}`),
    await rig.connection.getToken(),
  );
  stream.response.pause();
  const sent = Array.from({ length: 100 }, (_, index) => `slow ${index}`);
  const more = { sourceId: '100', details: 'x'.repeat(2000) };
  for (const key of sent) await rig.server.services.a!.ingest.events([anEvent(key, more)]);
  stream.response.resume();
  await stream.ended;

  const results = [...stream.text.matchAll(/^data: (.+)$/gm)].map(([, json]) => JSON.parse(json!));
  expect(results.pop().errors).toMatchObject([{ extensions: { code: 'SLOW_CONSUMER' } }]);
  const items = results.map(({ data }) => data.events);
  const resumed = await (await as('app')).stream(EVENTS, { after: items.at(-1).cursor });
  await expect.poll(() => titles({ items: [...items, ...resumed.items] })).toEqual(sent);
});

test('revocation, expiry and a stop each break a stream, so that its client comes back', async () => {
  await untilNobodyListens();
  const { url } = rig.server;
  async function expectBreak(token: string, cause: () => Promise<unknown>, reason: string) {
    const stream = await openStream(EVENTS, token);
    await cause();
    await stream.ended;
    expect([stream.response.complete, stream.text]).toEqual([
      false,
      expect.stringContaining(reason),
    ]);
    expect(stream.text).not.toContain('event:');
  }
  const token = await tokenFor(url, 'owner');
  const form = { token, client_id: 'owner', client_secret: secretOf('owner') };
  await expectBreak(token, () => postForm(`${url}/oauth/revoke`, form), 'revoked');
  expect((await new ApiClient(url, token).stream(EVENTS)).errors).toMatchObject([
    { extensions: { code: 'UNAUTHENTICATED' } },
  ]);
  await expectBreak(await rig.connection.getToken(), () => rig.expireToken(), 'expired');
  await expectBreak(await rig.connection.getToken(), () => rig.close(), 'stopping');
});

import { once } from 'node:events';
import { closing } from '@sightline/e2e/cleanup';
import { metric, openRawSocket } from '@sightline/e2e/raw-socket';
import { aDevice, anEvent, startScripted } from '@sightline/e2e/scripted';
import { expect, test } from 'vitest';

const EVENTS =
  'subscription ($after: String, $filter: EventFilter) { events(after: $after, filter: $filter) { cursor node { title details } } }';
const POSITIONS = 'subscription { positions { device { raw } position { latitude } } }';
/** Makes 200 kB of an event with 2 kB of details, which is much cheaper to store. */
const INFLATED = EVENTS.replace(
  'details',
  Array.from({ length: 100 }, (_, index) => `copy${index}: details`).join(' '),
);
const LARGE = 'x'.repeat(200_000);

const titles = (edges) => edges.map(({ node }) => node.title);
const fix = (latitude: number) => ({
  latitude,
  longitude: 1,
  recordedAt: Date.now() - 100_000 + latitude * 1000,
});

async function start(options = {}) {
  const server = await (await startScripted(options)).connected();
  return {
    server,
    ingest: server.services.a!.ingest,
    executions: () => metric(server.url, 'listeners'),
  };
}

test('equal subscriptions share an execution, and other variables get their own', async () => {
  const { server, ingest, executions } = await start();
  const equal = [
    await server.subscribe(EVENTS),
    await server.subscribe(EVENTS),
    await server.subscribe(EVENTS, { after: null }),
  ];
  const filtered = await server.subscribe(EVENTS, { filter: { types: ['PANIC'] } });
  expect(await executions()).toBe(2);

  equal.shift()!.stop();
  await ingest.events([anEvent('one'), anEvent('two', { type: 'PANIC' })]);
  for (const feed of equal) await expect.poll(() => titles(feed.items)).toEqual(['one', 'two']);
  await expect.poll(() => titles(filtered.items)).toEqual(['two']);
});

test('subscriptions share by what they run, and errors are located in the text of each', async () => {
  const { server, ingest, executions } = await start({
    connect: (services) => ({
      health: async (devices) => devices.map(() => services.error('VENDOR_UNAVAILABLE', 'Down.')),
    }),
  });
  const plain = 'subscription { events { device { health { state } } } }';
  const fancy = `subscription Fancy($on: Boolean = false) { events { cursor @include(if: $on) ...F } }
fragment F on EventEdge { device { health { state } } }`;
  const feeds = [await server.subscribe(plain), await server.subscribe(fancy)];
  expect(await executions()).toBe(1);
  const withCursor = await server.subscribe(fancy, { on: true });
  expect(await executions()).toBe(2);

  await ingest.events([anEvent('one')]);
  await expect
    .poll(() => feeds.map(({ errors }) => errors[0]?.locations))
    .toEqual([[{ line: 1, column: 34 }], [{ line: 2, column: 36 }]]);
  for (const { items } of feeds) expect(items).toEqual([{ device: { health: null } }]);
  await expect.poll(() => Object.keys(withCursor.items[0] ?? {})).toEqual(['cursor', 'device']);
});

test('a subscription that resumes runs alone until it has caught up', async () => {
  const { server, ingest, executions } = await start();
  const live = await server.subscribe(EVENTS);
  await ingest.events([anEvent('one'), anEvent('two'), anEvent('three')]);
  await expect.poll(() => live.items).toHaveLength(3);
  const resumed = await server.subscribe(EVENTS, { after: live.items[0].cursor });
  await expect.poll(executions).toBe(1);

  await ingest.events([anEvent('four')]);
  await expect.poll(() => titles(resumed.items)).toEqual(['two', 'three', 'four']);
  await expect.poll(() => titles(live.items)).toEqual(['one', 'two', 'three', 'four']);
});

test('a late subscriber to positions gets its own snapshot, and then shares', async () => {
  const { server, ingest, executions } = await start();
  const early = await server.subscribe(POSITIONS);
  for (const latitude of [1, 2]) await ingest.position('1', fix(latitude));
  const late = await server.subscribe(POSITIONS);
  await ingest.position('1', fix(3));
  await expect.poll(executions).toBe(1);
  await ingest.position('1', fix(4));
  await expect
    .poll(() => early.items.map(({ position }) => position.latitude))
    .toEqual([1, 2, 3, 4]);
  await expect.poll(() => late.items.map(({ position }) => position.latitude)).toEqual([2, 3, 4]);
});

test.for([
  ['beside a quick one', true],
  ['alone', false],
] as const)(
  'a client that stops reading events %s ends with SLOW_CONSUMER, and can resume',
  async ([, hasCompany]) => {
    const { server, ingest } = await start({ limits: { subscriptionBacklog: 20 } });
    const quick = hasCompany ? await server.subscribe(INFLATED) : undefined;
    const slow = await closing(openRawSocket(server.url));
    await slow.subscribe(INFLATED);
    await expect.poll(() => metric(server.url, 'subscribers')).toBe(hasCompany ? 2 : 1);
    await server.query('{ events(first: 0) { liveCursor } }');
    slow.socket.pause();

    const sent = Array.from({ length: 100 }, (_, index) => `e${index}`);
    for (const [index, key] of sent.entries()) {
      await ingest.events([anEvent(key, { details: 'x'.repeat(2000) })]);
      if (quick && index % 5 === 4) await expect.poll(() => quick.items.length).toBe(index + 1);
    }
    slow.socket.resume();
    await expect
      .poll(() => slow.payloads().at(-1)?.errors)
      .toMatchObject([{ extensions: { code: 'SLOW_CONSUMER' } }]);

    const got = slow
      .payloads()
      .slice(0, -1)
      .map(({ data }) => data.events);
    const resumed = await server.subscribe(EVENTS, { after: got.at(-1).cursor });
    await expect.poll(() => titles([...got, ...resumed.items])).toEqual(sent);
  },
);

test('a client that stops reading positions skips ahead to the newest', async () => {
  const { server, ingest, executions } = await start({
    devices: { a: [aDevice('1', { raw: LARGE })] },
  });
  await ingest.position('1', fix(1));
  const quick = await server.subscribe(POSITIONS);
  const slow = await closing(openRawSocket(server.url));
  await slow.subscribe(POSITIONS);
  await expect.poll(() => slow.payloads()).toHaveLength(1);
  await expect.poll(executions).toBe(1);
  slow.socket.pause();

  for (let latitude = 2; latitude <= 90; latitude++) {
    await ingest.position('1', fix(latitude));
    if (latitude % 5 === 0) await expect.poll(() => quick.items.length).toBe(latitude);
  }
  slow.socket.resume();
  await expect.poll(() => slow.payloads().at(-1).data.positions.position.latitude).toBe(90);
  expect(slow.payloads().length).toBeLessThan(90);
});

test('a subscription may be as long as a raised limits.documentTokens allows', async () => {
  const { server, ingest } = await start({ limits: { documentTokens: 20_000 } });
  const types = 'PANIC '.repeat(10_000);
  const feed = await server.subscribe(
    `subscription { events(filter: { types: [${types}] }) { node { title } } }`,
  );
  expect(feed.errors).toEqual([]);
  await ingest.events([anEvent('one', { type: 'PANIC' })]);
  await expect.poll(() => titles(feed.items)).toEqual(['one']);
});

test('an id may be used again as soon as the client has completed its operation', async () => {
  const { server, ingest } = await start();
  const client = await closing(openRawSocket(server.url));
  const subscribe = (id: string, query: string) =>
    client.send({ id, type: 'subscribe', payload: { query } });
  const heard = (wanted: string) =>
    client.messages.filter(({ id }) => id === wanted).map(({ type, payload }) => payload ?? type);
  const titleAs = (name: string) => `subscription { ${name}: events { node { title } } }`;
  async function caughtUp(id: string) {
    subscribe(id, '{ __typename }');
    await expect.poll(() => heard(id)).toContain('complete');
  }

  await client.subscribe(titleAs('running'));
  await caughtUp('first');
  for (const query of [titleAs('starting'), '{ accounts { id } }', '{ wrong }', titleAs('last')]) {
    client.send({ id: '1', type: 'complete' });
    subscribe('1', query);
  }
  await caughtUp('second');
  await ingest.events([anEvent('one')]);
  await expect.poll(() => heard('1')).toEqual([{ data: { last: { node: { title: 'one' } } } }]);

  client.send({ id: '1', type: 'complete' });
  await expect.poll(() => metric(server.url, 'subscribers')).toBe(0);
  expect(heard('1')).toHaveLength(1);
});

test('an id that is in use, an early operation and a broken message each close the socket', async () => {
  const { server } = await start();
  const operation = { id: '1', type: 'subscribe', payload: { query: POSITIONS } };
  for (const [isGreeted, message, code] of [
    [true, operation, 4409],
    [false, operation, 4401],
    [true, { id: '2', type: 'subscribe' }, 4400],
  ] as const) {
    const client = await closing(openRawSocket(server.url));
    if (isGreeted) await client.subscribe(POSITIONS);
    client.send(message);
    expect((await once(client.socket, 'close'))[0]).toBe(code);
  }
});

test('a stop closes sockets with a code that makes clients reconnect', async () => {
  const { server } = await start();
  const client = await openRawSocket(server.url);
  await client.subscribe(EVENTS);
  const closed = new Promise((resolve) => client.socket.on('close', resolve));
  await server.close();
  expect(await closed).toBe(1012);
});

test('subscriptions that merge in the middle of a burst get each event once, in order', async () => {
  const { server, ingest, executions } = await start();
  const live = [await server.subscribe(EVENTS), await server.subscribe(EVENTS)];
  const sent = Array.from({ length: 900 }, (_, index) => `e${index}`);
  const raise = (keys: string[]) => ingest.events(keys.map((key) => anEvent(key)));
  await raise(sent.slice(0, 300));
  await expect.poll(() => live[0]!.items).toHaveLength(300);

  const resume = () => server.subscribe(EVENTS, { after: live[0]!.items[0].cursor });
  const [first, second] = await Promise.all([resume(), resume(), raise(sent.slice(300, 600))]);
  await raise(sent.slice(600));
  await expect.poll(executions).toBe(1);
  await expect
    .poll(() => [...live, first, second].map(({ items }) => titles(items)))
    .toEqual([sent, sent, sent.slice(1), sent.slice(1)]);
});

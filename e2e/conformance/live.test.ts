// What subscriptions must do however the parts are put together.
import { afterAll, beforeAll, expect, test } from 'vitest';
import { closing } from '../harness/cleanup.ts';
import { describeEachMode } from '../harness/modes.ts';
import { metric, openRawSocket } from '../harness/raw-socket.ts';
import { anEvent, startScripted } from '../harness/scripted.ts';

const EVENTS = `subscription ($after: String) {
  events(after: $after) { cursor device { name health { component } } node { title } } }`;
/** Makes 200 kB of an event with 2 kB of details. */
const INFLATED = EVENTS.replace(
  'title',
  `title ${Array.from({ length: 100 }, (_, index) => `copy${index}: details`).join(' ')}`,
);
const titles = (edges) => edges.map(({ node }) => node.title);

describeEachMode((mode) => {
  let server: Awaited<ReturnType<typeof startScripted>>;
  const ingest = () => server.services.a!.ingest;
  const follow = async (query: string, variables?: Record<string, unknown>) => {
    const feed = await server.subscribe(query, variables);
    await closing({ close: () => feed.stop() });
    return feed;
  };

  beforeAll(async () => {
    const health = async (devices) => devices.map(() => [{ component: 'GPS', state: 'OK' }]);
    const limits = { subscriptionBacklog: 20 };
    server = await startScripted({ mode, limits, connect: () => ({ health }) });
    await server.connected();
  });
  afterAll(() => server.close());

  test("events come once, with a vendor's fields, and resume from a cursor", async () => {
    const live = await follow(EVENTS);
    await ingest().events(['one', 'two', 'one', 'three'].map((key) => anEvent(key)));
    await expect.poll(() => titles(live.items)).toEqual(['one', 'two', 'three']);
    expect(live.items[0].device).toEqual({ name: 'Device 1', health: [{ component: 'GPS' }] });

    const resumed = await follow(EVENTS, { after: live.items[0].cursor });
    await ingest().events([anEvent('four')]);
    await expect.poll(() => titles(resumed.items)).toEqual(['two', 'three', 'four']);
    await expect.poll(() => titles(live.items)).toEqual(['one', 'two', 'three', 'four']);
  });

  test('positions begin with a snapshot, and status changes name the previous state', async () => {
    const fix = (latitude: number) => ({
      latitude,
      longitude: 1,
      recordedAt: Date.now() + latitude,
    });
    await ingest().position('1', fix(1));
    await ingest().statuses([{ sourceId: '1', state: 'ONLINE' }]);
    const positions = await follow('subscription { positions { position { latitude } } }');
    const changes = await follow('subscription { statusChanges { previous status { state } } }');
    await ingest().position('1', fix(2));
    await ingest().statuses([{ sourceId: '1', state: 'OFFLINE' }]);
    await expect
      .poll(() => positions.items.map(({ position }) => position.latitude))
      .toEqual([1, 2]);
    await expect
      .poll(() => changes.items)
      .toEqual([{ previous: 'ONLINE', status: { state: 'OFFLINE' } }]);
  });

  test('a subscription that cannot start ends with the reason', async () => {
    const feed = await follow(EVENTS, { after: 'nonsense' });
    await expect.poll(() => feed.isComplete).toBe(true);
    expect(feed.errors).toMatchObject([{ extensions: { code: 'BAD_USER_INPUT' } }]);
  });

  test('a client that stops reading ends with SLOW_CONSUMER, and loses nothing by resuming', async () => {
    await expect.poll(() => metric(server.url, 'subscribers')).toBe(0);
    const { liveCursor } = (await server.query('{ events(first: 0) { liveCursor } }')).events;
    const slow = await closing(openRawSocket(server.url));
    await slow.subscribe(INFLATED, { after: liveCursor });
    await ingest().events([anEvent('first')]);
    await expect.poll(() => slow.payloads()).toHaveLength(1);
    slow.socket.pause();

    const sent = Array.from({ length: 150 }, (_, index) => `large-${index}`);
    const events = sent.map((key) => anEvent(key, { details: 'x'.repeat(2000) }));
    while (events.length > 0) await ingest().events(events.splice(0, 10));
    slow.socket.resume();
    await expect
      .poll(() => slow.payloads().at(-1).errors)
      .toMatchObject([{ extensions: { code: 'SLOW_CONSUMER' } }]);

    const got = slow.payloads().flatMap(({ data }) => data?.events ?? []);
    const resumed = await follow(EVENTS, { after: got.at(-1).cursor });
    await expect.poll(() => titles([...got, ...resumed.items])).toEqual(['first', ...sent]);
  });
});

import { ManualClock } from '@sightline/e2e/manual-clock';
import { anEvent, startScripted } from '@sightline/e2e/scripted';
import { expect, test } from 'vitest';

const FEED = `query ($filter: EventFilter, $from: DateTime, $to: DateTime, $first: Int, $after: String) {
  events(filter: $filter, from: $from, to: $to, first: $first, after: $after) {
    edges { cursor device { id } node { title endedAt } } pageInfo { hasNextPage endCursor } liveCursor } }`;
const LIVE = `subscription ($filter: EventFilter, $after: String) {
  events(filter: $filter, after: $after) { cursor node { title endedAt } } }`;

const titles = (edges) => edges.map(({ node }) => node.title);
const numbered = (count: number, start = 0) =>
  Array.from({ length: count }, (_, index) => anEvent(`e${start + index}`));
const minute = (number: number) => Date.parse('2026-03-01T08:00:00Z') + number * 60_000;

async function start(options = {}) {
  const server = await (await startScripted(options)).connected();
  const feed = async (variables = {}) => (await server.query(FEED, variables)).events;
  return { server, feed, ingest: server.services.a!.ingest };
}

test('the feed is newest first by occurrence, filtered, and stable while events arrive', async () => {
  const { feed, ingest } = await start();
  await ingest.events(
    [3, 1, 4, 2].map((n) =>
      anEvent(`m${n}`, {
        occurredAt: minute(n),
        sourceId: n % 2 ? '1' : '2',
        type: n > 2 ? 'PANIC' : 'DOOR',
      }),
    ),
  );
  const first = await feed({ first: 2 });
  await ingest.events([anEvent('m5', { occurredAt: minute(5) })]);
  const second = await feed({ first: 2, after: first.pageInfo.endCursor });

  expect(titles([...first.edges, ...second.edges])).toEqual(['m4', 'm3', 'm2', 'm1']);
  expect([first.pageInfo.hasNextPage, second.pageInfo.hasNextPage]).toEqual([true, false]);
  expect(
    titles((await feed({ from: '2026-03-01T09:02:00+01:00', to: '2026-03-01T08:03:00Z' })).edges),
  ).toEqual(['m3', 'm2']);
  expect(
    titles((await feed({ filter: { types: ['DOOR'], devices: { search: 'device 1' } } })).edges),
  ).toEqual(['m1']);
});

test('an event comes once, and once more when it has ended; the feed lists it once', async () => {
  const { server, feed, ingest } = await start();
  const live = await server.subscribe(LIVE);
  const open = anEvent('long', { occurredAt: minute(0) });
  const ended = { ...open, endedAt: minute(1) };
  for (const event of [
    open,
    open,
    ended,
    open,
    ended,
    anEvent('last', { occurredAt: minute(2) }),
  ]) {
    await ingest.events([event]);
  }

  const expected = [
    { title: 'long', endedAt: null },
    { title: 'long', endedAt: '2026-03-01T08:01:00Z' },
    { title: 'last', endedAt: null },
  ];
  await expect.poll(() => live.items.map(({ node }) => node)).toEqual(expected);
  expect((await feed()).edges.map(({ node }) => node)).toEqual([expected[2], expected[1]]);
});

test('history is listed but not announced, unless it is then pushed', async () => {
  const { server, feed, ingest } = await start();
  const live = await server.subscribe(LIVE);
  await ingest.pastEvents([anEvent('old'), anEvent('raced')]);
  await ingest.events([anEvent('raced')]);
  await expect.poll(() => titles(live.items)).toEqual(['raced']);
  expect(titles((await feed()).edges).sort()).toEqual(['old', 'raced']);
});

test('a client that resumes while events keep coming gets each once, in order', async () => {
  const { server, ingest } = await start();
  const before = await server.subscribe(LIVE);
  await ingest.events(numbered(3));
  await expect.poll(() => before.items).toHaveLength(3);
  before.stop();

  await ingest.events(numbered(600, 3));
  const resuming = server.subscribe(LIVE, { after: before.items.at(-1).cursor });
  for (let start = 603; start < 703; start += 5) await ingest.events(numbered(5, start));
  const after = await resuming;
  await expect.poll(() => after.items.length).toBeGreaterThanOrEqual(700);
  expect(titles([...before.items, ...after.items])).toEqual(
    numbered(703).map(({ title }) => title),
  );
});

test('liveCursor leaves no gap between a query and a filtered subscription', async () => {
  const { server, feed, ingest } = await start();
  await ingest.events([anEvent('listed', { type: 'PANIC' })]);
  const { liveCursor } = await feed();
  await ingest.events([
    anEvent('between', { type: 'PANIC' }),
    anEvent('other type'),
    anEvent('other device', { type: 'PANIC', sourceId: '2' }),
  ]);
  const live = await server.subscribe(LIVE, {
    after: liveCursor,
    filter: { types: ['PANIC'], devices: { ids: ['a:1'] } },
  });
  await ingest.events([anEvent('after', { type: 'PANIC' })]);
  await expect.poll(() => titles(live.items)).toEqual(['between', 'after']);
});

test.for([{ retentionHours: 1 }, { maxEvents: 1 }])(
  'a cursor past %j is CURSOR_EXPIRED',
  async (journal) => {
    const clock = new ManualClock();
    const { server, feed, ingest } = await start({ clock, journal });
    const { liveCursor } = await feed();
    await ingest.events([anEvent('dropped')]);
    const { liveCursor: stillGood } = await feed();
    clock.advance(2 * 3_600_000);
    await ingest.events([anEvent('kept')]);
    await server.platform.journal.trim();

    expect(await server.platform.journal.find(['a:1:dropped'])).toEqual([null]);
    expect(titles((await feed()).edges)).toEqual(['kept', 'dropped']);
    const [expired, resumed] = [
      await server.subscribe(LIVE, { after: liveCursor }),
      await server.subscribe(LIVE, { after: stillGood }),
    ];
    await expect
      .poll(() => expired)
      .toMatchObject({ isComplete: true, errors: [{ extensions: { code: 'CURSOR_EXPIRED' } }] });
    await expect.poll(() => titles(resumed.items)).toEqual(['kept']);
  },
);

test('a cursor of a journal that a restart has lost is CURSOR_EXPIRED', async () => {
  const { liveCursor } = await (await start()).feed();
  const live = await (await start()).server.subscribe(LIVE, { after: liveCursor });
  await expect.poll(() => live.errors).toMatchObject([{ extensions: { code: 'CURSOR_EXPIRED' } }]);
});

test('an event outlives its device', async () => {
  const { feed, ingest } = await start();
  await ingest.events([anEvent('orphan')]);
  await ingest.removeDevices(['1']);
  expect((await feed({ filter: { devices: { ids: ['a:1'] } } })).edges).toMatchObject([
    { device: null, node: { title: 'orphan' } },
  ]);
});

test('the feed and the subscription take a viewport that has been dragged around the world', async () => {
  const { server, feed, ingest } = await start();
  const filter = { within: { south: 0, west: -239, north: 10, east: -200 } };
  const live = await server.subscribe(LIVE, { filter });
  const at = (longitude: number) => ({
    position: { latitude: 5, longitude, recordedAt: Date.now() },
  });
  await ingest.events([anEvent('outside', at(100)), anEvent('inside', at(130))]);

  await expect.poll(() => titles(live.items)).toEqual(['inside']);
  expect(titles((await feed({ filter })).edges)).toEqual(['inside']);
});

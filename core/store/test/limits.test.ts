import { systemClock, type EventRecord } from '@sightline/base';
import { closing } from '@sightline/e2e/cleanup';
import { startRedisServer } from '@sightline/e2e/redis-server';
import { anEvent, startScripted } from '@sightline/e2e/scripted';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { EMBEDDED_LIMITS, Journal, KeptTrack } from '../src/index.ts';
import { connect, countBuffers } from './connect.ts';

const RULES = { retentionHours: 72, maxEvents: 1_000_000, backfillHours: 0 };
const ALL = { from: null, to: null, before: null, matches: () => true };

const numbers = (from: number, to: number) => Array.from({ length: to - from }, (_, n) => from + n);
const events = (from: number, to: number, raw = '') =>
  numbers(from, to).map(
    (n) =>
      ({
        id: `e${n}`,
        deviceId: 'a:1',
        type: 'DOOR',
        occurredAt: n,
        endedAt: null,
        raw,
      }) as EventRecord,
  );

/** The real limits take many seconds to reach. The benchmark fills the journal. */
function lowerLimits(limits: Partial<typeof EMBEDDED_LIMITS>) {
  const before = { ...EMBEDDED_LIMITS };
  Object.assign(EMBEDDED_LIMITS, limits);
  onTestFinished(() => void Object.assign(EMBEDDED_LIMITS, before));
}

async function openJournal(url?: string) {
  const { store } = await closing(connect(url ? { url } : undefined));
  return { redis: store.redis, journal: new Journal(store, systemClock, RULES) };
}

test('a page is one call for the index and one for the entries, whatever the journal holds', async () => {
  const { redis, journal } = await openJournal();
  const page = () => journal.list({ ...ALL, count: 100 });
  await journal.append(events(0, 200), true);
  const workWhenYoung = await countBuffers(page);
  await journal.append(events(200, 3000), true);

  expect(await countBuffers(page)).toBeLessThan(1.1 * workWhenYoung);
  const sent = vi.spyOn(redis, 'sendCommand');
  expect((await page()).map(({ event }) => event.occurredAt)).toEqual(
    numbers(2900, 3000).reverse(),
  );
  expect(sent).toHaveBeenCalledTimes(2);
});

test('events that together exceed the memory of Lua are stored and read whole', async () => {
  const { journal } = await openJournal();
  const large = events(0, 100, 'é'.repeat(125_000));
  await journal.append(large, false);

  const page = await journal.list({ ...ALL, count: 100 });
  expect(page.map(({ event }) => event).reverse()).toEqual(large);
  expect(page.some(({ announce }) => announce)).toBe(false);
});

describe('the limits of the embedded Redis', () => {
  test('bound the events and their ids, with no trim between', async () => {
    lowerLimits({ events: 200, eventIds: 500 });
    const { redis, journal } = await openJournal();
    await journal.append(events(0, 1000), true);

    expect(await journal.list({ ...ALL, count: 1000 })).toHaveLength(200);
    expect(await redis.keys('*:seen:*')).toHaveLength(500);
    expect(await journal.append(events(500, 1000), true)).toEqual([]);
    expect(await journal.find(['e799', 'e800'])).toEqual([null, ...events(800, 801)]);
  });

  test('do not bind redis-server', async (context) => {
    lowerLimits({ events: 200, eventIds: 200 });
    const { journal } = await openJournal((await startRedisServer(context)).url);
    await journal.append(events(0, 1000), true);
    await journal.trim();

    expect(await journal.list({ ...ALL, count: 1000 })).toHaveLength(1000);
    expect(await journal.append(events(0, 1000), true)).toEqual([]);
  });

  test('cost a subscriber no event of a burst that is larger than the journal', async () => {
    lowerLimits({ events: 1000 });
    const server = await (await startScripted()).connected();
    const live = await server.subscribe('subscription { events { node { title } } }');
    const titles = numbers(0, 3000).map((n) => `e${n}`);
    await server.services.a!.ingest.events(titles.map((title) => anEvent(title)));

    await expect.poll(() => live.items.length).toBe(3000);
    expect(live.items.map(({ node }) => node.title)).toEqual(titles);
  });

  test("share an account's fixes among its devices, also those that have gone quiet", async () => {
    lowerLimits({ fixes: 100 });
    const { store } = await closing(connect());
    const track = new KeptTrack(store, 'a', systemClock, 86_400_000);
    const start = Date.now() - 1000;
    const sourceIds = ['1', '2', '3', '4'];
    for (const sourceId of sourceIds) {
      for (const n of numbers(0, 120)) {
        await track.add(sourceId, { recordedAt: start + n } as never);
      }
    }

    for (const sourceId of sourceIds) {
      expect(await track.availableFrom({ sourceId } as never)).toBe(start + 120 - 25);
    }
  });

  test("keep no second copy of a vendor's answer", async () => {
    const server = await startScripted();
    const load = vi.fn(async () => 'answer');
    const request = { group: '1', key: 'question', ttlMs: 600_000 };
    await server.services.a!.cache.remember(request, load);

    expect(await server.services.a!.cache.remember(request, load)).toBe('answer');
    expect(load).toHaveBeenCalledTimes(1);
    expect(await server.platform.store.redis.keys('*:cache:*')).toEqual([]);
  });
});

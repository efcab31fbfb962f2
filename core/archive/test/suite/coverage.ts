import { DAY_MS, HOUR_MS, MINUTE_MS } from '@sightline/base';
import type { StoreName } from '@sightline/e2e/stores';
import { expect, test } from 'vitest';
import type { Archive } from '../../src/archive.ts';
import type { Kind } from '../../src/parts.ts';
import { NOW, type Rig } from '../rig.ts';

const HISTORY = { type: 'history', confirmEveryMs: 30 * MINUTE_MS } as const;
const SETTLING_MS = 10 * MINUTE_MS;

/** Each gap as its reason, and its ends in hours from the start of the test. */
async function gaps(archive: Archive, kind: Kind, deviceIds: string[] | null = null, days = 4) {
  const range = { from: NOW - days * DAY_MS, to: NOW + 100 * DAY_MS };
  const found = await archive.coverage.gaps({ accountIds: ['a'], deviceIds }, kind, range);
  const hours = (instant: number) => Math.round((instant - NOW) / HOUR_MS) + 0;
  return found.map(({ reason, from, to }) => `${reason} ${hours(from)} ${hours(to)}`);
}

export function coverageSuite({ open }: Rig, store: StoreName) {
  test('a backfill closes the gaps from the newest on, for each device', async (context) => {
    const { archive } = await open(context, store);
    const { coverage } = archive;
    const backlog = archive.backlog('a', 'fixes');
    expect(await gaps(archive, 'fixes')).toEqual(['NOT_RECORDED -96 -72', 'PENDING -72 0']);
    await coverage.setSources('a', {
      fixes: HISTORY,
      trips: { type: 'fixes' },
      events: { type: 'none' },
    });
    await coverage.markLive('a', ['fixes'], { from: NOW, to: NOW });
    await backlog.setDevices(['a:1', 'a:2']);
    await backlog.extend(NOW - SETTLING_MS);
    await backlog.markRead(['a:1', 'a:2'], { from: NOW - DAY_MS, to: NOW });
    await backlog.markRead(['a:1'], { from: NOW - 3 * DAY_MS, to: NOW });

    expect(await gaps(archive, 'trips')).toEqual(['NOT_RECORDED -96 -72', 'PENDING -72 -24']);
    expect(await gaps(archive, 'trips', ['a:1'], 3)).toEqual([]);
    expect(await gaps(archive, 'events')).toEqual([]);
    expect(await gaps(archive, 'fixes', ['a:1'], 100)).toEqual([
      'EXPIRED -2400 -2160',
      'NOT_RECORDED -2160 -72',
    ]);
    expect((await backlog.list()).map(({ deviceId }) => deviceId)).toEqual(['a:2']);
    expect(await coverage.confirmed('a', 'fixes', ['a:1', 'a:2'])).toEqual([
      { from: NOW - DAY_MS, to: NOW - SETTLING_MS },
    ]);

    // A new device lacks everything, and one that is gone lacks nothing.
    expect(await coverage.confirmed('a', 'fixes', ['a:1', 'a:3'])).toEqual([]);
    await backlog.setDevices(['a:1', 'a:3']);
    expect(await backlog.list()).toEqual([
      { deviceId: 'a:3', missing: [{ from: NOW - 3 * DAY_MS, to: NOW - 1 }] },
    ]);
    await backlog.reopen('a:1', { from: NOW - 5 * HOUR_MS, to: NOW - 2 * HOUR_MS });
    expect(await gaps(archive, 'fixes', ['a:1'], 3)).toEqual(['PENDING -5 -2']);
  });

  test('an outage is read again where the vendor has a history, and stays a gap where not', async (context) => {
    const { archive, clock } = await open(context, store);
    const backlog = archive.backlog('a', 'events');
    const readAll = async () => {
      await backlog.extend(clock.now() - SETTLING_MS);
      await backlog.markRead(['a:1'], { from: 0, to: clock.now() });
    };
    const beLive = async (durationMs: number) => {
      archive.recorder('a').live({ from: clock.now(), to: clock.now() + durationMs });
      clock.advance(durationMs);
      await archive.recorder('a').flush();
    };
    await archive.coverage.setSources('a', {
      fixes: { type: 'live' },
      trips: HISTORY,
      events: HISTORY,
    });
    await backlog.setDevices(['a:1']);
    await beLive(HOUR_MS);
    await readAll();
    // Longer than `backfillDays`.
    clock.advance(5 * DAY_MS);
    await beLive(MINUTE_MS);

    expect(await gaps(archive, 'events', null, 0)).toEqual(['PENDING 1 121']);
    await readAll();
    expect(await gaps(archive, 'events', null, 0)).toEqual([]);
    expect(await gaps(archive, 'fixes', null, 0)).toEqual(['NOT_RECORDED 1 121']);

    // What was live counts for a while, and then waits for the vendor's history to confirm it.
    await beLive(HOUR_MS);
    expect(await gaps(archive, 'events', null, 0)).toEqual([]);
    await beLive(150 * MINUTE_MS);
    expect(await gaps(archive, 'events', null, 0)).toEqual(['PENDING 121 123']);
  });
}

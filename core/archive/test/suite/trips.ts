import { DAY_MS, HOUR_MS, MINUTE_MS, type TripRecord } from '@sightline/base';
import type { StoreName } from '@sightline/e2e/stores';
import type { Position } from '@sightline/schema';
import { expect, test } from 'vitest';
import type { Archive } from '../../src/archive.ts';
import { Calendar } from '../../src/calendar.ts';
import type { DailyActivity } from '../../src/trips/activity.ts';
import { ALL, at, aTrip, drive, EVER, NOW, type Rig } from '../rig.ts';

async function record(archive: Archive, fixes: Position[], derives = true) {
  await archive.fixes.put('a', new Map([['a:1', fixes]]), 'live');
  await archive.tripRefresher.run({ accountId: 'a', derives, filedAt: NOW });
}

async function days(archive: Archive, zone: string, range = EVER) {
  const rows = await archive.activity.list({ ...ALL, ...range }, new Calendar(zone), null, 100);
  return rows.map((row) => [
    row.day,
    Math.round(row.distanceMeters / 100) / 10,
    row.drivingSeconds / 60,
    row.tripCount,
  ]);
}

export function tripsSuite({ open }: Rig, store: StoreName) {
  test("late fixes join two trips into one, and correct the day's totals", async (context) => {
    const { archive } = await open(context, store);
    const whole = drive(at('2026-04-09T08:00:00Z'), 120);
    await record(archive, [...whole.slice(0, 41), ...whole.slice(200)]);
    expect(await days(archive, 'UTC')).toEqual([['2026-04-09', 40, 40, 2]]);

    await record(archive, whole.slice(41, 200));
    expect(await days(archive, 'UTC')).toEqual([['2026-04-09', 120, 120, 1]]);
    expect(await archive.trips.list({ ...ALL, ...EVER }, null, 10)).toMatchObject([
      { id: `a:1:trip-${whole[0]!.recordedAt}`, derived: true, endedAt: whole.at(-1)!.recordedAt },
    ]);
    expect(await archive.tripRefresher.count('a')).toBe(0);
  });

  test('a trip under way counts so far, and ends by silence with no further fix', async (context) => {
    const { archive, clock } = await open(context, store);
    await record(archive, drive(NOW - 20 * MINUTE_MS, 20));
    const ends = async () =>
      (await archive.trips.list({ ...ALL, ...EVER }, null, 10)).map((trip) => trip.endedAt);
    expect([await ends(), await days(archive, 'UTC')]).toEqual([
      [null],
      [['2026-04-10', 20, 20, 1]],
    ]);

    for (let step = 0; step < 3; step++) {
      clock.advance(30 * MINUTE_MS);
      await record(archive, []);
    }
    expect(await ends()).toEqual([NOW]);
    clock.advance(HOUR_MS);
    expect(await archive.tripRefresher.count('a')).toBe(0);
  });

  test('a trip that the live feed tells of stays until its fixes have been filed', async (context) => {
    const { archive, clock } = await open(context, store);
    await archive.trips.put('a', [aTrip('a:1', NOW - HOUR_MS, { derived: true })], NOW + 1);
    await record(archive, []);
    expect(await archive.trips.count({ ...ALL, ...EVER })).toBe(1);
    clock.advance(HOUR_MS);
    await archive.tripRefresher.run({ accountId: 'a', derives: true, filedAt: clock.now() });
    expect(await archive.trips.count({ ...ALL, ...EVER })).toBe(0);
  });

  test("a trip is divided at each zone's midnight: by its fixes, or else by time", async (context) => {
    const { archive } = await open(context, store);
    const start = at('2026-03-29T21:30:00Z');
    await archive.trips.put(
      'a',
      [aTrip('a:1', start, { endedAt: start + HOUR_MS, distanceMeters: 40_000 })],
      null,
    );
    // Oslo's clocks went forward that morning, so its midnight is at 22:00.
    expect(await days(archive, 'Europe/Oslo')).toEqual([
      ['2026-03-29', 20, 30, 1],
      ['2026-03-30', 20, 30, 0],
    ]);

    // It drove for 40 minutes, and then stood.
    await record(archive, drive(start, 40), false);
    expect(await days(archive, 'Europe/Oslo')).toEqual([
      ['2026-03-29', 30, 30, 1],
      ['2026-03-30', 10, 30, 0],
    ]);
    expect(await days(archive, 'UTC')).toEqual([['2026-03-29', 40, 60, 1]]);
    expect(await days(archive, 'Asia/Kathmandu')).toEqual([['2026-03-30', 40, 60, 1]]);
    expect(await days(archive, 'UTC', { from: start + 15 * MINUTE_MS, to: NOW })).toEqual([
      ['2026-03-29', 25, 45, 0],
    ]);
    expect(await days(archive, 'Europe/Oslo', { from: 0, to: start + 30 * MINUTE_MS })).toEqual([
      ['2026-03-29', 30, 30, 1],
    ]);
  });

  test("a vendor's trip whose end is never told does not take in later drives", async (context) => {
    const { archive } = await open(context, store);
    const start = at('2026-04-08T08:00:00Z');
    await archive.trips.put('a', [aTrip('a:1', start, { endedAt: null })], NOW);
    await record(archive, [...drive(start, 10), ...drive(start + DAY_MS, 10)], false);
    expect(await days(archive, 'UTC')).toEqual([['2026-04-08', 6, 10, 1]]);
  });

  test('pages of trips and of activity hold every row once, long and open trips too', async (context) => {
    const { archive } = await open(context, store);
    const first = at('2026-04-01T06:00:00Z');
    const short = Array.from({ length: 2000 }, (_, n) =>
      aTrip(`a:${n % 250}`, first + Math.floor(n / 250) * DAY_MS),
    );
    const long = aTrip('b:long', first - 9 * DAY_MS, { endedAt: first + 2 * DAY_MS });
    const underWay = aTrip('b:open', first - 20 * DAY_MS, { endedAt: null });
    await archive.trips.put('a', short, null);
    await archive.trips.put(
      'b',
      [underWay, long, { ...long, endedAt: null }, aTrip('b:old', first - DAY_MS)],
      null,
    );

    const selection = { ...ALL, from: first + MINUTE_MS, to: NOW };
    const trips: TripRecord[] = [];
    for (let size = 667; size === 667;) {
      const page = await archive.trips.list(selection, trips.at(-1) ?? null, 667);
      size = page.length;
      trips.push(...page);
    }
    expect(new Set(trips.map(({ id }) => id)).size).toBe(2002);
    expect(trips.map(({ startedAt }) => startedAt)).toEqual(
      trips.map(({ startedAt }) => startedAt).sort((a, b) => b - a),
    );
    expect(trips.slice(2000)).toEqual([long, underWay]);
    expect(await archive.trips.count(selection)).toBe(2002);
    expect(
      await archive.trips.count({ ...selection, accountIds: ['a'], deviceIds: ['a:7', 'b:long'] }),
    ).toBe(8);

    const rows: DailyActivity[] = [];
    const calendar = new Calendar('America/New_York');
    for (let size = 333; size === 333;) {
      const page = await archive.activity.list(selection, calendar, rows.at(-1) ?? null, 333);
      size = page.length;
      rows.push(...page);
    }
    const names = rows.map(({ day, deviceId }) => `${day} ${deviceId}`);
    expect(names).toEqual([...new Set(names)].sort());
    expect(names).toHaveLength(2003);
  });
}

import { DAY_MS } from '@sightline/base';
import type { StoreName } from '@sightline/e2e/stores';
import { expect, test } from 'vitest';
import { sql } from '../../src/database/sql.ts';
import { ALL, anEvent, aTrip, drive, EVER, NOW, type Rig } from '../rig.ts';

export function databaseSuite({ open, newTarget }: Rig, store: StoreName) {
  test('replicas that start together on an empty database agree on one archive', async (context) => {
    const target = await newTarget(context, store);
    const ids = new Set<string>();
    const checkId = async (id: string) => void ids.add(id);
    const start = () => open(context, store, { target, checkId });
    const opened = await Promise.all([start(), start(), start()]);

    expect(ids.size).toBe(1);
    expect(opened.flatMap(({ logs }) => logs)).toEqual([]);
    await opened[0]!.archive.events.put([anEvent('a:1', 'x')]);
    expect(await opened[1]!.archive.eventCounts.total({ ...ALL, ...EVER })).toBe(1);
  });

  test('a database of a newer format is refused', async (context) => {
    const { archive, target } = await open(context, store);
    await archive.database.transaction('test', (transaction) =>
      transaction.run(sql`UPDATE properties SET value = '99' WHERE name = 'format'`),
    );
    await expect(open(context, store, { target })).rejects.toThrow(/format 99.*Upgrade Sightline/);
  });

  test('a failed transaction leaves nothing, and the archive comes back by itself', async (context) => {
    const { archive, logs } = await open(context, store);
    const failing = archive.database.transaction('test', async (transaction) => {
      await transaction.insert('properties', [{ name: 'half', value: 'done' }]);
      await transaction.insert('properties', [{ name: 'half', value: 'twice' }]);
    });
    await expect(failing).rejects.toMatchObject({ code: 'STORE_UNAVAILABLE' });
    await expect(archive.events.find(['a:1:x'])).rejects.toMatchObject({
      code: 'STORE_UNAVAILABLE',
    });
    await expect.poll(() => archive.database.problem).toBeNull();
    expect(await archive.database.all(sql`SELECT 1 FROM properties WHERE name = 'half'`)).toEqual(
      [],
    );
    expect(logs.map((line) => JSON.parse(line).level)).toEqual(['error', 'info']);
  });

  test('retention deletes each kind at its own age, a little at a time', async (context) => {
    const { archive, clock } = await open(context, store);
    const events = Array.from({ length: 1200 }, (_, n) =>
      anEvent('a:1', `${n}`, { occurredAt: NOW - n }),
    );
    await archive.events.put([
      ...events,
      anEvent('a:1', 'young', { occurredAt: NOW + 5 * DAY_MS }),
    ]);
    await archive.trips.put('a', [aTrip('a:1', NOW - 3_600_000)], null);
    await archive.fixes.put('a', new Map([['a:1', drive(NOW - 3_600_000, 30)]]), 'live');
    const left = async () => [
      (await archive.fixes.read(['a:1'], EVER)).get('a:1')!.length,
      await archive.trips.count({ ...ALL, ...EVER }),
      await archive.eventCounts.total({ ...ALL, ...EVER }),
    ];

    clock.advance(89 * DAY_MS);
    expect([await archive.expire(), await left()]).toEqual([false, [61, 1, 1201]]);
    clock.advance(2 * DAY_MS);
    expect([await archive.expire(), await left()]).toEqual([false, [0, 1, 1201]]);
    clock.advance(310 * DAY_MS);
    expect([await archive.expire(), await left()]).toEqual([true, [0, 0, 701]]);
    while (await archive.expire());
    expect(await left()).toEqual([0, 0, 1]);
    const rows = (table: ReturnType<typeof sql>) =>
      archive.database.all(sql`SELECT 1 FROM ${table}`);
    expect(
      [await rows(sql`fix_places`), await rows(sql`event_tallies`)].map(({ length }) => length),
    ).toEqual([0, 1]);
  });
}

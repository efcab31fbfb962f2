import { Records, storeUnavailable } from '@sightline/store';
import { expect, onTestFinished, test, vi } from 'vitest';
import { drive, inputOf, park } from '../../core/geofences/test/scenarios.ts';
import { temporaryFolder } from '../harness/cleanup.ts';
import type { Json } from '../harness/client.ts';
import { startRedisServer } from '../harness/redis-server.ts';
import { anEvent } from '../harness/scripted.ts';
import type { sharedPostgres } from '../harness/stores.ts';
import {
  eventsSoFar,
  file,
  SAVE,
  save,
  send,
  start,
  START,
  visitsOf,
  WHOLE_DAY,
  type Origin,
  type Server,
} from './rig.ts';

const ORIGIN: Origin = [11, 48];

/** From one step on, nothing more of this owner's work on geofences reaches Redis, as after a kill. */
function killAt({ platform: { store, journal } }: Server, step: string) {
  const kill = { hasHappened: false };
  function die(): never {
    kill.hasHappened = true;
    throw storeUnavailable();
  }
  const [script, append] = [store.script.bind(store), journal.append.bind(journal)];
  vi.spyOn(store, 'script').mockImplementation(async (lua, keys, args) => {
    const isCheckpoint = keys.some((key) => key.endsWith('records:geofences'));
    if (isCheckpoint && (kill.hasHappened || step === 'before the checkpoint')) die();
    return script(lua, keys, args);
  });
  vi.spyOn(journal, 'append').mockImplementation(async (events, announce) => {
    if (!kill.hasHappened && step === 'after the journal') await append(events, announce);
    return die();
  });
  return kill;
}

export function faultsSuite(postgres: ReturnType<typeof sharedPostgres>) {
  test('each event comes once, wherever the owner is killed', async (context) => {
    const archive = { database: await (await postgres(context)).createDatabase(), backfillDays: 0 };
    const keys = { archive, redis: (await startRedisServer(context)).url };
    const steps = ['before the checkpoint', 'before the journal', 'after the journal'];
    let owner = await (await start(['van', 'waits'], keys)).connected();
    const id = await save(owner, inputOf(400, ORIGIN));
    await save(owner, { ...inputOf(400, [12, 48]), minDwellSeconds: 600 });
    await send(owner, 'van', ORIGIN, park(0, 20, -900));
    await send(owner, 'waits', [12, 48], drive(0, -900, -100));

    const expected: string[] = [];
    for (const [round, step] of steps.entries()) {
      const seconds = 1000 * (round + 1);
      expect((await eventsSoFar(owner)).van ?? []).toEqual(expected);
      const next = await start(['van', 'waits'], keys);
      const kill = killAt(owner, step);
      await send(next, 'van', ORIGIN, drive(seconds, -900, -100));
      await expect.poll(() => kill.hasHappened).toBe(true);
      // These come by webhook while no owner works.
      await send(next, 'van', ORIGIN, [
        ...drive(seconds + 50, 100, 900),
        ...drive(seconds + 100, 700, -900),
      ]);
      await owner.close();
      owner = next;
      expected.push(
        ...[30, 70, 120, 160].map((at, place) => `${place % 2 ? 'exit' : 'enter'} ${seconds + at}`),
      );
    }
    await send(owner, 'waits', [12, 48], park(4000, 4020, -100));
    expect(await eventsSoFar(owner)).toEqual({ van: expected, waits: ['enter 30'] });
    await file(owner);
    expect(await visitsOf(owner, id)).toHaveLength(expected.length / 2);
  });

  test('events go on while the archive is away, and a change fails with its cause', async () => {
    const server = await (await start(['van'])).connected();
    await save(server, inputOf(400, ORIGIN));
    await eventsSoFar(server);
    const { database } = server.platform.archive!;
    const away = (['all', 'transaction', 'durableTransaction'] as const).map((method) =>
      vi.spyOn(database, method).mockRejectedValue(storeUnavailable()),
    );
    await send(server, 'van', ORIGIN, drive(0, -900, 900));
    expect(await eventsSoFar(server)).toEqual({ van: ['enter 30', 'exit 70'] });
    const input = { name: 'Yard', ...inputOf(50, ORIGIN) };
    expect(await server.error(SAVE, { input })).toMatchObject({ code: 'STORE_UNAVAILABLE' });
    for (const spy of away) spy.mockRestore();
  });

  test("`Device.events` has them in order among the vendor's, or says that they are missing", async () => {
    const alarm = (seconds: number) =>
      anEvent(`alarm ${seconds}`, { sourceId: 'van', occurredAt: START + seconds * 1000 });
    const connect = () => ({
      events: {
        async *perDevice() {
          for (const seconds of [100, 70, 50, 10]) {
            yield { rows: [alarm(seconds)], reached: START + seconds * 1000 };
          }
        },
      },
    });
    const server = await (await start(['van'], { connect })).connected();
    await save(server, inputOf(400, ORIGIN));
    await send(server, 'van', ORIGIN, drive(0, -900, 900));
    await eventsSoFar(server);
    async function read(first: number, after?: string) {
      const { device } = await server.query(
        `query ($from: DateTime!, $to: DateTime!, $first: Int, $after: String) { device(id: "a:van") {
          events(from: $from, to: $to, first: $first, after: $after) {
            nodes { title } problem pageInfo { hasNextPage endCursor } } } }`,
        { ...WHOLE_DAY, first, after },
      );
      return device.events;
    }
    const titles: string[] = [];
    let page: Json;
    do {
      page = await read(1, page?.pageInfo.endCursor);
      titles.push(...page.nodes.map(({ title }: Json) => title));
    } while (page.pageInfo.hasNextPage);
    expect(titles.join()).toBe('alarm 100,alarm 70,Left Depot,alarm 50,Entered Depot,alarm 10');

    vi.spyOn(server.platform.archive!.events, 'list').mockRejectedValue(storeUnavailable());
    expect(await read(10)).toMatchObject({
      nodes: { length: 4 },
      problem: expect.stringContaining('Geofence events'),
    });
  });

  test('a restart without redis keeps the geofences, repeats no entry and misses no exit', async () => {
    const folder = temporaryFolder();
    const first = await (await start(['parked', 'waits'], { folder })).connected();
    await save(first, inputOf(400, ORIGIN));
    await save(first, { ...inputOf(400, [12, 48]), minDwellSeconds: 600 });
    await send(first, 'parked', ORIGIN, [...drive(0, -995, -395), ...park(40, 600, -395, 8)]);
    await send(first, 'waits', [12, 48], drive(0, -900, -100));
    expect(await eventsSoFar(first)).toEqual({ parked: ['enter 30'] });
    await file(first);
    await first.close();

    // The new owner gets to read the archive only when that has the later fixes too.
    const gate = Promise.withResolvers<void>();
    const read = vi.spyOn(Records.prototype, 'all').mockImplementation(async () => {
      await gate.promise;
      return new Map();
    });
    onTestFinished(() => read.mockRestore());
    const second = await (await start(['parked', 'waits'], { folder })).connected();
    await expect.poll(() => read).toHaveBeenCalled();
    await send(second, 'parked', ORIGIN, [
      ...park(600, 900, -395, 8),
      [900, -395, 0, 9],
      ...drive(910, -500, -900),
    ]);
    await send(second, 'waits', [12, 48], park(900, 920, -100));
    gate.resolve();
    expect(await eventsSoFar(second)).toEqual({ parked: ['exit 910'], waits: ['enter 30'] });
    const { events } = await second.query(
      '{ events(filter: { devices: { ids: ["a:parked"] } }) { nodes { type } } }',
    );
    expect(events.nodes.map(({ type }: Json) => type)).toEqual(['GEOFENCE_EXIT', 'GEOFENCE_ENTER']);
  });
}

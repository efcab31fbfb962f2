import { expect, test, vi } from 'vitest';
import {
  drive,
  eventsOf,
  inputOf,
  park,
  SCENARIOS,
  square,
  type Step,
} from '../../core/geofences/test/scenarios.ts';
import type { Json } from '../harness/client.ts';
import {
  DELETE,
  eventsSoFar,
  file,
  GEOFENCES,
  SAVE,
  save,
  send,
  setGroups,
  START,
  VISITS,
  visitsOf,
  WHOLE_DAY,
  type Origin,
  type Server,
} from './rig.ts';

export const DEVICES = [
  ...SCENARIOS.keys(),
  'new',
  'late',
  'member',
  'edited',
  'p1',
  'p2',
  'long',
].map(String);

/** The owner of the account, and the replica that takes fixes and changes in. */
export interface SetUp {
  owner: Server;
  other: Server;
}

const at = (seconds: number) => new Date(START + seconds * 1000);

/** The tests share servers, so each has devices and a place of its own. */
export function everydaySuite(setUp: SetUp) {
  test('each track gives its events, and the same visits', async () => {
    const { owner, other } = setUp;
    const live =
      await owner.subscribe(`subscription { events(filter: { devices: { ids: ["a:0"] } }) {
    node { type sourceType title details occurredAt position { speedKph } } } }`);
    const ids: string[] = [];
    for (const [
      index,
      { name, shape, origin = [index + 1, 48] as Origin, minDwellSeconds, steps },
    ] of SCENARIOS.entries()) {
      ids.push(await save(other, { name, minDwellSeconds, ...inputOf(shape, origin) }));
      await send(other, String(index), origin, steps);
    }
    const events = await eventsSoFar(other);
    expect(SCENARIOS.map(({ name }, index) => [name, events[index] ?? []])).toEqual(
      SCENARIOS.map(({ name, visits }) => [name, eventsOf(visits)]),
    );
    await expect.poll(() => live.items).toHaveLength(2);
    expect(live.items[0].node).toEqual({
      type: 'GEOFENCE_ENTER',
      sourceType: 'sightline.geofence',
      title: 'Entered a drive through a circle',
      details: { geofenceId: ids[0], geofenceName: 'a drive through a circle' },
      occurredAt: expect.stringContaining('01:59:45'),
      position: { speedKph: 72 },
    });

    await other.platform.archive!.recorder('a').flush();
    for (const isFiled of [false, true]) {
      if (isFiled) await file(other);
      for (const [index, { name, visits }] of SCENARIOS.entries()) {
        expect(await visitsOf(owner, ids[index]!), name).toEqual(visits.toReversed());
      }
    }
  });

  test('a new geofence round a parked vehicle has an open visit, and no event', async () => {
    const { owner, other } = setUp;
    const origin: Origin = [100, 10];
    await send(other, 'new', origin, [...drive(0, -900, -100), ...park(50, 100, 0)]);
    await eventsSoFar(other);
    const id = await save(other, inputOf(400, origin));
    await file(other);
    // The vehicle has sent nothing for hours before this range.
    expect(await visitsOf(owner, id, { from: at(30_000) })).toEqual([[30, null]]);
    await send(other, 'new', origin, park(100, 200, 0, 8));
    expect((await eventsSoFar(other)).new).toBeUndefined();

    await send(other, 'new', origin, drive(20_000, 100, 900));
    await file(other);
    expect((await eventsSoFar(other)).new).toEqual(['exit 20020']);
    expect(await visitsOf(owner, id, { from: at(9000), to: at(9001) })).toEqual([[30, 20_020]]);
    expect(await visitsOf(owner, id, { from: at(20_021) })).toEqual([]);
  });

  test('fixes that come an hour late correct the visits, and cause no event', async () => {
    const { owner, other } = setUp;
    const origin: Origin = [101, 10];
    const id = await save(other, inputOf(400, origin));
    await send(other, 'late', origin, [...park(0, 60, 0), ...park(4000, 4060, 0)]);
    await file(other);
    expect(await visitsOf(owner, id)).toEqual([[0, null]]);

    await send(other, 'late', origin, [...drive(100, 100, 900), ...drive(300, 900, 100)]);
    await other.platform.archive!.recorder('a').flush();
    expect(await visitsOf(owner, id)).toEqual([
      [330, null],
      [0, 120],
    ]);
    expect((await eventsSoFar(other)).late).toEqual(['enter 0']);
  });

  test('a geofence follows who is in its groups', async () => {
    const { owner, other } = setUp;
    const origin: Origin = [102, 10];
    const id = await save(other, { ...inputOf(400, origin), groups: ['north'] });
    async function go(steps: Step[]) {
      await send(other, 'member', origin, steps);
      await file(other);
      return [(await eventsSoFar(other)).member, await visitsOf(owner, id)];
    }
    expect(await go([...drive(0, -900, -100), ...park(50, 100, 0)])).toEqual([undefined, []]);
    await setGroups(other, 'member', ['north']);
    expect(await go([...drive(100, 100, 900), ...drive(200, 900, 100)])).toEqual([
      ['exit 120', 'enter 230'],
      [
        [230, null],
        [30, 120],
      ],
    ]);
    await setGroups(other, 'member', []);
    expect(await go(drive(300, 100, 900))).toEqual([['exit 120', 'enter 230'], []]);
  });

  test('a change or deletion holds on every replica at once', async () => {
    const { owner, other } = setUp;
    const origin: Origin = [103, 10];
    const id = await save(other, inputOf(400, origin));
    await send(other, 'edited', origin, drive(0, -900, -100));
    await eventsSoFar(other);
    const name = `'; DROP TABLE user_rows; <b>é</b>`;
    const { geometry } = inputOf([[square(600)]], origin);
    await save(other, { id, name, geometry });
    expect((await owner.query(GEOFENCES)).geofences).toContainEqual({
      id,
      name,
      geometry: geometry!.geometry,
      radiusMeters: null,
      groups: null,
      minDwellSeconds: 0,
    });
    await send(other, 'edited', origin, [...drive(50, 100, 900), ...drive(100, 700, 100)]);
    expect((await eventsSoFar(other)).edited).toEqual(['enter 30', 'exit 80', 'enter 110']);

    expect(await other.query(DELETE, { id })).toEqual({ deleteGeofence: id });
    await send(other, 'edited', origin, drive(140, -100, -1100));
    expect((await eventsSoFar(other)).edited).toHaveLength(3);
    const input = { id, name, geometry };
    for (const [query, variables] of [
      [DELETE, { id }],
      [SAVE, { input }],
      [VISITS, { id, ...WHOLE_DAY }],
    ] as const) {
      expect(await owner.error(query, variables)).toMatchObject({ code: 'NOT_FOUND' });
    }
  });

  test('visits come in pages, newest first', async () => {
    const { owner, other } = setUp;
    const origin: Origin = [104, 10];
    const id = await save(other, inputOf(400, origin));
    const starts = Array.from({ length: 12 }, (_, pass) => 2900 * pass);
    const steps = starts.flatMap((seconds) => drive(seconds, -900, 900));
    await Promise.all(['p1', 'p2'].map((sourceId) => send(other, sourceId, origin, steps)));
    await send(other, 'long', origin, park(0, 20, 0));
    await file(other);

    const found: string[] = [];
    let page: Json;
    do {
      const variables = {
        id,
        ...WHOLE_DAY,
        from: at(50),
        first: 2,
        after: page?.pageInfo.endCursor,
      };
      page = (await owner.query(VISITS, variables)).visits;
      found.push(
        ...page.nodes.map(
          (visit: Json) => `${visit.device.id} ${Date.parse(visit.enteredAt) - START}`,
        ),
      );
    } while (page.pageInfo.hasNextPage);
    expect(found).toEqual([
      ...starts
        .toReversed()
        .flatMap((seconds) => ['p1', 'p2'].map((name) => `a:${name} ${(seconds + 30) * 1000}`)),
      'a:long 0',
    ]);
    expect(await visitsOf(owner, id, { filter: { ids: ['a:long'] } })).toEqual([[0, null]]);
  });

  test.for([
    [20_000, 3, 'at most 20000 geofences'],
    [200, 5000, 'at most 1000000 corners, and this makes 1000004'],
  ] as const)('%i geofences of %i corners leave no room', async ([count, corners, cause]) => {
    const { geofences } = setUp.owner.platform;
    const row: Json = { geometry: { type: 'Polygon', coordinates: [{ length: corners + 1 }] } };
    const full = new Map(Array.from({ length: count }, (_, id) => [String(id), row]));
    const change = geofences.change.bind(geofences);
    vi.spyOn(geofences, 'change').mockImplementationOnce((decide) =>
      change((_, transaction) => decide(full, transaction)),
    );
    const input = { name: 'One more', ...inputOf([[square(9)]], [1, 1]) };
    expect((await setUp.owner.error(SAVE, { input })).message).toContain(cause);
  });

  test('bad input is refused with its cause, and nothing is stored', async () => {
    const { owner } = setUp;
    const ring = (...corners: number[][]) => ({
      geometry: { type: 'Polygon', coordinates: [[...corners, corners[0]]] },
    });
    const many = Array.from({ length: 5001 }, (_, step) => [
      Math.cos(step / 796),
      Math.sin(step / 796),
    ]);
    const circle = { latitude: 1, longitude: 1, radiusMeters: 10 };
    const before = await owner.query(GEOFENCES);
    for (const [input, cause] of [
      [ring([0, 0], [1, 1], [1, 0], [0, 1]), 'crosses itself'],
      [ring([0, 0], [1, 95], [1, 0]), 'must be from -90 to 90, and is 95'],
      [ring(...many), 'at most 5000 corners'],
      [{ circle: { ...circle, latitude: 95 } }, '`latitude` must be from -90 to 90'],
      [{ circle: { ...circle, radiusMeters: 0 } }, '`radiusMeters` must be more than 0'],
      [{}, 'exactly one'],
      [{ circle, ...ring([0, 0], [1, 1], [1, 0]) }, 'exactly one'],
      [{ circle, name: ' ' }, '`name` must not be empty'],
      [{ circle, name: 'x'.repeat(201) }, 'at most 200 characters'],
      [{ circle, name: 'a\u0000b' }, 'one line'],
      [{ circle, groups: [] }, 'For all devices, leave it out'],
      [{ circle, minDwellSeconds: -1 }, '`minDwellSeconds` must be from 0'],
    ] as const) {
      expect(await owner.error(SAVE, { input: { name: 'Bad', ...input } })).toMatchObject({
        code: 'BAD_USER_INPUT',
        message: expect.stringContaining(cause),
      });
    }
    expect(await owner.query(GEOFENCES)).toEqual(before);
  });
}

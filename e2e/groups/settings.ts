import { afterEach, expect, test } from 'vitest';
import { between, HOUR_MS, over, RANGE } from '../archive/rig.ts';
import { anEvent } from '../harness/scripted.ts';
import { aCamera, idsOf, move, update, UPDATE, type Deployment } from './rig.ts';

const CAMERA = 'a:camera';
const CLEARED = { name: null, groups: null, location: null };
const READ = `{ device(id: "${CAMERA}") { id name sourceName groups location { latitude longitude } } }`;
const GROUPS = '{ groups { name deviceCount } }';

export function settingsSuite(it: Deployment) {
  afterEach(async () => {
    await update(it.admin, ...(await idsOf(it.admin)).map((id) => ({ id, ...CLEARED })));
  });

  test('a field that is left out stays, null clears it, and every replica knows at once', async () => {
    const location = { latitude: -33.5, longitude: 151.25 };
    const name = `Robert'); DROP TABLE user_rows; <b>门</b> 🚚`;
    let expected = {
      id: CAMERA,
      name: 'Device camera',
      sourceName: 'Device camera',
      groups: [],
      location: null,
    };
    for (const [change, effect = change] of [
      [{ name }],
      [
        { groups: ['yard', ' Cafe\u0301', 'Café', '__proto__'] },
        { groups: ['Café', '__proto__', 'yard'] },
      ],
      [{ location }],
      [{}],
      [{ name: null }, { name: 'Device camera' }],
      [{ groups: null }, { groups: [] }],
      [{ location: null }],
    ]) {
      expected = { ...expected, ...effect };
      expect(await update(it.admin, { id: CAMERA, ...change })).toEqual([expected]);
      expect((await it.owner.query(READ)).device).toEqual(expected);
    }
  });

  test('changes of one device that race on two replicas all hold', async () => {
    const location = { latitude: 0, longitude: 0 };
    await Promise.all([
      update(it.admin, { id: CAMERA, name: 'Gate' }),
      update(it.owner, { id: CAMERA, groups: ['yard'] }),
      update(it.admin, { id: CAMERA, location }),
    ]);
    expect((await it.owner.query(READ)).device).toMatchObject({
      name: 'Gate',
      groups: ['yard'],
      location,
    });
  });

  test('search, groups and within find what was set', async () => {
    expect(await idsOf(it.owner, { search: 'strasse' })).toEqual([]);
    await update(
      it.admin,
      {
        id: CAMERA,
        name: 'Große Straße',
        groups: ['Café', 'yard'],
        location: { latitude: -17, longitude: 179 },
      },
      { id: 'b:hidden', groups: ['yard'] },
      { id: 'a:mine', groups: ['vans'] },
    );
    for (const [filter, ids] of [
      [{ search: 'strasse' }, [CAMERA]],
      [{ search: 'device cam' }, [CAMERA]],
      [{ groups: ['yard'] }, [CAMERA, 'b:hidden']],
      [{ groups: ['Cafe\u0301', 'vans', 'none'] }, [CAMERA, 'a:mine']],
      [{ groups: ['yard'], accountIds: ['b'] }, ['b:hidden']],
      [{ groups: ['yard'], ids: [CAMERA, 'a:mine'] }, [CAMERA]],
      [{ groups: ['YARD'] }, []],
      [{ groups: [] }, []],
      [{ within: { south: -20, west: 170, north: -10, east: -170 } }, [CAMERA]],
    ] as const) {
      expect(await idsOf(it.owner, filter), JSON.stringify(filter)).toEqual(ids);
    }
    expect((await it.owner.query(GROUPS)).groups).toEqual([
      { name: 'Café', deviceCount: 1 },
      { name: 'vans', deviceCount: 1 },
      { name: 'yard', deviceCount: 2 },
    ]);
  });

  test('a place makes a sighting, and wins over the positions of its device', async () => {
    const location = { latitude: 60, longitude: 10 };
    await move(it, 'a:mover', 1);
    await update(it.admin, { id: CAMERA, location }, { id: 'a:mover', location });
    const { sightings } = await it.owner.query(
      over(`sightings(${RANGE}, area: { latitude: 60.001, longitude: 10, radiusMeters: 200 }) {
        nodes { device { id location { latitude } position { latitude } } distanceMeters } }`),
      between(Date.now() - HOUR_MS, Date.now()),
    );
    const seen = (id: string, position: object | null) => ({
      device: { id, location: { latitude: 60 }, position },
      distanceMeters: 111.2,
    });
    expect(sightings.nodes).toEqual([seen(CAMERA, null), seen('a:mover', { latitude: 1 })]);
    expect((await update(it.admin, { id: 'a:mover', location: null }))[0].location).toEqual({
      latitude: 1,
      longitude: 5,
    });
  });

  test("what was set outlasts an absence from the vendor's list, and the vendor's own renaming", async () => {
    const ingest = it.ingestOf(CAMERA);
    const [before] = await update(it.admin, {
      id: CAMERA,
      name: 'Gate',
      groups: ['yard'],
      location: { latitude: 1, longitude: 2 },
    });
    await ingest.events([anEvent('seen', { sourceId: 'camera' })]);
    await ingest.removeDevices(['camera']);

    expect(await it.owner.query(GROUPS)).toEqual({ groups: [{ name: 'yard', deviceCount: 0 }] });
    const feed = '{ events(filter: { devices: { groups: ["yard"] } }) { nodes { title } } }';
    expect((await it.owner.query(feed)).events.nodes).toEqual([{ title: 'seen' }]);

    await ingest.putDevices([{ ...aCamera('camera'), name: 'Cam 7' }]);
    expect((await it.owner.query(READ)).device).toEqual({ ...before, sourceName: 'Cam 7' });
    await ingest.putDevices([aCamera('camera')]);
  });

  test('the next update of an open subscription has the new name', async () => {
    const feed = await it.owner.subscribe(
      'subscription { positions(filter: { ids: ["a:mine"] }) { device { name } position { latitude } } }',
    );
    for (const latitude of [11, 12, 13]) {
      await update(it.admin, { id: 'a:mine', name: `Van ${latitude}` });
      await move(it, 'a:mine', latitude);
      await expect
        .poll(() => feed.items.at(-1))
        .toEqual({ device: { name: `Van ${latitude}` }, position: { latitude } });
    }
    feed.stop();
  });

  test('bad input names its cause, and changes nothing', async () => {
    const many = (count: number) => Array.from({ length: count }, (_, index) => String(index));
    for (const [bad, message, code = 'BAD_USER_INPUT'] of [
      [[{ id: 'a:nothing', name: 'x' }], /no device "a:nothing"/, 'NOT_FOUND'],
      [[{ id: CAMERA }], /names "a:camera" twice/],
      [[{ id: 'a:mine', name: ' ' }], /`name` of device "a:mine" must not be empty/],
      [[{ id: 'a:mine', name: 'x'.repeat(201) }], /at most 200 characters/],
      [[{ id: 'a:mine', name: 'a\u0000b' }], /one line/],
      [[{ id: 'a:mine', name: '\ud83d' }], /valid Unicode/],
      [[{ id: 'a:mine', groups: [''] }], /must not be empty/],
      [[{ id: 'a:mine', groups: ['*'] }], /stands for all devices/],
      [[{ id: 'a:mine', groups: ['x'.repeat(101)] }], /at most 100 characters/],
      [[{ id: 'a:mine', groups: many(101) }], /`groups` of device "a:mine" must be at most 100/],
      [[{ id: 'a:mine', location: { latitude: 95, longitude: 0 } }], /`latitude`/],
      [[{ id: 'a:mine', location: { latitude: 0, longitude: -181 } }], /`longitude`/],
      [many(1000).map((id) => ({ id })), /at most 1000 devices/],
    ] as const) {
      const error = await it.admin.error(UPDATE, { input: [{ id: CAMERA, name: 'New' }, ...bad] });
      expect(error).toMatchObject({ code, message: expect.stringMatching(message) });
    }
    expect((await it.owner.query(READ)).device.name).toBe('Device camera');
  });
}

import { closing } from '@sightline/e2e/cleanup';
import type { Json, Subscription } from '@sightline/e2e/client';
import { startRedisServer } from '@sightline/e2e/redis-server';
import { EVENT_TYPES, startVisionMax } from '@sightline/simulators/visionmax';
import { afterAll, beforeAll, describe, expect, test, vi } from 'vitest';
import {
  deviceFields,
  eventMessage,
  feed,
  HOUR,
  iso,
  jobsAtRest,
  MINUTE,
  post,
  range,
  SECOND,
  serve,
  startRig,
  START,
  stateOf,
  until,
  type Rig,
} from './rig.ts';

const TAKEN = { status: 200, body: { status: 'success' } };
const STATUS_CHANGES =
  'subscription { statusChanges { device { sourceId } status { state since } } }';

const statesIn = ({ items }: Subscription) => items.map(({ status }) => status.state);

describe('notifications', () => {
  let shared: Rig;
  beforeAll(async () => void (shared = await startRig()));
  afterAll(() => shared.close());

  const signed = (more: object) =>
    shared.vendor.sign('EVENT_TRIGGERED', eventMessage(shared.cid, more));
  async function stored(ticket: string, fields = '') {
    const events = await feed(shared.api, `id ${fields}`);
    return events.filter(({ id }: Json) => id.endsWith(`:${ticket}`));
  }

  test('an event is stored by the time it is acknowledged, and its id decides its type', async () => {
    const more = {
      ticket: 'a',
      event_name: 'Smoking',
      severity_level: 'Severe',
      nfc: { id: 'e5' },
    };
    expect(await post(shared.api, await signed(more))).toEqual(TAKEN);
    const fields =
      'type sourceType severity occurredAt details position { speedKph altitudeMeters }';
    expect(await stored('a', fields)).toMatchObject([
      {
        type: 'HARSH_BRAKING',
        sourceType: '7',
        severity: 'SEVERE',
        occurredAt: iso(START),
        details: { nfcId: 'e5' },
        position: { speedKph: 36, altitudeMeters: 12 },
      },
    ]);
  });

  test("an event's raw record holds no URL's signature", async () => {
    const detail = `${shared.vendor.account.baseUrl}/V2/event/detailV2`;
    await post(shared.api, await signed({ ticket: 'raw', detail: `${detail}?Signature=abc` }));
    expect(await stored('raw', 'raw')).toMatchObject([{ raw: { detail } }]);
  });

  test.for([
    ['N', 0],
    ['SW', 225],
    ['nne', 22.5],
    ['181', 181],
    ['?', null],
  ] as const)('direction %s is heading %s', async ([direction, headingDegrees]) => {
    const ticket = `heading-${direction}`;
    await post(shared.api, await signed({ ticket, gps: { lat: '1', lng: '2', direction } }));
    expect(await stored(ticket, 'position { headingDegrees }')).toMatchObject([
      { position: { headingDegrees } },
    ]);
  });

  test('knows all 50 types, and keeps an unknown one as OTHER', async () => {
    const codes = [...Object.keys(EVENT_TYPES), '999'];
    for (const code of codes) {
      const more = { ticket: `type-${code}`, event_type: Number(code), event_name: 'Unheard of' };
      await post(shared.api, await signed(more));
    }
    const events = await feed(shared.api, 'id type sourceType title');
    const ours = events.filter(({ id }: Json) => id.includes(':type-'));
    expect(ours).toHaveLength(51);
    expect(ours.filter(({ title }: Json) => title === 'Unheard of')).toMatchObject([
      { type: 'OTHER', sourceType: '999' },
    ]);
  });

  test('a bad or missing signature is 401, and changes nothing', async () => {
    const good = await signed({ ticket: 'spoilt' });
    const spoilt = [
      { signature: undefined },
      { signature: 'not base64!' },
      { signature: (await signed({})).signature },
      { kid: undefined },
      { kid: '..' },
      { message: JSON.stringify(JSON.parse(good.message)) },
    ];
    for (const change of spoilt) {
      expect((await post(shared.api, { ...good, ...change })).status).toBe(401);
    }
    expect((await post(shared.api, '{"type":')).status).toBe(400);
    expect(await stored('spoilt')).toEqual([]);
  });

  test('answers 200 to a subscription check, and to what no repeat could mend', async () => {
    const { api, vendor } = shared;
    expect(await post(api, { type: 'Subscription' })).toEqual(TAKEN);
    expect(await post(api, await vendor.sign('GPS_UPDATE', 'not JSON'))).toEqual(TAKEN);
    expect(await post(api, { ...(await signed({})), hookName: 'constructor' })).toEqual(TAKEN);
  });

  test("a well-signed message about another's device is not published", async () => {
    const foreign = await signed({ ticket: 'foreign', device_cid: 'not-ours' });
    expect(await post(shared.api, foreign)).toEqual(TAKEN);
    // It is held until the next device list has shown that it is not ours.
    await until(() => shared.api.logs.some((line) => line.includes('unlisted device')));
    expect(await stored('foreign')).toEqual([]);
  });

  test('follows a change of the signing key', async () => {
    shared.vendor.rotateSigningKey();
    expect(await post(shared.api, await signed({ ticket: 'rotated' }))).toEqual(TAKEN);
  });

  test('a thousand unknown keys cost ten look-ups, and known keys go on working', async () => {
    const { api, vendor } = shared;
    const good = await signed({ ticket: 'amid' });
    await post(api, good);
    vendor.requests.clear();
    for (let round = 0; round < 20; round++) {
      const kids = Array.from({ length: 50 }, (_, index) => `../${round}?${index}`);
      const answers = await Promise.all(kids.map((kid) => post(api, { ...good, kid })));
      expect(new Set(answers.map(({ status }) => status))).toEqual(new Set([401]));
    }
    const paths = vendor.requests.matching().map(({ url }) => url.pathname);
    expect(paths.length).toBeLessThanOrEqual(10);
    expect(new Set(paths.map((path) => path.split('%2F')[0]))).toEqual(
      new Set(['/webhook-signing/..']),
    );
    expect(await post(api, good)).toEqual(TAKEN);
  });

  test('a fix gives the position, the speed limit and the track', async () => {
    const { api, vendor, cids } = shared;
    const at = (seconds: number, latitude: number) => ({
      atMs: START + seconds * SECOND,
      latitude,
      longitude: 10,
      speedKph: 72,
    });
    const fixes = [at(1, 50), at(2, 50.0002), at(3, 20), at(5, 50.0008), at(4, 50.0006)];
    for (const fix of [...fixes, fixes[1], { ...at(0, 0), longitude: 0 }]) {
      await vendor.pushFix(cids[1], fix);
    }

    const fields = `position { latitude speedKph } speedLimit { limitKph speedKph excessKph isSpeeding }
      track(${range(START, START + MINUTE)}) { availableFrom nodes { latitude } }`;
    expect(await deviceFields(api, cids[1], fields)).toEqual({
      position: { latitude: 50.0008, speedKph: 72 },
      speedLimit: { limitKph: 56, speedKph: 72, excessKph: 16, isSpeeding: true },
      track: {
        availableFrom: iso(START + SECOND),
        nodes: [50, 50.0002, 50.0006, 50.0008].map((latitude) => ({ latitude })),
      },
    });
  });

  test('a late fix does not bring back a speed limit that a newer one lacked', async () => {
    const { api, vendor, cids } = shared;
    await vendor.pushFix(cids[2], { atMs: START + 2 * SECOND, speedLimitKph: undefined });
    await vendor.pushFix(cids[2], { atMs: START + SECOND, speedLimitKph: 50 });
    expect(await deviceFields(api, cids[2], 'speedLimit { limitKph }')).toEqual({
      speedLimit: null,
    });
  });

  test('a trip has one id at its start, at its end and in history', async () => {
    const { api, vendor, cid } = shared;
    const fields = 'id startedAt endedAt distanceMeters driverName';
    const updates = await api.subscribe(`subscription { tripUpdates { trip { ${fields} } } }`);
    const tripId = await vendor.startTrip(cid, START - HOUR);
    await vendor.finishTrip(tripId, { endMs: START - MINUTE, distanceMeters: 12_345 });

    const history = `trips(${range(START - HOUR, START)}) { nodes { ${fields} } }`;
    const [trip] = (await deviceFields(api, cid, history)).trips.nodes;
    expect(trip).toMatchObject({ endedAt: iso(START - MINUTE), distanceMeters: 12_345 });
    await expect
      .poll(() => updates.items)
      .toEqual([{ trip: { ...trip, endedAt: null, distanceMeters: null } }, { trip }]);
  });

  test('a detail URL on another host is not fetched', async () => {
    const { api, vendor, cids } = shared;
    const other = await closing(startVisionMax({ devices: 1 }));
    const updates = await api.subscribe('subscription { tripUpdates { trip { endedAt } } }');
    const message = eventMessage(cids[2], { detail: `${other.account.baseUrl}/V2/trip?trip_id=1` });
    for (const hook of ['TRIP_STARTED', 'TRIP_FINISHED', 'EVENT_TRIGGERED'] as const) {
      expect(await post(api, await vendor.sign(hook, message))).toEqual(TAKEN);
    }
    await expect.poll(() => updates.items).toHaveLength(2);
    expect(other.requests.matching()).toEqual([]);
  });
});

test('a repeat 12 hours later is no second event, and history fills in what had no push', async () => {
  const { api, vendor, clock, cid } = await startRig();
  const events = await api.subscribe('subscription { events { node { type } } }');
  const { deliveries } = await vendor.pushEvent(cid, { type: 7 });
  vendor.addEvent(cid, { type: 9 });
  await jobsAtRest(clock);
  clock.advance(12 * HOUR);
  await expect.poll(() => events.items).toHaveLength(2);
  expect(await post(api, deliveries[0].notification)).toEqual(TAKEN);
  await vendor.pushEvent(cid, { type: 1 });
  await expect
    .poll(() => events.items.map(({ node }) => node.type))
    .toEqual(['HARSH_BRAKING', 'IDLING', 'COLLISION']);
});

describe('connectivity', () => {
  /** The device list would tell of the same changes, so it is kept out of it. */
  async function startWithoutList(keys: object = {}) {
    const parts = await startRig({}, {}, keys);
    parts.vendor.faults.add('server-error', { match: /^\/V2\/devices(\?| )/ });
    return parts;
  }

  async function tellStatus({ api, vendor, cid }: Rig, status: string, atMs: number) {
    const message = { device_cid: cid, new_status: status, changed_at: Math.floor(atMs / SECOND) };
    expect(await post(api, await vendor.sign('DEVICE_STATUS_UPDATE', message))).toEqual(TAKEN);
  }

  /** Holds the next write of this state back on its way to Redis, until the other work is done. */
  function overtake({ api }: Rig, state: string, work: () => Promise<unknown>) {
    const { store } = api.platform;
    const run = store.script.bind(store);
    return new Promise((resolve) => {
      const spy = vi.spyOn(store, 'script').mockImplementation((script, keys, args) => {
        if (!args.includes(state)) return run(script, keys, args);
        spy.mockRestore();
        const written = work().then(() => run(script, keys, args));
        resolve(written);
        return written;
      });
    });
  }

  test('silence makes a device STANDBY after 30 s and OFFLINE after 20 min and one of slack', async () => {
    const { api, vendor, clock, cid } = await startWithoutList();
    const changes = await api.subscribe(STATUS_CHANGES);
    await vendor.pushHeartbeat(cid);
    clock.advance(270 * SECOND);
    const [{ notification: oldFix }] = await vendor.pushFix(cid);
    const heardAt = clock.now();
    clock.advance(29 * SECOND);
    expect(await stateOf(api, cid)).toBe('ONLINE');
    clock.advance(SECOND);
    await expect.poll(() => stateOf(api, cid)).toBe('STANDBY');

    await post(api, oldFix);
    clock.advance(MINUTE);
    await vendor.pushHeartbeat(cid);
    const beatAt = clock.now();
    clock.advance(21 * MINUTE);
    await expect
      .poll(() => changes.items.map(({ status }) => status))
      .toEqual([
        { state: 'STANDBY', since: iso(heardAt + 30 * SECOND) },
        { state: 'OFFLINE', since: iso(beatAt + 21 * MINUTE) },
      ]);
    await vendor.pushFix(cid);
    expect(await stateOf(api, cid)).toBe('ONLINE');
  });

  test('WAKING_UP with no fix within 5 s is OFFLINE, and a late repeat changes nothing', async () => {
    const rig = await startWithoutList();
    const { api, vendor, clock, cid } = rig;
    const changes = await api.subscribe(STATUS_CHANGES);
    await tellStatus(rig, 'waking_up', START);
    clock.advance(5 * SECOND);
    await expect
      .poll(() => changes.items[1]?.status)
      .toEqual({ state: 'OFFLINE', since: iso(START + 5 * SECOND) });
    await tellStatus(rig, 'waking_up', START);
    await vendor.pushFix(cid);
    await expect.poll(() => statesIn(changes)).toEqual(['WAKING_UP', 'OFFLINE', 'ONLINE']);
  });

  test.for([
    ['waking_up', 5 * SECOND, 'OFFLINE'],
    ['online', 30 * SECOND, 'STANDBY'],
  ] as const)(
    'a fix that is stored as %s runs out beats the timer',
    async ([status, lastsMs, next]) => {
      const rig = await startWithoutList();
      const { api, vendor, clock, cid } = rig;
      await tellStatus(rig, status, START);
      const raced = overtake(rig, next, () => vendor.pushFix(cid));
      clock.advance(lastsMs);
      await raced;
      expect(await stateOf(api, cid)).toBe('ONLINE');
    },
  );

  test('a fix that arrives 1 ms before the deadline, and is stored after it, shows no OFFLINE', async () => {
    const rig = await startWithoutList();
    const { api, vendor, clock, cid } = rig;
    const changes = await api.subscribe(STATUS_CHANGES);
    await tellStatus(rig, 'waking_up', START);
    await until(() => clock.waitsMs.includes(5 * SECOND));
    const fix = await vendor.sign('GPS_UPDATE', eventMessage(cid));
    clock.advance(5 * SECOND - 1);
    const raced = overtake(rig, 'ONLINE', async () => {
      clock.advance(1);
      await stateOf(api, cid);
    });
    await Promise.all([post(api, fix), raced]);
    await expect.poll(() => statesIn(changes)).toEqual(['WAKING_UP', 'ONLINE']);
  });

  test('an ONLINE from before the deadline counts, though it is stored after the timer', async () => {
    const rig = await startWithoutList();
    const { api, clock, cid } = rig;
    await tellStatus(rig, 'waking_up', START);
    clock.advance(5 * SECOND);
    await expect.poll(() => stateOf(api, cid)).toBe('OFFLINE');
    await tellStatus(rig, 'online', START + 4 * SECOND);
    expect(await stateOf(api, cid)).toBe('ONLINE');
  });

  test('a notification of a wake-up does not undo the fix that overtook it', async () => {
    const rig = await startWithoutList();
    const { api, vendor, clock, cid } = rig;
    clock.advance(500);
    await vendor.pushFix(cid);
    await tellStatus(rig, 'waking_up', START);
    expect(await stateOf(api, cid)).toBe('ONLINE');
  });

  test('a device list that was under way does not undo a timer', async () => {
    async function reply({ pathname }: URL, sent: Json) {
      if (pathname !== '/V2/devices' || sent.data[1].is_online) return sent;
      clock.advance(5 * SECOND);
      await until(async () => (await stateOf(api, cid)) === 'STANDBY');
      return sent;
    }
    const { api, vendor, clock, cid, cids } = await startRig({ edits: { reply } });
    const changes = await api.subscribe(STATUS_CHANGES);
    await jobsAtRest(clock);
    clock.advance(35 * SECOND);
    await vendor.pushFix(cid);
    // Only the list tells of this, so it shows when the list has been stored.
    await vendor.setConnectivity(cids[1], 'offline');
    clock.advance(25 * SECOND);
    await expect.poll(() => statesIn(changes)).toContain('OFFLINE');
    expect(statesIn(changes)).toEqual(['STANDBY', 'OFFLINE']);
  });

  test('timers hear of a webhook on another replica, and outlive their owner', async (context) => {
    const { url: redis } = await startRedisServer(context);
    const parts = await startWithoutList({ redis });
    const { api: owner, vendor, clock, cid } = parts;
    const other = await serve(parts, {}, { redis });
    const fix = await vendor.sign('GPS_UPDATE', eventMessage(cid));
    expect(await post(other, fix)).toEqual(TAKEN);
    clock.advance(30 * SECOND);
    await expect.poll(() => stateOf(other, cid)).toBe('STANDBY');

    await owner.close();
    clock.advance(21 * MINUTE);
    await expect.poll(() => stateOf(other, cid)).toBe('OFFLINE');
    expect(vendor.requests.matching(/POST \/V2\/auth$/)).toHaveLength(1);
  });
});

test('answers 503 while Redis is down, and takes the repeat', async (context) => {
  const redis = await startRedisServer(context);
  const { api, vendor, cid } = await startRig({}, {}, { redis: redis.url });
  const notification = await vendor.sign('EVENT_TRIGGERED', eventMessage(cid));
  await redis.stop();
  expect((await post(api, notification)).status).toBe(503);
  await redis.start();
  await expect.poll(() => post(api, notification)).toEqual(TAKEN);
  expect(await feed(api)).toHaveLength(1);
});

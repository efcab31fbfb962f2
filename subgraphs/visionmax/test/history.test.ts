import type { Json } from '@sightline/e2e/client';
import { decodedCodecs } from '@sightline/e2e/ffprobe';
import fc from 'fast-check';
import { afterAll, beforeAll, beforeEach, describe, expect, test } from 'vitest';
import { mergeChunks } from '../src/history/chunks.ts';
import {
  deviceFields,
  feed,
  HOUR,
  iso,
  MINUTE,
  range,
  SECOND,
  startRig,
  START,
  type Rig,
} from './rig.ts';

const DAY = 24 * HOUR;

describe('a fleet of 200', () => {
  let shared: Rig;
  beforeAll(async () => void (shared = await startRig({ devices: 200, historyDays: 7 })));
  beforeEach(() => shared.vendor.requests.clear());
  afterAll(() => shared.close());

  const calls = (pattern: RegExp) => shared.vendor.requests.matching(pattern).length;
  async function all(fields: string): Promise<Json[]> {
    const query = `{ devices(first: 200) { nodes { ... on VisionMaxDevice { ${fields} } } } }`;
    return (await shared.api.query(query)).devices.nodes;
  }
  async function everyPage(field: string, args: string, first: number) {
    const ids: string[] = [];
    for (let after = ''; ;) {
      const fields = `page: ${field}(${args}, first: ${first} ${after}) { nodes { id } pageInfo { hasNextPage endCursor } }`;
      const { page } = await deviceFields(shared.api, shared.cid, fields);
      ids.push(...page.nodes.map(({ id }: Json) => id));
      if (!page.pageInfo.hasNextPage) return ids;
      after = `, after: "${page.pageInfo.endCursor}"`;
    }
  }

  test('events of an hour cost a call for each page, not for each device', async () => {
    const devices = await all(`events(${range(START - HOUR, START - 1)}) { nodes { id } }`);
    expect(devices.flatMap(({ events }) => events.nodes)).toHaveLength(200);
    expect(calls(/V2\/events/)).toBe(2);
  });

  test('the first page of a week reads only what it needs', async () => {
    const fields = `events(${range(START - 7 * DAY, START)}, first: 1) { nodes { id } }`;
    expect((await deviceFields(shared.api, shared.cid, fields)).events.nodes).toHaveLength(1);
    expect(calls(/V2\/events/)).toBeLessThanOrEqual(5);
  });

  test('the vendor filters by type, unless OTHER is wanted', async () => {
    const ask = (types: string) =>
      all(`events(${range(START - HOUR, START)}, types: [${types}]) { nodes { type } }`);
    await ask('DOOR');
    await ask('HARSH_CORNERING');
    await ask('OTHER');
    const filters = shared.vendor.requests
      .matching(/V2\/events.*offset=0/)
      .map(({ url }) => url.searchParams.get('type'));
    expect(filters).toEqual(['8,19', null]);
  });

  test.for([
    ['events', 5 * HOUR, 2],
    ['trips', 12 * HOUR, 3],
    ['recordings', 2 * HOUR, 17],
  ] as const)('paging through %s loses and repeats nothing', async ([field, spanMs, first]) => {
    const args = range(START - DAY - spanMs, START - DAY);
    const whole = await everyPage(field, args, 1000);
    expect(whole.length).toBeGreaterThan(first);
    expect(await everyPage(field, args, first)).toEqual(whole);
  });

  test('a page that fails midway is an error', async () => {
    shared.vendor.faults.add('wrong-shape', { match: /offset=100/, times: 1 });
    const fields = `events(${range(START - 3 * HOUR, START)}) { nodes { id } }`;
    expect(
      await shared.api.error(`{ device(id: "vans:${shared.cid}") { ${fields} } }`),
    ).toMatchObject({ code: 'VENDOR_BAD_RESPONSE' });
  });

  test.for([
    ['2026-03-08T01:30:00-07:00', '2026-03-08T03:30:00-06:00'],
    ['2025-11-02T01:30:00-06:00', '2025-11-02T01:30:00-07:00'],
  ])('the hour from %s to %s has the events at its ends, and no others', async ([from, to]) => {
    const { vendor, cid } = shared;
    const ids = [HOUR + SECOND, HOUR, 0, -SECOND].map((afterMs) => {
      const fix = { atMs: Date.parse(from) + afterMs };
      return `vans:${cid}:${vendor.addEvent(cid, { type: 7, fix })}`;
    });
    expect(await everyPage('events', `from: "${from}", to: "${to}"`, 9)).toEqual(ids.slice(1, 3));
  });

  test('health, vehicles, drivers and trips of all devices come from lists', async () => {
    shared.vendor.setHealth(shared.cids[5], {
      sdCard: 'unhealthy',
      auxCamera: 'not support',
      cabinCamera: 'no equipped',
    });
    const devices = await all(`sourceId health { component state detail } driver { name }
      vehicle { licensePlate isActive } trips(${range(START - MINUTE, START)}) { nodes { id } }`);
    expect(devices.find(({ sourceId }) => sourceId === shared.cids[5])).toMatchObject({
      driver: { name: 'Driver 6' },
      vehicle: { licensePlate: 'CO-1006', isActive: true },
      health: [
        { component: 'storage', state: 'UNHEALTHY', detail: expect.stringContaining('SD card') },
        { component: 'location', state: 'HEALTHY' },
        { component: 'motion sensor', state: 'HEALTHY' },
        { component: 'camera 1', state: 'HEALTHY' },
        { component: 'camera 2', state: 'UNKNOWN' },
      ],
    });
    expect([/healthReport/, /GetAllDrivers/, /vehicle/].map(calls)).toEqual([1, 1, 10]);
    expect(calls(/V2\/trips/)).toBeLessThanOrEqual(2);
  });

  test('one device has its vehicle and its OBD2 data in a call each', async () => {
    const fields = `vehicle { make } obd2 { recordedAt isMalfunctionLampOn troubleCodes { code ecu } }`;
    expect(await deviceFields(shared.api, shared.cids[6], fields)).toEqual({
      vehicle: { make: 'Ford' },
      obd2: {
        recordedAt: iso(START),
        isMalfunctionLampOn: true,
        troubleCodes: [{ code: 'P0100', ecu: 'Engine' }],
      },
    });
    expect(calls(/vehicle|obd2/)).toBe(2);
  });

  test("a trip and its driver are found by the vendor's id, on their own device only", async () => {
    const { api, cid, cids } = shared;
    const history = `trips(${range(START - DAY, START)}, first: 1) { nodes { id raw } }`;
    const [{ id, raw }] = (await deviceFields(api, cid, history)).trips.nodes;
    const fields = `trip(tripId: "${raw.trip_id}") { id } tripDriver(tripId: "${raw.trip_id}") { name }`;
    expect(await deviceFields(api, cid, fields)).toEqual({
      trip: { id },
      tripDriver: { name: 'Driver 1' },
    });
    expect(await deviceFields(api, cids[1], fields)).toEqual({ trip: null, tripDriver: null });
  });

  test('100 equal queries for recordings cost what one does', async () => {
    const fields = `recordings(${range(START - 20 * MINUTE, START)}) { nodes { id } }`;
    await Promise.all(
      Array.from({ length: 100 }, () => deviceFields(shared.api, shared.cid, fields)),
    );
    expect([/StorageList/, /GetTimeline/, /V2\/events/].map(calls)).toEqual([1, 1, 1]);
  });
});

describe('footage', () => {
  test('recordings are timeline pictures, event videos and uploads, and they play', async (context) => {
    const { api, vendor, cid } = await startRig({ devices: 1, historyDays: 2 });
    const from = START - 30 * HOUR;
    const video = { startMs: from - 5 * MINUTE, endMs: from + MINUTE };
    vendor.addEvent(cid, { type: 27, fix: { atMs: video.startMs }, video });
    const list = async (more: string): Promise<Json[]> => {
      const fields = `recordings(${range(from, START)}, ${more}) {
        nodes { startedAt endedAt channel raw media { format label url } } }`;
      return (await deviceFields(api, cid, fields)).recordings.nodes;
    };
    const recordings = await list('first: 200');
    expect(recordings[0]).toMatchObject({
      startedAt: iso(video.startMs),
      endedAt: iso(video.endMs),
    });
    expect(JSON.stringify(recordings)).not.toContain('Signature');
    expect(vendor.requests.matching(/GetVideoDetail/)).toEqual([]);

    const media = recordings.flatMap((recording) => recording.media);
    const codecs = { 'front video': 'h264', 'event video 2': 'h264', timeline: 'mjpeg' };
    for (const [label, codec] of Object.entries(codecs)) {
      const { url } = media.find((each) => each.label === label);
      expect(await decodedCodecs(context, url)).toContain(codec);
    }
    const channels = (await list('channel: 2')).map(({ channel }) => channel);
    expect(new Set(channels)).toEqual(new Set([2, null]));
  });

  test("an upload shows at once, and its link outlasts the vendor's URL", async () => {
    const { api, vendor, clock, cid } = await startRig({}, {}, { media: { linkMinutes: 180 } });
    const { ticket } = await vendor.pushEvent(cid, { type: 7, severity: 'Moderate' });
    const fields = `id type severity title media { format channel url }
      ... on VisionMaxEvent { ticket detail { driverName isUploading } }`;
    expect(await feed(api, fields)).toMatchObject([{ media: [], detail: { isUploading: true } }]);

    await vendor.uploadAssets(ticket);
    const [event] = await feed(api, fields);
    expect(event).toMatchObject({ ticket, detail: { driverName: 'Driver 1', isUploading: false } });
    expect(event.media.map(({ format, channel }: Json) => `${format} ${channel}`)).toEqual([
      'MP4 1',
      'MP4 2',
      'JPEG 1',
      'JPEG 2',
    ]);
    const history = `events(${range(START - SECOND, START)}) { nodes { ${fields} } }`;
    expect((await deviceFields(api, cid, history)).events.nodes).toEqual([event]);

    clock.advance(2 * HOUR);
    expect((await fetch(event.media[2].url)).headers.get('content-type')).toBe('image/jpeg');
    await api.query(`mutation { visionmaxWrite(accountId: "vans", operation: EVENT_DISCARD,
      input: { body: { ticket: "${ticket}" } }, confirm: true) }`);
    clock.advance(3 * SECOND);
    expect((await fetch(event.media[2].url)).status).toBe(404);
  });
});

test("a new account's last day is read into the feed", async () => {
  const { api } = await startRig({ historyDays: 2 }, {}, { journal: {} });
  await expect.poll(() => feed(api)).toHaveLength(72);
});

test('merged histories keep every row, and never promise more than they have read', async () => {
  const history = fc.array(fc.integer({ min: 0, max: 50 }));
  const property = fc.asyncProperty(
    fc.array(history, { maxLength: 4 }),
    fc.constantFrom('ASC', 'DESC'),
    async (histories, order) => {
      const sign = order === 'ASC' ? 1 : -1;
      async function* chunks(times: number[]) {
        for (const time of times.toSorted((a, b) => sign * (a - b))) {
          yield { rows: [time], reached: time };
        }
      }
      const seen: number[] = [];
      let promised = -Infinity;
      for await (const { rows, reached } of mergeChunks(histories.map(chunks), order)) {
        expect(rows.filter((time) => sign * time < promised)).toEqual([]);
        seen.push(...rows);
        if (reached !== undefined) promised = Math.max(promised, sign * reached);
      }
      const ascending = (a: number, b: number) => a - b;
      expect(seen.sort(ascending)).toEqual(histories.flat().sort(ascending));
    },
  );
  await fc.assert(property, { seed: 1 });
});

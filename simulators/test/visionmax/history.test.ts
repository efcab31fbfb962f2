import { decodedCodecs } from '@sightline/e2e/ffprobe';
import { expect, test } from 'vitest';
import { NOW_SECONDS, startRig } from './rig.ts';

const LAST_HOUR = `since=${NOW_SECONDS - 3600}&until=${NOW_SECONDS}`;

test('events need a range in seconds, come in pages and can be found by ticket', async () => {
  const { call } = await startRig({ devices: 200 });
  expect((await call('GET /V2/events')).status).toBe(400);
  expect((await call(`GET /V2/events?since=0&until=${NOW_SECONDS}000`)).status).toBe(400);
  expect((await call(`GET /V2/events?${LAST_HOUR}`)).data).toHaveLength(5);

  const page = (offset: number) =>
    call(`GET /V2/events?${LAST_HOUR}&order=ASC&limit=100&offset=${offset}`);
  const rows = [...(await page(0)).data, ...(await page(100)).data];
  expect(new Set(rows.map((row) => row.device_cid)).size).toBe(200);
  expect(rows).toEqual(rows.toSorted((a, b) => a.timestamp - b.timestamp));
  const detail = await call(`GET /V2/event/detailV2?ticket=${rows[7].ticket}`);
  expect(detail.data).toMatchObject([rows[7]]);
  const braking = await call(`GET /V2/events?${LAST_HOUR}&type=7`);
  expect(braking.total).toBe(rows.filter((row) => row.type === 7).length);
});

test('a pushed event is in history, and its files show once uploaded', async () => {
  const { simulator, call, device } = await startRig({ historyDays: 0 });
  const { ticket } = await simulator.pushEvent(device.cid, { type: 7, severity: 'Severe' });
  const videos = async () => (await call('POST /V2/event/GetVideoDetail', { ticket })).data.videos;
  expect((await call(`GET /V2/events?${LAST_HOUR}`)).data).toMatchObject([
    { ticket, severity_level: 3, asset_info: { uploading: true, has_video: false } },
  ]);
  expect(await videos()).toEqual([]);
  await simulator.uploadAssets(ticket);
  expect(await videos()).toHaveLength(2);
});

test('each listed trip has a detail and a driver', async () => {
  const { call, device } = await startRig();
  const { data } = await call(`GET /V2/trips?${LAST_HOUR}&cid=${device.cid}&order=ASC`);
  expect(data[0].mileage).toBeGreaterThan(4);
  for (const trip of data) {
    expect((await call(`GET /V2/trip?trip_id=${trip.trip_id}`)).data).toEqual(trip);
  }
  const driver = await call(`GET /V2/trips/TripRecognizeInfo/${data[0].trip_id}`);
  expect(driver.data.driver_name).toBe('Driver 1');
});

test('videos and timeline snapshots decode, until their links expire', async (context) => {
  const { simulator, call, clock, device } = await startRig();
  const ticket = simulator.addEvent(device.cid, { type: 1 });
  const [video] = (await call('POST /V2/event/GetVideoDetail', { ticket })).data.videos;
  const range = { cid: device.cid, since: NOW_SECONDS - 3600, until: NOW_SECONDS };
  const [snapshot] = (await call('POST /V2/devices/GetTimeline', range)).data;

  expect(await decodedCodecs(context, video.url)).toContain('h264');
  expect(await decodedCodecs(context, snapshot.url)).toContain('mjpeg');
  clock.advance(3_600_000);
  expect((await fetch(video.url)).status).toBe(403);
});

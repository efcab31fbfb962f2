import type { Json } from '@sightline/e2e/client';
import { decodedCodecs } from '@sightline/e2e/ffprobe';
import { requireTool } from '@sightline/e2e/tools';
import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { HOUR, iso, MINUTE, NOW, range, startRig } from './rig.ts';

const MEDIA = '{ format label url }';
const byFormat = (media: Json[], format: string): string =>
  media.find((each) => each.format === format).url;

describe('links', () => {
  let rig: Awaited<ReturnType<typeof startRig>>;
  beforeAll(async () => {
    rig = await startRig();
  });
  afterAll(async () => {
    await rig.api.close();
    await rig.sim.close();
  });

  it('play live in every format, for one call however many cameras are opened', async (context) => {
    const { read, sim, calls, leaks } = rig;
    sim.requests.clear();
    const { liveStreams } = await read(0, `liveStreams ${MEDIA}`);
    expect(calls()).toBe(0);
    const played = await Promise.all(
      liveStreams.map(async ({ url, format }: Json) => [
        format,
        (await decodedCodecs(context, url, format))[0],
      ]),
    );
    expect(played).toEqual([
      ['HLS', 'h264'],
      ['MP4', 'h264'],
      ['MPEG_TS', 'h264'],
      ['MJPEG', 'mjpeg'],
      ['JPEG', 'mjpeg'],
      ['JPEG', 'mjpeg'],
    ]);
    const other = await read(1, `liveStreams ${MEDIA}`);
    expect((await fetch(byFormat(other.liveStreams, 'JPEG'))).status).toBe(200);
    expect(calls()).toBe(1);
    expect(leaks()).toEqual([]);
  });

  it("give 20 viewers one of the camera's ten places", async () => {
    const url = byFormat((await rig.read(2, `liveStreams ${MEDIA}`)).liveStreams, 'MPEG_TS');
    const viewers = await Promise.all(Array.from({ length: 20 }, () => fetch(url)));
    expect(viewers.every(({ ok }) => ok)).toBe(true);
    expect(rig.sim.viewers(rig.camera(2).id)).toBe(1);
    await Promise.all(viewers.map(async ({ body }) => body?.cancel()));
    await expect.poll(() => rig.sim.viewers(rig.camera(2).id)).toBe(0);
  });

  it("pass a thumbnail's size on", async () => {
    const { scaledStreams } = await rig.read(3, `scaledStreams(maxWidth: 320) ${MEDIA}`);
    expect((await fetch(byFormat(scaledStreams, 'JPEG'))).status).toBe(200);
    expect(rig.calls(/shared-cameras\/\?.*max_width=320/)).toBe(1);
    expect((await rig.refusal(3, `scaledStreams(maxWidth: 0) ${MEDIA}`)).code).toBe(
      'BAD_USER_INPUT',
    );
  });

  it('play recordings, downloads and recorded snapshots', async (context) => {
    const fields = `recordings(${range(NOW - 4 * HOUR, NOW)}) { nodes { media ${MEDIA} } }
      recordedSnapshot(at: "${iso(NOW - HOUR)}") ${MEDIA}`;
    const [own, shared] = [await rig.read(0, fields), await rig.read(3, fields)];
    const [ownMedia, sharedMedia] = [own, shared].map((each) => each.recordings.nodes[0].media);
    expect(ownMedia.map(({ label }: Json) => label)).toEqual([
      null,
      'download 1 of 2',
      'download 2 of 2',
    ]);
    expect([sharedMedia.length, shared.recordedSnapshot]).toEqual([1, null]);
    const codecs = await Promise.all(
      [...ownMedia, ...sharedMedia, own.recordedSnapshot].map(
        async ({ url }) => (await decodedCodecs(context, url))[0],
      ),
    );
    expect(codecs).toEqual(['h264', 'h264', 'h264', 'h264', 'mjpeg']);
  });

  it('play from the fullest recording, and say where there is no footage', async () => {
    const [first, second] = rig.camera(1).recordings;
    rig.sim.setFootage(first!.id, [{ startMs: NOW - HOUR, endMs: NOW - HOUR + 1000 }]);
    rig.sim.setFootage(second!.id, [{ startMs: NOW - HOUR, endMs: NOW - 30 * MINUTE }]);
    const open = async (from: number) =>
      fetch((await rig.read(1, `playback(from: "${iso(from)}") ${MEDIA}`)).playback[0].url);
    expect(await (await open(NOW - HOUR)).text()).toContain('#EXTM3U');
    expect(rig.calls(new RegExp(`${second!.id}/stream/`))).toBe(1);
    expect(await (await open(NOW - MINUTE)).json()).toMatchObject({
      code: 'NOT_FOUND',
      message: expect.stringContaining('no footage'),
    });
  });

  it("find the camera's new recording after one miss", async () => {
    const open = async (from: number) =>
      fetch((await rig.read(0, `playback(from: "${iso(from)}") ${MEDIA}`)).playback[0].url);
    expect((await open(NOW - HOUR)).status).toBe(200);
    rig.sim.replaceRecordings(rig.camera(0).id, ['continuous']);
    rig.clock.advance(2000);
    expect((await open(NOW - HOUR)).status).toBe(404);
    expect((await open(NOW - HOUR)).status).toBe(200);
  });

  it('say that a camera is offline, until it is back', async () => {
    const { liveStreams } = await rig.read(2, `liveStreams ${MEDIA}`);
    await rig.sim.setOnline(rig.camera(2).id, false);
    rig.clock.advance(2 * MINUTE);
    for (const format of ['HLS', 'MP4', 'JPEG']) {
      const reply = await fetch(byFormat(liveStreams, format));
      expect(await reply.json()).toMatchObject({ code: 'DEVICE_OFFLINE' });
    }
    await rig.sim.setOnline(rig.camera(2).id, true);
    expect((await fetch(byFormat(liveStreams, 'JPEG'))).status).toBe(200);
  });
});

it('plays from a time that only the emptier recording covers', async () => {
  const { sim, camera, read } = await startRig();
  const [continuous, onEvents] = camera(1).recordings;
  const from = NOW - HOUR;
  sim.setFootage(continuous!.id, [{ startMs: from + 10 * MINUTE, endMs: NOW }]);
  sim.setFootage(onEvents!.id, [{ startMs: from - 10_000, endMs: from + 20_000 }]);
  const { playback } = await read(1, `playback(from: "${iso(from)}") ${MEDIA}`);
  expect(await (await fetch(playback[0].url)).text()).toContain('#EXTM3U');
  const asked = sim.requests.matching(/\/v1\/.*stream\//).map(({ url }) => url);
  expect(asked.map(({ pathname }) => pathname)).toEqual([`/v1/recording/${onEvents!.id}/stream/`]);
  expect(Date.parse(asked[0]!.searchParams.get('start')!)).toBe(from);
});

it('takes a timeline without segments, and a stream without controls in its own format', async () => {
  const { sim, api, camera, idOf, read, calls } = await startRig({ playbackForm: 'minimal' });
  const empty = await read(1, `recordings(${range(NOW - HOUR, NOW)}) { nodes { id } problem }`);
  // The second recording has no footage.
  expect(empty.recordings).toEqual({ nodes: [expect.anything()], problem: null });
  expect(calls(new RegExp(`${camera(1).recordings[1]!.id}/timeline`))).toBe(1);

  // The directory still has it as H.264.
  camera(0).type = 'mjpeg';
  const { it: playback } = await api.query(
    `mutation { it: angelcamOpenPlayback(deviceId: "${idOf(0)}", from: "${iso(NOW - HOUR)}") {
      id hasControls media ${MEDIA} } }`,
  );
  expect(playback).toMatchObject({ hasControls: false, media: { format: 'MJPEG' } });
  const reply = await fetch(playback.media.url);
  expect(reply.headers.get('content-type')).toContain('multipart/x-mixed-replace');
  await reply.body?.cancel();
  const which = `deviceId: "${idOf(0)}", playbackId: "${playback.id}"`;
  for (const operation of [
    `mutation { angelcamPausePlayback(${which}) { at } }`,
    `{ angelcamPlaybackPosition(${which}) { at } }`,
  ]) {
    expect((await api.error(operation)).code).toBe('UNSUPPORTED');
  }
  expect(sim.requests.matching(/recording\/streams/)).toEqual([]);
});

it('offers an MJPEG camera in the formats that it has', async (context) => {
  requireTool(context, 'ffmpeg');
  const { sim, api, clock, read } = await startRig();
  sim.addCamera({ type: 'mjpeg' });
  clock.advance(5 * MINUTE);
  const fields = `liveStreams ${MEDIA} playback(${range(NOW - MINUTE, NOW)}) ${MEDIA}`;
  await expect.poll(() => read(4, fields)).not.toBeNull();
  const { liveStreams, playback } = await read(4, fields);
  expect([...liveStreams, ...playback].map(({ format }) => format)).toEqual([
    'MJPEG',
    'JPEG',
    'JPEG',
    'HLS',
    'MJPEG',
    'MP4',
    'HLS',
  ]);
  expect(await decodedCodecs(context, playback[0].url, 'MJPEG')).toEqual(['mjpeg']);
  await api.close();
});

it.for(['openapi', 'example'] as const)(
  'controls a playback in the %s form, with one clock for all and no quota',
  async (playbackForm) => {
    const { sim, api, clock, idOf, calls } = await startRig({ playbackForm });
    const from = NOW - HOUR;
    const { angelcamOpenPlayback: playback } = await api.query(
      `mutation { angelcamOpenPlayback(deviceId: "${idOf(3)}", from: "${iso(from)}") { id media { url } } }`,
    );
    const which = `deviceId: "${idOf(3)}", playbackId: "${playback.id}"`;
    const act = async (name: string, more = '') =>
      (await api.query(`mutation { it: angelcam${name}(${which} ${more}) { at speed } }`)).it;
    const quotas = () => api.query('{ accounts { quotas { remaining } } }');
    const before = await quotas();
    expect(await (await fetch(playback.media.url)).text()).toContain('#EXTM3U');

    const watchers = await Promise.all(
      [1, 2, 3].map((n) =>
        api.subscribe(`subscription { c${n}: angelcamPlaybackClock(${which}) { at } }`),
      ),
    );
    await expect.poll(() => watchers.map(({ items }) => items.length)).toEqual([1, 1, 1]);
    expect(await act('SetPlaybackSpeed', 'speed: 4')).toEqual({ at: iso(from), speed: 4 });
    sim.requests.clear();
    clock.advance(2000);
    await expect
      .poll(() => watchers.map(({ items }) => items[1]?.at))
      .toEqual(Array(3).fill(iso(from + 8000)));
    expect(calls(/recording\/streams/)).toBe(1);

    await act('PausePlayback');
    clock.advance(2000);
    expect((await act('ResumePlayback')).at).toBe(iso(from + 8000));
    expect(await quotas()).toEqual(before);
    expect(sim.requests.matching().filter(({ headers }) => headers.authorization)).toEqual([]);
    const tooFast = await api.error(
      `mutation { angelcamSetPlaybackSpeed(${which} speed: 3) { at } }`,
    );
    expect(tooFast.code).toBe('BAD_USER_INPUT');
    const elsewhere = `{ angelcamPlaybackPosition(${which.replace(idOf(3), idOf(0))}) { at } }`;
    expect((await api.error(elsewhere)).code).toBe('NOT_FOUND');

    await expect.poll(() => clock.waitsMs).toContain(2000);
    for (const watcher of watchers) watcher.stop();
    await expect.poll(() => clock.waitsMs).not.toContain(2000);
  },
);

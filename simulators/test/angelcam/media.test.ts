import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { requireTool } from '@sightline/e2e/tools';
import { expect, it } from 'vitest';
import { hoursAgo, send, start } from './harness.ts';

async function decode(ffprobe: string, url: string, frames = 10) {
  const options = `-v error -analyzeduration 500000 -count_frames -read_intervals %+#${frames} -of json`;
  const entries = ['-show_entries', 'stream=codec_name,width,nb_read_frames'];
  const { stdout, stderr } = await promisify(execFile)(ffprobe, [
    ...options.split(' '),
    ...entries,
    url,
  ]);
  return { ...JSON.parse(stdout).streams[0], errors: stderr };
}

async function startLive() {
  const parts = await start();
  const { streams, live_snapshot, snapshot } = await parts.get(`cameras/${parts.camera.id}/`);
  const urls: Record<string, string> = { live_snapshot, snapshot: snapshot.url };
  for (const { format, url } of streams) urls[format] = url;
  return { ...parts, urlOf: (kind: string) => urls[kind]! };
}

it.for([
  ['hls', 'h264', 10],
  ['mp4', 'h264', 50],
  ['mpegts', 'h264', 50],
  ['mjpeg', 'mjpeg', 10],
  ['live_snapshot', 'mjpeg', 1],
  ['snapshot', 'mjpeg', 1],
] as const)('serves a %s that decodes', async ([kind, codec, frames], context) => {
  const ffprobe = requireTool(context, 'ffprobe');
  const { urlOf } = await startLive();
  expect(await decode(ffprobe, urlOf(kind), frames)).toEqual({
    codec_name: codec,
    width: 320,
    nb_read_frames: String(frames),
    errors: '',
  });
});

it('serves a playback, a download and a clip that decode', async (context) => {
  const ffprobe = requireTool(context, 'ffprobe');
  const { clock, api, get, camera, recordingId } = await start();
  const range = { start: hoursAgo(1), end: hoursAgo(0.995) };
  const query = new URLSearchParams(range).toString();
  const playback = await get(`recording/${recordingId}/stream/?${query}`);
  const download = await get(`recording/${recordingId}/download/?${query}`);
  const clip = await api(`cameras/${camera.id}/clips/`, 'POST', { name: 'Door', ...range });
  clock.advance(6000);
  expect(await decode(ffprobe, playback.url)).toMatchObject({ nb_read_frames: '10', errors: '' });
  for (const url of [download.url, clip.body.download_url]) {
    expect(await decode(ffprobe, url, 1000)).toMatchObject({ nb_read_frames: '180', errors: '' });
  }
});

it('keeps an HLS viewer who follows each 301, after the first URL has expired', async () => {
  const { simulator, clock, urlOf } = await startLive();
  expect((await fetch(urlOf('hls'), { method: 'HEAD', redirect: 'manual' })).status).toBe(301);
  let url = urlOf('hls');
  for (let poll = 0; poll < 12; poll++) {
    const response = await fetch(url);
    expect(await response.text()).toContain('#EXTM3U');
    url = response.url;
    clock.advance(20_000);
  }
  expect(simulator.viewers()).toBe(1);
  expect((await send(urlOf('hls'))).status).toBe(401);
});

it('serves ten viewers of a camera, and drops them when it goes offline', async () => {
  const { simulator, camera, urlOf } = await startLive();
  const viewers = await Promise.all(Array.from({ length: 10 }, () => fetch(urlOf('mpegts'))));
  expect((await send(urlOf('mp4'))).status).toBe(429);
  await viewers[0]!.body!.cancel();
  await expect.poll(() => simulator.viewers(camera.id)).toBe(9);
  await simulator.setOnline(camera.id, false);
  await expect(viewers[1]!.arrayBuffer()).rejects.toThrow('terminated');
  expect((await send(urlOf('mp4'))).status).toBe(503);
});

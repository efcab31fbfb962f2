import { decodedCodecs } from '@sightline/e2e/ffprobe';
import { requireTool } from '@sightline/e2e/tools';
import { describe, expect, test } from 'vitest';
import { DIALECTS, problemOf, startCheckedRig, statesOf, textAt } from './rig.ts';

const AUTH = /EMIT \/auth/;
const PLAYLIST = /GET \/channel\//;

describe.each(DIALECTS)('the %s dialect', (dialect) => {
  const start = (options = {}) =>
    startCheckedRig({ dialect, account: { statusSeconds: 3600 }, ...options });

  test('viewers share one socket and one heartbeat, which end after the last has left', async (context) => {
    const { vendor, clock, count, liveLink, beat } = await start();
    const link = await liveLink('tj01');
    await Promise.all(Array.from({ length: 20 }, () => textAt(link)));
    await expect.poll(() => count(/heartbeatping/)).toBe(1);
    expect(await decodedCodecs(context, link)).toContain('h264');

    for (let beats = 0; beats < 5; beats++) {
      // What the server repeats when other viewers come and go.
      vendor.emit('tj01', 'join');
      vendor.emit('tj01', 'hangup', 'another-viewer');
      await beat('tj01');
      await Promise.all([textAt(link), textAt(link), textAt(link)]);
    }
    expect([vendor.openSockets(), count(AUTH), count(/heartbeatping/)]).toEqual([1, 1, 6]);

    await beat('tj01');
    clock.advance(10_000);
    await expect.poll(() => vendor.openSockets()).toBe(0);
    clock.advance(20_000);
    expect(vendor.streamingDevices()).toEqual([]);
  });

  test('an offline camera is DEVICE_OFFLINE without waiting for the timeout', async () => {
    const { api, vendor, liveLink } = await start({ account: { timeoutMs: 600_000 } });
    vendor.setOnline('tj01', false);
    expect(await problemOf(await liveLink('tj01'))).toMatchObject({
      status: 503,
      code: 'DEVICE_OFFLINE',
    });
    expect((await statesOf(api))[0]).toBe('OFFLINE');
    await expect.poll(() => vendor.openSockets()).toBe(0);
  });

  test('no bridge in time is DEVICE_OFFLINE', async () => {
    const { vendor, liveLink } = await start({ account: { timeoutMs: 1500 } });
    vendor.faults.add('hang', { match: /^\/auth/ });
    expect(await problemOf(await liveLink('tj01'))).toMatchObject({
      code: 'DEVICE_OFFLINE',
      message: expect.stringContaining('within 1.5 s'),
    });
    await expect.poll(() => vendor.openSockets()).toBe(0);
  });

  test('a stream survives a cut socket, and starts afresh after the camera was away', async () => {
    const { vendor, clock, count, liveLink, beat } = await start();
    const link = await liveLink('tj01');
    const playlist = await textAt(link);
    await expect.poll(() => count(/heartbeatping/)).toBe(1);
    vendor.cutSockets();
    await expect.poll(() => vendor.openSockets()).toBe(0);
    expect(await textAt(link)).toBe(playlist);
    await beat('tj01');
    expect(await textAt(link)).toBe(playlist);
    expect(count(AUTH)).toBe(2);

    vendor.setOnline('tj01', false);
    vendor.setOnline('tj01', true);
    clock.advance(10_000);
    await expect.poll(() => vendor.openSockets()).toBe(0);
    expect(await textAt(link)).not.toBe(playlist);
  });
});

test('listing the streams of 100 devices starts no camera', async (context) => {
  const { api, vendor, count } = await startCheckedRig({ devices: 100 });
  requireTool(context, 'ffmpeg');
  vendor.requests.clear();
  const { devices } = await api.query('{ devices { nodes { liveStreams { format } } } }');
  expect(devices.nodes).toEqual(
    Array(100).fill({ liveStreams: [{ format: 'HLS' }, { format: 'RTSP' }, { format: 'JPEG' }] }),
  );
  expect([count(/./), vendor.streamingDevices()]).toEqual([0, []]);
});

test('the first request waits while the playlist is 404', async () => {
  const { clock, count, liveLink } = await startCheckedRig({ warmUpMs: 3000 });
  const playlist = textAt(await liveLink('tj01'));
  await expect.poll(() => count(PLAYLIST)).toBeGreaterThan(1);
  clock.advance(3000);
  expect(await playlist).toContain('#EXTM3U');
});

test('relative URIs, in attributes too, resolve from the URL after the redirect', async () => {
  const { vendor, liveLink } = await startCheckedRig();
  const audio = [
    '#EXTM3U',
    '#EXT-X-MAP:URI="init.mp4"',
    '#EXT-X-KEY:METHOD=AES-128,URI="../keys/1.key"',
    '#EXT-X-PART:DURATION=0.2,URI="./parts/1.m4s?v=2"',
    '#EXTINF:2,',
    '1.m4s',
  ];
  const files = ['audio/init.mp4', 'keys/1.key', 'audio/parts/1.m4s', 'audio/1.m4s'];
  vendor.setLiveFile('index.m3u8', '#EXTM3U\n#EXT-X-MEDIA:TYPE=AUDIO,URI="audio/list.m3u8"\n');
  vendor.setLiveFile('audio/list.m3u8', audio.join('\n'));
  for (const file of files) vendor.setLiveFile(file, `bytes of ${file}`);

  const link = await liveLink('tj01');
  const follow = (playlist: string) =>
    Promise.all(
      [...playlist.matchAll(/URI="([^"]+)"|^([^#\n]+)$/gm)].map(([, attribute, line]) =>
        textAt(new URL(attribute ?? line!, link)),
      ),
    );
  const [nested] = await follow(await textAt(link));
  expect(await follow(nested!)).toEqual(files.map((file) => `bytes of ${file}`));
});

test('a camera that answers `full` is a refusal', async () => {
  const { vendor, liveLink } = await startCheckedRig({ dialect: 'watch' });
  vendor.setRefusing('tj01', true);
  expect(await problemOf(await liveLink('tj01'))).toMatchObject({ code: 'VENDOR_REFUSED' });
});

test('an RTSP link redirects once the stream plays, and holds it for the stated time', async () => {
  const { vendor, clock, count, liveLink, beat } = await startCheckedRig({
    warmUpMs: 3000,
    account: { rtspMinutes: 1, statusSeconds: 3600 },
  });
  const link = await liveLink('tj01', 'RTSP');
  const open = async () => (await fetch(link, { redirect: 'manual' })).headers.get('location');
  const first = open();
  await expect.poll(() => count(PLAYLIST)).toBeGreaterThan(1);
  clock.advance(3000);
  const { pathname } = vendor.requests.matching(PLAYLIST)[0]!.url;
  expect(await first).toBe(`rtsp://127.0.0.1${pathname.replace('/index.m3u8', '')}`);

  for (let beats = 0; beats < 4; beats++) await beat('tj01');
  expect(await open()).toBe(await first);
  for (let beats = 0; beats < 6; beats++) await beat('tj01');
  expect(vendor.streamingDevices()).toEqual(['tj01']);
  clock.advance(10_000);
  await expect.poll(() => vendor.openSockets()).toBe(0);
});

test('an RTSP link leads to `rtspUrl`, shares the upload, and holds no credential', async () => {
  const rtspUrl = 'rtsps://127.0.0.1:8322';
  const { api, vendor, count } = await startCheckedRig({ devices: 1, account: { rtspUrl } });
  const { device } = await api.query(
    '{ device(id: "helmets:tj01") { liveStreams { format url label } } }',
  );
  const [hls, rtsp] = device.liveStreams;
  expect(rtsp).toEqual({
    format: 'RTSP',
    url: expect.stringContaining(`${api.url}/media/helmets/`),
    label: expect.stringContaining('plays for 5 min'),
  });

  const { status, headers } = await fetch(rtsp.url, { redirect: 'manual' });
  const { pathname } = vendor.requests.matching(PLAYLIST)[0]!.url;
  expect(status).toBe(302);
  expect(headers.get('location')).toBe(rtspUrl + pathname.replace('/index.m3u8', ''));
  const seen = [...api.replies, ...api.logs, ...headers.values()].join('\n');
  for (const secret of vendor.secrets()) expect(seen).not.toContain(secret);

  await textAt(hls.url);
  expect(count(AUTH)).toBe(1);
});

test('a later `bridge` moves the stream to its path, unless that is no plain one', async () => {
  const { api, vendor, count, liveLink } = await startCheckedRig({ devices: 1 });
  const link = await liveLink('tj01');
  await textAt(link);

  vendor.emit('tj01', 'bridge', 'new path');
  vendor.emit('tj01', 'bridge', '../elsewhere');
  await expect.poll(() => api.logs.join()).toContain('is no plain path');
  vendor.requests.clear();
  // The simulator has no such stream, so this waits until the server stops.
  void fetch(link).catch(() => {});
  await expect
    .poll(() => vendor.requests.matching()[0]?.url.pathname)
    .toBe('/channel/new%20path/index.m3u8');
  expect(count(AUTH)).toBe(0);
});

test('stopping the server closes its sockets', async () => {
  const { api, vendor, liveLink } = await startCheckedRig();
  await textAt(await liveLink('tj01'));
  await api.close();
  await expect.poll(() => vendor.openSockets()).toBe(0);
});

test('a still stops its camera at once, unless somebody is watching', async (context) => {
  requireTool(context, 'ffmpeg');
  const { vendor, liveLink } = await startCheckedRig();
  await textAt(await liveLink('tj01'));
  await expect.poll(() => vendor.openSockets()).toBe(1);
  for (const id of ['tj01', 'tj02']) {
    expect((await fetch(await liveLink(id, 'JPEG'))).headers.get('content-type')).toBe(
      'image/jpeg',
    );
    await expect.poll(() => vendor.openSockets()).toBe(1);
  }
});

import { PassThrough, Readable } from 'node:stream';
import { HOUR_MS, SightlineError } from '@sightline/base';
import { brokenRules } from '@sightline/e2e/playlist-rules';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { fileHeader, TAG } from '../src/flv/tags.ts';
import type { VideoPacket } from '../src/packaging/packets.ts';
import { Segmenter } from '../src/packaging/segmenter.ts';
import { head, seconds, tag, tagsOf } from './flv.ts';
import { decode, ffmpeg, problemOf, sample, startRelay, urisIn, watch } from './rig.ts';

const NO_FFMPEG = { ffmpeg: './no-ffmpeg' };
const PICTURE = '-f lavfi -i testsrc=s=66x50:r=10:d=4 -pix_fmt yuv420p';
const H264 = `${PICTURE} -c:v libx264 -g 10 -sc_threshold 0`;

const textAt = async (url: string) => (await fetch(url)).text();

/** Replicas without ffmpeg, and a device whose every connection the test feeds. */
async function startSite(replicas = 1, shared = true, media = {}) {
  const feeds: PassThrough[] = [];
  const source = {
    kind: 'stream',
    shared,
    open: async () => ({ body: feeds[feeds.push(new PassThrough()) - 1]! }),
  } as const;
  const options = { media: { ...NO_FFMPEG, ...media } };
  const first = await startRelay(() => source, options);
  const second =
    replicas > 1
      ? await startRelay(() => source, { ...options, store: first.store, clock: first.clock })
      : first;
  async function feed(index = 0) {
    await expect.poll(() => feeds[index]).toBeDefined();
    return feeds[index]!;
  }
  const link = first.link('HLS', 1, 'FLV');
  /** Opens the link, sends the bytes, and gives the media playlist's URL. */
  async function start(bytes: Buffer) {
    const next = feeds.length;
    const uris = urisIn(link);
    (await feed(next)).write(bytes);
    return (await uris)[0]!;
  }
  return { first, second, feeds, feed, link, start };
}

async function playbackOf(flv: Buffer) {
  const open = async () => ({ body: Readable.from([flv]) });
  const relay = await startRelay(() => ({ kind: 'stream', shared: false, open }), {
    media: NO_FFMPEG,
  });
  const link = relay.link('HLS', 1, 'FLV');
  const [list = ''] = await urisIn(link);
  const loads: string[] = [];
  await expect
    .poll(async () => {
      await fetch((await urisIn(list)).at(-1)!, { method: 'HEAD' });
      return loads[loads.push(await textAt(list)) - 1];
    })
    .toContain('#EXT-X-ENDLIST');
  return { link, list, loads };
}

/** ffmpeg before 6.1 writes no H.265 into FLV, so it is taken out of MP4 by the library. */
async function asFlv(mp4: Buffer, isEnhanced: boolean) {
  const { Input, BufferSource, MP4, EncodedPacketSink } = await import('mediabunny');
  const track = (await new Input({
    source: new BufferSource(mp4),
    formats: [MP4],
  }).getPrimaryVideoTrack())!;
  const start = (isKey: boolean, packet: number) =>
    isEnhanced
      ? Buffer.from([(isKey ? 0x90 : 0xa0) | (packet * 3), ...Buffer.from('hvc1')])
      : Buffer.of(isKey ? 0x1c : 0x2c, packet, 0, 0, 0);
  const { description } = (await track.getDecoderConfig())!;
  const tags = [tag(TAG.video, 0, Buffer.concat([start(true, 0), description as Uint8Array]))];
  for await (const { type, timestamp, data } of new EncodedPacketSink(track).packets()) {
    tags.push(tag(TAG.video, timestamp * 1000, Buffer.concat([start(type === 'key', 1), data])));
  }
  return Buffer.concat([fileHeader(true, false), ...tags]);
}

test('H.264 with B-frames and AAC is packaged whole, without ffmpeg', async (context) => {
  const flv = await ffmpeg(context, `-f lavfi -i sine=d=4 ${H264} -c:a aac -f flv`);
  const { link, list, loads } = await playbackOf(flv);
  expect(await textAt(link)).toMatch(
    /BANDWIDTH=\d+,.*CODECS="avc1\.64000a,mp4a\.40\.2",RESOLUTION=66x50,FRAME-RATE=10\.000/,
  );
  const [packaged, original] = [await decode(context, list), await decode(context, flv)];
  expect([packaged.pictures.length, packaged.complaints, brokenRules(loads)]).toEqual([40, '', []]);
  expect(packaged.frames.length).toBe(original.frames.length);
});

test('H.265 is packaged from both forms that FLV has for it', async (context) => {
  const x265 = '-c:v libx265 -x265-params keyint=10:bframes=0:open-gop=0:scenecut=0:log-level=none';
  const mp4 = await ffmpeg(context, `${PICTURE} ${x265} -f mp4 -movflags empty_moov`);
  for (const isEnhanced of [false, true]) {
    const { link, list } = await playbackOf(await asFlv(mp4, isEnhanced));
    expect(await textAt(link)).toMatch(/CODECS="hvc1\.1\.6\.L30\.90",RESOLUTION=66x50/);
    const { pictures, complaints } = await decode(context, list);
    expect([pictures.length, complaints]).toEqual([40, '']);
  }
});

test('new codec settings and a gap are discontinuities, and a long key-frame interval is cut', async (context) => {
  const other = await ffmpeg(
    context,
    `${PICTURE} -c:v libx264 -g 40 -sc_threshold 0 -bf 0 -output_ts_offset 7 -f flv`,
  );
  const { loads, list } = await playbackOf(
    Buffer.concat([head(), seconds(0, 2), seconds(5, 7), ...tagsOf(other)]),
  );
  const shape = loads
    .at(-1)!
    .match(/DISCONTINUITY$|MAP|(?<=EXTINF:)[\d.]+/gm)!
    .join(' ');
  expect(shape).toBe(
    'MAP 1.000 1.000 DISCONTINUITY 1.000 1.000 DISCONTINUITY MAP 1.400 1.400 1.200',
  );
  expect(brokenRules(loads)).toEqual([]);

  const init = new URL([...loads.at(-1)!.matchAll(/MAP:URI="(.*)"/g)].at(-1)![1]!, list).href;
  const files = [init, ...(await urisIn(list)).slice(-3)].map(async (url) =>
    (await fetch(url)).bytes(),
  );
  const { pictures, complaints } = await decode(context, Buffer.concat(await Promise.all(files)));
  expect([pictures.length, complaints]).toEqual([40, '']);
});

test('whatever the steps and key frames, no picture is lost and no segment outgrows the target', () => {
  const config = { codec: 'avc', description: Buffer.alloc(0) } as const;
  const step = fc.oneof(
    { weight: 20, arbitrary: fc.integer({ min: 1, max: 300 }) },
    fc.integer({ min: 1, max: 9000 }),
  );
  fc.assert(
    fc.property(
      fc.array(fc.tuple(step, fc.nat(12)), { minLength: 1, maxLength: 200, size: 'max' }),
      (steps) => {
        let decodeMs = 0;
        const packets = steps.map(([stepMs, dice], index): VideoPacket => {
          decodeMs += stepMs;
          return {
            track: 'video',
            config,
            data: Buffer.alloc(1),
            isKey: index === 0 || dice === 0,
            decodeMs,
            delayMs: 0,
          };
        });
        const segmenter = new Segmenter();
        const cuts = [...packets.flatMap((packet) => segmenter.push(packet)), ...segmenter.end()];
        expect(cuts.flatMap(({ video }) => video)).toEqual(packets);
        const longest = Math.max(...cuts.map(({ durationMs }) => Math.round(durationMs / 1000)));
        expect(longest).toBeLessThanOrEqual(segmenter.targetSeconds!);
      },
    ),
    { seed: 1, numRuns: 200 },
  );
});

test('twenty viewers at two replicas and an FLV viewer share one upstream, which closes after the last', async () => {
  const { first, second, feeds, feed, link, start } = await startSite(2);
  expect((await fetch(link, { method: 'HEAD' })).status).toBe(200);
  expect(feeds).toEqual([]);
  const list = await start(Buffer.concat([head(), seconds(0, 4)]));
  const flvViewer = watch(first.link('FLV'));
  await expect.poll(flvViewer.size).toBeGreaterThan(0);

  const seen = await Promise.all(
    Array.from({ length: 20 }, async (_, viewer) => {
      const [here, there] = viewer % 2 ? [first, second] : [second, first];
      const [playlist = ''] = await urisIn(here.here(link));
      const [segment = ''] = await urisIn(there.here(playlist));
      return Buffer.from(await (await fetch(here.here(segment))).arrayBuffer()).toString('base64');
    }),
  );
  expect([new Set(seen).size, feeds.length]).toEqual([1, 1]);
  expect(Buffer.from(seen[0]!, 'base64').includes('moof')).toBe(true);

  flvViewer.leave();
  await expect.poll(() => (first.clock.advance(5000), feeds[0]!.destroyed)).toBe(true);
  await expect
    .poll(() => first.store.redis.keys('*media*'))
    .toEqual([expect.stringContaining('manifest')]);
  const again = textAt(second.here(list));
  (await feed(1)).write(Buffer.concat([head(), seconds(0, 2)]));
  expect(await again).toContain('MEDIA-SEQUENCE:3\n#EXT-X-DISCONTINUITY-SEQUENCE:1\n');
});

test('viewers at another replica alone keep the packaging going, and it takes over from one that stops', async () => {
  const { first, second, feed, feeds, start } = await startSite(2);
  const list = second.here(await start(Buffer.concat([head(), seconds(0, 2)])));
  const loads: string[] = [];
  for (let at = 2; at < 6; at++) {
    const [segment = ''] = (await urisIn(list)).slice(-1);
    expect((await fetch(segment)).status).toBe(200);
    first.clock.advance(5000);
    feeds[0]!.write(seconds(at, at + 1));
    await expect.poll(async () => (await urisIn(list)).length).toBe(at);
    loads.push(await textAt(list));
  }
  await first.close();
  const next = textAt(list);
  (await feed(1)).write(Buffer.concat([head(), seconds(0, 2)]));
  expect(await next).toContain('MEDIA-SEQUENCE:5\n');
  expect(brokenRules([...loads, await next])).toEqual([]);
});

test('ten minutes of live video leave a short window, and no video in Redis for one replica', async () => {
  const { first, feeds, start } = await startSite();
  const list = await start(Buffer.concat([head(), seconds(0, 2)]));
  const [oldest = ''] = await urisIn(list);
  const loads: string[] = [];
  for (let at = 2; at < 602; at += 100) {
    feeds[0]!.write(seconds(at, at + 100, undefined, 12_000));
    await expect
      .poll(async () => loads[loads.push(await textAt(list)) - 1])
      .toContain(`MEDIA-SEQUENCE:${at + 87}\n`);
  }
  expect([(await urisIn(list)).length, brokenRules(loads)]).toEqual([12, []]);
  expect(await problemOf(fetch(oldest))).toMatchObject({ status: 404 });
  expect(await first.store.redis.keys('*segment*')).toEqual([]);
});

test('a playlist and its segments outlive the link at any replica', async () => {
  const { first, second, link, start } = await startSite(2);
  first.clock.advance(HOUR_MS - 1000);
  const list = await start(Buffer.concat([head(), seconds(0, 3)]));
  first.clock.advance(5000);
  const statuses = [link, list].map(async (url) => (await fetch(second.here(url))).status);
  expect(await Promise.all(statuses)).toEqual([200, 200]);
});

test('a playback is shared by those who come together, and read only a little ahead of them', async () => {
  const { first, second, feeds, link, start } = await startSite(2, false);
  const list = await start(Buffer.concat([head(), seconds(0, 300)]));
  expect(await urisIn(second.here(link))).toEqual([second.here(list)]);
  await expect.poll(async () => (await urisIn(list)).length).toBe(3);
  const [segment = ''] = await urisIn(list);
  expect((await fetch(second.here(segment))).status).toBe(200);
  await expect.poll(async () => (await urisIn(list)).length).toBe(61);
  expect(await textAt(list)).toContain('TIME-OFFSET=0,');

  await expect.poll(() => (first.clock.advance(5000), feeds[0]!.destroyed)).toBe(true);
  expect(await problemOf(fetch(list))).toMatchObject({
    status: 404,
    message: expect.stringContaining('Open its link again'),
  });
  expect(feeds).toHaveLength(1);
});

test('a failure reaches the viewers at every replica', async () => {
  const { second, feed, link } = await startSite(2);
  const problems = [link, second.here(link)].map((url) => problemOf(fetch(url)));
  await expect.poll(second.open).toBe(1);
  (await feed()).destroy(new SightlineError('DEVICE_OFFLINE', 'It is parked underground.'));
  const offline = { status: 503, message: 'It is parked underground.' };
  expect(await Promise.all(problems)).toMatchObject([offline, offline]);
});

test.for([
  [
    'another codec',
    Buffer.concat([
      fileHeader(true, false),
      ...[0, 2000].map((atMs) => tag(TAG.video, atMs, Buffer.of(0x12, 0))),
    ]),
    501,
  ],
  [
    'a damaged configuration',
    Buffer.concat([
      fileHeader(true, false),
      tag(TAG.video, 0, Buffer.of(0x17, 0, 0, 0, 0, 1)),
      ...[0, 1000].map((atMs) =>
        tag(TAG.video, atMs, Buffer.of(0x17, 1, 0, 0, 0, 0, 0, 0, 1, 0x65)),
      ),
    ]),
    502,
  ],
  ['no FLV', sample('clip.mp4'), 502],
] as const)('%s is refused with the reason', async ([, bytes, status]) => {
  const { feed, link } = await startSite();
  const problem = problemOf(fetch(link));
  (await feed()).write(bytes);
  expect(await problem).toMatchObject({
    status,
    message: expect.stringMatching(/H\.265|packaged|not FLV/),
  });
});

test('a replica packages a bounded number of streams', async () => {
  const { first, start } = await startSite(1, true, { maxHlsStreams: 1 });
  await start(Buffer.concat([head(), seconds(0, 2)]));
  expect(await problemOf(fetch(first.link('HLS', 2, 'FLV')))).toMatchObject({
    status: 429,
    message: expect.stringContaining('media.maxHlsStreams'),
  });
});

import type { ServerResponse } from 'node:http';
import { PassThrough, Readable } from 'node:stream';
import type { MediaFormat } from '@sightline/schema';
import { expect, test, type TestContext } from 'vitest';
import { framerFor } from '../src/framers/by-format.ts';
import type { OpenStream } from '../src/source.ts';
import { openUpstream } from '../src/upstream.ts';
import { decode, ffmpeg, problemOf, sample, serve, startRelay, vendorHttp, watch } from './rig.ts';

const clip = sample('clip.flv');
const PICTURE = '-f lavfi -i testsrc=s=64x64:r=10:d=4';
const SOUND = '-f lavfi -i sine=d=4';
const H264 = `${PICTURE} ${SOUND} -c:v libx264 -g 10 -sc_threshold 0 -c:a aac`;
const H265 = `${PICTURE} -pix_fmt yuv420p -c:v libx265 -x265-params keyint=10:open-gop=0:scenecut=0:log-level=none`;
const FRAGMENTS = '-frag_duration 500000 -f mp4 -movflags empty_moov+frag_keyframe';

async function relayOfStream(format: MediaFormat, shared = true) {
  const feeds: ServerResponse[] = [];
  const upstream = await serve((_, response) => feeds.push(response));
  const relay = await startRelay(() => ({
    kind: 'stream',
    shared,
    open: (signal) => openUpstream(vendorHttp(), upstream, signal),
  }));
  async function feed(index = 0) {
    await expect.poll(() => feeds[index]).toBeDefined();
    return feeds[index]!;
  }
  return { upstream, relay, feed, link: relay.link(format) };
}

/** What a viewer gets who joins once `share` of the stream has passed. */
async function joinLate(format: MediaFormat, bytes: Buffer, share: number) {
  const { upstream, feed, link } = await relayOfStream(format);
  const cut = Math.floor(bytes.length * share);
  const passed = framerFor(format).push(bytes.subarray(0, cut));
  const lastStart = passed.findLast(({ role }) => role === 'key')!;
  const early = watch(link);
  (await feed()).write(bytes.subarray(0, cut));
  // The tail of a frame is the same for every viewer, whatever its timestamps.
  await expect.poll(() => early.bytes().includes(lastStart.bytes.subarray(-60))).toBe(true);
  const late = watch(link);
  await expect.poll(late.size).toBeGreaterThan(0);
  (await feed()).end(bytes.subarray(cut));
  expect(await late.ending).toBe('complete');
  expect(upstream.requests).toHaveLength(1);
  return late.bytes();
}

async function decodeLate(context: TestContext, format: MediaFormat, args: string) {
  return decode(context, await joinLate(format, await ffmpeg(context, args), 0.7));
}

test.for([
  ['FLV', 'H.264', `${H264} -flvflags no_duration_filesize -f flv`],
  ['MPEG_TS', 'H.264', `${H264} -f mpegts`],
  ['MPEG_TS', 'H.265', `${H265} -f mpegts`],
  ['MP4', 'H.264 with absolute offsets', `${H264} ${FRAGMENTS}`],
  ['MP4', 'H.265', `${H265} ${FRAGMENTS}+default_base_moof`],
] as const)(
  'a late joiner of %s (%s) decodes from the last key frame',
  async ([format, , args], context) => {
    const { pictures, complaints } = await decodeLate(context, format, args);
    expect(complaints).toBe('');
    expect([10, 20, 30]).toContain(pictures.length);
    expect(pictures[0]?.key_frame).toBe(1);
    if (format !== 'MPEG_TS') {
      expect(Number(pictures[0]?.best_effort_timestamp_time)).toBeLessThan(0.5);
    }
  },
);

test.for([
  ['FLV', '-flvflags no_duration_filesize -f flv'],
  ['MPEG_TS', '-f mpegts'],
  ['MP4', FRAGMENTS],
] as const)(
  'a late joiner of %s with sound alone hears the rest',
  async ([format, args], context) => {
    const { frames, complaints } = await decodeLate(context, format, `${SOUND} -c:a aac ${args}`);
    expect(complaints).toBe('');
    expect(frames.length).toBeGreaterThan(40);
    expect(frames.length).toBeLessThan(100);
  },
);

test('a late joiner of MJPEG begins at a whole image', async (context) => {
  const parts = [0, 1, 2, 3, 4].flatMap((index) => [
    Buffer.from('--odd\n\n'),
    sample(`frame-${index}.jpg`),
  ]);
  const { pictures, complaints } = await decode(
    context,
    await joinLate('MJPEG', Buffer.concat(parts), 0.5),
  );
  expect([pictures.length, complaints]).toEqual([4, '']);
});

test('twenty viewers cost one connection, which closes with the last and opens again', async () => {
  const { upstream, relay, feed, link } = await relayOfStream('FLV');
  const [last, ...others] = Array.from({ length: 20 }, () => watch(link));
  await expect.poll(relay.open).toBe(20);
  (await feed()).write(clip.subarray(0, 8000));
  await expect.poll(() => others.every(({ size }) => size() > 0)).toBe(true);
  for (const viewer of others) viewer.leave();
  await expect.poll(relay.open).toBe(1);
  (await feed()).write(clip.subarray(8000));
  await expect.poll(last!.size).toBe(clip.length);
  expect(upstream.requests).toHaveLength(1);

  last!.leave();
  await expect.poll(upstream.open).toBe(0);
  const next = watch(link);
  (await feed(1)).end(clip);
  expect([await next.ending, next.size()]).toEqual(['complete', clip.length]);
  expect(relay.log).toEqual([]);
});

test('a viewer who cannot keep up is dropped, and the others miss nothing', async () => {
  const { relay, feed, link } = await relayOfStream('MJPEG');
  const image = Buffer.concat([
    sample('frame-0.jpg').subarray(0, -2),
    Buffer.alloc(2 ** 20),
    Buffer.from([0xff, 0xd9]),
  ]);
  watch(link, { reading: false });
  const quick = watch(link);
  await expect.poll(relay.open).toBe(2);
  for (let sent = 1; sent < 100 && relay.open() === 2; sent++) {
    (await feed()).write(image);
    await expect.poll(quick.size).toBeGreaterThan(sent * image.length);
  }
  expect(relay.open()).toBe(1);
  expect(relay.log).toEqual([expect.stringContaining('SLOW_CONSUMER')]);
});

test.for([true, false])('HEAD opens nothing (shared: %s)', async (shared) => {
  const { upstream, link } = await relayOfStream('MJPEG', shared);
  const reply = await fetch(link, { method: 'HEAD' });
  expect(reply.headers.get('content-type')).toMatch(/^multipart\/x-mixed-replace; boundary=/);
  expect(upstream.requests).toEqual([]);
});

test.for([true, false])(
  'leaving during the opening closes the upstream (shared: %s)',
  async (shared) => {
    const { upstream, feed, link } = await relayOfStream('FLV', shared);
    const viewer = watch(link);
    await feed();
    viewer.leave();
    await expect.poll(upstream.open, { timeout: 5000 }).toBe(0);
  },
);

test('a source that opens after its viewer has left is closed', async () => {
  const opening = Promise.withResolvers<OpenStream>();
  const relay = await startRelay(() => ({
    kind: 'stream',
    shared: true,
    open: () => opening.promise,
  }));
  const viewer = watch(relay.link('FLV'));
  await expect.poll(relay.open).toBe(1);
  viewer.leave();
  await expect.poll(relay.open).toBe(0);
  const body = new PassThrough();
  opening.resolve({ body });
  await expect.poll(() => body.destroyed).toBe(true);
});

test.for([
  [true, '', 'DEVICE_OFFLINE'],
  [false, '', 'DEVICE_OFFLINE'],
  [true, '{"error":"no such device"}', 'VENDOR_BAD_RESPONSE'],
  [false, '{"error":"no such device"}', 'VENDOR_BAD_RESPONSE'],
] as const)('a stream (shared: %s) of only %j is %s', async ([shared, text, code]) => {
  const { feed, link } = await relayOfStream('FLV', shared);
  const problem = problemOf(fetch(link));
  (await feed()).end(text);
  expect(await problem).toMatchObject({ code });
});

test('each viewer of an unshared stream gets its own, from the start', async () => {
  const { feed, link } = await relayOfStream('FLV', false);
  const viewers = [watch(link), watch(link)];
  for (const index of [0, 1]) (await feed(index)).end(clip);
  for (const viewer of viewers) {
    expect([await viewer.ending, viewer.bytes().equals(clip)]).toEqual(['complete', true]);
  }
});

test('an unshared stream is read no faster than its viewer takes it', async () => {
  let givenMib = 0;
  const body = new Readable({
    read: () => body.push(++givenMib > 200 ? null : Buffer.alloc(2 ** 20)),
  });
  const relay = await startRelay(() => ({
    kind: 'stream',
    shared: false,
    open: async () => ({ body }),
  }));
  const viewer = watch(relay.link('MPEG_TS'), { reading: false });
  await expect.poll(() => relay.requests[0]?.socket.writableLength).toBeGreaterThan(0);
  expect(givenMib).toBeLessThan(50);
  viewer.leave();
  await expect.poll(() => body.destroyed).toBe(true);
});

import { SightlineError } from '@sightline/base';
import fc from 'fast-check';
import { describe, expect, test, type TestContext } from 'vitest';
import { framerFor } from '../src/framers/by-format.ts';
import type { Frame } from '../src/framers/framer.ts';
import { GopCache } from '../src/gop-cache.ts';
import { ffmpeg, sample } from './rig.ts';

const images = [0, 1, 2].map((index) => sample(`frame-${index}.jpg`));
const joined = (...pieces: (string | Buffer)[]) =>
  Buffer.concat(pieces.map((piece) => Buffer.from(piece)));
const summary = (frames: Frame[]) =>
  frames.map(({ role, bytes }) => `${role} ${bytes.toString('base64')}`);
const countStarts = (frames: Frame[]) => frames.filter(({ role }) => role === 'key').length;
const transportStream = joined(...[0, 1, 2, 3].map((index) => sample(`segment-${index}.mpegts`)));

function flvTag(type: number, timestampMs: number, ...data: number[]) {
  const tag = Buffer.from([
    type,
    0,
    0,
    data.length,
    0,
    0,
    0,
    0,
    0,
    0,
    0,
    ...data,
    0,
    0,
    0,
    11 + data.length,
  ]);
  tag.writeUIntBE(timestampMs % 2 ** 24, 4, 3);
  tag[7] = timestampMs / 2 ** 24;
  return tag;
}
const flvHeader = sample('clip.flv').subarray(0, 13);

describe.for([
  { format: 'FLV', starts: 4, make: () => sample('clip.flv') },
  {
    format: 'MJPEG',
    starts: 3,
    make: () => joined(...images.flatMap((image) => ['\r\n--b\r\n\r\n', image])),
  },
  { format: 'MPEG_TS', starts: 4, make: () => joined('Garbage first', transportStream) },
  {
    format: 'MP4',
    starts: 2,
    make: (context: TestContext) =>
      ffmpeg(
        context,
        '-f lavfi -i testsrc=s=64x64:r=10:d=2 -g 10 -movflags empty_moov -frag_duration 500000 -f mp4',
      ),
  },
] as const)('$format', ({ format, starts, make }) => {
  test('any chunking gives the same frames', async (context) => {
    const bytes = await make(context);
    const whole = framerFor(format).push(bytes);
    expect(countStarts(whole)).toBe(starts);
    const size = fc.oneof(fc.integer({ min: 1, max: 12 }), fc.integer({ min: 1, max: 5000 }));
    fc.assert(
      fc.property(fc.array(size, { minLength: 1 }), (sizes) => {
        const framer = framerFor(format);
        const frames: Frame[] = [];
        for (let at = 0, turn = 0; at < bytes.length; turn++) {
          frames.push(...framer.push(bytes.subarray(at, (at += sizes[turn % sizes.length]!))));
        }
        expect(summary(frames)).toEqual(summary(whole));
      }),
      { seed: 1, numRuns: 40 },
    );
  });

  test('damage is survived or explained', async (context) => {
    const bytes = await make(context);
    expect(bytes.length).toBeGreaterThan(2000);
    fc.assert(
      fc.property(fc.array(fc.tuple(fc.nat(2000), fc.nat(255)), { minLength: 5 }), (changes) => {
        const damaged = Buffer.from(bytes);
        for (const [at, value] of changes) damaged[at] = value;
        try {
          const framer = framerFor(format);
          framer.push(damaged).forEach(framer.retimer?.() ?? (() => {}));
        } catch (error) {
          expect(error).toBeInstanceOf(SightlineError);
        }
      }),
      { seed: 1, numRuns: 300 },
    );
  });
});

test('MJPEG images are found whatever lies between them, and a cut one is dropped', () => {
  const [first, second, third] = images as [Buffer, Buffer, Buffer];
  const thumbnail = Buffer.from([0xff, 0xe1, 0, 7, 0xff, 0xd8, 0xff, 0xff, 0xd9]);
  const withThumbnail = joined(first.subarray(0, 2), thumbnail, first.subarray(2));
  const stream = joined(
    '----b\nContent-Length: 5\n\n',
    withThumbnail,
    'b\r\n\r\n',
    second.subarray(0, -99),
    '--b\n\n',
    third,
    first,
  );
  const found = framerFor('MJPEG')
    .push(stream)
    .map(({ bytes }) => bytes.subarray(bytes.indexOf('\r\n\r\n') + 4, -2));
  expect(found).toEqual([withThumbnail, third, first]);
});

test.for([
  ['H.264', [0x17, 0], [0x17, 1], [0x27, 1]],
  ['H.265 as codec 12', [0x1c, 0], [0x1c, 1], [0x2c, 1]],
  ['H.265 in enhanced FLV', [0x90, 0x68], [0x93, 0x68], [0xa1, 0x68]],
] as const)('FLV tells the configuration and key frames of %s', ([, config, key, other]) => {
  const tags = [config, other, key, other].map((data) => flvTag(9, 0, ...data));
  const frames = framerFor('FLV').push(joined(flvHeader, ...tags));
  expect(frames.map(({ role }) => role)).toEqual(['config', 'config', 'key', 'delta']);
});

test('FLV time starts at zero, and goes on when the device resets its clock', () => {
  const framer = framerFor('FLV');
  const tags = [2 ** 25 - 40, 2 ** 25, 0, 40].map((timestampMs) => flvTag(9, timestampMs, 0x17, 1));
  const retimed = framer.push(joined(flvHeader, ...tags)).map(framer.retimer!());
  expect(retimed.slice(1).map((tag) => tag.readUInt32BE(4) >> 8)).toEqual([0, 40, 80, 120]);
});

test('MPEG-TS key frames are found without the random-access flag', () => {
  const bytes = Buffer.from(transportStream);
  for (let at = 0; at < bytes.length; at += 188) {
    if (bytes[at + 3]! & 0x20 && bytes[at + 4]) bytes[at + 5]! &= ~0x40;
  }
  expect(bytes.equals(transportStream)).toBe(false);
  expect(countStarts(framerFor('MPEG_TS').push(bytes))).toBe(4);
});

test('an MP4 that is not fragmented is refused', () => {
  expect(() => framerFor('MP4').push(sample('clip.mp4'))).toThrow('not fragmented');
});

test('a frame that never ends is refused', () => {
  const framer = framerFor('MJPEG');
  framer.push(images[0]!.subarray(0, -2));
  expect(() => Array.from({ length: 40 }, () => framer.push(Buffer.alloc(2 ** 20)))).toThrow(
    'more than 16 MiB',
  );
});

test('a GOP cache that outgrows its bound is given up until the next key frame', () => {
  const cache = new GopCache();
  const bytes = Buffer.alloc(3 * 2 ** 20);
  const lengths = (['key', 'delta', 'delta', 'delta', 'key'] as const).map((role) => {
    cache.add({ role, bytes });
    return cache.frames.length;
  });
  expect(lengths).toEqual([1, 2, 0, 0, 1]);
});

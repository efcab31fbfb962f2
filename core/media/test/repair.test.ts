import { Readable } from 'node:stream';
import { buffer } from 'node:stream/consumers';
import { requireTool } from '@sightline/e2e/tools';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Ffmpeg } from '../src/ffmpeg.ts';
import { repairFlv } from '../src/flv/repair.ts';
import { aacTag, fileHeader, FLAGS, TAG, timestampOf } from '../src/flv/tags.ts';
import { framerFor } from '../src/framers/by-format.ts';
import { Timeline } from '../src/timeline.ts';
import { head, seconds, tag, tagsOf, tone } from './flv.ts';
import { decode, ffmpeg, probe } from './rig.ts';

const G711 = { aLaw: 0x72, muLaw: 0x82 };
const ADPCM = 0x12;
const SILENT_AAC = Buffer.of(0x01, 0x18, 0x20, 0x07);
const PICTURE_AND_SOUND =
  '-f lavfi -i testsrc=s=64x64:r=10:d=3 -f lavfi -i sine=d=3 -c:v libx264 -g 10 -c:a aac';
const FRAGMENTED = '-f mp4 -movflags empty_moov+frag_keyframe+default_base_moof';

function repaired(pieces: Buffer[], program = './no-ffmpeg') {
  return buffer(
    repairFlv(Readable.from(pieces), new Ffmpeg({ ffmpeg: program, maxConversions: 1 })),
  );
}
const timesOf = (flv: Buffer, type: number) =>
  tagsOf(flv)
    .filter((each) => each[0] === type)
    .map(timestampOf);

function relayed(format: 'MP4' | 'MPEG_TS', ...pieces: Buffer[]) {
  const framer = framerFor(format);
  return Buffer.concat(pieces.flatMap((piece) => framer.push(piece)).map(framer.retimer!()));
}

test.for([
  ['never comes', undefined],
  ['is G.711, and there is no ffmpeg', tone(G711.muLaw)],
  ['is G.726 under the number of ADPCM', tone(ADPCM)],
  ['is AAC without its configuration', (atMs: number) => [aacTag('coded', SILENT_AAC, atMs)]],
] as const)('FLV whose promised sound %s has the picture alone, and says so', async ([, sound]) => {
  const metadata = tag(TAG.script, 0, Buffer.from('\x02\0\x0aonMetaData\0\x08hasAudio\x01\x01'));
  const flv = await repaired([head(true), metadata, seconds(0, 3, sound)]);
  expect(flv[FLAGS.at]).toBe(FLAGS.video);
  expect(flv.includes('hasAudio\x01\0')).toBe(true);
  expect([timesOf(flv, TAG.video).length, timesOf(flv, TAG.audio)]).toEqual([31, []]);
});

test('FLV whose header denies its sound, or promises a picture that never comes, gets a true one', async () => {
  const config = aacTag('config', Buffer.of(0x15, 0x88), 0);
  const sound = (atMs: number) => [aacTag('coded', SILENT_AAC, atMs)];
  const both = await repaired([head(false), config, seconds(0, 2, sound)]);
  const frames = Array.from({ length: 60 }, (_, index) => sound(index * 128)).flat();
  const soundAlone = await repaired([fileHeader(true, true), config, ...frames]);
  expect([both[FLAGS.at], soundAlone[FLAGS.at]]).toEqual([FLAGS.video | FLAGS.audio, FLAGS.audio]);
  expect(timesOf(soundAlone, TAG.audio)).toHaveLength(61);
});

test.for(Object.entries(G711))(
  'G.711 (%s) becomes AAC that keeps time with the picture',
  async ([, format], context) => {
    const pieces = [0, 1, 2, 3].map((second) => seconds(second, second + 1, tone(format), 2000));
    const flv = await repaired([head(true), ...pieces], requireTool(context, 'ffmpeg'));
    const { frames, pictures, complaints } = await decode(context, flv);
    expect([pictures.length, complaints]).toEqual([40, '']);
    const sound = frames.filter(({ media_type }) => media_type === 'audio');
    expect(Number(sound.at(-1)?.best_effort_timestamp_time)).toBeCloseTo(3.7, 0);
    // Silence would be 4 bytes a frame.
    expect(
      tagsOf(flv).filter((each) => each[0] === TAG.audio && each.length > 60).length,
    ).toBeGreaterThan(100);
  },
);

test.for([
  ['mono', 0x88],
  ['stereo', 0x90],
] as const)(
  '%s sound that stops goes on as silence, until it comes back',
  async ([, channels], context) => {
    const real = Buffer.from(
      channels === 0x88 ? [0x01, 0x40, 0x20, 0x07] : [0x21, 0x10, 0x04, 0x60, 0x8c, 0x1c],
    );
    const sound = (atMs: number) =>
      atMs < 1000 || atMs >= 6000 ? [aacTag('coded', real, atMs)] : [];
    const flv = await repaired([
      head(true),
      aacTag('config', Buffer.of(0x15, channels), 0),
      seconds(0, 7, sound),
    ]);
    const times = timesOf(flv, TAG.audio);
    expect(Math.max(...times.slice(1).map((atMs, index) => atMs - times[index]!))).toBeLessThan(
      700,
    );
    expect(times.at(-1)).toBe(6900);
    expect((await decode(context, flv)).complaints).toBe('');
  },
);

test('FLV time that starts again after 12 s runs on', async () => {
  const flv = await repaired([head(), seconds(0, 30, undefined, 12_000)]);
  expect(timesOf(flv, TAG.video).slice(1)).toEqual(
    Array.from({ length: 300 }, (_, index) => index * 100),
  );
});

test('two tracks stay together through any jumps of their clock', () => {
  const jump = fc.oneof(
    fc.integer({ min: -1e9, max: -4000 }),
    fc.integer({ min: 12_000, max: 1e9 }),
  );
  fc.assert(
    fc.property(
      fc.array(jump, { maxLength: 6 }),
      fc.integer({ min: -300, max: 300 }),
      (jumps, skewMs) => {
        const timeline = new Timeline();
        const place = (track: string, atMs: number) => atMs + timeline.offsetOf(track, atMs);
        let [sourceMs, expectedMs] = [5e9, 0];
        for (const jumpMs of [0, ...jumps]) {
          sourceMs += jumpMs;
          for (let frame = 0; frame < 20; frame++, sourceMs += 100, expectedMs += 100) {
            expect([place('video', sourceMs), place('audio', sourceMs + skewMs)]).toEqual([
              expectedMs,
              expectedMs + skewMs,
            ]);
          }
        }
      },
    ),
    { seed: 1, numRuns: 50 },
  );
});

test.for([
  ['MP4', FRAGMENTED],
  ['MPEG_TS', '-f mpegts'],
] as const)(
  '%s keeps sound that flows, and its time runs on after a restart',
  async ([format, container], context) => {
    const once = await ffmpeg(context, `${PICTURE_AND_SOUND} -bf 0 ${container}`);
    const again = format === 'MP4' ? once.subarray(once.indexOf('moof') - 4) : once;
    const { frames, pictures } = await decode(context, relayed(format, once, again));
    const times = pictures.map((picture) => Number(picture.best_effort_timestamp_time));
    expect(times).toHaveLength(60);
    expect(
      times.slice(1).filter((time, index) => time <= times[index]! || time > times[index]! + 0.3),
    ).toEqual([]);
    expect(frames.length - pictures.length).toBeGreaterThan(250);
  },
);

test.for([
  ['MP4', FRAGMENTED],
  ['MPEG_TS', '-f mpegts'],
] as const)(
  '%s that lists sound and sends none is given without it',
  async ([format, container], context) => {
    const given = await ffmpeg(
      context,
      `${PICTURE_AND_SOUND} -bsf:a noise=dropamount=1 ${container}`,
    );
    const shown = relayed(format, given);
    expect(await probe(context, given)).toContain('audio');
    expect(await probe(context, shown)).not.toContain('audio');
    const { pictures, complaints } = await decode(context, shown);
    expect([pictures.length, complaints]).toEqual([30, '']);
  },
);

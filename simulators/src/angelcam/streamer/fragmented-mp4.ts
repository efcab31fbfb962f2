import { footage, FRAME_MS, LOOP_MS, SEGMENT_MS } from '../../kit/footage.ts';

const FRAMES_PER_FRAGMENT = SEGMENT_MS / FRAME_MS;
const TRACK_ID = 1;
const KEY_FRAME = 0x0200_0000;
const DEPENDENT_FRAME = 0x0101_0000;
const OFFSETS_FROM_FRAGMENT = 0x02_0000;
const WITH_OFFSET_FIRST_FLAGS_AND_SIZES = 0x205;
const VERSION_1 = 0x0100_0000;

function words(...values: number[]): Buffer {
  const bytes = Buffer.alloc(values.length * 4);
  for (const [index, value] of values.entries()) bytes.writeUInt32BE(value, index * 4);
  return bytes;
}

function box(type: string, ...parts: Buffer[]): Buffer {
  const content = Buffer.concat(parts);
  return Buffer.concat([words(content.length + 8), Buffer.from(type), content]);
}

/** A box of the sample file, which has one track and its index first, so the first match is it. */
function sampleBox(type: string): Buffer {
  const file = footage('clip.mp4');
  const start = file.indexOf(type) - 4;
  return file.subarray(start, start + file.readUInt32BE(start));
}

function withoutDuration(type: string, durationOffset: number): Buffer {
  return Buffer.from(sampleBox(type)).fill(0, durationOffset, durationOffset + 4);
}

function frameTicks(): number {
  return sampleBox('stts').readUInt32BE(20);
}

/** The start of a live MP4: the sample's description of its track, with no frames and no length. */
export function mp4Header(): Buffer {
  const emptyTables = box(
    'stbl',
    sampleBox('stsd'),
    box('stts', words(0, 0)),
    box('stsc', words(0, 0)),
    box('stsz', words(0, 0, 0)),
    box('stco', words(0, 0)),
  );
  const information = box('minf', sampleBox('vmhd'), sampleBox('dinf'), emptyTables);
  const media = box('mdia', withoutDuration('mdhd', 24), sampleBox('hdlr'), information);
  const track = box('trak', withoutDuration('tkhd', 28), media);
  const defaults = box(
    'mvex',
    box('trex', words(0, TRACK_ID, 1, frameTicks(), 0, DEPENDENT_FRAME)),
  );
  return Buffer.concat([
    box('ftyp', Buffer.from('iso5'), words(512), Buffer.from('iso5iso6mp41')),
    box('moov', withoutDuration('mvhd', 24), track, defaults),
  ]);
}

/** Two seconds that begin with a key frame. The pictures loop, and the time runs on. */
export function mp4Fragment(sequence: number): Buffer {
  const sizeTable = sampleBox('stsz');
  const sizesOf = (first: number, count: number): number[] =>
    Array.from({ length: count }, (_, index) => sizeTable.readUInt32BE(20 + (first + index) * 4));
  const sum = (sizes: number[]): number => sizes.reduce((total, size) => total + size, 0);

  const firstFrame = (sequence % (LOOP_MS / SEGMENT_MS)) * FRAMES_PER_FRAGMENT;
  const sizes = sizesOf(firstFrame, FRAMES_PER_FRAGMENT);
  const start = sampleBox('stco').readUInt32BE(16) + sum(sizesOf(0, firstFrame));
  const frames = footage('clip.mp4').subarray(start, start + sum(sizes));

  const ticks = sequence * FRAMES_PER_FRAGMENT * frameTicks();
  const index = (dataOffset: number): Buffer =>
    box(
      'moof',
      box('mfhd', words(0, sequence + 1)),
      box(
        'traf',
        box('tfhd', words(OFFSETS_FROM_FRAGMENT, TRACK_ID)),
        box('tfdt', words(VERSION_1, Math.floor(ticks / 2 ** 32), ticks % 2 ** 32)),
        box(
          'trun',
          words(WITH_OFFSET_FIRST_FLAGS_AND_SIZES, sizes.length, dataOffset, KEY_FRAME, ...sizes),
        ),
      ),
    );
  // The frames begin after the index itself and the 8 bytes that open `mdat`.
  return Buffer.concat([index(index(0).length + 8), box('mdat', frames)]);
}

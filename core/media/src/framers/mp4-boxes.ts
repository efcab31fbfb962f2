// Reads the few fields of fragmented MP4 (ISO/IEC 14496-12) that joining a stream needs.
import { badMedia } from '../failures.ts';

export interface Track {
  kind: 'video' | 'sound' | 'odd sound' | 'other';
  ticksPerSecond: number;
  defaultSampleFlags: number;
  defaultSampleTicks: number;
}

export interface TrackFragment {
  trackId: number;
  /** The first sample's flags, as a view into the fragment. Undefined where the track's default applies. */
  flagsField: Buffer | undefined;
  /** Given the track's default for a sample. */
  durationTicks(defaultSampleTicks: number): number;
  /** The bytes of the decode time, 4 or 8, as a view into the fragment. */
  timeField: Buffer | undefined;
  /** The same for an offset that counts from the start of the file. */
  offsetField: Buffer | undefined;
}

/** Optional fields as [flag, bytes], in the order in which they follow the first 8 bytes. */
type Layout = [flag: number, bytes: number][];

const BASE_OFFSET = 0x01;
const DEFAULT_DURATION = 0x08;
const SAMPLE_DURATION = 0x100;
const DEFAULT_FLAGS = 0x20;
const FIRST_FLAGS = 0x04;
const SAMPLE_FLAGS = 0x400;
const TFHD: Layout = [
  [BASE_OFFSET, 8],
  [0x02, 4],
  [DEFAULT_DURATION, 4],
  [0x10, 4],
  [DEFAULT_FLAGS, 4],
];
const TRUN: Layout = [
  [0x01, 4],
  [FIRST_FLAGS, 4],
  [SAMPLE_DURATION, 4],
  [0x200, 4],
  [SAMPLE_FLAGS, 4],
  [0x800, 4],
];
const PLAYABLE_SOUND = new Set(['mp4a', 'Opus', 'fLaC', 'ac-3', 'ec-3']);

export const NOT_A_KEY_SAMPLE = 0x10000;

/** Undefined until the whole header is there. */
export function boxHeader(
  bytes: Buffer,
): { type: string; size: number; headerSize: number } | undefined {
  if (bytes.length < 8) return undefined;
  const isLarge = bytes.readUInt32BE(0) === 1;
  const headerSize = isLarge ? 16 : 8;
  if (bytes.length < headerSize) return undefined;
  const size = isLarge ? Number(bytes.readBigUInt64BE(8)) : bytes.readUInt32BE(0);
  const type = bytes.toString('latin1', 4, 8);
  if (size < headerSize || !/^[ -~]{4}$/.test(type)) {
    throw badMedia('something that is not fragmented MP4');
  }
  return { type, size, headerSize };
}

/** The contents of all boxes at a path. */
function find(bytes: Buffer, ...[type, ...deeper]: string[]): Buffer[] {
  if (type === undefined) return [bytes];
  const found: Buffer[] = [];
  let rest = bytes;
  for (let box = boxHeader(rest); box; box = boxHeader(rest)) {
    if (box.type === type) found.push(...find(rest.subarray(box.headerSize, box.size), ...deeper));
    rest = rest.subarray(box.size);
  }
  return found;
}

function field(box: Buffer | undefined, at: number, size = 4): Buffer {
  if (!box || box.length < at + size) throw badMedia('MP4 with a damaged header');
  return box.subarray(at, at + size);
}

function optionalField(
  box: Buffer | undefined,
  layout: Layout,
  wanted: number,
): Buffer | undefined {
  const flags = box ? field(box, 0).readUInt32BE() : 0;
  let at = 8;
  for (const [flag, size] of layout.filter(([each]) => flags & each)) {
    if (flag === wanted) return field(box, at, size);
    at += size;
  }
  return undefined;
}

/** `tkhd` and `mdhd` begin with two times, whose width depends on the version. */
function numberAfterTimes(box: Buffer | undefined): number {
  return field(box, box?.[0] === 1 ? 20 : 12).readUInt32BE();
}

function kindOf(trak: Buffer): Track['kind'] {
  const handler = field(find(trak, 'mdia', 'hdlr')[0], 8).toString('latin1');
  if (handler !== 'soun') return handler === 'vide' ? 'video' : 'other';
  const codec = field(find(trak, 'mdia', 'minf', 'stbl', 'stsd')[0], 12).toString('latin1');
  return PLAYABLE_SOUND.has(codec) ? 'sound' : 'odd sound';
}

function ticksOf(trun: Buffer, sampleTicks: number): number {
  const flags = field(trun, 0).readUInt32BE();
  const count = field(trun, 4).readUInt32BE();
  if (!(flags & SAMPLE_DURATION)) return count * sampleTicks;
  const present = TRUN.filter(([flag]) => flags & flag);
  const sampleBytes = 4 * present.filter(([flag]) => flag >= SAMPLE_DURATION).length;
  const firstAt = 8 + 4 * present.length - sampleBytes;
  let ticks = 0;
  for (let index = 0; index < count; index++) {
    ticks += field(trun, firstAt + index * sampleBytes).readUInt32BE();
  }
  return ticks;
}

/** Renames the boxes of some tracks to `free`, which hides them and moves nothing. */
export function hideTracks(bytes: Buffer, isHidden: (trackId: number) => boolean): void {
  const hide = (box: Buffer, trackId: number): void => {
    const typeAt = box.byteOffset - bytes.byteOffset - 4;
    if (isHidden(trackId)) bytes.write('free', typeAt, 'latin1');
  };
  for (const trak of find(bytes, 'moov', 'trak')) {
    hide(trak, numberAfterTimes(find(trak, 'tkhd')[0]));
  }
  for (const trex of find(bytes, 'moov', 'mvex', 'trex')) hide(trex, field(trex, 4).readUInt32BE());
  for (const traf of find(bytes, 'moof', 'traf')) {
    hide(traf, field(find(traf, 'tfhd')[0], 4).readUInt32BE());
  }
}

export function readTracks(moov: Buffer): Map<number, Track> {
  const defaults = find(moov, 'moov', 'mvex', 'trex');
  const tracks = new Map<number, Track>();
  for (const trak of find(moov, 'moov', 'trak')) {
    const id = numberAfterTimes(find(trak, 'tkhd')[0]);
    const trex = defaults.find((each) => field(each, 4).readUInt32BE() === id);
    if (!trex) throw badMedia('MP4 that is not fragmented');
    tracks.set(id, {
      kind: kindOf(trak),
      ticksPerSecond: numberAfterTimes(find(trak, 'mdia', 'mdhd')[0]) || 1,
      defaultSampleTicks: field(trex, 12).readUInt32BE(),
      defaultSampleFlags: field(trex, 20).readUInt32BE(),
    });
  }
  return tracks;
}

export function readFragment(fragment: Buffer): TrackFragment[] {
  return find(fragment, 'moof', 'traf').map((traf) => {
    const [tfhd] = find(traf, 'tfhd');
    const [trun] = find(traf, 'trun');
    const [tfdt] = find(traf, 'tfdt');
    const flagsField =
      optionalField(trun, TRUN, FIRST_FLAGS) ??
      optionalField(trun, TRUN, SAMPLE_FLAGS) ??
      optionalField(tfhd, TFHD, DEFAULT_FLAGS);
    return {
      trackId: field(tfhd, 4).readUInt32BE(),
      flagsField,
      durationTicks(defaultSampleTicks) {
        const sampleTicks = optionalField(tfhd, TFHD, DEFAULT_DURATION)?.readUInt32BE();
        const runs = find(traf, 'trun').map((run) =>
          ticksOf(run, sampleTicks ?? defaultSampleTicks),
        );
        return runs.reduce((sum, ticks) => sum + ticks, 0);
      },
      timeField: tfdt && field(tfdt, 4, tfdt[0] === 1 ? 8 : 4),
      offsetField: optionalField(tfhd, TFHD, BASE_OFFSET),
    };
  });
}

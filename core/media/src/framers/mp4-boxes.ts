// Reads the few fields of fragmented MP4 (ISO/IEC 14496-12) that joining a stream needs.
import { badMedia } from '../failures.ts';

export interface Track {
  isVideo: boolean;
  ticksPerSecond: number;
  defaultSampleFlags: number;
}

export interface TrackFragment {
  trackId: number;
  /** Undefined where the track's default applies. */
  firstSampleFlags: number | undefined;
  /** The bytes of the decode time, 4 or 8, as a view into the fragment. */
  timeField: Buffer | undefined;
  /** The same for an offset that counts from the start of the file. */
  offsetField: Buffer | undefined;
}

/** Optional fields as [flag, bytes], in the order in which they follow the first 8 bytes. */
type Layout = [flag: number, bytes: number][];

const BASE_OFFSET = 0x01;
const DEFAULT_FLAGS = 0x20;
const FIRST_FLAGS = 0x04;
const SAMPLE_FLAGS = 0x400;
const TFHD: Layout = [
  [BASE_OFFSET, 8],
  [0x02, 4],
  [0x08, 4],
  [0x10, 4],
  [DEFAULT_FLAGS, 4],
];
const TRUN: Layout = [
  [0x01, 4],
  [FIRST_FLAGS, 4],
  [0x100, 4],
  [0x200, 4],
  [SAMPLE_FLAGS, 4],
];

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

export function readTracks(moov: Buffer): Map<number, Track> {
  const defaults = find(moov, 'moov', 'mvex', 'trex');
  const tracks = new Map<number, Track>();
  for (const trak of find(moov, 'moov', 'trak')) {
    const id = numberAfterTimes(find(trak, 'tkhd')[0]);
    const trex = defaults.find((each) => field(each, 4).readUInt32BE() === id);
    if (!trex) throw badMedia('MP4 that is not fragmented');
    tracks.set(id, {
      isVideo: field(find(trak, 'mdia', 'hdlr')[0], 8).toString('latin1') === 'vide',
      ticksPerSecond: numberAfterTimes(find(trak, 'mdia', 'mdhd')[0]) || 1,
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
      firstSampleFlags: flagsField?.readUInt32BE(),
      timeField: tfdt && field(tfdt, 4, tfdt[0] === 1 ? 8 : 4),
      offsetField: optionalField(tfhd, TFHD, BASE_OFFSET),
    };
  });
}

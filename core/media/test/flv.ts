// Builds FLV as recorders send it, from the simulators' sample.
import { fileHeader, readVideo, TAG, withTimestamp } from '../src/flv/tags.ts';
import { FlvFramer } from '../src/framers/flv.ts';
import { sample } from './rig.ts';

export function tagsOf(flv: Buffer) {
  return new FlvFramer()
    .push(flv)
    .slice(1)
    .map(({ bytes }) => bytes);
}

export function tag(type: number, timestampMs: number, data: Buffer) {
  const bytes = Buffer.concat([Buffer.alloc(11), data, Buffer.alloc(4)]);
  bytes[0] = type;
  bytes.writeUIntBE(data.length, 1, 3);
  bytes.writeUInt32BE(11 + data.length, 11 + data.length);
  return withTimestamp(bytes, timestampMs);
}

const video = tagsOf(sample('clip-1s.flv')).filter((each) => each[0] === TAG.video);
const pictures = video.filter((each) => ['key', 'delta'].includes(readVideo(each).kind));

export function head(promisesSound = false) {
  return Buffer.concat([fileHeader(true, promisesSound), video[0]!]);
}

/** Ten pictures a second, with a key frame on each whole second. */
export function seconds(
  from: number,
  to: number,
  soundAt?: (atMs: number) => Buffer[],
  restartMs = Infinity,
) {
  const tags: Buffer[] = [];
  for (let index = from * 10; index < to * 10; index++) {
    const atMs = (index * 100) % restartMs;
    tags.push(withTimestamp(pictures[index % pictures.length]!, atMs), ...(soundAt?.(atMs) ?? []));
  }
  return Buffer.concat(tags);
}

/** A tenth of a second of a tone, under FLV's first byte for some format. */
export function tone(format: number) {
  return (atMs: number) => [
    tag(TAG.audio, atMs, Buffer.concat([Buffer.of(format), sample('tone.ulaw').subarray(0, 800)])),
  ];
}

// Reads and writes single tags of FLV, also in its enhanced form.
export const TAG = { audio: 8, video: 9, script: 18 };
export const TAG_HEADER_BYTES = 11;
/** The size that follows the file's header and every tag. */
export const TRAILER_BYTES = 4;
export const FLAGS = { at: 4, audio: 0x04, video: 0x01 };
export const SOUND = { mp3: 2, enhanced: 9, aac: 10 };

const KEY_FRAME = 1;
const ENHANCED_VIDEO = 0x80;
const PACKET = { config: 0, coded: 1, codedWithoutOffset: 3 };
/** By number, with the one that recorders commonly give H.265, and by name in enhanced FLV. */
const CODECS = new Map<number | string, VideoCodec>([
  [7, 'avc'],
  [12, 'hevc'],
  ['avc1', 'avc'],
  ['hvc1', 'hevc'],
]);
/** AAC in FLV always declares 44 kHz stereo. Its configuration has the truth. */
const AAC_HEADER = 0xaf;

export type VideoCodec = 'avc' | 'hevc';

export interface VideoTag {
  kind: 'config' | 'key' | 'delta' | 'other';
  codec: VideoCodec | undefined;
  /** How much later than its timestamp the picture is shown. */
  delayMs: number;
  payload: Buffer;
}

export function dataOf(tag: Buffer): Buffer {
  return tag.subarray(TAG_HEADER_BYTES, -TRAILER_BYTES);
}

export function readVideo(tag: Buffer): VideoTag {
  const data = dataOf(tag);
  const [first = 0, second] = data;
  const isEnhanced = (first & ENHANCED_VIDEO) !== 0;
  const codec = CODECS.get(isEnhanced ? data.toString('latin1', 1, 5) : first & 0x0f);
  const plainPacket = codec ? second : PACKET.coded;
  const packet = isEnhanced ? first & 0x0f : plainPacket;

  const payloadAt = isEnhanced && packet === PACKET.coded ? 8 : 5;
  const hasDelay = packet === PACKET.coded && data.length >= payloadAt;
  const delayMs = hasDelay ? data.readIntBE(payloadAt - 3, 3) : 0;
  let kind: VideoTag['kind'] = packet === PACKET.config ? 'config' : 'other';
  if (packet === PACKET.coded || packet === PACKET.codedWithoutOffset) {
    kind = ((first >> 4) & 0x07) === KEY_FRAME ? 'key' : 'delta';
  }
  return { kind, codec, delayMs, payload: data.subarray(payloadAt) };
}

/** `payload` is right for AAC only. */
export function readAudio(tag: Buffer): { format: number; isConfig: boolean; payload: Buffer } {
  const data = dataOf(tag);
  const [first = 0, second] = data;
  const format = first >> 4;
  const isConfig =
    format === SOUND.enhanced
      ? (first & 0x0f) === PACKET.config
      : format === SOUND.aac && second === PACKET.config;
  return { format, isConfig, payload: data.subarray(2) };
}

export function timestampOf(tag: Buffer): number {
  return tag.readUInt8(7) * 2 ** 24 + tag.readUIntBE(4, 3);
}

export function withTimestamp(tag: Buffer, timestampMs: number): Buffer {
  const copy = Buffer.from(tag);
  const whole = Math.max(0, Math.round(timestampMs));
  copy.writeUIntBE(whole & 0xffffff, 4, 3);
  copy.writeUInt8(whole >>> 24, 7);
  return copy;
}

export function aacTag(kind: 'config' | 'coded', payload: Buffer, timestampMs: number): Buffer {
  const size = 2 + payload.length;
  const tag = Buffer.alloc(TAG_HEADER_BYTES + size + TRAILER_BYTES);
  tag.writeUInt8(TAG.audio);
  tag.writeUIntBE(size, 1, 3);
  tag.set([AAC_HEADER, PACKET[kind], ...payload], TAG_HEADER_BYTES);
  tag.writeUInt32BE(TAG_HEADER_BYTES + size, TAG_HEADER_BYTES + size);
  return withTimestamp(tag, timestampMs);
}

export function fileHeader(hasVideo: boolean, hasAudio: boolean): Buffer {
  const flags = (hasVideo ? FLAGS.video : 0) | (hasAudio ? FLAGS.audio : 0);
  return Buffer.from([...Buffer.from('FLV'), 1, flags, 0, 0, 0, 9, 0, 0, 0, 0]);
}

/** Players believe these two booleans of the metadata more than the file's header. */
export function withTrackFlags(metadata: Buffer, hasVideo: boolean, hasAudio: boolean): Buffer {
  const copy = Buffer.from(metadata);
  for (const [name, value] of Object.entries({ hasVideo, hasAudio })) {
    const key = Buffer.from([0, name.length, ...Buffer.from(name), 1]);
    const at = copy.indexOf(key);
    if (at >= 0) copy[at + key.length] = Number(value);
  }
  return copy;
}

// The little of AAC (ISO/IEC 14496-3) that packaging needs.
const SAMPLE_RATES = [
  96000, 88200, 64000, 48000, 44100, 32000, 24000, 22050, 16000, 12000, 11025, 8000, 7350,
];
const SAMPLES_PER_FRAME = 1024;
/** A frame without any spectral data, by the number of channels. */
const SILENT_FRAMES = new Map([
  [1, Buffer.from([0x01, 0x18, 0x20, 0x07])],
  [2, Buffer.from([0x21, 0x10, 0x04, 0x60, 0x8c, 0x1c])],
]);

export interface AacConfig {
  description: Buffer;
  objectType: number;
  sampleRate: number;
  channels: number;
  frameMs: number;
  silentFrame: Buffer | undefined;
}

/** Reads an AudioSpecificConfig. Undefined for one that no browser would play. */
export function readAacConfig(description: Buffer): AacConfig | undefined {
  const bits = description.length >= 2 ? description.readUInt16BE() : 0;
  const objectType = bits >> 11;
  const sampleRate = SAMPLE_RATES[(bits >> 7) & 0x0f];
  const channels = (bits >> 3) & 0x0f;
  if (!objectType || !sampleRate || !channels) return undefined;
  const frameMs = (1000 * SAMPLES_PER_FRAME) / sampleRate;
  const silentFrame = SILENT_FRAMES.get(channels);
  return { description, objectType, sampleRate, channels, frameMs, silentFrame };
}

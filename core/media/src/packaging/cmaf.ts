// Writes segments with mediabunny, which is loaded when the first is needed.
import type { VideoTrackMetadata } from 'mediabunny';
import { badMedia } from '../failures.ts';
import { NOT_A_KEY_SAMPLE, readFragment } from '../framers/mp4-boxes.ts';
import type { VideoConfig, VideoPacket } from './packets.ts';
import type { Cut } from './segmenter.ts';

type DecoderConfig = NonNullable<VideoTrackMetadata['decoderConfig']>;

export interface WrittenSegment {
  init: Buffer;
  media: Buffer;
  /** As a playlist's CODECS has them. */
  codecs: string;
  resolution: string | undefined;
}

/** Stand-ins that pass the library's check, for the round trip that finds the true values. */
const ANY_CODEC = { avc: 'avc1.42001e', hevc: 'hvc1.1.6.L93.B0' };
const decoderConfigs = new WeakMap<VideoConfig, DecoderConfig>();

async function loadLibrary(): Promise<typeof import('mediabunny')> {
  const bunny = await import('mediabunny');
  // It would print to the console, between the log's JSON lines. What matters is also thrown.
  bunny.Logging.level = bunny.LogLevel.Silent;
  return bunny;
}

/**
 * MP4 needs the picture's size and the codec's profile, and FLV states neither reliably. The library
 * parses them only when it reads MPEG-TS, so one key frame is written as that and read back.
 */
async function decoderConfigOf({ config, data }: VideoPacket): Promise<DecoderConfig> {
  const known = decoderConfigs.get(config);
  if (known) return known;
  const bunny = await loadLibrary();
  const { codec, description } = config;
  const target = new bunny.BufferTarget();
  const output = new bunny.Output({ format: new bunny.MpegTsOutputFormat(), target });
  const source = new bunny.EncodedVideoPacketSource(codec);
  output.addVideoTrack(source);
  await output.start();
  await source.add(new bunny.EncodedPacket(data, 'key', 0, 1), {
    decoderConfig: { codec: ANY_CODEC[codec], codedWidth: 2, codedHeight: 2, description },
  });
  await output.finalize();

  const written = new bunny.BufferSource(target.buffer ?? new ArrayBuffer(0));
  const input = new bunny.Input({ formats: [bunny.MPEG_TS], source: written });
  const found = await (await input.getPrimaryVideoTrack())?.getDecoderConfig();
  input.dispose();
  if (!found) throw new Error('The key frame has no parameter sets.');
  // Apple's players take H.265 only under this name, which is also the one in the file.
  const decoderConfig = { ...found, codec: found.codec.replace('hev1', 'hvc1'), description };
  decoderConfigs.set(config, decoderConfig);
  return decoderConfig;
}

async function write({ video, audio, audioConfig, endMs }: Cut): Promise<WrittenSegment> {
  const bunny = await loadLibrary();
  const [target, initTarget] = [new bunny.BufferTarget(), new bunny.BufferTarget()];
  const output = new bunny.Output({ format: new bunny.CmafOutputFormat(), target, initTarget });
  const [first] = video;
  const picture = first && (await decoderConfigOf(first));
  const sound = audioConfig && {
    codec: `mp4a.40.${audioConfig.objectType}`,
    sampleRate: audioConfig.sampleRate,
    numberOfChannels: audioConfig.channels,
    description: audioConfig.description,
  };
  const videoSource = new bunny.EncodedVideoPacketSource(first?.config.codec ?? 'avc');
  const audioSource = new bunny.EncodedAudioPacketSource('aac');
  if (picture) output.addVideoTrack(videoSource, { decoderConfig: picture });
  if (sound) output.addAudioTrack(audioSource, { decoderConfig: sound });
  await output.start();

  for (const [index, { data, isKey, decodeMs, delayMs }] of video.entries()) {
    const durationMs = (video[index + 1]?.decodeMs ?? endMs) - decodeMs;
    const type = isKey || index === 0 ? 'key' : 'delta';
    const seconds = Math.max(0, decodeMs + delayMs) / 1000;
    const packet = new bunny.EncodedPacket(data, type, seconds, durationMs / 1000);
    await videoSource.add(packet, { decoderConfig: picture });
  }
  for (const { data, decodeMs, config } of audio) {
    const packet = new bunny.EncodedPacket(data, 'key', decodeMs / 1000, config.frameMs / 1000);
    await audioSource.add(packet, { decoderConfig: sound });
  }
  await output.finalize();

  const media = Buffer.from(target.buffer ?? new ArrayBuffer(0));
  // The library begins a file only with a key frame, so a segment that has none is corrected here.
  if (first && !first.isKey) readFragment(media)[0]?.flagsField?.writeUInt32BE(NOT_A_KEY_SAMPLE);
  return {
    init: Buffer.from(initTarget.buffer ?? new ArrayBuffer(0)),
    media,
    codecs: [picture?.codec, sound?.codec].filter(Boolean).join(','),
    resolution: picture && `${picture.codedWidth}x${picture.codedHeight}`,
  };
}

export function writeSegment(cut: Cut): Promise<WrittenSegment> {
  return write(cut).catch((cause: unknown) => {
    throw badMedia('video that cannot be packaged as HLS', cause);
  });
}

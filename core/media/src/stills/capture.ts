// Takes one picture from each kind of source.
import { PassThrough, Readable } from 'node:stream';
import { SightlineError, type VendorHttp } from '@sightline/base';
import type { Resolved } from '../exchange.ts';
import { badMedia } from '../failures.ts';
import { cannotConvert, type Ffmpeg } from '../ffmpeg.ts';
import { imageOf, MjpegFramer } from '../framers/mjpeg.ts';
import { fetchPlaylist } from '../hls/fetch.ts';
import type { OpenedLink } from '../links.ts';
import { writeSegment } from '../packaging/cmaf.ts';
import { readPackets } from '../packaging/packets.ts';
import type { SourceOf, Upstream } from '../source.ts';
import { nothingToPlay, openSource } from '../stream.ts';
import type { Streams } from '../streams.ts';
import { openUpstream, readWhole, webUrl } from '../upstream.ts';

const LARGEST_SEGMENT_MIB = 32;
const TO_JPEG =
  "-threads 1 -i pipe:0 -an -frames:v 1 -vf scale='min(iw,640)':-2 -pix_fmt yuvj420p -q:v 5 -f mjpeg pipe:1";
/** Sound that has flowed this long without a picture comes from a device that has none. */
const SOUND_ALONE_MS = 8000;

function hasNoPicture(): SightlineError {
  return new SightlineError('UNSUPPORTED', 'This channel sends sound and no picture.');
}

async function firstImage(body: Readable): Promise<Buffer> {
  const framer = new MjpegFramer();
  let size = 0;
  for await (const chunk of body as AsyncIterable<Buffer>) {
    const [frame] = framer.push(chunk);
    if (frame) return imageOf(frame);
    size += chunk.length;
  }
  throw size === 0 ? nothingToPlay() : badMedia('something that is no JPEG image');
}

async function decode(ffmpeg: Ffmpeg, video: Buffer, signal: AbortSignal): Promise<Buffer> {
  const output = new PassThrough();
  ffmpeg.run(TO_JPEG.split(' '), output, signal, Readable.from(video)).then(
    () => output.end(),
    (cause: unknown) => output.destroy(cannotConvert(cause)),
  );
  return firstImage(output.on('error', () => {}));
}

/** As a tiny MP4 file, because ffmpeg before version 6.1 reads no H.265 from FLV. */
async function firstKeyFrame(flv: Readable): Promise<Buffer> {
  let firstMs: number | undefined;
  for await (const packet of readPackets(flv)) {
    if (packet.track === 'video') {
      const video = [{ ...packet, decodeMs: 0, delayMs: 0 }];
      const cut = { video, audio: [], audioConfig: undefined, followsGap: false };
      const { init, media } = await writeSegment({ ...cut, endMs: 1000, durationMs: 1000 });
      return Buffer.concat([init, media]);
    }
    firstMs ??= packet.decodeMs;
    if (packet.decodeMs - firstMs > SOUND_ALONE_MS) throw hasNoPicture();
  }
  throw nothingToPlay();
}

function urisIn(playlist: string): string[] {
  return playlist.match(/^[^#\s].*\S/gm) ?? [];
}

/** The variant that costs the least data. */
function smallestVariant(playlist: string): string | undefined {
  const variants = [...playlist.matchAll(/^#EXT-X-STREAM-INF:(.*)\s+(\S+)/gm)].map(
    ([, attributes = '', uri]) => ({
      uri,
      isSoundAlone: /CODECS="mp4a[^,"]*"/.test(attributes),
      bandwidth: Number(/(?:^|,)BANDWIDTH=(\d+)/.exec(attributes)?.[1] ?? 0),
    }),
  );
  return variants
    .filter(({ isSoundAlone }) => !isSoundAlone)
    .sort((a, b) => a.bandwidth - b.bandwidth)[0]?.uri;
}

async function newestSegment(
  http: VendorHttp,
  source: SourceOf<'hls'>,
  signal: AbortSignal,
): Promise<Buffer> {
  let playlist = await fetchPlaylist(http, source, source.url, signal);
  const variant = smallestVariant(playlist.text);
  if (variant) {
    playlist = await fetchPlaylist(http, source, webUrl(variant, playlist.url).href, signal);
  }
  if (/^#EXT-X-(BYTERANGE|KEY:(?!METHOD=NONE))/m.test(playlist.text)) {
    throw new SightlineError(
      'UNSUPPORTED',
      'No still can be taken from HLS that is encrypted or in byte ranges.',
    );
  }
  const segment = urisIn(playlist.text).at(-1);
  if (!segment) throw nothingToPlay();
  const init = [...playlist.text.matchAll(/^#EXT-X-MAP:.*URI="([^"]*)"/gm)].at(-1)?.[1];

  const files: Buffer[] = [];
  for (const uri of init ? [init, segment] : [segment]) {
    const url = webUrl(uri, playlist.url);
    const isHome = url.origin === webUrl(source.url).origin;
    const upstream: Upstream = { url: url.href, headers: isHome ? source.headers : undefined };
    const { body } = await openUpstream(http, upstream, signal);
    files.push(await readWhole(body, 'a segment', LARGEST_SEGMENT_MIB));
  }
  return Buffer.concat(files);
}

/** The caller aborts the signal afterwards, which closes whatever was opened. */
export async function capture(
  link: OpenedLink,
  { source, http, ffmpeg }: Resolved,
  streams: Streams,
  signal: AbortSignal,
): Promise<Buffer> {
  switch (source.kind) {
    case 'file':
    case 'redirect':
      return firstImage((await openUpstream(http, source, signal)).body);
    case 'hls': {
      const segment = await newestSegment(http, source, signal).finally(() => source.release?.());
      return decode(ffmpeg, segment, signal);
    }
    case 'stream': {
      // A stream that somebody watches costs nothing more. One of its own needs no repair of its sound.
      const body = streams.isOpen(link)
        ? await streams.read(link, { source, http, ffmpeg }, signal)
        : (await openSource(source, signal)).body;
      if (link.sourceFormat === 'MJPEG') return firstImage(body);
      return decode(ffmpeg, await firstKeyFrame(body), signal);
    }
    case 'expiring hls':
      throw new Error('A still cannot be made from expiring HLS.');
  }
}

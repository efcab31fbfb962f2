import { randomBytes } from 'node:crypto';
import type { Readable } from 'node:stream';
import { SECOND_MS, SingleFlight } from '@sightline/base';
import type { Exchange, Resolved } from '../exchange.ts';
import { TO_H264 } from '../ffmpeg.ts';
import { FORMATS } from '../formats.ts';
import { sendPlaylist } from '../hls/playlists.ts';
import type { MediaLinks, OpenedLink } from '../links.ts';
import type { MediaStore, StreamName } from '../media-store.ts';
import { sendBytes } from '../ranges.ts';
import type { ResolvedStream } from '../stream.ts';
import type { Streams } from '../streams.ts';
import { imagesOf } from './images.ts';
import { mediaPlaylist, multivariantPlaylist } from './manifest.ts';
import type { Job, Packagers } from './packagers.ts';

interface Parts {
  links: MediaLinks;
  store: MediaStore;
  streams: Streams;
  packagers: Packagers;
  resolve(link: OpenedLink): Promise<Resolved>;
}

/** The session of every viewer of a live stream. Each showing of a playback has its own. */
const LIVE = 'live';
/** Viewers who open a playback within this time of each other share it. */
const JOINABLE_MS = 10 * SECOND_MS;
/** MJPEG has no timestamps, so each image gets the time of its arrival. */
const FROM_MJPEG = `-probesize 32 -analyzeduration 1 -fpsprobesize 0 -threads 1 -use_wallclock_as_timestamps 1 -f mpjpeg -i pipe:0 ${TO_H264} -flush_packets 1 -f flv pipe:1`;

function streamOf({ deviceId, streamKey }: OpenedLink, session: string): StreamName {
  return { deviceId, streamKey: `${streamKey}:${session}` };
}

/** Answers for the HLS that Sightline makes itself. A part's name is its session and its file. */
export class PackagedHls {
  readonly #parts: Parts;
  readonly #choosing = new SingleFlight();

  constructor(parts: Parts) {
    this.#parts = parts;
  }

  async serve(exchange: Exchange): Promise<void> {
    const { links, packagers } = this.#parts;
    const { link, signal } = exchange;
    if (!link.part) return this.#serveFirst(exchange);

    const [session = '', name = ''] = link.part.url.split('/');
    if (link.part.extension === 'm3u8') {
      const manifest = await packagers.manifest(this.#job(link, session), session === LIVE, signal);
      const uriOf = (file: string, extension: string): string =>
        links.nameOf(link, { url: `${session}/${file}`, extension });
      return sendPlaylist(exchange, mediaPlaylist(manifest, uriOf));
    }
    const sequence = link.part.extension === 'm4s' ? Number(name.split(':')[1]) : undefined;
    const bytes = await packagers.file(streamOf(link, session), name, sequence, signal);
    sendBytes(exchange, bytes, { 'content-type': 'video/mp4' });
  }

  async #serveFirst(exchange: Exchange): Promise<void> {
    const { links, packagers } = this.#parts;
    const { link, request, response, signal } = exchange;
    const { source } = await this.#resolve(link);
    if (request.method === 'HEAD') {
      response.writeHead(200, { 'content-type': FORMATS.HLS.contentType }).end();
      return;
    }
    const session = source.shared
      ? LIVE
      : await this.#choosing.run(link.streamKey, () => this.#playbackSession(link));
    const manifest = await packagers.manifest(this.#job(link, session), true, signal);
    const uri = links.nameOf(link, { url: `${session}/`, extension: 'm3u8' });
    sendPlaylist(exchange, multivariantPlaylist(manifest, uri));
  }

  async #playbackSession(link: OpenedLink): Promise<string> {
    const { store, packagers } = this.#parts;
    const recent = await store.read<string>(link, 'session');
    if (recent) {
      const manifest = await packagers.current(streamOf(link, recent));
      if (!manifest?.failure && !manifest?.segments[0]?.sequence) return recent;
    }
    const session = randomBytes(9).toString('base64url');
    await store.write(link, 'session', session, JOINABLE_MS);
    return session;
  }

  #job(link: OpenedLink, session: string): Job {
    return {
      stream: streamOf(link, session),
      isLive: session === LIVE,
      open: (signal) => this.#openFlv(link, signal),
    };
  }

  async #openFlv(link: OpenedLink, signal: AbortSignal): Promise<Readable> {
    const stream = await this.#resolve(link);
    const body = await this.#parts.streams.read(link, stream, signal);
    if (link.sourceFormat === 'FLV') return body;
    const images = imagesOf(body, !stream.source.shared, signal);
    return stream.ffmpeg.convert(FROM_MJPEG.split(' '), images, signal);
  }

  async #resolve(link: OpenedLink): Promise<ResolvedStream> {
    const { source, ...rest } = await this.#parts.resolve(link);
    if (source.kind !== 'stream') throw new Error(`HLS cannot be made from a ${source.kind}.`);
    return { ...rest, source };
  }
}

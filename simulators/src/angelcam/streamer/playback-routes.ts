import { randomBytes } from 'node:crypto';
import { z } from 'zod';
import { LOOP_MS } from '../../kit/footage.ts';
import { finishedPlaylist, livePlaylist } from '../../kit/hls.ts';
import { sendJson } from '../../kit/http-server.ts';
import type { Camera } from '../model/cameras.ts';
import type { Span } from '../model/recording.ts';
import type { World } from '../model/world.ts';
import { found, notFound } from '../wire/errors.ts';
import { bodyOf } from '../wire/input.ts';
import type { Exchange, PathParameters, Routes } from '../wire/router.ts';
import { MINUTE_MS, nanosecondsTime } from '../wire/times.ts';
import { mjpegFeed, sendFeed } from './feeds.ts';
import { sendPlaylist, sendSegment } from './hls-replies.ts';
import { Playback, type PlaybackChange } from './playback.ts';

/** Assumed: a stream that nobody has asked about for this long is gone. */
const IDLE_MS = 5 * MINUTE_MS;
/** The length of a live playlist's window. */
const WINDOW_MS = LOOP_MS;

const speedBody = z.object({ speed: z.literal([1, 2, 4, 8, 16]) });

/** Makes a stream, and gives the API's answer. Assumed: a range without footage gives 404. */
export function openPlayback(world: World, camera: Camera, footage: Span[]): object {
  if (footage.length === 0) throw notFound();
  const id = randomBytes(16).toString('hex');
  world.playbacks.set(id, new Playback(world.clock, footage));

  const { api, streamer } = world.origins;
  const base = `${streamer}/recording/streams/${id}/`;
  const controls = {
    base_url: base,
    play: `${base}play/`,
    pause: `${base}pause/`,
    speed: `${base}speed/`,
  };
  const stream =
    camera.type === 'mjpeg'
      ? { url: `${streamer}/streams/${id}/stream.mjpeg`, format: 'mjpeg' }
      : { url: `${streamer}/streams/${id}/playlist.m3u8`, format: 'hls' };
  if (world.options.playbackForm === 'minimal') return stream;
  if (world.options.playbackForm === 'example') return { ...stream, ...controls };
  return {
    ...stream,
    stream_info: `${api}/v1/recording/stream/rec-streamer-1/${id}/`,
    stream_controls: controls,
  };
}

export function playbackOf({ playbacks, clock }: World, path: PathParameters): Playback {
  const playback = found(playbacks.get(path['stream'] ?? ''));
  if (clock.now() - playback.lastUsedMs > IDLE_MS) throw notFound();
  playback.lastUsedMs = clock.now();
  return playback;
}

/** A sliding window, as of a live stream, which stands still during a pause and has an end. */
function playlistOf(playback: Playback): string {
  const uriOf = (sequence: number): string => `segment-${sequence}.ts`;
  const lastWindowMs = playback.lengthMs - WINDOW_MS;
  if (lastWindowMs <= 0) return finishedPlaylist(playback.lengthMs, uriOf);
  if (playback.pictureMs() < lastWindowMs) return livePlaylist(playback.pictureMs(), uriOf);
  return `${livePlaylist(lastWindowMs, uriOf)}#EXT-X-ENDLIST\n`;
}

/** The stream's id is the only secret: none of these takes a token. */
export function playbackRoutes(world: World): Routes {
  function control({ response, path }: Exchange, change: PlaybackChange): void {
    playbackOf(world, path).control(change);
    response.writeHead(204).end();
  }

  return {
    'GET /streams/:stream/playlist.m3u8': (exchange) =>
      sendPlaylist(exchange, playlistOf(playbackOf(world, exchange.path))),

    'GET /streams/:stream/segment-:sequence.ts': (exchange) => {
      playbackOf(world, exchange.path);
      sendSegment(exchange);
    },

    'GET /streams/:stream/stream.mjpeg': (exchange) => {
      const playback = playbackOf(world, exchange.path);
      sendFeed(exchange, mjpegFeed(), () => {
        playback.lastUsedMs = world.clock.now();
        if (playback.pictureMs() >= playback.lengthMs) return 'ended';
        return playback.paused ? 'paused' : 'playing';
      });
    },

    'GET /recording/streams/:stream/': ({ response, path }) => {
      const playback = playbackOf(world, path);
      const field = world.options.playbackForm === 'example' ? 'current_time' : 'current_position';
      sendJson(response, 200, {
        [field]: nanosecondsTime(playback.positionMs()),
        speed: playback.speed,
      });
    },

    'POST /recording/streams/:stream/play/': (exchange) => control(exchange, { paused: false }),
    'POST /recording/streams/:stream/pause/': (exchange) => control(exchange, { paused: true }),
    'POST /recording/streams/:stream/speed/': (exchange) =>
      control(exchange, bodyOf(exchange.request, speedBody)),
  };
}

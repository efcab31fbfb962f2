import { RESTART_MS } from '../../kit/faults.ts';
import { FRAME_MS, jpegFrame, sendFile } from '../../kit/footage.ts';
import { livePlaylist } from '../../kit/hls.ts';
import type { Camera } from '../model/cameras.ts';
import type { World } from '../model/world.ts';
import { found, notFound, refusal } from '../wire/errors.ts';
import type { Exchange, Routes } from '../wire/router.ts';
import { mjpegFeed, mp4Feed, sendFeed, transportFeed, type Feed } from './feeds.ts';
import { sendPlaylist, sendSegment } from './hls-replies.ts';
import { STREAM_LINK_LIFE_MS, type Claims } from './links.ts';

function hasStopped(world: World, { stopAtMs = Infinity }: Claims): boolean {
  return world.clock.now() >= stopAtMs;
}

/** Assumed: an offline camera gives 503. */
function admit(world: World, { request, path }: Exchange): { camera: Camera; claims: Claims } {
  const claims = world.links.verify(request);
  const camera = found(world.cameras.byStreamNumber(Number(path['number'])));
  const isJpeg = /\.(jpg|mjpeg)$/.test(request.url.pathname);
  if (camera.type === 'mjpeg' && !isJpeg) throw notFound();
  if (camera.status === 'offline') throw refusal(503, 'unavailable', 'Camera is offline');
  if (hasStopped(world, claims)) throw refusal(403, 'permission_denied', 'Stream expired');
  return { camera, claims };
}

/** Once it is open, a connection outlives its URL. */
function stream(world: World, exchange: Exchange, feedFor: (claims: Claims) => Feed): void {
  const { camera, claims } = admit(world, exchange);
  const viewer = world.viewers.join(camera.id, () => exchange.response.destroy());
  exchange.response.on('close', () => world.viewers.leave(viewer));
  sendFeed(exchange, feedFor(claims), () => (hasStopped(world, claims) ? 'ended' : 'playing'));
}

/**
 * The URL from the API starts a session, and answers 301 to that session's URL. Assumed: so does a
 * session's URL in the second half of its life. A client that keeps the first URL starts a new
 * session with each request, until the camera is full or the URL expires.
 */
function playlist(world: World, exchange: Exchange): void {
  const { camera, claims } = admit(world, exchange);
  const { url } = exchange.request;
  const session = world.viewers.touch(claims.hlsSession);
  if (session && claims.expiresAtMs - world.clock.now() > STREAM_LINK_LIFE_MS / 2) {
    const uriOf = (sequence: number): string => `segment-${sequence}.ts${url.search}`;
    sendPlaylist(exchange, livePlaylist(Date.now() - session.joinedAtMs, uriOf));
    return;
  }
  const hlsSession = (session ?? world.viewers.join(camera.id)).id;
  const token = world.links.sign({ ...claims, hlsSession });
  exchange.response
    .writeHead(301, { location: `${url.origin}${url.pathname}?token=${token}` })
    .end();
}

function sendPicture({ request, response }: Exchange, frame: number): void {
  sendFile(request, response, 'image/jpeg', jpegFrame(frame));
}

export function liveRoutes(world: World): Routes {
  const restartMs = ({ request }: Exchange): number =>
    world.faults.strikes('time-restarts', request.url.pathname) ? RESTART_MS : Infinity;

  return {
    'GET /stream/:number/stream.mjpeg': (exchange) =>
      stream(world, exchange, ({ refreshRate }) => mjpegFeed(refreshRate)),
    'GET /stream/:number/stream.mp4': (exchange) =>
      stream(world, exchange, () => mp4Feed(restartMs(exchange))),
    'GET /stream/:number/stream.ts': (exchange) =>
      stream(world, exchange, () => transportFeed(restartMs(exchange))),
    'GET /stream/:number/playlist.m3u8': (exchange) => playlist(world, exchange),

    'GET /stream/:number/segment-:sequence.ts': (exchange) => {
      found(world.viewers.touch(admit(world, exchange).claims.hlsSession));
      sendSegment(exchange);
    },

    'GET /stream/:number/snapshot.jpg': (exchange) => {
      admit(world, exchange);
      sendPicture(exchange, Math.floor(Date.now() / FRAME_MS));
    },

    'GET /snapshot/:number/:name.jpg': (exchange) => {
      const camera = found(world.cameras.byStreamNumber(Number(exchange.path['number'])));
      sendPicture(exchange, camera.id);
    },
  };
}

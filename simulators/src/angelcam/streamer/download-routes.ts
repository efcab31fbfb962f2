import { footage, SEGMENT_MS, sendFile } from '../../kit/footage.ts';
import type { Camera } from '../model/cameras.ts';
import { totalMs, type Span } from '../model/recording.ts';
import type { World } from '../model/world.ts';
import { found, notFound } from '../wire/errors.ts';
import type { Exchange, Routes } from '../wire/router.ts';
import { HOUR_MS, millisecondsTime, MINUTE_MS } from '../wire/times.ts';
import { TransportStream } from './transport-stream.ts';

/** Assumed. */
const DOWNLOAD_LINK_LIFE_MS = HOUR_MS;
/** Files are built in memory, so longer footage is cut to this. */
const LONGEST_FILE_MS = 2 * MINUTE_MS;

export function downloadUrl(
  world: World,
  folder: string,
  span: Span,
  filename = 'recording',
): string {
  const range = { startMs: span.startMs, endMs: span.endMs };
  const query = new URLSearchParams({
    start: millisecondsTime(range.startMs).replace('Z', '+00:00'),
    end: millisecondsTime(range.endMs).replace('Z', '+00:00'),
    token: world.links.sign({ folder, range }, DOWNLOAD_LINK_LIFE_MS),
    filename,
  });
  return `${world.origins.streamer}${folder}?${query.toString()}`;
}

function transportFile(lengthMs: number): Buffer {
  const stream = new TransportStream();
  const length = Math.ceil(Math.min(lengthMs, LONGEST_FILE_MS) / SEGMENT_MS);
  return Buffer.concat(Array.from({ length }, () => stream.nextSegment()));
}

/** MPEG-TS, which a browser cannot play as it is. Only an MJPEG camera gives MP4. */
function sendDownload({ request, response }: Exchange, camera: Camera, spans: Span[]): void {
  if (spans.length === 0) throw notFound();
  const isMp4 = camera.type === 'mjpeg';
  const name = encodeURIComponent(request.url.searchParams.get('filename') ?? 'recording');
  response.setHeader(
    'content-disposition',
    `attachment; filename="${name}.${isMp4 ? 'mp4' : 'ts'}"`,
  );
  if (isMp4) sendFile(request, response, 'video/mp4', footage('clip.mp4'));
  else sendFile(request, response, 'video/mp2t', transportFile(totalMs(spans)));
}

export function downloadRoutes(world: World): Routes {
  return {
    'GET /recordings/:recording/download/': (exchange) => {
      const { startMs, endMs } = found(world.links.verify(exchange.request).range);
      const { camera, recording } = found(
        world.cameras.recording(exchange.path['recording'] ?? ''),
      );
      sendDownload(exchange, camera, recording.footage(startMs, endMs));
    },

    'GET /clips/:clip/download/': (exchange) => {
      world.links.verify(exchange.request);
      const clip = found(world.clips.byId.get(exchange.path['clip'] ?? ''));
      if (world.clips.statusOf(clip) !== 'READY') throw notFound();
      sendDownload(exchange, found(world.cameras.get(clip.cameraId)), clip.footage);
    },
  };
}

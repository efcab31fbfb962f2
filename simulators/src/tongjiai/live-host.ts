import { setTimeout as sleep } from 'node:timers/promises';
import type { Faults } from '../kit/faults.ts';
import { sendFile, transportSegment } from '../kit/footage.ts';
import { livePlaylist } from '../kit/hls.ts';
import type { HttpHandler } from '../kit/http-server.ts';
import type { Helmet, Upload } from './helmet.ts';

// Assumed: everything behind the manual's URL. It redirects into a deeper folder, so a relative
// URI works only when it is resolved against the final URL.
const ENTRY_PATH = /^\/channel\/(?<pathId>[^/]+)\/index\.m3u8$/;
const FINAL_PATH = /^\/edge\/hls\/(?<pathId>[^/]+)\/(?<file>.+)$/;

const HELD_MS = 12_000;

const MASTER_PLAYLIST = `#EXTM3U
#EXT-X-VERSION:3
#EXT-X-STREAM-INF:BANDWIDTH=64000,RESOLUTION=320x180
video/stream.m3u8
`;

function streamFile(upload: Upload, file: string): string | Buffer | undefined {
  if (file === 'index.m3u8') return MASTER_PLAYLIST;
  if (file === 'video/stream.m3u8') {
    const ageMs = Date.now() - upload.startedAtWallMs;
    return livePlaylist(ageMs, (sequence) => `../segments/${sequence}.ts`);
  }
  const [, sequence] = /^segments\/(\d{1,9})\.ts$/.exec(file) ?? [];
  return sequence ? transportSegment(Number(sequence)) : undefined;
}

function contentTypeOf(file: string): string {
  if (file.endsWith('.m3u8')) return 'application/vnd.apple.mpegurl';
  return file.endsWith('.ts') ? 'video/mp2t' : 'application/octet-stream';
}

/** The HLS host. A path is 404 while its camera warms up, and again once the upload has ended. */
export function liveHost(
  helmets: ReadonlyMap<string, Helmet>,
  stagedFiles: ReadonlyMap<string, string | Buffer>,
  faults: Faults,
): HttpHandler {
  return async (request, response) => {
    const path = request.url.pathname;
    if (ENTRY_PATH.test(path) && faults.strikes('playlist-held', path)) {
      await sleep(HELD_MS, null, { ref: false });
    }
    const { pathId, file } = (ENTRY_PATH.exec(path) ?? FINAL_PATH.exec(path))?.groups ?? {};
    const upload = [...helmets.values()]
      .map((helmet) => helmet.upload)
      .find((each) => each?.pathId === pathId);

    response.setHeader('access-control-allow-origin', '*');
    if (!upload || request.receivedAtMs < upload.playableFromMs) {
      response.writeHead(404).end();
    } else if (file === undefined) {
      response.writeHead(302, { location: `/edge/hls/${upload.pathId}/index.m3u8` }).end();
    } else {
      let content = stagedFiles.get(file) ?? streamFile(upload, file);
      if (file === 'video/stream.m3u8' && faults.strikes('prefetch-tag', path)) {
        content = `${content?.toString()}#EXT-X-PREFETCH:${new URL('../segments/next.ts', request.url).href}\n`;
      }
      if (content === undefined) response.writeHead(404).end();
      else sendFile(request, response, contentTypeOf(file), Buffer.from(content));
    }
  };
}

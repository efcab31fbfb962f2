import { footage, jpegFrame, sendFile } from '../../kit/footage.ts';
import type { HttpHandler } from '../../kit/http-server.ts';
import { DOWN_STATE } from '../world/downloads.ts';
import type { World } from '../world/world.ts';

function contentOf(path: string): Buffer {
  if (path.endsWith('.jpg')) return jpegFrame(0);
  return footage(path.endsWith('.mp4') ? 'clip.mp4' : 'clip.h264');
}

/** The file server. It serves only signed links, so `fileServerHost + resWebPath` is a 404. */
export function fileHandler({ fileLinks, downloads, faults }: World): HttpHandler {
  function exists(path: string): boolean {
    if (!path.startsWith('/vssFiles/webdown/')) return true;
    const download = downloads.all().find(({ webPath }) => webPath === path);
    return download !== undefined && downloads.state(download) === DOWN_STATE.complete;
  }

  return (request, response) => {
    const path = fileLinks.pathOf(request.url);
    if (!/^\/(fileSrv|api)\/fileDown\.php$/.test(request.url.pathname)) {
      response.writeHead(404).end();
    } else if (path === undefined) {
      response.writeHead(403).end();
    } else if (!exists(path)) {
      response.writeHead(404).end();
    } else if (faults.strikes('range-ignored', path)) {
      response
        .writeHead(200, { 'content-type': 'application/octet-stream' })
        .write(contentOf(path));
      response.end();
    } else if (path.endsWith('.jpg')) {
      sendFile(request, response, 'image/jpeg', contentOf(path));
    } else {
      // Assumed: every video is labelled MP4, whatever it holds.
      sendFile(request, response, 'video/mp4', contentOf(path));
    }
  };
}

import { createHmac, randomBytes } from 'node:crypto';
import { footage, sendFile } from '../kit/footage.ts';
import { startHttpServer, type HttpServer, type HttpServerParts } from '../kit/http-server.ts';

const LINK_LIFETIME_MS = 15 * 60_000;

export interface Storage extends HttpServer {
  presign(deviceId: string, clipName: string): string;
}

/** Assumed: an object store on a host of its own, which signs a path and an expiry time. */
export async function startStorage(parts: HttpServerParts): Promise<Storage> {
  const key = randomBytes(32);

  function signature(path: string, expires: string): string {
    return createHmac('sha1', key).update(`${path}\n${expires}`).digest('base64');
  }

  function refusalOf({ pathname, searchParams }: URL): string | undefined {
    const expires = searchParams.get('Expires') ?? '';
    if (searchParams.get('Signature') !== signature(pathname, expires)) {
      return 'SignatureDoesNotMatch';
    }
    return parts.clock.now() >= Number(expires) * 1000 ? 'AccessDenied' : undefined;
  }

  const http = await startHttpServer(parts, (request, response) => {
    const refusal = refusalOf(request.url);
    if (refusal) {
      response.writeHead(403, { 'content-type': 'application/xml' });
      response.end(`<Error><Code>${refusal}</Code></Error>`);
    } else if (request.method === 'GET' || request.method === 'HEAD') {
      sendFile(request, response, 'video/mp4', footage('clip.mp4'));
    } else {
      response.writeHead(405).end();
    }
  });

  return {
    ...http,
    presign(deviceId, clipName) {
      const path = ['clips', deviceId, clipName].map(encodeURIComponent).join('/');
      const url = new URL(path, http.origin);
      const expires = String(Math.ceil((parts.clock.now() + LINK_LIFETIME_MS) / 1000));
      url.searchParams.set('Expires', expires);
      url.searchParams.set('Signature', signature(url.pathname, expires));
      return url.href;
    },
  };
}

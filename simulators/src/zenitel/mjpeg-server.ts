import type { ServerResponse } from 'node:http';
import type { FaultKind } from '../kit/faults.ts';
import { FRAME_MS, jpegFrame } from '../kit/footage.ts';
import { startHttpServer, type HttpServer, type HttpServerParts } from '../kit/http-server.ts';
import { playOut } from './pacing.ts';
import { REFUSALS, type Recorder, type ErrorStatus, type Source } from './recorder.ts';

// Assumed: the usual multipart framing. The manual says only that frames are streamed.
const BOUNDARY = 'recorderframe';

function part(index: number): Buffer {
  const jpeg = jpegFrame(index);
  const head = `--${BOUNDARY}\r\nContent-Type: image/jpeg\r\nContent-Length: ${jpeg.length}\r\n\r\n`;
  return Buffer.concat([Buffer.from(head), jpeg, Buffer.from('\r\n')]);
}

function refuse(response: ServerResponse, recorder: Recorder, refusal: ErrorStatus): void {
  if (refusal === 401) {
    response.setHeader('www-authenticate', recorder.challenge(response.req.url ?? ''));
  }
  response.writeHead(refusal, REFUSALS[refusal]).end();
}

function sendFrames(response: ServerResponse, recorder: Recorder, source: Source): void {
  // As in HTTP/1.0, which the manual cites, the body has no chunks and ends with the connection.
  response.removeHeader('transfer-encoding');
  response.writeHead(200, { 'content-type': `multipart/x-mixed-replace; boundary=${BOUNDARY}` });

  const stream = { source, cut: () => void response.destroy() };
  recorder.streams.add(stream);
  const strikes = (kind: FaultKind): boolean => recorder.faults.strikes(kind, response.req.url);
  const stop = playOut(response, {
    frameMs: FRAME_MS,
    durationMs: source.durationMs,
    frame: (index) => (strikes('stream-stalls') ? Buffer.alloc(0) : part(index)),
    isCutShort: () => strikes('stream-ends'),
    finish: () => response.end(),
  });
  response.on('close', () => {
    stop();
    recorder.streams.delete(stream);
  });
}

export async function startMjpegServer(
  parts: HttpServerParts,
  recorder: Recorder,
): Promise<HttpServer> {
  const http = await startHttpServer(parts, ({ method, headers }, response) => {
    if (response.req.socket.destroyed) return;
    const target = response.req.url ?? '';
    response.setHeader('connection', 'close');

    if (
      !recorder.authenticates({ target, method, uri: target, authorization: headers.authorization })
    ) {
      refuse(response, recorder, 401);
    } else if (method !== 'GET') {
      // Assumed: not even HEAD is served.
      response.writeHead(405, { allow: 'GET' }).end();
    } else {
      const source = recorder.resolve('mjpeg', target);
      if (typeof source === 'number') refuse(response, recorder, source);
      else sendFrames(response, recorder, source);
    }
  });
  http.server.on('connection', (socket) => {
    if (recorder.restrictsAddresses) socket.destroy();
  });
  return http;
}

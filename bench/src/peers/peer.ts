import { createServer, type RequestListener, type Server } from 'node:http';

/** What `Stage.peer` was given. */
export function peerSettings<Settings>(): Settings {
  return JSON.parse(process.argv[3] ?? '') as Settings;
}

export function servePeer(handle: RequestListener = (_, response) => response.end()): Server {
  const server = createServer((request, response) =>
    request.url === '/readyz' ? response.end() : handle(request, response),
  );
  return server.listen(Number(process.argv[2]), '127.0.0.1');
}

import { quoted, SECOND_MS } from '@sightline/core';
import type { AccountParts } from '../parts.ts';
import type { SignalSocket } from '../signalling/socket.ts';
import { streamPath } from '../wire.ts';

/** A socket in a camera's room, and the path that the camera uploads to. */
export interface Bridge {
  socket: SignalSocket;
  path: string;
}

/** The manual sends `auth` into an empty room too, but an answer is unlikely. */
const EMPTY_ROOM_WAIT_MS = SECOND_MS;

/** Has the camera upload, which costs it mobile data: only for a real viewer. */
export function handshake(parts: AccountParts, sourceId: string): Promise<Bridge> {
  return parts.presence.during('handshake', sourceId, async () => {
    const socket = await parts.server.open('live stream');
    try {
      const bridge = { socket, path: await askForPath(parts, socket, sourceId) };
      socket.on('bridge', (argument) => {
        bridge.path = parts.services.wire.row(streamPath, argument, 'stream path') ?? bridge.path;
      });
      await socket.tell('heartbeatping');
      await parts.services.ingest.statuses([{ sourceId, state: 'ONLINE' }]);
      return bridge;
    } catch (error) {
      socket.close();
      throw error;
    }
  });
}

async function askForPath(
  { services, dialect }: AccountParts,
  socket: SignalSocket,
  sourceId: string,
): Promise<string> {
  const camera = `Camera ${quoted(sourceId)}`;
  const room = await dialect.enter(socket, sourceId);
  const waitMs = room === 'empty' ? EMPTY_ROOM_WAIT_MS : services.http.timeoutMs;
  const answer = room === 'absent' ? null : await socket.ask(['auth'], ['bridge', 'full'], waitMs);

  if (answer?.event === 'bridge') {
    return services.wire.reply(streamPath, answer.argument, 'stream path');
  }
  if (answer) {
    throw services.error('VENDOR_REFUSED', `${camera} refused another viewer. Try again later.`);
  }
  if (room === 'occupied') {
    const message = `${camera} did not start a stream within ${waitMs / SECOND_MS} s. Check that it is online.`;
    throw services.error('DEVICE_OFFLINE', message);
  }
  await services.ingest.statuses([{ sourceId, state: 'OFFLINE' }]);
  throw services.error('DEVICE_OFFLINE', `${camera} is offline. Try again when it is online.`);
}

import type { StatusReport } from '@sightline/base';
import type { SignalSocket } from './socket.ts';

/**
 * - `occupied`: somebody else is in the room, most likely the camera.
 * - `empty`: the socket is alone in the room.
 * - `absent`: the server does not know the camera now, and has not let the socket in.
 */
export type Room = 'occupied' | 'empty' | 'absent';

/** What differs between TongjiAI's two socket.io servers. */
export interface Dialect {
  /** Throws, with advice, if the server speaks another dialect. It enters no camera's room. */
  confirm(): Promise<void>;
  /** Joins a device's room. A socket does this once at most. */
  enter(socket: SignalSocket, sourceId: string): Promise<Room>;
  statuses(sourceIds: string[]): AsyncIterable<StatusReport[]>;
}

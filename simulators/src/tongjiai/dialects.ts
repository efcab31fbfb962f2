import { z } from 'zod';
import type { Clips } from './clips.ts';
import type { Helmet } from './helmet.ts';
import type { Member, Rooms } from './rooms.ts';

export type DialectName = 'find' | 'watch';

export interface Dialect {
  /** What the server does on each event. It ignores any other event, and a malformed one. */
  events: Record<string, (sender: Member, argument: unknown) => void>;
  /** A viewer or the camera has left a room. */
  onLeave?(deviceId: string, socketId: string): void;
}

interface DialectParts {
  helmets: ReadonlyMap<string, Helmet>;
  rooms: Rooms;
  clips: Clips;
}

const deviceIds = z.array(z.string());

function helmetOf({ helmets, rooms }: DialectParts, member: Member): Helmet | undefined {
  const deviceId = rooms.roomOf(member);
  return deviceId === undefined ? undefined : helmets.get(deviceId);
}

/** The server of the manual. */
function findDialect(parts: DialectParts): Dialect {
  const { helmets, rooms, clips } = parts;
  return {
    events: {
      find(sender, deviceId) {
        if (typeof deviceId !== 'string') return;
        rooms.enter(sender, deviceId);
        // The room counts as occupied whether the camera or another viewer is in it.
        const occupied = helmets.get(deviceId)?.online || rooms.membersOf(deviceId).length > 1;
        rooms.broadcast(deviceId, occupied ? 'join' : 'create');
      },
      auth(sender) {
        const helmet = helmetOf(parts, sender);
        if (!helmet?.online || helmet.refusing) return;
        rooms.broadcast(helmet.id, 'bridge', helmet.startUpload().pathId);
      },
      // Assumed: the camera itself answers, so an offline one is silent.
      heartbeatping(sender) {
        const helmet = helmetOf(parts, sender);
        if (!helmet?.online) return;
        helmet.heartbeat();
        sender.send('heartbeatpong');
      },
      // Assumed: the list comes from the cloud, so an offline camera has one too.
      getRecList(sender) {
        const helmet = helmetOf(parts, sender);
        if (helmet) sender.send('recList', clips.namesOf(helmet));
      },
    },
  };
}

/** The server that the manual's author published in 2025. It has no clip list. */
function watchDialect(parts: DialectParts): Dialect {
  const { helmets, rooms } = parts;

  function isRegistered(deviceId: string): boolean {
    return helmets.get(deviceId)?.online || rooms.isTakenOver(deviceId);
  }

  function reachableHelmetOf(member: Member): Helmet | undefined {
    const helmet = helmetOf(parts, member);
    return helmet?.online && !rooms.isTakenOver(helmet.id) ? helmet : undefined;
  }

  return {
    events: {
      // This is how a camera registers. A viewer who sends it cuts the real camera off.
      find(sender, deviceId) {
        if (typeof deviceId !== 'string') return;
        rooms.enter(sender, deviceId, { asCamera: true });
        sender.send('create');
      },
      watch(sender, deviceId) {
        if (typeof deviceId !== 'string') return;
        if (isRegistered(deviceId)) {
          rooms.enter(sender, deviceId);
          rooms.broadcast(deviceId, 'join');
        } else {
          sender.send('nodev');
        }
      },
      checkdev(sender, asked) {
        const { data } = deviceIds.safeParse(asked);
        if (data) sender.send('onlinedev', data.filter(isRegistered));
      },
      auth(sender) {
        const helmet = reachableHelmetOf(sender);
        if (helmet?.refusing) sender.send('full');
        else if (helmet) rooms.broadcast(helmet.id, 'bridge', helmet.startUpload().pathId);
      },
      // The server answers, whether or not the camera is there.
      heartbeatping(sender) {
        reachableHelmetOf(sender)?.heartbeat();
        sender.send('heartbeatpong');
      },
    },
    onLeave: (deviceId, socketId) => rooms.broadcast(deviceId, 'hangup', socketId),
  };
}

export const DIALECTS: Record<DialectName, (parts: DialectParts) => Dialect> = {
  find: findDialect,
  watch: watchDialect,
};

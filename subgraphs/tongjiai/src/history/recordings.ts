import { BURST_MS, quoted, type History, type RecordingDraft } from '@sightline/core';
import { clipLink } from '../media/links.ts';
import type { AccountParts } from '../parts.ts';
import type { SignalSocket } from '../signalling/socket.ts';
import { clipIn, clipList } from '../wire.ts';

const KIND = 'clip list';

/** The vendor gives all of a device's clips at once, so queries for any range share one list. */
export function clipHistory(parts: AccountParts): History<RecordingDraft> {
  const { config, services, server, presence, dialect } = parts;
  const clip = clipIn(config.timeZone);

  async function askForList(socket: SignalSocket, sourceId: string): Promise<unknown[]> {
    const room = await dialect.enter(socket, sourceId);
    const answer = await socket.ask(['getRecList'], ['recList']);
    if (answer) return services.wire.reply(clipList, answer.argument, KIND);
    const silence = `TongjiAI sent no clip list for ${quoted(sourceId)} in time`;
    throw room === 'occupied'
      ? services.error('VENDOR_UNAVAILABLE', `${silence}. Try again, or raise \`timeoutMs\`.`)
      : services.error('DEVICE_OFFLINE', `${silence}. Try again when the camera is online.`);
  }

  function readList(sourceId: string): Promise<unknown[]> {
    return services.cache.remember({ group: sourceId, key: KIND, ttlMs: BURST_MS }, () =>
      presence.during(KIND, sourceId, () =>
        server.use(KIND, (socket) => askForList(socket, sourceId)),
      ),
    );
  }

  return {
    async *perDevice({ sourceId }) {
      const clips = services.wire.rows(clip, await readList(sourceId), KIND);
      yield {
        rows: clips.map(({ row: { name, startedAt }, raw }) => ({
          sourceId,
          key: name,
          channel: 1,
          startedAt,
          endedAt: null,
          sizeBytes: null,
          media: [clipLink(name)],
          raw,
        })),
      };
    },
  };
}

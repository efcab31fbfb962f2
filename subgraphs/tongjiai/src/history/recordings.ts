import type { History, RecordingDraft } from '@sightline/base';
import { BURST_MS, type AccountServices } from '@sightline/vendor';
import type { TongjiAiClient } from '../client.ts';
import type { TongjiAiConfig } from '../config.ts';
import { CHANNEL } from '../directory.ts';
import { clipLink } from '../media/links.ts';
import { clipIn } from '../wire.ts';

const KIND = 'clip list';

/** The vendor gives all of a device's clips at once. Core sorts them, and cuts out range and page. */
export function clipHistory(
  { timeZone }: TongjiAiConfig,
  { signalling }: TongjiAiClient,
  { cache, wire }: AccountServices,
): History<RecordingDraft> {
  const clip = clipIn(timeZone);

  return {
    async *perDevice({ sourceId }) {
      // Queries for different ranges share one list.
      const request = { group: sourceId, key: KIND, ttlMs: BURST_MS };
      const names = await cache.remember(request, () => signalling.listClips(sourceId));
      const rows = wire.rows(clip, names, KIND).map(({ row: { name, startedAt }, raw }) => ({
        sourceId,
        key: name,
        channel: CHANNEL,
        startedAt,
        endedAt: null,
        sizeBytes: null,
        media: [clipLink(name)],
        raw,
      }));
      yield { rows };
    },
  };
}

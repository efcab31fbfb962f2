import { MINUTE_MS, type DeviceRecord } from '@sightline/base';
import type { MediaSource } from '@sightline/vendor';
import type { Account } from '../client.ts';
import { findDownload } from '../history/downloads.ts';
import { searchFiles } from '../history/recordings.ts';
import { dayOf, evidenceOfDay } from './evidence.ts';
import { signaturesIn } from './signatures.ts';
import { streamSource } from './streams.ts';
import { mediaTarget, type FileTarget } from './targets.ts';

/** A player asks for a file in many ranges. */
const URL_REUSE_MS = 10 * MINUTE_MS;

async function lookUpUrl(
  account: Account,
  sourceId: string,
  target: FileTarget,
): Promise<string | null | undefined> {
  switch (target.kind) {
    case 'download':
      return (await findDownload(account, sourceId, target.id)).downUrl;
    case 'evidence': {
      const files = await evidenceOfDay(account, sourceId, target.at);
      return files.find(({ path }) => path === target.path)?.url;
    }
    case 'file': {
      // A whole day, so that a gallery of pictures costs one call.
      const files = await searchFiles(account, sourceId, target, dayOf(target.at));
      return files.find(({ row }) => row.path === target.path)?.row.downUrl;
    }
  }
}

/** Files are relayed too, because Howen's URL for one never expires. */
export async function openMedia(
  account: Account,
  device: DeviceRecord,
  sealed: unknown,
): Promise<MediaSource> {
  const { services } = account;
  const target = mediaTarget.parse(sealed);
  if (target.kind === 'live' || target.kind === 'replay') {
    return streamSource(account, device, target);
  }

  const request = { group: device.sourceId, key: ['file URL', target], ttlMs: URL_REUSE_MS };
  const url = await services.cache.remember(request, async () => {
    const found = await lookUpUrl(account, device.sourceId, target);
    if (found) return found;
    throw services.error('NOT_FOUND', 'Howen no longer has this file.');
  });
  for (const signature of signaturesIn(url)) services.secrets.addIssued(signature);
  return { kind: 'file', url };
}

import type { DeviceRecord, MediaDraft } from '@sightline/base';
import { BURST_MS } from '@sightline/vendor';
import { unlessMissing, type VisionMaxClient } from '../client.ts';
import { cameraOf } from '../mapping/cameras.ts';
import type { Assumed } from '../wire/assumed.ts';
import type { FileTarget } from './targets.ts';

export type Files = Assumed<'files'>;
export type StoredFile = NonNullable<Files['videos']>[number];

const KINDS = [
  { kind: 'videos', format: 'MP4', noun: 'video' },
  { kind: 'snapshots', format: 'JPEG', noun: 'snapshot' },
] as const;

/** An event that the vendor does not know, or no longer, has no files. */
export function readFiles(
  client: VisionMaxClient,
  device: DeviceRecord,
  ticket: string,
): Promise<Files> {
  const request = { group: device.sourceId, key: ['files', ticket], ttlMs: BURST_MS };
  return client.services.cache.remember(request, async () => {
    const json = client.names.write('eventQuery', { ticket });
    const call = { fleetId: client.fleetOf(device), json };
    const found = await unlessMissing(client.one('EVENT_FILES', client.shapes.files, call));
    return found?.row ?? { videos: [], snapshots: [] };
  });
}

/** Videos first. */
export function describeFiles(
  ticket: string,
  files: Files,
): { file: StoredFile; target: FileTarget; media: MediaDraft }[] {
  return KINDS.flatMap(({ kind, format, noun }) =>
    (files[kind] ?? []).map((file, _, all) => {
      const captureMode = file.capture_mode;
      const index = all.filter((each) => each.capture_mode === captureMode).indexOf(file);
      const target = { ticket, kind, captureMode, index };
      const { channel, name } = cameraOf(captureMode);
      const label = `${name.toLowerCase()} ${noun}`.trim();
      return { file, target, media: { format, channel, label, target } };
    }),
  );
}

export async function readEventMedia(
  client: VisionMaxClient,
  device: DeviceRecord,
  ticket: string,
): Promise<MediaDraft[]> {
  return describeFiles(ticket, await readFiles(client, device, ticket)).map(({ media }) => media);
}

export function findFile(files: Files, target: FileTarget): StoredFile | undefined {
  const { kind, captureMode, index } = target;
  const fitting = (files[kind] ?? []).filter(
    (file) => captureMode === undefined || file.capture_mode === captureMode,
  );
  return fitting[index];
}

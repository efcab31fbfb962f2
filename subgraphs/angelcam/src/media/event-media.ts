import {
  MINUTE_MS,
  SECOND_MS,
  type DeviceRecord,
  type EventRecord,
  type MediaDraft,
} from '@sightline/base';
import type { AngelcamClient } from '../client.ts';
import { knownRecordings } from '../history/configurations.ts';
import { coverageOf } from '../history/timeline.ts';
import { footageLinks, stillLink } from './links.ts';

const BEFORE_MS = 10 * SECOND_MS;
/** The shortest recording that an event can trigger. */
const AFTER_MS = 30 * SECOND_MS;
/** Until then a timeline, or our copy of it, may lack the footage. */
const STILL_RECORDING_MS = 2 * MINUTE_MS;

/** An event has no media of its own: its evidence is what the camera recorded around it. */
export async function eventMedia(
  client: AngelcamClient,
  { occurredAt }: EventRecord,
  device: DeviceRecord,
): Promise<MediaDraft[]> {
  if (device.unsupported.RECORDINGS) return [];
  const range = { from: occurredAt - BEFORE_MS, to: occurredAt + AFTER_MS };
  const linksTo = (recordingId: string | null): MediaDraft[] => [
    ...footageLinks(device, { ...range, recordingId }, client.services.ffmpeg),
    stillLink(recordingId, occurredAt),
  ];
  if (occurredAt > client.services.clock.now() - STILL_RECORDING_MS) return linksTo(null);
  const recordings = await knownRecordings(client, device);
  const [fullest] = await coverageOf(client, device, recordings, range);
  return fullest?.footageMs ? linksTo(fullest.recordingId) : [];
}

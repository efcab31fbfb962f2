import { inBatches, SECOND_MS, type Instant, type StatusReport } from '@sightline/base';
import type { DeviceState } from '@sightline/schema';
import type { AngelcamClient } from '../client.ts';
import { PAGE_SIZE, readList } from '../client/pages.ts';
import { listPath } from '../client/paths.ts';
import { readDirectoryEarly } from '../directory.ts';
import { stateOf } from '../mapping/devices.ts';
import { forgetStreamUrls } from '../media/live.ts';
import { wireCamera } from '../wire.ts';
import { startLookups } from './lookup.ts';

/** A list that was read this soon after a webhook's own time does not count as newer. */
const CLOCK_SKEW_MS = 5 * SECOND_MS;

/** The status of a camera that is not listed yet is held until it is. */
async function report({ services }: AngelcamClient, reports: StatusReport[]): Promise<void> {
  const isListed = ({ sourceId }: StatusReport): boolean =>
    services.devices.get(sourceId) !== undefined;
  const unlisted = reports.filter((each) => !isListed(each));
  await services.ingest.statuses(reports.filter(isListed));
  for (const each of unlisted) await services.heldMessages.hold(each.sourceId, each);
}

export function takeHeldStatus({ services }: AngelcamClient, held: unknown): Promise<void> {
  return services.ingest.statuses([held as StatusReport]);
}

export async function takeStatus(
  client: AngelcamClient,
  cameraIds: string[],
  state: DeviceState,
  sentAt: Instant,
): Promise<void> {
  // Dated by its signature, so that a late or repeated webhook cannot undo a newer one.
  const observedAt = Math.min(client.services.clock.now(), sentAt) + CLOCK_SKEW_MS;
  await report(
    client,
    cameraIds.map((sourceId) => ({ sourceId, state, observedAt })),
  );
  // An offline camera is listed without its snapshot's URL.
  if (state === 'ONLINE') await forgetStreamUrls(client);
}

/** That a connector is back says nothing of the cameras behind it, so Angelcam is asked. */
export async function takeConnectorOnline(
  client: AngelcamClient,
  cameraIds: string[],
): Promise<void> {
  const lookUp = startLookups(client);
  const observedAt = client.services.clock.now() + CLOCK_SKEW_MS;
  for (const ids of inBatches(cameraIds, PAGE_SIZE)) {
    const query = { limit: PAGE_SIZE, ids: ids.join(',') };
    const call = { operation: 'camera statuses', path: listPath(false), query };
    const cameras = (await lookUp(() => readList(client, wireCamera, call))) ?? [];
    await report(
      client,
      cameras.map((camera) => ({ sourceId: camera.id, state: stateOf(camera), observedAt })),
    );
    if (cameras.length < ids.length) await readDirectoryEarly(client);
  }
  await forgetStreamUrls(client);
}

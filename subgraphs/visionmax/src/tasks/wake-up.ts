import { SECOND_MS, type DeviceRecord, type TaskOutcome, type TaskRecord } from '@sightline/base';
import type { VisionMaxClient } from '../client.ts';
import { askState } from '../directory.ts';
import { WAKE_UP_LASTS_MS, type Connectivity } from '../live/connectivity.ts';
import type { Feed } from '../live/feed.ts';

export interface WakeUpParts {
  client: VisionMaxClient;
  connectivity: Connectivity;
  feed: Feed;
}

/** Without webhooks only the task's next poll can tell of a camera that woke in its last second. */
const NEXT_POLL_WITHIN_MS = 3 * SECOND_MS;

/** By what is stored now, which a notification may have changed while a call was under way. */
async function isOnline({ services }: VisionMaxClient, sourceId: string): Promise<boolean> {
  await services.devices.current();
  return services.devices.get(sourceId)?.status.state === 'ONLINE';
}

/** The vendor makes no task of a wake-up, so the handle is the time when it took it. */
export async function startWakeUp(
  { client, connectivity, feed }: WakeUpParts,
  device: DeviceRecord,
): Promise<TaskOutcome> {
  const { sourceId } = device;
  const { clock } = client.services;
  const askedAt = clock.now();
  await client.data('WAKE_UP', { fleetId: client.fleetOf(device), parameter: sourceId });
  const takenAt = clock.now();
  if (await isOnline(client, sourceId)) return { state: 'SUCCEEDED' };
  const slackMs = feed.isPolling ? NEXT_POLL_WITHIN_MS : 0;
  await connectivity.noteWakeUp(sourceId, { askedAt, takenAt, slackMs });
  return { state: 'RUNNING', handle: String(takenAt) };
}

export async function pollWakeUp(
  client: VisionMaxClient,
  task: TaskRecord,
  device: DeviceRecord,
): Promise<TaskOutcome> {
  if (device.status.state === 'ONLINE') return { state: 'SUCCEEDED' };
  const { sourceId } = device;
  const { clock, ingest } = client.services;
  const observedAt = clock.now();
  if ((await askState(client, device)) === 'ONLINE') {
    await ingest.statuses([{ sourceId, state: 'ONLINE', observedAt }]);
    return { state: 'SUCCEEDED' };
  }
  if (await isOnline(client, sourceId)) return { state: 'SUCCEEDED' };

  const handle = task.handle ?? '';
  const deadline = Number(handle) + WAKE_UP_LASTS_MS;
  if (observedAt < deadline) return { state: 'RUNNING', handle };
  await ingest.statuses([
    { sourceId, state: 'OFFLINE', follows: 'WAKING_UP', since: deadline, observedAt },
  ]);
  const problem = `The camera did not come online within ${WAKE_UP_LASTS_MS / SECOND_MS} s of the wake-up.`;
  return { state: 'FAILED', problem };
}

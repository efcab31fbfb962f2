import type { DeviceRecord, TaskOutcome, TaskRecord } from '@sightline/core';
import type { VisionMaxClient } from '../client.ts';
import { askState } from '../directory.ts';
import { WAKE_UP_LASTS_MS, type Connectivity } from '../live/connectivity.ts';

/** The vendor makes no task of a wake-up, so the handle is the time when it was sent. */
export async function startWakeUp(
  client: VisionMaxClient,
  connectivity: Connectivity,
  device: DeviceRecord,
): Promise<TaskOutcome> {
  const sentAt = client.services.clock.now();
  await client.data('WAKE_UP', { fleetId: client.fleetOf(device), parameter: device.sourceId });
  if (device.status.state === 'ONLINE') return { state: 'SUCCEEDED' };
  await connectivity.noteWakeUp(device.sourceId, sentAt);
  return { state: 'RUNNING', handle: String(sentAt) };
}

export async function pollWakeUp(
  client: VisionMaxClient,
  task: TaskRecord,
  device: DeviceRecord,
): Promise<TaskOutcome> {
  if (device.status.state === 'ONLINE') return { state: 'SUCCEEDED' };
  const { clock, ingest } = client.services;
  const askedAt = clock.now();
  const state = await askState(client, device);
  if (state === 'ONLINE') {
    // Dated now, since the wake-up's timer may have run out while the answer was under way.
    await ingest.statuses([{ sourceId: device.sourceId, state }]);
    return { state: 'SUCCEEDED' };
  }
  return askedAt < Number(task.handle) + WAKE_UP_LASTS_MS
    ? { state: 'RUNNING', handle: task.handle ?? '' }
    : { state: 'FAILED', problem: 'The camera did not come online within 5 s of the wake-up.' };
}

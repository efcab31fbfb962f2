import { SECOND_MS, type DeviceRecord, type TaskOutcome, type TaskRecord } from '@sightline/base';
import type { VisionMaxClient } from '../client.ts';
import { askState } from '../directory.ts';
import { WAKE_UP_LASTS_MS, type Connectivity } from '../live/connectivity.ts';

/** The vendor makes no task of a wake-up, so the handle is the time when it took it. */
export async function startWakeUp(
  client: VisionMaxClient,
  connectivity: Connectivity,
  device: DeviceRecord,
): Promise<TaskOutcome> {
  const { clock } = client.services;
  const askedAt = clock.now();
  await client.data('WAKE_UP', { fleetId: client.fleetOf(device), parameter: device.sourceId });
  if (device.status.state === 'ONLINE') return { state: 'SUCCEEDED' };
  const takenAt = clock.now();
  await connectivity.noteWakeUp(device.sourceId, { askedAt, takenAt });
  return { state: 'RUNNING', handle: String(takenAt) };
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
    await ingest.statuses([{ sourceId: device.sourceId, state, observedAt: askedAt }]);
    return { state: 'SUCCEEDED' };
  }
  const handle = task.handle ?? '';
  if (askedAt < Number(handle) + WAKE_UP_LASTS_MS) return { state: 'RUNNING', handle };
  const problem = `The camera did not come online within ${WAKE_UP_LASTS_MS / SECOND_MS} s of the wake-up.`;
  return { state: 'FAILED', problem };
}

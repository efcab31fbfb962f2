import {
  SECOND_MS,
  withPriority,
  type DeviceRecord,
  type TaskOutcome,
  type TaskRecord,
} from '@sightline/base';
import type { TaskRunner } from '@sightline/vendor';
import type { VisionMaxClient } from '../client.ts';
import type { OperationName } from '../client/operations.ts';
import { captureModeOf } from '../mapping/cameras.ts';
import { attributesOf } from '../mapping/devices.ts';
import { toUnixTime } from '../wire/values.ts';
import { askTaskStatus, outcomeOf } from './progress.ts';
import { pollWakeUp, startWakeUp, type WakeUpParts } from './wake-up.ts';

/** The operation of each action, and the id by which its path names the device. */
const ACTIONS: Record<string, [OperationName, 'cid' | 'serial number'] | undefined> = {
  CLIP: ['CLIP_REQUEST', 'serial number'],
  SNAPSHOT: ['SNAPSHOT_REQUEST', 'cid'],
  FORMAT_STORAGE: ['SD_CARD_FORMAT', 'cid'],
  CALIBRATE: ['SETUP_RECALIBRATE', 'serial number'],
};

function bodyOf({ names }: VisionMaxClient, { input: { clip } }: TaskRecord): unknown {
  if (!clip) return undefined;
  return names.write('clipRequest', {
    start_time: toUnixTime(clip.from),
    // Rounded up, so that the clip covers the whole range.
    end_time: toUnixTime(clip.to + SECOND_MS - 1),
    capture_mode: [captureModeOf(clip.channel)],
  });
}

async function start(
  client: VisionMaxClient,
  task: TaskRecord,
  device: DeviceRecord,
): Promise<TaskOutcome> {
  const { services, shapes } = client;
  const action = ACTIONS[task.action];
  if (!action) throw services.error('UNSUPPORTED', `VisionMax cannot do ${task.action}.`);
  const isClip = task.action === 'CLIP';
  // The vendor would hold it for days, and a driver must not be surprised by it.
  if (!isClip && device.status.state === 'OFFLINE') {
    throw services.error('DEVICE_OFFLINE', 'The camera is offline. Send it again once it is back.');
  }

  const [operation, id] = action;
  const data = await client.data(operation, {
    fleetId: client.fleetOf(device),
    parameter: id === 'cid' ? device.sourceId : (attributesOf(device).serialNumber ?? ''),
    json: bodyOf(client, task),
  });
  // The manual promises a task id only for a clip.
  const handle = isClip
    ? services.wire.reply(shapes.taskId, data, 'clip request').task_id
    : shapes.taskId.safeParse(data).data?.task_id;
  if (handle === undefined) return { state: 'SUCCEEDED' };
  return { state: 'RUNNING', handle, progress: 0, cancellable: true };
}

async function cancel(
  client: VisionMaxClient,
  task: TaskRecord,
  device: DeviceRecord,
): Promise<void> {
  const json = client.names.write('taskId', { task_id: task.handle });
  const call = { fleetId: client.fleetOf(device), parameter: device.sourceId, json };
  await client.data('TASK_CANCEL', call);
}

async function poll(
  client: VisionMaxClient,
  task: TaskRecord,
  device: DeviceRecord,
): Promise<TaskOutcome> {
  const { clock, settings } = client.services;
  const { queueSeconds } = settings.tasks;
  const status = await askTaskStatus(client, task, device);
  const isOverdue = clock.now() > task.requestedAt + queueSeconds * SECOND_MS;
  if (task.action === 'CLIP' || status.stage !== 'waiting' || !isOverdue) {
    return outcomeOf(client, task, device, status);
  }

  await withPriority('command', () => cancel(client, task, device));
  const problem = `The camera did not take it up within ${queueSeconds} s, so it was withdrawn. Send WAKE_UP first.`;
  return { state: 'FAILED', problem };
}

export function taskRunner(parts: WakeUpParts): TaskRunner {
  const { client } = parts;
  return {
    start: (task, device) =>
      task.action === 'WAKE_UP' ? startWakeUp(parts, device) : start(client, task, device),
    poll: (task, device) =>
      task.action === 'WAKE_UP' ? pollWakeUp(client, task, device) : poll(client, task, device),
    cancel: (task, device) => cancel(client, task, device),
  };
}

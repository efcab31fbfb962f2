import { hasCode, type DeviceRecord, type TaskOutcome, type TaskRecord } from '@sightline/base';
import type { VisionMaxClient } from '../client.ts';
import { withBriefCalls } from '../client/brief-calls.ts';
import { problemIn, TASK_STATES, type CameraReport, type Stage } from '../mapping/task-states.ts';
import { readEventMedia } from '../media/files.ts';
import type { TaskMessage } from '../wire/notifications.ts';

interface TaskStatus {
  stage: Stage;
  progress?: number | undefined;
  report: CameraReport | null;
  /** The event that holds the task's files. */
  ticket: string | null;
}

export async function askTaskStatus(
  client: VisionMaxClient,
  task: TaskRecord,
  device: DeviceRecord,
): Promise<TaskStatus> {
  const call = { fleetId: client.fleetOf(device), parameter: task.handle ?? '' };
  const { row } = await client.one('TASK_RESULT', client.shapes.task, call);
  const state = TASK_STATES.find(({ number }) => number === row.task_state);
  const { stage = 'working', progress } = state ?? {};
  return { stage, progress, report: row.last_ack_message, ticket: row.ticket };
}

function running(task: TaskRecord, progress = 0, problem?: string): TaskOutcome {
  // Notifications may overtake each other.
  const furthest = Math.max(progress, task.progress ?? 0);
  return { state: 'RUNNING', handle: task.handle ?? '', progress: furthest, problem };
}

async function finished(
  client: VisionMaxClient,
  task: TaskRecord,
  device: DeviceRecord,
  { stage, ticket, report }: TaskStatus,
): Promise<TaskOutcome> {
  await client.services.cache.forget(device.sourceId);
  const files = ticket === null ? [] : await readEventMedia(client, device, ticket);
  const { channels } = task.input;
  const media = files.filter(({ channel }) => !channels || !channel || channels.includes(channel));

  if (media.length > 0) return { state: 'SUCCEEDED', media };
  if (files.length === 0 && (task.action === 'CLIP' || ticket !== null)) {
    return running(task, 0, 'The camera has finished, but VisionMax does not list the file yet.');
  }
  if (stage === 'partly done') {
    return { state: 'FAILED', problem: problemIn(report) ?? 'The camera did only part of it.' };
  }
  if (files.length > 0) {
    return { state: 'FAILED', problem: 'The camera sent files of other channels only.' };
  }
  return { state: 'SUCCEEDED' };
}

export async function outcomeOf(
  client: VisionMaxClient,
  task: TaskRecord,
  device: DeviceRecord,
  status: TaskStatus,
): Promise<TaskOutcome> {
  const problem = problemIn(status.report);
  switch (status.stage) {
    case 'waiting':
      return running(task, status.progress, 'It waits for the camera to take it up.');
    case 'working':
      return running(task, status.progress);
    case 'done':
    case 'partly done':
      return finished(client, task, device, status);
    case 'failed':
      return {
        state: 'FAILED',
        problem: problem ?? 'The camera reported a failure and no reason.',
      };
    case 'removed':
      if (task.cancelRequested) return { state: 'CANCELLED' };
      return { state: 'FAILED', problem: problem ?? 'VisionMax removed the task before its end.' };
  }
}

/**
 * Null for a message that does not tell enough: a success names no files, its word is a guess, and
 * an `ack` with a camera's error leaves open whether the task goes on.
 */
function statusInMessage({ state: word, code, desc }: TaskMessage): TaskStatus | null {
  const state = TASK_STATES.find((each) => each.word === word?.toLowerCase());
  const report = { code, desc };
  const isClear = state?.stage === 'failed' || (state?.stage === 'working' && !problemIn(report));
  return isClear ? { stage: state.stage, progress: state.progress, report, ticket: null } : null;
}

/** A message about a task that is not Sightline's, or has no handle yet, changes nothing. */
export async function takeTaskUpdate(
  client: VisionMaxClient,
  message: TaskMessage,
  device: DeviceRecord,
): Promise<void> {
  const { tasks, logger } = client.services;
  const task = (await tasks.open()).find(
    ({ handle, sourceId }) => handle === message.task_id && sourceId === device.sourceId,
  );
  if (!task) return;
  try {
    await withBriefCalls(async () => {
      const status = statusInMessage(message) ?? (await askTaskStatus(client, task, device));
      // Whoever had it removed, by a cancellation or an expiry, is about to say why.
      if (status.stage === 'removed' && !problemIn(status.report)) return;
      await tasks.settle(task.id, await outcomeOf(client, task, device, status));
    });
  } catch (error) {
    if (hasCode(error, 'STORE_UNAVAILABLE')) throw error;
    // The owner's next poll comes long before the vendor would send this again.
    logger.warn({ error, taskId: task.id }, 'Could not follow a task');
  }
}

import { hasCode, type TaskInput, type TaskOutcome, type TaskRecord } from '@sightline/base';
import { z } from 'zod';
import type { Account } from '../client.ts';
import { OPERATIONS } from '../client/operations.ts';
import { downloadMedia } from '../history/downloads.ts';
import { footageBounds } from '../mapping/wall-time.ts';
import { downloadProgress, startedDownload } from '../wire/files.ts';

/** Howen wants both to name a download. */
interface Handle {
  taskId: string;
  resWebPath: string;
}

export const DOWNLOAD_ACTIONS = { stop: 0, resume: 1 };

const COMPLETE = 2;

/** By `downState`, as are the failures. */
const WAITS = new Map([
  [0, 'The device has not begun to upload.'],
  [-1, 'The download has been stopped. `howenResumeDownload` resumes it.'],
]);

const FAILURES = new Map([
  [-7, 'The device has no footage of that time and channel.'],
  [-8, 'The device is offline. Ask again when it is online.'],
  [-9, 'The download broke off. Ask for the same clip again, or use `howenResumeDownload`.'],
]);

const fileChoice = z.object({ path: z.string() }).optional();

export function handleOf({ handle }: TaskRecord): Handle {
  return startedDownload.parse(JSON.parse(handle ?? 'null'));
}

export function completed(task: TaskRecord): TaskOutcome {
  const { taskId, resWebPath } = handleOf(task);
  const media = [downloadMedia(taskId, resWebPath, task.input.clip?.channel ?? null)];
  return { state: 'SUCCEEDED', media };
}

/** Asking for the same footage again gives the same download. */
export async function startDownload(
  { config, client, services }: Account,
  task: TaskRecord,
  clip: NonNullable<TaskInput['clip']>,
): Promise<TaskOutcome> {
  const operation = OPERATIONS.startDownload;
  const [resStartTime, resEndTime] = footageBounds(config.timeZone, clip);
  const data = await client.call(operation, {
    username: config.username,
    deviceNo: task.sourceId,
    channel: String(clip.channel),
    resStartTime,
    resEndTime,
    resDeviceFileName: fileChoice.parse(task.input.vendor)?.path ?? '',
    fileFormat: 'mp4',
  });
  const { taskId, resWebPath } = services.wire.reply(startedDownload, data, operation.name);
  const handle = JSON.stringify({ taskId, resWebPath } satisfies Handle);
  return { state: 'RUNNING', handle, progress: 0, cancellable: true };
}

export async function pollDownload(
  { client, services }: Account,
  task: TaskRecord,
): Promise<TaskOutcome> {
  const operation = OPERATIONS.downloadProgress;
  const handle = handleOf(task);
  let data: unknown;
  try {
    data = await client.call(operation, { ...handle });
  } catch (error) {
    if (hasCode(error, 'NOT_FOUND', 'DEVICE_OFFLINE')) {
      return { state: 'FAILED', problem: error.message };
    }
    throw error;
  }

  const { downState, progress } = services.wire.reply(downloadProgress, data, operation.name);
  if (downState === COMPLETE) return completed(task);
  if (downState < 0 && !WAITS.has(downState)) {
    return {
      state: 'FAILED',
      problem: FAILURES.get(downState) ?? `Howen gave the download up, in state ${downState}.`,
    };
  }
  return {
    state: 'RUNNING',
    handle: JSON.stringify(handle),
    progress: progress === null ? null : Math.min(Math.max(progress / 100, 0), 1),
    problem: WAITS.get(downState),
  };
}

export async function manageDownload(
  { config, client }: Account,
  handle: Handle,
  action: number,
): Promise<void> {
  await client.call(OPERATIONS.manageDownload, {
    ...handle,
    username: config.username,
    action: String(action),
  });
}

export function cancelDownload(account: Account, task: TaskRecord): Promise<void> {
  return manageDownload(account, handleOf(task), DOWNLOAD_ACTIONS.stop);
}

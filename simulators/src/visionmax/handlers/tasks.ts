import { Failure, found } from '../assumed/failures.ts';
import { taskCreated, taskRow } from '../assumed/replies.ts';
import { cancelTask, videoClip } from '../assumed/requests.ts';
import type { Call, Handler, Handlers } from '../call.ts';
import { envelope } from '../documented/replies.ts';
import type { Shape } from '../documented/values.ts';
import type { Device } from '../state/device.ts';
import type { Clip, TaskKind } from '../state/tasks.ts';
import type { Command } from '../types.ts';
import { wholeList } from './lists.ts';

function record(call: Call, { cid }: Device, command: Pick<Command, 'name' | 'taskId'>): void {
  call.cloud.recordCommand({ ...command, cid, body: call.request.body.toString() });
}

function createTask(call: Call, device: Device, kind: TaskKind, clip?: Clip): Shape {
  if (call.cloud.tasks.full) throw new Failure('declined', 'Too many tasks are waiting.');
  const task = call.cloud.tasks.create(device, kind, clip);
  record(call, device, { name: kind, taskId: task.id });
  return envelope({ data: taskCreated(task) });
}

/** Assumed: a command needs no body and, like a clip request, waits for an absent device. */
function command(kind: TaskKind, key: 'cid' | 'serialNumber' = 'cid'): Handler {
  return (call) => createTask(call, call.deviceBy(key), kind);
}

function requestClip(call: Call): Shape {
  const device = call.deviceBy('serialNumber');
  const body = call.json(videoClip);
  const absent = body.capture_mode.find((mode) => ![...device.cameras, 'S_F_I'].includes(mode));
  if (absent) throw new Failure('declined', `The device has no camera ${absent}.`);
  return createTask(call, device, 'video_clip', {
    startMs: body.start_time * 1000,
    endMs: body.end_time * 1000,
    captureModes: body.capture_mode,
  });
}

function cancel(call: Call): Shape {
  const { tasks } = call.cloud;
  const device = call.deviceByCid();
  const { task_id: taskId } = call.json(cancelTask);
  const task = tasks.of(device).find(({ id }) => id === taskId);
  if (!tasks.cancel(found(task, 'Task'))) throw new Failure('declined', 'The task has ended.');
  record(call, device, { name: 'cancel_task', taskId });
  return envelope();
}

function wakeUp(call: Call): Shape {
  const device = call.deviceByCid();
  // Assumed: it is declined for an offline device, and does nothing to one that is awake.
  if (device.connectivity === 'offline') throw new Failure('declined', 'The device is offline.');
  record(call, device, { name: 'wake_up' });
  if (device.connectivity === 'standby') call.cloud.wakeUp(device);
  return envelope();
}

export const taskHandlers: Handlers = {
  'GET /V2/devices/wakeup/{cid}': wakeUp,
  'POST /V2/event/videoClip/{sn}': requestClip,
  'POST /V2/devices/take-snapshot/{cid}': command('snapshot'),
  'POST /V2/devices/FormatSdCardToDevice/{cid}': command('format_sd_card'),
  'POST /portal/V1/device/FormatSdCardToDevice/{cid}': command('format_sd_card'),
  'POST /V2/devices/DeleteSDFile/{cid}': command('delete_sd_file'),
  'POST /V2/devices/trigger-upload-dongle-log/{cid}': command('dongle_log'),
  'POST /V2/device/{serial_number}/setup/re-calibrate': command('re_calibrate', 'serialNumber'),
  'POST /V2/devices/CancelTask/{cid}': cancel,
  'POST /V2/devices/ListTasks/{cid}': (call) =>
    wholeList(call.cloud.tasks.of(call.deviceByCid()), taskRow),
  'GET /V2/event/taskResult/{taskId}': (call) =>
    envelope({ data: taskRow(call.own(call.cloud.tasks.find(call.parameter), 'Task')) }),
};

import type { DeviceRecord, TaskRecord } from '@sightline/base';
import type { TaskRunner } from '@sightline/vendor';
import type { Account } from '../client.ts';
import { OPERATIONS } from '../client/operations.ts';
import { COMMON_CONTROLS, CONTROLS } from '../mapping/controls.ts';
import { DownloadPoller } from './download-poller.ts';
import { cancelDownload, startDownload } from './downloads.ts';

async function sendControl(
  { client, services }: Account,
  task: TaskRecord,
  device: DeviceRecord,
): Promise<void> {
  const { action, input, sourceId: deviceID } = task;
  if (action === 'PTZ' || action === 'TEXT') {
    const parameters = { deviceID, action: String(COMMON_CONTROLS[action]), payload: input.vendor };
    await client.call(OPERATIONS.commonControl, parameters);
    return;
  }

  const [, number] = [...CONTROLS].find(([command]) => command === action) ?? [];
  if (number === undefined) throw services.error('UNSUPPORTED', `Howen has no command ${action}.`);
  const channels = input.channels ?? device.channels.map((channel) => channel.number);
  await client.call(OPERATIONS.control, {
    deviceID,
    action: String(number),
    ...(action === 'SNAPSHOT' && { channelList: channels.join(';') }),
  });
}

export function taskRunner(account: Account): TaskRunner {
  const downloads = new DownloadPoller(account);
  return {
    async start(task, device) {
      if (!task.input.clip) {
        await sendControl(account, task, device);
        return { state: 'SUCCEEDED' };
      }
      const outcome = await startDownload(account, task, task.input.clip);
      downloads.add(task);
      return outcome;
    },
    poll: (task) => downloads.poll(task),
    pollEveryMs: downloads.everyMs,
    async cancel(task) {
      await cancelDownload(account, task);
      downloads.remove(task);
    },
  };
}

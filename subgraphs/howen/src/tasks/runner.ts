import { SECOND_MS, type DeviceRecord, type TaskRecord } from '@sightline/base';
import type { TaskRunner } from '@sightline/vendor';
import type { Account } from '../client.ts';
import { OPERATIONS } from '../client/operations.ts';
import { COMMON_CONTROLS, CONTROLS } from '../mapping/controls.ts';
import { cancelDownload, pollDownload, startDownload } from './downloads.ts';

/** Polling one download takes one of this many of the account's calls, at most. */
const GAPS_PER_POLL = 5;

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
  return {
    async start(task, device) {
      if (task.input.clip) return startDownload(account, task, task.input.clip);
      await sendControl(account, task, device);
      return { state: 'SUCCEEDED' };
    },
    poll: (task) => pollDownload(account, task),
    pollEveryMs: Math.max(SECOND_MS, GAPS_PER_POLL * account.config.requestGapMs),
    cancel: (task) => cancelDownload(account, task),
  };
}

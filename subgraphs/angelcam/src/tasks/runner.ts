import {
  SECOND_MS,
  type DeviceRecord,
  type TaskOutcome,
  type TaskRecord,
  type TaskRunner,
} from '@sightline/core';
import { z } from 'zod';
import type { AngelcamClient } from '../client.ts';
import { path } from '../client/paths.ts';
import { freshMs } from '../client/quota.ts';
import { recordingIdsOf } from '../history/configurations.ts';
import { followClip, startClip } from './clips.ts';

const LONGEST_FIRST_POLL_MS = 15 * SECOND_MS;

const SWITCHES = new Map([
  ['START_RECORDING', { step: 'start', operation: 'starting the recording' }],
  ['STOP_RECORDING', { step: 'stop', operation: 'stopping the recording' }],
]);

/** What `angelcamStartRecording` and `angelcamStopRecording` add to the plain commands. */
const switchOptions = z.object({
  recordingId: z.string().optional(),
  start_from: z.string().optional(),
  stop_at: z.string().optional(),
  duration: z.number().optional(),
});
export type SwitchOptions = z.output<typeof switchOptions>;

export function taskRunner(client: AngelcamClient): TaskRunner {
  async function start({ action, input }: TaskRecord, device: DeviceRecord): Promise<TaskOutcome> {
    if (input.clip) return startClip(client, device, input.clip);
    const known = SWITCHES.get(action);
    if (!known) throw client.services.error('UNSUPPORTED', `Angelcam has no ${action}.`);

    const { recordingId, ...query } = switchOptions.parse(input.vendor ?? {});
    const id = recordingId ?? (await recordingIdsOf(client, device))[0];
    const { operation, step } = known;
    await client.send({ operation, method: 'POST', path: path`recording/${id}/${step}/`, query });
    return { state: 'SUCCEEDED' };
  }

  return {
    start,
    poll: ({ handle }, device) => followClip(client, device, handle ?? ''),
    pollEveryMs: Math.min(freshMs(client.config.quota), LONGEST_FIRST_POLL_MS),
  };
}

// The commands that start and stop a recording.
import type { DeviceRecord, TaskOutcome, TaskRecord } from '@sightline/base';
import { z } from 'zod';
import type { AngelcamClient } from '../client.ts';
import { path } from '../client/paths.ts';
import { defaultRecordingId } from '../history/configurations.ts';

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

export async function switchRecording(
  client: AngelcamClient,
  device: DeviceRecord,
  { action, input }: TaskRecord,
): Promise<TaskOutcome> {
  const known = SWITCHES.get(action);
  if (!known) throw client.services.error('UNSUPPORTED', `Angelcam has no ${action}.`);

  const { recordingId, ...query } = switchOptions.parse(input.vendor ?? {});
  const id = recordingId ?? (await defaultRecordingId(client, device));
  const { operation, step } = known;
  await client.send({ operation, method: 'POST', path: path`recording/${id}/${step}/`, query });
  return { state: 'SUCCEEDED' };
}

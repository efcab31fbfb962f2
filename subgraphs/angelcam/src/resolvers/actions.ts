import { badInput, type TaskRecord } from '@sightline/base';
import type { MutationAngelcamStopRecordingArgs } from '@sightline/schema';
import { shareClip } from '../admin/clips.ts';
import { reportEvent } from '../admin/events.ts';
import type { SwitchOptions } from '../tasks/switches.ts';
import { optionalWireTime } from '../wire.ts';
import {
  cameraOf,
  checkOwned,
  checkRecording,
  type AngelcamResolvers,
  type Context,
} from './context.ts';

const DURATION_SECONDS = { least: 30, most: 1800 };

async function submitSwitch(
  context: Context,
  action: 'START_RECORDING' | 'STOP_RECORDING',
  { deviceId, recordingId, idempotencyKey }: MutationAngelcamStopRecordingArgs,
  options: SwitchOptions = {},
): Promise<TaskRecord> {
  const camera = await cameraOf(context, deviceId, 'COMMANDS');
  await checkRecording(camera, recordingId);
  const input = { vendor: { ...options, recordingId: recordingId ?? undefined } };
  return context.submitTask({ device: camera.device, action, input, idempotencyKey });
}

export const actionMutations: AngelcamResolvers['Mutation'] = {
  angelcamStartRecording(_, args, context) {
    const duration = args.durationSeconds ?? undefined;
    const { least, most } = DURATION_SECONDS;
    if (duration !== undefined && args.stopAt != null) {
      throw badInput('Give `stopAt` or `durationSeconds`, not both.');
    }
    if (duration !== undefined && (duration < least || duration > most)) {
      throw badInput(`\`durationSeconds\` must be from ${least} to ${most}. Or use \`stopAt\`.`);
    }
    return submitSwitch(context, 'START_RECORDING', args, {
      start_from: optionalWireTime(args.startFrom),
      stop_at: optionalWireTime(args.stopAt),
      duration,
    });
  },

  angelcamStopRecording: (_, args, context) => submitSwitch(context, 'STOP_RECORDING', args),

  async angelcamShareClip(_, { deviceId, clipId, email }, context) {
    const camera = await cameraOf(context, deviceId, 'CLIPS');
    checkOwned(camera);
    await shareClip(camera.client, camera.device, clipId, email);
    return true;
  },

  async angelcamReportEvent(_, args, context) {
    const { client, device } = await cameraOf(context, args.deviceId, 'EVENTS');
    await reportEvent(client, device, args);
    return true;
  },
};

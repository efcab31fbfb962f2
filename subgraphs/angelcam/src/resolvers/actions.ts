import { badInput, SECOND_MS, type TaskRecord } from '@sightline/core';
import type { MutationAngelcamStopRecordingArgs } from '@sightline/schema';
import { path } from '../client.ts';
import { askedWaitMs, isSuccess, refusalOf } from '../client/refusals.ts';
import { forgetEventPages } from '../history/events.ts';
import { cameraPath } from '../mapping/camera.ts';
import type { SwitchOptions } from '../tasks/runner.ts';
import { wireCamera, wireTime } from '../wire.ts';
import { cameraOf, checkOwned, checkRecording } from './context.ts';
import type { AngelcamResolvers, Camera, Context } from './context.ts';

const DURATION_SECONDS = { least: 30, most: 1800 };

function optionalTime(instant: number | null | undefined): string | undefined {
  return instant == null ? undefined : wireTime(instant);
}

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

/** The camera's hash is the only proof, and has a rate limit of its own. */
async function reportEvent({ client, device }: Camera, fields: object): Promise<void> {
  const { services } = client;
  const camera = await client.read(wireCamera, { operation: 'camera', path: cameraPath(device) });
  const hash = camera.event_api_hash;
  if (!hash) throw services.error('UNSUPPORTED', 'Angelcam gives this camera no event hash.');
  services.secrets.addIssued(hash);

  const operation = 'the event';
  const url = client.urlOf('events/');
  const json = { ...fields, hash };
  const reply = await services.http.request({ operation, method: 'POST', url, json });
  if (reply.status === 429) {
    const retryAfterSeconds = Math.ceil(askedWaitMs(reply) / SECOND_MS);
    const message = `Angelcam takes 10 events a minute for a camera. Try again in ${retryAfterSeconds} s.`;
    throw services.error('VENDOR_THROTTLED', message, { retryAfterSeconds });
  }
  if (!isSuccess(reply)) throw refusalOf(services, operation, reply);
  await forgetEventPages(client, device);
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
      start_from: optionalTime(args.startFrom),
      stop_at: optionalTime(args.stopAt),
      duration,
    });
  },

  angelcamStopRecording: (_, args, context) => submitSwitch(context, 'STOP_RECORDING', args),

  async angelcamShareClip(_, { deviceId, clipId, email }, context) {
    const camera = await cameraOf(context, deviceId, 'CLIPS');
    checkOwned(camera);
    await camera.client.send({
      operation: 'sharing the clip',
      method: 'POST',
      path: cameraPath(camera.device) + path`clips/${clipId}/share/`,
      json: { email },
    });
    return true;
  },

  async angelcamReportEvent(_, { deviceId, title, occurredAt }, context) {
    const camera = await cameraOf(context, deviceId, 'EVENTS');
    await reportEvent(camera, { title: title ?? undefined, occurred_at: optionalTime(occurredAt) });
    return true;
  },
};

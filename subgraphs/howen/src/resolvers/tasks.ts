import { badInput } from '@sightline/base';
import type { HowenPtzInput } from '@sightline/schema';
import { checkChannel, checkRange } from '@sightline/vendor';
import type { Account } from '../client.ts';
import { findDownload } from '../history/downloads.ts';
import { PTZ_MOVES, TEXT_TYPES } from '../mapping/controls.ts';
import { DOWNLOAD_ACTIONS, manageDownload } from '../tasks/downloads.ts';
import { checkBetween, checkText } from './checks.ts';
import { findDevice, type Context, type HowenResolvers } from './context.ts';

const LONGEST_TEXT = 1024;
const LONGEST_PATH = 256;
const PTZ_SPEEDS: [number, number] = [1, 10];
const PTZ_PRESETS: [number, number] = [0, 255];

function ptzPayload({ move, channel, panSpeed = 5, tiltSpeed = 5, preset }: HowenPtzInput): object {
  const needsPreset = move.endsWith('_PRESET');
  if (needsPreset !== (preset != null)) {
    throw badInput(needsPreset ? `${move} needs \`preset\`.` : `${move} takes no \`preset\`.`);
  }
  checkBetween('panSpeed', panSpeed, PTZ_SPEEDS);
  checkBetween('tiltSpeed', tiltSpeed, PTZ_SPEEDS);
  if (preset != null) checkBetween('preset', preset, PTZ_PRESETS);
  return {
    action: PTZ_MOVES[move],
    // Here alone, Howen counts channels from 0.
    channel: channel - 1,
    xspeed: panSpeed,
    yspeed: tiltSpeed,
    preset: preset ?? 0,
  };
}

function deleteActionOf({ config, services }: Account, confirm: boolean | undefined): number {
  if (config.deleteDownloadAction === undefined) {
    const message =
      "Howen's manual gives one number for both resume and delete. Ask the server's operator for the right one, and set it as the account's `deleteDownloadAction`.";
    throw services.error('UNSUPPORTED', message);
  }
  if (!confirm) throw badInput('This erases the downloaded file. Pass `confirm: true` to do it.');
  return config.deleteDownloadAction;
}

async function manage(
  context: Context,
  { deviceId, id }: { deviceId: string; id: string },
  actionOf: (account: Account) => number,
): Promise<boolean> {
  const { account, device } = await findDevice(context, deviceId);
  const action = actionOf(account);
  const { resWebPath } = await findDownload(account, device.sourceId, id);
  await manageDownload(account, { taskId: id, resWebPath }, action);
  await account.services.cache.forget(device.sourceId);
  return true;
}

export const taskMutations: HowenResolvers['Mutation'] = {
  async howenMoveCamera(_, { input }, context) {
    const device = await context.device(input.deviceId);
    checkChannel(device, input.channel);
    const { idempotencyKey } = input;
    return context.submitTask({
      device,
      action: 'PTZ',
      input: { vendor: ptzPayload(input) },
      idempotencyKey,
    });
  },

  async howenSendText(
    _,
    { input: { deviceId, text, delivery = 'SHOW', idempotencyKey } },
    context,
  ) {
    const device = await context.device(deviceId);
    checkText('text', text, LONGEST_TEXT);
    const vendor = { type: TEXT_TYPES[delivery], content: text };
    return context.submitTask({ device, action: 'TEXT', input: { vendor }, idempotencyKey });
  },

  async howenDownloadFile(
    _,
    { input: { deviceId, path, from, to, channel, idempotencyKey } },
    context,
  ) {
    const device = await context.device(deviceId);
    checkText('path', path, LONGEST_PATH);
    checkChannel(device, channel);
    checkRange(from, to, context.platform.settings.limits.rangeDays);
    const input = { clip: { from, to, channel }, vendor: { path } };
    return context.submitTask({ device, action: 'CLIP', input, idempotencyKey });
  },

  howenStopDownload: (_, args, context) => manage(context, args, () => DOWNLOAD_ACTIONS.stop),
  howenResumeDownload: (_, args, context) => manage(context, args, () => DOWNLOAD_ACTIONS.resume),

  howenDeleteDownload: (_, args, context) =>
    manage(context, args, (account) => deleteActionOf(account, args.confirm)),
};

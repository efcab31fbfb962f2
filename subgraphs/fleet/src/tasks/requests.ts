import {
  badInput,
  MINUTE_MS,
  SightlineError,
  type DeviceRecord,
  type TaskRecord,
} from '@sightline/base';
import { checkChannel, checkRange, type OperationContext } from '@sightline/graph';
import { dangerOf } from '@sightline/platform';
import type { ClipInput, CommandInput } from '@sightline/schema';

function unsupported(
  { id, accountId }: DeviceRecord,
  what: string,
  reason: string,
): SightlineError {
  return new SightlineError('UNSUPPORTED', `Device ${id} cannot ${what}. ${reason}`, { accountId });
}

export async function sendCommand(
  context: OperationContext,
  input: CommandInput,
): Promise<TaskRecord> {
  const { command, confirm, evenIfMoving, idempotencyKey } = input;
  const device = await context.device(input.deviceId);
  if (!device.commands.includes(command)) {
    throw unsupported(
      device,
      `take ${command}`,
      device.unsupported.COMMANDS ?? `It takes ${device.commands.join(', ')}.`,
    );
  }
  const danger = dangerOf(command);
  if (danger && !confirm) {
    throw badInput(`${command} ${danger}. Pass \`confirm: true\` to send it.`);
  }
  if (input.channels?.length === 0) {
    throw badInput('`channels` is empty. Leave it out for all channels.');
  }
  for (const channel of input.channels ?? []) checkChannel(device, channel);

  const channels = input.channels ? [...new Set(input.channels)].sort((a, b) => a - b) : undefined;
  return context.submitTask({
    device,
    action: command,
    input: { channels, evenIfMoving: evenIfMoving || undefined },
    idempotencyKey,
  });
}

export async function requestClip(
  context: OperationContext,
  input: ClipInput,
): Promise<TaskRecord> {
  const { from, to, idempotencyKey } = input;
  const { clock, settings } = context.platform;
  const device = await context.device(input.deviceId);
  if (device.unsupported.CLIPS) throw unsupported(device, 'make clips', device.unsupported.CLIPS);
  checkRange(from, to, settings.limits.rangeDays);
  checkChannel(device, input.channel);
  if (from === to) throw badInput('`from` and `to` are the same, so the clip would be empty.');
  if (from > clock.now()) throw badInput('`from` is in the future, so there is no footage yet.');
  if (device.maxClipMs && to - from > device.maxClipMs) {
    throw badInput(
      `A clip of this device may last ${device.maxClipMs / MINUTE_MS} minutes at most.`,
    );
  }

  const channel = input.channel ?? device.channels[0]?.number ?? 1;
  return context.submitTask({
    device,
    action: 'CLIP',
    input: { clip: { from, to, channel } },
    idempotencyKey,
  });
}

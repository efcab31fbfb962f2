import { badInput, DAY_MS, type DeviceRecord, type Instant } from '@sightline/base';

export function checkFirst(first: number, most = 1000): number {
  if (first >= 0 && first <= most) return first;
  throw badInput(
    `\`first\` must be from 0 to ${most}, and is ${first}. Use \`after\` for the next page.`,
  );
}

export function checkRange(from: Instant, to: Instant, longestDays = Infinity): void {
  if (from > to) throw badInput('`from` is after `to`. Swap them.');
  if (to - from > longestDays * DAY_MS) {
    throw badInput(`A range may span ${longestDays} days at most. Ask for it in shorter parts.`);
  }
}

export function checkChannel(device: DeviceRecord, channel: number | null | undefined): void {
  if (channel == null || device.channels.some(({ number }) => number === channel)) return;
  const numbers = device.channels.map(({ number }) => number).join(', ') || 'none';
  throw badInput(`Device ${device.id} has no channel ${channel}. Its channels: ${numbers}.`);
}

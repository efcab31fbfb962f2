import type { Channel, HealthCheck, HealthState } from '@sightline/schema';
import type { DeviceState } from '../wire/devices.ts';
import { numberOf } from '../wire/fields.ts';
import { ignitionOf } from './fixes.ts';
import { isBitSet, type Readings } from './readings.ts';

type Verdict = [state: HealthState, detail: string | null];

const NOT_KNOWN: Verdict = ['UNKNOWN', 'The device does not say.'];

const DISK_STATES = new Map<number | null, Verdict>([
  [1, ['HEALTHY', 'Recording.']],
  [2, ['HEALTHY', 'Idle.']],
  [3, ['UNHEALTHY', 'Faulty.']],
  [4, ['UNHEALTHY', 'Full.']],
]);

const MODULE_STATES = new Map<number, Verdict>([
  [1, ['HEALTHY', null]],
  [2, ['UNHEALTHY', 'Faulty.']],
  [3, ['UNKNOWN', 'Not fitted.']],
]);

const MODULES = [
  ['mobile', 'mobile network'],
  ['location', 'positioning'],
  ['wifi', 'Wi-Fi'],
  ['gsensor', 'G-sensor'],
] as const;

function check(component: string, [state, detail]: Verdict): HealthCheck {
  return { component, state, detail };
}

function diskChecks({ storage }: DeviceState): HealthCheck[] {
  return (storage ?? []).map(({ index, status, total, free }, place) => {
    const [state, detail] = DISK_STATES.get(status) ?? NOT_KNOWN;
    const space = total && free !== null ? ` ${free} of ${total} MB free.` : '';
    return check(`storage ${(index ?? place) + 1}`, [state, `${detail}${space}`]);
  });
}

function moduleChecks({ module }: DeviceState): HealthCheck[] {
  return MODULES.flatMap(([key, component]) => {
    const status = module?.[key];
    return status == null ? [] : check(component, MODULE_STATES.get(status) ?? NOT_KNOWN);
  });
}

function videoVerdict({ report }: Readings, channel: number): Verdict | null {
  const lost = numberOf(report?.videoLostState);
  const masked = numberOf(report?.videoMaskState);
  if (lost === null && masked === null) return null;
  if (isBitSet(lost ?? 0, channel)) return ['UNHEALTHY', 'The signal is lost.'];
  return isBitSet(masked ?? 0, channel)
    ? ['UNHEALTHY', 'The camera is covered.']
    : ['HEALTHY', null];
}

function recordingVerdict({ report, state }: Readings, channel: number): Verdict | null {
  const mask =
    numberOf(report?.recordState) ?? numberOf(Number.parseInt(state.module?.record ?? '', 16));
  if (mask === null) return null;
  if (isBitSet(mask, channel)) return ['HEALTHY', null];
  // Recorders are commonly set to stop with the engine.
  return ignitionOf(report?.accState) === false
    ? ['UNKNOWN', 'Not recording while the ignition is off.']
    : ['UNHEALTHY', 'Not recording.'];
}

/** Masks also have bits for channels that the device lacks, so only its own are looked at. */
export function healthOf(readings: Readings, channels: Channel[]): HealthCheck[] {
  const channelChecks = channels.flatMap(({ number }) => {
    const video = videoVerdict(readings, number);
    const recording = recordingVerdict(readings, number);
    return [
      ...(video ? [check(`channel ${number} video`, video)] : []),
      ...(recording ? [check(`channel ${number} recording`, recording)] : []),
    ];
  });
  return [...diskChecks(readings.state), ...moduleChecks(readings.state), ...channelChecks];
}

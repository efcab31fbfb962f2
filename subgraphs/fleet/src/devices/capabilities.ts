import type { DeviceRecord } from '@sightline/base';
import type { Capability, Feature } from '@sightline/schema';

const FEATURES: Feature[] = [
  'LIVE_STREAMS',
  'RECORDINGS',
  'PLAYBACK',
  'CLIPS',
  'EVENTS',
  'POSITIONS',
  'TRACK',
  'TRIPS',
  'HEALTH',
  'COMMANDS',
];

export function capabilitiesOf({ unsupported, notes }: DeviceRecord): Capability[] {
  return FEATURES.map((feature) => ({
    feature,
    supported: !unsupported[feature],
    reason: unsupported[feature] ?? null,
    note: notes?.[feature] ?? null,
  }));
}

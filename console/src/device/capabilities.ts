import { inWords } from '../format/labels.ts';
import type { DeviceQuery, Feature } from '../generated/operations.ts';

export type Device = NonNullable<DeviceQuery['device']>;
export type Capability = Device['capabilities'][number];
type Capable = Pick<Device, 'capabilities'>;

export function capabilityOf({ capabilities }: Capable, feature: Feature): Capability {
  const missing = { feature, supported: false, reason: null, note: null };
  return capabilities.find((each) => each.feature === feature) ?? missing;
}

export function supports(device: Capable, feature: Feature): boolean {
  return capabilityOf(device, feature).supported;
}

/** The title above the reason why a device lacks a feature. */
export function describeLack(feature: Feature): string {
  return `No ${inWords(feature).toLowerCase()} from this device`;
}

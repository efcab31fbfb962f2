import { inWords } from '../format/labels.ts';
import { forOperators } from '../format/operator-words.ts';
import type { DeviceDetailsFragment, Feature } from '../generated/operations.ts';

export type Device = DeviceDetailsFragment;
export type Capability = Device['capabilities'][number];
type Capable = Pick<Device, 'capabilities'>;

/** With its reason and note in an operator's words. */
export function capabilityOf({ capabilities }: Capable, feature: Feature): Capability {
  const found = capabilities.find((each) => each.feature === feature);
  return {
    feature,
    supported: found?.supported ?? false,
    reason: forOperators(found?.reason) ?? null,
    note: forOperators(found?.note) ?? null,
  };
}

export function supports(device: Capable, feature: Feature): boolean {
  return capabilityOf(device, feature).supported;
}

/** The title above the reason why a device lacks a feature. */
export function describeLack(feature: Feature): string {
  return `No ${inWords(feature).toLowerCase()} from this device`;
}

import type { ReactNode } from 'react';
import { inWords } from '../format/labels.ts';
import type { DeviceState, Vendor } from '../generated/operations.ts';
import { Status, type Tone } from '../ui/status.tsx';
import { vendorIcon } from './vendors.ts';

export const STATE_TONES: Record<DeviceState, Tone> = {
  ONLINE: 'good',
  STANDBY: 'warn',
  WAKING_UP: 'warn',
  OFFLINE: 'neutral',
  UNKNOWN: 'neutral',
};

export function VendorIcon({ vendor }: { vendor: Vendor }): ReactNode {
  const Icon = vendorIcon(vendor);
  return (
    <span className="avatar">
      <Icon />
    </span>
  );
}

export function DeviceStatus({ state }: { state: DeviceState }): ReactNode {
  return <Status tone={STATE_TONES[state]}>{inWords(state)}</Status>;
}

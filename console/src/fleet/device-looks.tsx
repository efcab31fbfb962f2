import { Cctv, HardHat, RadioTower, Truck, Van, type LucideIcon } from 'lucide-react';
import type { ReactNode } from 'react';
import { inWords } from '../format/labels.ts';
import type { DeviceState, Vendor } from '../generated/operations.ts';
import { Status, type Tone } from '../ui/status.tsx';

const VENDOR_ICONS: Record<Vendor, LucideIcon> = {
  ANGELCAM: Cctv,
  HOWEN: Truck,
  TONGJIAI: HardHat,
  VISIONMAX: Van,
  ZENITEL: RadioTower,
};

export const STATE_TONES: Record<DeviceState, Tone> = {
  ONLINE: 'good',
  STANDBY: 'warn',
  WAKING_UP: 'warn',
  OFFLINE: 'neutral',
  UNKNOWN: 'neutral',
};

export function VendorIcon({ vendor }: { vendor: Vendor }): ReactNode {
  const Icon = VENDOR_ICONS[vendor];
  return (
    <span className="avatar">
      <Icon />
    </span>
  );
}

export function DeviceStatus({ state }: { state: DeviceState }): ReactNode {
  return <Status tone={STATE_TONES[state]}>{inWords(state)}</Status>;
}

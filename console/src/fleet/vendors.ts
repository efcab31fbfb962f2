import { Cctv, HardHat, RadioTower, Truck, Van, Video, type LucideIcon } from 'lucide-react';
import { useMemo } from 'react';
import { useValue } from '../api/use-value.ts';
import { inWords } from '../format/labels.ts';
import type { Vendor } from '../generated/operations.ts';
import { directory } from './directory.ts';

/** The API gains vendors. One that is not here gets its name in words, and a general icon. */
const APPEARANCES = new Map<Vendor, { name: string; icon: LucideIcon }>([
  ['ANGELCAM', { name: 'Angelcam', icon: Cctv }],
  ['HOWEN', { name: 'Howen', icon: Truck }],
  ['TONGJIAI', { name: 'TongjiAI', icon: HardHat }],
  ['VISIONMAX', { name: 'VisionMax', icon: Van }],
  ['ZENITEL', { name: 'Zenitel', icon: RadioTower }],
]);

export function vendorName(vendor: Vendor): string {
  return APPEARANCES.get(vendor)?.name ?? inWords(vendor);
}

export function vendorIcon(vendor: Vendor): LucideIcon {
  return APPEARANCES.get(vendor)?.icon ?? Video;
}

/** The vendors that the console knows, and any other that has a device. */
export function useVendors(): Vendor[] {
  const { devices } = useValue(directory);
  return useMemo(() => {
    const vendors = new Set(APPEARANCES.keys());
    for (const { vendor } of devices?.values() ?? []) vendors.add(vendor);
    return [...vendors].sort();
  }, [devices]);
}

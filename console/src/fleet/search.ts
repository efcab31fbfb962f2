import { useDeferredValue, useMemo } from 'react';
import { useValue } from '../api/use-value.ts';
import type { DeviceState, Vendor } from '../generated/operations.ts';
import { directory, type DeviceSummary } from './directory.ts';

interface Search {
  text?: string;
  vendor?: Vendor;
  state?: DeviceState;
}

/** Searches in the browser, so typing costs no request. Undefined until the devices are read. */
export function useDeviceSearch({ text = '', vendor, state }: Search): DeviceSummary[] | undefined {
  const { devices } = useValue(directory);
  const needle = useDeferredValue(text.trim().toLowerCase());
  return useMemo(() => {
    const matches = (device: DeviceSummary): boolean =>
      (!vendor || device.vendor === vendor) &&
      (!state || device.status.state === state) &&
      (device.name.toLowerCase().includes(needle) || device.id.toLowerCase().includes(needle));
    return devices && [...devices.values()].filter(matches);
  }, [devices, needle, vendor, state]);
}

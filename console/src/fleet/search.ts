import { useDeferredValue, useMemo } from 'react';
import { useValue } from '../api/use-value.ts';
import type { DeviceState, Vendor } from '../generated/operations.ts';
import { directory, type DeviceSummary } from './directory.ts';

interface Search {
  text?: string;
  vendor?: Vendor;
  group?: string;
  state?: DeviceState;
}

/** Searches in the browser, so typing costs no request. Undefined until the devices are read. */
export function useDeviceSearch(search: Search): DeviceSummary[] | undefined {
  const { text = '', vendor, group, state } = search;
  const { devices } = useValue(directory);
  const needle = useDeferredValue(text.trim().toLowerCase());
  return useMemo(() => {
    const matches = (device: DeviceSummary): boolean =>
      (!vendor || device.vendor === vendor) &&
      (!group || device.groups.includes(group)) &&
      (!state || device.status.state === state) &&
      (device.name.toLowerCase().includes(needle) || device.id.toLowerCase().includes(needle));
    return devices && [...devices.values()].filter(matches);
  }, [devices, needle, vendor, group, state]);
}

import type { ReactNode } from 'react';
import { setParams, useRoute } from '../app/route.ts';
import type { Vendor } from '../generated/operations.ts';
import { SearchField, Select } from '../ui/controls.tsx';
import { useVendors, vendorName } from './vendors.ts';

interface FilterProps {
  /** Its name in the link. */
  param: string;
  label: string;
  /** The label of the choice that filters nothing out. */
  anyLabel: string;
  options: Record<string, string>;
}

export function Filter({ param, label, anyLabel, options }: FilterProps): ReactNode {
  const value = useRoute().params.get(param) ?? '';
  return (
    <Select
      label={label}
      value={value}
      options={{ '': anyLabel, ...options }}
      onChange={(chosen) => setParams({ [param]: chosen })}
    />
  );
}

/** What `DeviceFilters` has put in the link. */
export function useDeviceFilters(): { text: string; vendor?: Vendor } {
  const { params } = useRoute();
  const vendor = useVendors().find((each) => each === params.get('vendor'));
  return { text: params.get('q') ?? '', vendor };
}

interface DeviceFiltersProps {
  searchLabel: string;
  /** A view's own filters. */
  children: ReactNode;
}

export function DeviceFilters({ searchLabel, children }: DeviceFiltersProps): ReactNode {
  const { text } = useDeviceFilters();
  const names = Object.fromEntries(useVendors().map((vendor) => [vendor, vendorName(vendor)]));
  return (
    <div className="filters">
      <SearchField label={searchLabel} value={text} onChange={(q) => setParams({ q })} />
      <Filter param="vendor" label="Vendor" anyLabel="All vendors" options={names} />
      {children}
    </div>
  );
}

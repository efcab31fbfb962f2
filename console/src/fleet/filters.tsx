import { ListFilter } from 'lucide-react';
import { useMemo, useState, type ReactNode } from 'react';
import { setParams, useRoute } from '../app/route.ts';
import type { DeviceFilter, Vendor } from '../generated/operations.ts';
import { IconButton, SearchField, Select } from '../ui/controls.tsx';
import { useDebounced } from '../ui/use-debounced.ts';
import { useGroups } from './groups.ts';
import { useVendors, vendorName } from './vendors.ts';

interface FilterProps {
  /** Its name in the link. */
  param: string;
  label: string;
  /** The label of the choice that filters nothing out. */
  anyLabel: string;
  options: [value: string, label: string][];
}

export function Filter({ param, label, anyLabel, options }: FilterProps): ReactNode {
  const value = useRoute().params.get(param) ?? '';
  return (
    <Select
      label={label}
      value={value}
      options={[['', anyLabel], ...options]}
      onChange={(chosen) => setParams({ [param]: chosen })}
    />
  );
}

/** What `DeviceFilters` has put in the link. */
export function useDeviceFilters(): { text: string; vendor?: Vendor; group?: string } {
  const { params } = useRoute();
  const vendor = useVendors().find((each) => each === params.get('vendor'));
  return { text: params.get('q') ?? '', vendor, group: params.get('group') || undefined };
}

/** The same for the API. It is one object for as long as the filters stay. */
export function useApiDeviceFilter(): DeviceFilter {
  const { text, vendor, group } = useDeviceFilters();
  const search = useDebounced(text.trim());
  return useMemo(
    () => ({
      search: search || undefined,
      vendors: vendor && [vendor],
      groups: group ? [group] : undefined,
    }),
    [search, vendor, group],
  );
}

/** Renders nothing for a fleet without groups. */
export function GroupFilter(): ReactNode {
  const { group } = useDeviceFilters();
  // A link may name a group that is gone. It is listed, so that the filter can be seen and cleared.
  const names = new Set([...useGroups(), ...(group ? [group] : [])]);
  if (names.size === 0) return null;
  const options = [...names].map((name): [string, string] => [name, name]);
  return <Filter param="group" label="Group" anyLabel="All groups" options={options} />;
}

interface DeviceFiltersProps {
  searchLabel: string;
  /** On a phone, all but the search is behind a button. */
  isFoldable?: boolean;
  /** A view's own filters. */
  children: ReactNode;
}

export function DeviceFilters({
  searchLabel,
  isFoldable,
  children,
}: DeviceFiltersProps): ReactNode {
  const { text } = useDeviceFilters();
  const names = useVendors().map((vendor): [string, string] => [vendor, vendorName(vendor)]);
  const [isUnfolded, setUnfolded] = useState(false);
  return (
    <div className={isFoldable && !isUnfolded ? 'filters folded' : 'filters'}>
      <SearchField label={searchLabel} value={text} onChange={(q) => setParams({ q })} />
      {isFoldable && (
        <IconButton
          icon={ListFilter}
          label="More filters"
          aria-expanded={isUnfolded}
          onClick={() => setUnfolded(!isUnfolded)}
        />
      )}
      <GroupFilter />
      <Filter param="vendor" label="Vendor" anyLabel="All vendors" options={names} />
      {children}
    </div>
  );
}

import type { ReactNode } from 'react';
import { setParams, useRoute } from '../app/route.ts';
import { VENDOR_NAMES } from '../format/labels.ts';
import { SearchField, Select } from './controls.tsx';

const VENDORS = { '': 'All vendors', ...VENDOR_NAMES };

interface FilterProps {
  /** Its name in the link. */
  param: string;
  label: string;
  options: Record<string, string>;
}

export function Filter({ param, label, options }: FilterProps): ReactNode {
  const value = useRoute().params.get(param) ?? '';
  return (
    <Select
      label={label}
      value={value}
      options={options}
      onChange={(chosen) => setParams({ [param]: chosen })}
    />
  );
}

/** Sets `q` and `vendor` in the link. The children are a view's own filters. */
export function Filters({ search, children }: { search: string; children: ReactNode }): ReactNode {
  const text = useRoute().params.get('q') ?? '';
  return (
    <div className="filters">
      <SearchField label={search} value={text} onChange={(q) => setParams({ q })} />
      <Filter param="vendor" label="Vendor" options={VENDORS} />
      {children}
    </div>
  );
}

import { useMemo } from 'react';
import { useValue } from '../api/use-value.ts';
import { compareNames } from '../format/labels.ts';
import { directory } from './directory.ts';

/** The groups of the devices that the caller may see, in order of name. */
export function useGroups(): string[] {
  const { devices } = useValue(directory);
  return useMemo(() => {
    const names = new Set<string>();
    for (const { groups } of devices?.values() ?? []) groups.forEach((name) => names.add(name));
    return [...names].sort(compareNames);
  }, [devices]);
}

import { skipToken, useQuery } from '@apollo/client/react';
import { useMemo } from 'react';
import { useAccess } from '../api/access.ts';
import { compareNames } from '../format/labels.ts';
import { GeofencesDocument } from '../generated/operations.ts';
import type { Geofence } from './shape.ts';

export interface Geofences {
  /** In order of name. Undefined until they are read, and without an archive. */
  geofences?: Geofence[];
  error: unknown;
  refetch: () => Promise<unknown>;
}

export function useGeofences(): Geofences {
  const { data, previousData, error, refetch } = useQuery(
    GeofencesDocument,
    useAccess().hasArchive ? { fetchPolicy: 'no-cache' } : skipToken,
  );
  const answer = data ?? previousData;
  const geofences = useMemo(
    () => answer?.geofences.toSorted((a, b) => compareNames(a.name, b.name)),
    [answer],
  );
  return { geofences, error, refetch };
}

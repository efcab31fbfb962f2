import { useState } from 'react';
import { useRoute } from '../app/route.ts';
import type { Geofence, Shape } from './shape.ts';
import { useGeofences, type Geofences } from './use-geofences.ts';

/** A geofence that is being drawn or changed. */
export interface Draft {
  /** Undefined for a new one. */
  original?: Geofence;
  tool: 'Circle' | 'Polygon';
  /** Undefined until it has been drawn. */
  shape?: Shape;
}

/** What the list of geofences and the map share. */
export interface Editing extends Geofences {
  /** Whether the list is shown. Otherwise the geofences are only a backdrop on the map. */
  isListed: boolean;
  selected?: Geofence;
  draft?: Draft;
  setDraft: (draft?: Draft) => void;
}

export function useGeofenceEditing(isListed: boolean): Editing {
  const reading = useGeofences();
  const selectedId = useRoute().params.get('geofence');
  const [draft, setDraft] = useState<Draft>();
  if (draft && !isListed) setDraft(undefined);
  const selected = isListed ? reading.geofences?.find(({ id }) => id === selectedId) : undefined;
  return { ...reading, isListed, selected, draft, setDraft };
}

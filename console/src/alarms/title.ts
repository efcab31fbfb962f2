import { z } from 'zod/mini';
import type { AlarmFragment } from '../generated/operations.ts';

const geofenceDetails = z.object({ geofenceName: z.string() });

/** The API's title, except that a geofence is named. */
export function titleOf({ type, title, details }: AlarmFragment): string {
  if (type !== 'GEOFENCE_ENTER' && type !== 'GEOFENCE_EXIT') return title;
  const name = geofenceDetails.safeParse(details).data?.geofenceName;
  return name ? `${type === 'GEOFENCE_ENTER' ? 'Entered' : 'Left'} ${name}` : title;
}

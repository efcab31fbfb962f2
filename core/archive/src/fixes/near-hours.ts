import { badInput, HOUR_MS, type Instant } from '@sightline/base';
import { sql } from '../database/sql.ts';
import type { ArchiveParts } from '../parts.ts';
import { floorTo, type Span } from '../spans.ts';
import { LONGEST_LEG_MS } from './legs.ts';
import type { Neighbourhood } from './place-index.ts';

export interface NearHour {
  hour: Instant;
  device: number;
  deviceId: string;
}

const HOURS_PER_SCAN = 48;
/** About two seconds of work. */
export const MOST_HOURS = 50_000;

/** The hours in which a wanted device came near a place. */
export async function hoursNear(
  { database, devices, clock }: ArchiveParts,
  near: Neighbourhood,
  range: Span,
  isWanted: (deviceId: string) => boolean,
): Promise<NearHour[]> {
  // A leg is kept with the hour in which it ends.
  const last = Math.min(range.to, clock.now()) + LONGEST_LEG_MS;
  const found: NearHour[] = [];
  for (let first = floorTo(range.from, HOUR_MS); first <= last; first += HOURS_PER_SCAN * HOUR_MS) {
    const until = Math.min(last, first + HOURS_PER_SCAN * HOUR_MS - 1);
    const rows = await database.all<{ hour: Instant; device: number; cells: string }>(sql`
      SELECT hour, device, cells FROM fix_places
      WHERE hour >= ${first} AND hour <= ${until} AND ${near.condition}`);
    const idOf = await devices.idsOf(rows.map(({ device }) => device));
    for (const { hour, device, cells } of rows) {
      const deviceId = idOf(device);
      if (isWanted(deviceId) && near.holdsAny(cells)) found.push({ hour, device, deviceId });
    }
    if (found.length > MOST_HOURS) {
      throw badInput(
        `Vehicles were near this place in more than ${MOST_HOURS} of their hours. Ask about a smaller area, a shorter range or fewer devices.`,
      );
    }
  }
  return found;
}

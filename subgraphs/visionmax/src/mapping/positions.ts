import type { Instant } from '@sightline/base';
import type { Position } from '@sightline/schema';
import { toPosition } from '@sightline/vendor';
import type { Gps } from '../wire/notifications.ts';

const COMPASS = 'N NNE NE ENE E ESE SE SSE S SSW SW WSW W WNW NW NNW'.split(' ');
const KPH_PER_METER_PER_SECOND = 3.6;

function headingOf(direction: string | null): number | null {
  const text = direction?.trim().toUpperCase() ?? '';
  if (/^\d{1,3}(\.\d+)?$/.test(text)) return Number(text);
  const point = COMPASS.indexOf(text);
  return point < 0 ? null : (point * 360) / COMPASS.length;
}

/** To a hundredth, which hides the noise of floating point. */
function toKph(metersPerSecond: number): number {
  return Math.round(metersPerSecond * KPH_PER_METER_PER_SECOND * 100) / 100;
}

export function positionOf(gps: Gps | null, recordedAt: Instant | null): Position | null {
  if (!gps) return null;
  return toPosition({
    latitude: gps.lat,
    longitude: gps.lng,
    altitudeMeters: gps.alt,
    speedKph: gps.speed === null ? null : toKph(gps.speed),
    headingDegrees: headingOf(gps.direction),
    recordedAt,
    satellites: gps.satellites_in_use,
  });
}

import { supports } from '../device/capabilities.ts';
import { MINUTE_MS, SECOND_MS } from '../format/time.ts';
import type { SightingsQuery } from '../generated/operations.ts';
import { distanceTo } from '../media/footage.ts';

export type Sighting = SightingsQuery['sightings']['nodes'][number];

/** A device that was at the place, with its pass that is nearest to the instant. */
export interface Camera extends Sighting {
  id: string;
  /** From 1. It ties a row to its path and its picture. */
  number: number;
  /** The style sheet's class for its colour. */
  colourClass: string;
  passCount: number;
  isFixed: boolean;
  /** Whether it was there within a minute of the instant. */
  wasNear: boolean;
  hasFootage: boolean;
}

export const MOST_PLAYING = 6;
const PLAYING_AT_FIRST = 5;
const PRESENT_WITHIN_MS = 5 * SECOND_MS;
/** The colours of the style sheet's series that a number can be read on. Red is left to the alarm. */
const COLOURS = [1, 3, 4, 5, 8, 7];

/** The alarm's own device comes first, then those that were there at the instant, and then the nearest. */
export function camerasOf(sightings: Sighting[], atMs: number, ownId?: string): Camera[] {
  const awayMs = ({ from, to }: Sighting): number =>
    distanceTo({ startMs: Date.parse(from), endMs: Date.parse(to) }, atMs);
  const byDevice = new Map<string, { best: Sighting; passCount: number }>();
  for (const sighting of sightings.toSorted((a, b) => awayMs(a) - awayMs(b))) {
    const known = byDevice.get(sighting.device.id) ?? { best: sighting, passCount: 0 };
    byDevice.set(sighting.device.id, { ...known, passCount: known.passCount + 1 });
  }

  const rankOf = (sighting: Sighting): number => {
    if (sighting.device.id === ownId) return 0;
    if (awayMs(sighting) <= PRESENT_WITHIN_MS) return 1;
    return awayMs(sighting) <= MINUTE_MS ? 2 : 3;
  };
  return [...byDevice.values()]
    .sort(
      (a, b) => rankOf(a.best) - rankOf(b.best) || a.best.distanceMeters - b.best.distanceMeters,
    )
    .map(({ best, passCount }, index) => ({
      ...best,
      id: best.device.id,
      number: index + 1,
      colourClass: `series-${COLOURS[index % COLOURS.length]}`,
      passCount,
      isFixed: !supports(best.device, 'TRACK'),
      wasNear: awayMs(best) <= MINUTE_MS,
      hasFootage: supports(best.device, 'PLAYBACK') || supports(best.device, 'RECORDINGS'),
    }));
}

/** Those that the link names. Without any, the first few that can show the instant, with one of each vendor among them. */
export function playingOf(cameras: Camera[], namedIds: string[]): Camera[] {
  if (namedIds.length > 0) {
    return cameras.filter(({ id }) => namedIds.includes(id)).slice(0, MOST_PLAYING);
  }
  const able = cameras.filter(({ hasFootage, wasNear }) => hasFootage && wasNear);
  const firstOfVendor = able.filter(
    (camera) => camera === able.find(({ device }) => device.vendor === camera.device.vendor),
  );
  const chosen = [...new Set([...firstOfVendor, ...able])].slice(0, PLAYING_AT_FIRST);
  return able.filter((camera) => chosen.includes(camera));
}

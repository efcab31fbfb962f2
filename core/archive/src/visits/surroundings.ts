import { DRIFT_METERS, type Geofence } from '@sightline/geofences';
import type { Position } from '@sightline/schema';
import { hasPlace } from '@sightline/trips';
import {
  distance,
  EARTH_RADIUS_METERS,
  pointAlong,
  pointOf,
  type Point,
  type Waypoint,
} from '../fixes/legs.ts';
import { Neighbourhood } from '../fixes/place-index.ts';

/** A ball round a geofence. A device outside it is so far away that no drift keeps it inside. */
export class Surroundings {
  readonly cells: Neighbourhood;
  readonly #geofence: Geofence;
  readonly #centre: Point;
  readonly #radiusMeters: number;

  constructor(geofence: Geofence) {
    const { boxes } = geofence.shape;
    const balls = boxes.map(({ minX, minY, maxX, maxY }) => {
      const middle = pointOf({ latitude: (minY + maxY) / 2, longitude: (minX + maxX) / 2 });
      const toCorner = (latitude: number): number =>
        distance(middle, pointOf({ latitude, longitude: minX }));
      // No point of a box is further from its middle than a corner, unless the box is this wide.
      const isWide = maxX - minX > 180;
      const meters = isWide ? 2 * EARTH_RADIUS_METERS : Math.max(toCorner(minY), toCorner(maxY));
      return { middle, meters };
    });
    const mean = (axis: keyof Point): number =>
      balls.reduce((sum, { middle }) => sum + middle[axis], 0) / balls.length;
    const centre = { x: mean('x'), y: mean('y'), z: mean('z') };
    this.#geofence = geofence;
    this.#centre = centre;
    this.#radiusMeters =
      DRIFT_METERS + Math.max(...balls.map((ball) => distance(centre, ball.middle) + ball.meters));
    this.cells = new Neighbourhood(centre, this.#radiusMeters);
  }

  /** The times of those fixes of a track to which the way leads through the ball. */
  timesNear(track: readonly Position[]): number[] {
    const points = track.filter(hasPlace).map((fix) => pointOf(fix, fix.recordedAt));
    return points
      .filter((end, index) => this.#touches(points[index - 1] ?? end, end))
      .map(({ at }) => at);
  }

  showsOutside(track: readonly Position[]): boolean {
    return this.#shows(track, (meters) => meters > DRIFT_METERS);
  }

  showsInside(track: readonly Position[]): boolean {
    return this.#shows(track, (meters) => meters === 0);
  }

  /** It takes two fixes in a row, since one may be a jump. */
  #shows(track: readonly Position[], test: (metersOutside: number) => boolean): boolean {
    let count = 0;
    return track.filter(hasPlace).some((fix) => {
      count = test(this.#geofence.shape.metersOutside(fix)) ? count + 1 : 0;
      return count === 2;
    });
  }

  #touches(start: Waypoint, end: Waypoint): boolean {
    const middle = pointAlong({ start, end }, 0.5);
    return distance(middle, this.#centre) <= this.#radiusMeters + distance(start, end) / 2;
  }
}

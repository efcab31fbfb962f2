import { curve, pointOf, type Point } from '../geometry.ts';
import { COUNTRY_ROADS, type StreetClass } from '../plan.ts';
import { STREETS } from '../streets.ts';

export interface Road {
  name: string;
  class: StreetClass;
  points: Point[];
}

/** The town's streets and the country roads, as lines to draw. */
export const ROADS: Road[] = [
  ...STREETS.map((street) => ({ ...street, points: street.junctions.map(pointOf) })),
  ...COUNTRY_ROADS.map(([name, roadClass, path]) => ({
    name,
    class: roadClass,
    points: curve(path),
  })),
];

interface RoadStyle {
  widthMeters: number;
  /** From afar it is drawn wider than it is. */
  leastPixels: number;
  fromZoom: number;
  namedFromZoom: number;
}

/** In the order of drawing. */
export const ROAD_STYLES = new Map<StreetClass, RoadStyle>([
  ['local', { widthMeters: 8, leastPixels: 1.8, fromZoom: 13, namedFromZoom: 16 }],
  ['secondary', { widthMeters: 12, leastPixels: 3.4, fromZoom: 12, namedFromZoom: 15 }],
  ['main', { widthMeters: 15, leastPixels: 4.6, fromZoom: 11, namedFromZoom: 14 }],
]);

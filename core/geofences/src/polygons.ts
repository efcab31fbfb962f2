import type { Position } from '@sightline/schema';
import { Ring, type Corner } from './ring.ts';
import { MARGIN_METERS, spanOf, widen, type Box, type Crossings, type Shape } from './shape.ts';

/** One or more polygons, each an outer ring and its holes. They may overlap, and wind either way. */
export class Polygons implements Shape {
  readonly boxes: Box[];
  readonly #polygons: { outer: Ring; holes: Ring[] }[];
  readonly #rings: Ring[];

  constructor(polygons: readonly (readonly Corner[])[][]) {
    this.#polygons = polygons.map(([outer = [], ...holes]) => ({
      outer: new Ring(outer),
      holes: holes.map((hole) => new Ring(hole)),
    }));
    this.#rings = this.#polygons.flatMap(({ outer, holes }) => [outer, ...holes]);
    this.boxes = this.#polygons.map(({ outer }) => widen(outer.box, MARGIN_METERS));
  }

  metersOutside(place: Position): number {
    for (const { outer, holes } of this.#polygons) {
      if (outer.holds(place) && !holes.some((hole) => hole.holds(place))) return 0;
    }
    let least = Infinity;
    for (const ring of this.#rings) least = Math.min(least, ring.metersFrom(place));
    return least;
  }

  crossings(start: Position, end: Position): Crossings | null {
    return spanOf(this.#rings.flatMap((ring) => ring.crossings(start, end)));
  }
}

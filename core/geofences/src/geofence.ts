import { digest, SECOND_MS, type Instant } from '@sightline/base';
import { Circle } from './circle.ts';
import { polygonsOf, type Geometry } from './geojson.ts';
import { Polygons } from './polygons.ts';
import type { Shape } from './shape.ts';

/** A geofence as it is stored and served. */
export interface GeofenceRecord {
  id: string;
  name: string;
  geometry: Geometry;
  /** Set for a Point. */
  radiusMeters: number | null;
  /** Null for all devices. */
  groups: string[] | null;
  minDwellSeconds: number;
  savedAt: Instant;
}

/** A geofence that is ready to test fixes. */
export class Geofence {
  readonly record: GeofenceRecord;
  readonly shape: Shape;
  readonly minDwellMs: number;
  #version: string | undefined;

  constructor(record: GeofenceRecord) {
    const { geometry, radiusMeters } = record;
    this.record = record;
    this.minDwellMs = record.minDwellSeconds * SECOND_MS;
    this.shape =
      geometry.type === 'Point'
        ? new Circle(geometry.coordinates[1], geometry.coordinates[0], radiusMeters ?? 0)
        : new Polygons(polygonsOf(geometry));
  }

  /** Names this geofence with this shape. */
  get version(): string {
    const { id, geometry, radiusMeters } = this.record;
    return (this.#version ??= digest([id, geometry, radiusMeters]));
  }

  appliesTo(deviceGroups: readonly string[]): boolean {
    return this.record.groups?.some((name) => deviceGroups.includes(name)) ?? true;
  }
}

import RBush from 'rbush';
import type { Geofence } from './geofence.ts';
import type { Box } from './shape.ts';

interface Entry extends Box {
  geofence: Geofence;
}

/** One or two boxes within -180 and 180 degrees that cover the same ground. */
function wrapped(box: Box): Box[] {
  if (box.minX > -180 && box.maxX < 180) return [box];
  if (box.maxX - box.minX >= 360) return [{ ...box, minX: -180, maxX: 180 }];
  const shift = 360 * Math.floor((box.minX + 180) / 360);
  const [minX, maxX] = [box.minX - shift, box.maxX - shift];
  const east = { ...box, minX, maxX: Math.min(maxX, 180) };
  return maxX < 180 ? [east] : [east, { ...box, minX: -180, maxX: maxX - 360 }];
}

/** Finds geofences by place, in an R-tree. */
export class GeofenceIndex {
  readonly #tree = new RBush<Entry>();
  readonly #entries = new Map<string, Entry[]>();

  get size(): number {
    return this.#entries.size;
  }

  get(id: string): Geofence | undefined {
    return this.#entries.get(id)?.[0]?.geofence;
  }

  /** Adds or replaces geofences, and deletes those whose id comes alone. */
  update(changes: Iterable<[id: string, geofence: Geofence | undefined]>): void {
    const added: Entry[] = [];
    for (const [id, geofence] of changes) {
      for (const entry of this.#entries.get(id) ?? []) this.#tree.remove(entry);
      this.#entries.delete(id);
      if (!geofence) continue;
      const entries = geofence.shape.boxes
        .flatMap(wrapped)
        .map(({ minX, minY, maxX, maxY }) => ({ minX, minY, maxX, maxY, geofence }));
      this.#entries.set(id, entries);
      added.push(...entries);
    }
    this.#tree.load(added);
  }

  /** Adds to `found` those that may come within their margin of the box. */
  collect(box: Box, found: Set<Geofence>): void {
    for (const part of wrapped(box)) {
      for (const { geofence } of this.#tree.search(part)) found.add(geofence);
    }
  }
}

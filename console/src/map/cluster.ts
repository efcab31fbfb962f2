import Supercluster, { type PointFeature } from 'supercluster';

interface Placed {
  place: { latitude: number; longitude: number };
}

export interface Cluster<Item> extends Placed {
  /** The earliest of its items in the list. It names the cluster from one drawing to the next. */
  first: Item;
  size: number;
  /** Costs a search, so it is called only on a click. */
  items: () => Item[];
}

type Tag = { index: number };

const TILE_PX = 256;

export function alone<Item extends Placed>(item: Item): Cluster<Item> {
  return { first: item, place: item.place, size: 1, items: () => [item] };
}

/** Vehicles move, so the index is built for each drawing, and for that zoom alone. */
export function cluster<Item extends Placed>(
  items: Item[],
  zoom: number,
  radiusPx: number,
): Cluster<Item>[] {
  const points = items.map(({ place }, index): PointFeature<Tag> => ({
    type: 'Feature',
    properties: { index },
    geometry: { type: 'Point', coordinates: [place.longitude, place.latitude] },
  }));
  const tree = new Supercluster<Tag, Tag>({
    minZoom: zoom,
    maxZoom: zoom,
    radius: radiusPx,
    extent: TILE_PX,
    map: ({ index }) => ({ index }),
    reduce: (all, { index }) => void (all.index = Math.min(all.index, index)),
  }).load(points);

  return tree.getClusters([-180, -90, 180, 90], zoom).flatMap(({ properties, geometry }) => {
    const first = items[properties.index];
    if (!first) return [];
    if (!('cluster' in properties)) return alone(first);
    const [longitude = 0, latitude = 0] = geometry.coordinates;
    return {
      first,
      place: { latitude, longitude },
      size: properties.point_count,
      items: () =>
        tree
          .getLeaves(properties.cluster_id, Infinity)
          .flatMap((leaf) => items[leaf.properties.index] ?? []),
    };
  });
}

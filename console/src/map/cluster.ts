export interface Spot {
  x: number;
  y: number;
}

/**
 * Groups each spot with an earlier group's first spot within the radius, if there is one.
 * A grid finds the neighbours, so the time is linear in the spots.
 */
export function cluster<Item extends Spot>(spots: Item[], radius: number): [Item, ...Item[]][] {
  const groups: [Item, ...Item[]][] = [];
  const cells = new Map<number, [Item, ...Item[]][]>();
  const keyOf = (column: number, row: number): number => column * 65_536 + row;

  function groupNear({ x, y }: Spot, column: number, row: number): Item[] | undefined {
    for (let across = -1; across <= 1; across++) {
      for (let down = -1; down <= 1; down++) {
        const near = cells
          .get(keyOf(column + across, row + down))
          ?.find(([first]) => Math.hypot(first.x - x, first.y - y) < radius);
        if (near) return near;
      }
    }
    return undefined;
  }

  for (const spot of spots) {
    const [column, row] = [Math.floor(spot.x / radius), Math.floor(spot.y / radius)];
    if (groupNear(spot, column, row)?.push(spot)) continue;
    const group: [Item, ...Item[]] = [spot];
    groups.push(group);
    cells.set(keyOf(column, row), [...(cells.get(keyOf(column, row)) ?? []), group]);
  }
  return groups;
}

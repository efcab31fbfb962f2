export interface ScreenPoint {
  x: number;
  y: number;
}

type Cluster<Item> = [first: Item, ...rest: Item[]];

/** A number is a quicker key than a string. Cells that share one only cost a few comparisons. */
const ROWS_PER_COLUMN = 65_536;

/**
 * Groups each spot with an earlier group's first spot within the radius, if there is one.
 * A grid finds the neighbours, so the time is linear in the spots.
 */
export function cluster<Item extends ScreenPoint>(spots: Item[], radius: number): Cluster<Item>[] {
  const groups: Cluster<Item>[] = [];
  const groupsByCell = new Map<number, Cluster<Item>[]>();

  function cellOf({ x, y }: ScreenPoint, across = 0, down = 0): number {
    return (Math.floor(x / radius) + across) * ROWS_PER_COLUMN + Math.floor(y / radius) + down;
  }

  function groupNear(spot: ScreenPoint): Cluster<Item> | undefined {
    for (let across = -1; across <= 1; across++) {
      for (let down = -1; down <= 1; down++) {
        const near = groupsByCell
          .get(cellOf(spot, across, down))
          ?.find(([first]) => Math.hypot(first.x - spot.x, first.y - spot.y) < radius);
        if (near) return near;
      }
    }
    return undefined;
  }

  function startGroup(spot: Item): void {
    const group: Cluster<Item> = [spot];
    const cell = cellOf(spot);
    groups.push(group);
    groupsByCell.set(cell, [...(groupsByCell.get(cell) ?? []), group]);
  }

  for (const spot of spots) {
    const near = groupNear(spot);
    if (near) near.push(spot);
    else startGroup(spot);
  }
  return groups;
}

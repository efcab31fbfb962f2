import { checkFirst } from '@sightline/graph';
import type { PageInfo } from '@sightline/schema';

export interface Page<Node> {
  nodes: Node[];
  pageInfo: PageInfo;
}

const DEFAULT_FIRST = 100;

/** A client can pass null, to which the schema's default does not apply. */
export function pageSize(first: number | null | undefined): number {
  return checkFirst(first ?? DEFAULT_FIRST);
}

/** Pass up to `size + 1` nodes: the extra one shows that another page follows. */
export function pageOf<Node>(
  found: Node[],
  size: number,
  cursorOf: (node: Node) => string,
): Page<Node> {
  const nodes = found.slice(0, size);
  const last = nodes.at(-1);
  return {
    nodes,
    pageInfo: { hasNextPage: found.length > size, endCursor: last ? cursorOf(last) : null },
  };
}

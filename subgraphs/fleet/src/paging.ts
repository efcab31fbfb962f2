import { checkFirst, LazyPageInfo } from '@sightline/graph';

export interface Page<Node> {
  nodes: Node[];
  pageInfo: LazyPageInfo;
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
  after: string | null | undefined,
  cursorOf: (node: Node) => string,
): Page<Node> {
  const nodes = found.slice(0, size);
  const pageInfo = new LazyPageInfo({
    size: nodes.length,
    hasNextPage: found.length > size,
    after,
    cursorAt: (index) => cursorOf(nodes[index] as Node),
  });
  return { nodes, pageInfo };
}

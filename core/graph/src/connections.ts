import type { PageInfo } from '@sightline/schema';

interface PageFacts {
  /** How many nodes the page has. */
  size: number;
  hasNextPage: boolean;
  /** The argument of that name. */
  after: string | null | undefined;
  cursorAt: (index: number) => string;
  /** For a page that was read past its last node. */
  endCursor?: (() => string) | undefined;
}

/** A page's place in its list. A cursor may cost a hash, so each is made only when it is asked for. */
export class LazyPageInfo implements PageInfo {
  readonly hasNextPage: boolean;
  readonly hasPreviousPage: boolean;
  readonly #facts: PageFacts;

  constructor(facts: PageFacts) {
    this.hasNextPage = facts.hasNextPage;
    this.hasPreviousPage = facts.after != null;
    this.#facts = facts;
  }

  get startCursor(): string | null {
    return this.#facts.size > 0 ? this.cursorAt(0) : null;
  }

  get endCursor(): string | null {
    const { size, endCursor } = this.#facts;
    return endCursor?.() ?? (size > 0 ? this.cursorAt(size - 1) : null);
  }

  cursorAt(index: number): string {
    return this.#facts.cursorAt(index);
  }
}

/** Resolves `edges` for every plain connection. */
export function edgesOf<Node>({
  nodes,
  pageInfo,
}: {
  nodes: Node[];
  pageInfo: LazyPageInfo;
}): { cursor: string; node: Node }[] {
  return nodes.map((node, index) => ({ cursor: pageInfo.cursorAt(index), node }));
}

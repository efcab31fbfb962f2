import { readFileSync } from 'node:fs';

function readGenerated(path: string): string {
  return readFileSync(new URL(`../generated/${path}`, import.meta.url), 'utf8');
}

/** The API as a client sees it. */
export function readPublicSdl(): string {
  return readGenerated('api.graphql');
}

export function readSupergraphSdl(): string {
  return readGenerated('supergraph.graphql');
}

export function readSubgraphSdl(name: string): string {
  return readGenerated(`subgraphs/${name}.graphql`);
}

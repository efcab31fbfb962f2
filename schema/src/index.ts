export type * from '../generated/types.ts';
export { plainConnectionsOf } from './connections.ts';
export { readEndpointSdl, readPublicSubgraphSdl } from './federation.ts';
export { readPublicSdl, readSubgraphSdl, readSupergraphSdl } from './generated-files.ts';

export { RemoteSubgraph } from './client.ts';
export { PASS_HEADER, Passes } from './pass.ts';
export { createSubgraphServer } from './server.ts';

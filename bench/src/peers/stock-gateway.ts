// Hive's gateway as it comes, with graphql-ws as its guide sets it up, and our subgraphs in process.
import { createGatewayRuntime, getGraphQLWSOptions } from '@graphql-hive/gateway-runtime';
import { readSupergraphSdl } from '@sightline/schema';
import { useServer } from 'graphql-ws/use/ws';
import { WebSocketServer } from 'ws';
import { READER, startOwnSubgraphs } from './own-subgraphs.ts';
import { peerSettings, servePeer } from './peer.ts';

const executorOf = await startOwnSubgraphs(peerSettings<{ configPath: string }>().configPath);
const runtime = createGatewayRuntime({
  supergraph: readSupergraphSdl(),
  logging: false,
  transports: () => ({
    getSubgraphExecutor:
      ({ subgraphName }) =>
      ({ document, operationName, variables }) =>
        executorOf(subgraphName)({ document, operationName, variables, caller: READER }) as never,
  }),
});
await runtime.getSchema();

const server = servePeer((request, response) => void runtime(request, response));
useServer(
  getGraphQLWSOptions(runtime, () => ({})),
  new WebSocketServer({ server }),
);

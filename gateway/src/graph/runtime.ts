import type { GatewayPlugin, GatewayRuntime } from '@graphql-hive/gateway-runtime';
import type { SubgraphExecutor } from '@sightline/graph';
import type { Platform } from '@sightline/platform';
import { readPublicSdl, readSupergraphSdl } from '@sightline/schema';
import { buildSchema, type GraphQLSchema } from 'graphql';
import { createYoga } from 'graphql-yoga';
import { useAroundExecution, type Around } from '../plugins/around-execution.ts';
import { errorCodes } from '../plugins/error-codes.ts';
import { inputChecks, useDateTimeCheck } from '../plugins/input-checks.ts';
import { keyAliases } from '../plugins/key-aliases.ts';
import { mixedIntrospection } from '../plugins/mixed-introspection.ts';
import { loadPlanner, type Backend, type FederatedBackend } from './engine.ts';
import { callSubgraph, transportsFor } from './transport.ts';
import type { GraphContext } from './visit.ts';

/** A Yoga server, which Hive's runtime also is. */
export type Runtime = GatewayRuntime<GraphContext>;

export interface StartedRuntime {
  runtime: Runtime;
  schema: GraphQLSchema;
}

// These are the gateway's own jobs.
const LEFT_TO_US = {
  maskedErrors: false,
  logging: false,
  cors: false,
  graphiql: false,
  landingPage: false,
} as const;

function startJoined(
  platform: Platform,
  execute: SubgraphExecutor,
  first: GatewayPlugin,
): StartedRuntime {
  const schema = buildSchema(readPublicSdl(), { assumeValid: true, noLocation: true });
  const engine: Around = ({ document, operationName, variableValues, contextValue }) =>
    callSubgraph(
      execute,
      {
        document,
        operationName: operationName ?? undefined,
        variables: variableValues ?? undefined,
      },
      contextValue.visit,
    );
  const plugins = [
    first,
    useDateTimeCheck(),
    useAroundExecution([inputChecks, errorCodes(platform), engine]),
  ];
  return {
    schema,
    runtime: createYoga<GraphContext>({
      ...LEFT_TO_US,
      schema,
      plugins,
      multipart: false,
    }) as unknown as Runtime,
  };
}

async function startFederated(
  platform: Platform,
  { engine, executors }: FederatedBackend,
  first: GatewayPlugin,
): Promise<StartedRuntime> {
  const { createGatewayRuntime } = await import('@graphql-hive/gateway-runtime');
  const runtime = createGatewayRuntime<GraphContext>({
    ...LEFT_TO_US,
    supergraph: readSupergraphSdl(),
    unifiedGraphHandler: await loadPlanner(engine, platform.logger),
    transports: transportsFor(executors),
    plugins: () => [
      first,
      useDateTimeCheck(),
      useAroundExecution([inputChecks, errorCodes(platform), keyAliases, mixedIntrospection]),
    ],
    // Merging an operation's requests into a new document each time would defeat the subgraphs' compiler.
    __experimental__batchExecution: false,
    subgraphErrors: false,
    requestId: false,
  });
  // Until this has run, operations over WebSocket fail.
  return { runtime, schema: await runtime.getSchema() };
}

export async function startRuntime(
  platform: Platform,
  backend: Backend,
  first: GatewayPlugin,
): Promise<StartedRuntime> {
  return backend.engine === 'joined'
    ? startJoined(platform, backend.execute, first)
    : startFederated(platform, backend, first);
}

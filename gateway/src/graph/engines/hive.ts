import type { unifiedGraphHandler } from '@graphql-hive/router-runtime';
import type { Logger } from '@sightline/base';
import { readSupergraphSdl } from '@sightline/schema';
import {
  getOperationAST,
  OperationTypeNode,
  type ExecutionResult,
  type GraphQLError,
  type GraphQLSchema,
} from 'graphql';
import { mapOutcome, type Outcome } from '../results.ts';
import type { Engine, FederatedBackend } from './engine.ts';
import { unpackError } from './subgraph-errors.ts';
import { transportsFor, type HiveContext } from './transport.ts';

/** Undefined leaves Hive with its default, which is stitching. */
async function loadPlanner(
  engine: FederatedBackend['engine'],
  logger: Logger,
): Promise<typeof unifiedGraphHandler | undefined> {
  if (engine === 'stitching') return undefined;
  try {
    await import('@graphql-hive/router-query-planner');
    return (await import('@graphql-hive/router-runtime')).unifiedGraphHandler;
  } catch (error) {
    if (engine === 'router') {
      throw new Error(
        'The router engine has no build for this platform. Set `engine: stitching`.',
        { cause: error },
      );
    }
    logger.info(
      'The router engine has no build for this platform, so queries run on the stitching engine',
    );
    return undefined;
  }
}

/** The router engine keeps one list for a whole subscription, and would repeat old errors with each event. */
function takeErrors({ data, errors }: ExecutionResult): ExecutionResult {
  return { data, errors: (errors as GraphQLError[] | undefined)?.splice(0).flatMap(unpackError) };
}

/** Uses Hive's runtime only to execute: it sees no HTTP request, and no text of a client's. */
export async function startHiveEngine(
  { engine, executors }: FederatedBackend,
  schema: GraphQLSchema,
  logger: Logger,
): Promise<Engine> {
  const { createGatewayRuntime } = await import('@graphql-hive/gateway-runtime');
  const planner = await loadPlanner(engine, logger);
  const runtime = createGatewayRuntime<HiveContext>({
    supergraph: readSupergraphSdl(),
    unifiedGraphHandler: planner,
    transports: transportsFor(executors, schema, planner ? 'router' : 'stitching'),
    maskedErrors: false,
    logging: false,
    // Merging an operation's requests into a new document each time would defeat the subgraphs' compiler.
    __experimental__batchExecution: false,
    subgraphErrors: false,
    requestId: false,
  });
  // Hive would load the supergraph at its first HTTP request.
  await runtime.getSchema();

  return {
    async run(engineRequest) {
      const { document, variables: variableValues } = engineRequest;
      const context: HiveContext = { engineRequest, hasMutationFailed: false };
      const hive = runtime.getEnveloped({
        ...context,
        params: {},
        request: new runtime.fetchAPI.Request('http://localhost/graphql', { method: 'POST' }),
        waitUntil: runtime.waitUntil,
      });
      const kind = getOperationAST(document)?.operation;
      const run = kind === OperationTypeNode.SUBSCRIPTION ? hive.subscribe : hive.execute;
      const contextValue: unknown = await hive.contextFactory();
      const args = { schema: hive.schema as unknown, document, variableValues, contextValue };
      return mapOutcome((await run(args)) as Outcome, takeErrors);
    },
    async close() {
      await runtime.dispose();
    },
  };
}

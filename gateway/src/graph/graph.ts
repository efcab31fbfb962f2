import type { IncomingMessage, ServerResponse } from 'node:http';
import { createGatewayRuntime } from '@graphql-hive/gateway-runtime';
import type { Platform } from '@sightline/core';
import { readSupergraphSdl } from '@sightline/schema';
import type { GraphQLError } from 'graphql';
import { findVendorFields } from '../limits/vendor-fields.ts';
import { useAdmittedDocuments, type Pipeline } from '../plugins/admitted-documents.ts';
import { useAroundExecution } from '../plugins/around-execution.ts';
import { errorCodes } from '../plugins/error-codes.ts';
import { inputChecks, useDateTimeCheck } from '../plugins/input-checks.ts';
import { keyAliases } from '../plugins/key-aliases.ts';
import { mixedIntrospection } from '../plugins/mixed-introspection.ts';
import type { GatewayLimits } from '../settings.ts';
import { Documents, type OperationParams } from './documents.ts';
import { loadEngine, type Engine } from './engine.ts';
import type { Outcome } from './results.ts';
import { transportsFor, type Executors } from './transport.ts';
import type { GraphContext, Visit } from './visit.ts';

export type { OperationParams };

/** The composed graph. */
export interface Graph {
  /** Answers a request by the GraphQL over HTTP specification. */
  handle(request: IncomingMessage, response: ServerResponse, visit: Visit): Promise<void>;
  /** Why an operation would be refused unrun, if it would. */
  check(params: OperationParams): readonly GraphQLError[] | undefined;
  /** Runs an operation that came over a WebSocket. */
  run(params: OperationParams, visit: Visit): Promise<Outcome>;
  close(): Promise<void>;
}

export async function createGraph(
  platform: Platform,
  executors: Executors,
  engine: Engine,
  limits: GatewayLimits,
): Promise<Graph> {
  const supergraph = readSupergraphSdl();
  const runtime = createGatewayRuntime<GraphContext>({
    supergraph,
    unifiedGraphHandler: await loadEngine(engine, platform.logger),
    transports: transportsFor(executors),
    plugins: () => [
      useAdmittedDocuments((): Pipeline => ({ documents, runtime })),
      useDateTimeCheck(),
      useAroundExecution([inputChecks, errorCodes(platform), keyAliases, mixedIntrospection]),
    ],
    // Merging an operation's requests into a new document each time would defeat the subgraphs' compiler.
    __experimental__batchExecution: false,
    // These are the gateway's own jobs.
    maskedErrors: false,
    subgraphErrors: false,
    requestId: false,
    logging: false,
    cors: false,
    graphiql: false,
    landingPage: false,
  });
  // Until this has run, operations over WebSocket fail.
  const schema = await runtime.getSchema();
  const documents = new Documents({ schema, vendorFields: findVendorFields(supergraph) }, limits);

  return {
    async handle(request, response, visit) {
      await runtime(request, response, { visit });
    },
    check(params) {
      const admitted = documents.admit(params);
      return 'errors' in admitted ? admitted.errors : undefined;
    },
    async run({ query, operationName, variables }, visit) {
      const params = {
        query,
        operationName: operationName ?? undefined,
        variables: variables ?? undefined,
      };
      const request = new runtime.fetchAPI.Request('http://localhost/graphql', { method: 'POST' });
      const context = { visit, params, request, waitUntil: runtime.waitUntil };
      return (await runtime.getResultForParams({ params, request }, context as never)) as Outcome;
    },
    async close() {
      await runtime.dispose();
    },
  };
}

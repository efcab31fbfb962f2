import type { IncomingMessage, ServerResponse } from 'node:http';
import type { Platform } from '@sightline/platform';
import { readSupergraphSdl } from '@sightline/schema';
import type { GraphQLError } from 'graphql';
import { findVendorFields } from '../limits/vendor-fields.ts';
import { useAdmittedDocuments, type Pipeline } from '../plugins/admitted-documents.ts';
import type { GatewayLimits } from '../settings.ts';
import { Documents, type OperationParams } from './documents.ts';
import type { Backend } from './engine.ts';
import type { Outcome } from './results.ts';
import { startRuntime } from './runtime.ts';
import type { Visit } from './visit.ts';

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
  backend: Backend,
  limits: GatewayLimits,
): Promise<Graph> {
  const admission = useAdmittedDocuments((): Pipeline => ({ documents, runtime }));
  const { runtime, schema } = await startRuntime(platform, backend, admission);
  const documents = new Documents(
    { schema, vendorFields: findVendorFields(readSupergraphSdl()) },
    limits,
  );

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

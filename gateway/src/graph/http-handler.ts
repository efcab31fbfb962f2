import type { IncomingMessage, ServerResponse } from 'node:http';
import { badInput } from '@sightline/base';
import { GraphQLError, OperationTypeNode, type ExecutionResult } from 'graphql';
import { createYoga, type Plugin } from 'graphql-yoga';
import type { Graph } from './graph.ts';
import type { OperationParams } from './operations/documents.ts';
import type { RequestContext } from './request-context.ts';
import { refusedResult } from './results.ts';

interface ServerContext {
  requestContext: RequestContext;
}

function mutationByGet(): GraphQLError {
  return new GraphQLError('A mutation needs a POST.', {
    extensions: { code: 'BAD_USER_INPUT', http: { status: 405, headers: { allow: 'POST' } } },
  });
}

/** Answers by the GraphQL over HTTP specification. Yoga reads the request and writes the response. */
export function createHttpHandler(
  graph: Graph,
): (request: IncomingMessage, response: ServerResponse, context: RequestContext) => Promise<void> {
  async function answer(
    params: OperationParams,
    method: string,
    context: RequestContext,
  ): Promise<ExecutionResult & { stringify?: () => string }> {
    const admitted = graph.admit(params);
    if ('errors' in admitted) return admitted;
    const { kind } = admitted.operation;
    if (kind === OperationTypeNode.MUTATION && method !== 'POST') {
      return { errors: [mutationByGet()] };
    }
    if (kind === OperationTypeNode.SUBSCRIPTION) {
      return refusedResult([
        badInput('Subscriptions need a WebSocket: use a graphql-ws client with this URL.'),
      ]);
    }
    const result = (await graph.run(admitted, context)) as ExecutionResult;
    // Yoga would write copies of the errors, which lack their locations.
    return result.errors ? { ...result, stringify: () => JSON.stringify(result) } : result;
  }

  const runOnGraph: Plugin<object, ServerContext> = {
    onParams({ setParamsHandler }) {
      setParamsHandler(({ params, request, context }) =>
        answer(params as OperationParams, request.method, context.requestContext),
      );
    },
  };
  const yoga = createYoga<ServerContext>({
    plugins: [runOnGraph],
    // These are the gateway's own jobs.
    maskedErrors: false,
    logging: false,
    cors: false,
    graphiql: false,
    landingPage: false,
    multipart: false,
    parserAndValidationCache: false,
  });
  return async (request, response, requestContext) => {
    await yoga(request, response, { requestContext });
  };
}

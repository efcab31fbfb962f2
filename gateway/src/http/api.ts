import type { IncomingMessage, ServerResponse } from 'node:http';
import { badInput } from '@sightline/base';
import { OperationTypeNode, type ExecutionResult } from 'graphql';
import Negotiator from 'negotiator';
import type { Graph } from '../graph/graph.ts';
import type { NormalizedOperation } from '../graph/operations/normalize.ts';
import { QUERY_NOT_FOUND } from '../graph/operations/persisted-queries.ts';
import { refusedResult } from '../graph/results.ts';
import { sendOneEvent, type SseServer } from '../sse/server.ts';
import { compress } from './compression.ts';
import { readParams } from './params.ts';
import { RequestError } from './request-error.ts';
import type { RequestGuard } from './request-guard.ts';
import { Serializer } from './serializer.ts';

const PLAIN_JSON = 'application/json';
const GRAPHQL_JSON = 'application/graphql-response+json';
const EVENT_STREAM = 'text/event-stream';
// With the charset, they also match an `Accept` that names it.
const OFFERED = [PLAIN_JSON, GRAPHQL_JSON, EVENT_STREAM].map((type) => `${type}; charset=utf-8`);

const NEEDS_STREAM = `A subscription needs a WebSocket or \`Accept: ${EVENT_STREAM}\`: use a graphql-ws or graphql-sse client with this URL.`;

function statusOf({ data, errors }: ExecutionResult, contentType: string): number {
  if (data !== undefined || !contentType.startsWith(GRAPHQL_JSON)) return 200;
  // At a 400, some clients stop using persisted queries.
  return errors?.[0]?.extensions.code === QUERY_NOT_FOUND ? 200 : 400;
}

/** Answers /graphql by the GraphQL over HTTP specification. The handler throws a `RequestError`. */
export function createApiHandler(
  graph: Graph,
  guard: RequestGuard,
  streams: SseServer,
): (request: IncomingMessage, response: ServerResponse, requestId: string) => Promise<void> {
  const serializer = new Serializer();

  async function sendResult(
    request: IncomingMessage,
    response: ServerResponse,
    result: ExecutionResult,
    operation?: NormalizedOperation,
  ): Promise<void> {
    const type = new Negotiator(request).mediaType(OFFERED) ?? `${PLAIN_JSON}; charset=utf-8`;
    if (type.startsWith(EVENT_STREAM)) return sendOneEvent(response, result);
    const { body, encoding } = await compress(request, serializer.serialize(result, operation));
    response.writeHead(statusOf(result, type), {
      'content-type': type,
      'content-length': body.length,
      vary: 'origin, accept, accept-encoding',
      ...(encoding && { 'content-encoding': encoding }),
    });
    response.end(body);
  }

  return async (request, response, requestId) => {
    if (guard.origins.answer(request, response)) return;
    response.setHeader('cache-control', 'no-store');
    const session = await guard.admit(request, response);
    const params = await readParams(request, guard.settings.limits.bodyBytes);
    const admitted = graph.admit(params);
    if ('errors' in admitted) return sendResult(request, response, admitted);

    const context = { caller: session.caller, requestId };
    const { kind } = admitted.operation;
    if (kind === OperationTypeNode.MUTATION && request.method !== 'POST') {
      const headers = { allow: 'POST' };
      throw new RequestError(405, 'BAD_USER_INPUT', 'A mutation needs a POST.', { headers });
    }
    if (kind !== OperationTypeNode.SUBSCRIPTION) {
      const result = (await graph.run(admitted, context)) as ExecutionResult;
      return sendResult(request, response, result, admitted.operation);
    }
    // A client that takes anything would wait for the end of the stream.
    if (!request.headers.accept?.includes(EVENT_STREAM)) {
      return sendResult(request, response, refusedResult([badInput(NEEDS_STREAM)]));
    }
    streams.serve(response, { params, admitted, context, session });
  };
}

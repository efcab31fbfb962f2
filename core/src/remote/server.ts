import type { IncomingMessage, ServerResponse } from 'node:http';
import { ApolloServer, HeaderMap, type ApolloServerPlugin } from '@apollo/server';
import {
  ApolloServerPluginCacheControlDisabled,
  ApolloServerPluginInlineTraceDisabled,
  ApolloServerPluginLandingPageDisabled,
  ApolloServerPluginSchemaReportingDisabled,
  ApolloServerPluginUsageReportingDisabled,
} from '@apollo/server/plugin/disabled';
import { parse, type ExecutionResult } from 'graphql';
import { z } from 'zod';
import { withScope } from '../calls/scope.ts';
import type { Caller } from '../graph/caller.ts';
import { createExecutor, type SubgraphExecutor } from '../graph/executor.ts';
import type { Subgraph } from '../graph/subgraph.ts';
import { parseAccountRoute, readBodyOrRefuse, send, sendProblem } from '../http/messages.ts';
import { answerProbe } from '../http/probes.ts';
import type { Platform } from '../platform.ts';
import { STREAM_PATH, writeEventStream } from './event-stream.ts';
import { PASS_HEADER, Passes } from './pass.ts';

interface Visit {
  caller: Caller;
  requestId: string | undefined;
}

export interface SubgraphServer {
  /** Never rejects. */
  handle(request: IncomingMessage, response: ServerResponse): Promise<void>;
  /** Cuts the subscriptions, so that their clients move to another replica. */
  cutStreams(): void;
  close(): Promise<void>;
}

const LARGEST_BODY_BYTES = 32 * 1024 * 1024;

const OPERATION = z.object({
  query: z.string(),
  operationName: z.string().optional(),
  variables: z.record(z.string(), z.unknown()).optional(),
});

/** Apollo Server parses, validates and answers. The execution is the one of one-process mode. */
function executeWith(execute: SubgraphExecutor): ApolloServerPlugin<Visit> {
  return {
    requestDidStart: () =>
      Promise.resolve({
        async responseForOperation({ document, operationName, request, contextValue, response }) {
          const operation = {
            document,
            operationName: operationName ?? undefined,
            variables: request.variables,
          };
          const { data, errors } = (await execute({
            ...operation,
            ...contextValue,
          })) as ExecutionResult;
          const singleResult = { data, errors: errors?.map((error) => error.toJSON()) };
          return { http: response.http, body: { kind: 'single', singleResult } };
        },
      }),
  };
}

/** One subgraph as a service of its own. Apart from the probes, it answers only the gateway. */
export async function createSubgraphServer(
  platform: Platform,
  subgraph: Subgraph,
): Promise<SubgraphServer> {
  const execute = createExecutor(platform, subgraph);
  const passes = new Passes(platform.settings, subgraph.name);
  const streams = new Set<ServerResponse>();
  const apollo = new ApolloServer<Visit>({
    schema: subgraph.schema,
    logger: platform.logger,
    stopOnTerminationSignals: false,
    includeStacktraceInErrorResponses: false,
    persistedQueries: false,
    plugins: [
      executeWith(execute),
      ApolloServerPluginCacheControlDisabled(),
      ApolloServerPluginInlineTraceDisabled(),
      ApolloServerPluginLandingPageDisabled(),
      ApolloServerPluginSchemaReportingDisabled(),
      ApolloServerPluginUsageReportingDisabled(),
    ],
  });
  await apollo.start();

  async function answerOperation(
    body: unknown,
    visit: Visit,
    response: ServerResponse,
  ): Promise<void> {
    const headers = new HeaderMap([['content-type', 'application/json']]);
    const answer = await apollo.executeHTTPGraphQLRequest({
      httpGraphQLRequest: { method: 'POST', headers, search: '', body },
      context: () => Promise.resolve(visit),
    });
    const text = answer.body.kind === 'complete' ? answer.body.string : '';
    send(response, answer.status ?? 200, text, {
      'content-type': 'application/json; charset=utf-8',
    });
  }

  async function answerSubscription(
    body: unknown,
    visit: Visit,
    response: ServerResponse,
  ): Promise<void> {
    const { query, ...rest } = OPERATION.parse(body);
    const outcome = await execute({ document: parse(query), ...rest, ...visit });
    if (!(Symbol.asyncIterator in outcome)) return send(response, 200, outcome);
    streams.add(response);
    await writeEventStream(outcome, response).finally(() => streams.delete(response));
  }

  async function route(
    request: IncomingMessage,
    response: ServerResponse,
    requestId: string | undefined,
  ): Promise<void> {
    if (await answerProbe(platform, request.url ?? '', response)) return;
    const caller = passes.read(request.headers[PASS_HEADER]);
    if (!caller) {
      return sendProblem(
        response,
        401,
        'UNAUTHENTICATED',
        'This subgraph answers only its gateway.',
      );
    }
    platform.logger.debug({ callerId: caller.id }, 'The gateway asks');
    if (subgraph.handleHttp && parseAccountRoute(request.url)) {
      return subgraph.handleHttp(request, response);
    }

    const body = await readBodyOrRefuse(request, response, LARGEST_BODY_BYTES);
    if (!body) return;
    const answer = request.url === STREAM_PATH ? answerSubscription : answerOperation;
    await answer(JSON.parse(body.toString()), { caller, requestId }, response);
  }

  return {
    async handle(request, response) {
      const requestId = request.headers['x-request-id']?.toString();
      try {
        await withScope({ priority: 'interactive', requestId }, () =>
          route(request, response, requestId),
        );
      } catch (error) {
        platform.logger.error({ error, requestId }, 'A request failed');
        response.destroy();
      }
    },
    cutStreams() {
      for (const response of streams) response.destroy();
    },
    close: () => apollo.stop(),
  };
}

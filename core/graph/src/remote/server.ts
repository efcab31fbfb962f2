import type { IncomingMessage, ServerResponse } from 'node:http';
import type { ApolloServerPlugin } from '@apollo/server';
import {
  joiningTrace,
  parseAccountRoute,
  readBodyOrRefuse,
  send,
  sendProblem,
  traced,
  withScope,
  type Caller,
} from '@sightline/base';
import { answerProbe, type Platform } from '@sightline/platform';
import { parse, type ExecutionResult } from 'graphql';
import { z } from 'zod';
import { createExecutor, type SubgraphExecutor } from '../executor.ts';
import { subgraphSpan } from '../spans.ts';
import type { Subgraph } from '../subgraph.ts';
import { CALLER_TOKEN_HEADER, CallerTokens } from './caller-tokens.ts';
import { STREAM_PATH, writeEventStream } from './event-stream.ts';

interface RequestOrigin {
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
function executeWith(execute: SubgraphExecutor): ApolloServerPlugin<RequestOrigin> {
  return {
    requestDidStart: () =>
      Promise.resolve({
        async responseForOperation({ document, operationName, request, contextValue, response }) {
          const operation = {
            document,
            operationName: operationName ?? undefined,
            variables: request.variables,
            compileNow: request.extensions?.compile === true,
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
  // Only a subgraph that runs alone needs these, and they would slow every other start.
  const { ApolloServer, HeaderMap } = await import('@apollo/server');
  const disabled = await import('@apollo/server/plugin/disabled');
  const run = createExecutor(platform, subgraph);
  const execute: SubgraphExecutor = (request) =>
    traced(
      () => subgraphSpan(subgraph.name, 'SERVER'),
      () => run(request),
    );
  const callerTokens = new CallerTokens(platform.settings, subgraph.name);
  const streams = new Set<ServerResponse>();
  const apollo = new ApolloServer<RequestOrigin>({
    schema: subgraph.schema,
    logger: platform.logger,
    stopOnTerminationSignals: false,
    includeStacktraceInErrorResponses: false,
    persistedQueries: false,
    plugins: [
      executeWith(execute),
      disabled.ApolloServerPluginCacheControlDisabled(),
      disabled.ApolloServerPluginInlineTraceDisabled(),
      disabled.ApolloServerPluginLandingPageDisabled(),
      disabled.ApolloServerPluginSchemaReportingDisabled(),
      disabled.ApolloServerPluginUsageReportingDisabled(),
    ],
  });
  await apollo.start();

  async function answerOperation(
    body: unknown,
    origin: RequestOrigin,
    response: ServerResponse,
  ): Promise<void> {
    const headers = new HeaderMap([['content-type', 'application/json']]);
    const answer = await apollo.executeHTTPGraphQLRequest({
      httpGraphQLRequest: { method: 'POST', headers, search: '', body },
      context: () => Promise.resolve(origin),
    });
    const text = answer.body.kind === 'complete' ? answer.body.string : '';
    send(response, answer.status ?? 200, text, {
      'content-type': 'application/json; charset=utf-8',
    });
  }

  async function answerSubscription(
    body: unknown,
    origin: RequestOrigin,
    response: ServerResponse,
  ): Promise<void> {
    const { query, ...rest } = OPERATION.parse(body);
    const outcome = await execute({
      document: parse(query),
      ...rest,
      ...origin,
      sharesResults: true,
    });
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
    const caller = callerTokens.read(request.headers[CALLER_TOKEN_HEADER]);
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
    await joiningTrace(request.headers, () =>
      answer(JSON.parse(body.toString()), { caller, requestId }, response),
    );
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

import { createHash } from 'node:crypto';
import type { IncomingMessage, OutgoingHttpHeaders, ServerResponse } from 'node:http';
import { text } from 'node:stream/consumers';
import { pipeline } from 'node:stream/promises';
import {
  currentScope,
  failedBeforeSending,
  parseAccountRoute,
  readBodyOrRefuse,
  SECOND_MS,
  sendProblem,
  SightlineError,
  traced,
  traceHeaders,
  type Caller,
  type Logger,
} from '@sightline/base';
import type { Platform } from '@sightline/platform';
import {
  getOperationAST,
  GraphQLError,
  OperationTypeNode,
  print,
  type DocumentNode,
  type ExecutionResult,
  type FormattedExecutionResult,
} from 'graphql';
import type { SubgraphExecutor } from '../executor.ts';
import { toPublicError } from '../public-error.ts';
import { subgraphSpan } from '../spans.ts';
import { CALLER_TOKEN_HEADER, CallerTokens } from './caller-tokens.ts';
import { readEventStream, STREAM_PATH, STREAM_TYPE } from './event-stream.ts';
import { Replicas } from './replicas.ts';

/** Webhooks and media links prove themselves, so they are passed on with no permission. */
const NOBODY: Caller = { id: 'nobody', scopes: [], accountIds: [], groups: null };
const HOP_BY_HOP = new Set([
  'connection',
  'keep-alive',
  'transfer-encoding',
  'upgrade',
  'expect',
  'te',
  'host',
]);
const SPARE_MS = 5 * SECOND_MS;

function endToEnd(headers: OutgoingHttpHeaders): OutgoingHttpHeaders {
  return Object.fromEntries(Object.entries(headers).filter(([name]) => !HOP_BY_HOP.has(name)));
}

/** An account's viewers meet on one replica, where they share upstream connections. */
function affinityOf(url: string | undefined): number | undefined {
  const target = parseAccountRoute(url);
  if (target?.route !== 'media') return undefined;
  return createHash('sha1').update(target.accountId).digest().readUInt16BE();
}

function readWithin(response: IncomingMessage, timeoutMs: number): Promise<string> {
  const timer = setTimeout(() => response.destroy(new Error('Its answer broke off.')), timeoutMs);
  return text(response).finally(() => clearTimeout(timer));
}

function parseResult(json: string): ExecutionResult {
  const { errors, ...rest } = JSON.parse(json) as FormattedExecutionResult;
  if (!errors) return rest;
  return {
    ...rest,
    errors: errors.map(
      ({ message, path, extensions }) => new GraphQLError(message, { path, extensions }),
    ),
  };
}

/** The gateway's end of a subgraph that runs as a service of its own. */
export class RemoteSubgraph {
  readonly #platform: Platform;
  readonly #name: string;
  readonly #logger: Logger;
  readonly #replicas: Replicas;
  readonly #callerTokens: CallerTokens;
  readonly #timeoutMs: number;
  readonly #texts = new WeakMap<DocumentNode, string>();

  constructor(platform: Platform, name: string, urls: string[]) {
    this.#platform = platform;
    this.#name = name;
    this.#logger = platform.logger.child({ subgraph: name });
    this.#replicas = new Replicas(urls);
    this.#callerTokens = new CallerTokens(platform.settings, name);
    this.#timeoutMs = platform.settings.limits.operationSeconds * SECOND_MS + SPARE_MS;
  }

  readonly execute: SubgraphExecutor = (request) =>
    traced(
      () => subgraphSpan(this.#name, 'CLIENT'),
      () => this.#execute(request),
    );

  readonly #execute: SubgraphExecutor = async ({
    document,
    operationName,
    variables,
    caller,
    requestId,
    compileNow,
  }) => {
    const query = this.#texts.get(document) ?? print(document);
    this.#texts.set(document, query);
    const kind = getOperationAST(document, operationName)?.operation;
    const startedAt = performance.now();
    try {
      const response = await this.#replicas.request({
        method: 'POST',
        path: kind === OperationTypeNode.SUBSCRIPTION ? STREAM_PATH : undefined,
        headers: { 'content-type': 'application/json', ...this.#headersFor(caller, requestId) },
        body: JSON.stringify({
          query,
          operationName: operationName ?? undefined,
          variables,
          extensions: compileNow ? { compile: true } : undefined,
        }),
        isRepeatable: kind !== OperationTypeNode.MUTATION,
        timeoutMs: this.#timeoutMs,
      });
      const { statusCode: status } = response;
      const durationMs = Math.round(performance.now() - startedAt);
      this.#logger.debug({ requestId, status, durationMs }, 'A subgraph answered');
      if (response.headers['content-type'] === STREAM_TYPE) {
        return readEventStream(response, parseResult);
      }
      const body = await readWithin(response, this.#timeoutMs - durationMs);
      if (status === 200) return parseResult(body);
      throw new Error(
        status === 401
          ? 'It refused our caller token: its `secret` or its clock differs.'
          : `HTTP ${status}: ${body.slice(0, 500)}`,
      );
    } catch (cause) {
      const mayHaveRun = kind === OperationTypeNode.MUTATION && !failedBeforeSending(cause);
      const originalError = this.#unreachable(cause, requestId, mayHaveRun);
      return {
        data: null,
        errors: [toPublicError(this.#platform, { message: '', originalError })],
      };
    }
  };

  /** Forwards a request under /webhooks or /media, and streams the answer back. */
  readonly forward = async (request: IncomingMessage, response: ServerResponse): Promise<void> => {
    const { webhookBytes } = this.#platform.settings.limits;
    const left = new AbortController();
    response.once('close', () => response.writableFinished || left.abort());
    try {
      const body = await readBodyOrRefuse(request, response, webhookBytes);
      if (!body) return;
      const answer = await this.#replicas.request({
        method: request.method ?? 'GET',
        path: request.url,
        headers: {
          ...endToEnd(request.headers),
          ...this.#headersFor(NOBODY, currentScope().requestId),
        },
        body,
        isRepeatable: true,
        affinity: affinityOf(request.url),
        timeoutMs: this.#timeoutMs,
        signal: left.signal,
      });
      response.writeHead(answer.statusCode ?? 502, endToEnd(answer.headers));
      await pipeline(answer, response);
    } catch (cause) {
      if (response.headersSent || left.signal.aborted) return void response.destroy();
      const { code, message } = this.#unreachable(cause, currentScope().requestId);
      sendProblem(response, 503, code, message);
    }
  };

  close(): Promise<void> {
    return Promise.resolve(this.#replicas.close());
  }

  #headersFor(caller: Caller, requestId: string | undefined): OutgoingHttpHeaders {
    return {
      [CALLER_TOKEN_HEADER]: this.#callerTokens.write(caller),
      ...traceHeaders(),
      ...(requestId && { 'x-request-id': requestId }),
    };
  }

  /** Names the subgraph, and keeps its address for the log. */
  #unreachable(cause: unknown, requestId?: string, mayHaveRun = false): SightlineError {
    this.#logger.warn({ error: cause, requestId }, 'A subgraph did not answer');
    const advice = mayHaveRun ? 'The change may or may not have been made.' : 'Try again shortly.';
    const code = this.#name === 'fleet' ? 'STORE_UNAVAILABLE' : 'VENDOR_UNAVAILABLE';
    return new SightlineError(code, `Sightline's ${this.#name} service did not answer. ${advice}`);
  }
}

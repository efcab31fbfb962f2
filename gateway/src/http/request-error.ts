import type { OutgoingHttpHeaders, ServerResponse } from 'node:http';
import {
  asSightlineError,
  hasCode,
  SECOND_MS,
  send,
  type ErrorCode,
  type Logger,
} from '@sightline/base';
import { GraphQLError } from 'graphql';

type RequestErrorCode = ErrorCode | 'BAD_REQUEST' | 'ISSUER_UNAVAILABLE';

interface RequestErrorDetails {
  retryAfterSeconds?: number;
  headers?: OutgoingHttpHeaders;
}

/** The gateway rejects a request before any of it runs. The message is safe to show to a client. */
export class RequestError extends Error {
  readonly status: number;
  readonly code: RequestErrorCode;
  readonly details: RequestErrorDetails;

  constructor(
    status: number,
    code: RequestErrorCode,
    message: string,
    details: RequestErrorDetails = {},
  ) {
    super(message);
    this.status = status;
    this.code = code;
    this.details = details;
  }

  /** Converts a Redis outage to a 503. Any other unexpected error is a bug, and is rethrown. */
  static from(error: unknown): RequestError {
    if (error instanceof RequestError) return error;
    if (!hasCode(error, 'STORE_UNAVAILABLE')) throw error;
    return new RequestError(503, error.code, error.message, { retryAfterSeconds: 1 });
  }

  /** Like `from`, but never throws: a bug is logged, and becomes a 500 without its details. */
  static fromAny(error: unknown, logger: Logger, requestId?: string): RequestError {
    if (error instanceof RequestError || hasCode(error, 'STORE_UNAVAILABLE')) {
      return RequestError.from(error);
    }
    logger.error({ error, requestId }, 'A request failed');
    return new RequestError(500, 'INTERNAL_SERVER_ERROR', asSightlineError(error).message);
  }

  get headers(): OutgoingHttpHeaders {
    const { retryAfterSeconds, headers } = this.details;
    return { ...headers, ...(retryAfterSeconds && { 'retry-after': String(retryAfterSeconds) }) };
  }

  toGraphQLError(): GraphQLError {
    const { retryAfterSeconds } = this.details;
    return new GraphQLError(this.message, { extensions: { code: this.code, retryAfterSeconds } });
  }

  /** The body that an OAuth endpoint answers with. */
  toOauthError(): object {
    return { error: 'temporarily_unavailable', error_description: this.message };
  }

  send(response: ServerResponse): void {
    send(response, this.status, { errors: [this.toGraphQLError()] }, this.headers);
  }
}

export function rateLimited(what: string, waitMs: number): RequestError {
  const retryAfterSeconds = Math.max(1, Math.ceil(waitMs / SECOND_MS));
  return new RequestError(429, 'RATE_LIMITED', `${what} Try again in ${retryAfterSeconds} s.`, {
    retryAfterSeconds,
  });
}

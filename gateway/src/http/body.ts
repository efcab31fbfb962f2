import type { IncomingMessage } from 'node:http';
import { parseJson, readBody } from '@sightline/base';
import { RequestError } from './request-error.ts';

const MOST_FORM_BYTES = 8192;
const JSON_TYPE = /^application\/json\s*(;|$)/i;

export function badRequest(message: string, status = 400): RequestError {
  return new RequestError(status, 'BAD_USER_INPUT', message);
}

function refuseCutOff(): never {
  throw badRequest('The body was cut off.');
}

/** Reads a POST to /graphql. Only JSON is taken, which no form on another site can send. */
export async function readJsonObject(
  request: IncomingMessage,
  mostBytes: number,
): Promise<Record<string, unknown>> {
  if (!JSON_TYPE.test(request.headers['content-type'] ?? '')) {
    throw badRequest('A POST needs `Content-Type: application/json`.', 415);
  }
  const body = await readBody(request, mostBytes).catch(refuseCutOff);
  if (!body) {
    throw badRequest(`A request may have ${mostBytes} bytes at most (limits.bodyBytes).`, 413);
  }

  const value = parseJson(body.toString());
  if (typeof value !== 'object' || value === null || Array.isArray(value)) {
    throw badRequest('The body must be one JSON object with a `query`.');
  }
  return value as Record<string, unknown>;
}

export async function readForm(request: IncomingMessage): Promise<URLSearchParams> {
  const body = await readBody(request, MOST_FORM_BYTES).catch(refuseCutOff);
  if (!body) throw badRequest('The form is too large.', 413);
  return new URLSearchParams(body.toString());
}

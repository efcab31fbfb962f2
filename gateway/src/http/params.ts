import type { IncomingMessage } from 'node:http';
import { parseJson } from '@sightline/base';
import type { OperationParams } from '../graph/operations/documents.ts';
import { badRequest, readJsonObject } from './body.ts';
import { RequestError } from './request-error.ts';

type RawParams = Record<string, unknown>;

const METHODS = 'The API takes GET and POST. For graphql-sse, leave `singleConnection` off.';

function malformed(message: string): RequestError {
  return new RequestError(400, 'BAD_REQUEST', message);
}

function readQueryString({ url = '' }: IncomingMessage): RawParams {
  const search = new URLSearchParams(url.slice(url.indexOf('?') + 1));
  function json(name: string): unknown {
    const value = parseJson(search.get(name) || 'null');
    if (value === undefined) throw badRequest(`\`${name}\` in the URL must be JSON.`);
    return value;
  }
  return {
    query: search.get('query') || null,
    operationName: search.get('operationName') || null,
    variables: json('variables'),
    extensions: json('extensions'),
  };
}

function textIn(raw: RawParams, name: string): string | undefined {
  const value = raw[name] ?? undefined;
  if (value === undefined || typeof value === 'string') return value;
  throw malformed(`\`${name}\` must be a string.`);
}

function objectIn(raw: RawParams, name: string): RawParams | undefined {
  const value = raw[name] ?? undefined;
  if (value === undefined) return undefined;
  if (typeof value === 'object' && !Array.isArray(value)) return value as RawParams;
  throw malformed(`\`${name}\` must be an object.`);
}

/** Reads a request to /graphql. Throws a `RequestError` for one that is not well formed. */
export async function readParams(
  request: IncomingMessage,
  maxBodyBytes: number,
): Promise<OperationParams> {
  const { method } = request;
  if (method !== 'GET' && method !== 'POST') {
    throw new RequestError(405, 'BAD_REQUEST', METHODS, { headers: { allow: 'GET, POST' } });
  }
  const raw =
    method === 'GET' ? readQueryString(request) : await readJsonObject(request, maxBodyBytes);
  const query = textIn(raw, 'query');
  const extensions = objectIn(raw, 'extensions');
  if (query === undefined && extensions?.persistedQuery == null) {
    throw malformed('The request needs a `query`.');
  }
  return {
    query: query ?? '',
    operationName: textIn(raw, 'operationName'),
    variables: objectIn(raw, 'variables'),
    extensions,
  };
}

import type { IncomingMessage } from 'node:http';
import { readBody } from '@sightline/core';
import { Refusal } from './refusal.ts';

function parseObject(body: Buffer): Record<string, unknown> {
  try {
    const value: unknown = JSON.parse(body.toString());
    if (typeof value === 'object' && value !== null && !Array.isArray(value))
      return value as Record<string, unknown>;
  } catch {
    // It gets the same advice.
  }
  throw new Refusal(400, 'BAD_USER_INPUT', 'The body must be one JSON object with a `query`.');
}

/** Reads a POST to /graphql. Only JSON is taken, which no form on another site can send. */
export async function readOperation(request: IncomingMessage, mostBytes: number): Promise<object> {
  if (!/^application\/json\s*(;|$)/i.test(request.headers['content-type'] ?? ''))
    throw new Refusal(415, 'BAD_USER_INPUT', 'A POST needs `Content-Type: application/json`.');
  const body = await readBody(request, mostBytes).catch(() => {
    throw new Refusal(400, 'BAD_USER_INPUT', 'The body was cut off.');
  });
  if (!body) {
    const message = `A request may have ${mostBytes} bytes at most (limits.bodyBytes).`;
    throw new Refusal(413, 'BAD_USER_INPUT', message);
  }
  const { query, operationName, variables, extensions } = parseObject(body);
  return { query, operationName, variables, extensions };
}

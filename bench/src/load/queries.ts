import assert from 'node:assert/strict';
import { until } from '../stage.ts';
import { HttpConnection } from './http-connection.ts';

export interface Endpoint {
  url: string;
  token: string;
  moreHeaders?(): Record<string, string>;
}

function headersOf(endpoint: Endpoint): Record<string, string> {
  return {
    'content-type': 'application/json',
    authorization: `Bearer ${endpoint.token}`,
    ...endpoint.moreHeaders?.(),
  };
}

export async function ask<Data>(
  endpoint: Endpoint,
  query: string,
  variables?: object,
): Promise<Data> {
  const response = await fetch(`${endpoint.url}/graphql`, {
    method: 'POST',
    headers: headersOf(endpoint),
    body: JSON.stringify({ query, variables }),
  });
  const { data, errors } = (await response.json()) as { data: Data; errors?: unknown[] };
  if (errors) throw new Error(`${endpoint.url} answered ${JSON.stringify(errors[0])}`);
  return data;
}

export function untilConnected(endpoint: Endpoint): Promise<void> {
  return until('the accounts to connect', async () => {
    const { accounts } = await ask<{ accounts: { state: string }[] }>(
      endpoint,
      '{ accounts { state } }',
    );
    return accounts.every(({ state }) => state === 'CONNECTED');
  });
}

export interface Load {
  query: string;
  variables(): object;
  connections: number;
  seconds: number;
}

function deviceIdsIn(body: Buffer): string[] {
  return body.toString().match(/(?<="id":)"[^"]*"(?=,"vendor")/g) ?? [];
}

/**
 * Returns the check for a series of answers. Positions and statuses change meanwhile, so an answer
 * that differs from the one before must have no errors, about its length, and as many devices, in order.
 */
function checkLikePrevious(): (body: Buffer) => void {
  let previous: Buffer | undefined;
  return (body) => {
    if (previous?.equals(body)) return;
    previous ??= Buffer.from(body);
    const problem = `A wrong answer under load: ${body.toString('utf8', 0, 300)}`;
    assert(!body.includes('"errors":['), problem);
    assert(Math.abs(body.length / previous.length - 1) < 0.05, problem);
    const ids = deviceIdsIn(body);
    assert.equal(new Set(ids).size, deviceIdsIn(previous).length, problem);
    assert.deepEqual(ids, ids.toSorted(), problem);
    previous = Buffer.from(body);
  };
}

/** Keeps each connection busy, and checks every answer. `rate` is requests a second. */
export async function keepAsking(
  endpoint: Endpoint,
  load: Load,
): Promise<{ count: number; rate: number }> {
  const headers = headersOf(endpoint);
  const check = checkLikePrevious();
  let count = 0;
  const startedAt = performance.now();
  async function keepBusy(): Promise<void> {
    const connection = new HttpConnection(`${endpoint.url}/graphql`, headers);
    try {
      for (; performance.now() - startedAt < load.seconds * 1000; count++) {
        check(
          await connection.post(JSON.stringify({ query: load.query, variables: load.variables() })),
        );
      }
    } finally {
      connection.close();
    }
  }
  await Promise.all(Array.from({ length: load.connections }, keepBusy));
  return { count, rate: (1000 * count) / (performance.now() - startedAt) };
}

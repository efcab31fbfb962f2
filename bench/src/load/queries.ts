import { Agent, request } from 'node:http';
import { until } from '../stage.ts';

export interface Endpoint {
  url: string;
  token: string;
}

export async function ask<Data>(
  { url, token }: Endpoint,
  query: string,
  variables?: object,
): Promise<Data> {
  const response = await fetch(`${url}/graphql`, {
    method: 'POST',
    headers: { 'content-type': 'application/json', authorization: `Bearer ${token}` },
    body: JSON.stringify({ query, variables }),
  });
  const { data, errors } = (await response.json()) as { data: Data; errors?: unknown[] };
  if (errors) throw new Error(`${url} answered ${JSON.stringify(errors[0])}`);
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

/** Keeps each connection busy. Every answer must be a 200 without errors, and about as long as the first. */
export async function requestsPerSecond({ url, token }: Endpoint, load: Load): Promise<number> {
  const agent = new Agent({ keepAlive: true });
  const options = {
    agent,
    method: 'POST',
    headers: { 'content-type': 'application/json', authorization: `Bearer ${token}` },
  };
  let firstBytes: number | undefined;

  function send(): Promise<void> {
    return new Promise((resolve, reject) => {
      const outgoing = request(`${url}/graphql`, options, (response) => {
        let bytes = 0;
        let hasErrors = false;
        response.on('data', (chunk: Buffer) => {
          bytes += chunk.length;
          hasErrors ||= chunk.includes('"errors":[');
        });
        response.on('end', () => {
          firstBytes ??= bytes;
          if (
            response.statusCode === 200 &&
            !hasErrors &&
            Math.abs(bytes / firstBytes - 1) < 0.05
          ) {
            resolve();
          } else {
            reject(
              new Error(
                `${url} gave another answer under load: HTTP ${response.statusCode}, ${bytes} bytes.`,
              ),
            );
          }
        });
      });
      outgoing
        .on('error', reject)
        .end(JSON.stringify({ query: load.query, variables: load.variables() }));
    });
  }

  let count = 0;
  const startedAt = performance.now();
  async function keepBusy(): Promise<void> {
    for (; performance.now() - startedAt < load.seconds * 1000; count++) await send();
  }
  await Promise.all(Array.from({ length: load.connections }, keepBusy));
  const seconds = (performance.now() - startedAt) / 1000;
  agent.destroy();
  return count / seconds;
}

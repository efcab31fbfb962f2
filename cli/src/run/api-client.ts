import { SECOND_MS } from '@sightline/base';
import { z } from 'zod';

const TIMEOUT_MS = 30 * SECOND_MS;

const reply = z.object({
  data: z.unknown().optional(),
  errors: z.array(z.object({ message: z.string() })).optional(),
});

export interface ClientCredentials {
  id: string;
  secret: string;
}

/** Runs an operation and gives its data. It throws the first error. */
export type RunOperation = (query: string, variables?: object) => Promise<unknown>;

export async function fetchToken(url: string, { id, secret }: ClientCredentials): Promise<string> {
  const form = { grant_type: 'client_credentials', client_id: id, client_secret: secret };
  const response = await fetch(`${url}/oauth/token`, {
    method: 'POST',
    body: new URLSearchParams(form),
    signal: AbortSignal.timeout(TIMEOUT_MS),
  });
  if (!response.ok) throw new Error(`The client ${id} got no token: HTTP ${response.status}.`);
  return z.object({ access_token: z.string() }).parse(await response.json()).access_token;
}

/** A client of a running server's public API. It needs credentials unless authentication is off. */
export async function connect(url: string, client?: ClientCredentials): Promise<RunOperation> {
  const signedIn = client && { authorization: `Bearer ${await fetchToken(url, client)}` };
  return async (query, variables) => {
    const response = await fetch(`${url}/graphql`, {
      method: 'POST',
      headers: { 'content-type': 'application/json', ...signedIn },
      body: JSON.stringify({ query, variables }),
      signal: AbortSignal.timeout(TIMEOUT_MS),
    });
    const { data, errors: [error] = [] } = reply.parse(await response.json());
    if (error || !data) throw new Error(error?.message ?? `The API answered ${response.status}.`);
    return data;
  };
}

import { once } from 'node:events';
import { closing } from './cleanup.ts';
import { ApiClient, type Json } from './client.ts';
import { openRawSocket } from './raw-socket.ts';

export const ALL_SCOPES = ['read', 'write', 'admin'];

export function secretOf(clientId: string) {
  return `the-secret-of-${clientId}`;
}

/** An entry for `auth.clients`. */
export function aClient(id: string, scopes = ALL_SCOPES, more?: object) {
  return { id, secret: secretOf(id), scopes, ...more };
}

export async function postForm(url: string, form: Record<string, string>, headers = {}) {
  const response = await fetch(url, { method: 'POST', headers, body: new URLSearchParams(form) });
  const body: Json = JSON.parse((await response.text()) || '{}');
  return { status: response.status, headers: response.headers, body };
}

/** By client credentials, for a client from `aClient`. */
export async function tokenFor(url: string, clientId: string): Promise<string> {
  const { body } = await postForm(`${url}/oauth/token`, {
    grant_type: 'client_credentials',
    client_id: clientId,
    client_secret: secretOf(clientId),
  });
  if (!body.access_token) throw new Error(`No token came: ${JSON.stringify(body)}`);
  return body.access_token;
}

export async function clientFor(url: string, clientId: string) {
  return closing(new ApiClient(url, await tokenFor(url, clientId)));
}

export function postQuery(url: string, token?: string, query = '{ accounts { id } }') {
  return fetch(`${url}/graphql`, {
    method: 'POST',
    headers: {
      'content-type': 'application/json',
      ...(token && { authorization: `Bearer ${token}` }),
    },
    body: JSON.stringify({ query }),
  });
}

export async function statusWith(url: string, token?: string) {
  return (await postQuery(url, token)).status;
}

/** A socket that has sent `connection_init`, and has been accepted or closed. */
export async function connectWith(url: string, token?: string) {
  const raw = await closing(openRawSocket(url));
  const closed = new Promise<{ code: number; reason: string }>((resolve) => {
    raw.socket.on('close', (code, reason) => resolve({ code, reason: reason.toString() }));
  });
  raw.send({ type: 'connection_init', payload: { authorization: token && `Bearer ${token}` } });
  await Promise.race([once(raw.socket, 'message'), closed]);
  const refusals: Json[] = [];
  raw.socket.on('message', (data: Buffer) => {
    const { type, payload } = JSON.parse(data.toString());
    if (type === 'error') refusals.push(payload[0]);
  });
  return { ...raw, closed, refusals, isOpen: () => raw.socket.readyState === raw.socket.OPEN };
}

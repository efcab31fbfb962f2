import { execFile } from 'node:child_process';
import { fileURLToPath } from 'node:url';
import { promisify } from 'node:util';
import { hashPassword } from '@sightline/gateway';
import * as openid from 'openid-client';
import { aClient, ALL_SCOPES, postForm } from '../harness/callers.ts';
import { aDevice, startScripted, type ScriptedOptions } from '../harness/scripted.ts';

export const PASSWORD = 'correct horse battery';
export const CALLBACK = 'http://127.0.0.1:9/callback';
export const MAIN = fileURLToPath(new URL('../../cli/src/main.ts', import.meta.url));

export const AUTH = {
  clients: [
    aClient('backend'),
    aClient('reader', ['read'], { accounts: ['a'] }),
    aClient('portal', ['read', 'write'], { redirectUris: [CALLBACK] }),
    { id: 'web', redirectUris: [CALLBACK], scopes: ALL_SCOPES, accounts: ['a', 'b'] },
  ],
  users: [
    {
      name: 'dispatcher',
      passwordHash: await hashPassword(PASSWORD),
      scopes: ['read', 'write'],
      accounts: ['b', 'c'],
    },
  ],
};

export function startGuarded(options: ScriptedOptions = {}) {
  const device = aDevice('1', { commands: ['RESTART'] });
  const devices = { a: [device], b: [device], c: [device] };
  return startScripted({ devices, auth: AUTH, ...options });
}

export function discover(url: string, clientId: string, auth = openid.None()) {
  const execute = [openid.allowInsecureRequests, openid.enableNonRepudiationChecks];
  return openid.discovery(new URL(url), clientId, undefined, auth, { execute });
}

/** Follows redirects with cookies, as a browser does, and stops at the client's callback. */
export class UserAgent {
  readonly #cookies = new Map<string, string>();
  url = '';

  /** One request, whose redirect is not followed. */
  async request(url: string | URL, form?: Record<string, string>): Promise<Response> {
    this.url = new URL(url, this.url || undefined).href;
    const response = await fetch(this.url, {
      redirect: 'manual',
      headers: { accept: 'text/html', cookie: [...this.#cookies.values()].join('; ') },
      ...(form && { method: 'POST', body: new URLSearchParams(form) }),
    });
    for (const [pair = ''] of response.headers.getSetCookie().map((cookie) => cookie.split(';'))) {
      this.#cookies.set(pair.split('=')[0] ?? '', pair);
    }
    return response;
  }

  async open(url: string | URL, form?: Record<string, string>): Promise<Response> {
    const response = await this.request(url, form);
    const location = response.headers.get('location');
    if (location && new URL(location, this.url).origin !== new URL(this.url).origin) {
      this.url = location;
    } else if (location) return this.open(location);
    return response;
  }

  submit(form: Record<string, string>) {
    return this.open(this.url, form);
  }
}

export async function beginSignIn(url: string, more: Record<string, string> = {}) {
  const verifier = openid.randomPKCECodeVerifier();
  const query = new URLSearchParams({
    client_id: 'web',
    redirect_uri: CALLBACK,
    response_type: 'code',
    code_challenge: await openid.calculatePKCECodeChallenge(verifier),
    code_challenge_method: 'S256',
    ...more,
  });
  const agent = new UserAgent();
  const response = await agent.open(`${url}/oauth/authorize?${query.toString()}`);
  return { agent, verifier, response };
}

/** Signs in and consents. `form` is the token request that redeems the code. */
export async function authorize(url: string, more?: Record<string, string>, decision = 'allow') {
  const { agent, verifier } = await beginSignIn(url, more);
  await agent.submit({ username: 'dispatcher', password: PASSWORD });
  await agent.submit({ decision });
  const callback = new URL(agent.url);
  const form = {
    grant_type: 'authorization_code',
    client_id: 'web',
    redirect_uri: CALLBACK,
    code: callback.searchParams.get('code') ?? '',
    code_verifier: verifier,
  };
  return { callback, verifier, form };
}

export async function signIn(url: string) {
  return (await postForm(`${url}/oauth/token`, (await authorize(url)).form)).body;
}

export function refresh(url: string, refresh_token: string) {
  const form = { grant_type: 'refresh_token', client_id: 'web', refresh_token };
  return postForm(`${url}/oauth/token`, form);
}

export async function runCommand(args: string[], input = '') {
  const running = promisify(execFile)(process.execPath, [MAIN, ...args]);
  running.child.stdin?.end(input);
  return (await running).stdout;
}

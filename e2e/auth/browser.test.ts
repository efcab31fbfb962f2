import { spawn, type ChildProcess } from 'node:child_process';
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import * as openid from 'openid-client';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { openPage } from '../harness/browser.ts';
import { statusWith, tokenFor } from '../harness/callers.ts';
import { closing } from '../harness/cleanup.ts';
import { metric } from '../harness/raw-socket.ts';
import { AUTH, beginSignIn, discover, MAIN, startGuarded } from './rig.ts';

const MARKUP = '"><img src=x onerror=alert(1)>';

const LISTED = 'https://app.example.test';

let demo: ChildProcess;
let printed: string;
const read = (pattern: RegExp) => pattern.exec(printed)?.[1] ?? '';
beforeAll(async () => {
  demo = spawn(process.execPath, [
    MAIN,
    'demo',
    '--auth',
    '--backfill-days',
    '0',
    '--port',
    '0',
    '--origin',
    LISTED,
  ]);
  printed = String((await once(demo.stdout!, 'data'))[0]);
});
afterAll(() => void demo.kill());

async function servePage() {
  const site = createServer((_, response) => response.end('A page')).listen(0, '127.0.0.1');
  await once(await closing(site), 'listening');
  return (site.address() as AddressInfo).port;
}

test('a newcomer signs in to the demo in Chromium with what it prints', async (context) => {
  const url = read(/ready at (\S+)\/graphql/);
  expect(await statusWith(url, read(/TOKEN=(\S+)/))).toBe(200);

  const { issuer, clientId, scope } = await (await fetch(`${url}/auth.json`)).json();
  const config = await discover(issuer, clientId);
  const pkceCodeVerifier = openid.randomPKCECodeVerifier();
  const start = openid.buildAuthorizationUrl(config, {
    scope,
    redirect_uri: `${url}/`,
    code_challenge: await openid.calculatePKCECodeChallenge(pkceCodeVerifier),
    code_challenge_method: 'S256',
  });
  const { page, problems } = await openPage(context);
  const login = await page.goto(start.href);
  expect(login?.headers()['content-security-policy']).toContain("frame-ancestors 'none'");

  async function enter(name: string) {
    await page.getByLabel('User name').fill(name);
    await page.getByLabel('Password').fill(read(/Password +(\S+)/));
    await page.getByLabel('Password').press('Enter');
  }
  await enter(MARKUP);
  expect(await page.getByRole('alert').textContent()).toContain('name or password is wrong');
  expect(await page.getByLabel('User name').inputValue()).toBe(MARKUP);
  expect(await page.locator('img').count()).toBe(0);

  await enter('viewer');
  await page.getByRole('heading', { name: 'Allow access?' }).waitFor();
  expect(await page.locator('dt').allTextContents()).toEqual(['Watch', 'Accounts']);
  expect(problems).toEqual([]);
  const returned = page.waitForRequest((request) => request.url().startsWith(`${url}/?code=`));
  await page.getByRole('button', { name: 'Allow' }).click({ noWaitAfter: true });
  const callback = new URL((await returned).url());
  const tokens = await openid.authorizationCodeGrant(config, callback, { pkceCodeVerifier });
  expect(tokens.scope).toBe('read');
  expect(await statusWith(url, tokens.access_token)).toBe(200);
});

test('an app on another port of localhost signs in to the demo, and calls it', async (context) => {
  const url = read(/ready at (\S+)\/graphql/);
  const client_id = read(/web app is the public client `(.+?)`/);
  const redirect_uri = `http://localhost:${await servePage()}/callback`;
  const { agent, verifier } = await beginSignIn(url, { client_id, redirect_uri });
  await agent.submit({ username: 'viewer', password: read(/Password +(\S+)/) });
  await agent.submit({ decision: 'allow' });

  const { page } = await openPage(context);
  await page.goto(agent.url);
  const form = {
    grant_type: 'authorization_code',
    client_id,
    redirect_uri,
    code_verifier: verifier,
  };
  const answer = await page.evaluate(
    async ({ url, form }) => {
      const { token_endpoint } = await (
        await fetch(`${url}/.well-known/openid-configuration`)
      ).json();
      const code = new URLSearchParams(location.search).get('code')!;
      const body = new URLSearchParams({ ...form, code });
      const { access_token } = await (await fetch(token_endpoint, { method: 'POST', body })).json();
      const headers = { authorization: `Bearer ${access_token}` };
      return (await fetch(`${url}/graphql?query={accounts{id}}`, { headers })).json();
    },
    { url, form },
  );
  expect(answer).toEqual({ data: { accounts: [{ id: 'depot' }] } });
});

test.for([
  ['http://127.0.0.1:5173', true],
  ['http://[::1]:5173', true],
  [LISTED, true],
  [`${LISTED}:8443`, false],
  ['http://localhost.example.test:5173', false],
  ['null', false],
] as const)(
  'the demo takes calls from %s, and sends users back there: %s',
  async ([origin, isAllowed]) => {
    const url = read(/ready at (\S+)\/graphql/);
    const preflight = await fetch(`${url}/graphql`, { method: 'OPTIONS', headers: { origin } });
    const { response } = await beginSignIn(url, { client_id: 'demo-app', redirect_uri: origin });
    expect([preflight.status, response.status]).toEqual(isAllowed ? [204, 200] : [403, 400]);
  },
);

test('a server that is no demo wants the very port of a redirect URI', async () => {
  const clients = [{ id: 'web', redirectUris: ['http://localhost/'], scopes: ['read'] }];
  const { url } = await startGuarded({ auth: { ...AUTH, clients } });
  const statusFor = async (redirect_uri: string) =>
    (await beginSignIn(url, { redirect_uri })).response.status;
  expect([await statusFor('http://localhost/'), await statusFor('http://localhost:5173/')]).toEqual(
    [200, 400],
  );
});

test('GraphiQL asks for a token, and uses it for the schema and for subscriptions', async (context) => {
  const { url } = await startGuarded({ auth: { ...AUTH, publicMetrics: true } });
  const token = await tokenFor(url, 'reader');
  const { page } = await openPage(context);
  page.on('dialog', (dialog) => void dialog.accept(token));
  const schema = page.waitForResponse(
    (response) => response.request().method() === 'POST' && response.ok(),
  );
  await page.goto(
    `${url}/graphql?query=${encodeURIComponent('subscription { events { cursor } }')}`,
  );
  expect((await (await schema).json()).data).toHaveProperty('__schema');
  await page.locator('.graphiql-execute-button').click();
  await expect.poll(() => metric(url, 'subscribers')).toBe(1);
});

test('under auth: none, a page of another origin can neither read nor act unless it is listed', async (context) => {
  const port = await servePage();
  const calls: string[] = [];
  const server = await startGuarded({
    auth: 'none',
    origins: [`http://127.0.0.1:${port}`],
    connect: () => ({ health: async (devices) => devices.map(({ id }) => (calls.push(id), [])) }),
  });
  await server.connected();
  const { page } = await openPage(context);

  async function tryFrom(host: string) {
    await page.goto(`http://${host}:${port}`);
    return page.evaluate(async (api) => {
      const query = '{ device(id: "a:1") { health { state } } }';
      const post = { method: 'POST', body: JSON.stringify({ query }) };
      await Promise.allSettled([
        fetch(`${api}?query=${encodeURIComponent(query)}`, { mode: 'no-cors' }),
        fetch(api, { ...post, mode: 'no-cors' }),
      ]);
      const headers = { 'content-type': 'application/json' };
      const reads = await fetch(api, { ...post, headers }).then(
        ({ ok }) => ok,
        () => false,
      );
      const socket = new WebSocket(api.replace('http', 'ws'), 'graphql-transport-ws');
      const connects = await new Promise((resolve) => {
        socket.onopen = () => resolve(true);
        socket.onerror = () => resolve(false);
      });
      return { reads, connects };
    }, `${server.url}/graphql`);
  }
  expect(await tryFrom('localhost')).toEqual({ reads: false, connects: false });
  expect(calls).toEqual([]);
  expect(await tryFrom('127.0.0.1')).toEqual({ reads: true, connects: true });
  expect(calls).toEqual(['a:1']);
});

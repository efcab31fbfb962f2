import { decodeJwt } from 'jose';
import * as openid from 'openid-client';
import { afterAll, expect, test, vi } from 'vitest';
import {
  connectWith,
  postForm,
  postQuery,
  secretOf,
  statusWith,
  tokenFor,
} from '../harness/callers.ts';
import { ApiClient } from '../harness/client.ts';
import {
  authorize,
  beginSignIn,
  CALLBACK,
  discover,
  PASSWORD,
  refresh,
  signIn,
  startGuarded,
  UserAgent,
} from './rig.ts';

const server = await startGuarded();
const { url } = server;
afterAll(() => server.close());

test.each([
  ['Basic', openid.ClientSecretBasic],
  ['the form', openid.ClientSecretPost],
])('openid-client gets, uses and revokes a token with its secret in %s', async (_, method) => {
  const config = await discover(url, 'backend', method(secretOf('backend')));
  const tokens = await openid.clientCredentialsGrant(config, { scope: 'read write' });
  expect(tokens).toMatchObject({ token_type: 'bearer', expires_in: 3600, scope: 'read write' });

  const response = await postQuery(url, tokens.access_token);
  expect((await response.json()).data.accounts).toHaveLength(3);
  const { iat, exp } = decodeJwt(tokens.access_token);
  expect(exp! - iat!).toBe(3600);
  expect(Date.parse(response.headers.get('x-token-expires-at') ?? '')).toBe(exp! * 1000);

  await openid.tokenRevocation(config, tokens.access_token);
  expect(await statusWith(url, tokens.access_token)).toBe(401);
});

test('openid-client completes code with PKCE, refresh and revocation', async () => {
  const config = await discover(url, 'web');
  const { callback, verifier } = await authorize(url, { scope: 'openid read write admin' });
  const first = await openid.authorizationCodeGrant(config, callback, {
    pkceCodeVerifier: verifier,
  });
  expect(first.claims()?.sub).toBe('dispatcher');
  // The client has admin and the accounts a and b. The user has no admin, and b and c.
  expect(first.scope).toBe('read write');
  const api = new ApiClient(url, first.access_token);
  expect(await api.query('{ accounts { id } }')).toEqual({ accounts: [{ id: 'b' }] });
  expect(await statusWith(url, first.id_token)).toBe(401);

  const second = await openid.refreshTokenGrant(config, first.refresh_token ?? '');
  expect(second.refresh_token).not.toBe(first.refresh_token);
  expect(await statusWith(url, second.access_token)).toBe(200);

  const socket = await connectWith(url, first.access_token);
  await openid.tokenRevocation(config, second.refresh_token ?? '');
  expect(await socket.closed).toEqual({ code: 4403, reason: 'The token has been revoked.' });
  expect(await statusWith(url, first.access_token)).toBe(401);
  expect(await statusWith(url, second.access_token)).toBe(401);
  expect((await refresh(url, second.refresh_token ?? '')).body.error).toBe('invalid_grant');
});

test('a refresh token that is used twice ends the whole sign-in', async () => {
  const first = await signIn(url);
  const second = (await refresh(url, first.refresh_token)).body;
  expect(await statusWith(url, second.access_token)).toBe(200);
  expect((await refresh(url, first.refresh_token)).body.error).toBe('invalid_grant');
  expect((await refresh(url, second.refresh_token)).body.error).toBe('invalid_grant');
  expect(await statusWith(url, second.access_token)).toBe(401);
});

test('a client with a secret needs no PKCE, and one without does', async () => {
  const plain = { code_challenge: '', code_challenge_method: '', scope: 'read write' };
  const { form } = await authorize(url, { ...plain, client_id: 'portal' });
  const credentials = { client_id: 'portal', client_secret: secretOf('portal'), code_verifier: '' };
  const { body } = await postForm(`${url}/oauth/token`, { ...form, ...credentials });
  expect(body).toMatchObject({ token_type: 'Bearer', refresh_token: expect.any(String) });

  expect((await beginSignIn(url, plain)).agent.url).toContain(`${CALLBACK}?error=invalid_request`);
});

test('a wrong verifier, a denial and an unregistered redirect give no token', async () => {
  const { form } = await authorize(url);
  const { body } = await postForm(`${url}/oauth/token`, { ...form, code_verifier: 'x'.repeat(43) });
  expect(body.error).toBe('invalid_grant');
  expect((await authorize(url, {}, 'deny')).callback.searchParams.get('error')).toBe(
    'access_denied',
  );

  const { response } = await beginSignIn(url, { redirect_uri: `${CALLBACK}/other` });
  expect(response.status).toBe(400);
  expect(await response.text()).toContain('redirect_uri');
});

test('consent needs the password first, and the browser that began', async () => {
  const { agent } = await beginSignIn(url);
  expect((await agent.submit({ decision: 'allow' })).status).toBe(403);
  await agent.submit({ username: 'dispatcher', password: PASSWORD });
  expect((await new UserAgent().open(agent.url, { decision: 'allow' })).status).toBe(400);
});

test.each([
  ['allow', 'code='],
  ['deny', 'error=access_denied'],
])('a double click on %s still returns to the client', async (decision, outcome) => {
  const { agent } = await beginSignIn(url);
  await agent.submit({ username: 'dispatcher', password: PASSWORD });
  // The browser drops the first reply for the second.
  await agent.request(agent.url, { decision });
  await agent.submit({ decision });
  expect(agent.url).toContain(`${CALLBACK}?${outcome}`);
});

test('a client gets no scope that it lacks, and revokes no token of another', async () => {
  const reader = { client_id: 'reader', client_secret: secretOf('reader') };
  const asked = { ...reader, grant_type: 'client_credentials', scope: 'read admin' };
  expect((await postForm(`${url}/oauth/token`, asked)).body.error).toBe('invalid_scope');

  const token = await tokenFor(url, 'backend');
  expect((await postForm(`${url}/oauth/revoke`, { ...reader, token })).status).toBe(200);
  const guessed = { client_id: 'backend', client_secret: 'wrong', token };
  expect((await postForm(`${url}/oauth/revoke`, guessed)).status).toBe(401);
  expect(await statusWith(url, token)).toBe(200);
});

test('/metrics needs a token for all accounts, and the probes need none', async () => {
  const status = async (path: string, token = '') =>
    (await fetch(url + path, { headers: { authorization: `Bearer ${token}` } })).status;
  expect(await status('/metrics')).toBe(401);
  expect(await status('/metrics', await tokenFor(url, 'reader'))).toBe(403);
  expect(await status('/metrics', await tokenFor(url, 'backend'))).toBe(200);
  for (const path of ['/healthz', '/readyz', '/sandbox']) expect(await status(path)).toBe(200);
});

test('a bug in checking a token is logged, and the client gets only a code', async () => {
  const token = await tokenFor(url, 'backend');
  const failing = vi.spyOn(server.platform.bus, 'flush').mockRejectedValue(new Error('a bug'));
  const response = await postQuery(url, token);
  const socket = await connectWith(url, token);
  failing.mockRestore();

  expect(response.status).toBe(500);
  const { errors } = await response.json();
  expect(errors).toMatchObject([{ extensions: { code: 'INTERNAL_SERVER_ERROR' } }]);
  expect(errors[0].message).not.toContain('a bug');
  expect((await socket.closed).code).toBe(1013);
  const logged = server.logs.filter((line) => /A request failed/.test(line) && /a bug/.test(line));
  expect(logged).toHaveLength(2);
  expect(logged[0]).toContain(response.headers.get('x-request-id'));
});

test('behind a proxy every address is the public one, and cookies are secure', async () => {
  const publicUrl = 'https://example.test/cameras';
  const proxied = await startGuarded({ publicUrl });
  const read = async (path: string) => (await fetch(proxied.url + path)).json();
  expect(await read('/auth.json')).toMatchObject({
    enabled: true,
    issuer: publicUrl,
    clientId: 'console',
  });
  expect(await read('/.well-known/openid-configuration')).toMatchObject({
    issuer: publicUrl,
    token_endpoint: `${publicUrl}/oauth/token`,
  });
  const start = `${proxied.url}/oauth/authorize?client_id=portal&response_type=code`;
  const { headers } = await fetch(start, { redirect: 'manual' });
  expect(headers.get('location')).toMatch(/^\/cameras\/oauth\/sign-in\//);
  expect(headers.getSetCookie()[0]).toMatch(/path=\/cameras\/oauth\/sign-in.*secure/);
});

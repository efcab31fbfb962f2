import { expect, it } from 'vitest';
import { send, start } from './harness.ts';

async function startOauth() {
  const parts = await start();
  const { account, credentials } = parts.simulator;
  const oauth = (path: string, fields: object, origin = account.baseUrl) =>
    send(`${origin}/oauth/${path}/`, 'POST', { client_id: credentials.clientId, ...fields });
  const statusWith = async (token: string, path = 'cameras/') =>
    (await parts.api(path, 'GET', undefined, { authorization: `Bearer ${token}` })).status;
  return { ...parts, credentials, oauth, statusWith };
}

it('takes a refresh token once, voids earlier tokens, and expires the new one', async () => {
  const { simulator, clock, credentials, oauth, statusWith } = await startOauth();
  const refresh = async (token: string) =>
    (await oauth('token', { grant_type: 'refresh_token', refresh_token: token })).body;
  const first = await refresh(credentials.refreshToken);
  expect(await refresh(credentials.refreshToken)).toMatchObject({ error: 'invalid_grant' });
  const second = await refresh(first.refresh_token);
  expect(await statusWith(first.access_token)).toBe(401);
  expect(await statusWith(second.access_token)).toBe(200);
  clock.advance(second.expires_in * 1000);
  expect(await statusWith(second.access_token)).toBe(401);
  expect(simulator.secrets()).toContain(first.access_token);
});

it('holds a password grant to its scopes until it is revoked', async () => {
  const { credentials, oauth, statusWith } = await startOauth();
  const grant = { grant_type: 'password', username: credentials.username, scope: 'camera_access' };
  expect((await oauth('token', { ...grant, password: 'wrong' })).status).toBe(400);
  const { body } = await oauth('token', { ...grant, password: credentials.password });
  expect(await statusWith(body.access_token)).toBe(200);
  expect(await statusWith(body.access_token, 'me/')).toBe(403);
  await oauth('token-revoke', { token: body.refresh_token });
  expect(await statusWith(body.access_token)).toBe(401);
});

it('exchanges a code from the authorize page once, and only on the sign-in site', async () => {
  const { simulator, credentials, oauth } = await startOauth();
  const redirect_uri = 'http://127.0.0.1/callback';
  const query = {
    response_type: 'code',
    client_id: credentials.clientId,
    scope: 'read',
    state: 'a b',
  };
  const page = `${simulator.loginUrl}/oauth/authorize/?${new URLSearchParams(query).toString()}`;
  expect((await send(page)).body.error_description).toBe('Mismatching redirect URI.');

  const signedIn = await fetch(`${page}&redirect_uri=${redirect_uri}`, {
    method: 'POST',
    body: new URLSearchParams({ username: credentials.username, password: credentials.password }),
    redirect: 'manual',
  });
  const returned = new URL(signedIn.headers.get('location')!).searchParams;
  expect(returned.get('state')).toBe('a b');
  const grant = { grant_type: 'authorization_code', code: returned.get('code'), redirect_uri };
  expect((await oauth('token', grant)).body.error).toBe('unsupported_grant_type');
  expect((await oauth('token', grant, simulator.loginUrl)).status).toBe(200);
  expect((await oauth('token', grant, simulator.loginUrl)).body.error).toBe('invalid_grant');
});

it('refuses the right token when told to', async () => {
  const { simulator, api } = await start();
  simulator.faults.add('refuse-login', { times: 1 });
  expect((await api('me/')).status).toBe(401);
  expect((await api('me/')).status).toBe(200);
});

it('slides both quota windows, and names the wait only in the detail', async () => {
  const { clock, api, get } = await start({ quota: { perMinute: 2, perDay: 3 } });
  await api('me/');
  clock.advance(53_000);
  await api('me/');
  const refused = await api('me/');
  expect(refused).toMatchObject({
    status: 429,
    body: { detail: expect.stringMatching(/in 7 seconds\.$/) },
  });
  expect(refused.headers.has('retry-after')).toBe(false);
  clock.advance(7000);
  expect((await api('me/')).status).toBe(200);
  expect((await get('me/')).detail).toContain('in 86340 seconds');
});

it('keeps own cameras, shared cameras and spaces apart', async () => {
  const { simulator, api, get } = await start();
  const other = simulator.addCamera({ spaceId: simulator.spaceIds.second });
  const shared = await get('shared-cameras/');
  expect([(await get('cameras/')).count, shared.count]).toEqual([6, 2]);
  expect((await api(`cameras/${shared.results[0].id}/`)).status).toBe(404);
  const inSecond = await api('cameras/', 'GET', undefined, { 'x-space-id': String(other.spaceId) });
  expect(inSecond.body.results).toMatchObject([{ id: other.id }]);
});

it('pages a large account, and is strict about slashes and parameters', async () => {
  const { api, get, camera } = await start({ devices: 10_000 });
  const first = await get('cameras/?limit=500');
  expect(first.count).toBe(9998);
  expect((await get(first.next)).results[0].id).toBe(camera.id + 100);
  expect((await get(`cameras/?ids=${camera.id},${camera.id + 7}`)).count).toBe(2);
  expect((await get('rts/incidents/')).results).toHaveLength(100);
  expect((await api('cameras')).status).toBe(404);
  expect((await get('cameras/?offset=0')).detail).toEqual([{ offset: [expect.any(String)] }]);
});

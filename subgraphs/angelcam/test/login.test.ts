import type { ServerResponse } from 'node:http';
import { temporaryFolder } from '@sightline/e2e/cleanup';
import { startRedisServer } from '@sightline/e2e/redis-server';
import { Redis } from 'ioredis';
import { expect, it, onTestFinished } from 'vitest';
import { vendor as angelcam } from '../src/index.ts';
import {
  HOUR,
  MINUTE,
  settled,
  startRig,
  startStandIn,
  startVendor,
  stateOf,
  type Api,
} from './rig.ts';

const ME = '{ angelcamMe(accountId: "shops") { email ownCameraCount } }';
const TOKEN_CALL = /oauth\/token\//;
const withPassword = (username: string, password: string) =>
  `mutation { angelcamConnectWithPassword(accountId: "shops", username: "${username}", password: "${password}") }`;

async function startUnconnected(tokenHosts?: 'guide') {
  const vendor = await startVendor({ login: 'oauth', tokenHosts });
  const { clientId, clientSecret } = vendor.sim.credentials;
  const oauth = { clientId, clientSecret, loginUrl: vendor.sim.loginUrl };
  const api = await vendor.serve({ oauth });
  await expect.poll(() => stateOf(api)).toBe('NEEDS_LOGIN');
  return { ...vendor, api };
}

async function authorize(api: Api): Promise<string> {
  const mutation = 'mutation { angelcamAuthorize(accountId: "shops") { url } }';
  return (await api.query(mutation)).angelcamAuthorize.url;
}

it('wants exactly one way to log in', () => {
  const problems = (keys: object) =>
    angelcam
      .accountSchema({ folder: '.' })
      .safeParse({ id: 'shops', vendor: 'angelcam', ...keys })
      .error?.issues.map(({ message }) => message);
  expect(problems({})).toEqual(['is needed, or else `oauth`']);
  expect(problems({ personalAccessToken: 'a', oauth: { clientId: 'b' } })).toEqual([
    'cannot be used together with `oauth`',
  ]);
  expect(problems({ oauth: { clientId: 'b' } })).toBeUndefined();
});

it('says which key to change when the personal token is refused', async () => {
  const api = await (await startVendor()).serve({ personalAccessToken: 'a-wrong-token' });
  await expect.poll(() => stateOf(api)).toBe('NEEDS_LOGIN');
  expect((await api.accounts())[0].problem).toContain('`personalAccessToken`');
});

it('refreshes once when 50 requests on two replicas meet a 401', async (context) => {
  const redis = await startRedisServer(context);
  const vendor = await startVendor({ login: 'oauth', server: { redis: redis.url } });
  const polling = { webhookSecret: undefined };
  const replicas = [
    await settled(vendor, await vendor.serve(polling)),
    await vendor.serve(polling),
  ];
  vendor.sim.requests.clear();
  vendor.sim.expireAccessTokens();

  const answers = await Promise.all(
    Array.from({ length: 50 }, (_, n) => replicas[n % 2]!.query(ME)),
  );
  expect(answers.filter(({ angelcamMe }) => angelcamMe.ownCameraCount === 3)).toHaveLength(50);
  expect(vendor.calls(TOKEN_CALL)).toBe(1);
});

it('takes the token that another replica has stored when its own refresh gets invalid_grant', async (context) => {
  const { url } = await startRedisServer(context);
  const vendor = await startVendor({ login: 'oauth', server: { redis: url } });
  const heldRefreshes: ServerResponse[] = [];
  const tokenUrl = await startStandIn((_, response) => heldRefreshes.push(response));
  const { clientId, refreshToken } = vendor.sim.credentials;
  const quick = await settled(vendor, await vendor.serve({ webhookSecret: undefined }));
  const slow = await vendor.serve({
    webhookSecret: undefined,
    oauth: { clientId, refreshToken, tokenUrl },
  });
  vendor.sim.expireAccessTokens();

  const answer = slow.query(ME);
  await expect.poll(() => heldRefreshes.length).toBe(1);
  // As if the slow replica's lock had lapsed.
  const redis = new Redis(url);
  onTestFinished(() => redis.disconnect());
  expect(await redis.del('sightline:{account:shops}:token-lock:login')).toBe(1);
  await quick.query(ME);
  heldRefreshes[0]!.writeHead(400).end(JSON.stringify({ error: 'invalid_grant' }));

  expect((await answer).angelcamMe.ownCameraCount).toBe(3);
  expect(heldRefreshes).toHaveLength(1);
});

it('uses the stored token after a restart, and renews it before it expires', async () => {
  const vendor = await startVendor({ login: 'oauth', server: { folder: temporaryFolder() } });
  await (await settled(vendor, await vendor.serve())).close();
  const api = await settled(vendor, await vendor.serve());
  expect(vendor.calls(TOKEN_CALL)).toBe(1);

  const askedAtStarts = vendor.calls(/me\//);
  vendor.clock.advance(10 * HOUR - 30_000);
  await api.query(ME);
  expect(vendor.calls(TOKEN_CALL)).toBe(2);
  expect(vendor.calls(/me\//)).toBe(askedAtStarts + 1);
});

it('needs a login after invalid_grant, and does not ask again', async () => {
  const { sim, api, clock, calls } = await startRig({ login: 'oauth' });
  sim.revokeTokens();
  sim.requests.clear();
  expect(await api.error(ME)).toMatchObject({ code: 'VENDOR_LOGIN_FAILED' });
  clock.advance(HOUR);
  await expect.poll(() => stateOf(api)).toBe('NEEDS_LOGIN');
  clock.advance(HOUR);
  expect((await api.error(ME)).message).toContain('angelcamAuthorize');
  expect(calls(TOKEN_CALL)).toBe(1);
});

it('falls back on a newly configured refresh token when the stored one is void', async () => {
  const vendor = await startVendor({ login: 'oauth', server: { folder: temporaryFolder() } });
  const { clientId, username, password } = vendor.sim.credentials;
  await (await settled(vendor, await vendor.serve())).close();
  vendor.sim.revokeTokens();
  const reply = await fetch(`${vendor.sim.account.baseUrl}/oauth/token/`, {
    method: 'POST',
    body: new URLSearchParams({ grant_type: 'password', client_id: clientId, username, password }),
  });
  const { refresh_token: refreshToken } = (await reply.json()) as { refresh_token: string };

  const api = await vendor.serve({ oauth: { clientId, refreshToken } });
  await expect.poll(() => stateOf(api)).toBe('CONNECTED');
});

it('connects by authorization code, with a state that works once and expires', async () => {
  const { sim, api, clock, calls } = await startUnconnected();
  expect((await api.accounts())[0].problem).toContain('angelcamAuthorize');
  const late = await authorize(api);
  clock.advance(11 * MINUTE);
  const back = sim.approve(await authorize(api));
  const denied = sim.approve(await authorize(api)).replace(/code=[^&]+/, 'error=access_denied');

  for (const url of [sim.approve(late), back.replace('state=', 'state=x'), denied]) {
    expect((await fetch(url)).status).toBe(400);
  }
  expect(calls(TOKEN_CALL)).toBe(0);
  expect((await fetch(back)).status).toBe(200);
  expect((await fetch(back)).status).toBe(400);
  await api.connected();

  sim.expireAccessTokens();
  expect((await api.query(ME)).angelcamMe.email).toBe(sim.credentials.username);
  expect(sim.requests.matching(TOKEN_CALL).map(({ url }) => url.origin)).toEqual([
    sim.loginUrl,
    sim.loginUrl,
  ]);
});

it('connects by a password that it does not log, and revokes', async () => {
  const { sim, api } = await startUnconnected();
  const { username, password } = sim.credentials;
  expect((await api.error(withPassword(username, 'wrong'))).message).toContain('password');
  await api.query(withPassword(username, password));
  await api.connected();
  // A failed attempt leaves the login as it was.
  await api.error(withPassword(username, 'wrong'));
  await api.query(ME);
  const { authorization = '' } = sim.requests.matching(/me\//)[0]!.headers;

  await api.query('mutation { angelcamRevoke(accountId: "shops") }');
  await expect.poll(() => stateOf(api)).toBe('NEEDS_LOGIN');
  const reply = await fetch(`${sim.account.baseUrl}/v1/me/`, { headers: { authorization } });
  expect(reply.status).toBe(401);
  expect([username, ...sim.secrets()].filter((each) => api.logs.join().includes(each))).toEqual([]);
});

it('connects either way when the token hosts are as the guide has them', async () => {
  const { sim, api } = await startUnconnected('guide');
  const { username, password } = sim.credentials;
  await api.query(withPassword(username, password));
  await api.connected();
  expect((await fetch(sim.approve(await authorize(api)))).status).toBe(200);
  sim.expireAccessTokens();
  await api.query(ME);
  const { baseUrl } = sim.account;
  const hosts = sim.requests.matching(TOKEN_CALL).map(({ url }) => url.origin);
  expect(hosts).toEqual([baseUrl, sim.loginUrl, sim.loginUrl, baseUrl, baseUrl]);
});

it('names the keys to set when neither host has a token endpoint', async () => {
  const { sim, serve } = await startVendor({ login: 'oauth' });
  const { clientId, refreshToken } = sim.credentials;
  const elsewhere = await startStandIn((_, response) => response.writeHead(404).end());
  const api = await serve({
    oauth: { clientId, refreshToken, tokenUrl: elsewhere, loginUrl: elsewhere },
  });
  await expect
    .poll(async () => (await api.accounts())[0].problem)
    .toContain('`oauth.tokenUrl` and `oauth.loginUrl`');
});

it('refreshes once for an operation that refuses every token, however often it is asked', async () => {
  const { sim, api, clock, calls, read } = await startRig({ login: 'oauth' });
  sim.faults.add('refuse-login', { match: /\/me\// });
  sim.requests.clear();
  for (let n = 0; n < 10; n++) {
    expect((await api.error(ME)).code).toBe('VENDOR_LOGIN_FAILED');
    clock.advance(3000);
    await read(0, 'clips { id }');
  }
  expect([calls(TOKEN_CALL), await stateOf(api)]).toEqual([1, 'CONNECTED']);
});

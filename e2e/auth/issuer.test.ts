import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import { DAY_MS, MINUTE_MS } from '@sightline/base';
import { SigningKeys } from '@sightline/gateway';
import {
  decodeJwt,
  decodeProtectedHeader,
  exportJWK,
  generateKeyPair,
  importJWK,
  SignJWT,
  UnsecuredJWT,
} from 'jose';
import { afterAll, expect, test } from 'vitest';
import { connectWith, postQuery, statusWith, tokenFor } from '../harness/callers.ts';
import { ApiClient } from '../harness/client.ts';
import { ManualClock } from '../harness/manual-clock.ts';
import { startGuarded } from './rig.ts';

const [trusted, stranger] = await Promise.all([generateKeyPair('RS256'), generateKeyPair('RS256')]);
const keys = [{ ...(await exportJWK(trusted.publicKey)), kid: 'one' }];
let isUp = true;
const provider = createServer((request, response) => {
  const body = request.url === '/keys' ? { keys } : { issuer, jwks_uri: `${issuer}/keys` };
  response.writeHead(isUp ? 200 : 502).end(JSON.stringify(body));
}).listen(0, '127.0.0.1');
await once(provider, 'listening');
const issuer = `http://127.0.0.1:${(provider.address() as AddressInfo).port}`;
afterAll(() => void provider.close());

const auth = {
  issuer: { url: issuer, audience: 'cameras', scopePrefix: 'cam:', accountsClaim: 'app.accounts' },
};
const CLAIMS = { iss: issuer, aud: 'cameras', sub: 'anonymous', exp: Date.now() / 1000 + 600 };

function sign(claims: object, key = trusted.privateKey, header: object = { kid: 'one' }) {
  return new SignJWT({ ...claims }).setProtectedHeader({ alg: 'RS256', ...header }).sign(key);
}

async function withOwnKeys(options = {}) {
  const { url, platform } = await startGuarded(options);
  const token = await tokenFor(url, 'backend');
  const [jwk = {}] = (await new SigningKeys(platform).current()).privateKeys;
  const key = (await importJWK(jwk)) as typeof trusted.privateKey;
  return { url, platform, claims: decodeJwt(token), header: decodeProtectedHeader(token), key };
}

async function withIssuer() {
  const { url } = await startGuarded({ auth });
  return { url, claims: CLAIMS, header: { kid: 'one' }, key: trusted.privateKey };
}

test.each([
  ['its own keys', withOwnKeys],
  ['an issuer', withIssuer],
])('with %s, a bad token gets 401 with WWW-Authenticate, and 4403', async (_, start) => {
  const { url, claims, header, key } = await start();
  expect(await statusWith(url, await sign(claims, key, header))).toBe(200);
  const bad = [
    ['expired', await sign({ ...claims, exp: Date.now() / 1000 - 2 }, key, header)],
    ['its aud', await sign({ ...claims, aud: 'another-api' }, key, header)],
    ['signed by', await sign(claims, stranger.privateKey, header)],
    ['signed by', new UnsecuredJWT(claims).encode()],
    ['not a JWT', 'nonsense'],
  ] as const;
  for (const [reason, token] of bad) {
    const response = await postQuery(url, token);
    expect(response.status).toBe(401);
    expect(response.headers.get('www-authenticate')).toMatch(
      new RegExp(`^Bearer .*invalid_token.*${reason}`),
    );
    expect((await response.json()).errors[0].extensions.code).toBe('UNAUTHENTICATED');
    expect((await (await connectWith(url, token)).closed).code).toBe(4403);
  }
  expect((await postQuery(url)).headers.get('www-authenticate')).toBe('Bearer realm="sightline"');
});

test("an issuer's claims give the scopes and the accounts", async () => {
  const { url } = await startGuarded({ auth });
  async function ask(claims: object) {
    const api = new ApiClient(url, await sign({ ...CLAIMS, ...claims }));
    const { data, errors } = await api.request('{ accounts { id } }');
    return errors?.[0]?.extensions.code ?? data.accounts.map(({ id }: { id: string }) => id);
  }
  expect(await ask({ scope: 'cam:read', app: { accounts: ['b', 'gone'] } })).toEqual(['b']);
  expect(await ask({ scope: ['cam:read'], 'app.accounts': '*' })).toEqual(['a', 'b', 'c']);
  expect(await ask({ scope: 'cam:read' })).toEqual([]);
  expect(await ask({ scope: 'read' })).toBe('FORBIDDEN');
  expect(await ask({ iss: 'https://other.test' })).toBe('UNAUTHENTICATED');
  expect(await ask({ exp: undefined })).toBe('UNAUTHENTICATED');
});

test("an issuer's claim gives the groups, and a token without it sees no device", async () => {
  const { url } = await startGuarded({
    auth: { issuer: { ...auth.issuer, groupsClaim: 'depots' } },
  });
  const apiFor = async (depots: unknown) =>
    new ApiClient(
      url,
      await sign({ ...CLAIMS, scope: 'cam:read cam:admin', 'app.accounts': '*', depots }),
    );
  async function ask(depots: unknown) {
    const { devices } = await (await apiFor(depots)).query('{ devices { nodes { id } } }');
    return devices.nodes.map(({ id }: { id: string }) => id);
  }
  await expect.poll(() => ask('*')).toEqual(['a:1', 'b:1', 'c:1']);
  await (
    await apiFor(['*'])
  ).query(`mutation { updateDevices(input: [
    { id: "a:1", groups: ["north"] }, { id: "b:1", groups: ["Café yard"] }]) { id } }`);

  expect(await ask(['north', 'south'])).toEqual(['a:1']);
  expect(await ask('Café yard')).toEqual(['b:1']);
  expect(await ask(['Cafe\u0301 yard', 7, null])).toEqual(['b:1']);
  for (const nothing of [undefined, [], '', 'north depot', 'Sales *', { north: true }]) {
    expect(await ask(nothing)).toEqual([]);
  }
});

test('while the issuer is away a token gets 503, and later it is accepted', async () => {
  const clock = new ManualClock();
  const { url } = await startGuarded({ auth, clock });
  const token = await sign(CLAIMS);
  isUp = false;
  expect(await statusWith(url, token)).toBe(503);
  isUp = true;
  clock.advance(5000);
  expect(await statusWith(url, token)).toBe(200);
});

test('a day after a rotation the earlier key is no longer trusted, with no restart', async () => {
  const clock = new ManualClock();
  const { url, platform, claims, header, key } = await withOwnKeys({ clock });
  const signedByEarlierKey = (jti: string) =>
    sign({ ...claims, jti, exp: clock.now() / 1000 + 600 }, key, header);
  await new SigningKeys(platform).rotate();
  clock.advance(DAY_MS - MINUTE_MS);
  expect(await statusWith(url, await signedByEarlierKey('in time'))).toBe(200);
  clock.advance(2 * MINUTE_MS);
  expect(await statusWith(url, await signedByEarlierKey('too late'))).toBe(401);
  expect((await (await fetch(`${url}/oauth/jwks`)).json()).keys).toHaveLength(1);
});

test('at its expiry a token closes its socket with 4403, and is no longer remembered as good', async () => {
  const clock = new ManualClock();
  const { url } = await startGuarded({ clock });
  const token = await tokenFor(url, 'backend');
  const socket = await connectWith(url, token);
  clock.advance(3_500_000);
  expect(await statusWith(url, token)).toBe(200);
  expect(socket.isOpen()).toBe(true);
  clock.advance(200_000);
  expect(await socket.closed).toEqual({ code: 4403, reason: 'The token has expired.' });
  expect(await statusWith(url, token)).toBe(401);
});

import { SIMULATORS, type Simulator } from '@sightline/simulators';
import { startHowen } from '@sightline/simulators/howen';
import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import { expect, test, type TestContext } from 'vitest';
import { doctor } from '../../cli/test/doctor-rig.ts';
import { pastRange, RECORDINGS } from '../conformance/operations.ts';
import { statusWith } from '../harness/callers.ts';
import { closing } from '../harness/cleanup.ts';
import { startSightline } from '../harness/sightline.ts';
import { requireTool } from '../harness/tools.ts';
import {
  behindTls,
  certificateFor,
  liveLink,
  portOf,
  PROXY_SECRETS,
  serve,
  sharedRedis,
  startPlaying,
  startProxy,
  useProxyVariables,
} from './rig.ts';

/** The simulators are on loopback, which is otherwise reached directly. */
const EVEN_LOOPBACK = { NO_PROXY: '<-loopback>' };

const certificate = certificateFor('IP:127.0.0.1');
const redisFor = sharedRedis();
const startDepot = () => closing(startHowen({ devices: 1, historyDays: 0 }));

test("every vendor's calls, sockets and media go through the proxy, and the subgraphs' do not", async (context) => {
  requireTool(context, 'ffmpeg');
  const proxy = await startProxy();
  useProxyVariables({ http_proxy: proxy.url, ...EVEN_LOOPBACK });
  const accounts: Record<string, Simulator['account']> = {};
  for (const [id, start] of Object.entries(SIMULATORS)) {
    accounts[id] = { id, ...(await closing(start({ devices: 3 }))).account };
  }
  const { shops, depot, helmets, vans, gates } = accounts;
  const server = await startSightline({
    redis: await redisFor(context),
    mode: 'split',
    accounts: Object.values(accounts),
  });
  await server.connected();

  await server.request(RECORDINGS, pastRange(2));
  expect(await startPlaying(await liveLink(server, 'depot', 'FLV'))).toBe(200);
  expect(await startPlaying(await liveLink(server, 'gates', 'MJPEG'))).toBe(200);
  // ffmpeg makes this one from the recorder's RTSP.
  expect(await startPlaying(await liveLink(server, 'gates', 'MPEG_TS'))).toBe(200);

  const plain = [
    shops!.baseUrl,
    depot!.baseUrl,
    depot!.streamUrl,
    helmets!.tokenUrl,
    vans!.baseUrl,
  ];
  const forwarded = new Set(proxy.forwarded.map(portOf));
  expect([...forwarded]).toEqual(expect.arrayContaining([...plain.map(portOf), gates!.mjpegPort]));
  expect(new Set(proxy.tunnelled)).toEqual(
    new Set([portOf(depot!.wsUrl), portOf(helmets!.socketUrl), gates!.rtspPort]),
  );
  expect(
    proxy.forwarded.filter(({ pathname }) => /^\/(graphql|media|healthz)/.test(pathname)),
  ).toEqual([]);
  for (const secret of PROXY_SECRETS) expect(server.logs.join('')).not.toContain(secret);
});

test.for(['a proxy', 'socks5://127.0.0.1:1080'])(
  'vendors on loopback are reached directly beside %s',
  async (setting, context) => {
    const proxy = await startProxy();
    const url = setting === 'a proxy' ? proxy.url : setting;
    useProxyVariables({ HTTP_PROXY: url, HTTPS_PROXY: url });
    const depot = await startDepot();

    await (
      await startSightline({
        redis: await redisFor(context),
        accounts: [{ id: 'depot', ...depot.account }],
      })
    ).connected();

    await expect.poll(() => depot.subscribers()).toBe(1);
    expect([...proxy.forwarded, ...proxy.tunnelled]).toEqual([]);
  },
);

test('a proxy that speaks TLS itself tunnels to a vendor with a private chain', async (context) => {
  const proxy = await startProxy(certificate);
  useProxyVariables({ HTTPS_PROXY: proxy.url, ...EVEN_LOOPBACK });
  const { account } = await behindTls((await startDepot()).account, certificate);

  const accounts = [{ id: 'depot', ...account, caFile: certificate.file }];
  await (await startSightline({ redis: await redisFor(context), accounts })).connected();

  expect(proxy.tunnelled).toContain(portOf(account.baseUrl));
});

/** Each account's problem has these words and no secret, and nothing has reached the vendor. */
async function expectProblems(
  context: TestContext,
  depot: Awaited<ReturnType<typeof startDepot>>,
  cases: [account: object, words: string | RegExp][],
) {
  const accounts = cases.map(([account], index) => ({ id: `depot-${index}`, ...account }));
  const server = await startSightline({ redis: await redisFor(context), accounts });

  for (const [index, [, words]] of cases.entries()) {
    await expect.poll(async () => (await server.accounts())[index].problem ?? '').toMatch(words);
  }
  expect(depot.requests.matching()).toEqual([]);
  const told = JSON.stringify(await server.accounts()) + server.logs.join('');
  for (const secret of PROXY_SECRETS) expect(told).not.toContain(secret);
}

test('a wrong password is named, and nothing goes around the proxy', async (context) => {
  const url = (await startProxy()).url.replace('office', 'guest');
  useProxyVariables({ HTTP_PROXY: url, HTTPS_PROXY: url, ...EVEN_LOOPBACK });
  const depot = await startDepot();
  const { account } = await behindTls(depot.account, certificate);

  await expectProblems(context, depot, [
    [depot.account, 'the proxy in HTTP_PROXY answered HTTP 407. Check the user name'],
    [account, 'the proxy in HTTPS_PROXY answered HTTP 407. Check the user name'],
  ]);
});

test('a password that is not encoded, a failed tunnel and an untrusted vendor are named likewise', async (context) => {
  const { url, faults } = await startProxy();
  useProxyVariables({ HTTP_PROXY: decodeURIComponent(url), HTTPS_PROXY: url, ...EVEN_LOOPBACK });
  const depot = await startDepot();
  const secure = async () => (await behindTls(depot.account, certificate)).account;
  const [refused, unanswered, untrusted] = [await secure(), await secure(), await secure()];
  faults.set(portOf(refused.baseUrl), 'refused').set(portOf(unanswered.baseUrl), 'unanswered');

  await expectProblems(context, depot, [
    [depot.account, 'HTTP_PROXY must be an http:// or https:// URL'],
    [refused, 'answered HTTP 403. Have it allow that host and port, or list the host in NO_PROXY'],
    [{ ...unanswered, timeoutMs: 200 }, /opened no tunnel \(ETIMEDOUT\)|did not answer in time/],
    [untrusted, 'its TLS chain is incomplete or private'],
  ]);
});

test("an issuer's keys, relayed tiles and doctor's calls go through the proxy, but not doctor's look at the listen address", async (context) => {
  const proxy = await startProxy();
  useProxyVariables({ HTTP_PROXY: proxy.url, ...EVEN_LOOPBACK });
  const { publicKey, privateKey } = await generateKeyPair('ES256');
  const keys = [await exportJWK(publicKey)];
  const issuer: string = await serve(({ url }, response) =>
    response.end(
      JSON.stringify(url === '/keys' ? { keys } : { issuer, jwks_uri: `${issuer}/keys` }),
    ),
  );
  const tiles = await serve((_, response) =>
    response.setHeader('content-type', 'image/png').end('tile'),
  );
  const { account } = await closing(SIMULATORS.vans!({ devices: 1 }));
  const server = await startSightline({
    redis: await redisFor(context),
    accounts: [{ id: 'vans', ...account }],
    auth: { issuer: { url: issuer, audience: 'cameras' } },
    console: { tiles: { url: `${tiles}/{z}/{x}/{y}`, attribution: 'Tiles', relay: true } },
  });
  const token = await new SignJWT({ iss: issuer, aud: 'cameras', sub: 'anna', scope: 'read' })
    .setProtectedHeader({ alg: 'ES256' })
    .setExpirationTime('1h')
    .sign(privateKey);
  const pathsAt = (url: unknown) =>
    proxy.forwarded.filter((each) => portOf(each) === portOf(url)).map(({ pathname }) => pathname);

  expect(await statusWith(server.url, token)).toBe(200);
  expect(pathsAt(issuer)).toEqual(['/.well-known/openid-configuration', '/keys']);
  expect(await (await fetch(`${server.url}/tiles/light/1/0/0`)).text()).toBe('tile');
  expect(pathsAt(tiles)).toEqual(['/1/0/0']);

  const publicUrl = await serve((_, response) => response.end('alive'));
  const other = await closing(SIMULATORS.vans!({ devices: 1 }));
  const { text } = await doctor([other.account], {
    publicUrl,
    listen: { port: portOf(server.url) },
  });
  expect(text).toMatch(/ok +Public URL/);
  expect(pathsAt(publicUrl)).toEqual(['/healthz']);
  expect(pathsAt(other.account.baseUrl)).toHaveLength(other.requests.matching().length);
  expect(pathsAt(server.url)).toEqual([]);
});

test('where the proxy opens no tunnel, Howen and TongjiAI poll through it', async (context) => {
  const proxy = await startProxy();
  useProxyVariables({ HTTP_PROXY: proxy.url, ...EVEN_LOOPBACK });
  const [depot, helmets] = [await startDepot(), await closing(SIMULATORS.helmets!({ devices: 1 }))];
  for (const url of [depot.account.wsUrl, helmets.account.socketUrl]) {
    proxy.faults.set(portOf(url), 'refused');
  }

  const server = await startSightline({
    redis: await redisFor(context),
    accounts: [
      { id: 'depot', ...depot.account },
      { id: 'helmets', ...helmets.account },
    ],
  });

  await expect
    .poll(
      async () =>
        (
          await server.query(
            '{ devices(filter: { vendors: [TONGJIAI] }) { nodes { status { state } } } }',
          )
        ).devices.nodes,
    )
    .toEqual([{ status: { state: 'ONLINE' } }]);
  expect(proxy.forwarded.map(portOf)).toContain(portOf(helmets.account.socketUrl));
  await expect
    .poll(
      async () => (await server.query('{ howenFeed(accountId: "depot") { mode } }')).howenFeed.mode,
    )
    .toBe('POLLING');
  expect(depot.subscribers()).toBe(0);
});

test("a redirect from TongjiAI's socket.io server is not followed around the proxy", async (context) => {
  const proxy = await startProxy();
  useProxyVariables({ HTTP_PROXY: proxy.url, ...EVEN_LOOPBACK });
  let followed = 0;
  const location = await serve((_, response) => response.writeHead(404).end(`${++followed}`));
  const socketUrl = await serve((_, response) => response.writeHead(302, { location }).end());
  const { account } = await closing(SIMULATORS.helmets!({ devices: 1 }));

  const server = await startSightline({
    redis: await redisFor(context),
    accounts: [{ id: 'helmets', ...account, socketUrl }],
  });

  await expect.poll(() => server.logs.join('')).toContain('did not accept a socket.io connection');
  expect(followed).toBe(0);
  expect(server.logs.join('')).toContain('(HTTP 302). Check the account');
});

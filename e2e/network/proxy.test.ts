import { SIMULATORS, type Simulator } from '@sightline/simulators';
import { startHowen } from '@sightline/simulators/howen';
import { exportJWK, generateKeyPair, SignJWT } from 'jose';
import { expect, test } from 'vitest';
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
  startPlaying,
  startProxy,
  useProxyVariables,
} from './rig.ts';

/** The simulators are on loopback, which is otherwise reached directly. */
const EVEN_LOOPBACK = { NO_PROXY: '<-loopback>' };

const startDepot = () => closing(startHowen({ devices: 2, historyDays: 1 }));

test("every vendor's calls, sockets and media go through the proxy, and the subgraphs' do not", async (context) => {
  requireTool(context, 'redis-server');
  requireTool(context, 'ffmpeg');
  const proxy = await startProxy();
  useProxyVariables({ http_proxy: proxy.url, ...EVEN_LOOPBACK });
  const accounts: Record<string, Simulator['account']> = {};
  for (const [id, start] of Object.entries(SIMULATORS)) {
    accounts[id] = { id, ...(await closing(start({ devices: 3 }))).account };
  }
  const { shops, depot, helmets, vans, gates } = accounts;
  const server = await startSightline({ mode: 'split', accounts: Object.values(accounts) });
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
  async (setting) => {
    const proxy = await startProxy();
    const url = setting === 'a proxy' ? proxy.url : setting;
    useProxyVariables({ HTTP_PROXY: url, HTTPS_PROXY: url });
    const depot = await startDepot();

    await (await startSightline({ accounts: [{ id: 'depot', ...depot.account }] })).connected();

    await expect.poll(() => depot.subscribers()).toBe(1);
    expect([...proxy.forwarded, ...proxy.tunnelled]).toEqual([]);
  },
);

test('a proxy that speaks TLS itself tunnels to a vendor with a private chain', async () => {
  const certificate = certificateFor('IP:127.0.0.1');
  const proxy = await startProxy(certificate);
  useProxyVariables({ HTTPS_PROXY: proxy.url, ...EVEN_LOOPBACK });
  const { account } = await behindTls((await startDepot()).account, certificate);

  const accounts = [{ id: 'depot', ...account, caFile: certificate.file }];
  await (await startSightline({ accounts })).connected();

  expect(proxy.tunnelled).toContain(portOf(account.baseUrl));
});

test.for([
  ['a wrong password', 'http', 'the proxy in HTTP_PROXY answered HTTP 407. Check the user name'],
  ['a wrong password', 'https', 'the proxy in HTTPS_PROXY answered HTTP 407. Check the user name'],
  [
    'refused',
    'https',
    'answered HTTP 403. Have it allow that host and port, or list the host in NO_PROXY',
  ],
  ['unanswered', 'https', /opened no tunnel \(ETIMEDOUT\)|did not answer in time/],
  ['a password that is not encoded', 'http', 'HTTP_PROXY must be an http:// or https:// URL'],
  ['an untrusted vendor', 'https', 'its TLS chain is incomplete or private'],
] as const)(
  '%s on %s is named, and nothing goes around the proxy',
  async ([fault, scheme, words]) => {
    const proxy = await startProxy();
    if (fault === 'refused' || fault === 'unanswered') proxy.behaviour.tunnels = fault;
    let { url } = proxy;
    if (fault === 'a wrong password') url = url.replace('office', 'guest');
    if (fault === 'a password that is not encoded') url = decodeURIComponent(url);
    useProxyVariables({ HTTP_PROXY: url, HTTPS_PROXY: url, ...EVEN_LOOPBACK });
    const depot = await startDepot();
    const { account } =
      scheme === 'https' ? await behindTls(depot.account, certificateFor('IP:127.0.0.1')) : depot;
    const timeoutMs = fault === 'unanswered' ? 200 : 10_000;

    const server = await startSightline({ accounts: [{ id: 'depot', ...account, timeoutMs }] });

    await expect.poll(async () => (await server.accounts())[0].problem ?? '').toMatch(words);
    expect(depot.requests.matching()).toEqual([]);
    const told = JSON.stringify(await server.accounts()) + server.logs.join('');
    for (const secret of PROXY_SECRETS) expect(told).not.toContain(secret);
  },
);

test("an issuer's keys and doctor's calls go through the proxy, but not doctor's look at the listen address", async () => {
  const proxy = await startProxy();
  useProxyVariables({ HTTP_PROXY: proxy.url, ...EVEN_LOOPBACK });
  const { publicKey, privateKey } = await generateKeyPair('ES256');
  const keys = [await exportJWK(publicKey)];
  const issuer: string = await serve(({ url }, response) =>
    response.end(
      JSON.stringify(url === '/keys' ? { keys } : { issuer, jwks_uri: `${issuer}/keys` }),
    ),
  );
  const { account } = await closing(SIMULATORS.vans!({ devices: 1 }));
  const server = await startSightline({
    accounts: [{ id: 'vans', ...account }],
    auth: { issuer: { url: issuer, audience: 'cameras' } },
  });
  const token = await new SignJWT({ iss: issuer, aud: 'cameras', sub: 'anna', scope: 'read' })
    .setProtectedHeader({ alg: 'ES256' })
    .setExpirationTime('1h')
    .sign(privateKey);
  const pathsAt = (url: unknown) =>
    proxy.forwarded.filter((each) => portOf(each) === portOf(url)).map(({ pathname }) => pathname);

  expect(await statusWith(server.url, token)).toBe(200);
  expect(pathsAt(issuer)).toEqual(['/.well-known/openid-configuration', '/keys']);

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

test('where the proxy opens no tunnel, Howen and TongjiAI poll through it', async () => {
  const proxy = await startProxy();
  proxy.behaviour.tunnels = 'refused';
  useProxyVariables({ HTTP_PROXY: proxy.url, ...EVEN_LOOPBACK });
  const [depot, helmets] = [await startDepot(), await closing(SIMULATORS.helmets!({ devices: 1 }))];

  const server = await startSightline({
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

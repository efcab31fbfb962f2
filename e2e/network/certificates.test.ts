import { parseConfig } from '@sightline/cli';
import { SIMULATORS } from '@sightline/simulators';
import { startHowen } from '@sightline/simulators/howen';
import { expect, test } from 'vitest';
import { doctor } from '../../cli/test/doctor-rig.ts';
import { closing } from '../harness/cleanup.ts';
import { startSightline, TEST_SECRET } from '../harness/sightline.ts';
import {
  behindTls,
  certificateFor,
  liveLink,
  portOf,
  sharedRedis,
  startPlaying,
  startProxy,
  useProxyVariables,
} from './rig.ts';

// As Howen ships it: self-signed, and for a name that is not the server's.
const shipped = certificateFor('DNS:another-name.invalid');
const valid = certificateFor('IP:127.0.0.1,DNS:localhost');
const redisFor = sharedRedis();
const OTHER_FINGERPRINT = 'ab'.repeat(32);
const NO_PAST = { devices: 1, historyDays: 0, eventHistoryDays: 0 };
const WAYS = ['directly', 'through a proxy'];

async function goOut(way: string) {
  const proxy = await startProxy();
  useProxyVariables(way === 'directly' ? {} : { HTTPS_PROXY: proxy.url, NO_PROXY: '<-loopback>' });
  return proxy;
}

async function startSecured(certificate = shipped) {
  const depot = await closing(startHowen({ devices: 2, historyDays: 0 }));
  const secured = [await behindTls({ id: 'depot', ...depot.account }, certificate)];
  for (const id of ['shops', 'helmets', 'vans']) {
    const { account } = await closing(SIMULATORS[id]!(NO_PAST));
    secured.push(await behindTls({ id, ...account }, certificate));
  }
  return { depot, secured };
}

test.for(WAYS)(
  "a fingerprint is trusted for every vendor's calls, sockets and media, %s",
  async (way, context) => {
    const proxy = await goOut(way);
    const { depot, secured } = await startSecured();
    const certificateFingerprint = [
      OTHER_FINGERPRINT,
      shipped.fingerprint.replaceAll(':', '').toLowerCase(),
    ];

    const server = await startSightline({
      redis: await redisFor(context),
      accounts: secured.map(({ account }) => ({ ...account, certificateFingerprint })),
    });

    await server.connected();
    await expect.poll(() => depot.subscribers()).toBe(1);
    expect(await startPlaying(await liveLink(server, 'depot', 'FLV'))).toBe(200);
    const [howen, , tongjiai] = secured.map(({ account }) => account);
    for (const url of [howen!.baseUrl, howen!.wsUrl, howen!.streamUrl, tongjiai!.socketUrl]) {
      expect(proxy.tunnelled.includes(portOf(url))).toBe(way !== 'directly');
    }
  },
);

test.for(WAYS)(
  'nothing is sent to a server with another certificate, even a valid one, %s',
  async (way, context) => {
    await goOut(way);
    const { secured } = await startSecured(valid);
    const keys = { caFile: valid.file, certificateFingerprint: shipped.fingerprint };

    const server = await startSightline({
      redis: await redisFor(context),
      accounts: secured.map(({ account }) => ({ ...account, ...keys })),
    });

    await expect
      .poll(async () => (await server.accounts()).map(({ problem }) => problem))
      .toEqual(
        secured.map(() => expect.stringContaining(`has the fingerprint ${valid.fingerprint}`)),
      );
    expect(secured.map(({ received }) => received)).toEqual([0, 0, 0, 0]);
  },
);

test("a host other than the account's own may show a valid certificate in place of the fingerprint", async (context) => {
  useProxyVariables({});
  const depot = await closing(startHowen({ devices: 2, historyDays: 0 }));
  const { account } = await behindTls(depot.account, shipped);
  const media = await behindTls({ url: depot.account.streamUrl }, valid);
  const streamUrl = String(media.account.url).replace('127.0.0.1', 'localhost');
  const keys = { ...account, streamUrl, certificateFingerprint: shipped.fingerprint };

  for (const [caFile, status] of [
    [undefined, 502],
    [valid.file, 200],
  ] as const) {
    const server = await (
      await startSightline({
        redis: await redisFor(context),
        accounts: [{ id: 'depot', ...keys, caFile }],
      })
    ).connected();
    expect(await startPlaying(await liveLink(server, 'depot', 'FLV'))).toBe(status);
    expect(media.received > 0).toBe(status === 200);
    await server.close();
  }
});

test.for(WAYS)('doctor shows the fingerprint that it met, which then works, %s', async (way) => {
  await goOut(way);
  const { account } = await closing(SIMULATORS.vans!({ devices: 1 }));
  const secured = await behindTls(account, shipped);

  const before = await doctor([{ ...secured.account, caFile: shipped.file }]);

  expect(before.works).toBe(false);
  expect(before.text).toContain(
    "is for another name. To trust it all the same, set the account's `certificateFingerprint`",
  );
  expect(secured.received).toBe(0);
  const [, certificateFingerprint] = /is not trusted\. Its SHA-256 fingerprint is (\S+)/.exec(
    before.text,
  )!;
  expect(certificateFingerprint).toBe(shipped.fingerprint);
  const after = await doctor([{ ...secured.account, certificateFingerprint }]);
  expect(after.text).toMatch(/ok +Device list[^]*ok +Certificate .* is trusted by its fingerprint/);
});

test("a fingerprint may be given as openssl prints it, and SHA-1's is refused", async () => {
  const account = {
    id: 'a',
    vendor: 'angelcam',
    baseUrl: 'https://127.0.0.1',
    personalAccessToken: 'token',
  };
  const read = (certificateFingerprint: unknown) =>
    parseConfig(
      { secret: TEST_SECRET, auth: 'none', accounts: [{ ...account, certificateFingerprint }] },
      '.',
    );

  const { accounts } = await read(`sha256 Fingerprint=${shipped.fingerprint}`);

  expect(accounts[0]!.config.certificateFingerprint).toEqual([shipped.fingerprint]);
  for (const wrong of ['ab'.repeat(20), [OTHER_FINGERPRINT, 'none'], 5]) {
    await expect(read(wrong)).rejects.toThrow(
      /certificateFingerprint.*: must be a SHA-256 fingerprint/,
    );
  }
});

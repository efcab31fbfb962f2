import { execFile } from 'node:child_process';
import dns from 'node:dns';
import { readdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { aClient } from '@sightline/e2e/callers';
import { closing, temporaryFolder } from '@sightline/e2e/cleanup';
import { ManualClock } from '@sightline/e2e/manual-clock';
import { freePort } from '@sightline/e2e/redis-server';
import { startSightline, TEST_SECRET } from '@sightline/e2e/sightline';
import { startAngelcam } from '@sightline/simulators/angelcam';
import { startHowen, type HowenOptions } from '@sightline/simulators/howen';
import { startTongjiAi } from '@sightline/simulators/tongjiai';
import { startVisionMax } from '@sightline/simulators/visionmax';
import { startZenitel } from '@sightline/simulators/zenitel';
import { describe, expect, onTestFinished, test, vi } from 'vitest';
import { Printer } from '../src/doctor/printer.ts';
import { doctor, keepPushing, serve, startShortChainProxy } from './doctor-rig.ts';

async function startDepot(options: HowenOptions = {}) {
  const depot = await closing(startHowen({ devices: 2, historyDays: 1, ...options }));
  await keepPushing(depot, () => depot.pushFix(depot.deviceIds()[0]!));
  return depot;
}

describe('with nothing wrong', () => {
  test('every vendor works, each call is made once, and nothing changes or leaks', async () => {
    const shops = await closing(startAngelcam());
    const depot = await startDepot();
    const helmets = await closing(startTongjiAi());
    const vans = await closing(startVisionMax({ portal: 'master', fleets: 2 }));
    const gates = await closing(startZenitel({ devices: 2 }));
    const all = Object.entries({ shops, depot, helmets, vans, gates });
    const folder = temporaryFolder();

    const { works, text } = await doctor(
      all.map(([id, { account }]) => ({ ...account, id })),
      { folder },
    );

    expect(text).toContain('0 failed, 0 warnings');
    expect(works).toBe(true);
    for (const title of ['Push time zone', 'Clip link', 'Recorded picture', 'OBD2', 'MJPEG port']) {
      expect(text).toMatch(new RegExp(`ok +${title}`));
    }
    for (const { requests } of [shops, depot, vans]) {
      const calls = requests.matching().map(({ url, body }) => `${url.href} ${body.toString()}`);
      expect(calls).not.toEqual([]);
      expect(calls).toEqual([...new Set(calls)]);
    }
    expect(shops.requests.matching(/^(?!GET)/)).toEqual([]);
    expect([depot.commands(), vans.commands(), vans.subscriptions()]).toEqual([[], [], []]);
    expect(helmets.streamingDevices()).toEqual([]);
    expect(readdirSync(folder)).toEqual([]);
    for (const secret of all.flatMap(([, each]) => each.secrets())) {
      expect(text).not.toContain(secret);
    }
  });

  test('the command exits with 0 or 1, and tries only the chosen account', async () => {
    const { account } = await closing(startAngelcam({ devices: 1 }));
    const accounts = [
      { id: 'good', ...account },
      { id: 'bad', ...account, personalAccessToken: 'a-wrong-token' },
    ];
    const path = join(temporaryFolder(), 'sightline.yaml');
    writeFileSync(
      path,
      JSON.stringify({ listen: { port: 0 }, secret: TEST_SECRET, auth: 'none', accounts }),
    );
    const main = join(import.meta.dirname, '../src/main.ts');
    const run = (...more: string[]) =>
      new Promise<string>((resolve) =>
        execFile(process.execPath, [main, 'doctor', '--config', path, ...more], (error, out, err) =>
          resolve(`${out}${err}exit ${error?.code ?? 0}`),
        ),
      );

    const [both, one] = await Promise.all([run(), run('--account', 'good')]);

    expect(both).toMatch(/To fix:\n {2}bad: Login\nexit 1$/);
    expect(both).not.toContain('\u001B');
    expect(one).toMatch(/All that was checked works.\nexit 0$/);
    await expect(doctor(accounts, { accountId: 'god' })).rejects.toThrow(
      '--account: god is not an account; did you mean good?',
    );
  });

  test("a terminal shows the check under way, wraps text, and gets no vendor's control codes", () => {
    let text = '';
    const output = { write: (more: string) => (text += more), isTTY: true, columns: 70 };
    const printer = new Printer(output, (each) => each);

    printer.begin('Events');
    expect(text).toMatch(/\.\.\. +Events$/);
    printer.found({ title: 'Events', outcome: 'ok', detail: `\u0007${'word '.repeat(20)}` });

    expect(text.trimEnd().split('\n')).toHaveLength(3);
    expect(text).not.toContain('\u0007');
  });
});

describe('the quota', () => {
  test('a full minute is waited out in plain sight, and the vendor refuses nothing', async () => {
    const clock = new ManualClock();
    const shops = await closing(startAngelcam({ clock, quota: { perMinute: 6, perDay: 1000 } }));
    const onOutput = (line: string) =>
      line.includes('waiting') && setImmediate(() => clock.advance(60_000));

    const { works, text } = await doctor([shops.account], { clock, onOutput });

    expect(text).toMatch(/waiting .* 60 s, because the account's quota is used up/);
    expect(text).not.toContain('asks for a pause');
    expect(works).toBe(true);
  });

  test('a call that the vendor throttles is made again after the pause', async () => {
    const clock = new ManualClock();
    const shops = await closing(startAngelcam({ clock }));
    shops.throttle(7);
    // After a pause the calls keep a gap, which doctor does not print.
    const gaps = setInterval(() => clock.waitsMs[0]! <= 250 && clock.advance(250), 5);
    onTestFinished(() => clearInterval(gaps));
    const onOutput = (line: string) =>
      line.includes('waiting') && setImmediate(() => clock.advance(7000));

    const { works, text } = await doctor([shops.account], { clock, onOutput });

    expect(text).toMatch(/waiting +Device list +7 s, because the vendor asks for a pause/);
    expect(works).toBe(true);
  });
});

describe('doctor names the cause of', () => {
  test.for([
    ['Angelcam', startAngelcam, 'personalAccessToken'],
    ['Howen', startHowen, 'password'],
    ['TongjiAI', startTongjiAi, 'password'],
    ['VisionMax', startVisionMax, 'password'],
    ['VisionMax', startVisionMax, 'apiKey'],
    ['Zenitel', startZenitel, 'password'],
  ] as const)('a wrong credential at %s', async ([, start, key]) => {
    const { account } = await closing<{ account: object; close(): unknown }>(start({ devices: 2 }));

    const { works, text } = await doctor([{ ...account, [key]: 'not-the-right-one' }]);

    expect(text).toMatch(new RegExp(`FAILED +Login .*\`${key}\``));
    expect(text).not.toContain('not-the-right-one');
    expect(works).toBe(false);
  });

  test.for([
    ['Asia/Shanghai', 'UTC', '8 h ahead of', '+08:00'],
    ['Asia/Kolkata', 'Asia/Shanghai', '2 h 30 min behind', '+05:30'],
  ] as const)('times in %s that are read as %s', async ([real, configured, skew, offset]) => {
    const { account } = await startDepot({ timeZone: real });

    const { works, text } = await doctor([
      { ...account, timeZone: configured, pushTimeZone: real },
    ]);

    expect(text).toMatch(new RegExp(`FAILED +Time zone .* is ${skew} `));
    expect(text).toContain(
      `Set \`timeZone\` to the name of the server's zone, which is at UTC${offset}`,
    );
    expect(text).toMatch(/ok +Push time zone/);
    expect(works).toBe(false);
  });

  test('pushes in another zone than history', async () => {
    const { account } = await startDepot({ pushTimeZone: 'UTC' });

    const { text } = await doctor([{ ...account, pushTimeZone: undefined }]);

    expect(text).toMatch(/ok +Time zone/);
    expect(text).toMatch(/FAILED +Push time zone.*\n.*Set `pushTimeZone` .* UTC\+00:00/);
  });

  test('clips that are dated in the future', async () => {
    const { account } = await closing(startTongjiAi({ devices: 1 }));

    const { text } = await doctor([{ ...account, timeZone: 'UTC' }]);

    expect(text).toMatch(/FAILED +Recordings .* in the future.\n.*`timeZone`/);
  });

  test('a refused WebSocket', async () => {
    const { account } = await startDepot({ behaviour: { webSocket: 'refuse' } });

    expect((await doctor([account])).text).toMatch(/FAILED +Push channel.*\n.*`wsUrl`/);
  });

  test('an incomplete TLS chain, which the missing certificate in `caFile` cures', async () => {
    const { account } = await closing(startAngelcam({ devices: 1 }));
    const proxy = await startShortChainProxy(account.baseUrl);
    const folder = temporaryFolder();
    writeFileSync(join(folder, 'root.pem'), proxy.root);
    writeFileSync(join(folder, 'chain.pem'), proxy.root + proxy.intermediate);
    const trusting = (caFile: string) =>
      doctor([{ ...account, baseUrl: proxy.url, caFile }], { folder });

    expect((await trusting('root.pem')).text).toMatch(
      /FAILED .* TLS chain is incomplete.*`caFile`/,
    );
    expect((await trusting('chain.pem')).works).toBe(true);
  });

  test.for([
    ['watch', 'find'],
    ['find', 'watch'],
  ] as const)('a `%s` server that is taken for a `%s` one', async ([real, configured]) => {
    const helmets = await closing(startTongjiAi({ dialect: real }));

    const { works, text } = await doctor([
      { ...helmets.account, dialect: configured, timeoutMs: 1500 },
    ]);

    expect(text).toMatch(new RegExp(`FAILED +Dialect .*Set \`dialect: ${real}\``));
    expect(helmets.requests.matching().filter(({ body }) => body.includes('tj0'))).toEqual([]);
    expect(works).toBe(false);
  });

  test('a `publicUrl` that a vendor on the internet cannot reach', async () => {
    const shops = await closing(startAngelcam({ devices: 1 }));
    const vans = await closing(startVisionMax({ devices: 1 }));
    const { lookup } = dns;
    const toLoopback = (_: string, ...rest: unknown[]) =>
      Reflect.apply(lookup, dns, ['127.0.0.1', ...rest]);
    const spy = vi.spyOn(dns, 'lookup').mockImplementation(toLoopback as typeof lookup);
    onTestFinished(() => spy.mockRestore());
    const accounts = Object.entries({ shops, vans }).map(([id, { account }]) => ({
      ...account,
      id,
      baseUrl: account.baseUrl.replace('127.0.0.1', 'vendor.example'),
    }));

    const { text } = await doctor(accounts, { publicUrl: `http://127.0.0.1:${await freePort()}` });

    expect(text).toMatch(/FAILED +Webhook address +The vendor cannot reach.*\n.*Set `publicUrl`/);
    expect(text).toMatch(/skipped +Public URL +No server is running/);
    expect(text).toContain('To fix:\n  shops: Webhook address\n  vans: Webhook address\n');
  });

  test('a `publicUrl` that does not lead to the running server', async () => {
    const { account } = await closing(startZenitel({ devices: 1 }));
    const { url } = await startSightline({ accounts: [{ id: 'main', ...account }] });
    const listen = { port: Number(new URL(url).port) };
    const through = async (publicUrl: string) =>
      (await doctor([account], { listen, publicUrl })).text;
    const answering = (status: number) =>
      serve((_, response) => void response.writeHead(status).end('Hello'));

    expect(await through(url)).toMatch(/ok +Public URL .* from this machine, and not that/);
    expect(await through(`http://127.0.0.1:${await freePort()}`)).toMatch(
      /FAILED +Public URL .*ECONNREFUSED/,
    );
    expect(await through(await answering(200))).toMatch(/FAILED +Public URL .*not as Sightline/);
    expect(await through(await answering(404))).toMatch(/warning +Public URL.*\n.*only \/webhooks/);
  });

  test('links that would name every address, for lack of a `publicUrl`', async () => {
    const { account } = await closing(startZenitel({ devices: 1 }));
    // Doctor does not listen, and at port 0 it asks nobody.
    const keys = { listen: { host: '0.0.0.0', port: 0 }, auth: { clients: [aClient('backend')] } };

    expect((await doctor([account], keys)).text).toMatch(
      /warning +Public URL .*0\.0\.0\.0.*\n.*Set `publicUrl`/,
    );
  });

  test('an unreachable Redis, and then makes no login that could end a token', async () => {
    const depot = await startDepot();
    const redis = `redis://:redis-password@127.0.0.1:${await freePort()}`;

    const { works, text } = await doctor([depot.account], { redis });

    expect(text).toMatch(/FAILED +Redis +Cannot connect to Redis.*\n.*Fix: Start Redis/);
    expect(text).not.toContain('redis-password');
    expect(depot.requests.matching()).toEqual([]);
    expect(works).toBe(false);
  });

  test('a missing ffmpeg', async () => {
    const { account } = await closing(startZenitel());

    const { text } = await doctor([{ ...account, ffmpeg: './no-such-program' }]);

    expect(text).toMatch(/FAILED +ffmpeg .*Install ffmpeg/);
    expect(text).toMatch(/ok +RTSP port/);
  });
});

// Every streaming vendor in Chromium and ffprobe, also with the faults of real devices. Most of a
// test is waiting for video, so they run side by side.
import type { Browser, Page } from 'playwright-core';
import { afterAll, beforeAll, describe, test, vi, type TestContext } from 'vitest';
import { expectPlaying, viewUrl } from '../console/rig.ts';
import { problemsOf, startChromium } from '../harness/browser.ts';
import { decodedCodecs } from '../harness/ffprobe.ts';
import { openHlsPage, playHls } from '../harness/hls-page.ts';
import { brokenRules } from '../harness/playlist-rules.ts';
import { requireTool } from '../harness/tools.ts';
import { lastUriAt, packetsAt, PATIENCE, playsOn, startSite, textAt } from './rig.ts';

vi.setConfig({ testTimeout: 240_000, maxConcurrency: 8 });

let site: Awaited<ReturnType<typeof startSite>>;
let browser: Promise<Browser> | undefined;
beforeAll(async () => {
  site = await startSite();
});
afterAll(async () => {
  vi.resetConfig();
  await (await browser)?.close();
  await site.close();
});

async function inChromium(context: TestContext, open: (browser: Browser) => Promise<Page>) {
  requireTool(context, 'ffmpeg');
  const page = await open(await (browser ??= startChromium(context)));
  page.setDefaultTimeout(PATIENCE.timeout);
  context.onTestFinished(() => page.close());
  return page;
}
const hlsPage = (context: TestContext) =>
  inChromium(context, (each) => openHlsPage(each, site.server.url));

async function consoleAt(context: TestContext, id: string) {
  const page = await inChromium(context, (each) => each.newPage());
  const problems = problemsOf(page);
  context.onTestFinished(() => context.expect(problems).toEqual([]));
  await page.goto(viewUrl(site.server.url, 'device', { id }));
  return page;
}

const vehicle = (index: number) => site.depot.deviceIds()[index]!;
/** Zenitel's devices come in fives: two MJPEG cameras, an RTSP camera and two intercoms. */
const recorderDevice = (five: number, index: number) =>
  site.gates.account.devices[5 * five + index]!.id;
const only = (id: string) => ({ match: new RegExp(id) });
const minutesAgo = (minutes: number) => new Date(Date.now() - minutes * 60_000).toISOString();

test('a page with nine live tiles of four vendors and 50 stills plays, and still answers queries', async (context) => {
  const { expect } = context;
  const page = await hlsPage(context);
  const cameras = site.shops.cameras().map(({ id }) => `shops:${id}`);
  const packaged = [
    ...[0, 1, 2].map((index) => `depot:${vehicle(index)}`),
    `gates:${recorderDevice(0, 0)}`,
    `gates:${recorderDevice(0, 2)}`,
    cameras.at(-1)!,
  ];
  const urls = await Promise.all(
    [...packaged, cameras[0]!, cameras[1]!, 'helmets:tj01'].map((id) => site.link(id, 'HLS')),
  );
  const players = await Promise.all(urls.map((url) => playHls(page, url)));
  await Promise.all(players.map((read) => playsOn(read)));

  const pictured = [
    ...[0, 1, 2, 3, 4].map((index) => `depot:${vehicle(index)}`),
    ...cameras,
    ...[0, 1, 2, 3, 4, 5, 6].flatMap((five) =>
      [0, 1].map((index) => `gates:${recorderDevice(five, index)}`),
    ),
    `gates:${recorderDevice(0, 2)}`,
    'helmets:tj01',
    'helmets:tj02',
  ];
  const links = (await Promise.all(pictured.map((id) => site.links(id)))).flat();
  const stills = links.filter(({ label }) => label === 'snapshot').map(({ url }) => url);
  expect(stills).toHaveLength(50);
  const seen = await page.evaluate(async (sources) => {
    let loading = sources.length;
    const widths = sources.map(async (src) => {
      const image = Object.assign(document.body.appendChild(new Image(80)), { src });
      await image
        .decode()
        .catch(() => {})
        .finally(() => loading--);
      return image.naturalWidth;
    });
    const reply = await fetch('/graphql', {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify({ query: '{ accounts { id } }' }),
    });
    return { answer: await reply.json(), loadingThen: loading, widths: await Promise.all(widths) };
  }, stills);
  expect(seen.answer.data.accounts).toHaveLength(5);
  expect(seen.loadingThen).toBeGreaterThan(0);
  expect(seen.widths).toEqual(Array(50).fill(320));
  await Promise.all(players.map((read) => playsOn(read)));

  const opened = site.depot.requests.matching(/\/live\?/).map(({ url }) => url.search.slice(-2));
  expect([
    opened.filter((end) => end === '_1').length,
    opened.filter((end) => end === '_0').length,
  ]).toEqual([3, 20]);
  for (const url of urls.slice(0, packaged.length)) {
    expect(await textAt(url)).toMatch(/CODECS="avc1\.[0-9a-f]{6}",RESOLUTION=320x180/);
    expect(brokenRules([await textAt(await lastUriAt(url))])).toEqual([]);
  }
  await page.close();
  expect(await Promise.all(urls.slice(2).map((url) => decodedCodecs(context, url)))).toEqual(
    Array(7).fill(['h264']),
  );
});

describe.concurrent('with real devices', () => {
  test('the console says that HLS has stopped, and plays on by itself', async (context) => {
    const id = vehicle(5);
    const page = await consoleAt(context, `depot:${id}`);
    const screen = page.locator('[data-format=HLS]');
    await screen.getByText('Live', { exact: true }).waitFor();
    site.depot.faults.add('stream-stalls', { ...only(id), times: 180 });
    await page.getByText('The picture has stopped').waitFor();
    context.expect(await screen.getByText('Live', { exact: true }).count()).toBe(0);
    await screen.getByText('Live', { exact: true }).waitFor();
  });

  test('the console says that MJPEG has ended, and tries again by itself', async (context) => {
    const id = recorderDevice(1, 0);
    const page = await consoleAt(context, `gates:${id}`);
    await page.getByLabel('Format').selectOption('MJPEG');
    const screen = page.locator('[data-format=MJPEG]');
    await screen.getByText('Live', { exact: true }).waitFor();
    // The notice lasts a second, which polling could miss.
    const notices = await page.evaluateHandle(() => {
      const seen: string[] = [];
      const note = () => seen.push(document.querySelector('.screen')?.textContent ?? '');
      new MutationObserver(note).observe(document.body, { childList: true, subtree: true });
      return seen;
    });
    site.gates.faults.add('stream-ends', { ...only(id), times: 1 });
    await context.expect
      .poll(() => notices.jsonValue(), PATIENCE)
      .toContain('The picture has stoppedTrying again…');
    await screen.getByText('Live', { exact: true }).waitFor();
    const frame = await screen.screenshot();
    await context.expect
      .poll(async () => frame.equals(await screen.screenshot()), PATIENCE)
      .toBe(false);
  });

  test('the console plays FLV whose header promises sound that never comes', async (context) => {
    site.depot.faults.add('sound-never-comes', only(vehicle(6)));
    const page = await consoleAt(context, `depot:${vehicle(6)}`);
    await page.getByLabel('Format').selectOption('FLV, sub stream');
    await expectPlaying(page.locator('[data-format=FLV]'));
    context
      .expect((await packetsAt(context, await site.link(`depot:${vehicle(6)}`, 'HLS'), 5)).codecs)
      .toEqual(['h264']);
  });

  test('timestamps that start again after 12 s run on, in every format', async (context) => {
    const [bus, camera, shop] = [vehicle(7), recorderDevice(1, 2), site.shops.cameras()[2]!.id];
    site.depot.faults.add('time-restarts', only(bus));
    site.gates.faults.add('time-restarts', only(camera));
    site.shops.faults.add('time-restarts');
    const read = await playHls(await hlsPage(context), await site.link(`depot:${bus}`, 'HLS'));
    const streams = [
      [`depot:${bus}`, 'FLV'],
      [`gates:${camera}`, 'MP4'],
      [`shops:${shop}`, 'MP4'],
      [`shops:${shop}`, 'MPEG_TS'],
    ] as const;
    const probes = streams.map(async ([id, format]) => {
      const { times } = await packetsAt(context, await site.link(id, format), 140);
      const steps = times.slice(2).map((time, index) => (time - times[index + 1]!).toFixed(2));
      context
        .expect([times.length > 130, new Set(steps)], `${id} ${format}`)
        .toEqual([true, new Set(['0.10'])]);
    });
    await Promise.all([...probes, vi.waitUntil(async () => (await read()).seconds > 13, PATIENCE)]);
    await playsOn(read);
  });

  test('a first playlist that is held for 12 s plays, and EXT-X-PREFETCH shows no URL', async (context) => {
    const { expect } = context;
    site.helmets.faults.add('playlist-held', { times: 1 });
    site.helmets.faults.add('prefetch-tag');
    const variant = await lastUriAt(await site.link('helmets:tj03', 'HLS'));
    expect(await textAt(variant)).not.toMatch(/PREFETCH|127\.0\.0\.1/);
    const asked = site.helmets.requests.matching(/stream\.m3u8/).at(-1)!.url;
    expect(await textAt(asked.href)).toContain('#EXT-X-PREFETCH:http://127.0.0.1');
    expect(await decodedCodecs(context, variant)).toEqual(['h264']);
  });

  test("Angelcam's renewals and a dead token never reach a viewer", async (context) => {
    const { expect } = context;
    const url = await site.link(`renewing:${site.renewing.cameras()[0]!.id}`, 'HLS');
    const read = await playHls(await hlsPage(context), url);
    await playsOn(read, 4);
    const calls = () => site.renewing.requests.matching(/\/v1\/cameras\/\?.*ids=/).length;
    const loads: string[] = [];
    for (let elapsedMs = 0; elapsedMs < 2 * 3_600_000; elapsedMs += 25_000) {
      site.tokenClock.aheadMs += 25_000;
      const reply = await fetch(url, { redirect: 'manual' });
      expect(reply.status).toBe(200);
      loads.push(await reply.text());
    }
    expect([calls(), site.renewing.viewers(site.renewing.cameras()[0]!.id)]).toEqual([1, 1]);

    site.tokenClock.aheadMs += 180_000;
    expect(await decodedCodecs(context, url)).toEqual(['h264']);
    expect([calls(), brokenRules([...loads, await textAt(url)])]).toEqual([2, []]);
    // That is more than the player can have had in its buffer.
    await playsOn(read, 9);
  });

  test('hls.js plays on when a device drops its stream', async (context) => {
    const url = await site.link(`depot:${vehicle(8)}`, 'HLS');
    const read = await playHls(await hlsPage(context), url);
    await playsOn(read);
    site.depot.faults.add('stream-ends', { ...only(vehicle(8)), times: 1 });
    await playsOn(read, 8);
    context.expect(await textAt(await lastUriAt(url))).toContain('DISCONTINUITY-SEQUENCE:1');
  });

  test("hls.js and ffprobe play each vendor's playback", async (context) => {
    const page = await hlsPage(context);
    const playback = `playback(from: "${minutesAgo(50)}", to: "${minutesAgo(20)}")`;
    const cameras = site.shops.cameras();
    const ids = [
      `depot:${vehicle(9)}`,
      `shops:${cameras[0]!.id}`,
      `gates:${recorderDevice(0, 0)}`,
      `gates:${recorderDevice(0, 2)}`,
    ];
    const urls = await Promise.all(ids.map((id) => site.link(id, 'HLS', playback)));
    const { angelcamOpenPlayback } = await site.server.query(
      `mutation { angelcamOpenPlayback(deviceId: "shops:${cameras.at(-1)!.id}", from: "${minutesAgo(50)}") { hls { url } } }`,
    );
    const plays = [...urls, angelcamOpenPlayback.hls.url].map(async (url) => {
      const [codecs] = await Promise.all([
        decodedCodecs(context, url),
        playHls(page, url).then(playsOn),
      ]);
      return codecs;
    });
    context.expect(await Promise.all(plays)).toEqual(Array(5).fill(['h264']));
  });

  test('odd sound never costs the picture, and is heard where it can be converted', async (context) => {
    const page = await hlsPage(context);
    const cases = [
      ['depot', vehicle(10), 'g711-sound', true],
      ['depot', vehicle(11), 'g726-sound', false],
      ['depot', vehicle(12), 'sound-stops', true],
      ['gates', recorderDevice(2, 2), 'g711-sound', true],
      ['gates', recorderDevice(3, 2), 'g726-sound', true],
      ['gates', recorderDevice(4, 2), 'sound-never-comes', false],
    ] as const;
    const plays = cases.map(async ([account, id, fault, isHeard]) => {
      site[account].faults.add(fault, only(id));
      const read = await playHls(page, await site.link(`${account}:${id}`, 'HLS'));
      const { soundBytes } = await playsOn(read, fault === 'sound-stops' ? 3 : 0.5);
      context.expect(soundBytes > 0, `${account} ${fault}`).toBe(isHeard);
    });
    await Promise.all(plays);
  });

  test('an intercom has HLS of its sound, and no still', async (context) => {
    requireTool(context, 'ffmpeg');
    const id = `gates:${recorderDevice(0, 3)}`;
    const formats = async () => (await site.links(id)).map(({ format }) => format);
    await context.expect.poll(formats).toEqual(['MP4', 'MPEG_TS', 'RTSP', 'HLS']);
    context.expect(await decodedCodecs(context, await site.link(id, 'HLS'))).toEqual(['aac']);
  });

  test('a recorder that asks for Digest is logged in to, over RTSP and MJPEG', async (context) => {
    const { expect } = context;
    const [mjpeg, rtsp] = [recorderDevice(5, 0), recorderDevice(5, 2)];
    site.gates.faults.add('digest-login', only(`${mjpeg}|${rtsp}`));
    expect(await decodedCodecs(context, await site.link(`gates:${rtsp}`, 'MP4'))).toEqual(['h264']);
    const url = await site.link(`gates:${mjpeg}`, 'MJPEG');
    expect(await decodedCodecs(context, url, 'MJPEG')).toEqual(['mjpeg']);
    const [play] = site.gates.requests.matching(new RegExp(`^PLAY .*${rtsp}`));
    expect(play?.headers.authorization).toMatch(/^Digest /);

    site.gates.setPermitted(rtsp, false);
    const refusal = await fetch(await site.link(`gates:${rtsp}`, 'MPEG_TS'));
    expect(await refusal.json()).toMatchObject({ code: 'VENDOR_LOGIN_FAILED' });
  });

  test("Howen's raw files are downloads with their true type, and seek on a server that ignores Range", async ({
    expect,
  }) => {
    site.depot.faults.add('range-ignored');
    const kinds = [
      ['h264', 'video/H264'],
      ['avi', 'video/x-msvideo'],
      ['hw', 'application/octet-stream'],
    ] as const;
    for (const [index, [videoExtension, contentType]] of kinds.entries()) {
      const id = vehicle(13 + index);
      site.depot.configure({ videoExtension, downloadMs: 0 });
      site.depot.addHistory(id, {
        alarms: [
          { code: 117, id: `A${index}`, startedAtMs: Date.now() - 1_800_000, evidence: true },
        ],
      });
      const clip = {
        deviceId: `depot:${id}`,
        from: minutesAgo(20),
        to: minutesAgo(19.9),
        channel: 1,
      };
      const { task } = await site.server.query(
        'mutation ($clip: ClipInput!) { task: requestClip(input: $clip) { id } }',
        { clip },
      );
      const taskMedia = async () =>
        (await site.server.query(`{ task(id: "${task.id}") { media { format url } } }`)).task.media;
      await expect.poll(taskMedia, PATIENCE).toHaveLength(1);

      const range = `from: "${minutesAgo(31)}", to: "${minutesAgo(-1)}"`;
      const { device } = await site.server.query(`{ device(id: "depot:${id}") {
        events(${range}, types: [SMOKING]) { nodes { media { format url } } }
        ... on HowenDevice {
          files(${range}, locations: [ALARM_SERVER], types: [ALARM_VIDEO]) { nodes { media { format url } } }
          downloads(${range}) { nodes { media { format url } } } } } }`);
      const lists = [device.events, device.files, device.downloads].map(
        ({ nodes }) => nodes.findLast(({ media }) => media.length > 0).media,
      );
      for (const { format, url } of [...lists, await taskMedia()].map((media) => media.at(-1))) {
        const reply = await fetch(url, { headers: { range: 'bytes=0-1' } });
        expect([format, url.split('/').at(-1), reply.status, (await reply.bytes()).length]).toEqual(
          ['OTHER', `file.${videoExtension}`, 206, 2],
        );
        expect(Object.fromEntries(reply.headers)).toMatchObject({
          'content-type': contentType,
          'content-disposition': 'attachment',
        });
      }
    }
  });
});

test('no secret of a vendor has reached a reply or the log', ({ expect }) => {
  const said = [...site.server.replies, ...site.server.logs].join('\n');
  const secrets = [site.depot, site.shops, site.renewing, site.helmets, site.gates].flatMap(
    (each) => each.secrets(),
  );
  expect(secrets).not.toEqual([]);
  expect(secrets.filter((secret) => said.includes(secret))).toEqual([]);
});

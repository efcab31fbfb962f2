import { execFile } from 'node:child_process';
import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { promisify } from 'node:util';
import { temporaryFolder } from '@sightline/e2e/cleanup';
import type { Json } from '@sightline/e2e/client';
import { decodedCodecs } from '@sightline/e2e/ffprobe';
import { requireTool } from '@sightline/e2e/tools';
import { afterEach, beforeAll, describe, expect, test } from 'vitest';
import {
  at,
  device,
  guid,
  links,
  PASSWORD,
  probed,
  refusal,
  startApi,
  startRecorder,
  watch,
} from './rig.ts';

const run = promisify(execFile);
const RANDOM_ID = '[0-9a-f-]{36}';

/** The command lines of this process's ffmpeg children. */
async function ffmpegProcesses() {
  const { stdout } = await run('ps', ['-A', '-ww', '-o', 'ppid=,args=']);
  return stdout
    .split('\n')
    .filter((line) => Number.parseInt(line) === process.pid && line.includes('ffmpeg'));
}

function playback(from: string, to: string) {
  return `playback(from: "${at(from)}", to: "${at(to)}")`;
}

async function startSite() {
  const site = await startRecorder();
  const { recorder, mjpegCamera, rtspCamera, intercom } = site;
  const add = (deviceId: string, start: string, end: string) =>
    recorder.addRecording({ deviceId, start: at(start), end: at(end) }).id;
  // The later one is listed first. They are short, so that they end within the first burst.
  const pairs = new Map(
    [mjpegCamera, rtspCamera, intercom].map((id) => {
      const later = add(id, '10:05:00', '10:05:02');
      return [id, [add(id, '10:00:00', '10:00:02'), later]];
    }),
  );
  const overlapping = [
    add(intercom, '12:00', '12:10'),
    add(intercom, '12:05', '12:06'),
    add(intercom, '12:20', '12:30'),
  ];
  for (let minute = 10; minute < 35; minute++) add(intercom, `14:${minute}`, `14:${minute}:30`);
  const { api, clock } = await startApi(recorder);
  await probed(clock);
  return { ...site, api, pairs, overlapping };
}

describe('with one recorder', () => {
  let site: Awaited<ReturnType<typeof startSite>>;
  beforeAll(async () => {
    site = await startSite();
    return async () => {
      await site.api.close();
      await site.recorder.close();
    };
  });
  afterEach(async () => {
    await expect.poll(() => site.recorder.openSockets()).toBe(0);
    site.recorder.requests.clear();
    site.recorder.faults.clear();
    site.recorder.setRtspQuirk(null);
  });

  test.for([
    ['mjpegCamera', 'MJPEG', 'mjpeg'],
    ['rtspCamera', 'MP4', 'h264'],
    ['rtspCamera', 'MPEG_TS', 'h264'],
    ['intercom', 'MP4', 'aac'],
    ['intercom', 'MPEG_TS', 'aac'],
  ] as const)('plays the %s as %s, live and recorded', async ([kind, format, codec], context) => {
    requireTool(context, 'ffmpeg');
    const live = await links(site.api, site[kind]);
    const { recordings } = await device(
      site.api,
      site[kind],
      `recordings(from: "${at('10:00')}", to: "${at('10:01')}") { nodes { media { format url } } }`,
    );
    const recorded = recordings.nodes[0].media.find((each: Json) => each.format === format);
    const decoded = [live[format], recorded.url].map((url) => decodedCodecs(context, url, format));
    expect(await Promise.all(decoded)).toEqual([[codec], [codec]]);
  });

  test('joins MJPEG recordings oldest first, with a new id for each playback', async () => {
    const { MJPEG } = await links(site.api, site.mjpegCamera, playback('09:00', '11:00'));
    for (let time = 0; time < 2; time++) {
      expect((await (await fetch(MJPEG)).text()).match(/image\/jpeg/g)).toHaveLength(40);
    }
    const [a, b] = site.pairs.get(site.mjpegCamera)!;
    const seen = site.recorder.requests.matching(
      new RegExp(`^GET /REC/${a}%7C${b}\\?${RANDOM_ID}$`),
    );
    expect(new Set(seen.map(({ url }) => url.search)).size).toBe(2);
  });

  test.for(['rtspCamera', 'intercom'] as const)(
    'plays joined RTSP recordings of the %s to their end',
    async (kind, context) => {
      requireTool(context, 'ffmpeg');
      const { MP4 } = await links(site.api, site[kind], playback('09:00', '11:00'));
      const file = join(temporaryFolder(), 'joined.mp4');
      writeFileSync(file, Buffer.from(await (await fetch(MP4)).arrayBuffer()));

      const args = '-v error -show_entries format=duration -of csv=p=0'.split(' ');
      const { stdout } = await run(requireTool(context, 'ffprobe'), [...args, file]);
      expect(Number(stdout)).toBeCloseTo(4, 0);
      const [a, b] = site.pairs.get(site[kind])!;
      const asked = new RegExp(`^PLAY /REC/${a}\\|${b}\\?${RANDOM_ID}`);
      expect(site.recorder.requests.matching(asked)).toHaveLength(1);
    },
  );

  test('gives native players RTSP URLs with no credentials, each with its own playback id', async () => {
    const { api, recorder, intercom } = site;
    const origin = `rtsp://127.0.0.1:${recorder.account.rtspPort}`;
    const [a, b] = site.pairs.get(intercom)!;
    expect((await links(api, intercom)).RTSP).toBe(`${origin}/LIVE/${intercom}`);

    const urls: string[] = [];
    for (let time = 0; time < 2; time++) {
      urls.push((await links(api, intercom, playback('09:00', '11:00'))).RTSP);
      const { recordings } = await device(
        api,
        intercom,
        `recordings(from: "${at('10:00')}", to: "${at('10:01')}") { nodes { media { format url } } }`,
      );
      urls.push(recordings.nodes[0].media.find(({ format }: Json) => format === 'RTSP').url);
    }
    expect(urls[0]).toMatch(new RegExp(`^${origin}/REC/${a}\\|${b}\\?${RANDOM_ID}$`));
    expect(urls[1]).toMatch(new RegExp(`^${origin}/REC/${a}\\?${RANDOM_ID}$`));
    expect(new Set(urls).size).toBe(4);
    expect(recorder.requests.matching()).toEqual([]);
  });

  test('never joins recordings that overlap, and labels each part with its span', async () => {
    const found = await device(
      site.api,
      site.intercom,
      `${playback('12:00', '13:00')} { url label }`,
    );
    const [a, b, c] = site.overlapping;
    expect(found.playback.filter(({ url }: Json) => url.startsWith('rtsp'))).toEqual([
      { url: expect.stringContaining(`/REC/${a}?`), label: `${at('12:00')}/${at('12:10')}` },
      { url: expect.stringContaining(`/REC/${b}|${c}?`), label: `${at('12:05')}/${at('12:30')}` },
    ]);
    expect(await links(site.api, site.intercom, playback('12:10', '12:20'))).toEqual({});
  });

  test('plays the longest session that it joins', async (context) => {
    requireTool(context, 'ffmpeg');
    const found = await device(site.api, site.intercom, `${playback('14:00', '15:00')} { url }`);
    expect(found.playback).toHaveLength(8);
    (await watch(found.playback[0].url)).close();
    const [play] = site.recorder.requests.matching(/^PLAY/);
    expect(play?.url.pathname.split('|')).toHaveLength(20);
  });

  test.for([
    ['mjpegCamera', 'MJPEG'],
    ['rtspCamera', 'MP4'],
  ] as const)(
    '20 viewers of the %s share one stream, which ends with the last',
    async ([kind, format], context) => {
      requireTool(context, 'ffmpeg');
      const url = (await links(site.api, site[kind]))[format];
      expect((await fetch(url, { method: 'HEAD' })).status).toBe(200);
      expect(site.recorder.requests.matching()).toEqual([]);

      const viewers = await Promise.all(Array.from({ length: 20 }, () => watch(url)));
      expect(site.recorder.requests.matching(/^(GET|PLAY) /)).toHaveLength(1);
      await expect.poll(() => site.recorder.openSockets()).toBe(1);
      for (const viewer of viewers) viewer.close();
      await expect.poll(() => site.recorder.openSockets()).toBe(0);
      await expect.poll(ffmpegProcesses).toEqual([]);
    },
  );

  test.for([
    ['mjpegCamera', 'MJPEG'],
    ['intercom', 'MP4'],
  ] as const)('says why the %s cannot be opened', async ([kind, format], context) => {
    requireTool(context, 'ffmpeg');
    const { api, recorder, [kind]: id } = site;
    const url = (await links(api, id))[format];

    recorder.setOnline(id, false);
    expect(await refusal(url)).toMatchObject({ status: 503, code: 'DEVICE_OFFLINE' });
    recorder.setOnline(id, true);

    recorder.setPermitted(id, false);
    expect(await refusal(url)).toMatchObject({
      code: 'VENDOR_LOGIN_FAILED',
      message: expect.stringMatching(/password is wrong.*no permission/),
    });
    recorder.setPermitted(id, true);

    recorder.restrictAddresses(true);
    expect(await refusal(url)).toMatchObject({
      code: 'VENDOR_UNAVAILABLE',
      message: expect.stringContaining('restrict client addresses'),
    });
    recorder.restrictAddresses(false);
  });

  test.for([
    ['refuse-login', 'VENDOR_LOGIN_FAILED'],
    ['server-error', 'VENDOR_UNAVAILABLE'],
    ['down', 'VENDOR_UNAVAILABLE'],
  ] as const)('explains %s once ffmpeg has started', async ([fault, code], context) => {
    requireTool(context, 'ffmpeg');
    site.recorder.faults.add(fault, { match: /SETUP$/ });
    expect(await refusal((await links(site.api, site.intercom)).MP4)).toMatchObject({ code });
    await expect.poll(ffmpegProcesses).toEqual([]);
  });

  test("passes on ffmpeg's answer to a request of the recorder's", async (context) => {
    requireTool(context, 'ffmpeg');
    site.recorder.setRtspQuirk('pings');
    const viewer = await watch((await links(site.api, site.intercom)).MP4);
    await expect.poll(() => site.recorder.requests.matching(/^ANSWER/)).toHaveLength(1);
    viewer.close();
  });

  test.for([
    ['udp-only', 'over TCP'],
    ['tracks-elsewhere', "outside the stream's URL"],
  ] as const)('names the cause when the recorder is %s', async ([quirk, cause], context) => {
    requireTool(context, 'ffmpeg');
    site.recorder.setRtspQuirk(quirk);
    expect(await refusal((await links(site.api, site.intercom)).MP4)).toMatchObject({
      status: 502,
      message: expect.stringContaining(cause),
    });
    expect(site.recorder.requests.matching(/tracks/)).toEqual([]);
  });

  test('keeps the password out of links, logs, errors and process arguments', async (context) => {
    requireTool(context, 'ffmpeg');
    const { api, recorder, intercom } = site;
    const viewer = await watch((await links(api, intercom)).MP4);
    const processes = await ffmpegProcesses();
    viewer.close();
    expect(processes).not.toEqual([]);

    const everything = [...processes, ...api.logs, ...api.replies].join('\n');
    expect(recorder.secrets()).toContain(PASSWORD);
    for (const secret of [...recorder.secrets(), '[hidden]']) {
      expect(everything).not.toContain(secret);
    }
  });
});

test('encodes an MPEG-4 camera as H.264', async (context) => {
  const args = '-v error -f lavfi -i testsrc=s=175x143:r=10:d=2 -c:v mpeg4 -g 10 -f m4v pipe:1';
  const video = await run(requireTool(context, 'ffmpeg'), args.split(' '), { encoding: 'buffer' });
  const { recorder, rtspCamera } = await startRecorder();
  recorder.sendMpeg4(rtspCamera, video.stdout);
  const { api } = await startApi(recorder);

  const { MP4, MPEG_TS } = await links(api, rtspCamera);
  const decoded = [MP4, MPEG_TS].map((url) => decodedCodecs(context, url));
  expect(await Promise.all(decoded)).toEqual([['h264'], ['h264']]);
});

test('bounds its ffmpeg processes, and ends them when it stops', async (context) => {
  requireTool(context, 'ffmpeg');
  const { recorder, rtspCamera, intercom } = await startRecorder();
  const { api } = await startApi(recorder, { maxConversions: 1 });
  const second = (await links(api, intercom)).MP4;

  const viewer = await watch((await links(api, rtspCamera)).MP4);
  expect(await refusal(second)).toMatchObject({
    status: 429,
    message: expect.stringContaining('maxConversions'),
  });
  viewer.close();
  await expect.poll(ffmpegProcesses).toEqual([]);
  await watch(second);

  await api.close();
  await expect.poll(ffmpegProcesses).toEqual([]);
  await expect.poll(() => recorder.openSockets()).toBe(0);
});

test('survives having no file descriptor left for ffmpeg', async () => {
  const script = `
    import { openSync } from 'node:fs';
    import { Ffmpeg } from '${new URL('../../../core/media/src/ffmpeg.ts', import.meta.url).href}';
    const ffmpeg = new Ffmpeg({ ffmpeg: 'true', maxConversions: 1 });
    const { stdout } = process;
    try {
      for (;;) openSync('/dev/null');
    } catch {}
    await ffmpeg.run([], stdout, undefined).catch((error) => stdout.write(String(error.code)));`;
  const limited = 'ulimit -n 100 && exec "$0" --input-type=module -e "$1"';
  const { stdout } = await run('sh', ['-c', limited, process.execPath, script]);
  expect(stdout).toBe('EMFILE');
});

test('gives up on a recorder that hangs, and on a recording that it no longer has', async (context) => {
  requireTool(context, 'ffmpeg');
  const { recorder, intercom } = await startRecorder();
  const recordings = [{ id: guid(1), deviceId: intercom, start: at('10:00'), end: at('10:01') }];
  const { api } = await startApi(recorder, { timeoutMs: 1000, recordings });

  const gone = await links(api, intercom, playback('10:00', '10:01'));
  expect(await refusal(gone.MP4)).toMatchObject({ status: 404, code: 'NOT_FOUND' });

  recorder.faults.add('hang', { match: /PLAY$/ });
  expect(await refusal((await links(api, intercom)).MP4)).toMatchObject({
    message: expect.stringContaining('did not answer in time'),
  });
  await expect.poll(() => recorder.openSockets()).toBe(0);
});

test('without ffmpeg gives the RTSP URL alone, and says what to install', async () => {
  const { recorder, mjpegCamera, intercom } = await startRecorder();
  const { api } = await startApi(recorder, { ffmpeg: './no-such-program' });
  const fields = `liveStreams { format } health { component detail }
    capabilities { feature note }`;
  const advice = expect.stringContaining('Install ffmpeg');

  expect(await device(api, intercom, fields)).toMatchObject({
    liveStreams: [{ format: 'RTSP' }],
    capabilities: expect.arrayContaining([{ feature: 'LIVE_STREAMS', note: advice }]),
    health: [{ component: 'stream' }, { component: 'browser playback', detail: advice }],
  });
  expect(await device(api, mjpegCamera, fields)).toMatchObject({
    liveStreams: [{ format: 'MJPEG' }, { format: 'JPEG' }],
    health: [{ component: 'stream' }],
    capabilities: expect.arrayContaining([{ feature: 'LIVE_STREAMS', note: advice }]),
  });
});

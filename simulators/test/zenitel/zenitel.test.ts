import { execFile } from 'node:child_process';
import { once } from 'node:events';
import { connect } from 'node:net';
import { promisify } from 'node:util';
import { ManualClock } from '@sightline/e2e/manual-clock';
import { requireTool } from '@sightline/e2e/tools';
import { expect, onTestFinished, test } from 'vitest';
import { startZenitel, type ZenitelOptions } from '../../src/zenitel/index.ts';

const TCP = 'Transport: RTP/AVP/TCP;unicast;interleaved=0-1';

async function start(options: ZenitelOptions = {}) {
  const clock = new ManualClock('2026-03-01T12:00:00Z');
  const simulator = await startZenitel({ clock, ...options });
  onTestFinished(() => simulator.close());
  const { host, mjpegPort, rtspPort, username, password, devices } = simulator.account;
  const [mjpeg = '', , camera = '', intercom = ''] = devices.map(({ id }) => id);
  const basic = (secret: string) => `Basic ${btoa(`${username}:${secret}`)}`;

  const get = (target: string, secret = password) =>
    fetch(`http://${host}:${mjpegPort}${target}`, { headers: { authorization: basic(secret) } });

  function openRtsp(secret = password) {
    const socket = connect(rtspPort, host).setEncoding('latin1');
    let received = '';
    let cseq = 0;
    socket.on('data', (text: string) => (received += text)).on('error', () => socket.destroy());
    async function send(method: string, target: string, ...headers: string[]) {
      const line = `${method} rtsp://${host}:${rtspPort}${target} RTSP/1.0`;
      const login = `Authorization: ${basic(secret)}`;
      socket.write([line, `CSeq: ${++cseq}`, login, ...headers, '', ''].join('\r\n'));
      const reply = new RegExp(`RTSP/1.0 (\\d+) .*\r\nCSeq: ${cseq}\r\n(?:(Session: \\w+))?`);
      while (!reply.test(received)) await once(socket, 'data');
      const [, status, session = ''] = reply.exec(received) ?? [];
      return { status: Number(status), session };
    }
    return { socket, send };
  }

  const describe = async (target: string, secret = password) =>
    (await openRtsp(secret).send('DESCRIBE', target)).status;

  function record(deviceId: string, fromSecond: number, toSecond: number) {
    const at = (second: number) => new Date(second * 1000).toISOString();
    return simulator.addRecording({ deviceId, start: at(fromSecond), end: at(toSecond) }).id;
  }

  return { simulator, clock, mjpeg, camera, intercom, get, openRtsp, describe, record };
}

test('the recordings of the account are few, past, and come in pairs that play joined', async () => {
  const { simulator, clock, get } = await start({ devices: 10_000 });
  const { devices, recordings } = simulator.account;
  expect(new Set(devices.map(({ id }) => id)).size).toBe(10_000);
  expect(recordings.filter(({ end }) => Date.parse(end) < clock.now())).toHaveLength(30);
  const [first, second] = recordings;
  expect(first?.end).toBe(second?.start);
  expect((await get(`/REC/${first?.id}%7C${second?.id}?1`)).status).toBe(200);
});

test('a wrong password and a missing permission get the same 401', async () => {
  const { simulator, mjpeg, camera, intercom, get, describe, record } = await start();
  const wrong = encodeURIComponent(simulator.account.password);
  const refusal = await get(`/LIVE/${mjpeg}`, wrong);
  expect([refusal.status, refusal.statusText]).toEqual([401, 'Authorization Required']);
  expect(await describe(`/LIVE/${camera}`, wrong)).toBe(401);

  simulator.setPermitted(mjpeg, false);
  simulator.setPermitted(camera, false);
  expect((await get(`/LIVE/${mjpeg}`)).status).toBe(401);
  expect(await describe(`/REC/${record(camera, 0, 1)}?1`)).toBe(401);
  expect(await describe(`/LIVE/${intercom.toUpperCase()}`)).toBe(200);
});

test('a device is served only over its own protocol, and live only while online', async () => {
  const { simulator, mjpeg, camera, get, describe, record } = await start();
  expect((await get(`/LIVE/${camera}`)).status).toBe(404);
  expect(await describe(`/LIVE/${mjpeg}`)).toBe(404);
  await get(`/LIVE/${mjpeg}`);
  await get(`/REC/${record(mjpeg, 0, 600)}?1`);
  simulator.setOnline(mjpeg, false);
  expect((await get(`/LIVE/${mjpeg}`)).status).toBe(503);
  await expect.poll(() => simulator.openStreams(mjpeg)).toBe(1);
});

test('joined recordings need order, the right separator and an unused playback id', async () => {
  const { mjpeg, camera, get, describe, record } = await start();
  const [a, b, overlap] = [record(mjpeg, 0, 300), record(mjpeg, 300, 600), record(mjpeg, 9, 400)];
  const cases = [
    [`${a}%7C${b}?1`, 200],
    [`${a}%7C${b}?1`, 400],
    [`${a}%7C${b}?2`, 200],
    [`${a}%7C${b}`, 400],
    [`${b}%7C${a}?3`, 400],
    [`${a}%7C${overlap}?4`, 400],
  ] as const;
  for (const [ids, status] of cases) expect((await get(`/REC/${ids}`)).status, ids).toBe(status);

  const [c, d] = [record(camera, 0, 1), record(camera, 1, 2)];
  expect(await describe(`/REC/${c}|${d}?1`)).toBe(200);
  expect(await describe(`/REC/${c}%7C${d}?1`)).toBe(404);
});

test('a restricted recorder closes connections before any request', async () => {
  const { simulator, mjpeg, get, openRtsp } = await start();
  simulator.restrictAddresses(true);
  await expect(get(`/LIVE/${mjpeg}`)).rejects.toThrow('fetch failed');
  await once(openRtsp().socket, 'close');
  expect(simulator.requests.matching()).toEqual([]);
  await expect.poll(() => simulator.openSockets()).toBe(0);
});

test('an RTSP session needs TCP and its id, and lives only with keep-alives', async () => {
  const { simulator, clock, intercom, openRtsp } = await start();
  const { socket, send } = openRtsp();
  const [live, track] = [`/LIVE/${intercom}`, `/LIVE/${intercom}/trackID=0`];
  expect((await send('SETUP', track, 'Transport: RTP/AVP;client_port=2-3')).status).toBe(461);
  const { session } = await send('SETUP', track, TCP);
  expect((await send('PLAY', live)).status).toBe(454);
  expect((await send('PLAY', live, session)).status).toBe(200);
  for (const keepAlive of ['GET_PARAMETER', 'OPTIONS']) {
    clock.advance(59_000);
    expect((await send(keepAlive, live, session)).status).toBe(200);
  }
  clock.advance(60_000);
  await once(socket, 'close');
  expect(simulator.openStreams()).toBe(0);
});

test('a stream ends with TEARDOWN, or when its viewer leaves', async () => {
  const { simulator, mjpeg, camera, get, openRtsp } = await start();
  const { socket, send } = openRtsp();
  const { session } = await send('SETUP', `/LIVE/${camera}/trackID=0`, TCP);
  const { body } = await get(`/LIVE/${mjpeg}`);
  expect(simulator.openStreams()).toBe(2);
  await send('TEARDOWN', `/LIVE/${camera}`, session);
  expect(simulator.openStreams()).toBe(1);
  await send('SETUP', `/LIVE/${camera}/trackID=0`, TCP);
  socket.destroy();
  await body?.cancel();
  await expect.poll(() => simulator.openStreams()).toBe(0);
});

test('faults strike on both ports, and a lost reply leaves no stream open', async () => {
  const { simulator, mjpeg, camera, get, openRtsp, describe } = await start();
  simulator.faults.add('server-error', { match: /DESCRIBE/, times: 1 });
  simulator.faults.add('refuse-login', { times: 2 });
  expect(await describe(`/LIVE/${camera}`)).toBe(500);
  expect(await describe(`/LIVE/${camera}`)).toBe(401);
  expect((await get(`/LIVE/${mjpeg}`)).status).toBe(401);

  simulator.faults.add('lose-reply');
  await expect(get(`/LIVE/${mjpeg}`)).rejects.toThrow('fetch failed');
  const setUp = openRtsp().send('SETUP', `/LIVE/${camera}/trackID=0`, TCP);
  await expect(setUp).rejects.toThrow('ECONNRESET');
  await expect.poll(() => simulator.openStreams()).toBe(0);
});

test('a lively recorder loses an intercom by itself, and closing leaves no timer', async () => {
  const { simulator, clock, camera, intercom, openRtsp, describe } = await start({
    lively: true,
    devices: 4,
  });
  clock.advance(70_000);
  expect(await describe(`/LIVE/${intercom}`)).toBe(503);
  await openRtsp().send('SETUP', `/LIVE/${camera}/trackID=0`, TCP);
  await simulator.close();
  expect(clock.waitsMs).toEqual([]);
});

test.for([
  { device: 'mjpeg', codec: 'mjpeg', framesPerSecond: 10 },
  { device: 'camera', codec: 'h264', framesPerSecond: 10 },
  { device: 'intercom', codec: 'pcm_mulaw', framesPerSecond: 50 },
] as const)('$codec decodes live, and recorded to its end', async (kind, context) => {
  const ffprobe = requireTool(context, 'ffprobe');
  const started = await start();
  const { host, mjpegPort, rtspPort, username, password } = started.simulator.account;
  const id = started[kind.device];
  const address = `${username}:${encodeURIComponent(password)}@${host}`;
  const [origin, separator] =
    kind.device === 'mjpeg'
      ? [`http://${address}:${mjpegPort}`, '%7C']
      : [`rtsp://${address}:${rtspPort}`, '|'];

  async function decode(target: string, ...limits: string[]) {
    const args =
      '-v error -count_frames -show_entries stream=codec_name,nb_read_frames -of csv=p=0';
    const run = promisify(execFile)(ffprobe, [...args.split(' '), ...limits, origin + target]);
    return (await run).stdout.trim();
  }

  expect(await decode(`/LIVE/${id}`, '-read_intervals', '%+#25')).toBe(`${kind.codec},25`);
  const joined = [started.record(id, 0, 1), started.record(id, 1, 3)].join(separator);
  expect(await decode(`/REC/${joined}?1`)).toBe(`${kind.codec},${3 * kind.framesPerSecond}`);
});

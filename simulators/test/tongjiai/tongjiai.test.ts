import { execFile } from 'node:child_process';
import { promisify } from 'node:util';
import { ManualClock } from '@sightline/e2e/manual-clock';
import { requireTool } from '@sightline/e2e/tools';
import { io, type Socket } from 'socket.io-client';
import { describe, expect, onTestFinished, test } from 'vitest';
import { z } from 'zod';
import { startTongjiAi, type TongjiAiOptions } from '../../src/tongjiai/index.ts';

const CLIP = '2022-08-01T12:03:01.mp4';

async function start(options: TongjiAiOptions = {}) {
  const clock = new ManualClock('2026-03-01T04:00:00Z');
  const simulator = await startTongjiAi({ clock, ...options });
  onTestFinished(() => simulator.close());
  const { account } = simulator;

  function connect(transport = 'websocket') {
    const socket = io(account.socketUrl, {
      forceNew: true,
      reconnection: false,
      transports: [transport],
    });
    onTestFinished(() => void socket.close());
    const heard: string[] = [];
    socket.onAny((event: string) => heard.push(event));
    return Object.assign(socket, { heard });
  }

  async function view(deviceId: string) {
    const socket = connect();
    await ask(socket, 'join', account.dialect, deviceId);
    const pathId = await ask<string>(socket, 'bridge', 'auth');
    return { socket, url: `${account.liveUrl}/channel/${pathId}/index.m3u8` };
  }

  const logIn = (password = account.password) =>
    post(account.tokenUrl, { name: account.username, password });
  const presign = (token = '', recFile = CLIP) =>
    post(account.presignUrl, { device: 'tj01', recFile }, { token });

  return { simulator, clock, connect, view, logIn, presign };
}

function next<T>(socket: Socket, event: string) {
  return new Promise<T>((resolve) => socket.once(event, resolve));
}

function ask<T>(socket: Socket, answer: string, event: string, ...args: unknown[]) {
  return next<T>(socket.emit(event, ...args), answer);
}

const reply = z.object({
  success: z.boolean(),
  token: z.string().optional(),
  presignedUrl: z.string().default(''),
});

async function post(url: string, body: unknown, headers = {}) {
  const response = await fetch(url, {
    method: 'POST',
    headers: { 'content-type': 'application/json', ...headers },
    body: JSON.stringify(body),
  });
  expect(response.status).toBe(200);
  return reply.parse(await response.json());
}

const statusOf = async (url: string) => (await fetch(url, { method: 'HEAD' })).status;

describe('the find dialect', () => {
  test('an offline camera is silent, and another viewer makes its room look occupied', async () => {
    const { connect } = await start();
    const first = connect('polling');
    await ask(first, 'create', 'find', 'tj04');
    first.emit('auth').emit('heartbeatping').emit('checkdev', ['tj01']).emit('watch', 'tj01');
    await ask(first, 'recList', 'getRecList');
    expect(first.heard).toEqual(['create', 'recList']);
    await ask(connect(), 'join', 'find', 'tj04');
  });

  test('only auth starts a camera, and join and bridge repeat for a second viewer', async () => {
    const { simulator, connect, view } = await start();
    await ask(connect(), 'join', 'find', 'tj02');
    const first = await view('tj01');
    expect((await view('tj01')).url).toBe(first.url);
    await expect.poll(() => first.socket.heard).toEqual(['join', 'bridge', 'join', 'bridge']);
    expect(simulator.streamingDevices()).toEqual(['tj01']);
    expect(simulator.requests.matching(/^EMIT \/auth\?room=tj01/)).toHaveLength(2);
  });

  test('clips are named in local time, and keep their names as time passes', async () => {
    const { clock, connect } = await start();
    const socket = connect().emit('find', 'tj01');
    const names = await ask<string[]>(socket, 'recList', 'getRecList');
    expect(names.toSorted().at(-1)).toMatch(/^2026-03-01T11:\d\d:\d\d\.mp4$/);
    clock.advance(3_600_000);
    expect(await ask(socket, 'recList', 'getRecList')).toContain(names[0]);
  });
});

describe('the watch dialect', () => {
  test('it reports status, answers heartbeats itself and has no clip list', async () => {
    const { simulator, connect } = await start({ dialect: 'watch' });
    const socket = connect();
    expect(await ask(socket, 'onlinedev', 'checkdev', ['tj01', 'tj04', 'x'])).toEqual(['tj01']);
    simulator.setRefusing('tj01', true);
    socket.emit('watch', 'tj04').emit('heartbeatping').emit('watch', 'tj01').emit('getRecList');
    await ask(socket, 'full', 'auth');
    expect(socket.heard).toEqual(['onlinedev', 'nodev', 'heartbeatpong', 'join', 'full']);
  });

  test('find puts the sender in the place of the camera', async () => {
    const { simulator, connect } = await start({ dialect: 'watch' });
    await ask(connect(), 'create', 'find', 'tj01');
    const viewer = connect().emit('watch', 'tj01').emit('auth');
    await ask(viewer, 'heartbeatpong', 'heartbeatping');
    expect(viewer.heard).toEqual(['join', 'heartbeatpong']);
    expect(simulator.streamingDevices()).toEqual([]);
  });

  test('hangup comes when another viewer leaves, and when the camera does', async () => {
    const { simulator, view } = await start({ dialect: 'watch' });
    const [stays, leaves] = [await view('tj01'), await view('tj01')];
    const { id } = leaves.socket;
    leaves.socket.close();
    expect(await next(stays.socket, 'hangup')).toBe(id);
    expect(simulator.streamingDevices()).toEqual(['tj01']);
    simulator.setOnline('tj01', false);
    await next(stays.socket, 'hangup');
    expect(simulator.streamingDevices()).toEqual([]);
  });
});

test.for(['find', 'watch'] as const)(
  'a stream is 404 at first, and lasts as long as the heartbeats (%s)',
  async (dialect) => {
    const { clock, view } = await start({ dialect });
    const { socket, url } = await view('tj01');
    expect(await statusOf(url)).toBe(404);
    clock.advance(20_000);
    await ask(socket, 'heartbeatpong', 'heartbeatping');
    clock.advance(20_000);
    expect(await statusOf(url)).toBe(200);
    clock.advance(10_000);
    await ask(socket, 'heartbeatpong', 'heartbeatping');
    expect(await statusOf(url)).toBe(404);
  },
);

test('a relative URI resolves only against the URL after the redirect', async () => {
  const { simulator, view } = await start({ warmUpMs: 0 });
  simulator.setLiveFile('keys/1.key', 'key');
  const { url } = await view('tj01');
  const { url: finalUrl } = await fetch(url);
  for (const uri of ['video/stream.m3u8', 'keys/1.key']) {
    expect(await statusOf(new URL(uri, finalUrl).href)).toBe(200);
    expect(await statusOf(new URL(uri, url).href)).toBe(404);
  }
});

test('a wrong password, an unknown clip and an expired token fail with HTTP 200', async () => {
  const { simulator, clock, logIn, presign } = await start();
  simulator.addClip('tj01', CLIP);
  expect((await logIn('wrong')).success).toBe(false);
  const { token } = await logIn();
  expect(simulator.secrets()).toContain(token);
  expect((await presign(token, 'other.mp4')).success).toBe(false);
  const { presignedUrl } = await presign(token);
  expect(await statusOf(presignedUrl)).toBe(200);
  expect(await statusOf(presignedUrl.replace('tj01', 'tj02'))).toBe(403);
  clock.advance(3_600_000);
  expect((await presign(token)).success).toBe(false);
  expect(await statusOf(presignedUrl)).toBe(403);
});

test.for(['down', 'nonsense', 'server-error', 'refuse-login'] as const)(
  'the fault %s spoils the handshake on both transports',
  async (kind) => {
    const { simulator, connect } = await start();
    simulator.faults.add(kind);
    for (const transport of ['websocket', 'polling']) {
      expect(await next(connect(transport), 'connect_error')).toBeInstanceOf(Error);
    }
  },
);

test('faults strike single events, and sockets can be cut', async () => {
  const { simulator, connect } = await start();
  simulator.faults.add('wrong-shape', { match: /getRecList/ });
  simulator.faults.add('lose-reply', { match: /auth/ });
  const [socket, other] = [connect(), connect()];
  await Promise.all([ask(socket, 'join', 'find', 'tj01'), ask(other, 'join', 'find', 'tj02')]);
  expect(await ask(socket, 'recList', 'getRecList')).toEqual({ unexpected: ['shape'] });
  await ask(socket, 'disconnect', 'auth');
  expect(socket.heard).not.toContain('bridge');
  expect(simulator.streamingDevices()).toEqual(['tj01']);
  simulator.cutSockets();
  expect(await next(other, 'disconnect')).toBe('transport close');
  expect(simulator.openSockets()).toBe(0);
});

test('a lively account changes a status by itself, and closing leaves no timer', async () => {
  const { simulator, clock, connect } = await start({ lively: true, dialect: 'watch' });
  clock.advance(45_000);
  expect(await ask(connect(), 'onlinedev', 'checkdev', ['tj04'])).toEqual(['tj04']);
  await simulator.close();
  expect(clock.waitsMs).toEqual([]);
});

test('the live stream and a clip decode', async (context) => {
  const ffprobe = requireTool(context, 'ffprobe');
  const { simulator, view, logIn, presign } = await start({ warmUpMs: 0 });
  simulator.addClip('tj01', CLIP);
  const { presignedUrl } = await presign((await logIn()).token);
  for (const url of [(await view('tj01')).url, presignedUrl]) {
    const args = '-v error -read_intervals %+#5 -show_entries frame=width -of csv'.split(' ');
    const { stdout } = await promisify(execFile)(ffprobe, [...args, url]);
    expect(stdout.match(/frame,320/g)).toHaveLength(5);
  }
});

import { createHash } from 'node:crypto';
import { once } from 'node:events';
import { ManualClock } from '@sightline/e2e/manual-clock';
import { expect, onTestFinished } from 'vitest';
import { WebSocket } from 'ws';
import { startHowen, type HowenOptions } from '../../src/howen/index.ts';

/** The clock starts at noon on 2026-03-02 in Shanghai. */
export const MORNING = { beginTime: '2026-03-02 06:00:00', endTime: '2026-03-02 12:00:00' };
export const ALL = { pageNum: -1, pageCount: -1 };

/** A simulator, and a bare client that has logged in to it. */
export async function connect(options: HowenOptions = {}, start = '2026-03-02T04:00:00Z') {
  const clock = new ManualClock(start);
  const howen = await startHowen({ clock, ...options });
  onTestFinished(() => howen.close());
  const { baseUrl, wsUrl, username, password } = howen.account;

  async function post(name: string, body: object) {
    const response = await fetch(`${baseUrl}/vss/${name}.action`, {
      method: 'POST',
      headers: { 'content-type': 'application/json' },
      body: JSON.stringify(body),
    });
    return JSON.parse(await response.text());
  }
  const hash = createHash('md5').update(password).digest('hex');
  const login = () => post('user/apiLogin', { username, password: hash });
  const { token, pid } = (await login()).data;
  const call = (name: string, body: object) => post(name, { token, ...body });

  async function openSocket() {
    const socket = new WebSocket(wsUrl);
    const frames: ReturnType<typeof JSON.parse>[] = [];
    socket.on('message', (data: Buffer) => frames.push(JSON.parse(data.toString())));
    await once(socket, 'open');
    const send = (action: unknown, payload: unknown) =>
      socket.send(JSON.stringify({ action, payload }));
    return { socket, frames, send };
  }

  async function subscribe() {
    const opened = await openSocket();
    opened.send('80000', { username, token, pid });
    opened.send('80001', '');
    await expect.poll(() => opened.frames.length * howen.subscribers()).toBe(1);
    opened.frames.length = 0;
    return opened;
  }

  const deviceID = howen.deviceIds()[0]!;
  return { howen, clock, deviceID, username, token, pid, post, login, call, openSocket, subscribe };
}

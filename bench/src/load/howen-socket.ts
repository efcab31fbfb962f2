import { createHash } from 'node:crypto';
import { once } from 'node:events';
import type { HowenSimulator } from '@sightline/simulators/howen';
import { WebSocket } from 'ws';

/** The least that a client of Howen's WebSocket has to do. */
export async function openHowenSocket({
  baseUrl,
  wsUrl,
  username,
  password,
}: HowenSimulator['account']): Promise<WebSocket> {
  const body = new URLSearchParams({
    username,
    password: createHash('md5').update(password).digest('hex'),
  });
  const login = await fetch(`${baseUrl}/vss/user/apiLogin.action`, { method: 'POST', body });
  const { data } = (await login.json()) as { data: { token: string; pid: string } };
  const socket = new WebSocket(wsUrl, { perMessageDeflate: false });
  await once(socket, 'open');
  socket.send(JSON.stringify({ action: '80000', payload: { username, ...data } }));
  await once(socket, 'message');
  socket.send(JSON.stringify({ action: '80001', payload: '' }));
  return socket;
}

// For each alarm on Howen's socket, sends one fixed message to every client, with one write for each turn of the event loop.
import type { Socket } from 'node:net';
import type { HowenSimulator } from '@sightline/simulators/howen';
import { WebSocketServer, type WebSocket } from 'ws';
import { openHowenSocket } from '../load/howen-socket.ts';
import { peerSettings, servePeer } from './peer.ts';

const { account, message } = peerSettings<{
  account: HowenSimulator['account'];
  message: string;
}>();
const clients = new Map<WebSocket, Socket>();
const bytes = Buffer.from(message);
let isCorked = false;

function uncork(): void {
  isCorked = false;
  for (const wire of clients.values()) wire.uncork();
}

(await openHowenSocket(account)).on('message', (frame: Buffer) => {
  if (!frame.includes('"80004"')) return;
  if (!isCorked) {
    isCorked = true;
    for (const wire of clients.values()) wire.cork();
    setImmediate(uncork);
  }
  for (const socket of clients.keys()) socket.send(bytes, { binary: false });
});

new WebSocketServer({ server: servePeer() }).on('connection', (socket, request) => {
  clients.set(socket, request.socket);
  socket.once('message', () => socket.send('{"type":"connection_ack"}'));
  socket.on('close', () => clients.delete(socket));
});

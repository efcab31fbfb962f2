// For each alarm on Howen's socket, frames one message once. Every client is sent the same buffer, once for each turn of the event loop.
import type { Socket } from 'node:net';
import type { HowenSimulator } from '@sightline/simulators/howen';
import { WebSocketServer } from 'ws';
import { openHowenSocket } from '../load/howen-socket.ts';
import { peerSettings, servePeer } from './peer.ts';

const { account, message } = peerSettings<{
  account: HowenSimulator['account'];
  message: string;
}>();
const [beforeLongitude, afterLongitude] = message.split(/(?<="longitude":)[\d.]+/);
const wires = new Set<Socket>();
let frames: Buffer[] = [];

function flush(): void {
  const batch = Buffer.concat(frames);
  frames = [];
  for (const wire of wires) wire.write(batch);
}

(await openHowenSocket(account)).on('message', (frame: Buffer) => {
  if (!frame.includes('"80004"')) return;
  const longitude = Number(/"longitude":"?([\d.]+)/.exec(frame.toString())?.[1]);
  const text = Buffer.from(`${beforeLongitude}${longitude}${afterLongitude}`);
  if (frames.length === 0) setImmediate(flush);
  // This header is for a text of 126 to 65,535 bytes.
  frames.push(Buffer.from([0x81, 126, text.length >> 8, text.length & 0xff]), text);
});

new WebSocketServer({ server: servePeer() }).on('connection', (socket, request) => {
  socket.once('message', () => {
    socket.send('{"type":"connection_ack"}');
    socket.once('message', () => wires.add(request.socket));
  });
  socket.on('close', () => wires.delete(request.socket));
});

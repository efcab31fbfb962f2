// A WebSocket client that neither allocates nor decodes as it reads. With ws, or with Node's own
// streams, the load costs more than the servers that it measures, and holds them all to one rate.
import { randomBytes } from 'node:crypto';
import { connect, type Socket } from 'node:net';

/** A message lies in `bytes` from `start` to `end`, until the call returns. */
export type OnMessage = (bytes: Buffer, start: number, end: number, arrivedAt: number) => void;

const TEXT_FRAME = 0x81;
const PING_FRAME = 0x89;
const MASKED = 0x80;
const LONG = 126;
/** A mask of zeros leaves the payload as it is. */
const MASK = [0, 0, 0, 0];
const PONG = Buffer.from([0x8a, MASKED, ...MASK]);

/** All sockets read to this place in one buffer. Before it there is room for a frame that was cut. */
const READ_AT = 65_540;
const bytes = Buffer.alloc(READ_AT + 256 * 1024);

/** Returns where the first frame that is not whole begins. */
function readFrames(socket: Socket, from: number, to: number, onMessage: OnMessage): number {
  const arrivedAt = performance.now();
  let offset = from;
  while (offset + 2 <= to) {
    const isLong = bytes[offset + 1] === LONG;
    const start = offset + (isLong ? 4 : 2);
    if (start > to) break;
    const end = start + (isLong ? bytes.readUInt16BE(offset + 2) : bytes.readUInt8(offset + 1));
    if (end > to) break;
    if (bytes[offset] === PING_FRAME) socket.write(PONG);
    if (bytes[offset] === TEXT_FRAME) onMessage(bytes, start, end, arrivedAt);
    offset = end;
  }
  return offset;
}

export function sendText(socket: Socket, message: object): void {
  const text = Buffer.from(JSON.stringify(message));
  const { length } = text;
  const size = length < LONG ? [MASKED | length] : [MASKED | LONG, length >> 8, length & 0xff];
  socket.write(Buffer.concat([Buffer.from([TEXT_FRAME, ...size, ...MASK]), text]));
}

/** Resolves once the server has accepted graphql-ws. Messages may have up to 65,535 bytes. */
export function openLightSocket(url: string, onMessage: OnMessage): Promise<Socket> {
  const { host, hostname, port, pathname } = new URL(url);
  const request = [
    `GET ${pathname} HTTP/1.1`,
    `Host: ${host}`,
    'Connection: Upgrade',
    'Upgrade: websocket',
    'Sec-WebSocket-Version: 13',
    `Sec-WebSocket-Key: ${randomBytes(16).toString('base64')}`,
    'Sec-WebSocket-Protocol: graphql-transport-ws',
  ];
  return new Promise((resolve, reject) => {
    let isOpen = false;
    let rest: Buffer | null = null;
    function readAnswer(from: number, to: number): number {
      const answer = bytes.toString('latin1', from, to);
      if (!answer.includes('\r\n\r\n')) return from;
      isOpen = answer.startsWith('HTTP/1.1 101');
      if (isOpen) resolve(socket);
      else socket.destroy(new Error(`The WebSocket was refused: ${answer}`));
      return from + answer.indexOf('\r\n\r\n') + 4;
    }
    function callback(count: number): boolean {
      const [from, to] = [READ_AT - (rest?.length ?? 0), READ_AT + count];
      rest?.copy(bytes, from);
      const readTo = isOpen ? readFrames(socket, from, to, onMessage) : readAnswer(from, to);
      rest = readTo < to ? Buffer.from(bytes.subarray(readTo, to)) : null;
      return true;
    }
    const onread = { buffer: bytes.subarray(READ_AT), callback };
    const socket = connect({ host: hostname, port: Number(port), onread }).on('error', reject);
    socket.write(`${request.join('\r\n')}\r\n\r\n`);
  });
}

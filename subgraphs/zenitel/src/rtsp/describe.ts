import { connect } from 'node:net';
import { urlOf, type Address } from '../addresses.ts';
import { formatMessage, MessageReader, statusOf } from './messages.ts';

export interface RtspAccess {
  authorization: string;
  timeoutMs: number;
  signal: AbortSignal;
}

/** An error like the system's own, so that it is explained in the same way. */
export function socketError(code: 'ETIMEDOUT' | 'ECONNRESET'): Error {
  return Object.assign(new Error(`The RTSP connection failed with ${code}`), { code });
}

/** Sends one DESCRIBE on a connection of its own. Unlike OPTIONS, it tests the login and the device. */
export async function describe(
  address: Address,
  { authorization, timeoutMs, signal }: RtspAccess,
): Promise<{ status: number; body: string }> {
  signal.throwIfAborted();
  const lines = [
    `DESCRIBE ${urlOf(address)} RTSP/1.0`,
    'CSeq: 1',
    'Accept: application/sdp',
    'User-Agent: sightline',
    `Authorization: ${authorization}`,
  ];
  const socket = connect(address.port, address.host);
  const abort = (): void => void socket.destroy();
  const timer = setTimeout(() => socket.destroy(socketError('ETIMEDOUT')), timeoutMs);
  signal.addEventListener('abort', abort);
  try {
    socket.write(formatMessage({ head: lines.join('\r\n'), body: Buffer.alloc(0) }));
    const reader = new MessageReader();
    for await (const chunk of socket as AsyncIterable<Buffer>) {
      const reply = reader.push(chunk).find((item) => 'head' in item);
      if (reply) return { status: statusOf(reply), body: reply.body.toString() };
    }
    throw socketError('ECONNRESET');
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', abort);
    socket.destroy();
  }
}

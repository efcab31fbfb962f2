import { connect } from 'node:net';
import { socketError } from '@sightline/base';
import { urlOf } from '../addresses.ts';
import type { RtspAccess } from './access.ts';
import { formatMessage, isMessage, MessageReader, NotRtspError, statusOf } from './messages.ts';

/** Sends one DESCRIBE on a connection of its own. Unlike OPTIONS, it tests the login and the device. */
export async function describe(access: RtspAccess): Promise<{ status: number; body: string }> {
  const { address, authorization, timeoutMs, signal } = access;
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
      const reply = reader.push(chunk).find(isMessage);
      if (reply) return { status: statusOf(reply), body: reply.body.toString() };
    }
    if (socket.bytesRead > 0) throw new NotRtspError('What was sent is no whole RTSP reply');
    throw socketError('ECONNRESET');
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', abort);
    socket.destroy();
  }
}

import { socketError } from '@sightline/base';
import { urlOf } from '../addresses.ts';
import type { RtspAccess } from './access.ts';
import {
  formatMessage,
  headersOf,
  isMessage,
  MessageReader,
  NotRtspError,
  statusOf,
} from './messages.ts';

function request({ address, login }: RtspAccess, sequence: number): Buffer {
  const lines = [
    `DESCRIBE ${urlOf(address)} RTSP/1.0`,
    `CSeq: ${sequence}`,
    'Accept: application/sdp',
    'User-Agent: sightline',
    `Authorization: ${login.headerFor('DESCRIBE', urlOf(address))}`,
  ];
  return formatMessage({ head: lines.join('\r\n'), body: Buffer.alloc(0) });
}

/** Sends DESCRIBE on a connection of its own. Unlike OPTIONS, it tests the login and the device. */
export async function describe(access: RtspAccess): Promise<{ status: number; body: string }> {
  const { login, timeoutMs, signal } = access;
  signal.throwIfAborted();
  const socket = await access.connect();
  const abort = (): void => void socket.destroy();
  const timer = setTimeout(() => socket.destroy(socketError('ETIMEDOUT')), timeoutMs);
  signal.addEventListener('abort', abort);
  try {
    signal.throwIfAborted();
    let sequence = 1;
    socket.write(request(access, sequence));
    const reader = new MessageReader();
    for await (const chunk of socket as AsyncIterable<Buffer>) {
      const reply = reader.push(chunk).find(isMessage);
      if (!reply) continue;
      const status = statusOf(reply);
      const isChallenge =
        status === 401 && sequence === 1 && login.accept(headersOf(reply, 'www-authenticate'));
      if (!isChallenge) return { status, body: reply.body.toString() };
      socket.write(request(access, ++sequence));
    }
    if (socket.bytesRead > 0) throw new NotRtspError('What was sent is no whole RTSP reply');
    throw socketError('ECONNRESET');
  } finally {
    clearTimeout(timer);
    signal.removeEventListener('abort', abort);
    socket.destroy();
  }
}

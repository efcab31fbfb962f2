import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { socketError } from '@sightline/base';
import type { Address } from '../addresses.ts';
import type { RtspAccess } from './access.ts';
import { formatMessage, isMessage, isReply, MessageReader, type Message } from './messages.ts';

interface ProxyEvents {
  /** The recorder has refused a request before the stream began. */
  refused(status: number): void;
  failed(cause: unknown): void;
}

/** The player has asked for something that is neither the stream nor a track of it. */
export class ForeignUrlError extends Error {}

const REQUEST_LINE = /^([A-Z_]+) rtsp:\/\/[^/\s]+(\/\S*) RTSP\/1\.0\r\n/;
const REFUSAL = /^RTSP\/1\.\d ([3-5]\d\d)/;
const STATUS_LINE_START_BYTES = 'RTSP/1.0 200'.length;
/** A playing stream may be silent for this many timeouts. */
const IDLE_TIMEOUTS = 3;

/** Whether a request's path and query name the stream, or something below it. */
function isWithin(stream: Address, target: string): boolean {
  const [streamPath = ''] = stream.target.toLowerCase().split('?');
  const asked = decodeURIComponent(target).toLowerCase();
  if (!asked.startsWith(streamPath)) return false;
  const rest = asked.slice(streamPath.length);
  return /^($|[/?])/.test(rest) && !rest.includes('..');
}

/** Only a request for this one stream, or for a track of it, gets the login. */
function withLogin({ head, body }: Message, { address, authorization }: RtspAccess): Buffer {
  const [line = '', method, target = ''] = REQUEST_LINE.exec(head) ?? [];
  if (!isWithin(address, target)) throw new ForeignUrlError();
  const start = `${method} ${address.origin}${target} RTSP/1.0\r\nAuthorization: ${authorization}`;
  return formatMessage({ head: `${start}\r\n${head.slice(line.length)}`, body });
}

function relay(player: Socket, access: RtspAccess, events: ProxyEvents): void {
  const { address, timeoutMs, signal } = access;
  const recorder = connect(address.port, address.host).setTimeout(timeoutMs);
  const fromPlayer = new MessageReader();
  signal.addEventListener('abort', () => {
    player.destroy();
    recorder.destroy();
  });

  // Until PLAY has been answered, each reply follows its request and so starts a chunk.
  let hasAskedToPlay = false;
  function watchReply(chunk: Buffer): void {
    const status = REFUSAL.exec(chunk.toString('latin1', 0, STATUS_LINE_START_BYTES))?.[1];
    if (status) events.refused(Number(status));
    if (hasAskedToPlay) recorder.off('data', watchReply).setTimeout(IDLE_TIMEOUTS * timeoutMs);
  }
  function forward(item: Message | Buffer): void {
    if (!recorder.writable) return;
    if (!isMessage(item)) {
      recorder.write(item);
    } else if (isReply(item)) {
      // A server may send requests too, to see whether the player is still there.
      recorder.write(formatMessage(item));
    } else {
      hasAskedToPlay ||= item.head.startsWith('PLAY ');
      recorder.write(withLogin(item, access));
    }
  }

  player.on('data', (chunk: Buffer) => {
    try {
      for (const item of fromPlayer.push(chunk)) forward(item);
    } catch (error) {
      events.failed(error);
    }
  });
  // How the player ended shows in its exit status.
  player.on('error', () => {}).on('close', () => recorder.destroy());
  recorder.on('data', watchReply).pipe(player);
  recorder.on('timeout', () => {
    // A viewer who holds the stream back is not the recorder's silence.
    if (recorder.isPaused()) recorder.setTimeout(IDLE_TIMEOUTS * timeoutMs);
    else events.failed(socketError('ETIMEDOUT'));
  });
  recorder.on('error', (error) => {
    if (!recorder.readableEnded) events.failed(error);
  });
}

/**
 * Gives a loopback URL at which one player can open one stream without a password. ffmpeg takes a
 * password only in its URL, where every user of the machine could read it in the process list.
 * Everything closes when the signal aborts.
 */
export async function startLoginProxy(access: RtspAccess, events: ProxyEvents): Promise<string> {
  const { address, signal } = access;
  signal.throwIfAborted();
  const server = createServer((player) => {
    server.close();
    relay(player, access, events);
  });
  server.maxConnections = 1;
  server.on('error', (error) => events.failed(error));
  await once(server.listen({ host: '127.0.0.1', port: 0, signal }), 'listening', { signal });
  return `rtsp://127.0.0.1:${(server.address() as AddressInfo).port}${address.target}`;
}

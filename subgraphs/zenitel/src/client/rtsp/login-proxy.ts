import { once } from 'node:events';
import { createServer, type AddressInfo, type Socket } from 'node:net';
import { socketError } from '@sightline/base';
import type { Address } from '../addresses.ts';
import type { RtspAccess } from './access.ts';
import {
  formatMessage,
  headersOf,
  isMessage,
  isReply,
  MessageReader,
  statusOf,
  type Message,
} from './messages.ts';
import type { RtpWatcher } from './rtp.ts';

interface ProxyEvents {
  /** Sees each packet on its way to the player. */
  packets: RtpWatcher;
  /** The recorder has refused a request before the stream began. */
  refused(status: number): void;
  failed(cause: unknown): void;
}

/** The player has asked for something that is neither the stream nor a track of it. */
export class ForeignUrlError extends Error {}

const REQUEST_LINE = /^([A-Z_]+) rtsp:\/\/[^/\s]+(\/\S*) RTSP\/1\.0\r\n/;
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
function withLogin({ head, body }: Message, { address, login }: RtspAccess): Buffer {
  const [line = '', method = '', target = ''] = REQUEST_LINE.exec(head) ?? [];
  if (!isWithin(address, target)) throw new ForeignUrlError();
  const uri = `${address.origin}${target}`;
  const start = `${method} ${uri} RTSP/1.0\r\nAuthorization: ${login.headerFor(method, uri)}`;
  return formatMessage({ head: `${start}\r\n${head.slice(line.length)}`, body });
}

function relay(player: Socket, recorder: Socket, access: RtspAccess, events: ProxyEvents): void {
  const { login, timeoutMs, signal } = access;
  recorder.setTimeout(timeoutMs);
  signal.addEventListener('abort', () => recorder.destroy());

  /** A player waits for each reply, so the last request is the one that a 401 is about. */
  let last: { request: Message; wasRepeated: boolean } | undefined;
  let isPlaying = false;

  function toRecorder(item: Message | Buffer): void {
    if (!recorder.writable) return;
    if (!isMessage(item)) {
      recorder.write(item);
    } else if (isReply(item)) {
      // A server may send requests too, to see whether the player is still there.
      recorder.write(formatMessage(item));
    } else {
      last = { request: item, wasRepeated: false };
      recorder.write(withLogin(item, access));
    }
  }

  /** False for a reply that the player must not see. */
  function takeReply(reply: Message): boolean {
    const status = statusOf(reply);
    if (
      status === 401 &&
      last?.wasRepeated === false &&
      login.accept(headersOf(reply, 'www-authenticate'))
    ) {
      last.wasRepeated = true;
      recorder.write(withLogin(last.request, access));
      return false;
    }
    if (!isPlaying && status >= 300) events.refused(status);
    if (last?.request.head.startsWith('PLAY ')) {
      isPlaying = true;
      recorder.setTimeout(IDLE_TIMEOUTS * timeoutMs);
    }
    return true;
  }

  function toPlayer(item: Message | Buffer): void {
    if (!isMessage(item)) events.packets.pass(item);
    else if (isReply(item) && !takeReply(item)) return;
    if (player.writable && !player.write(isMessage(item) ? formatMessage(item) : item)) {
      recorder.pause();
    }
  }

  function read(socket: Socket, take: (item: Message | Buffer) => void): void {
    const reader = new MessageReader();
    socket.on('data', (chunk: Buffer) => {
      try {
        for (const item of reader.push(chunk)) take(item);
      } catch (error) {
        events.failed(error);
      }
    });
  }

  read(player, toRecorder);
  read(recorder, toPlayer);
  player.on('close', () => recorder.destroy());
  player.on('drain', () => recorder.resume());
  recorder.on('end', () => player.end());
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
    // How the player ended shows in its exit status.
    player.on('error', () => {});
    signal.addEventListener('abort', () => player.destroy());
    access.connect().then(
      (recorder) =>
        player.destroyed ? recorder.destroy() : relay(player, recorder, access, events),
      (error: unknown) => events.failed(error),
    );
  });
  server.maxConnections = 1;
  server.on('error', (error) => events.failed(error));
  await once(server.listen({ host: '127.0.0.1', port: 0, signal }), 'listening', { signal });
  return `rtsp://127.0.0.1:${(server.address() as AddressInfo).port}${address.target}`;
}

import { once } from 'node:events';
import { connect, createServer, type AddressInfo, type Socket } from 'node:net';
import { socketError, type RtspAccess } from './access.ts';
import { formatMessage, isMessage, MessageReader, NotRtspError, type Message } from './messages.ts';

interface ProxyEvents {
  /** The recorder has refused a request before the stream began. */
  refused(status: number): void;
  failed(cause: unknown): void;
}

const REQUEST_LINE = /^([A-Z_]+) rtsp:\/\/[^/\s]+(\/\S*) RTSP\/1\.0\r\n/;
const REFUSAL = /^RTSP\/1\.\d ([3-5]\d\d)/;
const IDLE_TIMEOUTS = 3;

/** Only a request for this one stream, or for a track of it, gets the login. */
function withLogin({ head, body }: Message, { address, authorization }: RtspAccess): Buffer {
  const [line = '', method, target = ''] = REQUEST_LINE.exec(head) ?? [];
  const [streamPath = ''] = address.target.split('?');
  const plainTarget = decodeURIComponent(target).toLowerCase();
  const rest = plainTarget.slice(streamPath.length);
  if (!plainTarget.startsWith(streamPath.toLowerCase()) || /^[^/?]|\.\./.test(rest)) {
    throw new NotRtspError('A request names something other than the stream');
  }
  const start = `${method} ${address.origin}${target} RTSP/1.0\r\nAuthorization: ${authorization}`;
  return formatMessage({ head: `${start}\r\n${head.slice(line.length)}`, body });
}

function relay(player: Socket, access: RtspAccess, events: ProxyEvents): void {
  const { address, timeoutMs, signal } = access;
  const recorder = connect(address.port, address.host).setTimeout(timeoutMs);
  const requests = new MessageReader();
  signal.addEventListener('abort', () => {
    player.destroy();
    recorder.destroy();
  });

  // Until PLAY has been answered, each reply follows its request and so starts a chunk.
  let hasAskedToPlay = false;
  function watchReply(chunk: Buffer): void {
    const status = REFUSAL.exec(chunk.toString('latin1', 0, 16))?.[1];
    if (status) events.refused(Number(status));
    if (hasAskedToPlay) recorder.off('data', watchReply).setTimeout(IDLE_TIMEOUTS * timeoutMs);
  }
  function forward(item: Message | Buffer): void {
    if (!recorder.writable) return;
    hasAskedToPlay ||= isMessage(item) && item.head.startsWith('PLAY ');
    recorder.write(isMessage(item) ? withLogin(item, access) : item);
  }

  player.on('data', (chunk: Buffer) => {
    try {
      for (const item of requests.push(chunk)) forward(item);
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

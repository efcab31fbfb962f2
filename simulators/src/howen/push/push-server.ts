import type { IncomingMessage } from 'node:http';
import type { Duplex } from 'node:stream';
import { WebSocketServer, type WebSocket } from 'ws';
import { remember } from '../world/recent.ts';
import type { World } from '../world/world.ts';
import { Conversation } from './conversation.ts';

const KEPT_FRAMES = 1000;
const MAX_FRAME_BYTES = 64 * 1024;
const MAX_BACKLOG_BYTES = 64 * 1024 * 1024;

/** The WebSocket at `/ws`. */
export class PushServer {
  readonly receivedFrames: string[] = [];
  readonly #world: World;
  readonly #server = new WebSocketServer({ noServer: true, maxPayload: MAX_FRAME_BYTES });
  readonly #conversations = new Map<WebSocket, Conversation>();

  constructor(world: World) {
    this.#world = world;
  }

  get subscribers(): number {
    return [...this.#conversations.values()].filter(({ subscribed }) => subscribed).length;
  }

  upgrade(request: IncomingMessage, socket: Duplex, head: Buffer): void {
    const { requests, faults, behaviour, clock } = this.#world;
    const url = new URL(`http://127.0.0.1:${request.socket.localPort}${request.url}`);
    const { headers } = request;
    requests.record({ method: 'GET', url, headers, body: head, receivedAtMs: clock.now() });
    socket.on('error', () => socket.destroy());

    const refuse = (status: string): void =>
      void socket.end(`HTTP/1.1 ${status}\r\nconnection: close\r\n\r\n`);
    const text = `${request.url} `;
    if (faults.strikes('hang', text)) socket.resume().on('end', () => socket.destroy());
    else if (faults.strikes('down', text)) request.socket.resetAndDestroy();
    else if (faults.strikes('server-error', text)) refuse('500 Internal Server Error');
    else if (url.pathname !== '/ws') refuse('404 Not Found');
    else if (behaviour.webSocket === 'refuse') refuse('403 Forbidden');
    else this.#server.handleUpgrade(request, socket, head, (accepted) => this.#accept(accepted));
  }

  broadcast(frame: unknown): void {
    if (this.#world.behaviour.webSocket === 'mute') return;
    const text = typeof frame === 'string' ? frame : JSON.stringify(frame);
    for (const [socket, conversation] of this.#conversations) {
      if (socket.bufferedAmount > MAX_BACKLOG_BYTES) conversation.end();
      else if (conversation.subscribed) socket.send(text);
    }
  }

  cut(): void {
    for (const conversation of this.#conversations.values()) conversation.end();
    this.#conversations.clear();
  }

  #accept(socket: WebSocket): void {
    const conversation = new Conversation(this.#world, socket);
    this.#conversations.set(socket, conversation);
    socket.on('message', (data: Buffer) => {
      if (socket.readyState !== socket.OPEN) return;
      remember(this.receivedFrames, data.toString(), KEPT_FRAMES);
      conversation.hear(data.toString());
    });
    socket.on('error', () => conversation.end());
    socket.on('close', () => {
      conversation.end();
      this.#conversations.delete(socket);
    });
  }
}

import type { Duplex } from 'node:stream';
import { WebSocket } from 'ws';
import { SERVICE_RESTART } from './close-codes.ts';

/** From here a subscription that has this client alone waits for it. */
const CONGESTED_BYTES = 256 * 1024;
const SCRATCH_BYTES = 64 * 1024;
const NOTHING = Buffer.alloc(0);

const WHOLE_TEXT_FRAME = 0x81;

function headerBytes(length: number): number {
  if (length < 126) return 2;
  return length < 65_536 ? 4 : 10;
}

/** RFC 6455, section 5.2. A server's frames are not masked. Returns where the payload goes. */
function writeHeader(target: Buffer, offset: number, length: number): number {
  const size = headerBytes(length);
  target[offset] = WHOLE_TEXT_FRAME;
  if (size === 2) {
    target[offset + 1] = length;
  } else if (size === 4) {
    target[offset + 1] = 126;
    target.writeUInt16BE(length, offset + 2);
  } else {
    target[offset + 1] = 127;
    target.writeBigUInt64BE(BigInt(length), offset + 2);
  }
  return offset + size;
}

/**
 * The sending side of one WebSocket. All that is sent in one turn of the event loop is one write.
 * It frames messages itself: ws would encode a shared payload anew for each subscriber.
 */
export class FrameWriter {
  static #unflushed: FrameWriter[] = [];
  /** The kernel copies most writes at once, so one buffer can serve socket after socket. */
  static #scratch = Buffer.allocUnsafe(SCRATCH_BYTES);

  /** Resolves once the subscriptions that this client has asked for so far are listening. */
  listening: Promise<unknown> = Promise.resolve();
  readonly #socket: WebSocket;
  readonly #wire: Duplex;
  readonly #onDrain = new Set<() => void>();
  /** The two halves of each message that waits. */
  #halves: Buffer[] = [];
  #waitingBytes = 0;

  constructor(socket: WebSocket, wire: Duplex) {
    this.#socket = socket;
    this.#wire = wire;
    wire.on('drain', () => this.#tellDrained());
  }

  get unsentBytes(): number {
    return this.#waitingBytes + this.#wire.writableLength;
  }

  get isCongested(): boolean {
    return this.unsentBytes > CONGESTED_BYTES;
  }

  send(message: string): void {
    this.sendHalves(Buffer.from(message), NOTHING);
  }

  /** Sends one message. Its end is usually the same buffer for many sockets. */
  sendHalves(start: Buffer, end: Buffer): void {
    if (this.#waitingBytes === 0 && FrameWriter.#unflushed.push(this) === 1) {
      setImmediate(() => FrameWriter.#flushAll());
    }
    const length = start.length + end.length;
    this.#halves.push(start, end);
    this.#waitingBytes += headerBytes(length) + length;
  }

  closeForReconnect(): void {
    this.#flush();
    this.#socket.close(SERVICE_RESTART, 'A part of the server has stopped');
  }

  /** For a congested writer: calls back once, when all has been sent. Returns the function that cancels. */
  whenDrained(callback: () => void): () => void {
    this.#onDrain.add(callback);
    return () => void this.#onDrain.delete(callback);
  }

  static #flushAll(): void {
    const writers = FrameWriter.#unflushed;
    FrameWriter.#unflushed = [];
    for (const writer of writers) writer.#flush();
  }

  #flush(): void {
    const halves = this.#halves;
    const bytes = this.#waitingBytes;
    this.#halves = [];
    this.#waitingBytes = 0;
    if (halves.length === 0 || this.#socket.readyState !== WebSocket.OPEN) return;

    const usesScratch = bytes <= SCRATCH_BYTES && this.#wire.writableLength === 0;
    const frames = usesScratch
      ? FrameWriter.#scratch.subarray(0, bytes)
      : Buffer.allocUnsafe(bytes);
    for (let index = 0, offset = 0; index < halves.length; index += 2) {
      const start = halves[index] ?? NOTHING;
      const end = halves[index + 1] ?? NOTHING;
      offset = writeHeader(frames, offset, start.length + end.length);
      frames.set(start, offset);
      frames.set(end, offset + start.length);
      offset += start.length + end.length;
    }
    const hasRoom = this.#wire.write(frames);
    // A write that has to wait keeps its buffer.
    if (usesScratch && this.#wire.writableLength > 0) {
      FrameWriter.#scratch = Buffer.allocUnsafe(SCRATCH_BYTES);
    }
    // A write that the kernel takes at once is followed by no `drain`.
    if (hasRoom) this.#tellDrained();
  }

  #tellDrained(): void {
    if (this.#onDrain.size === 0) return;
    const callbacks = [...this.#onDrain];
    this.#onDrain.clear();
    for (const callback of callbacks) callback();
  }
}

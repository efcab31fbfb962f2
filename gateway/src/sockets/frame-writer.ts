import type { Duplex } from 'node:stream';
import { WebSocket } from 'ws';
import { MessageWriter } from '../subscriptions/writer.ts';
import { SERVICE_RESTART } from './close-codes.ts';

const SCRATCH_BYTES = 256 * 1024;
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

/** Whether two lists of messages differ at most in the bytes of their starts. */
function haveSameEnds(halves: Buffer[], others: Buffer[]): boolean {
  if (halves.length !== others.length) return false;
  for (let index = 0; index < halves.length; index += 2) {
    if (halves[index + 1] !== others[index + 1]) return false;
    if (halves[index]?.length !== others[index]?.length) return false;
  }
  return true;
}

/** With `hasEnds`, the target holds these frames already, apart from their starts. */
function writeFrames(target: Buffer, halves: Buffer[], hasEnds: boolean): void {
  for (let index = 0, offset = 0; index < halves.length; index += 2) {
    const start = halves[index] ?? NOTHING;
    const end = halves[index + 1] ?? NOTHING;
    const length = start.length + end.length;
    offset = hasEnds ? offset + headerBytes(length) : writeHeader(target, offset, length);
    target.set(start, offset);
    if (!hasEnds) target.set(end, offset + start.length);
    offset += length;
  }
}

/**
 * The sending side of one WebSocket. It frames messages itself: ws would encode a shared payload
 * anew for each subscriber.
 */
export class FrameWriter extends MessageWriter {
  /** The kernel copies most writes at once, so one buffer can serve socket after socket. */
  static #scratch = Buffer.allocUnsafe(SCRATCH_BYTES);
  /** The messages whose frames are in the scratch buffer. */
  static #inScratch: Buffer[] = [];

  readonly #socket: WebSocket;
  readonly #wire: Duplex;

  constructor(socket: WebSocket, wire: Duplex) {
    super(wire);
    this.#socket = socket;
    this.#wire = wire;
  }

  send(message: string): void {
    this.sendHalves(Buffer.from(message), NOTHING);
  }

  closeForReconnect(): void {
    this.flush();
    this.#socket.close(SERVICE_RESTART, 'A part of the server has stopped');
  }

  protected framedBytes(length: number): number {
    return headerBytes(length) + length;
  }

  protected write(halves: Buffer[], bytes: number): boolean {
    if (this.#socket.readyState !== WebSocket.OPEN) return false;
    if (bytes > SCRATCH_BYTES || this.#wire.writableLength > 0) {
      const frames = Buffer.allocUnsafe(bytes);
      writeFrames(frames, halves, false);
      return this.#wire.write(frames);
    }
    writeFrames(FrameWriter.#scratch, halves, haveSameEnds(halves, FrameWriter.#inScratch));
    FrameWriter.#inScratch = halves;
    const hasRoom = this.#wire.write(FrameWriter.#scratch.subarray(0, bytes));
    // A write that has to wait keeps its buffer.
    if (this.#wire.writableLength > 0) {
      FrameWriter.#scratch = Buffer.allocUnsafe(SCRATCH_BYTES);
      FrameWriter.#inScratch = [];
    }
    return hasRoom;
  }
}

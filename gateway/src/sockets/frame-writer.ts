import type { Duplex } from 'node:stream';
import { WebSocket } from 'ws';
import { MessageWriter, type Messages } from '../subscriptions/writer.ts';
import { SERVICE_RESTART } from './close-codes.ts';

const MOST_SCRATCH_BYTES = 1024 * 1024;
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

/** Whether they differ at most in the bytes of their start. */
function areAlike({ start, ends }: Messages, other: Messages | undefined): boolean {
  if (start.length !== other?.start.length || ends.length !== other.ends.length) return false;
  return ends === other.ends || ends.every((end, index) => end === other.ends[index]);
}

/**
 * Returns the frames, which are at the beginning of the target. That holds the frames of `earlier`,
 * so for as long as the messages are like those, only their starts are written.
 */
function writeFrames(target: Buffer, waiting: Messages[], earlier: Messages[]): Buffer {
  let offset = 0;
  let hasEnds = true;
  waiting.forEach((messages, index) => {
    const { start, ends } = messages;
    hasEnds &&= areAlike(messages, earlier[index]);
    for (const end of ends) {
      const length = start.length + end.length;
      offset = hasEnds ? offset + headerBytes(length) : writeHeader(target, offset, length);
      target.set(start, offset);
      if (!hasEnds) target.set(end, offset + start.length);
      offset += length;
    }
  });
  return target.subarray(0, offset);
}

/**
 * The sending side of one WebSocket. It frames messages itself: ws would encode a shared payload
 * anew for each subscriber.
 */
export class FrameWriter extends MessageWriter {
  /** The kernel copies most writes at once, so one buffer can serve socket after socket. */
  static #scratch = NOTHING;
  /** The messages whose frames are in the scratch buffer. */
  static #inScratch: Messages[] = [];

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

  protected write(waiting: Messages[], mostBytes: number): boolean {
    if (this.#socket.readyState !== WebSocket.OPEN) return false;
    if (mostBytes > MOST_SCRATCH_BYTES || this.#wire.writableLength > 0) {
      return this.#wire.write(writeFrames(Buffer.allocUnsafe(mostBytes), waiting, []));
    }
    if (mostBytes > FrameWriter.#scratch.length) FrameWriter.#replaceScratch(2 * mostBytes);
    const frames = writeFrames(FrameWriter.#scratch, waiting, FrameWriter.#inScratch);
    FrameWriter.#inScratch = waiting;
    const hasRoom = this.#wire.write(frames);
    // A write that has to wait keeps its buffer.
    if (this.#wire.writableLength > 0) FrameWriter.#replaceScratch(0);
    return hasRoom;
  }

  static #replaceScratch(bytes: number): void {
    FrameWriter.#scratch = Buffer.allocUnsafe(bytes);
    FrameWriter.#inScratch = [];
  }
}

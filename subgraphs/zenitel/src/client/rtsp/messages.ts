// The framing of RFC 2326: messages like HTTP's, and between them packets that start with "$".

export interface Message {
  /** The first line and the headers, without the empty line. */
  head: string;
  body: Buffer;
}

/** The bytes cannot be RTSP. */
export class NotRtspError extends Error {}

const PACKET_MARK = 0x24;
const PACKET_HEAD_BYTES = 4;
const END_OF_HEAD = '\r\n\r\n';
const CONTENT_LENGTH = /^content-length: *(\d+)/im;
const LARGEST_MESSAGE_BYTES = 256 * 1024;

export function isMessage(item: Message | Buffer): item is Message {
  return 'head' in item;
}

export function isReply({ head }: Message): boolean {
  return head.startsWith('RTSP/');
}

export function statusOf({ head }: Message): number {
  const status = /^RTSP\/1\.\d (\d{3})/.exec(head)?.[1];
  if (!status) throw new NotRtspError('The reply has no RTSP status line');
  return Number(status);
}

export function headersOf({ head }: Message, name: string): string[] {
  const lines = head.split('\r\n').filter((line) => line.toLowerCase().startsWith(`${name}:`));
  return lines.map((line) => line.slice(name.length + 1).trim());
}

export function formatMessage({ head, body }: Message): Buffer {
  return Buffer.concat([Buffer.from(`${head}${END_OF_HEAD}`, 'latin1'), body]);
}

/** Cuts one direction of a connection into messages and packets. A packet keeps its framing. */
export class MessageReader {
  #unread: Buffer = Buffer.alloc(0);

  push(chunk: Buffer): (Message | Buffer)[] {
    this.#unread = Buffer.concat([this.#unread, chunk]);
    const items: (Message | Buffer)[] = [];
    for (let item = this.#next(); item; item = this.#next()) items.push(item);
    if (this.#unread.length > LARGEST_MESSAGE_BYTES) {
      throw new NotRtspError('A message is too long');
    }
    return items;
  }

  #next(): Message | Buffer | undefined {
    const unread = this.#unread;
    if (unread.length < PACKET_HEAD_BYTES) return undefined;
    if (unread[0] === PACKET_MARK) return this.#take(PACKET_HEAD_BYTES + unread.readUInt16BE(2));

    const headBytes = unread.indexOf(END_OF_HEAD);
    if (headBytes < 0) return undefined;
    const head = unread.toString('latin1', 0, headBytes);
    const bodyStart = headBytes + END_OF_HEAD.length;
    const bodyBytes = Number(CONTENT_LENGTH.exec(head)?.[1] ?? 0);
    const whole = this.#take(bodyStart + bodyBytes);
    return whole && { head, body: whole.subarray(bodyStart) };
  }

  #take(bytes: number): Buffer | undefined {
    if (this.#unread.length < bytes) return undefined;
    const taken = this.#unread.subarray(0, bytes);
    this.#unread = this.#unread.subarray(bytes);
    return taken;
  }
}

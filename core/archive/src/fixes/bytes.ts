/** What a driver gives for a column of bytes. */
export type StoredBytes = Uint8Array | ArrayBuffer;

export function asBuffer(bytes: StoredBytes): Buffer {
  return bytes instanceof Uint8Array
    ? Buffer.from(bytes.buffer, bytes.byteOffset, bytes.length)
    : Buffer.from(bytes);
}

export class ByteWriter {
  #buffer = Buffer.allocUnsafe(2048);
  #length = 0;

  /** A whole number from 0 to 2^53, in seven bits to a byte. */
  count(value: number): void {
    this.#makeRoom(8);
    let rest = value;
    for (; rest > 0x7fffffff; rest = Math.floor(rest / 128)) {
      this.#buffer[this.#length++] = (rest % 128) + 128;
    }
    for (; rest >= 128; rest >>= 7) this.#buffer[this.#length++] = (rest & 127) | 128;
    this.#buffer[this.#length++] = rest;
  }

  float(value: number): void {
    this.#makeRoom(8);
    this.#length = this.#buffer.writeDoubleLE(value, this.#length);
  }

  text(value: string): void {
    const size = Buffer.byteLength(value);
    this.count(size);
    this.#makeRoom(size);
    this.#length += this.#buffer.write(value, this.#length);
  }

  /** A copy, because a view would take its whole buffer along to another thread. */
  finish(): Uint8Array {
    return new Uint8Array(this.#buffer.subarray(0, this.#length));
  }

  #makeRoom(size: number): void {
    if (this.#length + size <= this.#buffer.length) return;
    this.#buffer = Buffer.concat([this.#buffer], 2 * (this.#length + size));
  }
}

export class ByteReader {
  readonly #buffer: Buffer;
  #offset = 0;

  constructor(bytes: StoredBytes) {
    this.#buffer = asBuffer(bytes);
  }

  get isAtEnd(): boolean {
    return this.#offset >= this.#buffer.length;
  }

  count(): number {
    let value = 0;
    for (let weight = 1; ; weight *= 128) {
      const byte = this.#buffer[this.#offset++];
      if (byte === undefined) throw new RangeError('The packed fixes are cut short.');
      value += (byte & 127) * weight;
      if (byte < 128) return value;
    }
  }

  float(): number {
    this.#offset += 8;
    return this.#buffer.readDoubleLE(this.#offset - 8);
  }

  text(): string {
    const size = this.count();
    this.#offset += size;
    return this.#buffer.toString('utf8', this.#offset - size, this.#offset);
  }
}

import { PendingBytes, type Frame, type Retimer } from './framer.ts';
import {
  firstProgramPid,
  isKeyPicture,
  readPacket,
  streamsIn,
  tableIn,
  unlistSound,
  type ListedStream,
} from './mpeg-ts-packets.ts';
import { decodeTimeMs, transportRetimer } from './mpeg-ts-times.ts';
import type { TrackFramer } from './sound-filter.ts';

const PACKET_BYTES = 188;
const SYNC = 0x47;
const PAT_PID = 0;
const MOST_TABLE_PACKETS = 8;
const MOST_HELD_PACKETS = 32;

export class MpegTsFramer implements TrackFramer {
  readonly #pending = new PendingBytes();
  readonly #unfinishedTables = new Map<number, Buffer[]>();
  /** The frames from a picture's first packet on, until its kind is known. */
  #undecided: { first: Buffer; rest: Frame[]; pes: Buffer } | undefined;
  readonly #ready: Frame[] = [];
  #inSync = false;
  #programPid: number | undefined;
  #streams: ListedStream[] = [];
  /** The stream that decides where a viewer can begin: the video, or else the first. */
  #leading: ListedStream | undefined;
  #hasSound = false;
  #firstPictureMs: number | undefined;
  videoMs = 0;

  get lacksSound(): boolean {
    return !this.#hasSound && this.#streams.some(({ isSound }) => isSound);
  }

  mute(frame: Frame): boolean {
    if (frame.role !== 'config') return !this.#isSound(readPacket(frame.bytes).pid);
    if (frame.slot === 'pmt') unlistSound(frame.bytes.subarray(0, PACKET_BYTES));
    return true;
  }

  retimer(): Retimer {
    return transportRetimer();
  }

  push(chunk: Buffer): Frame[] {
    this.#pending.append(chunk);
    for (let packet = this.#next(); packet; packet = this.#next()) this.#packet(packet);
    return this.#ready.splice(0);
  }

  #next(): Buffer | undefined {
    for (;;) {
      const { bytes } = this.#pending;
      if (bytes.length < PACKET_BYTES + (this.#inSync ? 0 : 1)) return undefined;
      // The sync byte also occurs in data, so it takes two of them, a packet apart.
      this.#inSync = bytes[0] === SYNC && (this.#inSync || bytes[PACKET_BYTES] === SYNC);
      if (this.#inSync) return this.#pending.take(PACKET_BYTES);
      const candidate = bytes.indexOf(SYNC, 1);
      this.#pending.take(candidate < 0 ? bytes.length : candidate);
    }
  }

  #packet(bytes: Buffer): void {
    const { pid, opensUnit, randomAccess, payload } = readPacket(bytes);
    const codec = this.#leading?.codec;
    const leads = pid === this.#leading?.pid;
    this.#hasSound ||= opensUnit && this.#isSound(pid);
    if (leads && opensUnit) {
      if (codec) this.#notePicture(decodeTimeMs(bytes));
      this.#decide(false);
      this.#undecided = { first: bytes, rest: [], pes: Buffer.alloc(0) };
      if (randomAccess || !codec) this.#decide(true);
    } else {
      const isTable = pid === PAT_PID || pid === this.#programPid;
      const frame = isTable
        ? this.#table(pid, opensUnit, bytes)
        : { bytes, role: 'delta' as const };
      if (frame) (this.#undecided?.rest ?? this.#ready).push(frame);
    }

    const picture = this.#undecided;
    if (!picture) return;
    if (leads) picture.pes = Buffer.concat([picture.pes, payload]);
    const isKey = codec && isKeyPicture(picture.pes, codec);
    if (isKey !== undefined || picture.rest.length >= MOST_HELD_PACKETS) {
      this.#decide(isKey ?? false);
    }
  }

  #isSound(pid: number): boolean {
    return this.#streams.some((stream) => stream.isSound && stream.pid === pid);
  }

  #notePicture(atMs: number | undefined): void {
    if (atMs === undefined) return;
    this.#firstPictureMs ??= atMs;
    this.videoMs = Math.abs(atMs - this.#firstPictureMs);
  }

  #decide(isKey: boolean): void {
    if (!this.#undecided) return;
    const { first, rest } = this.#undecided;
    this.#ready.push({ bytes: first, role: isKey ? 'key' : 'delta' }, ...rest);
    this.#undecided = undefined;
  }

  /** A table may span packets, and is one frame. */
  #table(pid: number, opensUnit: boolean, packet: Buffer): Frame | undefined {
    const packets = opensUnit ? [] : this.#unfinishedTables.get(pid);
    this.#unfinishedTables.delete(pid);
    if (!packets || packets.push(packet) > MOST_TABLE_PACKETS) return undefined;
    const table = tableIn(packets);
    if (!table) {
      this.#unfinishedTables.set(pid, packets);
      return undefined;
    }
    if (pid === PAT_PID) {
      this.#programPid = firstProgramPid(table);
    } else {
      this.#streams = streamsIn(table);
      this.#leading = this.#streams.find(({ codec }) => codec) ?? this.#streams[0];
    }
    return { bytes: Buffer.concat(packets), role: 'config', slot: pid === PAT_PID ? 'pat' : 'pmt' };
  }
}

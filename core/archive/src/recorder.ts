import {
  hasCode,
  MINUTE_MS,
  SECOND_MS,
  SerialQueue,
  type Instant,
  type Logger,
  type TripRecord,
} from '@sightline/base';
import type { Position } from '@sightline/schema';
import { hasPlace } from '@sightline/trips';
import type { Coverage } from './coverage/coverage.ts';
import type { Tracks } from './fixes/fix-store.ts';
import { toInboxRow, type InboxRow } from './fixes/inbox.ts';
import { distance, pointOf } from './fixes/legs.ts';
import { KINDS, type ArchiveParts } from './parts.ts';
import { hullOf, unite, type Span } from './spans.ts';
import type { TripStore } from './trips/trip-store.ts';

export interface RecorderParts extends ArchiveParts {
  trips: TripStore;
  coverage: Coverage;
  logger: Logger;
}

/** What one account sent in about a second. */
interface Batch {
  fixes: InboxRow | null;
  trips: TripRecord[];
  bytes: number;
}

const WRITE_AFTER_MS = SECOND_MS;
const MOST_UNPACKED_FIXES = 20_000;
const BATCHES_PER_WRITE = 100;
/** For each account. It holds over an hour of 2,000 vehicles. */
const MOST_WAITING_BYTES = 32 * 1024 * 1024;
const BATCH_OVERHEAD_BYTES = 500;
const MOST_LIVE_SPANS = 1000;
/** A vehicle that turns up this much later and further on was out of reach. */
const SILENCE = { ms: 10 * MINUTE_MS, meters: 1000 };

/**
 * Takes an account's live fixes and trips, and stores them within a second. Nothing waits for it.
 * While the database is away they wait in memory. What does not fit there becomes a gap.
 */
export class Recorder {
  readonly #parts: RecorderParts;
  readonly #accountId: string;
  readonly #writes = new SerialQueue();
  /** Each track begins with the device's fix before, so that a search finds the leg from there. */
  #tracks: Tracks = new Map();
  readonly #newest = new Map<string, Position>();
  readonly #silences = new Map<string, Span>();
  #fixCount = 0;
  #trips: TripRecord[] = [];
  #gatheringSince: Instant | undefined;
  readonly #batches: Batch[] = [];
  #waitingBytes = 0;
  #live: Span[] = [];
  #lost: Span | null = null;
  #timer: NodeJS.Timeout | undefined;
  #isClosed = false;

  constructor(parts: RecorderParts, accountId: string) {
    this.#parts = parts;
    this.#accountId = accountId;
  }

  get waitingBytes(): number {
    return this.#waitingBytes;
  }

  fix(deviceId: string, position: Position): void {
    const newest = this.#newest.get(deviceId);
    if (newest?.recordedAt === position.recordedAt) return;
    const track = this.#tracks.get(deviceId);
    if (track) track.push(position);
    else this.#tracks.set(deviceId, newest ? [newest, position] : [position]);
    if (hasPlace(position) && (!newest || position.recordedAt > newest.recordedAt)) {
      this.#newest.set(deviceId, position);
    }
    if (newest && position.recordedAt - newest.recordedAt > SILENCE.ms) {
      this.#noteSilence(deviceId, newest, position);
    }
    this.#gather();
    if (++this.#fixCount >= MOST_UNPACKED_FIXES) this.#pack();
  }

  trip(trip: TripRecord): void {
    this.#trips.push(trip);
    this.#gather();
  }

  /** The account was connected throughout. It is noted once all that came before is stored. */
  live(span: Span): void {
    this.#live = unite([...this.#live, span]).slice(-MOST_LIVE_SPANS);
    this.#schedule();
  }

  /** Gives, once, the spans before this time in which a vehicle moved without sending a fix. */
  takeSilences(before: Instant): [deviceId: string, span: Span][] {
    const due = [...this.#silences].filter(([, { to }]) => to <= before);
    for (const [deviceId] of due) this.#silences.delete(deviceId);
    return due;
  }

  /** Resolves once all that was given before is stored. */
  flush(): Promise<void> {
    return this.#writes.run(() => this.#write());
  }

  async close(): Promise<void> {
    this.#isClosed = true;
    clearTimeout(this.#timer);
    await this.flush().catch((error: unknown) => {
      if (this.#batches.length === 0) return;
      this.#parts.logger.warn({ error }, 'Stopped before all fixes were in the archive');
    });
  }

  #noteSilence(deviceId: string, last: Position, next: Position): void {
    if (distance(pointOf(last), pointOf(next)) < SILENCE.meters) return;
    const from = this.#silences.get(deviceId)?.from ?? last.recordedAt;
    this.#silences.set(deviceId, { from, to: next.recordedAt });
  }

  #gather(): void {
    if (this.#gatheringSince !== undefined) return;
    this.#gatheringSince = this.#parts.clock.now();
    this.#schedule();
  }

  #schedule(): void {
    if (this.#isClosed) return;
    this.#timer ??= setTimeout(() => void this.#flushOrRetry(), WRITE_AFTER_MS).unref();
  }

  async #flushOrRetry(): Promise<void> {
    try {
      await this.flush();
    } catch (error) {
      if (!hasCode(error, 'STORE_UNAVAILABLE')) {
        this.#parts.logger.error({ error }, 'Could not record');
      }
    }
    this.#timer = undefined;
    const waiting = this.#batches.length + this.#live.length;
    if (waiting > 0 || this.#lost || this.#gatheringSince !== undefined) this.#schedule();
  }

  #pack(): void {
    const since = this.#gatheringSince;
    if (since === undefined) return;
    const fixes = this.#tracks.size > 0 ? toInboxRow(this.#accountId, this.#tracks) : null;
    const trips = this.#trips;
    const fixBytes = fixes ? fixes.fixes.length + fixes.devices.length : 0;
    const bytes = BATCH_OVERHEAD_BYTES + fixBytes + JSON.stringify(trips).length;
    this.#tracks = new Map();
    this.#trips = [];
    this.#fixCount = 0;
    this.#gatheringSince = undefined;

    if (this.#waitingBytes + bytes <= MOST_WAITING_BYTES) {
      this.#batches.push({ fixes, trips, bytes });
      this.#waitingBytes += bytes;
      return;
    }
    if (!this.#lost) {
      this.#parts.logger.error('No more fixes can wait for the archive; they are dropped');
    }
    // A fix arrives a little after its time.
    const span = { from: since - MINUTE_MS, to: this.#parts.clock.now() };
    this.#lost = hullOf([span, this.#lost ?? span]);
  }

  async #write(): Promise<void> {
    const { database, trips, coverage, clock } = this.#parts;
    const live = this.#live;
    this.#pack();
    for (let left = this.#batches.length; left > 0; left -= BATCHES_PER_WRITE) {
      const batches = this.#batches.slice(0, Math.min(left, BATCHES_PER_WRITE));
      const rows = batches.flatMap(({ fixes }) => fixes ?? []);
      // With the key, a write whose answer was lost can be sent again.
      await database.transaction(`inbox ${this.#accountId}`, (transaction) =>
        transaction.insert('fix_inbox', rows, ['id']),
      );
      const told = batches.flatMap((batch) => batch.trips);
      if (told.length > 0) await trips.put(this.#accountId, told, clock.now());
      this.#batches.splice(0, batches.length);
      for (const { bytes } of batches) this.#waitingBytes -= bytes;
    }

    const lost = this.#lost;
    if (lost) await coverage.markLost(this.#accountId, ['fixes', 'trips'], lost);
    if (this.#lost === lost) this.#lost = null;
    for (const span of live) await coverage.markLive(this.#accountId, KINDS, span);
    this.#live = this.#live.filter((span) => !live.includes(span));
  }
}

import { Temporal } from 'temporal-polyfill';
import type { SimulatorClock } from '../kit/clock.ts';
import { seededRandom } from '../kit/random.ts';
import type { Helmet } from './helmet.ts';

// Assumed: the manual gives neither the length of a clip nor how long the cloud keeps it.
const CLIP_MS = 30 * 60_000;
const DAY_MS = 24 * 3_600_000;

/** The clips that have reached the cloud. Each is named after its start, in local time. */
export class Clips {
  readonly #added = new WeakMap<Helmet, Set<string>>();
  readonly #clock: SimulatorClock;
  readonly #timeZone: string;
  readonly #historyMs: number;

  constructor(clock: SimulatorClock, timeZone: string, historyDays: number) {
    this.#clock = clock;
    this.#timeZone = timeZone;
    this.#historyMs = historyDays * DAY_MS;
  }

  add(helmet: Helmet, name: string): void {
    this.#added.set(helmet, (this.#added.get(helmet) ?? new Set<string>()).add(name));
  }

  /** Assumed: in no particular order, so a client has to sort. */
  namesOf(helmet: Helmet): string[] {
    const names = new Set(this.#added.get(helmet));
    const nowMs = this.#clock.now();
    const shiftMs = seededRandom(helmet.id).integer(0, CLIP_MS / 1000 - 1) * 1000;
    const firstMs = Math.ceil((nowMs - this.#historyMs - shiftMs) / CLIP_MS) * CLIP_MS + shiftMs;
    const syncedUntilMs = helmet.offlineSinceMs ?? nowMs;
    for (let startMs = firstMs; startMs + CLIP_MS <= syncedUntilMs; startMs += CLIP_MS) {
      names.add(this.#nameAt(startMs));
    }
    return [...names].reverse();
  }

  #nameAt(startMs: number): string {
    const start = Temporal.Instant.fromEpochMilliseconds(startMs);
    return `${start.toZonedDateTimeISO(this.#timeZone).toPlainDateTime().toString()}.mp4`;
  }
}

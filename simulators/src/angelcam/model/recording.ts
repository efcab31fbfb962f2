import type { SimulatorClock } from '../../kit/clock.ts';
import { seededRandom } from '../../kit/random.ts';
import { DAY_MS, HOUR_MS, MINUTE_MS } from '../wire/times.ts';

export interface Span {
  startMs: number;
  endMs: number;
}

export type RecordingKind = 'continuous' | 'events';

export const RETENTION_DAYS = 7;
const KEPT_SPANS = 10_000;

function joined(spans: Span[]): Span[] {
  const result: Span[] = [];
  for (const span of spans.toSorted((a, b) => a.startMs - b.startMs)) {
    const last = result.at(-1);
    if (last && span.startMs <= last.endMs) last.endMs = Math.max(last.endMs, span.endMs);
    else result.push({ ...span });
  }
  return result.slice(-KEPT_SPANS);
}

function within(spans: Span[], fromMs: number, toMs: number): Span[] {
  return spans
    .map((span) => ({ startMs: Math.max(span.startMs, fromMs), endMs: Math.min(span.endMs, toMs) }))
    .filter(({ startMs, endMs }) => startMs < endMs);
}

export function totalMs(spans: Span[]): number {
  return spans.reduce((sum, { startMs, endMs }) => sum + endMs - startMs, 0);
}

/** Footage with one short gap on each day before `untilMs`, and no end. */
export function continuousFootage(seed: string, untilMs: number): Span[] {
  const spans: Span[] = [];
  const today = Math.floor(untilMs / DAY_MS);
  let startMs = (today - RETENTION_DAYS) * DAY_MS;
  for (let day = today - RETENTION_DAYS; day < today; day++) {
    const random = seededRandom(`${seed}/${day}`);
    const endMs = day * DAY_MS + random.integer(HOUR_MS, 20 * HOUR_MS);
    spans.push({ startMs, endMs });
    startMs = endMs + random.integer(5, 20) * MINUTE_MS;
  }
  return [...spans, { startMs, endMs: Infinity }];
}

/** One Cloud Recording of a camera. A span that ends in the future is being recorded. */
export class Recording {
  readonly id: string;
  readonly kind: RecordingKind;
  deactivatedAtMs: number | null = null;
  readonly #clock: SimulatorClock;
  readonly #pastFootage: () => Span[];
  #changedSpans: Span[] | undefined;
  #runsUntilMs: number;
  #connected = true;

  constructor(id: string, kind: RecordingKind, clock: SimulatorClock, pastFootage: () => Span[]) {
    this.id = id;
    this.kind = kind;
    this.#clock = clock;
    this.#pastFootage = pastFootage;
    this.#runsUntilMs = kind === 'continuous' ? Infinity : -Infinity;
  }

  get status(): 'READY' | 'CONNECTING' | 'RECORDING' {
    if (this.#runsUntilMs <= this.#clock.now()) return 'READY';
    return this.#connected ? 'RECORDING' : 'CONNECTING';
  }

  footage(fromMs = -Infinity, toMs = Infinity): Span[] {
    const nowMs = this.#clock.now();
    const keptSinceMs = nowMs - RETENTION_DAYS * DAY_MS;
    return within(this.#spans(), Math.max(fromMs, keptSinceMs), Math.min(toMs, nowMs));
  }

  /** Of two automatic stops the later one holds, and a start without one cancels it. */
  start(fromMs: number, stopAtMs: number): void {
    const scheduledMs = Number.isFinite(this.#runsUntilMs) ? this.#runsUntilMs : -Infinity;
    this.stop();
    this.#runsUntilMs = Math.max(scheduledMs, stopAtMs);
    if (this.#connected) this.#recordFrom(fromMs);
  }

  stop(): void {
    this.#runsUntilMs = -Infinity;
    this.#endFootage();
  }

  deactivate(): void {
    this.stop();
    this.deactivatedAtMs = this.#clock.now();
  }

  setConnected(connected: boolean): void {
    this.#connected = connected;
    if (connected) this.#recordFrom(this.#clock.now());
    else this.#endFootage();
  }

  replaceFootage(spans: Span[]): void {
    this.#runsUntilMs = -Infinity;
    this.#changedSpans = joined(spans);
  }

  #spans(): Span[] {
    return this.#changedSpans ?? joined(this.#pastFootage());
  }

  #recordFrom(startMs: number): void {
    if (startMs >= this.#runsUntilMs) return;
    this.#changedSpans = joined([...this.#spans(), { startMs, endMs: this.#runsUntilMs }]);
  }

  #endFootage(): void {
    this.#changedSpans = within(this.#spans(), -Infinity, this.#clock.now());
  }
}

import { createContext, use, useEffect, useMemo } from 'react';
import { BehaviorSubject } from 'rxjs';

export interface ClockState {
  atMs: number;
  /** It waits at first, until every player has its first picture. */
  phase: 'waiting' | 'playing' | 'paused';
}

const TICK_MS = 200;
/** One camera that does not start holds the others up no longer than this. */
const LONGEST_WAIT_MS = 15_000;

let clockCount = 0;

/** The instant that several players show together. Each follows it as far as its footage allows. */
export class SharedClock {
  /** Tells it from an earlier clock with the same start. */
  readonly id = ++clockCount;
  readonly fromMs: number;
  readonly state: BehaviorSubject<ClockState>;
  #holds = 0;

  constructor(fromMs: number) {
    this.fromMs = fromMs;
    this.state = new BehaviorSubject<ClockState>({ atMs: fromMs, phase: 'waiting' });
  }

  /** Returns a function that stops. */
  start(): () => void {
    const startedAt = performance.now();
    let tickedAt = startedAt;
    const timer = setInterval(() => {
      const now = performance.now();
      const { atMs, phase } = this.state.value;
      const isReady = this.#holds === 0 || now - startedAt > LONGEST_WAIT_MS;
      this.state.next({
        atMs: phase === 'playing' ? atMs + now - tickedAt : atMs,
        phase: phase === 'waiting' && isReady ? 'playing' : phase,
      });
      tickedAt = now;
    }, TICK_MS);
    return () => clearInterval(timer);
  }

  /** Keeps it from beginning until the returned function is called. */
  hold(): () => void {
    this.#holds++;
    return () => {
      this.#holds--;
    };
  }

  toggle(): void {
    const { atMs, phase } = this.state.value;
    this.state.next({ atMs, phase: phase === 'playing' ? 'paused' : 'playing' });
  }
}

/** The players below it follow this clock. */
export const SharedClockContext = createContext<SharedClock | undefined>(undefined);

/** A new instant, or a new `attempt`, makes a new clock. */
export function useNewClock(fromMs: number, attempt: string | number): SharedClock {
  // oxlint-disable-next-line react/exhaustive-deps -- `attempt` is there to start again from the same instant.
  const clock = useMemo(() => new SharedClock(fromMs), [fromMs, attempt]);
  useEffect(() => clock.start(), [clock]);
  return clock;
}

export function useHoldClock(isHolding: boolean): void {
  const clock = use(SharedClockContext);
  useEffect(() => (isHolding ? clock?.hold() : undefined), [clock, isHolding]);
}

/** A simulator's time. Tests pass a clock that they move by hand. */
export interface SimulatorClock {
  now(): number;
  /** Calls back once, and returns a function that cancels. */
  after(delayMs: number, callback: () => void): () => void;
}

export const wallClock: SimulatorClock = {
  now: () => Date.now(),
  after(delayMs, callback) {
    const timer = setTimeout(callback, delayMs);
    return () => clearTimeout(timer);
  },
};

/** Calls back at an interval, and returns a function that stops it. */
export function every(clock: SimulatorClock, intervalMs: number, callback: () => void): () => void {
  let cancel = clock.after(intervalMs, tick);
  function tick(): void {
    cancel = clock.after(intervalMs, tick);
    callback();
  }
  return () => cancel();
}

import { readFileSync } from 'node:fs';
import { setTimeout as sleep } from 'node:timers/promises';

export type Pids = (number | undefined)[];

const CLOCK_TICK_MS = 10;
const IDLE_WINDOW_MS = 600;
const MOST_IDLE_WINDOWS = 10;

/** The CPU time of these processes, with their threads and the children that have ended. Linux only. */
export function cpuMsOf(pids: Pids): number {
  let ticks = 0;
  for (const pid of new Set(pids)) {
    try {
      const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1]?.split(' ') ?? [];
      ticks += fields.slice(11, 15).reduce((sum, field) => sum + Number(field), 0);
    } catch {
      // It has just ended, and now counts with its parent.
    }
  }
  return ticks * CLOCK_TICK_MS;
}

/** Returns the function that gives the microseconds of CPU since now, for each of so many units of work. */
export function startCpuMeter(pids: Pids): (units: number) => number {
  const before = cpuMsOf(pids);
  return (units) => (1000 * (cpuMsOf(pids) - before)) / units;
}

/** Waits for the work that a server does after it has answered, or gives up after six seconds. */
export async function untilIdle(pids: Pids): Promise<void> {
  for (let window = 0; window < MOST_IDLE_WINDOWS; window++) {
    const before = cpuMsOf(pids);
    await sleep(IDLE_WINDOW_MS);
    if (cpuMsOf(pids) - before < 0.1 * IDLE_WINDOW_MS) return;
  }
}

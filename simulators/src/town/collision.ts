// A van and a truck meet where High Street crosses Harbour Road, and a bus pulls up across the junction.
import type { Arrival } from './drives.ts';

const BEFORE_START_MS = 20 * 60_000;

const APPROACHES = {
  van: { path: '6,8 7,8 8,8 9,8', share: 0.98, afterMs: 500 },
  truck: { path: '9,5 9,6 9,7 9,8', share: 0.97, afterMs: 500 },
  bus: { path: '12,8 11,8 10,8 9,8', share: 0.7, afterMs: 4000 },
};

/** On a whole minute, since vendors keep whole seconds and people remember minutes. */
export function collisionTimeFor(startMs: number): number {
  return Math.floor((startMs - BEFORE_START_MS) / 60_000) * 60_000;
}

export function arrivalOf(vehicle: keyof typeof APPROACHES, collisionAtMs: number): Arrival {
  const { afterMs, ...approach } = APPROACHES[vehicle];
  return { ...approach, atMs: collisionAtMs + afterMs };
}

import type { SimulatorClock } from '../../kit/clock.ts';
import type { Behaviour } from '../behaviour.ts';
import type { Zone } from './zone.ts';

/** The options, with their defaults filled in. */
export interface Setting {
  seed: string;
  clock: SimulatorClock;
  lively: boolean;
  zone: Zone;
  pushZone: Zone;
  /** Computed history lies between these two. What happens later is also pushed. */
  historyFromMs: number;
  startedAtMs: number;
  parkedStepMs: number;
  collisionAtMs: number | undefined;
  behaviour: Behaviour;
}

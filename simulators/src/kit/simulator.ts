import type { SimulatorClock } from './clock.ts';
import type { Faults } from './faults.ts';
import type { RequestLog } from './request-log.ts';

export interface SimulatorOptions {
  /** How many devices the account has. Each simulator has a default that suits the demo. */
  devices?: number;
  /** Whether devices push fixes, alarms and status changes by themselves. Default: false. */
  lively?: boolean;
  /** When the town's collision happened, which must be before the start. Default: it never did. */
  collisionAtMs?: number;
  /** Default: the wall clock. */
  clock?: SimulatorClock;
  /** Another seed is another account, with other ids and credentials. */
  seed?: string;
}

/** What every simulator offers. Each adds controls of its own, such as raising an alarm. */
export interface Simulator {
  /** An entry for `accounts` in a configuration file, less its `id`. Every URL is on loopback. */
  readonly account: { vendor: string } & Record<string, unknown>;
  readonly faults: Faults;
  readonly requests: RequestLog;
  /** Every password, key and token of the account, issued ones too: none may ever leak. */
  secrets(): string[];
  close(): Promise<void>;
}

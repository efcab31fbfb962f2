import type { ErrorCode } from '@sightline/base';
import type { DeviceState, HealthState } from '@sightline/schema';
import type { Records } from '@sightline/vendor';

export const STATUS_JOB = 'status';

export type Outcome = 'streams' | 'offline' | 'missing' | 'denied' | 'failed' | 'skipped';

/** How a device's last probe went. */
export interface Finding {
  outcome: Outcome;
  problem: string | null;
}

export type Findings = Records<Finding>;

/** The errors that speak of one device. Any other may be the whole port's. */
export const OUTCOME_BY_CODE: Partial<Record<ErrorCode, Outcome>> = {
  DEVICE_OFFLINE: 'offline',
  NOT_FOUND: 'missing',
  VENDOR_LOGIN_FAILED: 'denied',
  UNSUPPORTED: 'missing',
};

interface Meaning {
  state: DeviceState;
  health: HealthState;
  /** Orders the next round, so that devices which hang cannot keep the others from their probes. */
  turn: number;
}

export const MEANINGS: Record<Outcome, Meaning> = {
  streams: { state: 'ONLINE', health: 'HEALTHY', turn: 0 },
  offline: { state: 'OFFLINE', health: 'UNHEALTHY', turn: 0 },
  missing: { state: 'UNKNOWN', health: 'UNHEALTHY', turn: 0 },
  denied: { state: 'UNKNOWN', health: 'UNKNOWN', turn: 0 },
  skipped: { state: 'UNKNOWN', health: 'UNKNOWN', turn: 1 },
  failed: { state: 'UNKNOWN', health: 'UNKNOWN', turn: 2 },
};

export const NOT_PROBED: Finding = { outcome: 'skipped', problem: 'It has not been probed yet.' };

import type { ErrorCode } from '@sightline/base';
import type { DeviceState, HealthState } from '@sightline/schema';
import type { Records } from '@sightline/vendor';

export const STATUS_JOB = 'status';

export type ProbeOutcome = 'streams' | 'offline' | 'missing' | 'denied' | 'failed' | 'skipped';

/** How a device's last probe went. */
export interface ProbeResult {
  outcome: ProbeOutcome;
  problem: string | null;
  /** Of an RTSP device, from the last probe that it answered. */
  hasVideo?: boolean;
}

export type ProbeResults = Records<ProbeResult>;

/** The errors that concern one device. Any other may mean that the whole port is down. */
export const OUTCOME_BY_CODE: Partial<Record<ErrorCode, ProbeOutcome>> = {
  DEVICE_OFFLINE: 'offline',
  NOT_FOUND: 'missing',
  VENDOR_LOGIN_FAILED: 'denied',
  UNSUPPORTED: 'missing',
};

interface OutcomeEffect {
  state: DeviceState;
  health: HealthState;
  /** Lower ranks are probed first next round, so that devices which hang cannot starve the others. */
  rank: number;
}

export const EFFECTS: Record<ProbeOutcome, OutcomeEffect> = {
  streams: { state: 'ONLINE', health: 'HEALTHY', rank: 0 },
  offline: { state: 'OFFLINE', health: 'UNHEALTHY', rank: 0 },
  missing: { state: 'UNKNOWN', health: 'UNHEALTHY', rank: 0 },
  denied: { state: 'UNKNOWN', health: 'UNKNOWN', rank: 0 },
  skipped: { state: 'UNKNOWN', health: 'UNKNOWN', rank: 1 },
  failed: { state: 'UNKNOWN', health: 'UNKNOWN', rank: 2 },
};

export const NOT_PROBED: ProbeResult = {
  outcome: 'skipped',
  problem: 'It has not been probed yet.',
};

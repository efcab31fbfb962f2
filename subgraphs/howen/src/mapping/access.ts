import type { Instant, StatusReport, TimeZone } from '@sightline/base';
import type { DeviceState, HowenNetwork } from '@sightline/schema';
import { recentTime } from './wall-time.ts';

/** A device's `accessMode`, with the times of its last changes where the reply has them. */
export interface Access {
  sourceId: string;
  accessMode: number | null;
  lastOnlineTime?: string | null;
  lastOfflineTime?: string | null;
}

const OFFLINE = -1;

const NETWORKS = new Map<number | null, HowenNetwork>([
  [1, 'ETHERNET'],
  [2, 'WIFI'],
  [3, 'MOBILE_2G'],
  [4, 'MOBILE_3G'],
  [5, 'MOBILE_4G'],
  [6, 'MOBILE_5G'],
  [7, 'MOBILE_VIA_WIFI'],
  [8, 'MOBILE_VIA_ETHERNET'],
]);

export function networkOf(accessMode: number | null): HowenNetwork | null {
  return NETWORKS.get(accessMode) ?? null;
}

export function stateOf(accessMode: number | null): DeviceState {
  if (accessMode === OFFLINE) return 'OFFLINE';
  return accessMode !== null && accessMode > 0 ? 'ONLINE' : 'UNKNOWN';
}

export function statusOf(access: Access, zone: TimeZone, now: Instant): StatusReport {
  const state = stateOf(access.accessMode);
  const changedAt = state === 'OFFLINE' ? access.lastOfflineTime : access.lastOnlineTime;
  const since = state === 'UNKNOWN' ? null : recentTime(zone, changedAt, now);
  return { sourceId: access.sourceId, state, since };
}

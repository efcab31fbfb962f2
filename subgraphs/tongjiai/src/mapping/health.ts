import type { DeviceRecord } from '@sightline/base';
import type { DeviceState, HealthCheck } from '@sightline/schema';

type ConnectionHealth = Omit<HealthCheck, 'component'>;

const HEALTH_BY_STATE: Partial<Record<DeviceState, ConnectionHealth>> = {
  ONLINE: { state: 'HEALTHY', detail: null },
  OFFLINE: { state: 'UNHEALTHY', detail: "The camera is not connected to TongjiAI's server." },
};

const NOT_CHECKED: ConnectionHealth = {
  state: 'UNKNOWN',
  detail: 'No status check has succeeded yet.',
};

/** Whether it is connected is all that TongjiAI tells of a camera. */
export function healthOf({ status }: DeviceRecord): HealthCheck[] {
  return [{ component: 'connection', ...(HEALTH_BY_STATE[status.state] ?? NOT_CHECKED) }];
}

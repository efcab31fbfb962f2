import type { DeviceRecord } from '@sightline/base';
import type { DeviceState, HealthCheck } from '@sightline/schema';

type Verdict = Omit<HealthCheck, 'component'>;

const VERDICTS: Partial<Record<DeviceState, Verdict>> = {
  ONLINE: { state: 'HEALTHY', detail: null },
  OFFLINE: { state: 'UNHEALTHY', detail: "The camera is not connected to TongjiAI's server." },
};

const NOT_CHECKED: Verdict = { state: 'UNKNOWN', detail: 'No status check has succeeded yet.' };

/** Whether it is connected is all that TongjiAI tells of a camera. */
export function healthOf({ status }: DeviceRecord): HealthCheck[] {
  return [{ component: 'connection', ...(VERDICTS[status.state] ?? NOT_CHECKED) }];
}

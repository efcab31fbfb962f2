import type { DeviceRecord } from '@sightline/base';
import type { DeviceState, HealthCheck } from '@sightline/schema';

type Verdict = Omit<HealthCheck, 'component'>;

const VERDICTS: Partial<Record<DeviceState, Verdict>> = {
  ONLINE: { state: 'HEALTHY', detail: null },
  OFFLINE: { state: 'UNHEALTHY', detail: 'Angelcam cannot reach the camera.' },
};
const UNCHECKED: Verdict = { state: 'UNKNOWN', detail: 'Angelcam has not checked the camera.' };

/** A camera's status is all that Angelcam tells of its health. */
export function healthOf({ status }: DeviceRecord): HealthCheck[] {
  return [{ component: 'connection', ...(VERDICTS[status.state] ?? UNCHECKED) }];
}

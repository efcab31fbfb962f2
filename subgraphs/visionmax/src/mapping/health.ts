import type { HealthCheck, HealthState } from '@sightline/schema';
import type { Assumed } from '../wire/assumed.ts';
import { cameraOf } from './cameras.ts';

type Report = NonNullable<Assumed<'health'>['report']>;
type Item = NonNullable<Report['sensor']>;

/** Null for a part that the model does not have. */
const STATUSES = new Map<string, [HealthState, detail: string | null] | null>([
  ['healthy', ['HEALTHY', null]],
  ['unhealthy', ['UNHEALTHY', null]],
  ['unknown', ['UNKNOWN', 'The last report has no check of this part.']],
  ['not reported', ['UNKNOWN', 'The device has not reported.']],
  ['no equipped', ['UNKNOWN', 'No camera is detected. If one is fitted, check its cable.']],
  ['not support', null],
]);

function checkOf(component: string, item: Item | null): HealthCheck[] {
  if (!item) return [];
  const meaning = STATUSES.get(item.status.toLowerCase());
  if (meaning === null) return [];
  const [state, detail] = meaning ?? ['UNKNOWN', item.status];
  return [{ component, state, detail: item.solution ?? detail }];
}

function cameraChecks(kind: string, items: Item[] | null): HealthCheck[] {
  return (items ?? []).flatMap((item) => {
    const { channel, name } = cameraOf(item.type);
    return checkOf(`${kind} ${channel ?? name}`.trim(), item);
  });
}

export function healthOf(report: Report | null | undefined): HealthCheck[] {
  if (!report) return checkOf('device', { type: null, status: 'not reported', solution: null });
  return [
    ...checkOf('storage', report.sd_card),
    ...checkOf('location', report.location),
    ...checkOf('motion sensor', report.sensor),
    ...cameraChecks('camera', report.main_cameras),
    ...cameraChecks('auxiliary camera', report.aux_cameras),
  ];
}

import type { DeviceRecord } from '@sightline/base';
import type { HealthCheck } from '@sightline/schema';
import { MEANINGS, type Finding } from '../live/findings.ts';

export function healthOf(device: DeviceRecord, { outcome, problem }: Finding): HealthCheck[] {
  const stream = { component: 'stream', state: MEANINGS[outcome].health, detail: problem };
  const converterProblem = device.notes?.LIVE_STREAMS;
  if (!converterProblem) return [stream];
  return [stream, { component: 'browser playback', state: 'UNHEALTHY', detail: converterProblem }];
}

import type { DeviceRecord } from '@sightline/base';
import type { HealthCheck } from '@sightline/schema';
import { EFFECTS, type ProbeResult } from '../live/probe-results.ts';
import { rowOf } from './devices.ts';

export function healthOf(device: DeviceRecord, { outcome, problem }: ProbeResult): HealthCheck[] {
  const stream = { component: 'stream', state: EFFECTS[outcome].health, detail: problem };
  const converterProblem = device.notes?.LIVE_STREAMS;
  // A browser plays MJPEG by itself.
  if (!converterProblem || rowOf(device).protocol === 'mjpeg') return [stream];
  return [stream, { component: 'browser playback', state: 'UNHEALTHY', detail: converterProblem }];
}

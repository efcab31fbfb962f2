import type { DeviceRecord } from '@sightline/core';
import type { HealthCheck } from '@sightline/schema';
import { MEANINGS, NOT_PROBED, type Finding } from '../live/findings.ts';

export function healthOf(device: DeviceRecord, finding: Finding | null): HealthCheck[] {
  const { outcome, problem } = finding ?? NOT_PROBED;
  const stream = { component: 'stream', state: MEANINGS[outcome].health, detail: problem };
  const detail = device.notes?.LIVE_STREAMS;
  return detail
    ? [stream, { component: 'browser playback', state: 'UNHEALTHY', detail }]
    : [stream];
}

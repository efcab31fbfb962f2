import type { DeviceRecord } from '@sightline/base';
import type { HealthCheck } from '@sightline/schema';
import { NOT_PROBED, type Findings } from './live/findings.ts';
import { healthOf } from './mapping/health.ts';

/** Tells what the last round of probes found, so it makes no call. */
export async function readHealth(
  findings: Findings,
  devices: readonly DeviceRecord[],
): Promise<HealthCheck[][]> {
  const found = await findings.getMany(devices.map(({ sourceId }) => sourceId));
  return devices.map((device, index) => healthOf(device, found[index] ?? NOT_PROBED));
}

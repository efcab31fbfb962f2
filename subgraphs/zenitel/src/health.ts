import type { DeviceRecord } from '@sightline/base';
import type { HealthCheck } from '@sightline/schema';
import { NOT_PROBED, type ProbeResults } from './live/probe-results.ts';
import { healthOf } from './mapping/health.ts';

/** Tells what the last round of probes found, so it makes no call. */
export async function readHealth(
  probeResults: ProbeResults,
  devices: readonly DeviceRecord[],
): Promise<HealthCheck[][]> {
  const found = await probeResults.getMany(devices.map(({ sourceId }) => sourceId));
  return devices.map((device, index) => healthOf(device, found[index] ?? NOT_PROBED));
}

import { asSightlineError, type DeviceRecord } from '@sightline/core';
import type { HealthCheck } from '@sightline/schema';
import type { VisionMaxClient } from './client.ts';
import { readList, type Rows } from './client/pages.ts';
import { healthOf } from './mapping/health.ts';
import type { Assumed } from './wire/assumed.ts';

async function readReports(
  client: VisionMaxClient,
  fleetId: number | null,
  [first, ...others]: DeviceRecord[],
): Promise<Rows<Assumed<'health'>>> {
  const row = client.shapes.health;
  if (first && others.length === 0)
    return [await client.one('DEVICE_HEALTH', row, { fleetId, parameter: first.sourceId })];
  return readList(client, { operation: 'FLEET_HEALTH', row, callAt: () => ({ fleetId }) });
}

/** One call for each fleet. A fleet that fails does so alone. */
export async function readHealth(
  client: VisionMaxClient,
  devices: readonly DeviceRecord[],
): Promise<(HealthCheck[] | Error)[]> {
  const answers = new Map<string, HealthCheck[] | Error>();
  await Promise.all(
    client.byFleet(devices).map(async ([fleetId, group]) => {
      try {
        for (const { row } of await readReports(client, fleetId, group))
          answers.set(row.cid, healthOf(row.report));
      } catch (error) {
        for (const { sourceId } of group) answers.set(sourceId, asSightlineError(error));
      }
    }),
  );
  return devices.map(({ sourceId }) => answers.get(sourceId) ?? healthOf(null));
}

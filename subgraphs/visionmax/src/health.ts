import type { DeviceRecord } from '@sightline/base';
import type { HealthCheck } from '@sightline/schema';
import type { VisionMaxClient } from './client.ts';
import { askEachFleet } from './client/fleets.ts';
import { readList, type Rows } from './client/pages.ts';
import { healthOf } from './mapping/health.ts';
import type { Assumed } from './wire/assumed.ts';

async function readReports(
  client: VisionMaxClient,
  fleetId: number | null,
  [first, ...others]: DeviceRecord[],
): Promise<Rows<Assumed<'health'>>> {
  const row = client.shapes.health;
  if (first && others.length === 0) {
    return [await client.one('DEVICE_HEALTH', row, { fleetId, parameter: first.sourceId })];
  }
  return readList(client, { operation: 'FLEET_HEALTH', row, callAt: () => ({ fleetId }) });
}

export async function readHealth(
  client: VisionMaxClient,
  devices: readonly DeviceRecord[],
): Promise<(HealthCheck[] | Error)[]> {
  const answers = await askEachFleet(client, devices, async (fleetId, group) => {
    const reports = await readReports(client, fleetId, group);
    return new Map(reports.map(({ row }) => [row.cid, healthOf(row.report)]));
  });
  return answers.map((answer) => answer ?? healthOf(null));
}

import { asSightlineError, type DeviceRecord } from '@sightline/base';
import type { VisionMaxClient } from '../client.ts';

/** What a fleet tells of its devices, by `sourceId`. */
type FleetAnswers<Value> = Map<string | undefined, Value | Error>;

/**
 * One answer for each device, in order, from one question to each fleet. It is null for a device of
 * which its fleet tells nothing. A fleet that fails does so alone.
 */
export async function askEachFleet<Value>(
  client: VisionMaxClient,
  devices: readonly DeviceRecord[],
  ask: (fleetId: number | null, group: DeviceRecord[]) => Promise<FleetAnswers<Value>>,
): Promise<(Value | Error | null)[]> {
  const byFleet = new Map<number | null, FleetAnswers<Value> | Error>();
  await Promise.all(
    client.byFleet(devices).map(async ([fleetId, group]) => {
      byFleet.set(fleetId, await ask(fleetId, group).catch(asSightlineError));
    }),
  );
  return devices.map((device) => {
    const answers = byFleet.get(client.fleetOf(device));
    return answers instanceof Error ? answers : (answers?.get(device.sourceId) ?? null);
  });
}

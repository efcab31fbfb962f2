import { HOUR_MS, MINUTE_MS, type Instant } from '@sightline/base';
import type { AngelcamClient } from '../client.ts';
import { SENSOR_LIST } from '../client/operations.ts';
import { readList } from '../client/pages.ts';
import { wireSensor } from '../wire.ts';

const GROUP = 'sensors';
const KEPT_MS = HOUR_MS;
/** An unknown name is a reason to read the list again, but not at each of its incidents. */
const KEPT_DESPITE_MISS_MS = 10 * MINUTE_MS;

interface SensorList {
  readAt: Instant;
  sensors: [name: string, cameraId: string | null][];
}

export function forgetSensors({ services }: AngelcamClient): Promise<void> {
  return services.cache.forget(GROUP);
}

/** The camera of each sensor that has this name: names may repeat, and a sensor may have none. */
export async function camerasOfSensor(
  client: AngelcamClient,
  name: string,
  beforeCall: () => Promise<void>,
): Promise<(string | null)[]> {
  const { cache, clock } = client.services;

  async function read(): Promise<SensorList> {
    const sensors = await readList(client, wireSensor, SENSOR_LIST, beforeCall);
    return { readAt: clock.now(), sensors: sensors.map((each) => [each.name, each.camera]) };
  }
  const remembered = (): Promise<SensorList> =>
    cache.remember({ group: GROUP, key: 'list', ttlMs: KEPT_MS }, read);
  const named = ({ sensors }: SensorList): (string | null)[] =>
    sensors.filter(([each]) => each === name).map(([, cameraId]) => cameraId);

  const list = await remembered();
  const cameraIds = named(list);
  if (cameraIds.length > 0 || clock.now() - list.readAt < KEPT_DESPITE_MISS_MS) return cameraIds;
  await forgetSensors(client);
  return named(await remembered());
}

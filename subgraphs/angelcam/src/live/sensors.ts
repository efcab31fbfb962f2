// An incident names only its sensor, so the sensor list is kept in Redis ahead of need.
import { groupBy, hasCode, SingleFlight, type Instant } from '@sightline/base';
import type { Records } from '@sightline/vendor';
import type { AngelcamClient } from '../client.ts';
import { SENSOR_LIST } from '../client/operations.ts';
import { readPages } from '../client/pages.ts';
import { wireSensor } from '../wire.ts';

export interface Sensor {
  id: string;
  cameraId: string | null;
  /** How long it holds an incident back. */
  delayMs: number;
}

export interface SensorListState {
  readAt: Instant;
  calls: number;
  refusal: string | null;
  /** The names for which it was read again since, in vain. */
  missing: string[];
}

export const SENSORS_JOB = 'sensors';
const MOST_FRUITLESS_READS = 3;

function statesOf({ services }: AngelcamClient): Records<SensorListState> {
  return services.records('sensor-list');
}

/** Has the account's owner read the list again. */
export async function forgetSensors(client: AngelcamClient): Promise<void> {
  await statesOf(client).delete('state');
  await client.services.wake(SENSORS_JOB);
}

export class Sensors {
  readonly #client: AngelcamClient;
  /** Names need not be unique. */
  readonly #byName: Records<Sensor[]>;
  readonly #flights = new SingleFlight();

  constructor(client: AngelcamClient) {
    this.#client = client;
    this.#byName = client.services.records('sensors');
  }

  state(): Promise<SensorListState | null> {
    return statesOf(this.#client).get('state');
  }

  /** Makes no call. A name that is not in the list is left out. */
  async named(names: string[]): Promise<Map<string, Sensor[]>> {
    const unique = [...new Set(names)];
    const found = await this.#byName.getMany(unique);
    return new Map(
      unique.flatMap((name, index) => (found[index] ? [[name, found[index]] as const] : [])),
    );
  }

  /** A refusal is an answer too: incidents are then announced without their cameras. */
  async read(): Promise<SensorListState> {
    const state: SensorListState = {
      readAt: this.#client.services.clock.now(),
      calls: 1,
      refusal: null,
      missing: [],
    };
    try {
      state.calls = await this.#store();
    } catch (error) {
      if (!hasCode(error, 'VENDOR_REFUSED', 'NOT_FOUND')) throw error;
      state.refusal = error.message;
    }
    await statesOf(this.#client).set('state', state);
    return state;
  }

  /** Reads the list for a sensor that may be new. Names that are never listed cost few calls. */
  async lookFor(name: string): Promise<Sensor[]> {
    const state = await this.state();
    const { refusal, missing = [] } = state ?? {};
    if (refusal || missing.includes(name) || missing.length >= MOST_FRUITLESS_READS) return [];
    await this.#store();
    const sensors = await this.#byName.get(name);
    if (state && !sensors) {
      await statesOf(this.#client).set('state', { ...state, missing: [...missing, name] });
    }
    return sensors ?? [];
  }

  /** Gives the number of calls. */
  #store(): Promise<number> {
    return this.#flights.run('list', async () => {
      const pages = await readPages(this.#client, wireSensor, SENSOR_LIST);
      const listed = groupBy(
        pages.flatMap(({ rows }) => rows.map(({ row }) => row)),
        ({ name }) => name,
      );
      await this.#byName.setMany(
        [...listed].map(([name, sensors]) => [
          name,
          sensors.map(({ id, camera, incident_delay: delayMs }) => ({
            id,
            cameraId: camera,
            delayMs: delayMs ?? 0,
          })),
        ]),
      );
      const stored = await this.#byName.all();
      await this.#byName.delete(...[...stored.keys()].filter((name) => !listed.has(name)));
      return pages.length;
    });
  }
}

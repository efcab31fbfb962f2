import { HOUR_MS, type Instant } from '@sightline/base';
import type { Job } from '@sightline/vendor';
import type { AngelcamClient } from '../client.ts';
import { isOfOnePart } from '../client/refusals.ts';
import type { Deliveries } from './deliveries.ts';
import type { IncidentStore } from './incident-store.ts';
import type { Registration } from './registration.ts';
import type { Schedule } from './schedule.ts';
import { SENSORS_JOB, type Sensors } from './sensors.ts';

interface SensorsJobParts {
  client: AngelcamClient;
  registration: Registration;
  schedule: Schedule;
  sensors: Sensors;
  deliveries: Deliveries;
  store: IncidentStore;
}

/** Keeps what webhooks rely on up to date: the sensor list, whether they arrive, and their store. */
export class SensorsJob implements Job {
  readonly name = SENSORS_JOB;
  readonly priority = 'alarm';
  problem: string | null = null;
  readonly #parts: SensorsJobParts;
  #dueAt: Instant = Infinity;

  constructor(parts: SensorsJobParts) {
    this.#parts = parts;
  }

  readonly everyMs = (): number =>
    Math.max(0, this.#dueAt - this.#parts.client.services.clock.now());

  async run(): Promise<void> {
    const { client, registration, deliveries } = this.#parts;
    if (!registration.isWanted) return;
    await deliveries.refresh();
    try {
      await this.#readIfDue();
    } catch (error) {
      if (!isOfOnePart(error)) throw error;
      // The stored list stays in use, and a sensor that it lacks is looked for at its incident.
      this.problem = `The sensor list or the incident list could not be read. ${error.message}`;
      this.#dueAt = client.services.clock.now() + HOUR_MS;
    }
  }

  async #readIfDue(): Promise<void> {
    const { client, registration, schedule, sensors, deliveries, store } = this.#parts;
    const { clock, settings } = client.services;
    const dueAtOf = ({ readAt, calls }: { readAt: Instant; calls: number }): Instant => {
      // The check for silence may take one more.
      schedule.callsPerRead.sensors = calls + 1;
      return readAt + schedule.everyMs('sensors');
    };

    let state = await sensors.state();
    if (!state || dueAtOf(state) <= clock.now()) {
      await store.prune(clock.now() - settings.journal.retentionHours * HOUR_MS);
      state = await sensors.read();
      if (registration.workingSince !== null) {
        await deliveries.checkSilence(registration.workingSince);
      }
    }
    this.problem =
      state.refusal && `Incidents are announced without their cameras. ${state.refusal}`;
    this.#dueAt = dueAtOf(state);
  }
}

import { HOUR_MS } from '@sightline/base';
import type { AngelcamClient } from '../client.ts';
import { readDirectoryEarly } from '../directory.ts';
import { eventPages, forgetEventPages, readEventPage } from '../history/events.ts';
import {
  incidentToEvent,
  sensorSourceId,
  type AnnouncedIncident,
  type PushedIncident,
} from '../mapping/events.ts';
import type { IncidentStore, Listing } from './incident-store.ts';
import { startLookups, type Lookup } from './lookup.ts';
import { toRow, type Row } from './pairing.ts';
import { forgetSensors, type Sensor, type Sensors } from './sensors.ts';

type IncidentWebhook = Omit<PushedIncident, 'delayMs'>;

const MOST_CAMERAS_ASKED = 4;

/**
 * Announces an incident from its webhook. Angelcam is asked only about a sensor that is not known,
 * a name that sensors of several cameras share, and an incident that a poll may have announced.
 * Without an answer in time the incident is announced all the same.
 */
export class Incidents {
  readonly #client: AngelcamClient;
  readonly #store: IncidentStore;
  readonly #sensors: Sensors;

  constructor(client: AngelcamClient, store: IncidentStore, sensors: Sensors) {
    this.#client = client;
    this.#store = store;
    this.#sensors = sensors;
  }

  /** A repeat is handed to the journal too, in case the first try stopped short of it. */
  async announce(webhook: IncidentWebhook, raw: unknown): Promise<void> {
    const client = this.#client;
    const incident = (await this.#store.find(webhook.id)) ?? (await this.#add(webhook));
    await forgetEventPages(client, incident);
    await client.services.ingest.events([incidentToEvent(incident, raw)]);
  }

  async #add(webhook: IncidentWebhook): Promise<AnnouncedIncident> {
    const client = this.#client;
    const lookUp = startLookups(client);
    const sensors = await this.#sensorsNamed(webhook.sensorName, lookUp);
    const incident = { ...webhook, delayMs: sensors[0]?.delayMs ?? 0 };
    const places = new Set(sensors.map(({ cameraId }) => cameraId));
    const cameraIds = [...places].filter((id) => id !== null);
    if (cameraIds.some((id) => !client.services.devices.get(id))) await readDirectoryEarly(client);

    const isAmbiguous = places.size > 1;
    const listings = await Promise.all(
      (cameraIds.length > MOST_CAMERAS_ASKED ? [] : cameraIds).map(
        async (cameraId): Promise<Listing> => {
          const isInDoubt = isAmbiguous || (await this.#store.mayHavePolled(cameraId, incident));
          return {
            cameraId,
            rows: isInDoubt ? await lookUp(() => this.#latestRows(cameraId, incident)) : null,
          };
        },
      ),
    );
    const sensorId = sensors.length === 1 ? sensors[0]?.id : undefined;
    const cameraId = isAmbiguous ? undefined : cameraIds[0];
    return this.#store.add(incident, cameraId ?? sensorSourceId(sensorId), listings);
  }

  async #sensorsNamed(name: string, lookUp: Lookup): Promise<Sensor[]> {
    if (name === '') return [];
    const known = (await this.#sensors.named([name])).get(name);
    const sensors = known ?? (await lookUp(() => this.#sensors.lookFor(name)));
    if (sensors === null) await forgetSensors(this.#client);
    return sensors ?? [];
  }

  /** One page, which starts early because a sensor may date its event in the past. */
  async #latestRows(sourceId: string, { sentAt }: PushedIncident): Promise<Row[]> {
    const client = this.#client;
    const range = { from: sentAt - HOUR_MS, to: null };
    const pages = eventPages(client, { sourceId }, range, (call) => readEventPage(client, call));
    for await (const { rows } of pages) if (rows.length > 0) return rows.map(toRow);
    return [];
  }
}

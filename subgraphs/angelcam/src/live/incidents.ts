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

export type IncidentWebhook = Omit<PushedIncident, 'delayMs'>;

const MOST_CAMERAS_ASKED = 4;

/**
 * Announces an incident from its webhook. Angelcam is asked only about a sensor that is not known,
 * a name that sensors of several cameras share, and an incident that a poll may have announced.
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

  /**
   * Gives false if it may wait, and has to: a poll may have announced it, and Angelcam did not say.
   * A repeat is handed to the journal too, in case the first try stopped short of it.
   */
  async announce(
    webhook: IncidentWebhook,
    raw: unknown,
    { mayWait = true } = {},
  ): Promise<boolean> {
    const client = this.#client;
    const incident = (await this.#store.find(webhook.id)) ?? (await this.#add(webhook, mayWait));
    if (!incident) return false;
    await forgetEventPages(client, incident);
    await client.services.ingest.events([incidentToEvent(incident, raw)]);
    return true;
  }

  async #add(webhook: IncidentWebhook, mayWait: boolean): Promise<AnnouncedIncident | null> {
    const client = this.#client;
    const { devices } = client.services;
    const lookUp = startLookups(client);
    const sensors = await this.#sensorsNamed(webhook.sensorName, lookUp);
    const incident = { ...webhook, delayMs: sensors?.[0]?.delayMs ?? 0 };
    if (sensors === null) {
      const unread = mayWait ? devices.all().map(({ sourceId }) => sourceId) : [];
      return this.#store.add(incident, sensorSourceId(), [], unread);
    }

    const places = new Set(sensors.map(({ cameraId }) => cameraId));
    const cameraIds = [...places].filter((id) => id !== null);
    if (cameraIds.some((id) => !devices.get(id))) await readDirectoryEarly(client);
    const isAmbiguous = places.size > 1;
    const sensorId = sensors.length === 1 ? sensors[0]?.id : undefined;
    const sourceId = (isAmbiguous ? undefined : cameraIds[0]) ?? sensorSourceId(sensorId);
    const undisputed = isAmbiguous
      ? null
      : await this.#store.add(incident, sourceId, [], cameraIds);
    if (undisputed) return undisputed;

    const mayAsk = cameraIds.length <= MOST_CAMERAS_ASKED;
    const listings = await Promise.all(
      cameraIds.map(async (cameraId): Promise<Listing> => ({
        cameraId,
        rows: mayAsk ? await lookUp(() => this.#latestRows(cameraId, incident)) : null,
      })),
    );
    const unread = listings.filter(({ rows }) => !rows).map(({ cameraId }) => cameraId);
    return this.#store.add(incident, sourceId, listings, mayAsk && mayWait ? unread : []);
  }

  /** Null if Angelcam had to be asked, and did not answer. */
  async #sensorsNamed(name: string, lookUp: Lookup): Promise<Sensor[] | null> {
    if (name === '') return [];
    const known = (await this.#sensors.named([name])).get(name);
    const sensors = known ?? (await lookUp(() => this.#sensors.lookFor(name)));
    if (sensors === null) await forgetSensors(this.#client);
    return sensors;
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

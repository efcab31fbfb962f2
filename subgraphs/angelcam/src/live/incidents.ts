// An incident's webhook names neither a camera nor a time. So it is taken as a sign to read the
// events of its sensor's camera, which gives a push and its history row one mapping and one id.
import { MINUTE_MS, SECOND_MS, type DeviceRecord, type Instant } from '@sightline/base';
import type { Job, Records } from '@sightline/vendor';
import type { AngelcamClient } from '../client.ts';
import type { Mode } from '../client/quota.ts';
import type { CameraEvent, Incident } from '../mapping/events.ts';
import type { EventFeed } from './feed.ts';
import { Pace } from './pace.ts';
import { camerasOfSensor } from './sensors.ts';
import { forEachCamera } from './sweep.ts';

export interface PushedIncident extends Incident {
  category: string | null;
  sentAt: Instant;
}

interface CameraToRead {
  camera: DeviceRecord;
  incidents: PushedIncident[];
}

const JOB = 'incidents';
const MOST_WAITING = 1000;
/** A sensor can hold its incident back for three minutes. */
const LONGEST_DELAY_MS = 3 * MINUTE_MS + 10 * SECOND_MS;
/** Finds an incident whose wake-up was lost. With none waiting it makes no call. */
const LOOK_EVERY_MS = 5 * MINUTE_MS;

function inboxOf({ services }: AngelcamClient): Records<PushedIncident> {
  return services.records('incidents');
}

export async function queueIncident(
  client: AngelcamClient,
  incident: PushedIncident,
): Promise<void> {
  const inbox = inboxOf(client);
  if ((await inbox.all()).size < MOST_WAITING) await inbox.set(incident.id, incident);
  else client.services.wire.skip('incident', 'Too many are waiting. The next poll has its event.');
  await client.services.wake(JOB);
}

/** Gives each incident to the last event of its category that Angelcam had received by then. */
function withIncidents(newestFirst: CameraEvent[], incidents: PushedIncident[]): CameraEvent[] {
  const latestFirst = incidents.toSorted(
    (a, b) => b.sentAt - a.sentAt || Number(b.id) - Number(a.id),
  );
  const found = new Map<CameraEvent, Incident>();
  for (const { category, sentAt, ...incident } of latestFirst) {
    const cause = newestFirst.find((event) => {
      const delayMs = sentAt - (event.attributes.receivedAt ?? event.occurredAt);
      const isInTime = delayMs >= 0 && delayMs <= LONGEST_DELAY_MS;
      return isInTime && event.sourceType === category && !found.has(event);
    });
    if (cause) found.set(cause, incident);
  }
  return newestFirst.map((event) => ({
    ...event,
    attributes: { ...event.attributes, incident: found.get(event) },
  }));
}

/** The cameras to read, each with the incidents that can only be its own. */
async function camerasToRead(
  client: AngelcamClient,
  incidents: Iterable<PushedIncident>,
  beforeCall: () => Promise<void>,
): Promise<Iterable<CameraToRead>> {
  const { devices, wire } = client.services;
  const bySourceId = new Map<string, CameraToRead>();
  for (const incident of incidents) {
    const cameraIds = new Set(await camerasOfSensor(client, incident.sensorName, beforeCall));
    const cameras = [...cameraIds]
      .map((id) => (id === null ? undefined : devices.get(id)))
      .filter((camera) => camera !== undefined)
      .filter(({ unsupported }) => !unsupported.EVENTS);
    if (cameras.length === 0) wire.skip('incident', 'Its sensor is bound to no listed camera.');

    for (const camera of cameras) {
      const entry = bySourceId.get(camera.sourceId) ?? { camera, incidents: [] };
      if (cameraIds.size === 1) entry.incidents.push(incident);
      bySourceId.set(camera.sourceId, entry);
    }
  }
  return bySourceId.values();
}

export function incidentsJob(client: AngelcamClient, feed: EventFeed, modeOf: () => Mode): Job {
  const inbox = inboxOf(client);
  const pace = new Pace(client, 'incidents', modeOf);

  return {
    name: JOB,
    priority: 'alarm',
    everyMs: LOOK_EVERY_MS,
    async run(session) {
      const waiting = await inbox.all();
      await client.services.devices.current();
      const cameras = await camerasToRead(client, waiting.values(), () =>
        pace.take(session.signal),
      );
      const failure = await forEachCamera(client, cameras, ({ camera, incidents }) =>
        feed.read(camera, session, pace, (news) => withIncidents(news, incidents)),
      );
      await inbox.delete(...waiting.keys());
      if (failure) throw failure;
    },
  };
}

import type { Detection } from '../simulator.ts';
import { MINUTE_MS, SECOND_MS, toWholeSecond } from '../wire/times.ts';
import type { Camera } from './cameras.ts';
import { derivedUuid } from './credentials.ts';
import { incidentOf } from './events.ts';
import type { CameraEvent } from './history.ts';
import type { Message } from './notifications.ts';
import { SENSOR_KINDS, type Sensor } from './sensors.ts';
import type { Delivery } from './webhooks.ts';
import { EVENT_FOOTAGE_MS, SPACE_IDS, type World } from './world.ts';

/** How long an incident stays open after its last event. */
export const INCIDENT_TTL_MS = MINUTE_MS;

function announce(
  world: World,
  spaceId: number | null | undefined,
  message: Omit<Message, 'id' | 'createdAtMs'>,
  fields: Record<string, unknown>,
  connectorId?: string,
): Promise<Delivery[]> {
  const { notifications, webhooks, clock } = world;
  const id = notifications.nextId();
  notifications.messages.set(id, { ...message, id, createdAtMs: clock.now() });
  const body = {
    title: message.title,
    short_description: message.text,
    long_description: `${message.text} Find out more in your Angelcam account.`,
    ...fields,
  };
  const targets = notifications.targets(
    message.type,
    spaceId ?? SPACE_IDS.default,
    message.cameraId,
    connectorId,
  );
  const json = JSON.stringify(body);
  return world.areWebhooksLost
    ? Promise.resolve(webhooks.lose(targets, json))
    : webhooks.send(targets, json);
}

function changeStatus(world: World, camera: Camera, online: boolean): void {
  camera.status = online ? 'online' : 'offline';
  camera.isCutOff = false;
  for (const recording of camera.recordings) recording.setConnected(online);
  if (!online) world.viewers.cut(camera.id);
}

export function setOnline(world: World, camera: Camera, online: boolean): Promise<Delivery[]> {
  changeStatus(world, camera, online);
  const state = online ? 'online' : 'offline';
  return announce(
    world,
    camera.spaceId,
    {
      type: `camera_status_${state}`,
      title: `Camera ${camera.name} is ${state}`,
      text: `Your camera ${camera.name} is ${state}.`,
      cameraId: camera.id,
    },
    { camera_id: camera.id, camera_name: camera.name, online },
  );
}

export function setConnectorOnline(
  world: World,
  cameras: Camera[],
  online: boolean,
): Promise<Delivery[]> {
  for (const camera of cameras) {
    if (camera.status === 'offline' && !camera.isCutOff) continue;
    changeStatus(world, camera, online);
    camera.isCutOff = !online;
  }
  const state = online ? 'online' : 'offline';
  const connectorId = derivedUuid(world.seed, 'connector');
  return announce(
    world,
    cameras[0]?.spaceId,
    {
      type: `arrow_status_${state}`,
      title: `Connector is ${state}`,
      text: `Your connector is ${state}.`,
      cameraId: null,
    },
    // Assumed: `affected_cameras` holds ids.
    { arrow_client_id: connectorId, online, affected_cameras: cameras.map(({ id }) => id) },
    connectorId,
  );
}

export function recordEvent(
  world: World,
  cameraId: number | null,
  sensor: Sensor,
  detection: Detection,
): CameraEvent {
  const nowMs = toWholeSecond(world.clock.now());
  const kind = SENSOR_KINDS[sensor.type];
  sensor.eventCount += 1;
  return world.events.add({
    cameraId,
    title: detection.title === undefined ? kind.title : detection.title,
    category: detection.category ?? kind.category,
    source: 'api',
    occurredAtMs: toWholeSecond(detection.occurredAtMs ?? nowMs),
    receivedAtMs: nowMs,
  });
}

/**
 * The webhook names no camera. A client can look up `sensor_name` in `sensors/`, where `camera` is
 * the id. The incident's `first_event_occurred_at` is then the `occurred_at` of that camera's event.
 */
export async function raiseIncident(
  world: World,
  sensor: Sensor,
  event: CameraEvent,
  falseAlarm = false,
): Promise<{ incidentId: number; deliveries: Delivery[] }> {
  const incident = { ...incidentOf(event, sensor.spaceId), sensorId: sensor.id };
  world.events.incidents.set(incident.id, incident);

  const camera = event.cameraId === null ? undefined : world.cameras.get(event.cameraId);
  const onEvents = camera?.recordings.find(({ kind }) => kind === 'events');
  onEvents?.start(event.receivedAtMs, event.receivedAtMs + EVENT_FOOTAGE_MS);

  if (sensor.delaySeconds > 0) {
    await new Promise<void>((resolve) =>
      world.clock.after(sensor.delaySeconds * SECOND_MS, resolve),
    );
  }

  const what = event.title ?? 'Event detected';
  const deliveries = await announce(
    world,
    sensor.spaceId,
    {
      type: sensor.spaceId === null ? 'shared_incident' : 'my_incident',
      // Assumed: an incident has the title of its first event.
      title: what,
      text: `Your sensor ${sensor.name} reported: ${what}.`,
      cameraId: event.cameraId,
    },
    {
      incident_id: incident.id,
      // Assumed: an incident has the category of its first event.
      incident_category: event.category,
      sensor_name: sensor.name,
      incident_false_alarm: falseAlarm,
    },
  );
  return { incidentId: incident.id, deliveries };
}

/** An event joins its sensor's open incident without a webhook, or else opens one. */
export function joinOrRaiseIncident(world: World, sensor: Sensor, event: CameraEvent): void {
  const latest = [...world.events.incidents.values()].findLast(
    ({ sensorId }) => sensorId === sensor.id,
  );
  if (latest && event.receivedAtMs < latest.last.receivedAtMs + INCIDENT_TTL_MS) {
    latest.last = event;
    latest.eventCount += 1;
  } else {
    void raiseIncident(world, sensor, event);
  }
}

import { z } from 'zod';
import { sensorType, type Sensor } from '../model/sensors.ts';
import { USER_ID } from '../model/world.ts';
import { found, invalidField } from '../wire/errors.ts';
import { bodyOf } from '../wire/input.ts';
import { isVisible, offsetPage, type Call, type Operations } from './call.ts';

const sensorBody = z.object({
  name: z.string().min(1),
  type: sensorType,
  camera: z.int().nullable().exactOptional(),
  enabled: z.boolean().exactOptional(),
});

function present(sensor: Sensor): object {
  const createdAt = new Date(sensor.createdAtMs).toISOString().replace('Z', '000+00:00');
  return {
    id: sensor.id,
    user: USER_ID,
    name: sensor.name,
    type: sensor.type,
    placement: sensor.type === 'perimeter_entry' ? 'outdoors' : 'indoors',
    manufacturer: '',
    model: '',
    note: '',
    // Both are as secret as a camera's hash.
    hash: sensor.hash,
    email: `${sensor.hash}@angel.cam`,
    enabled: sensor.enabled,
    override_arming: false,
    // Assumed: null when it is bound to no camera.
    camera: sensor.camera,
    enable_cloud_recording_for: 'PT30S',
    incident_delay: `PT${sensor.delaySeconds}S`,
    created_at: createdAt,
    updated_at: createdAt,
    events_count_ifttt: 0,
    events_count_email: 0,
    events_count_api: sensor.eventCount,
  };
}

function sensorOf({ world, path, spaceId }: Call): Sensor {
  const sensor = world.sensors.get(Number(path['sensor']));
  return found(sensor?.spaceId === spaceId ? sensor : undefined);
}

function checkCamera(call: Call, cameraId: number | null | undefined): void {
  if (cameraId == null) return;
  const camera = call.world.cameras.get(cameraId);
  if (!camera || !isVisible(call, camera)) throw invalidField('camera', 'No such camera.');
}

export const sensorOperations: Operations = {
  'GET /sensors/': {
    scopes: ['sensor_access'],
    answer(call) {
      const sensors = call.world.sensors.all().filter(({ spaceId }) => spaceId === call.spaceId);
      return offsetPage(call, sensors, present);
    },
  },

  'GET /sensors/:sensor/': { scopes: ['sensor_access'], answer: (call) => present(sensorOf(call)) },

  'POST /sensors/': {
    scopes: ['sensor_manage'],
    status: 201,
    answer(call) {
      const body = bodyOf(call.request, sensorBody);
      checkCamera(call, body.camera);
      return present(Object.assign(call.world.sensors.add(body, call.spaceId), body));
    },
  },

  'PUT /sensors/:sensor/': {
    scopes: ['sensor_manage'],
    answer(call) {
      const sensor = sensorOf(call);
      const changes = bodyOf(call.request, sensorBody.partial());
      checkCamera(call, changes.camera);
      return present(Object.assign(sensor, changes));
    },
  },

  'DELETE /sensors/:sensor/': {
    scopes: ['sensor_manage'],
    answer: (call) => call.world.sensors.remove(sensorOf(call)),
  },
};

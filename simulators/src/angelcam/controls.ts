import type { Simulator } from '../kit/simulator.ts';
import type { Camera } from './model/cameras.ts';
import { raiseIncident, recordEvent, setConnectorOnline, setOnline } from './model/happenings.ts';
import type { Recording } from './model/recording.ts';
import type { Sensor } from './model/sensors.ts';
import { addCamera, removeCamera, SPACE_IDS, type World } from './model/world.ts';
import { approve } from './oauth/login-site.ts';
import type { AngelcamSimulator, Detection } from './simulator.ts';
import { SECOND_MS } from './wire/times.ts';

type Controls = Omit<AngelcamSimulator, keyof Simulator | 'credentials' | 'loginUrl'>;

function known<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new RangeError(`The simulated account has no ${what}.`);
  return value;
}

export function createControls(world: World): Controls {
  const camera = (id: number): Camera => known(world.cameras.get(id), `camera ${id}`);
  const recording = (id: string): Recording =>
    known(world.cameras.recording(id), `recording ${id}`).recording;

  function sensor(cameraId: number | null, { sensorId }: Detection): Sensor {
    if (sensorId !== undefined) return known(world.sensors.get(sensorId), `sensor ${sensorId}`);
    const first = world.sensors.all().find((each) => each.camera === cameraId);
    return known(first, `sensor bound to camera ${cameraId}`);
  }

  return {
    spaceIds: SPACE_IDS,
    cameras: () => world.cameras.all(),
    addCamera: (draft) => addCamera(world, draft),
    removeCamera: (id) => removeCamera(world, camera(id)),
    sensors: () => world.sensors.all().filter(({ spaceId }) => spaceId !== null),
    addSensor: (draft) => world.sensors.add(draft, SPACE_IDS.default),
    replaceRecordings: (id, kinds) => world.cameras.replaceRecordings(camera(id), kinds),
    deactivateRecording: (id) => recording(id).deactivate(),
    setFootage: (id, spans) => recording(id).replaceFootage(spans),
    failNextClip: () => world.clips.failNext(),

    setOnline: (id, online) => setOnline(world, camera(id), online),
    setConnectorOnline: (ids, online) => setConnectorOnline(world, ids.map(camera), online),
    addEvent(id, detection = {}) {
      recordEvent(world, camera(id).id, sensor(id, detection), detection);
    },
    raiseIncident(id, detection = {}) {
      const source = sensor(id, detection);
      const event = recordEvent(world, id, source, detection);
      return raiseIncident(world, source, event, detection.falseAlarm);
    },
    sendWebhook: (type, body, tampering) =>
      world.webhooks.send(world.notifications.targets(type, SPACE_IDS.default), body, tampering),
    notifications: () => ({
      methods: [...world.notifications.methods.values()],
      rules: [...world.notifications.rules.values()],
    }),

    expireAccessTokens: () => world.tokens.expireAccessTokens(),
    revokeTokens: () => world.tokens.revokeAll(),
    approve: (authorizeUrl) => approve(world, new URL(authorizeUrl).searchParams),
    loseWebhooks: (areLost) => void (world.areWebhooksLost = areLost),
    throttledCalls: () => world.quota.refusedCalls,
    forbid: (paths) => void (world.forbiddenPaths = paths),
    throttle: (seconds) => world.quota.block(seconds * SECOND_MS),

    viewers: (id) => world.viewers.count(id),
  };
}

import { BoundedMap } from '../../kit/bounded-map.ts';
import { wallClock } from '../../kit/clock.ts';
import { Faults } from '../../kit/faults.ts';
import type { HttpServerParts } from '../../kit/http-server.ts';
import { RequestLog } from '../../kit/request-log.ts';
import { Tokens } from '../oauth/tokens.ts';
import type { AngelcamOptions } from '../simulator.ts';
import { Links } from '../streamer/links.ts';
import type { Playback } from '../streamer/playback.ts';
import { Viewers } from '../streamer/viewers.ts';
import { Cameras, type Camera, type CameraDraft } from './cameras.ts';
import { Clips } from './clips.ts';
import { deriveCredentials, type Credentials } from './credentials.ts';
import { Events } from './events.ts';
import { History } from './history.ts';
import { Notifications } from './notifications.ts';
import { QuotaMeter } from './quota.ts';
import type { RecordingKind, Span } from './recording.ts';
import { SECOND_SENSORS, SENSOR_KINDS, Sensors, type SensorType } from './sensors.ts';
import { Webhooks } from './webhooks.ts';

/** Everything that the three servers know about the account. */
export interface World extends HttpServerParts {
  options: AngelcamOptions;
  seed: string;
  origins: { api: string; login: string; streamer: string };
  credentials: Credentials;
  tokens: Tokens;
  quota: QuotaMeter;
  forbiddenPaths: RegExp | null;
  areWebhooksLost: boolean;
  cameras: Cameras;
  sensors: Sensors;
  events: Events;
  clips: Clips;
  notifications: Notifications;
  webhooks: Webhooks;
  links: Links;
  viewers: Viewers;
  playbacks: Map<string, Playback>;
}

export const USER_ID = 2929;
export const ROOT_LOCATION_ID = 41;
export const SPACE_IDS = { default: 7, second: 8, third: 9 };
export const EVENT_FOOTAGE_MS = 30_000;

const DEMO_QUOTA = { perMinute: 6000, perDay: 1_000_000 };

/** By position in the list. Every other camera records continuously. */
const UNUSUAL_RECORDINGS: Record<number, RecordingKind[]> = { 1: ['continuous', 'events'], 5: [] };

function footageOfPastEvents({ events }: World, cameraId: number): Span[] {
  return events.history.ofCamera(cameraId).map(({ occurredAtMs }) => ({
    startMs: occurredAtMs,
    endMs: occurredAtMs + EVENT_FOOTAGE_MS,
  }));
}

export function createWorld(options: AngelcamOptions): World {
  const { clock = wallClock, seed = 'angelcam', devices = 8 } = options;
  const ownCount = devices - (options.sharedCameras ?? Math.min(2, Math.floor(devices / 4)));
  const credentials = deriveCredentials(seed);
  const cameras = new Cameras(seed, clock, (id) => footageOfPastEvents(world, id));
  const history = new History({
    seed,
    firstCameraId: cameras.firstId,
    cameraCount: ownCount,
    days: options.eventHistoryDays ?? 7,
    untilMs: clock.now(),
  });
  const world: World = {
    options,
    seed,
    clock,
    faults: new Faults(),
    requests: new RequestLog(),
    origins: { api: '', login: '', streamer: '' },
    credentials,
    tokens: new Tokens(seed, clock, credentials.refreshToken),
    quota: new QuotaMeter(clock, options.quota ?? DEMO_QUOTA),
    forbiddenPaths: null,
    areWebhooksLost: false,
    cameras,
    sensors: new Sensors(seed, clock),
    events: new Events(history),
    clips: new Clips(seed, clock),
    notifications: new Notifications(),
    webhooks: new Webhooks(clock),
    links: new Links(seed, clock),
    viewers: new Viewers(clock),
    playbacks: new BoundedMap(1000),
  };
  for (let index = 0; index < devices; index++) {
    const shared = index >= ownCount;
    const unusual = shared ? undefined : UNUSUAL_RECORDINGS[index];
    addCamera(world, { shared, recordings: unusual ?? ['continuous'] });
  }
  return world;
}

export function addCamera(world: World, draft: CameraDraft = {}): Camera {
  const camera = world.cameras.add({ spaceId: SPACE_IDS.default, ...draft });
  const index = camera.id - world.cameras.firstId;
  const types: SensorType[] = [
    'camera_motion',
    SECOND_SENSORS[index % SECOND_SENSORS.length] ?? 'motion',
  ];
  for (const type of types) {
    const name = `${camera.name} ${SENSOR_KINDS[type].label}`;
    world.sensors.add({ name, type, camera: camera.id }, camera.shared ? null : camera.spaceId);
  }
  return camera;
}

export function removeCamera(world: World, camera: Camera): void {
  world.cameras.remove(camera);
  world.viewers.cut(camera.id);
  for (const sensor of world.sensors.all()) {
    if (sensor.camera === camera.id) sensor.camera = null;
  }
}

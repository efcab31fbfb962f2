import { every } from '../kit/clock.ts';
import { seededRandom } from '../kit/random.ts';
import type { Camera } from './model/cameras.ts';
import { raiseIncident, recordEvent, setOnline } from './model/happenings.ts';
import type { World } from './model/world.ts';

const TICK_MS = 2000;
const TICKS_PER_INCIDENT = 4;
const TICKS_PER_OUTAGE = 60;
const OUTAGE_TICKS = 10;

/** An incident every 8 seconds and a short outage every 2 minutes. Returns a function that stops it. */
export function startLivelyTraffic(world: World): () => void {
  const random = seededRandom(`${world.seed}/lively`);
  let tick = 0;
  let turn = 0;
  let offline: Camera | undefined;

  // Sensors take turns, since Angelcam announces one incident a minute for each at most.
  function detect(): void {
    const sensors = world.sensors.all().filter(({ spaceId }) => spaceId !== null);
    for (let tries = 0; tries < sensors.length; tries++) {
      const sensor = sensors[turn++ % sensors.length];
      if (!sensor?.enabled || sensor.camera === null || sensor.camera === offline?.id) continue;
      void raiseIncident(world, sensor, recordEvent(world, sensor.camera, sensor, {}));
      return;
    }
  }

  function toggleOutage(): void {
    const phase = tick % TICKS_PER_OUTAGE;
    if (phase === TICKS_PER_OUTAGE - OUTAGE_TICKS) {
      // The first camera is spared, so that there is always one to watch.
      const cameras = world.cameras.all().slice(1);
      offline = cameras[random.integer(0, cameras.length - 1)];
      if (offline) void setOnline(world, offline, false);
    } else if (phase === 0 && offline) {
      void setOnline(world, offline, true);
      offline = undefined;
    }
  }

  return every(world.clock, TICK_MS, () => {
    if (tick++ % TICKS_PER_INCIDENT === 0) detect();
    toggleOutage();
  });
}

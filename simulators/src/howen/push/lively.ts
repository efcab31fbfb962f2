import { every } from '../../kit/clock.ts';
import { seededRandom } from '../../kit/random.ts';
import { alarmKind } from '../world/alarm-kinds.ts';
import { OFFLINE, ONLINE_4G, type Vehicle } from '../world/fleet.ts';
import { LIVE_STEP_MS } from '../world/tracks.ts';
import type { World } from '../world/world.ts';
import { timesBetween } from '../world/zone.ts';
import type { Reporter } from './reporter.ts';

const TICKS_PER_ALARM = 3;
const TICKS_PER_STATUS_CHANGE = 20;
/** After a pause, as when a laptop wakes, older fixes are found only in the track. */
const MAX_CATCH_UP_MS = 3 * LIVE_STEP_MS;

/** Makes the devices report by themselves, and returns a function that stops them. */
export function startLively({ clock, fleet, seed }: World, reporter: Reporter): () => void {
  const random = seededRandom(`${seed}/lively`);
  let ticks = 0;
  let reportedUntilMs = clock.now();

  // Fixes fall on the track's own grid of times, so history shows what was pushed.
  function reportFixes(online: Vehicle[], nowMs: number): void {
    const fromMs = Math.max(reportedUntilMs + 1, nowMs - MAX_CATCH_UP_MS);
    for (const atMs of timesBetween(fromMs, nowMs, LIVE_STEP_MS)) {
      for (const vehicle of online) reporter.fix(vehicle, fleet.fixAt(vehicle, atMs));
    }
    reportedUntilMs = nowMs;
  }

  function raiseAlarm(online: Vehicle[], nowMs: number): void {
    const moving = online.filter((each) => fleet.driveOf(each).stateAt(nowMs).speedKph > 0);
    const [first, ...others] = moving.length > 0 ? moving : online;
    if (!first) return;
    const { code, details, evidence } = alarmKind(ticks / TICKS_PER_ALARM);
    reporter.alarm(random.pick([first, ...others]), { code, details, evidence });
  }

  // Only the last vehicle has poor reception, so the others' video can be relied on.
  function changeStatus(): void {
    const vehicle = fleet.all().slice(1).at(-1);
    if (vehicle?.lastOnlineAtMs == null) return;
    reporter.accessMode(vehicle, vehicle.accessMode === OFFLINE ? ONLINE_4G : OFFLINE);
  }

  return every(clock, LIVE_STEP_MS, () => {
    const online = fleet.all().filter(({ accessMode }) => accessMode !== OFFLINE);
    reportFixes(online, clock.now());
    if (ticks % TICKS_PER_ALARM === 0) raiseAlarm(online, clock.now());
    ticks += 1;
    if (ticks % TICKS_PER_STATUS_CHANGE === 0) changeStatus();
  });
}

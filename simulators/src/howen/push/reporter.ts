import { locationShape, stateShape } from '../fix-shapes.ts';
import type { Streams } from '../media/streams.ts';
import type { StagedAlarm } from '../world/alarms.ts';
import { DOWN_STATE } from '../world/downloads.ts';
import type { Fix } from '../world/fix.ts';
import { OFFLINE, type Vehicle } from '../world/fleet.ts';
import type { World } from '../world/world.ts';
import type { PushServer } from './push-server.ts';

/** Takes what a device reports, as the server does: notes it, and tells the subscribers. */
export class Reporter {
  readonly #world: World;
  readonly #push: PushServer;
  readonly #streams: Streams;

  constructor(world: World, push: PushServer, streams: Streams) {
    this.#world = world;
    this.#push = push;
    this.#streams = streams;
  }

  fix(vehicle: Vehicle, fix: Fix): void {
    this.#world.tracks.setLast(vehicle, fix);
    const payload = stateShape(this.#world, vehicle, fix, this.#world.pushZone);
    this.#push.broadcast({ action: '80003', payload });
  }

  /** Returns the alarm's id. */
  alarm(vehicle: Vehicle, staged: StagedAlarm): string {
    const { alarms, pushZone, behaviour } = this.#world;
    const alarm = alarms.add(vehicle, staged);
    const alarmID = alarms.idOf(alarm);
    const levels = { inner: {}, outer: {} };
    levels[behaviour.alarmLevel] = {
      det: alarm.details,
      dtu: pushZone.format(alarm.endedAtMs ?? alarm.startedAtMs),
      ec: String(alarm.code),
      // Assumed: an alarm that has not ended has an empty end.
      et: alarm.endedAtMs === undefined ? '' : pushZone.format(alarm.endedAtMs),
      st: pushZone.format(alarm.startedAtMs),
    };
    const location = locationShape(alarms.fixOf(alarm), pushZone);
    Object.assign(levels[behaviour.alarmLocationLevel], { location });

    const inner = Object.keys(levels.inner).length > 0 ? levels.inner : undefined;
    const payload = { deviceID: vehicle.id, alarmID, ...levels.outer, payload: inner };
    this.#push.broadcast({ action: '80004', payload });
    return alarmID;
  }

  accessMode(vehicle: Vehicle, accessMode: number): void {
    const { connections, downloads } = this.#world;
    connections.change(vehicle, accessMode);
    this.#push.broadcast({ action: '80005', payload: { deviceID: vehicle.id, accessMode } });
    if (accessMode !== OFFLINE) return;
    this.#streams.cut(vehicle);
    for (const download of downloads.all()) {
      if (download.vehicle === vehicle) downloads.halt(download, DOWN_STATE.offline);
    }
  }
}

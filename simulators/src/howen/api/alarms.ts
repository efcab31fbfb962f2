import type { Behaviour } from '../behaviour.ts';
import { alarmGps, type Shape } from '../fix-shapes.ts';
import type { Alarm } from '../world/alarms.ts';
import { isLate } from '../world/fix.ts';
import { guid } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import type { Operations } from './operation.ts';
import { pageOf } from './paging.ts';
import type { Parameters } from './parameters.ts';

const STATE = { end: 0, start: 1, ongoing: 2 };

interface AlarmRow {
  alarm: Alarm;
  atMs: number;
  state: number;
}

export const alarmOperations: Operations = {
  'alarm/apiFindAllByTime': {
    run(world, parameters) {
      const { fleet, alarms, zone } = world;
      const deviceId = parameters.optional('deviceID');
      const vehicles = deviceId === '' ? fleet.all() : [fleet.get(deviceId)];
      const range = parameters.range(zone, 'beginTime', 'endTime');
      // Assumed: each row is dated and selected by its own time.
      const rows = ofWantedType(alarms.around(vehicles, range), parameters)
        .flatMap((alarm) => rowsOf(alarm, world.behaviour))
        .filter(({ atMs }) => range.includes(atMs))
        .sort((a, b) => a.atMs - b.atMs);
      if (world.behaviour.alarmOrder === 'newest first') rows.reverse();
      return pageOf(parameters, rows, (row) => alarmRow(world, row));
    },
  },
};

export function ofWantedType(alarms: Alarm[], parameters: Parameters): Alarm[] {
  const type = parameters.optional('alarmType');
  return alarms.filter(({ code }) => type === '' || String(code) === type);
}

function rowsOf(alarm: Alarm, { alarmRows }: Behaviour): AlarmRow[] {
  const { startedAtMs, ongoingAtMs = [], endedAtMs } = alarm;
  const start = { alarm, atMs: startedAtMs, state: STATE.start };
  const finished = endedAtMs === undefined ? undefined : { ...start, state: STATE.end };
  if (alarmRows === 'start and finished') return finished ? [start, finished] : [start];
  if (alarmRows === 'one row') {
    return [finished ?? (ongoingAtMs.length > 0 ? { ...start, state: STATE.ongoing } : start)];
  }
  return [
    start,
    ...ongoingAtMs.map((atMs) => ({ alarm, atMs, state: STATE.ongoing })),
    ...(endedAtMs === undefined ? [] : [{ alarm, atMs: endedAtMs, state: STATE.end }]),
  ];
}

function alarmRow({ alarms, zone, behaviour }: World, { alarm, atMs, state }: AlarmRow): Shape {
  const id = alarms.idOf(alarm);
  const fix = alarms.fixOf(alarm);
  const pairs = Object.entries(alarm.details ?? {}).map(([key, value]) => `${key}:${value}; `);
  const reportedAtMs = alarm.reportedAtMs ?? atMs;
  const alarmvalue = alarm.alarmValue ?? pairs.join('');
  const isFirst = state === STATE.start || behaviour.alarmRows === 'one row';
  const endedAtMs = state === STATE.end ? alarm.endedAtMs : undefined;
  const hasEndTime = endedAtMs !== undefined && behaviour.alarmRows !== 'row per state';
  return {
    // Assumed: the first row has the id that was pushed.
    guid: isFirst || behaviour.alarmRowsShareId ? id : guid(id, state, atMs),
    deviceguid: `${alarm.vehicle.id}(${alarm.vehicle.name})`,
    alarmtype: String(alarm.code),
    alarmvalue,
    createtime: alarm.createTime ?? zone.format(atMs),
    ...(hasEndTime && { endTime: zone.format(endedAtMs), endDetail: alarmvalue }),
    alarmGps: alarmGps(fix),
    speed: String(fix.speedKph),
    takeuptime: null,
    alarmState: state,
    reportTime: zone.format(reportedAtMs),
    isLater: isLate({ atMs, reportedAtMs }) ? 1 : 0,
    takeupUser: null,
  };
}

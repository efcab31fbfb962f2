import { metersToday, positionFields, stateShape, type Shape } from '../fix-shapes.ts';
import { Refusal } from '../status.ts';
import {
  channelCountOf,
  defaultChannelNames,
  OFFLINE,
  type NewVehicle,
  type Vehicle,
} from '../world/fleet.ts';
import { guid } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import type { Operations } from './operation.ts';
import { pageOf } from './paging.ts';
import type { Parameters } from './parameters.ts';

const MODELS = [
  'Hero-ME41-04',
  'Hero-ME40-04',
  'Hero-ME34-04',
  'Hero-ME32-04',
  'Hero-ME31-04',
  'Hero-ME34-08',
  'Hero-ME31-08',
  'Hero-MA80-08',
  'Hero-ME41-02',
];

export const deviceOperations: Operations = {
  'vehicle/findAll': {
    run(world, parameters) {
      const isOnline = parameters.oneOf('isOnline', [0, 1], '');
      const vehicles = world.fleet
        .matching(parameters.optional('keyword'))
        .filter(({ accessMode }) => isOnline === '' || isOnline === (accessMode > 0 ? '1' : '0'));
      return pageOf(parameters, vehicles, (vehicle) => deviceRow(world, vehicle));
    },
  },

  'vehicle/apiAddDevice': {
    run({ fleet, clock }, parameters) {
      const described = describedIn(parameters);
      if (!['', fleet.id].includes(parameters.optional('fleetId'))) throw new Refusal('noFleet');
      const vehicle = fleet.add(described, clock.now());
      vehicle.accessMode = OFFLINE;
      vehicle.lastOnlineAtMs = null;
    },
  },

  'vehicle/apiModifyDevice': {
    run({ fleet }, parameters) {
      const { id, name, model, channelNames } = describedIn(parameters);
      const vehicle = fleet.get(id);
      // Assumed: channel names that are left out stay, while they fit the model.
      const fit = vehicle.channelNames.length === channelCountOf(model);
      vehicle.channelNames =
        channelNames ?? (fit ? vehicle.channelNames : defaultChannelNames(model));
      vehicle.name = name;
      vehicle.model = model;
    },
  },

  'vehicle/apiRemoveDevice': {
    run: ({ fleet }, parameters) => fleet.remove(parameters.text('deviceID')),
  },
};

function describedIn(parameters: Parameters): NewVehicle & { name: string; model: string } {
  const id = parameters.text('deviceID', 64);
  const name = parameters.text('deviceName', 64);
  const model = parameters.oneOf('deviceType', MODELS);
  const names = parameters.optional('channelName', 256);
  if (names === '') return { id, name, model };
  const channelNames = names.split(';');
  if (channelNames.length !== channelCountOf(model)) throw new Refusal('channelMismatch');
  return { id, name, model, channelNames };
}

function deviceRow(world: World, vehicle: Vehicle): Shape {
  // These times have no seconds.
  const minuteOf = (atMs: number | null): string | null =>
    atMs === null ? null : world.zone.format(atMs).slice(0, 16);
  return {
    guid: guid(world.seed, 'device', vehicle.id),
    deviceno: vehicle.id,
    devicename: vehicle.name,
    devicetype: vehicle.model,
    channelname: vehicle.channelNames.join(';'),
    sim: '',
    fleetid: world.fleet.id,
    remarks: '',
    createtime: minuteOf(vehicle.createdAtMs),
    modifytime: minuteOf(vehicle.createdAtMs),
    videoencodernumber: vehicle.channelNames.length,
    speakernumber: 1,
    inputnumber: 2,
    outputnumber: 2,
    accessmode: vehicle.accessMode,
    addressinternet: null,
    userid: null,
    username: null,
    lastonlinetime: minuteOf(vehicle.lastOnlineAtMs),
    lastofflinetime: minuteOf(vehicle.lastOfflineAtMs),
    roleid: null,
    flowLimitDay: -1,
    flowLimitMonth: -1,
    flowSettlementDay: 1,
    ...lastReportFields(world, vehicle),
  };
}

/** Assumed: the zeros and nulls of a device that has never reported. */
const NEVER_REPORTED = {
  lastStatusJson: '',
  longitude: 0,
  latitude: 0,
  altitude: 0,
  speed: null,
  precision: null,
  direct: null,
  satellites: null,
  mode: null,
  dtu: null,
  todaymileage: 0,
  totalmileage: 0,
  dayUsed: 0,
  monthUsed: 0,
};

function lastReportFields(world: World, vehicle: Vehicle): Shape {
  const fix = world.tracks.last(vehicle);
  if (!fix) return NEVER_REPORTED;
  return {
    lastStatusJson: JSON.stringify(stateShape(world, vehicle, fix, world.zone)),
    ...positionFields(fix, world.zone),
    // Assumed: kilometres, as the sample has two decimals.
    todaymileage: Math.round(metersToday(world, vehicle, fix.atMs) / 10) / 100,
    totalmileage: Math.round(fix.odometerMeters / 10) / 100,
    dayUsed: 6_400_000 + vehicle.number * 1024,
    monthUsed: 202_000_000 + vehicle.number * 4096,
  };
}

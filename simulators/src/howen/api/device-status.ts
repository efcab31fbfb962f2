import { statusRow, type Shape } from '../fix-shapes.ts';
import type { Vehicle } from '../world/fleet.ts';
import { guid } from '../world/ids.ts';
import type { World } from '../world/world.ts';
import type { Operations } from './operation.ts';
import { nonEmpty, pageOf } from './paging.ts';

export const statusOperations: Operations = {
  'onoffline/queryDeviceStatus': {
    run: (world, parameters) => onlineRow(world, world.fleet.get(parameters.text('deviceID'))),
  },

  'onoffline/queryMoreDeviceStatus': {
    run: (world, parameters) =>
      nonEmpty(world.fleet.listed(parameters.text('deviceID'))).map((vehicle) =>
        onlineRow(world, vehicle),
      ),
  },

  'vehicle/getDeviceStatus': {
    only: 'json',
    run(world, parameters) {
      const rows = world.fleet.listed(parameters.text('deviceID')).flatMap((vehicle) => {
        const fix = world.tracks.last(vehicle);
        return fix ? [statusRow(world, vehicle, fix)] : [];
      });
      return nonEmpty(rows);
    },
  },

  'onoffline/apiFindAll': {
    run({ fleet, connections, zone, seed }, parameters) {
      const vehicle = fleet.get(parameters.text('deviceID'));
      const changes = connections.within(vehicle, parameters.range(zone, 'beginTime', 'endTime'));
      return pageOf(parameters, changes, ({ atMs, accessMode }) => ({
        guid: guid(seed, 'connection', vehicle.id, atMs, accessMode),
        deviceID: vehicle.id,
        accessmode: String(accessMode),
        createtime: zone.format(atMs),
      }));
    },
  },
};

function onlineRow({ zone, clock, behaviour }: World, vehicle: Vehicle): Shape {
  // Some times end in ".0", as Java prints an SQL timestamp. Assumed: that these are among them.
  const timestamp = (atMs: number | null): string | null =>
    atMs === null ? null : `${zone.format(atMs)}.0`;
  return {
    ...(behaviour.statusRowsHaveIds && { deviceID: vehicle.id }),
    queryTime: zone.format(clock.now()),
    accessMode: vehicle.accessMode,
    lastOnlineTime: timestamp(vehicle.lastOnlineAtMs),
    lastOfflineTime: timestamp(vehicle.lastOfflineAtMs),
  };
}

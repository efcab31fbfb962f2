import { MINUTE_MS, type DeviceRecord } from '@sightline/core';
import { unlessMissing, type VisionMaxClient } from '../client.ts';
import { FLEET_RECORDS, readList, VEHICLES_PER_PAGE } from '../client/pages.ts';
import type { VisionMaxDriver, VisionMaxObd2, VisionMaxVehicle } from '../generated/resolvers.ts';
import { attributesOf } from '../mapping/devices.ts';
import { driverOf, obd2Of, vehicleOf } from '../mapping/vehicles.ts';
import { obd2Row, vehicleRow } from '../wire/published.ts';

/** Vehicles and drivers seldom change. */
const reuse = { group: FLEET_RECORDS, ttlMs: MINUTE_MS };

type Pairing = [sourceId: string | undefined, vehicle: VisionMaxVehicle | null];

async function pairingOf(client: VisionMaxClient, device: DeviceRecord): Promise<Pairing> {
  const { cache, wire } = client.services;
  const { sourceId } = device;
  const call = { fleetId: client.fleetOf(device), parameter: sourceId };
  const request = { ...reuse, key: ['vehicle', sourceId] };
  const vehicle = await cache.remember(request, async () => {
    const reply = await unlessMissing(client.call('VEHICLE_OF_DEVICE', call));
    // This reply has no envelope.
    return reply && vehicleOf(wire.reply(vehicleRow, reply.json(), 'vehicle of device'));
  });
  return [sourceId, vehicle];
}

async function pairingsOfFleet(
  client: VisionMaxClient,
  fleetId: number | null,
): Promise<Pairing[]> {
  const rows = await readList(client, {
    operation: 'VEHICLE_LIST',
    row: vehicleRow,
    pageSize: VEHICLES_PER_PAGE,
    reuse,
    callAt: (offset) => ({
      fleetId,
      query: { page: Math.ceil(offset / VEHICLES_PER_PAGE) + 1, page_size: VEHICLES_PER_PAGE },
    }),
  });
  return rows.map(({ row }) => [
    client.shapes.vehicleDevice.parse(row.device)?.cid,
    vehicleOf(row),
  ]);
}

/** Asks for each device's vehicle or for its fleet's list, whichever takes fewer calls. */
export async function readVehicles(
  client: VisionMaxClient,
  devices: readonly DeviceRecord[],
): Promise<(VisionMaxVehicle | null)[]> {
  const wholeFleets = new Map(client.byFleet(client.services.devices.all()));
  const pairings = await Promise.all(
    client.byFleet(devices).map(([fleetId, group]) => {
      const pages = Math.ceil((wholeFleets.get(fleetId)?.length ?? 0) / VEHICLES_PER_PAGE);
      return group.length > pages
        ? pairingsOfFleet(client, fleetId)
        : Promise.all(group.map((device) => pairingOf(client, device)));
    }),
  );
  const vehicles = new Map(pairings.flat());
  return devices.map(({ sourceId }) => vehicles.get(sourceId) ?? null);
}

export async function readDrivers(
  client: VisionMaxClient,
  devices: readonly DeviceRecord[],
): Promise<(VisionMaxDriver | null)[]> {
  const driven = devices.filter((device) => attributesOf(device).driverId !== null);
  const lists = await Promise.all(
    client.byFleet(driven).map(([fleetId]) =>
      readList(client, {
        operation: 'DRIVER_LIST',
        row: client.shapes.driver,
        reuse,
        callAt: () => ({ fleetId }),
      }),
    ),
  );
  const drivers = new Map(lists.flat().map(({ row }) => [row.driver_id, driverOf(row)]));
  return devices.map((device) => drivers.get(attributesOf(device).driverId ?? '') ?? null);
}

export async function readTripDriver(
  client: VisionMaxClient,
  device: DeviceRecord,
  tripId: string,
): Promise<VisionMaxDriver | null> {
  const call = { fleetId: client.fleetOf(device), parameter: tripId };
  const found = await unlessMissing(client.one('TRIP_DRIVER', client.shapes.driver, call));
  return found && driverOf(found.row);
}

/** Assumed: the path takes the cid, and the reply is one reading or a list of them. */
export async function readObd2(
  client: VisionMaxClient,
  device: DeviceRecord,
): Promise<VisionMaxObd2 | null> {
  const call = { fleetId: client.fleetOf(device), parameter: device.sourceId };
  const readings = [(await unlessMissing(client.data('OBD2_DATA', call))) ?? []].flat();
  const rows = client.services.wire.rows(obd2Row, readings, 'obd2 data').map(({ row }) => row);
  const [newest] = rows.toSorted((a, b) => b.timestamp - a.timestamp);
  return newest ? obd2Of(newest, client.shapes) : null;
}

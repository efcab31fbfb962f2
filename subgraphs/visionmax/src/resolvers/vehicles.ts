import { asSightlineError, MINUTE_MS, type DeviceRecord } from '@sightline/base';
import type { VisionMaxDriver, VisionMaxObd2, VisionMaxVehicle } from '@sightline/schema';
import { unlessMissing, type VisionMaxClient } from '../client.ts';
import { askEachFleet } from '../client/fleets.ts';
import { FLEET_RECORDS, readList, VEHICLES_PER_PAGE } from '../client/pages.ts';
import { attributesOf } from '../mapping/devices.ts';
import { driverOf, obd2Of, vehicleOf } from '../mapping/vehicles.ts';
import { obd2Row, vehicleRow } from '../wire/published.ts';

/** Vehicles and drivers seldom change. */
const reuse = { group: FLEET_RECORDS, ttlMs: MINUTE_MS };

type Pairing = [sourceId: string | undefined, vehicle: VisionMaxVehicle | Error | null];

export function readVehicle(
  client: VisionMaxClient,
  device: DeviceRecord,
): Promise<VisionMaxVehicle | null> {
  const { cache, wire } = client.services;
  const { sourceId } = device;
  const call = { fleetId: client.fleetOf(device), parameter: sourceId };
  const request = { ...reuse, key: ['vehicle', sourceId] };
  return cache.remember(request, async () => {
    const reply = await unlessMissing(client.call('VEHICLE_OF_DEVICE', call));
    // This reply has no envelope.
    return reply && vehicleOf(wire.reply(vehicleRow, reply.json(), 'vehicle of device'));
  });
}

async function pairingOf(client: VisionMaxClient, device: DeviceRecord): Promise<Pairing> {
  return [device.sourceId, await readVehicle(client, device).catch(asSightlineError)];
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
export function readVehicles(
  client: VisionMaxClient,
  devices: readonly DeviceRecord[],
): Promise<(VisionMaxVehicle | Error | null)[]> {
  const wholeFleets = new Map(client.byFleet(client.services.devices.all()));
  return askEachFleet<VisionMaxVehicle | null>(client, devices, async (fleetId, group) => {
    const pages = Math.ceil((wholeFleets.get(fleetId)?.length ?? 0) / VEHICLES_PER_PAGE);
    if (group.length > pages) return new Map(await pairingsOfFleet(client, fleetId));
    return new Map(await Promise.all(group.map((device) => pairingOf(client, device))));
  });
}

async function driversOfFleet(
  client: VisionMaxClient,
  fleetId: number | null,
): Promise<Map<string | null, VisionMaxDriver>> {
  const rows = await readList(client, {
    operation: 'DRIVER_LIST',
    row: client.shapes.driver,
    reuse,
    callAt: () => ({ fleetId }),
  });
  return new Map(rows.map(({ row }) => [row.driver_id, driverOf(row)]));
}

export function readDrivers(
  client: VisionMaxClient,
  devices: readonly DeviceRecord[],
): Promise<(VisionMaxDriver | Error | null)[]> {
  return askEachFleet<VisionMaxDriver | null>(client, devices, async (fleetId, group) => {
    const driven = group.filter((device) => attributesOf(device).driverId !== null);
    if (driven.length === 0) return new Map();
    const drivers = await driversOfFleet(client, fleetId);
    return new Map(
      driven.map((device) => [device.sourceId, drivers.get(attributesOf(device).driverId) ?? null]),
    );
  });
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

import { identify, type DeviceRecord, type TripRecord } from '@sightline/base';
import { BURST_MS, isGeofenceEvent, type VendorContext, type Resolvers } from '@sightline/vendor';
import type { VisionMaxClient } from './client.ts';
import type { VisionMaxConnection } from './connection.ts';
import { readEventDetail } from './history/events.ts';
import { readTrip } from './history/trips.ts';
import { attributesOf } from './mapping/devices.ts';
import { passThrough } from './passthrough.ts';
import { readDrivers, readObd2, readTripDriver, readVehicles } from './resolvers/vehicles.ts';

type Context = VendorContext<VisionMaxConnection>;

/** Null for a device in a master's inventory, about which no fleet can be asked. */
function clientFor(device: DeviceRecord, context: Context): VisionMaxClient | null {
  const { client } = context.connection(device.accountId);
  return client.spansFleets && client.fleetOf(device) === null ? null : client;
}

function batched<Value>(
  name: string,
  read: (client: VisionMaxClient, devices: readonly DeviceRecord[]) => Promise<(Value | Error)[]>,
): (device: DeviceRecord, args: unknown, context: Context) => Promise<Value> | null {
  return (device, _, context) => {
    const client = clientFor(device, context);
    if (!client) return null;
    return context.loaders
      .get<DeviceRecord, Value>(`${name} ${device.accountId}`, (all) => read(client, all))
      .load(device);
  };
}

/** Equal questions about a device that come close together cost one call. */
async function ask<Value>(
  device: DeviceRecord,
  context: Context,
  key: unknown,
  read: (client: VisionMaxClient) => Promise<Value>,
): Promise<Value | null> {
  const client = clientFor(device, context);
  const request = { group: device.sourceId, key, ttlMs: BURST_MS };
  return client && client.services.cache.remember(request, () => read(client));
}

function findTrip(
  device: DeviceRecord,
  { tripId }: { tripId: string },
  context: Context,
): Promise<TripRecord | null> {
  return ask(device, context, ['trip', tripId], async (client) => {
    const query = client.names.write('tripQuery', { trip_id: tripId });
    const trip = await readTrip(client, device, query);
    const account = { id: device.accountId, vendor: device.vendor };
    return trip && identify(account, { ...trip, raw: client.services.secrets.scrub(trip.raw) });
  });
}

export const resolvers: Resolvers<Context> = {
  Query: {
    visionmaxWebhooks: (_, { accountId }, context) =>
      context.connection(accountId).registration.list(),
    visionmaxRead: (_, { accountId, operation, input }, context) =>
      passThrough(context.connection(accountId).client, operation, input ?? {}),
  },
  Mutation: {
    visionmaxSubscribeWebhook: (_, { accountId, hook, url }, context) =>
      context.connection(accountId).registration.subscribe(hook, url),
    visionmaxUnsubscribeWebhook: (_, { accountId, hook }, context) =>
      context.connection(accountId).registration.unsubscribe(hook),
    visionmaxWrite: (_, { accountId, operation, input, confirm }, context) =>
      passThrough(context.connection(accountId).client, operation, input ?? {}, confirm),
  },
  VisionMaxDevice: {
    serialNumber: (device) => attributesOf(device).serialNumber,
    fleetId: (device) => attributesOf(device).fleetId,
    firmwareVersion: (device) => attributesOf(device).firmwareVersion,
    appVersion: (device) => attributesOf(device).appVersion,
    vehicle: batched('vehicles', readVehicles),
    driver: batched('drivers', readDrivers),
    obd2: (device, _, context) =>
      ask(device, context, 'obd2', (client) => readObd2(client, device)),
    speedLimit({ accountId, sourceId }, _, context) {
      const { fixes } = context.connection(accountId);
      return context.loaders
        .get(`speed limits ${accountId}`, (ids: readonly string[]) => fixes.speedLimits(ids))
        .load(sourceId);
    },
    trip: findTrip,
    async tripDriver(device, { tripId }, context) {
      if (!(await findTrip(device, { tripId }, context))) return null;
      return ask(device, context, ['trip driver', tripId], (client) =>
        readTripDriver(client, device, tripId),
      );
    },
  },
  VisionMaxEvent: {
    ticket: (event) => (isGeofenceEvent(event) ? null : event.key),
    async detail(event, _, context) {
      const { deviceId, key } = event;
      const device = await context.findDevice(deviceId);
      if (!device || isGeofenceEvent(event)) return null;
      return ask(device, context, ['event detail', key], (client) =>
        readEventDetail(client, device, key),
      );
    },
  },
};

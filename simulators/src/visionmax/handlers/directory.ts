import { z } from 'zod';
import { Failure, found } from '../assumed/failures.ts';
import { configuration, deviceRow, driverRow, healthRow } from '../assumed/replies.ts';
import { deviceList, obd2 } from '../assumed/requests.ts';
import type { Call, Handlers } from '../call.ts';
import { envelope, fleetRow, obd2Row, vehicleRow } from '../documented/replies.ts';
import { MAX_BULK_DEVICES, vehicleList } from '../documented/requests.ts';
import type { Shape } from '../documented/values.ts';
import { onePage, wholeList } from './lists.ts';

function listDevices(call: Call): Shape {
  return wholeList(call.devices(call.query(deviceList).cid), deviceRow);
}

function reportHealth(call: Call): Shape {
  return envelope({ data: healthRow(call.deviceByCid()) });
}

/** The name of the device list is unpublished, so the limit holds for any list at the top. */
function checkBulkSize(call: Call): Shape {
  const body = call.request.body.length > 0 ? call.json(z.looseObject({})) : {};
  const lists = Object.values(body).filter((value) => Array.isArray(value));
  if (lists.some((list) => list.length > MAX_BULK_DEVICES)) {
    throw new Failure('badRequest', `A request takes at most ${MAX_BULK_DEVICES} devices.`);
  }
  return envelope();
}

export const directoryHandlers: Handlers = {
  'GET /portal/V1/get-fleets': ({ cloud }) => wholeList(cloud.fleets.all, fleetRow),
  'GET /V2/fleet/{fleet_id}': ({ cloud, parameter }) =>
    envelope({ data: [fleetRow(found(cloud.fleets.withId(Number(parameter)), 'Fleet'))] }),

  'GET /V2/devices': listDevices,
  'GET /V2/fleet/device/list': listDevices,
  'GET /portal/V1/get-device-detail': listDevices,
  'GET /V2/driver/GetAllDrivers': (call) => wholeList(call.devices(), driverRow),

  'GET /V2/vehicle/list': (call) => {
    const { page, page_size: limit } = call.query(vehicleList);
    return onePage(call.devices(), { offset: (page - 1) * limit, limit }, vehicleRow);
  },
  'GET /V2/vehicle/{vehicle_id}': (call) => vehicleRow(call.deviceBy('vehicleId')),
  'GET /V2/vehicle/device/{device_id}': (call) =>
    vehicleRow(call.deviceBy('id', 'serialNumber', 'cid')),

  'GET /V2/devices/health/{cid}': reportHealth,
  'GET /V2/devices/healthReport/{cid}': reportHealth,
  'GET /portal/V1/health/{cid}': reportHealth,
  'GET /V2/devices/healthReport/fleet': (call) => wholeList(call.devices(), healthRow),
  // Assumed: either id names the device, and the answer is a list with the latest reading.
  'GET /V2/devices/obd2/{device}': (call) =>
    wholeList([call.deviceBy('cid', 'serialNumber')], (device) =>
      obd2Row(device, call.query(obd2).time_unit),
    ),

  // Only the first bytes of an Excel file, which are enough to show that it is not text.
  'GET /portal/V1/diagnostics/device-activity/export': () => Buffer.from('d0cf11e0a1b11ae1', 'hex'),

  'GET /V2/configuration': configuration,
  'POST /V2/Configuration/V2/configuration/bulk/devices': checkBulkSize,
  'PATCH /V2/Configuration/V2/configuration/bulk/devices': checkBulkSize,
  'POST /V2/Configuration/V2/configuration/bulk/devices/restore': checkBulkSize,
};

// Replies whose field names the vendor has published.
import { listOrNull, orNull, wireId, wireNumber } from '@sightline/vendor';
import { z } from 'zod';
import { maybeFlag, maybeId, maybeNumber, maybeText, unixTime } from './values.ts';

/** What any reply may say of its outcome. A few have no envelope, and so none of it. */
export const verdict = z.looseObject({
  result: orNull(z.boolean()),
  code: maybeText,
  message: maybeText,
});

export const envelope = z.looseObject({ result: z.literal(true), data: z.unknown().optional() });

export const listEnvelope = z.looseObject({
  result: z.literal(true),
  data: z.array(z.unknown()),
  total: maybeNumber,
  count: maybeNumber,
});

export const fleetChoices = z.looseObject({
  fleets: listOrNull(z.looseObject({ id: wireId, name: maybeText })),
});

export const connectivityFields = z.looseObject({
  connectivity_state: maybeText,
  is_online: maybeFlag,
});

export const assetInfo = orNull(z.looseObject({ uploading: maybeFlag, has_video: maybeFlag }));

export const eventRow = z.looseObject({
  ticket: wireId,
  device_cid: wireId,
  type: wireId,
  type_name: maybeText,
  severity_level: maybeText,
  timestamp: unixTime,
  lat: maybeNumber,
  lng: maybeNumber,
  asset_info: assetInfo,
  videos_count: maybeNumber,
  expired: maybeFlag,
});
export type EventRow = z.output<typeof eventRow>;

export const vehicleRow = z.looseObject({
  vehicle_id: wireId,
  vehicle_name: maybeText,
  vin: maybeText,
  year: orNull(wireNumber.pipe(z.int())),
  make: maybeText,
  model: maybeText,
  type: maybeText,
  license_plate: maybeText,
  odometer: maybeNumber,
  status: maybeNumber,
  device: z.unknown().optional(),
});
export type VehicleRow = z.output<typeof vehicleRow>;

export const taskReport = z.looseObject({
  code: maybeId,
  desc: maybeText,
  progress_status: listOrNull(z.looseObject({ state_number: maybeNumber })),
});

export const obd2Row = z.looseObject({
  /** Milliseconds, unlike every other time. */
  timestamp: wireNumber.pipe(z.number().positive().max(1e13)),
  vin: maybeText,
  // The vendor's spelling.
  engin_status: maybeFlag,
  fuel_level: maybeNumber,
  fuel_rate: maybeNumber,
  speed: maybeNumber,
  rpm: maybeNumber,
  engine_hours: maybeNumber,
  trip_hours: maybeNumber,
  odometer: maybeNumber,
  mil_status: maybeFlag,
  dtc: maybeText,
  battery_voltage: maybeNumber,
  coolant_temperature: maybeNumber,
  engine_load: maybeNumber,
  intake_temperature: maybeNumber,
  intake_pressure: maybeNumber,
  throttle_position: maybeNumber,
  engine_oil_level: maybeNumber,
  mass_air_flow: maybeNumber,
  decoded_dtc: orNull(z.looseObject({ dtcs: z.record(z.string(), z.unknown()) })),
  dongle_mac_address: maybeText,
});
export type Obd2Row = z.output<typeof obd2Row>;

import { orNull, wireId, wireNumber, wireText } from '@sightline/vendor';
import { z } from 'zod';
import { fields, isFields } from './fields.ts';

const text = orNull(wireText);

function withDeviceGuid(row: unknown): unknown {
  return isFields(row) ? { ...row, deviceguid: row.deviceguid ?? row.deviceID } : row;
}

/** The manual's table names the device `deviceID`, and its sample `deviceguid`. */
export const alarmRow = z.preprocess(
  withDeviceGuid,
  z.looseObject({
    guid: wireId,
    deviceguid: wireId,
    alarmtype: wireId,
    alarmvalue: z.unknown().optional(),
    createtime: text,
    endTime: text,
    alarmState: orNull(wireNumber),
    alarmGps: text,
    speed: orNull(wireNumber),
    isLater: orNull(wireNumber),
    reportTime: text,
  }),
);

export type AlarmRow = z.output<typeof alarmRow>;

function flattened(payload: unknown): unknown {
  if (!isFields(payload) || !isFields(payload.payload)) return payload;
  const given = Object.entries(payload.payload).filter(([, value]) => value != null);
  return { ...payload, ...Object.fromEntries(given) };
}

/** The payload of an 80004. Servers differ in which fields they nest in a second `payload`. */
export const pushedAlarm = z.preprocess(
  flattened,
  z.looseObject({
    deviceID: wireId,
    alarmID: wireId,
    ec: wireId,
    det: z.unknown().optional(),
    dtu: text,
    st: text,
    et: text,
    location: orNull(fields),
  }),
);

export type PushedAlarm = z.output<typeof pushedAlarm>;

import { orNull, wireId, wireNumber, wireText } from '@sightline/vendor';
import { z } from 'zod';
import { fields } from './fields.ts';

const text = orNull(wireText);
const number = orNull(wireNumber);

export const deviceRow = z.looseObject({
  deviceno: wireId,
  devicename: text,
  devicetype: text,
  channelname: text,
  videoencodernumber: orNull(wireNumber.pipe(z.int().min(0).max(256))),
  fleetid: text,
  sim: text,
  accessmode: number,
  lastonlinetime: text,
  lastofflinetime: text,
  dayUsed: number,
  monthUsed: number,
});

export type DeviceRow = z.output<typeof deviceRow>;

/** The manual's table has `deviceID`, and its samples have not. */
export const onlineRow = z.looseObject({
  deviceID: orNull(wireId),
  accessMode: wireNumber,
  lastOnlineTime: text,
  lastOfflineTime: text,
});

export const connectionRow = z.looseObject({
  guid: text,
  accessmode: wireNumber,
  createtime: z.string(),
});

/** A row of the detailed track, or a latest report. It also has the fields of a fix. */
export const reportRow = z.looseObject({ deviceguid: wireId, createtime: z.string() });

export type ReportRow = z.output<typeof reportRow>;

export const plainTrackRow = z.looseObject({
  location: z.looseObject({ dtu: z.string() }),
  mileage: fields.nullish(),
});

/** The parts of a status push beside its fix. `stateJson` is taken to have the same. */
export const deviceState = z.looseObject({
  module: orNull(
    z.looseObject({
      mobile: number,
      location: number,
      wifi: number,
      gsensor: number,
      record: text,
    }),
  ),
  storage: orNull(
    z.array(z.looseObject({ index: number, status: number, total: number, free: number })),
  ),
  mileage: orNull(z.looseObject({ todayDay: number, total: number })),
});

export type DeviceState = z.output<typeof deviceState>;

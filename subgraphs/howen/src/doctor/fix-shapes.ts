// The server reads fixes without a schema, for speed. These describe what it reads.
import { orNull, wireHints, wireId, wireNumber } from '@sightline/vendor';
import { z } from 'zod';
import { deviceRow, deviceState, plainTrackRow, reportRow } from '../wire/devices.ts';

const number = orNull(wireNumber);
const text = orNull(z.string());
const fix = z.looseObject({
  latitude: wireNumber.or(z.literal('')).nullable(),
  longitude: wireNumber.or(z.literal('')).nullable(),
  mode: number,
  altitude: number,
  speed: number,
  direct: number,
  satellites: number,
  precision: number,
});
// A device that has never reported may be listed without a fix.
const lastFix = fix.extend({
  latitude: number,
  longitude: number,
  dtu: text,
  lastStatusJson: text,
});
const report = fix.extend({
  accState: number,
  stateJson: text,
  recordState: number,
  ioState: number,
  oilVolume: number,
  videoLostState: number,
  videoMaskState: number,
  tempeAndHumidity: orNull(z.array(z.unknown())),
});
export const statusPush = deviceState.extend({
  deviceID: wireId,
  location: orNull(fix.extend({ dtu: z.string() })),
  basic: orNull(z.looseObject({ key: number })),
});

wireHints.set(deviceRow, { alsoRead: lastFix });
wireHints.set(reportRow, { alsoRead: report });
wireHints.set(plainTrackRow.shape.location, { alsoRead: fix });

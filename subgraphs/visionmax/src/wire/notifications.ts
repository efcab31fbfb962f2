// What the vendor posts to a webhook. All of it is published.
import { orNull, wireId } from '@sightline/vendor';
import { z } from 'zod';
import { maybeFlag, maybeId, maybeNumber, maybeText, unixTime } from './values.ts';

export const delivery = z.looseObject({
  type: maybeText,
  hookName: maybeText,
  message: orNull(z.string()),
  signature: orNull(z.string()),
  kid: maybeId,
});

export const sender = z.looseObject({ device_cid: wireId });

export const gpsFields = {
  lat: maybeNumber,
  lng: maybeNumber,
  alt: maybeNumber,
  speed: maybeNumber,
  direction: maybeText,
};
const gps = z.object({ ...gpsFields, satellites_in_use: maybeNumber.optional() });
export type Gps = z.output<typeof gps>;

const located = sender.extend({ gps: orNull(gps), timestamp: unixTime });

export const eventMessage = located.extend({
  /** No time is a reason to lose an alarm. Core dates one from 1970 by its arrival. */
  timestamp: orNull(unixTime).transform((instant) => instant ?? 0),
  ticket: wireId,
  event_type: wireId,
  event_name: maybeText,
  severity_level: maybeText,
  task_id: maybeId,
  nfc: orNull(z.looseObject({ id: maybeId })),
});
export type EventMessage = z.output<typeof eventMessage>;

/** In TRIP_FINISHED too, `timestamp` is when the trip started. */
export const tripMessage = located.extend({ detail: maybeText });
export type TripMessage = z.output<typeof tripMessage>;

export const fixMessage = located.extend({
  speed_data: orNull(
    z.looseObject({
      speed_limit: maybeNumber,
      over_speed: maybeNumber,
      speed: maybeNumber,
      is_over_speed: maybeFlag,
    }),
  ),
});
export type FixMessage = z.output<typeof fixMessage>;

export const taskMessage = sender.extend({
  task_id: wireId,
  state: maybeText,
  code: maybeId,
  desc: maybeText,
});
export type TaskMessage = z.output<typeof taskMessage>;

export const provisioningMessage = z.looseObject({ action_at: unixTime });

export const statusMessage = sender.extend({
  previous_status: maybeText,
  new_status: z.string(),
  changed_at: unixTime,
  changed_by: maybeText,
});
export type StatusMessage = z.output<typeof statusMessage>;

import { SECOND_MS, type Instant } from '@sightline/base';
import { orNull, wireId, wireNumber, wireText } from '@sightline/vendor';
import { z } from 'zod';

const LAST_UNIX_SECOND = 9_999_999_999;

export const maybeText = orNull(wireText);
export const maybeId = orNull(wireId);
export const maybeNumber = orNull(wireNumber);
export const maybeFlag = orNull(z.union([z.boolean(), wireNumber.transform(Boolean)]));

/** Unix seconds, read as an instant. A number that is too large for that is in milliseconds. */
export const unixTime = wireNumber
  .pipe(
    z
      .number()
      .positive()
      .max(LAST_UNIX_SECOND * SECOND_MS),
  )
  .transform((time) => Math.round(time > LAST_UNIX_SECOND ? time : time * SECOND_MS));

export function toUnixTime(instant: Instant): number {
  return Math.min(Math.max(0, Math.floor(instant / SECOND_MS)), LAST_UNIX_SECOND);
}

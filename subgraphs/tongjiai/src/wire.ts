import type { Instant, TimeZone } from '@sightline/base';
import { orNull, wireId, wireText, wireUrl } from '@sightline/vendor';
import { z } from 'zod';

/** Both HTTP APIs answer in this form, and a failure may come with HTTP 200. */
export const outcome = z.looseObject({ success: z.boolean(), message: orNull(wireText) });

/** The token goes into a header, so it must be printable ASCII. */
export const tokenReply = z.looseObject({ token: z.string().regex(/^[\x20-\x7e]+$/) });

export const presignReply = z.looseObject({ presignedUrl: wireUrl });

/** The argument of `onlinedev`. */
export const onlineIds = z.array(wireId);

/** Half a surrogate pair cannot be escaped, and an empty step or dots would lead elsewhere. */
function isPlainStep(step: string): boolean {
  return !['', '.', '..'].includes(step) && !/\p{Surrogate}/u.test(step);
}

/** The argument of `bridge`, escaped so that it stays a path below /channel/. */
export const streamPath = wireId
  .transform((path) => path.split('/'))
  .refine((steps) => steps.every(isPlainStep), 'is no plain path')
  .transform((steps) => steps.map(encodeURIComponent).join('/'));

/** The argument of `recList`. */
export const clipList = z.array(z.unknown());

/** A clip is named after its start, in local time. */
export function clipIn(zone: TimeZone): z.ZodType<{ name: string; startedAt: Instant }> {
  return z.string().transform((name, check) => {
    const [, wallTime = ''] = /^(.+)\.mp4$/i.exec(name) ?? [];
    const startedAt = zone.parse(wallTime);
    if (startedAt !== null) return { name, startedAt };
    check.addIssue('is no name such as 2022-08-01T12:03:01.mp4');
    return z.NEVER;
  });
}

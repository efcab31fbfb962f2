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

/** A lone surrogate cannot be URL-encoded, and an empty or dot segment would change the path. */
function isPlainSegment(segment: string): boolean {
  return !['', '.', '..'].includes(segment) && !/\p{Surrogate}/u.test(segment);
}

/** The argument of `bridge`, escaped so that it stays a path below /channel/. */
export const streamPath = wireId
  .transform((path) => path.split('/'))
  .refine((segments) => segments.every(isPlainSegment), 'is no plain path')
  .transform((segments) => segments.map(encodeURIComponent).join('/'));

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

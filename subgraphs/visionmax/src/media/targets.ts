// What is sealed into a link. A file is named by how to find it, because its URL expires.
import { z } from 'zod';

const fileTarget = z.object({
  ticket: z.string(),
  kind: z.enum(['videos', 'snapshots']),
  /** Left out where it is not known. */
  captureMode: z.string().nullish(),
  /** Among the event's files of that kind and capture mode. */
  index: z.int(),
});

const timelineTarget = z.object({ takenAt: z.number() });

export const mediaTarget = z.union([fileTarget, timelineTarget]);

export type FileTarget = z.output<typeof fileTarget>;
export type TimelineTarget = z.output<typeof timelineTarget>;

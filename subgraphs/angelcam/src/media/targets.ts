// What is sealed into a link: ids and times only. Angelcam's URLs are fetched when it is opened.
import { z } from 'zod';

const scaling = z.object({
  max_width: z.number().optional(),
  max_height: z.number().optional(),
  refresh_rate: z.number().optional(),
});
export type Scaling = z.output<typeof scaling>;

/** Null stands for the recording that `recordingToPlay` picks. */
const recordingId = z.string().nullable();

export const mediaTarget = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('live'), format: z.string(), scaling: scaling.optional() }),
  z.object({ kind: z.literal('live snapshot'), scaling: scaling.optional() }),
  z.object({ kind: z.literal('stored snapshot') }),
  z.object({
    kind: z.literal('footage'),
    recordingId,
    from: z.number(),
    to: z.number().nullable(),
  }),
  z.object({ kind: z.literal('download'), recordingId, from: z.number(), to: z.number() }),
  z.object({ kind: z.literal('still'), recordingId, at: z.number() }),
  z.object({ kind: z.literal('clip file'), clipId: z.string() }),
  z.object({ kind: z.literal('clip stream'), clipId: z.string(), from: z.number() }),
  z.object({ kind: z.literal('playback'), playbackId: z.string() }),
]);

export type Target = z.output<typeof mediaTarget>;
export type TargetOf<Kind extends Target['kind']> = Extract<Target, { kind: Kind }>;

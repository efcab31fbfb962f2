import { z } from 'zod';
import { FILE_LOCATION_NAMES, FILE_TYPE_NAMES } from '../mapping/file-kinds.ts';

/** What is sealed into a link. A file is named by how to find it, and never by its signed URL. */
export const mediaTarget = z.discriminatedUnion('kind', [
  z.object({ kind: z.literal('live'), channel: z.int(), isMain: z.boolean() }),
  z.object({ kind: z.literal('replay'), channel: z.int(), from: z.number(), to: z.number() }),
  z.object({
    kind: z.literal('file'),
    location: z.enum(FILE_LOCATION_NAMES),
    type: z.enum(FILE_TYPE_NAMES),
    at: z.number(),
    path: z.string(),
  }),
  z.object({ kind: z.literal('evidence'), at: z.number(), path: z.string() }),
  z.object({ kind: z.literal('download'), id: z.string() }),
]);

type MediaTarget = z.output<typeof mediaTarget>;
export type StreamTarget = Extract<MediaTarget, { kind: 'live' | 'replay' }>;
export type FileTarget = Exclude<MediaTarget, StreamTarget>;

import { z } from 'zod';

/** What is sealed into a link: a live format, or a clip's name. */
export const mediaTarget = z.union([
  z.enum(['hls', 'rtsp', 'still']),
  z.object({ clip: z.string() }),
]);

export type Target = z.output<typeof mediaTarget>;

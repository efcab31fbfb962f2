import { z } from 'zod';
import { BROWSER_FORMATS } from './ffmpeg.ts';

/** What is sealed into a link. Without recordings it is the live stream. */
export const mediaTarget = z.object({
  format: z.enum(['MJPEG', 'FLV', ...BROWSER_FORMATS]),
  recordingIds: z.array(z.string()).optional(),
});

export type Target = z.output<typeof mediaTarget>;

import type { MediaFormat } from '@sightline/schema';
import { FlvFramer } from './flv.ts';
import type { Framer } from './framer.ts';
import { MjpegFramer } from './mjpeg.ts';
import { Mp4Framer } from './mp4.ts';
import { MpegTsFramer } from './mpeg-ts.ts';

const FRAMERS: Partial<Record<MediaFormat, new () => Framer>> = {
  FLV: FlvFramer,
  MJPEG: MjpegFramer,
  MP4: Mp4Framer,
  MPEG_TS: MpegTsFramer,
};

export function framerFor(format: MediaFormat): Framer {
  const Kind = FRAMERS[format];
  if (!Kind) throw new Error(`A shared stream cannot have the format ${format}.`);
  return new Kind();
}

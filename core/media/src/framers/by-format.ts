import type { MediaFormat } from '@sightline/schema';
import { FlvFramer } from './flv.ts';
import type { Framer } from './framer.ts';
import { MjpegFramer } from './mjpeg.ts';
import { Mp4Framer } from './mp4.ts';
import { MpegTsFramer } from './mpeg-ts.ts';
import { SoundFilter } from './sound-filter.ts';

const FRAMERS: Partial<Record<MediaFormat, () => Framer>> = {
  FLV: () => new FlvFramer(),
  MJPEG: () => new MjpegFramer(),
  MP4: () => new SoundFilter(new Mp4Framer()),
  MPEG_TS: () => new SoundFilter(new MpegTsFramer()),
};

export function framerFor(format: MediaFormat): Framer {
  const make = FRAMERS[format];
  if (!make) throw new Error(`A shared stream cannot have the format ${format}.`);
  return make();
}

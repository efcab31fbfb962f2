import type { MediaDraft } from '@sightline/base';
import { stillOf, type Ffmpeg } from '@sightline/vendor';
import type { TongjiAiConfig } from '../config.ts';
import { CHANNEL } from '../directory.ts';
import type { Target } from './targets.ts';

export function liveLinks({ rtspMinutes }: TongjiAiConfig, ffmpeg: Ffmpeg): MediaDraft[] {
  const label = `redirects to an RTSP URL that plays for ${rtspMinutes} min; open again to extend`;
  const still = stillOf({ format: 'HLS', channel: CHANNEL, target: 'still' satisfies Target });
  return [
    { format: 'HLS', channel: CHANNEL, target: 'hls' satisfies Target },
    { format: 'RTSP', channel: CHANNEL, label, target: 'rtsp' satisfies Target },
    ...(ffmpeg.isPresent ? [still] : []),
  ];
}

export function clipLink(name: string): MediaDraft {
  return { format: 'MP4', channel: CHANNEL, target: { clip: name } satisfies Target };
}

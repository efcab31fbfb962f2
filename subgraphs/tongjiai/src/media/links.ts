import type { MediaDraft } from '@sightline/base';
import type { TongjiAiConfig } from '../config.ts';
import { CHANNEL } from '../directory.ts';
import type { Target } from './targets.ts';

export function liveLinks({ rtspMinutes }: TongjiAiConfig): MediaDraft[] {
  const label = `redirects to an RTSP URL that plays for ${rtspMinutes} min; open again to extend`;
  return [
    { format: 'HLS', channel: CHANNEL, target: 'hls' satisfies Target },
    { format: 'RTSP', channel: CHANNEL, label, target: 'rtsp' satisfies Target },
  ];
}

export function clipLink(name: string): MediaDraft {
  return { format: 'MP4', channel: CHANNEL, target: { clip: name } satisfies Target };
}

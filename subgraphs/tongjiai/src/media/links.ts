import type { MediaDraft } from '@sightline/core';
import type { TongjiAiConfig } from '../config.ts';
import type { Target } from './targets.ts';

export function liveLinks({ rtspMinutes }: TongjiAiConfig): MediaDraft[] {
  const label = `redirects to an RTSP URL that plays for ${rtspMinutes} min; open again to extend`;
  return [
    { format: 'HLS', channel: 1, target: 'hls' satisfies Target },
    { format: 'RTSP', channel: 1, label, target: 'rtsp' satisfies Target },
  ];
}

export function clipLink(name: string): MediaDraft {
  return { format: 'MP4', channel: 1, target: { clip: name } satisfies Target };
}

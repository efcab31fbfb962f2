import { TO_H264 } from '@sightline/vendor';
import type { Tracks } from '../client/rtsp/sdp.ts';

export const BROWSER_FORMATS = ['MP4', 'MPEG_TS'] as const;
/** FLV has no link of its own: core makes HLS and stills from it. */
export type Container = (typeof BROWSER_FORMATS)[number] | 'FLV';

// Probing ends as soon as the codecs are known. The ten seconds are for a camera whose key frames
// are far apart, and measuring the frame rate would only delay the start.
const INPUT =
  '-protocol_whitelist rtsp,tcp,rtp -rtsp_transport tcp -analyzeduration 10000000 -fpsprobesize 0';
const AUDIO = '-map 0:a:0 -c:a aac -ar 44100 -b:a 64k';
const CONTAINERS: Record<Container, string> = {
  MP4: '-f mp4 -movflags empty_moov+default_base_moof+frag_keyframe -frag_duration 300000',
  MPEG_TS: '-f mpegts -muxdelay 0',
  FLV: '-f flv -flvflags no_duration_filesize',
};
const OUTPUT = '-map_metadata -1 -max_interleave_delta 1000000 -flush_packets 1 pipe:1';

/** Only the given tracks are asked for. Browsers decode no video of a recorder's but H.264. */
export function ffmpegArguments(
  url: string,
  { video, audio }: Tracks,
  container: Container,
): string[] {
  const kinds = [video && 'video', audio && 'audio'].filter(Boolean).join('+');
  const videoCodec = video?.encoding === 'H264' ? '-c:v copy' : TO_H264;
  const after = [
    video && `-map 0:v:0 ${videoCodec}`,
    audio && AUDIO,
    CONTAINERS[container],
    OUTPUT,
  ];
  return [
    ...`${INPUT} -allowed_media_types ${kinds} -i`.split(' '),
    url,
    ...after.flatMap((words) => words?.split(' ') ?? []),
  ];
}

// Names what can be played. Nothing here asks the vendor.
import type { DeviceRecord, Instant, MediaDraft } from '@sightline/base';
import type { MediaFormat } from '@sightline/schema';
import { hlsOf, stillOf, type Ffmpeg } from '@sightline/vendor';
import { cutInto } from '../history/spans.ts';
import { factsOf, LONGEST_FILE_MS } from '../mapping/devices.ts';
import type { WireClip } from '../wire.ts';
import type { Scaling, Target } from './targets.ts';

export interface Footage {
  recordingId: string | null;
  from: Instant;
  to: Instant | null;
}

/** Best first. */
const LIVE_FORMATS: [angelcams: string, ours: MediaFormat][] = [
  ['hls', 'HLS'],
  ['mp4', 'MP4'],
  ['mpegts', 'MPEG_TS'],
  ['mjpeg', 'MJPEG'],
];

function link(
  format: MediaFormat,
  target: Target,
  label?: string,
): MediaDraft & { target: Target } {
  return { format, channel: 1, label, target };
}

export function isMjpeg(device: Pick<DeviceRecord, 'attributes'>): boolean {
  const { codec, streamFormats } = factsOf(device);
  return (codec ?? streamFormats.join()) === 'mjpeg';
}

/** `format` is Angelcam's word for a stream that it has started. Until then the camera tells. */
export function streamLink(
  device: DeviceRecord,
  target: Target,
  format?: string | null,
): ReturnType<typeof link> {
  return link((format ? format === 'mjpeg' : isMjpeg(device)) ? 'MJPEG' : 'HLS', target);
}

/** HLS for a camera that Angelcam offers in MJPEG alone. */
function madeHls(device: DeviceRecord, target: Target, ffmpeg: Ffmpeg): MediaDraft[] {
  return isMjpeg(device) && ffmpeg.isPresent ? [hlsOf(link('MJPEG', target))] : [];
}

function fileLink(device: DeviceRecord, target: Target, label: string): MediaDraft {
  return link(isMjpeg(device) ? 'MP4' : 'MPEG_TS', target, label);
}

export function liveLinks(device: DeviceRecord, ffmpeg: Ffmpeg): MediaDraft[] {
  const { streamFormats, hasStoredSnapshot } = factsOf(device);
  // A camera may be listed without streams while it is offline.
  const usual = isMjpeg(device) ? ['mjpeg'] : LIVE_FORMATS.map(([format]) => format);
  const offered = streamFormats.length > 0 ? streamFormats : usual;
  return [
    ...LIVE_FORMATS.filter(([format]) => offered.includes(format)).map(([format, ours]) =>
      link(ours, { kind: 'live', format }),
    ),
    stillOf(link('JPEG', { kind: 'live snapshot' })),
    ...(hasStoredSnapshot ? [link('JPEG', { kind: 'stored snapshot' }, 'stored snapshot')] : []),
    ...(offered.includes('hls') ? [] : madeHls(device, { kind: 'live', format: 'mjpeg' }, ffmpeg)),
  ];
}

export function scaledLinks(scaling: Scaling): MediaDraft[] {
  return [
    link('MJPEG', { kind: 'live', format: 'mjpeg', scaling }),
    link('JPEG', { kind: 'live snapshot', scaling }, 'snapshot'),
  ];
}

/** A stream, and downloads where the footage has an end and the camera is the account's own. */
export function footageLinks(device: DeviceRecord, footage: Footage, ffmpeg: Ffmpeg): MediaDraft[] {
  const { recordingId, from } = footage;
  // Angelcam refuses an empty range, so one instant plays from there on.
  const to = footage.to === from ? null : footage.to;
  const parts =
    to === null || factsOf(device).isShared ? [] : cutInto(LONGEST_FILE_MS, { from, to });
  return [
    streamLink(device, { kind: 'footage', recordingId, from, to }),
    ...parts.map((part, index) => {
      const label = parts.length === 1 ? 'download' : `download ${index + 1} of ${parts.length}`;
      return fileLink(device, { kind: 'download', recordingId, ...part }, label);
    }),
    ...madeHls(device, { kind: 'footage', recordingId, from, to }, ffmpeg),
  ];
}

export function stillLink(recordingId: string | null, at: Instant): MediaDraft {
  return link('JPEG', { kind: 'still', recordingId, at }, 'snapshot');
}

export function clipLinks(
  device: DeviceRecord,
  { id: clipId, start }: WireClip,
  ffmpeg: Ffmpeg,
): MediaDraft[] {
  return [
    fileLink(device, { kind: 'clip file', clipId }, 'download'),
    streamLink(device, { kind: 'clip stream', clipId, from: start }),
    ...madeHls(device, { kind: 'clip stream', clipId, from: start }, ffmpeg),
  ];
}

// Links that Sightline makes from a vendor's own. The vendor is asked only for the source.
import type { MediaDraft } from '@sightline/base';

type Source = Extract<MediaDraft, { target: unknown }>;

/** HLS from an FLV stream or, with ffmpeg, from an MJPEG one. */
export function hlsOf(source: Source): MediaDraft {
  return { ...source, format: 'HLS', madeFrom: source.format };
}

/** A cached picture from a JPEG file or an MJPEG stream or, with ffmpeg, from FLV or HLS. */
export function stillOf(source: Source): MediaDraft {
  return { ...source, format: 'JPEG', madeFrom: source.format, label: 'snapshot' };
}

import type { LinkFragment, MediaFormat } from '../generated/operations.ts';

export type Link = LinkFragment;

/** What a browser plays, best first. A plain MP4 stream is buffered for seconds before it starts. */
const PREFERENCE: MediaFormat[] = ['HLS', 'FLV', 'MPEG_TS', 'MP4', 'MJPEG', 'JPEG'];

export function isPlayable({ format }: Link): boolean {
  return PREFERENCE.includes(format);
}

export function bestOf(links: readonly Link[]): Link | undefined {
  return PREFERENCE.flatMap((format) => links.filter((link) => link.format === format))[0];
}

export function nameOf({ format, label }: Link): string {
  const name = format.replace('_', '-');
  return label ? `${name}, ${label}` : name;
}

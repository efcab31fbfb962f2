import type { MediaFormat } from '@sightline/schema';

export const MJPEG_BOUNDARY = 'sightline-frame';
export const UNKNOWN_TYPE = 'application/octet-stream';

/** How a link of each format ends, and what it is served as. */
export const FORMATS: Record<MediaFormat, { fileName: string; contentType: string }> = {
  HLS: { fileName: 'index.m3u8', contentType: 'application/vnd.apple.mpegurl' },
  FLV: { fileName: 'video.flv', contentType: 'video/x-flv' },
  MP4: { fileName: 'video.mp4', contentType: 'video/mp4' },
  MPEG_TS: { fileName: 'video.ts', contentType: 'video/mp2t' },
  MJPEG: {
    fileName: 'video.mjpeg',
    contentType: `multipart/x-mixed-replace; boundary=${MJPEG_BOUNDARY}`,
  },
  JPEG: { fileName: 'image.jpg', contentType: 'image/jpeg' },
  OTHER: { fileName: 'file', contentType: UNKNOWN_TYPE },
  RTSP: { fileName: 'stream', contentType: UNKNOWN_TYPE },
};

/** Files that no player here takes, by their extension. */
export const DOWNLOAD_TYPES = new Map([
  ['h264', 'video/H264'],
  ['264', 'video/H264'],
  ['h265', 'video/H265'],
  ['265', 'video/H265'],
  ['avi', 'video/x-msvideo'],
  ['asf', 'video/x-ms-asf'],
  ['wav', 'audio/wav'],
]);

/** The extensions that a playlist's parts may have. Players refuse those that they do not know. */
export const PART_TYPES = new Map([
  ['m3u8', FORMATS.HLS.contentType],
  ['ts', 'video/mp2t'],
  ['mp4', 'video/mp4'],
  ['m4s', 'video/mp4'],
  ['m4v', 'video/mp4'],
  ['m4a', 'audio/mp4'],
  ['aac', 'audio/aac'],
  ['ac3', 'audio/ac3'],
  ['mp3', 'audio/mpeg'],
  ['vtt', 'text/vtt'],
  ['key', UNKNOWN_TYPE],
]);

// No "+": a browser renders any type that ends in "+xml" as a document.
const PLAIN_MEDIA = /^((video|audio)\/[\w.-]+|image\/(jpeg|png|webp))$/;
const DOCUMENT = /^(text\/(html|xml)|application\/(json|xml|xhtml\+xml))$/;

function essence(contentType = ''): string {
  return contentType.replace(/;.*/s, '').trim().toLowerCase();
}

/** The upstream's type, if it can be nothing but media. */
export function mediaTypeOr(fallback: string, contentType: string | undefined): string {
  return PLAIN_MEDIA.test(essence(contentType)) ? essence(contentType) : fallback;
}

/** Some servers send their errors and login pages with status 200. */
export function isDocument(contentType: string | undefined): boolean {
  return DOCUMENT.test(essence(contentType));
}

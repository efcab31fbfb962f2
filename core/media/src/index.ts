export { hlsOf, stillOf } from './drafts.ts';
export { cannotConvert, Ffmpeg, TO_H264 } from './ffmpeg.ts';
export { MediaLinks } from './links.ts';
export { MediaRelay } from './relay.ts';
export type { MediaSource, OpenStream } from './source.ts';
export { Timeline } from './timeline.ts';
export { openUpstream } from './upstream.ts';

export { MediaLinks } from './links.ts';
export { MediaRelay } from './relay.ts';
export type { MediaSource, OpenStream } from './source.ts';
export { openUpstream } from './upstream.ts';

export { cleanTrack } from './clean-track.ts';
export { deriveTrips } from './derive.ts';
export type { Finding } from './detector.ts';
export { simplifyPath } from './simplify.ts';
export { Watch } from './watch.ts';

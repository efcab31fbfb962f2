import type { Mode } from './attach.ts';
import type { Link } from './formats.ts';

/** What a video and a picture have in common. */
export interface SurfaceProps {
  link: Link;
  mode: Mode;
  onReady: () => void;
  onFailure: () => void;
  onEnded: () => void;
  /** How much has been played. */
  onProgress?: (playedMs: number) => void;
}

import { useState, type ReactNode } from 'react';
import { Clock } from './clock.tsx';
import type { Link } from './formats.ts';
import { Player } from './player.tsx';

interface StoredClipProps {
  link?: Link;
  /** When its first frame was recorded. */
  startMs: number;
  onClock?: (atMs: number) => void;
  onRetry?: () => unknown;
}

/** A file or a picture, with the time of what is on screen. */
export function StoredClip({ link, startMs, onClock, onRetry }: StoredClipProps): ReactNode {
  const [playedMs, setPlayedMs] = useState(0);
  function follow(nowPlayedMs: number): void {
    setPlayedMs(nowPlayedMs);
    onClock?.(startMs + nowPlayedMs);
  }
  return (
    <Player
      link={link}
      mode="file"
      startMs={startMs}
      caption={<Clock atMs={startMs + playedMs} />}
      onProgress={follow}
      onRetry={onRetry}
    />
  );
}

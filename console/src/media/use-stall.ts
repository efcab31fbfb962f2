import { useEffect, useRef, useState } from 'react';
import { SECOND_MS } from '../format/time.ts';

/**
 * Counts the seconds in which a picture has not moved. A hidden page counts none, because browsers
 * may hold its video.
 */
export function useStall(isWatched: boolean): {
  stalledSeconds: number;
  noteProgress: (playedMs: number) => void;
} {
  const [stalledSeconds, setStalledSeconds] = useState(0);
  const lastPlayedMs = useRef<number>(undefined);

  useEffect(() => {
    if (!isWatched) return undefined;
    let seenMs = lastPlayedMs.current;
    const timer = setInterval(() => {
      const hasMoved = seenMs !== lastPlayedMs.current || document.hidden;
      seenMs = lastPlayedMs.current;
      setStalledSeconds((seconds) => (hasMoved ? 0 : seconds + 1));
    }, SECOND_MS);
    return () => {
      clearInterval(timer);
      setStalledSeconds(0);
    };
  }, [isWatched]);

  return { stalledSeconds, noteProgress: (playedMs) => void (lastPlayedMs.current = playedMs) };
}

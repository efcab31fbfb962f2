import type { ReactNode } from 'react';
import { formatDateTime, toIso } from '../format/time.ts';

/** When the frame on screen was recorded. */
export function Clock({ atMs }: { atMs: number }): ReactNode {
  return (
    <time className="chip" role="timer" dateTime={toIso(atMs)}>
      {formatDateTime(atMs)}
    </time>
  );
}

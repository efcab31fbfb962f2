import { badInput, type PlaybackQuery } from '@sightline/core';
import type { RecordingRow } from '../catalogue/rows.ts';

/** ffmpeg cuts an RTSP path off at 1,024 characters. */
export const MOST_JOINED = 20;
const MOST_PLAYED = 500;

export type Session = [RecordingRow, ...RecordingRow[]];

function recordingsFor(rows: readonly RecordingRow[], { from, to }: PlaybackQuery): RecordingRow[] {
  const later = rows.filter(({ start, end }) => end > from || start === from);
  if (to === null) return later.slice(0, MOST_JOINED);
  const within = later.filter(({ start }) => start < to || start <= from);
  if (within.length <= MOST_PLAYED) return within;
  throw badInput(
    `The range holds ${within.length} recordings, and a playback takes ${MOST_PLAYED} at most. Ask for a shorter one.`,
  );
}

/**
 * Joins the recordings of a range, given oldest first, into playback sessions. What the recorder
 * does with recordings that overlap is undefined, so an overlap starts a new session.
 */
export function planSessions(rows: readonly RecordingRow[], query: PlaybackQuery): Session[] {
  const sessions: Session[] = [];
  let previousEnd = Infinity;
  for (const row of recordingsFor(rows, query)) {
    const session = sessions.at(-1);
    if (session && session.length < MOST_JOINED && row.start >= previousEnd) session.push(row);
    else sessions.push([row]);
    previousEnd = row.end;
  }
  return sessions;
}

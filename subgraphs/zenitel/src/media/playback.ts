import { badInput, formatRfc3339, type DeviceRecord, type MediaDraft } from '@sightline/base';
import type { PlaybackQuery } from '@sightline/vendor';
import type { Catalogue } from '../history/catalogue.ts';
import type { RecordingRow } from '../history/catalogue/rows.ts';
import type { LinksOf } from './links.ts';

/** ffmpeg cuts an RTSP path off at 1,024 characters. */
export const MOST_JOINED = 20;
const MOST_PLAYED = 500;

type Session = [RecordingRow, ...RecordingRow[]];

/** One that only touches the range is left out, unless it starts exactly at `from`. */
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

/** The recorder cannot seek, so each link's label says what it really plays. */
function spanOf(session: Session): string {
  const end = Math.max(...session.map((row) => row.end));
  return `${formatRfc3339(session[0].start)}/${formatRfc3339(end)}`;
}

export function playbackLinks(
  catalogue: Catalogue,
  linksOf: LinksOf,
): (device: DeviceRecord, query: PlaybackQuery) => Promise<MediaDraft[]> {
  return async (device, query) => {
    const rows = await catalogue.recordings(device.sourceId);
    const links = planSessions(rows, query).flatMap((session) => {
      const recordingIds = session.map(({ id }) => id);
      return linksOf(device, recordingIds).map((draft) => ({ ...draft, label: spanOf(session) }));
    });
    return links.toSorted((a, b) => Number(a.format === 'HLS') - Number(b.format === 'HLS'));
  };
}

// A vendor's new session may count its segments from zero again. A player takes that for a stale
// playlist and waits for ever, so the numbers that it sees are shifted to run on.

/** How the vendor's numbers were last shown. */
export interface Numbering {
  shift: number;
  discontinuityShift: number;
  /** Our number for the segment after the last. */
  next: number;
  /** Our discontinuity number of the last segment. */
  lastDiscontinuity: number;
}

const SEQUENCE = '#EXT-X-MEDIA-SEQUENCE';
const DISCONTINUITIES = '#EXT-X-DISCONTINUITY-SEQUENCE';
/** Two fetches that overtake each other differ by this many segments. */
const LONGEST_STEP_BACK = 1;

function numberOf(lines: string[], tag: string): number {
  return Number(lines.find((line) => line.startsWith(`${tag}:`))?.slice(tag.length + 1)) || 0;
}

/** Undefined for a playlist that lists no segments. */
export function renumber(
  playlist: string,
  before: Numbering | undefined,
): { playlist: string; numbering: Numbering } | undefined {
  const lines = playlist.split(/[\r\n]+/).map((line) => line.trim());
  const count = lines.filter((line) => line.startsWith('#EXTINF')).length;
  if (count === 0) return undefined;
  const first = numberOf(lines, SEQUENCE);
  const firstDiscontinuity = numberOf(lines, DISCONTINUITIES);

  let { shift, discontinuityShift } = before ?? { shift: 0, discontinuityShift: 0 };
  if (before && first + count + shift < before.next - LONGEST_STEP_BACK) {
    shift = before.next - first;
    discontinuityShift = before.lastDiscontinuity + 1 - firstDiscontinuity;
  }
  const breaks = lines.filter((line) => line === '#EXT-X-DISCONTINUITY').length;
  const numbering = {
    shift,
    discontinuityShift,
    next: first + count + shift,
    lastDiscontinuity: firstDiscontinuity + breaks + discontinuityShift,
  };
  // Where a key has no IV, the sequence number serves as one, and so must stay.
  const needsNumbers = lines.some((line) => /^#EXT-X-KEY:(?!.*(IV=|METHOD=NONE))/.test(line));
  if (shift === 0 || needsNumbers) return { playlist, numbering };

  const [head = '', ...rest] = lines.filter(
    (line) => !line.startsWith(SEQUENCE) && !line.startsWith(DISCONTINUITIES),
  );
  const numbers = [
    `${SEQUENCE}:${first + shift}`,
    `${DISCONTINUITIES}:${firstDiscontinuity + discontinuityShift}`,
  ];
  return { playlist: [head, ...numbers, ...rest].join('\n'), numbering };
}

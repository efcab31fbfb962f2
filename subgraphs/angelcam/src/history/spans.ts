import { DAY_MS, HOUR_MS, MINUTE_MS, SECOND_MS, type Instant } from '@sightline/base';

export interface Span {
  from: Instant;
  to: Instant;
}

/** Footage that is cut at the edge of a timeline may lose a frame or round its time. */
export const JOINS_WITHIN_MS = SECOND_MS;

const GRIDS_MS = [DAY_MS, HOUR_MS, MINUTE_MS];

/**
 * The 24-hour timelines that cover a range. They start on the coarsest grid that needs no extra
 * call, so that ranges which differ a little are answered from the same ones.
 */
export function timelineWindows({ from, to }: Span): Span[] {
  const count = Math.floor((to - from) / DAY_MS) + 1;
  const starts = GRIDS_MS.map((gridMs) => Math.floor(from / gridMs) * gridMs);
  const start = starts.find((each) => each + count * DAY_MS >= to) ?? from;
  return Array.from({ length: count }, (_, index) => start + index * DAY_MS)
    .filter((each, index) => index === 0 || each < to)
    .map((each) => ({ from: each, to: each + DAY_MS }));
}

export function joined(spans: readonly Span[]): Span[] {
  const result: Span[] = [];
  for (const span of spans.toSorted((a, b) => a.from - b.from)) {
    const last = result.at(-1);
    if (last && span.from <= last.to + JOINS_WITHIN_MS) last.to = Math.max(last.to, span.to);
    else result.push({ ...span });
  }
  return result;
}

export function within(spans: readonly Span[], range: Span): Span[] {
  return spans
    .filter(({ from, to }) => from <= range.to && to > range.from)
    .filter(({ from }) => from < range.to || range.from === range.to)
    .map(({ from, to }) => ({ from: Math.max(from, range.from), to: Math.min(to, range.to) }));
}

export function cutInto(longestMs: number, { from, to }: Span): Span[] {
  return Array.from({ length: Math.ceil((to - from) / longestMs) }, (_, index) => ({
    from: from + index * longestMs,
    to: Math.min(from + (index + 1) * longestMs, to),
  }));
}

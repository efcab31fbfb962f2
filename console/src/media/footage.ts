import { parseTime } from '../format/time.ts';
import type { Link } from './formats.ts';

export interface Span {
  startMs: number;
  endMs: number;
}

export function isWithin({ startMs, endMs }: Span, atMs: number): boolean {
  return startMs <= atMs && atMs <= endMs;
}

/** 0 for an instant within the span. */
export function distanceTo({ startMs, endMs }: Span, atMs: number): number {
  return Math.max(startMs - atMs, atMs - endMs, 0);
}

export function spanOf({
  startedAt,
  endedAt,
}: {
  startedAt: string;
  endedAt: string | null;
}): Span {
  return { startMs: Date.parse(startedAt), endMs: Date.parse(endedAt ?? startedAt) };
}

/** Joins the spans that touch or overlap, oldest first. */
export function joinSpans(spans: readonly Span[], gapMs = 0): Span[] {
  const joined: Span[] = [];
  for (const { startMs, endMs } of spans.toSorted((a, b) => a.startMs - b.startMs)) {
    const last = joined.at(-1);
    if (last && startMs <= last.endMs + gapMs) last.endMs = Math.max(last.endMs, endMs);
    else joined.push({ startMs, endMs });
  }
  return joined;
}

/** When the frame on screen was recorded. A playback skips the gaps between recordings. */
export function instantAfter(startMs: number, playedMs: number, footage: readonly Span[]): number {
  let atMs = startMs;
  let leftMs = playedMs;
  for (const span of joinSpans(footage).filter(({ endMs }) => endMs > startMs)) {
    atMs = Math.max(atMs, span.startMs);
    if (leftMs <= span.endMs - atMs) break;
    leftMs -= span.endMs - atMs;
    atMs = span.endMs;
  }
  return atMs + leftMs;
}

/** A vendor that can start only where a recording does labels its link with what it really plays. */
export function labelledSpanOf({ label }: Link): Span | undefined {
  const [, start, end] = /^(\S+Z)\/(\S+Z)$/.exec(label ?? '') ?? [];
  const startMs = parseTime(start);
  const endMs = parseTime(end);
  return startMs === undefined || endMs === undefined ? undefined : { startMs, endMs };
}

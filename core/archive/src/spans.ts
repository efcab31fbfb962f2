import type { Instant } from '@sightline/base';

/** Both ends are included, so the span that follows begins a millisecond later. */
export interface Span {
  from: Instant;
  to: Instant;
}

export function floorTo(instant: Instant, stepMs: number): Instant {
  return Math.floor(instant / stepMs) * stepMs;
}

/** The shortest span that holds them all. */
export function hullOf(spans: readonly Span[]): Span {
  return spans.reduce(
    (hull, { from, to }) => ({ from: Math.min(hull.from, from), to: Math.max(hull.to, to) }),
    { from: Infinity, to: -Infinity },
  );
}

/** In order, with spans that touch made one and empty ones left out. */
export function unite(spans: readonly Span[]): Span[] {
  const united: Span[] = [];
  for (const { from, to } of spans.toSorted((a, b) => a.from - b.from)) {
    if (from > to) continue;
    const last = united.at(-1);
    if (last && from <= last.to + 1) last.to = Math.max(last.to, to);
    else united.push({ from, to });
  }
  return united;
}

export function clip(spans: readonly Span[], range: Span): Span[] {
  return spans
    .map(({ from, to }) => ({ from: Math.max(from, range.from), to: Math.min(to, range.to) }))
    .filter(({ from, to }) => from <= to);
}

export function subtract(spans: readonly Span[], holes: readonly Span[]): Span[] {
  const united = unite(holes);
  return unite(spans).flatMap((span) => {
    const left: Span[] = [];
    let { from } = span;
    for (const hole of clip(united, span)) {
      if (hole.from > from) left.push({ from, to: hole.from - 1 });
      from = hole.to + 1;
    }
    return from <= span.to && from !== Infinity ? [...left, { from, to: span.to }] : left;
  });
}

/** Unites the spans, and closes the oldest holes between them until there are few enough. */
export function coarsen(spans: readonly Span[], most: number): Span[] {
  const united = unite(spans);
  const oldest = united.splice(0, Math.max(0, united.length - most + 1));
  return oldest.length === 0 ? united : [hullOf(oldest), ...united];
}

export function parseSpans(json: string | undefined): Span[] {
  return JSON.parse(json ?? '[]') as Span[];
}

import { isPending, type Gap } from '../archive/gaps.ts';
import { joinSpans, type Span } from '../media/footage.ts';

export interface Backfill {
  /** The history that is still to be read. */
  pendingMs: number;
  /** From 0 to 1, of the time since the oldest that is pending. */
  share: number;
}

/** The archive reads a vendor's past from the newest to the oldest, so its pending gaps are its progress. */
export function backfillOf(gaps: readonly Gap[], accountId: string, nowMs: number): Backfill {
  const pending: Span[] = joinSpans(
    gaps
      .filter((gap) => gap.accountId === accountId && isPending(gap))
      .map(({ from, to }) => ({ startMs: Date.parse(from), endMs: Date.parse(to) })),
  );
  const pendingMs = pending.reduce((sum, { startMs, endMs }) => sum + endMs - startMs, 0);
  const wholeMs = nowMs - (pending[0]?.startMs ?? nowMs);
  return { pendingMs, share: wholeMs > 0 ? Math.max(0, 1 - pendingMs / wholeMs) : 1 };
}

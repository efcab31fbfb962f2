import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { setParams, useRoute } from '../app/route.ts';
import { formatDay, formatMinute, MINUTE_MS, parseTime, toIso } from '../format/time.ts';
import type { Span } from '../media/footage.ts';
import { IconButton } from '../ui/controls.tsx';

/** Periods end on a round time, so that viewers share the server's cached vendor answers. */
const STEP_MS = 5 * MINUTE_MS;

export interface Period extends Span {
  isLatest: boolean;
}

function roundUp(timeMs: number): number {
  return Math.ceil(timeMs / STEP_MS) * STEP_MS;
}

/** The period that the link names. Without one it is the latest, or the one around `aroundMs`. */
export function usePeriod(lengthMs: number, aroundMs?: number): Period {
  const { params } = useRoute();
  // Taken once, so that neither a seek nor passing time moves the period under the viewer.
  const [opened] = useState(() => ({ latestMs: roundUp(Date.now()), aroundMs }));
  const defaultEndMs =
    opened.aroundMs === undefined ? opened.latestMs : roundUp(opened.aroundMs + lengthMs / 2);
  const endMs = Math.min(parseTime(params.get('until')) ?? defaultEndMs, opened.latestMs);
  return { startMs: endMs - lengthMs, endMs, isLatest: endMs === opened.latestMs };
}

export function PeriodPicker({ period }: { period: Period }): ReactNode {
  const { startMs, endMs, isLatest } = period;
  const lengthMs = endMs - startMs;
  const endAt = (timeMs: number): void => setParams({ until: toIso(timeMs), trip: undefined });
  const endDay = formatDay(endMs) === formatDay(startMs) ? '' : `${formatDay(endMs)}, `;
  return (
    <div className="period">
      <IconButton icon={ChevronLeft} label="Earlier" onClick={() => endAt(startMs)} />
      <span>
        {formatDay(startMs)}, {formatMinute(startMs)} – {endDay}
        {formatMinute(endMs)}
      </span>
      <IconButton
        icon={ChevronRight}
        label="Later"
        disabled={isLatest}
        onClick={() => endAt(endMs + lengthMs)}
      />
    </div>
  );
}

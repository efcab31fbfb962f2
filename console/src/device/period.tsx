import { ChevronLeft, ChevronRight } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { setParams, useRoute } from '../app/route.ts';
import { addDays, dayOf, endOfDay, startOfDay } from '../format/days.ts';
import { HOUR_MS, MINUTE_MS, parseTime, toIso } from '../format/time.ts';
import type { Span } from '../media/footage.ts';
import { IconButton } from '../ui/controls.tsx';
import { DateField } from '../ui/date-field.tsx';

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

/** The day that ends at the link's `until`, or else today up to now. */
export function useDayPeriod(): Period & { untilMs: number } {
  const linkedMs = parseTime(useRoute().params.get('until'));
  const [openedMs] = useState(Date.now);
  const tonightMs = endOfDay(dayOf(openedMs)) + 1;
  const untilMs = Math.min(linkedMs ?? tonightMs, tonightMs);
  const day = dayOf(untilMs - 1);
  // An older link may end at any time, and means the six hours before it.
  const startMs = untilMs === endOfDay(day) + 1 ? startOfDay(day) : untilMs - 6 * HOUR_MS;
  const endMs = Math.max(startMs, Math.min(untilMs, roundUp(openedMs)));
  return { startMs, endMs, untilMs, isLatest: untilMs === tonightMs };
}

interface PeriodPickerProps {
  period: Period;
  /** With `day`, the period is a calendar day. Otherwise the field has its start. */
  precision: 'day' | 'minute';
}

export function PeriodPicker({ period, precision }: PeriodPickerProps): ReactNode {
  const { startMs, endMs, isLatest } = period;
  const lengthMs = endMs - startMs;
  const isDay = precision === 'day';

  /** Shows the period that begins at this time, or the one so many periods from it. */
  function show(fromMs: number, steps = 0): void {
    const untilMs = isDay
      ? startOfDay(addDays(dayOf(fromMs), steps + 1))
      : fromMs + (steps + 1) * lengthMs;
    setParams({ until: toIso(untilMs), trip: undefined });
  }

  return (
    <div className="period">
      <IconButton icon={ChevronLeft} label="Earlier" onClick={() => show(startMs, -1)} />
      <DateField
        label={isDay ? 'Day' : 'From'}
        precision={precision}
        valueMs={startMs}
        onChange={show}
      />
      <IconButton
        icon={ChevronRight}
        label="Later"
        disabled={isLatest}
        onClick={() => show(startMs, 1)}
      />
    </div>
  );
}

import './timeline.css';
import {
  useState,
  type CSSProperties,
  type KeyboardEvent,
  type MouseEvent,
  type ReactNode,
} from 'react';
import { formatClock, formatMinute, MINUTE_MS, SECOND_MS, zoneOffsetMs } from '../format/time.ts';
import { isWithin, joinSpans, type Span } from './footage.ts';

export interface Mark {
  id: string;
  title: string;
  occurredAt: string;
}

interface TimelineProps {
  period: Span;
  footage: Span[];
  marks: Mark[];
  clockMs?: number;
  /** Always with a time inside the period. */
  onSeek: (atMs: number) => void;
}

const TICKS = 6;
/** A mark starts the playback this long before its event. */
const LEAD_MS = 5000;
const KEY_STEPS_MS: Record<string, number> = {
  ArrowLeft: -MINUTE_MS,
  ArrowRight: MINUTE_MS,
  PageDown: -10 * MINUTE_MS,
  PageUp: 10 * MINUTE_MS,
};
/** Recordings are drawn as one where their gap is too small a share of the period to see. */
const UNSEEN_GAP_SHARE = 0.001;

/** The ticks fall on round times in the browser's zone. */
function ticksOf({ startMs, endMs }: Span): number[] {
  const stepMs = (endMs - startMs) / TICKS;
  const offsetMs = zoneOffsetMs(startMs);
  const firstMs = Math.ceil((startMs + offsetMs) / stepMs) * stepMs - offsetMs;
  return Array.from({ length: TICKS }, (_, index) => firstMs + index * stepMs);
}

function clamp({ startMs, endMs }: Span, atMs: number): number {
  return Math.min(Math.max(atMs, startMs), endMs);
}

function percentOf(period: Span, atMs: number): number {
  return ((clamp(period, atMs) - period.startMs) / (period.endMs - period.startMs)) * 100;
}

function placeAt(period: Span, atMs: number): CSSProperties {
  return { left: `${percentOf(period, atMs)}%` };
}

function placeOver(period: Span, { startMs, endMs }: Span): CSSProperties {
  return { ...placeAt(period, startMs), right: `${100 - percentOf(period, endMs)}%` };
}

function timeUnder(period: Span, { clientX, currentTarget }: MouseEvent): number {
  const { left, width } = currentTarget.getBoundingClientRect();
  const atMs = period.startMs + ((clientX - left) / width) * (period.endMs - period.startMs);
  return clamp(period, Math.round(atMs / SECOND_MS) * SECOND_MS);
}

function Track({ period, footage, clockMs, onSeek }: Omit<TimelineProps, 'marks'>): ReactNode {
  // The time under the pointer or keyboard cursor. Seeking costs a vendor call, so it needs a click
  // or Enter.
  const [aimMs, setAimMs] = useState<number>();
  const valueMs = clamp(period, aimMs ?? clockMs ?? period.startMs);
  const spans = joinSpans(footage, (period.endMs - period.startMs) * UNSEEN_GAP_SHARE);

  function onKeyDown(event: KeyboardEvent): void {
    if (event.key === 'Enter') return onSeek(valueMs);
    const stepMs = KEY_STEPS_MS[event.key];
    if (!stepMs) return;
    event.preventDefault();
    setAimMs(clamp(period, valueMs + stepMs));
  }

  return (
    <div
      className="timeline-track"
      role="slider"
      tabIndex={0}
      aria-label="Timeline. Arrow keys move, and Enter plays."
      aria-valuemin={period.startMs}
      aria-valuemax={period.endMs}
      aria-valuenow={valueMs}
      aria-valuetext={formatClock(valueMs)}
      onClick={(event) => onSeek(timeUnder(period, event))}
      onPointerMove={(event) => setAimMs(timeUnder(period, event))}
      onPointerLeave={() => setAimMs(undefined)}
      onBlur={() => setAimMs(undefined)}
      onKeyDown={onKeyDown}
    >
      {spans.map((span) => (
        <span key={span.startMs} className="timeline-footage" style={placeOver(period, span)} />
      ))}
      {clockMs !== undefined && isWithin(period, clockMs) && (
        <span className="timeline-head" style={placeAt(period, clockMs)} />
      )}
      {aimMs !== undefined && (
        <span
          className="timeline-aim"
          style={placeAt(period, aimMs)}
          data-time={formatClock(aimMs)}
        />
      )}
    </div>
  );
}

export function Timeline({ period, footage, marks, clockMs, onSeek }: TimelineProps): ReactNode {
  return (
    <div className="timeline">
      <div className="timeline-marks">
        {marks.map(({ id, title, occurredAt }) => (
          <button
            key={id}
            style={placeAt(period, Date.parse(occurredAt))}
            title={`${title}, ${formatClock(occurredAt)}`}
            onClick={() => onSeek(clamp(period, Date.parse(occurredAt) - LEAD_MS))}
          />
        ))}
      </div>
      <Track period={period} footage={footage} clockMs={clockMs} onSeek={onSeek} />
      <div className="timeline-ticks" aria-hidden>
        {ticksOf(period).map((atMs) => (
          <span key={atMs} style={placeAt(period, atMs)}>
            {formatMinute(atMs)}
          </span>
        ))}
      </div>
    </div>
  );
}

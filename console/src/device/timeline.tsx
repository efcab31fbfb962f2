import { useState, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import { formatClock, formatMinute, MINUTE_MS } from '../format/time.ts';
import { joinSpans, type Span } from '../media/footage.ts';

interface Mark {
  id: string;
  title: string;
  occurredAt: string;
}

interface TimelineProps {
  period: Span;
  footage: Span[];
  marks: Mark[];
  clockMs?: number;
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

function ticksOf({ startMs, endMs }: Span): number[] {
  const stepMs = (endMs - startMs) / TICKS;
  const offsetMs = new Date(startMs).getTimezoneOffset() * MINUTE_MS;
  const firstMs = Math.ceil((startMs - offsetMs) / stepMs) * stepMs + offsetMs;
  return Array.from({ length: TICKS }, (_, index) => firstMs + index * stepMs);
}

export function Timeline({ period, footage, marks, clockMs, onSeek }: TimelineProps): ReactNode {
  const { startMs, endMs } = period;
  const lengthMs = endMs - startMs;
  // Where the pointer or the keys are. Seeking costs a vendor call, so only a click or Enter does.
  const [aimMs, setAimMs] = useState<number>();
  const clamp = (atMs: number): number => Math.min(Math.max(atMs, startMs), endMs);
  const shareOf = (atMs: number): number => ((clamp(atMs) - startMs) / lengthMs) * 100;
  const placeAt = (atMs: number): { left: string } => ({ left: `${shareOf(atMs)}%` });
  const valueMs = clamp(aimMs ?? clockMs ?? startMs);

  function timeUnder({ clientX, currentTarget }: MouseEvent): number {
    const { left, width } = currentTarget.getBoundingClientRect();
    return Math.round((startMs + ((clientX - left) / width) * lengthMs) / 1000) * 1000;
  }

  function onKeyDown(event: KeyboardEvent): void {
    const stepMs = KEY_STEPS_MS[event.key];
    if (event.key === 'Enter') onSeek(valueMs);
    if (!stepMs) return;
    event.preventDefault();
    setAimMs(clamp(valueMs + stepMs));
  }

  return (
    <div className="timeline">
      <div className="timeline-marks">
        {marks.map(({ id, title, occurredAt }) => (
          <button
            key={id}
            style={placeAt(Date.parse(occurredAt))}
            title={`${title}, ${formatClock(occurredAt)}`}
            onClick={() => onSeek(Date.parse(occurredAt) - LEAD_MS)}
          />
        ))}
      </div>
      <div
        className="timeline-track"
        role="slider"
        tabIndex={0}
        aria-label="Timeline. Arrow keys move, and Enter plays."
        aria-valuemin={startMs}
        aria-valuemax={endMs}
        aria-valuenow={valueMs}
        aria-valuetext={formatClock(valueMs)}
        onClick={(event) => onSeek(timeUnder(event))}
        onPointerMove={(event) => setAimMs(timeUnder(event))}
        onPointerLeave={() => setAimMs(undefined)}
        onBlur={() => setAimMs(undefined)}
        onKeyDown={onKeyDown}
      >
        {joinSpans(footage, lengthMs / 1000).map((span) => (
          <span
            key={span.startMs}
            className="timeline-footage"
            style={{ ...placeAt(span.startMs), right: `${100 - shareOf(span.endMs)}%` }}
          />
        ))}
        {clockMs === clamp(clockMs ?? 0) && (
          <span className="timeline-head" style={placeAt(clockMs)} />
        )}
        {aimMs !== undefined && (
          <span className="timeline-aim" style={placeAt(aimMs)} data-time={formatClock(aimMs)} />
        )}
      </div>
      <div className="timeline-ticks" aria-hidden>
        {ticksOf(period).map((atMs) => (
          <span key={atMs} style={placeAt(atMs)}>
            {formatMinute(atMs)}
          </span>
        ))}
      </div>
    </div>
  );
}

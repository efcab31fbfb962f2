import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { dayOf, parseDay, startOfDay } from '../format/days.ts';
import { parseTime, toLocalInput } from '../format/time.ts';

/** Each digit that is typed makes another date, and each date may cost vendor calls. */
const TYPING_PAUSE_MS = 600;

interface DateFieldProps {
  label: string;
  /** A day is given and reported as its first instant. */
  precision: 'day' | 'minute' | 'second';
  valueMs?: number;
  onChange: (valueMs: number) => void;
}

function textOf({ precision, valueMs }: DateFieldProps): string {
  if (valueMs === undefined) return '';
  if (precision === 'day') return dayOf(valueMs);
  return toLocalInput(valueMs).slice(0, precision === 'minute' ? -':ss'.length : undefined);
}

function timeIn(text: string): number | undefined {
  const [date = '', clock] = text.split('T');
  const day = parseDay(date);
  if (!day) return undefined;
  return clock ? parseTime(text) : startOfDay(day);
}

/** The browser's own date picker. It reports a whole date, once typing has paused or the focus has left. */
export function DateField(props: DateFieldProps): ReactNode {
  const { label, precision, onChange } = props;
  const [draft, setDraft] = useState<string>();

  function commit(): void {
    const chosenMs = draft === undefined ? undefined : timeIn(draft);
    if (chosenMs === undefined) return;
    setDraft(undefined);
    onChange(chosenMs);
  }
  const commitLater = useEffectEvent(commit);
  useEffect(() => {
    if (draft === undefined) return undefined;
    const timer = setTimeout(() => commitLater(), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [draft]);

  return (
    <input
      type={precision === 'day' ? 'date' : 'datetime-local'}
      step={precision === 'second' ? 1 : undefined}
      aria-label={label}
      value={draft ?? textOf(props)}
      onChange={(event) => setDraft(event.target.value)}
      onBlur={() => {
        commit();
        setDraft(undefined);
      }}
    />
  );
}

import { useMemo, type ReactNode } from 'react';
import { setParams, useRoute } from '../app/route.ts';
import {
  addDays,
  dayOf,
  daysUpTo,
  parseDay,
  startOfDay,
  today,
  type Days,
} from '../format/days.ts';
import { Select } from './controls.tsx';
import { DateField } from './date-field.tsx';

const CUSTOM = 'Chosen dates';

function presets(): Record<string, Days> {
  return {
    Today: daysUpTo(today(), 1),
    Yesterday: daysUpTo(addDays(today(), -1), 1),
    'Last 3 days': daysUpTo(today(), 3),
    'Last 7 days': daysUpTo(today(), 7),
    'Last 30 days': daysUpTo(today(), 30),
  };
}

/** The days that the link's `from` and `to` name, if they do. */
export function useDays(): Days | undefined {
  const { params } = useRoute();
  const from = parseDay(params.get('from'));
  const to = parseDay(params.get('to'));
  return useMemo(() => {
    const [first, last] = [from ?? to ?? '', to ?? today()].sort((a, b) => a.localeCompare(b));
    return first && last ? { first, last } : undefined;
  }, [from, to]);
}

export function setDays(days?: Days): void {
  setParams({ from: days?.first, to: days?.last });
}

interface DaysPickerProps {
  days?: Days;
  /** The label of the choice of no dates, where there is one. */
  anyLabel?: string;
}

export function DaysPicker({ days, anyLabel }: DaysPickerProps): ReactNode {
  const known = presets();
  const names = Object.keys(known);
  const preset = names.find(
    (name) => known[name]?.first === days?.first && known[name]?.last === days?.last,
  );
  const value = days ? (preset ?? CUSTOM) : anyLabel;
  const choices = [anyLabel, ...names, days && !preset ? CUSTOM : undefined].flatMap(
    (name) => name ?? [],
  );

  // An end that is moved past the other takes that one along.
  function setFirst(timeMs: number): void {
    const first = dayOf(timeMs);
    const last = days?.last ?? today();
    setDays({ first, last: last < first ? first : last });
  }
  function setLast(timeMs: number): void {
    const last = dayOf(timeMs);
    setDays({ first: days && days.first < last ? days.first : last, last });
  }

  return (
    <div className="days-picker">
      <Select
        label="Dates"
        value={value}
        options={choices.map((name) => [name, name])}
        onChange={(name) => setDays(known[name])}
      />
      <DateField
        label="First day"
        precision="day"
        valueMs={days && startOfDay(days.first)}
        onChange={setFirst}
      />
      <DateField
        label="Last day"
        precision="day"
        valueMs={days && startOfDay(days.last)}
        onChange={setLast}
      />
    </div>
  );
}

import type { ReactNode } from 'react';
import { formatDateTime, parseTime } from '../format/time.ts';

const INSTANT = /\d{4}-\d\d-\d\dT[\d:.]+Z/g;

function inOwnZone(instant: string): string {
  return parseTime(instant) === undefined ? instant : formatDateTime(instant);
}

/** The API puts the names of fields and settings between backticks, and writes times in UTC. */
export function Prose({ children }: { children: ReactNode }): ReactNode {
  if (typeof children !== 'string') return children;
  return children
    .split(/`([^`]+)`/)
    .map((part, index) =>
      index % 2 === 1 ? <code key={index}>{part}</code> : part.replaceAll(INSTANT, inOwnZone),
    );
}

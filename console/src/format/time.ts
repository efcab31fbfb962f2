export const SECOND_MS = 1000;
export const MINUTE_MS = 60 * SECOND_MS;
export const HOUR_MS = 60 * MINUTE_MS;

type Instant = string | number;

function formatter(options: Intl.DateTimeFormatOptions): (instant: Instant) => string {
  const format = new Intl.DateTimeFormat(undefined, { hourCycle: 'h23', ...options });
  return (instant) => format.format(new Date(instant));
}

const minutes = { hour: '2-digit', minute: '2-digit' } as const;
const day = { month: 'short', day: 'numeric' } as const;

export const formatMinute = formatter(minutes);
export const formatClock = formatter({ ...minutes, second: '2-digit' });
export const formatDay = formatter({ weekday: 'short', ...day });
export const formatDateMinute = formatter({ ...day, ...minutes });
export const formatDateTime = formatter({ ...day, ...minutes, second: '2-digit' });

/** The time alone for today, and with the date for any other day. */
export function formatRecent(instant: Instant): string {
  const isToday = new Date(instant).toDateString() === new Date().toDateString();
  return isToday ? formatClock(instant) : formatDateTime(instant);
}

export function formatDuration(durationMs: number): string {
  if (durationMs < MINUTE_MS) return `${Math.round(durationMs / SECOND_MS)} s`;
  const wholeMinutes = Math.round(durationMs / MINUTE_MS);
  if (wholeMinutes < 60) return `${wholeMinutes} min`;
  const hours = `${Math.floor(wholeMinutes / 60).toLocaleString()} h`;
  return wholeMinutes % 60 === 0 ? hours : `${hours} ${wholeMinutes % 60} min`;
}

export function toIso(timeMs: number): string {
  return new Date(timeMs).toISOString();
}

/** Undefined for text that is no time, such as that of a mangled link. */
export function parseTime(text: string | null | undefined): number | undefined {
  const timeMs = Date.parse(text ?? '');
  return Number.isNaN(timeMs) ? undefined : timeMs;
}

/** How far the browser's zone is ahead of UTC at that time. */
export function zoneOffsetMs(timeMs: number): number {
  return -new Date(timeMs).getTimezoneOffset() * MINUTE_MS;
}

/** The value of an `<input type="datetime-local">`. */
export function toLocalInput(timeMs: number): string {
  return toIso(timeMs + zoneOffsetMs(timeMs)).slice(0, 'yyyy-mm-ddThh:mm:ss'.length);
}

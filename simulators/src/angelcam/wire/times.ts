export const SECOND_MS = 1000;
export const MINUTE_MS = 60 * SECOND_MS;
export const HOUR_MS = 60 * MINUTE_MS;
export const DAY_MS = 24 * HOUR_MS;

export function toWholeSecond(timeMs: number): number {
  return Math.floor(timeMs / SECOND_MS) * SECOND_MS;
}

/** `2019-08-09T13:23:23Z`, as on events, incidents and clips. */
export function secondsTime(timeMs: number): string {
  return new Date(timeMs).toISOString().replace(/\.\d+Z$/, 'Z');
}

/** `2019-08-09T13:23:23.120Z`, as on timelines. */
export function millisecondsTime(timeMs: number): string {
  return new Date(timeMs).toISOString();
}

/** `2019-08-09T13:23:23.120000000+00:00`, as the streamer writes it. */
export function nanosecondsTime(timeMs: number): string {
  return new Date(timeMs).toISOString().replace('Z', '000000+00:00');
}

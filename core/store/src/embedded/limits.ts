/** The embedded Redis shares the server's memory and its thread, so it keeps less than a real one. */
export const EMBEDDED_LIMITS = {
  /** A filter that matches few events reads the whole index. */
  events: 20_000,
  /** More than the events, so that a repeat of one that has just been dropped is still no news. */
  eventIds: 50_000,
  /** Of one account's kept tracks, shared evenly among its devices. */
  fixes: 100_000,
};

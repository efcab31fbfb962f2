import { currentScope, SECOND_MS, sleep, systemClock, withScope } from '@sightline/base';
import type { AngelcamClient } from '../client.ts';

/** Gives null when the work fails or is late. */
export type Lookup = <T>(work: () => Promise<T>) => Promise<T | null>;

const PATIENCE_MS = 3 * SECOND_MS;
const MOST_CALLS = 20;

/** For the calls that one webhook may need. Together they hold it up for three seconds at most. */
export function startLookups({ services }: AngelcamClient): Lookup {
  const allowance = { calls: MOST_CALLS, deadline: performance.now() + PATIENCE_MS };
  return async (work) => {
    const done = new AbortController();
    try {
      // A login does not keep to the allowance, so the wait has a limit of its own.
      const leftMs = allowance.deadline - performance.now();
      const late = sleep(systemClock, Math.max(0, leftMs), done.signal).then(() => null);
      return await Promise.race([withScope({ ...currentScope(), allowance }, work), late]);
    } catch (error) {
      services.logger.debug({ error }, 'Took a webhook without its look-up');
      return null;
    } finally {
      done.abort();
    }
  };
}

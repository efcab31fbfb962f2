import type { Archive } from '@sightline/archive';
import { hasCode, MINUTE_MS, SECOND_MS, systemClock, Wakeup } from '@sightline/base';
import type { Platform } from '@sightline/platform';

const EXPIRE_EVERY_MS = 10 * MINUTE_MS;
/** Leaves the database to others between two steps. */
const BETWEEN_STEPS_MS = 50;

/** Deletes what has passed its retention, until the signal aborts. */
export async function keepArchiveTrimmed(
  { clock, logger }: Platform,
  archive: Archive,
  signal: AbortSignal,
): Promise<void> {
  const pause = new Wakeup(systemClock);
  let dueAt = 0;
  let hasMore = false;
  while (!signal.aborted) {
    await pause.wait(hasMore ? BETWEEN_STEPS_MS : SECOND_MS, signal);
    if (signal.aborted || (!hasMore && clock.now() < dueAt)) continue;
    dueAt = clock.now() + EXPIRE_EVERY_MS;
    hasMore = await archive.expire().catch((error: unknown) => {
      if (!hasCode(error, 'STORE_UNAVAILABLE')) {
        logger.error({ error }, 'Could not trim the archive');
      }
      return false;
    });
  }
}

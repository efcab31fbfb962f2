import { SECOND_MS, sleep, systemClock } from '@sightline/base';
import { Lease } from './lease.ts';
import type { Store } from './store.ts';

const LONGEST_WAIT_MS = 45 * SECOND_MS;
const POLL_MS = 25;

/** Runs work while no other with this key runs on any replica. Throws `whenBusy()` if it gets no turn. */
export async function withLock<T>(
  store: Store,
  key: string,
  work: () => Promise<T>,
  whenBusy: () => Error,
): Promise<T> {
  for (let waitedMs = 0; waitedMs < LONGEST_WAIT_MS; waitedMs += POLL_MS) {
    const lock = await Lease.take(store, key);
    if (!lock) {
      await sleep(systemClock, POLL_MS);
      continue;
    }
    try {
      return await work();
    } finally {
      await lock.release();
    }
  }
  throw whenBusy();
}

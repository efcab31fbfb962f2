import type { Archive, JournalProgress } from '@sightline/archive';
import {
  hasCode,
  MINUTE_MS,
  SECOND_MS,
  SingleFlight,
  sleep,
  systemClock,
  Wakeup,
  type Clock,
  type Instant,
  type Logger,
} from '@sightline/base';
import {
  isAfter,
  JOURNAL_CHANNEL,
  type Bus,
  type Journal,
  type JournalState,
} from '@sightline/store';

export interface CopierParts {
  archive: Archive;
  journal: Journal;
  bus: Bus;
  clock: Clock;
  logger: Logger;
  accountIds: string[];
}

const ENTRIES_PER_STEP = 500;
/** Events that come this close together share a transaction. */
const GATHER_MS = 100;
const LOOK_EVERY_MS = SECOND_MS;
const NOTE_IDLE_EVERY_MS = 10 * SECOND_MS;
const CATCH_UP_WITHIN_MS = 5 * SECOND_MS;

/**
 * Copies the journal into the archive. The archive notes how far in the transaction that stores the
 * events, and knows each event by its id, so neither a kill nor a second replica loses or doubles one.
 */
export class JournalCopier {
  readonly #parts: CopierParts;
  readonly #steps = new SingleFlight();
  #progress: JournalProgress | null = null;

  constructor(parts: CopierParts) {
    this.#parts = parts;
    parts.archive.database.on('lost', () => (this.#progress = null));
  }

  /** All that had arrived by then is in the archive. Null where this process does not know. */
  get completeAt(): Instant | null {
    return this.#progress?.completeAt ?? null;
  }

  async run(signal: AbortSignal): Promise<void> {
    const { bus, logger } = this.#parts;
    const wakeup = new Wakeup(systemClock);
    const wake = (): void => wakeup.wake();
    const stopListening = bus.listen(JOURNAL_CHANNEL, { onMessage: wake, onGap: wake });
    while (!signal.aborted) {
      const hasMore = await this.#step().catch((error: unknown) => {
        if (!hasCode(error, 'STORE_UNAVAILABLE')) logger.error({ error }, 'Could not copy events');
        return false;
      });
      if (hasMore) continue;
      await sleep(systemClock, GATHER_MS, signal).catch(() => {});
      await wakeup.wait(LOOK_EVERY_MS, signal);
    }
    stopListening();
  }

  /** Whether the archive has the journal up to this state, within a few seconds. */
  async catchUp({ epoch, head }: JournalState): Promise<boolean> {
    const giveUpAt = performance.now() + CATCH_UP_WITHIN_MS;
    const hasReached = (): boolean =>
      this.#progress?.epoch === epoch && !isAfter(head, this.#progress.streamId);
    // A step that is under way may have begun too early, so one that finds no more is tried again.
    for (let idleSteps = 0; !hasReached() && idleSteps < 2;) {
      const step = this.#step();
      const timeUp = new AbortController();
      const timeout = sleep(systemClock, giveUpAt - performance.now(), timeUp.signal);
      const hasMore = await Promise.race([step, timeout]).finally(() => timeUp.abort());
      if (hasMore === undefined) break;
      if (!hasMore) idleSteps += 1;
    }
    return hasReached();
  }

  /** For a stop: the embedded Redis takes its journal with it. */
  async close(): Promise<void> {
    if (!this.#progress) return;
    await this.#parts.journal
      .state()
      .then((state) => this.catchUp(state))
      .catch(() => {});
  }

  /** Returns whether there may be more. */
  #step(): Promise<boolean> {
    return this.#steps.run('step', () => this.#copy());
  }

  async #copy(): Promise<boolean> {
    const { archive, journal, clock } = this.#parts;
    const startedAt = clock.now();
    const { epoch, head } = await journal.state();
    const known = this.#progress;
    const isIdle = known?.epoch === epoch && !isAfter(head, known.streamId);
    if (isIdle && startedAt - known.completeAt < NOTE_IDLE_EVERY_MS) return false;

    // Another replica may have come further.
    const stored = await archive.events.progress();
    const from = stored?.epoch === epoch ? stored.streamId : '0-0';
    const { entries, state } = await journal.readAfter(from, ENTRIES_PER_STEP);
    if (state.epoch !== epoch) return true;
    const hasMissed =
      isAfter(state.trimmed, from) && !entries.some(({ streamId }) => streamId === state.trimmed);
    if (stored && (stored.epoch !== epoch || hasMissed)) await this.#noteLoss(stored.completeAt);

    const streamId = entries.at(-1)?.streamId ?? (hasMissed ? state.trimmed : from);
    const hasMore = entries.length > 0 && isAfter(head, streamId);
    const progress = {
      epoch,
      streamId,
      completeAt: hasMore ? (stored?.completeAt ?? 0) : startedAt,
    };
    await archive.events.copy(
      entries.map((entry) => ({
        event: entry.event,
        place: { epoch, streamId: entry.streamId },
        isAnnounced: entry.announce,
      })),
      progress,
    );
    this.#progress = progress;
    return hasMore;
  }

  /** The journal has lost entries before they were copied. The backfill reads that time again. */
  async #noteLoss(since: Instant): Promise<void> {
    const { archive, accountIds, clock } = this.#parts;
    // An event arrives a little after it occurs.
    const span = { from: since - MINUTE_MS, to: clock.now() - 1 };
    for (const accountId of accountIds) {
      await archive.coverage.markLost(accountId, ['events'], span);
    }
  }
}

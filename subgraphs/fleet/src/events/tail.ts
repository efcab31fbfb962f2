import { SECOND_MS, SerialQueue, Wakeup, systemClock } from '@sightline/base';
import { SubscriptionQueue } from '@sightline/graph';
import type { Platform } from '@sightline/platform';
import { isAfter, JOURNAL_CHANNEL, type JournalEntry } from '@sightline/store';
import { refresh, selects } from '../devices/filter.ts';
import { screenOf } from '../live/screen.ts';
import { SubscriberIndex } from '../live/subscriber-index.ts';
import { LiveReviews, type LiveEvent } from '../reviews/live-reviews.ts';
import { checkRetained, cursorExpired, type JournalOffset, type Edge } from './edge.ts';
import { meets, type EventConditions } from './filter.ts';

/** `mark` is its offset as one text, made once for all subscriptions. */
type LiveEdge = Edge & { node: LiveEvent; mark: string };

const ENTRIES_PER_READ = 500;
const RETRY_MS = 250;
// Polling covers a lost notification, as when Redis is emptied.
const POLL_EVERY_MS = 5 * SECOND_MS;

/** Reads the journal once for the whole process, and hands each event to the subscriptions that want it. */
export class JournalTail {
  readonly #platform: Platform;
  readonly #subscribers: SubscriberIndex<LiveEdge>;
  readonly #reviews: LiveReviews;
  /** Each with the epoch of the journal that it follows. */
  readonly #live = new Map<SubscriptionQueue<LiveEdge>, string>();
  #offset: JournalOffset | undefined;

  constructor(platform: Platform) {
    this.#platform = platform;
    this.#subscribers = new SubscriberIndex(platform.accounts);
    this.#reviews = new LiveReviews(platform);
  }

  async run(signal: AbortSignal): Promise<void> {
    const wakeup = new Wakeup(systemClock);
    const wake = (): void => wakeup.wake();
    const stopListening = this.#platform.bus.listen(JOURNAL_CHANNEL, {
      onMessage: wake,
      onGap: wake,
    });
    while (!signal.aborted) {
      const pauseMs = await this.#advance().catch(() => RETRY_MS);
      if (pauseMs > 0) await wakeup.wait(pauseMs, signal);
    }
    stopListening();
  }

  /** Replays what follows `after` as fast as the client reads, then switches to live events with no gap. */
  async follow(
    conditions: EventConditions,
    after: JournalOffset | null,
  ): Promise<SubscriptionQueue<LiveEdge>> {
    const { journal, settings } = this.#platform;
    const { candidates, rules } = screenOf<LiveEdge>(
      conditions.devices,
      ({ node }) => node.deviceId,
    );
    const [state] = await Promise.all([journal.state(), refresh(conditions.devices)]);
    this.#offset ??= { epoch: state.epoch, streamId: state.head };
    if (after) checkRetained(state, after);
    let offset = after ?? { epoch: state.epoch, streamId: state.head };
    let unsubscribe: (() => void) | undefined;
    /** Once the tail is past `offset`, all that it gives is new. */
    let hasTailPassed = false;

    const { reviewStates } = conditions;
    const reviewTests = new SerialQueue();
    const testReview = async (edge: LiveEdge): Promise<void> => {
      const review = await edge.node.readReview();
      // An alarm whose review cannot be read is sent, rather than lost.
      if (review.problem || reviewStates?.includes(review.state)) queue.push(edge);
    };
    const deliver = (edge: LiveEdge): void => {
      const isNew =
        hasTailPassed || (edge.epoch === offset.epoch && isAfter(edge.streamId, offset.streamId));
      hasTailPassed = isNew && unsubscribe !== undefined;
      if (!isNew || !meets(conditions, edge.node)) return;
      if (!reviewStates) queue.deliver(edge);
      else reviewTests.run(() => testReview(edge)).catch((error: unknown) => queue.end(error));
    };
    const joinUnlessBehind = (): boolean => {
      const tail = this.#offset;
      if (tail?.epoch === offset.epoch && isAfter(tail.streamId, offset.streamId)) return false;
      if (queue.isClosed) return true;
      unsubscribe = this.#subscribers.add(candidates, deliver);
      this.#live.set(queue, offset.epoch);
      return true;
    };
    const refill = async (): Promise<boolean> => {
      if (unsubscribe) return false;
      // Either the tail or this subscription is on a journal that Redis has lost.
      if (this.#offset?.epoch !== offset.epoch) checkRetained(await journal.state(), offset);
      if (joinUnlessBehind()) return false;
      const count = Math.min(ENTRIES_PER_READ, settings.limits.subscriptionBacklog);
      const { entries, state: now } = await journal.readAfter(offset.streamId, count);
      checkRetained(now, offset);
      // The tail is ahead, so there must be entries, unless Redis came back with an older copy.
      if (entries.length === 0) throw cursorExpired();
      for (const edge of this.#announced(entries, offset.epoch)) {
        if (selects(candidates, edge.node.deviceId)) deliver(edge);
      }
      offset = { ...offset, streamId: entries.at(-1)?.streamId ?? offset.streamId };
      // The next read waits for this one's tests, so that the client still sets the pace.
      await reviewTests.run(async () => {});
      return true;
    };

    const queue: SubscriptionQueue<LiveEdge> = new SubscriptionQueue({
      ...rules,
      limit: settings.limits.subscriptionBacklog,
      refill,
      markOf: ({ mark }) => mark,
      onClose: () => {
        unsubscribe?.();
        this.#live.delete(queue);
      },
    });
    if (this.#offset.epoch === offset.epoch) joinUnlessBehind();
    return queue;
  }

  /** Returns how long to wait before the next read. */
  async #advance(): Promise<number> {
    const { journal } = this.#platform;
    if (!this.#offset) {
      const { epoch, head } = await journal.state();
      this.#offset ??= { epoch, streamId: head };
    }
    const { epoch, streamId } = this.#offset;
    const { entries, state } = await journal.readAfter(streamId, ENTRIES_PER_READ);
    if (state.epoch !== epoch) {
      // The lost journal may have had entries that were never read here.
      for (const [queue, its] of this.#live) if (its !== state.epoch) queue.end(cursorExpired());
      this.#offset = { epoch: state.epoch, streamId: '0-0' };
      return 0;
    }
    const hasReadTrimmed = entries.some((entry) => entry.streamId === state.trimmed);
    if (isAfter(state.trimmed, streamId) && !hasReadTrimmed) {
      for (const queue of this.#live.keys()) queue.end(cursorExpired());
      this.#offset = { epoch, streamId: state.trimmed };
      return 0;
    }

    if (this.#live.size > 0) await this.#loadNewDevices(entries);
    for (const edge of this.#announced(entries, epoch)) {
      this.#subscribers.publish(edge.node.deviceId, edge);
    }
    this.#offset = { epoch, streamId: entries.at(-1)?.streamId ?? streamId };
    return entries.length === ENTRIES_PER_READ ? 0 : POLL_EVERY_MS;
  }

  /** An event may name a device that this process has not loaded yet, and filters need that device. */
  async #loadNewDevices(entries: JournalEntry[]): Promise<void> {
    const refreshes = entries.flatMap(({ event }) => {
      const devices = this.#platform.accounts.get(event.accountId)?.devices;
      return devices && !devices.get(event.sourceId) ? [devices.current()] : [];
    });
    await Promise.all(refreshes);
  }

  #announced(entries: JournalEntry[], epoch: string): LiveEdge[] {
    return this.#reviews
      .attach(entries.filter(({ announce }) => announce))
      .map(({ streamId, event }) => ({
        epoch,
        streamId,
        node: event,
        mark: `${epoch} ${streamId}`,
      }));
  }
}

import { Wakeup, SECOND_MS, systemClock } from '@sightline/base';
import { SubscriptionQueue } from '@sightline/graph';
import type { Platform } from '@sightline/platform';
import type { EventType } from '@sightline/schema';
import { isAfter, JOURNAL_CHANNEL, type JournalEntry } from '@sightline/store';
import { refresh, selects, type Selection } from '../devices/filter.ts';
import { Audience } from '../live/audience.ts';
import { checkReaches, cursorExpired, edgeOf, type Bookmark, type Edge } from './edge.ts';

const ENTRIES_PER_READ = 500;
const RETRY_MS = 250;
// In case a nudge is lost, as when Redis is emptied.
const LOOK_EVERY_MS = 5 * SECOND_MS;

/** Reads the journal once for the whole process, and hands each event to the subscriptions that want it. */
export class JournalTail {
  readonly #platform: Platform;
  readonly #audience = new Audience<Edge>();
  readonly #live = new Set<SubscriptionQueue<Edge>>();
  #bookmark: Bookmark | undefined;

  constructor(platform: Platform) {
    this.#platform = platform;
  }

  async run(signal: AbortSignal): Promise<void> {
    const wakeup = new Wakeup(systemClock);
    const ring = (): void => wakeup.wake();
    const stopListening = this.#platform.bus.listen(JOURNAL_CHANNEL, {
      onMessage: ring,
      onGap: ring,
    });
    while (!signal.aborted) {
      const pauseMs = await this.#advance().catch(() => RETRY_MS);
      if (pauseMs > 0) await wakeup.wait(pauseMs, signal);
    }
    stopListening();
  }

  /** Replays from the place at the reader's own pace, then joins the tail where the replay ended. */
  async follow(
    selection: Selection,
    types: EventType[] | null,
    after: Bookmark | null,
  ): Promise<SubscriptionQueue<Edge>> {
    const { journal, settings } = this.#platform;
    const [state] = await Promise.all([journal.state(), refresh(selection)]);
    this.#bookmark ??= { epoch: state.epoch, streamId: state.head };
    if (after) checkReaches(state, after);
    let bookmark = after ?? { epoch: state.epoch, streamId: state.head };
    let leave: (() => void) | undefined;

    const deliver = (edge: Edge): void => {
      const isNew = edge.epoch !== bookmark.epoch || isAfter(edge.streamId, bookmark.streamId);
      if (isNew && (types?.includes(edge.node.type) ?? true)) queue.push(edge);
    };
    const joinUnlessBehind = (): boolean => {
      const tail = this.#bookmark;
      if (tail?.epoch === bookmark.epoch && isAfter(tail.streamId, bookmark.streamId)) return false;
      if (queue.isClosed) return true;
      leave = this.#audience.join(selection, deliver);
      this.#live.add(queue);
      return true;
    };
    const refill = async (): Promise<boolean> => {
      if (leave || joinUnlessBehind()) return false;
      const count = Math.min(ENTRIES_PER_READ, settings.limits.subscriptionBacklog);
      const { entries, state: now } = await journal.readAfter(bookmark.streamId, count);
      checkReaches(now, bookmark);
      // The tail is ahead, so there must be entries, unless Redis came back with an older copy.
      if (entries.length === 0) throw cursorExpired();
      for (const edge of announced(entries, bookmark.epoch)) {
        if (selects(selection, edge.node.deviceId)) deliver(edge);
      }
      bookmark = { ...bookmark, streamId: entries.at(-1)?.streamId ?? bookmark.streamId };
      return true;
    };

    const queue: SubscriptionQueue<Edge> = new SubscriptionQueue({
      limit: settings.limits.subscriptionBacklog,
      refill,
      markOf: ({ epoch, streamId }) => `${epoch} ${streamId}`,
      onClose: () => {
        leave?.();
        this.#live.delete(queue);
      },
    });
    joinUnlessBehind();
    return queue;
  }

  /** Returns how long to wait before the next read. */
  async #advance(): Promise<number> {
    const { journal } = this.#platform;
    if (!this.#bookmark) {
      const { epoch, head } = await journal.state();
      this.#bookmark ??= { epoch, streamId: head };
    }
    const { epoch, streamId } = this.#bookmark;
    const { entries, state } = await journal.readAfter(streamId, ENTRIES_PER_READ);
    if (state.epoch !== epoch) {
      this.#bookmark = { epoch: state.epoch, streamId: '0-0' };
      return 0;
    }
    const hasReadTrimmed = entries.some((entry) => entry.streamId === state.trimmed);
    if (isAfter(state.trimmed, streamId) && !hasReadTrimmed) {
      for (const queue of this.#live) queue.end(cursorExpired());
      this.#bookmark = { epoch, streamId: state.trimmed };
      return 0;
    }

    if (this.#live.size > 0) await this.#meetNewDevices(entries);
    for (const edge of announced(entries, epoch)) this.#audience.tell(edge.node.deviceId, edge);
    this.#bookmark = { epoch, streamId: entries.at(-1)?.streamId ?? streamId };
    return entries.length === ENTRIES_PER_READ ? 0 : LOOK_EVERY_MS;
  }

  /** An event may be the first that is heard of a device, and filters must know that device. */
  async #meetNewDevices(entries: JournalEntry[]): Promise<void> {
    const refreshes = entries.flatMap(({ event }) => {
      const devices = this.#platform.accounts.get(event.accountId)?.devices;
      return devices && !devices.get(event.sourceId) ? [devices.current()] : [];
    });
    await Promise.all(refreshes);
  }
}

function announced(entries: JournalEntry[], epoch: string): Edge[] {
  return entries.filter(({ announce }) => announce).map((entry) => edgeOf(entry, epoch));
}

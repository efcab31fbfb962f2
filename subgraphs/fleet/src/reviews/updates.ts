import type { ReviewRecord } from '@sightline/archive';
import { inBatches, SerialQueue, SightlineError } from '@sightline/base';
import { SubscriptionQueue, type ReviewedEvent } from '@sightline/graph';
import type { Platform } from '@sightline/platform';
import { sharedKey } from '@sightline/store';
import { refresh, type Selection } from '../devices/filter.ts';
import { screenOf } from '../live/screen.ts';
import { SubscriberIndex } from '../live/subscriber-index.ts';

export interface ReviewUpdate {
  id: string;
  review: ReviewRecord;
}

const CHANNEL = sharedKey('reviews');
const UPDATES_PER_MESSAGE = 100;
const MOST_WAITING_MESSAGES = 1000;
const MOST_REVISIONS = 10_000;

function mayHaveMissed(cause?: unknown): SightlineError {
  const message =
    'Changes of reviews may have been missed. Subscribe again, and then query `events`.';
  return new SightlineError('STORE_UNAVAILABLE', message, { cause });
}

/** Carries changes of reviews to the subscribers of every replica. */
export class ReviewUpdates {
  readonly #platform: Platform;
  readonly #subscribers: SubscriberIndex<ReviewedEvent>;
  readonly #queues = new Set<SubscriptionQueue<ReviewedEvent>>();
  readonly #messages = new SerialQueue();
  /** The revision that was delivered last, for the events that changed most recently. */
  readonly #revisions = new Map<string, number>();

  constructor(platform: Platform) {
    this.#platform = platform;
    this.#subscribers = new SubscriberIndex(platform.accounts);
    if (!platform.archive) return;
    platform.bus.listen(CHANNEL, {
      onMessage: (message) => this.#receive(message),
      onGap: () => this.#endAll(),
    });
  }

  /** Never fails: the change is stored, and subscribers learn of Redis's absence by themselves. */
  async publish(updates: ReviewUpdate[]): Promise<void> {
    const { store, logger } = this.#platform;
    try {
      for (const batch of inBatches(updates, UPDATES_PER_MESSAGE)) {
        await store.publish(CHANNEL, JSON.stringify(batch));
      }
    } catch (error) {
      logger.warn({ error }, 'Could not tell subscribers of a review');
    }
  }

  async follow(selection: Selection): Promise<SubscriptionQueue<ReviewedEvent>> {
    await refresh(selection);
    const { candidates, rules } = screenOf<ReviewedEvent>(selection, ({ deviceId }) => deviceId);
    const unsubscribe = this.#subscribers.add(candidates, (event) => queue.push(event));
    const queue: SubscriptionQueue<ReviewedEvent> = new SubscriptionQueue({
      ...rules,
      limit: this.#platform.settings.limits.subscriptionBacklog,
      onClose: () => {
        unsubscribe();
        this.#queues.delete(queue);
      },
    });
    this.#queues.add(queue);
    return queue;
  }

  #receive(message: string): void {
    if (this.#queues.size === 0) return;
    if (this.#messages.waiting >= MOST_WAITING_MESSAGES) return this.#endAll();
    this.#messages
      .run(() => this.#deliver(JSON.parse(message) as ReviewUpdate[]))
      .catch((error: unknown) => this.#endAll(error));
  }

  async #deliver(updates: ReviewUpdate[]): Promise<void> {
    const { archive } = this.#platform;
    const events = await archive?.events.find(updates.map(({ id }) => id));
    for (const [index, { id, review }] of updates.entries()) {
      const event = events?.[index];
      if (!event || !this.#isNewest(id, review)) continue;
      this.#subscribers.publish(event.deviceId, { ...event, readReview: () => review });
    }
  }

  /** Two replicas can publish their changes of one event in another order than they stored them. */
  #isNewest(id: string, { revision }: ReviewRecord): boolean {
    if (revision < (this.#revisions.get(id) ?? 0)) return false;
    this.#revisions.delete(id);
    this.#revisions.set(id, revision);
    const [oldest = id] = this.#revisions.keys();
    if (this.#revisions.size > MOST_REVISIONS) this.#revisions.delete(oldest);
    return true;
  }

  #endAll(cause?: unknown): void {
    for (const queue of this.#queues) queue.end(mayHaveMissed(cause));
    this.#revisions.clear();
  }
}

import type { QueueStatus } from '@sightline/archive';
import { hasCode, SECOND_MS, sleep, systemClock, Wakeup } from '@sightline/base';
import { JOURNAL_CHANNEL, Lease, sharedKey } from '@sightline/store';
import { WebhookClient } from './client.ts';
import { distribute } from './distribute.ts';
import type { Endpoint } from './endpoint.ts';
import { QUEUED_CHANNEL, type WebhookParts } from './parts.ts';
import { EndpointSender } from './sender.ts';

const LEASE_KEY = sharedKey('webhooks:lease');
/** No message tells of the events that a backfill has stored, or of a lease that has lapsed. */
const LOOK_EVERY_MS = SECOND_MS;
/** Events that come this close together share a transaction. */
const GATHER_MS = 100;

/** Runs on every replica. The one that holds the lease sends all webhooks. */
export class Dispatcher {
  readonly #parts: WebhookParts;
  readonly #client: WebhookClient;
  readonly #senders = new Map<string, EndpointSender>();
  #lease: Lease | null = null;

  constructor(parts: WebhookParts) {
    const { timeoutSeconds } = parts.platform.settings.outgoingWebhooks;
    this.#parts = parts;
    this.#client = new WebhookClient(parts.guard, timeoutSeconds);
  }

  async run(signal: AbortSignal): Promise<void> {
    const { platform, endpoints } = this.#parts;
    const wakeup = new Wakeup(systemClock);
    const wake = (): void => wakeup.wake();
    const wakeIfSending = (): void => {
      if (this.#lease) wake();
    };
    const listeners = [JOURNAL_CHANNEL, QUEUED_CHANNEL].map((channel) =>
      platform.bus.listen(channel, { onMessage: wakeIfSending }),
    );
    endpoints.on('change', wake);
    while (!signal.aborted) {
      const hasMore = await this.#step().catch((error: unknown) => {
        if (!hasCode(error, 'STORE_UNAVAILABLE')) {
          platform.logger.error({ error }, 'Could not queue webhooks');
        }
        return false;
      });
      if (hasMore) continue;
      await sleep(systemClock, GATHER_MS, signal).catch(() => {});
      await wakeup.wait(LOOK_EVERY_MS, signal);
    }
    for (const stopListening of listeners) stopListening();
    await this.#resign();
    this.#client.close();
  }

  /** Returns whether there may be more to do. With no endpoint it touches neither store. */
  async #step(): Promise<boolean> {
    const { platform, archive, endpoints } = this.#parts;
    if (!endpoints.isCurrent) await endpoints.current();
    if (this.#lease?.signal.aborted || endpoints.rows.size === 0) await this.#resign();
    if (endpoints.rows.size === 0) {
      this.#measure(new Map());
      return false;
    }
    this.#lease ??= await this.#takeLease();
    const hasMore = this.#lease !== null && (await distribute(this.#parts));
    const statuses = await archive.webhooks.statuses();
    this.#measure(statuses);
    if (!this.#lease || this.#lease.signal.aborted || platform.signal.aborted) return false;

    for (const [id, { waiting }] of statuses) {
      if (waiting > 0 && !this.#senders.has(id)) {
        this.#senders.set(id, new EndpointSender(this.#parts, this.#client, id));
      }
    }
    for (const [id, sender] of this.#senders) {
      const status = statuses.get(id);
      if (status?.waiting) sender.wake();
      if (!status) await this.#stopSenders([id]);
    }
    await this.#renewEncryption();
    return hasMore;
  }

  async #takeLease(): Promise<Lease | null> {
    const lease = await Lease.take(this.#parts.platform.store, LEASE_KEY);
    lease?.signal.addEventListener('abort', () => {
      for (const sender of this.#senders.values()) sender.stop();
    });
    return lease;
  }

  async #resign(): Promise<void> {
    await this.#stopSenders([...this.#senders.keys()]);
    await this.#lease?.release();
    this.#lease = null;
  }

  async #stopSenders(ids: string[]): Promise<void> {
    const senders = ids.flatMap((id) => this.#senders.get(id) ?? []);
    for (const id of ids) this.#senders.delete(id);
    for (const sender of senders) sender.stop();
    await Promise.all(senders.map(({ ended }) => ended));
  }

  /** Encrypts under `secret` what one of `previousSecrets` has encrypted, so that it can be dropped. */
  async #renewEncryption(): Promise<void> {
    const { endpoints, cipher } = this.#parts;
    const renewed = (rows: ReadonlyMap<string, Endpoint>): [string, Endpoint][] =>
      [...rows].flatMap(([id, endpoint]) => {
        const credentials = cipher.open(endpoint);
        return credentials?.isOutdated
          ? [[id, { ...endpoint, sealed: cipher.seal(credentials) }]]
          : [];
      });
    if (renewed(endpoints.rows).length > 0) {
      await endpoints.change((rows) => new Map(renewed(rows)));
    }
  }

  #measure(statuses: Map<string, QueueStatus>): void {
    const { platform, endpoints } = this.#parts;
    const { webhookWaiting, webhookFailing, webhookMissed } = platform.metrics;
    for (const gauge of [webhookWaiting, webhookFailing, webhookMissed]) gauge.reset();
    for (const [endpoint, { waiting, failure, overflowed, abandoned }] of statuses) {
      const row = endpoints.rows.get(endpoint);
      // An endpoint that somebody has disabled needs no alert.
      const isFailing = failure && (row?.enabledAt !== null || row.isGone);
      const failingMs = isFailing ? Math.max(0, platform.clock.now() - failure.since) : 0;
      webhookWaiting.set({ endpoint }, waiting);
      webhookFailing.set({ endpoint }, failingMs / SECOND_MS);
      webhookMissed.set({ endpoint }, (overflowed?.count ?? 0) + (abandoned?.count ?? 0));
    }
  }
}

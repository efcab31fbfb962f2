import type { MessageOutcome, WebhookMessage } from '@sightline/archive';
import { hasCode, Wakeup, type EventRecord } from '@sightline/base';
import type { Answer, WebhookClient } from './client.ts';
import { contextOf, signingSecrets, UNREADABLE, type Endpoint } from './endpoint.ts';
import { bodyOf, headersFor } from './message.ts';
import type { WebhookParts } from './parts.ts';
import { afterAttempt } from './retries.ts';

const MOST_AT_ONCE = 16;
const GONE = 410;

/** Sends the queue of one endpoint. Each endpoint has its own, so that none waits for another. */
export class EndpointSender {
  /** Resolves after `stop`, once what has been answered is stored. */
  readonly ended: Promise<void>;
  readonly #parts: WebhookParts;
  readonly #client: WebhookClient;
  readonly #endpointId: string;
  readonly #wakeup: Wakeup;
  /** By message number, from the start of an attempt until its outcome is stored. */
  readonly #underWay = new Map<number, AbortController>();
  readonly #outcomes: MessageOutcome[] = [];
  /** The endpoint as it was when it answered 410. */
  #gone: Endpoint | undefined;
  #isFailing = false;
  #isStopped = false;

  constructor(parts: WebhookParts, client: WebhookClient, endpointId: string) {
    this.#parts = parts;
    this.#client = client;
    this.#endpointId = endpointId;
    this.#wakeup = new Wakeup(parts.platform.clock);
    this.ended = this.#run();
  }

  /** Makes it look at its queue. After a failure of the archive it waits for this. */
  wake(): void {
    this.#wakeup.wake();
  }

  /** Cuts off the attempts that are under way. Their messages stay due. */
  stop(): void {
    this.#isStopped = true;
    for (const attempt of this.#underWay.values()) attempt.abort();
    this.wake();
  }

  async #run(): Promise<void> {
    while (!this.#isStopped) {
      let waitMs = Infinity;
      try {
        await this.#storeOutcomes();
        waitMs = await this.#sendDue();
      } catch (error) {
        this.#logFailure(error);
      }
      await this.#wakeup.wait(waitMs);
    }
    await this.#storeOutcomes().catch((error: unknown) => this.#logFailure(error));
  }

  /** Returns how long it is until more is due. */
  async #sendDue(): Promise<number> {
    const { platform, archive, endpoints } = this.#parts;
    const room = MOST_AT_ONCE - this.#underWay.size;
    const status = room > 0 ? await archive.webhooks.status(this.#endpointId) : null;
    if (!status || status.waiting === 0) return Infinity;
    const now = platform.clock.now();
    if (status.pausedUntil > now) return status.pausedUntil - now;

    const underWay = [...this.#underWay.keys()];
    const messages = await archive.webhooks.next(this.#endpointId, underWay, room, now);
    const directories = [...platform.accounts.values()].map(({ devices }) => devices);
    await Promise.all(
      [endpoints, platform.deviceSettings, ...directories].map((mirror) => mirror.current()),
    );
    const endpoint = endpoints.rows.get(this.#endpointId);
    const mustHoldBack = this.#gone || this.#outcomes.some(({ pauseUntil }) => pauseUntil);
    if (endpoint?.enabledAt == null || mustHoldBack || this.#isStopped) return Infinity;
    for (const message of messages) {
      if (message.dueAt > now) return Math.max(0, message.dueAt - platform.clock.now());
      void this.#begin(endpoint, message);
    }
    return Infinity;
  }

  async #begin(endpoint: Endpoint, message: WebhookMessage): Promise<void> {
    const attempt = new AbortController();
    this.#underWay.set(message.number, attempt);
    const outcome = await this.#attempt(endpoint, message, attempt.signal).catch(
      (error: unknown): MessageOutcome => {
        this.#logFailure(error);
        return { message, attempt: null, next: 'abandoned' };
      },
    );
    if (attempt.signal.aborted) return;
    this.#outcomes.push(outcome);
    this.wake();
  }

  async #attempt(
    endpoint: Endpoint,
    message: WebhookMessage,
    signal: AbortSignal,
  ): Promise<MessageOutcome> {
    const { platform } = this.#parts;
    const { event } = message;
    if (!event) return { message, attempt: null, next: 'abandoned' };
    // The device may have left the endpoint's groups, or been hidden, while the message waited.
    const isPermitted = platform.accounts.has(event.accountId)
      ? contextOf(platform, endpoint).maySeeDevice(event.deviceId)
      : platform.deviceSettings.isInAny(event.deviceId, endpoint.groups);
    if (!isPermitted) return { message, attempt: null, next: 'done' };
    const sentAt = platform.clock.now();
    const answer = await this.#post(endpoint, message.id, event, signal);
    const { status, problem } = answer;
    if (!signal.aborted) this.#report(answer);
    if (status === GONE) this.#gone = endpoint;
    return {
      message,
      attempt: { eventId: event.id, deviceId: event.deviceId, sentAt, status, problem },
      // After a 410 the message waits for the endpoint to be enabled, however often it has failed.
      ...afterAttempt(answer, status === GONE ? 0 : message.failures, platform.clock.now()),
    };
  }

  async #post(
    endpoint: Endpoint,
    messageId: string,
    event: EventRecord,
    signal: AbortSignal,
  ): Promise<Answer> {
    const { platform, cipher } = this.#parts;
    const credentials = cipher.open(endpoint);
    if (!credentials) return { status: null, problem: UNREADABLE };
    const device = platform.accounts.get(event.accountId)?.devices.get(event.sourceId);
    const body = bodyOf(event, device?.name ?? null);
    const headers = headersFor(messageId, body, signingSecrets(credentials, platform.clock.now()));
    return this.#client.post(new URL(credentials.url), headers, body, signal);
  }

  #report({ status, problem }: Answer): void {
    const { metrics, logger } = this.#parts.platform;
    const endpoint = this.#endpointId;
    metrics.webhookAttempts.inc({ endpoint, outcome: status ?? 'failed' });
    if (problem && !this.#isFailing) logger.warn({ endpoint }, `A webhook failed: ${problem}`);
    this.#isFailing = problem !== null;
  }

  /** While the archive is away they are kept, and their messages are not sent again. */
  async #storeOutcomes(): Promise<void> {
    const outcomes = [...this.#outcomes];
    const gone = this.#gone;
    if (gone) await this.#disable(gone);
    if (this.#gone === gone) this.#gone = undefined;
    if (outcomes.length === 0) return;
    await this.#parts.archive.webhooks.settle(this.#endpointId, outcomes);
    this.#outcomes.splice(0, outcomes.length);
    for (const { message } of outcomes) this.#underWay.delete(message.number);
  }

  #disable(gone: Endpoint): Promise<void> {
    const { archive, endpoints, cipher } = this.#parts;
    return endpoints.change(async (rows, transaction) => {
      const endpoint = rows.get(gone.id);
      // The answer says nothing about a URL, or an enabling, that was saved since.
      if (endpoint?.enabledAt !== gone.enabledAt) return new Map();
      if (cipher.open(endpoint)?.url !== cipher.open(gone)?.url) return new Map();
      await archive.webhooks.open(transaction, gone.id, null);
      return new Map([[gone.id, { ...endpoint, enabledAt: null, isGone: true }]]);
    });
  }

  #logFailure(error: unknown): void {
    if (hasCode(error, 'STORE_UNAVAILABLE')) return;
    this.#parts.platform.logger.error(
      { error, endpoint: this.#endpointId },
      'Could not send webhooks',
    );
  }
}

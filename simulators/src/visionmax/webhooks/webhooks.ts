import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import type { SimulatorClock } from '../../kit/clock.ts';
import type { Shape } from '../documented/values.ts';
import type { Hook } from '../documented/vocabulary.ts';
import type { Device } from '../state/device.ts';
import { sees, type Viewer } from '../state/fleets.ts';
import { WebhookSender, type Answer } from './sender.ts';
import { SigningKeys } from './signing-keys.ts';

export interface Subscription {
  owner: Viewer;
  hook: Hook;
  url: string;
}

export interface Notification {
  type: 'Notification';
  hookName: Hook;
  messageId: string;
  message: string;
  signature: string;
  kid: string;
}

/** One attempt to hand over a notification. */
export interface Delivery extends Answer {
  url: string;
  notification: Notification;
  /** Whether the answer was 200 with `{"status":"success"}`. */
  accepted: boolean;
}

const RETRIES = 12;
const RETRY_GAP_MS = 3_600_000;
const MAX_WAITING_RETRIES = 10_000;
const KEPT_DELIVERIES = 2000;

const success = z.object({ status: z.literal('success') });

function isAccepted({ status, body }: Answer): boolean {
  try {
    return status === 200 && success.safeParse(JSON.parse(body)).success;
  } catch {
    return false;
  }
}

/** The notification service: one URL for each owner and hook, and hourly retries. */
export class Webhooks {
  readonly keys = new SigningKeys();
  readonly deliveries: Delivery[] = [];
  subscriptions: Subscription[] = [];
  /** How long a new notification takes to leave. Infinity loses it. */
  delayMs = 0;
  readonly #sender = new WebhookSender();
  readonly #clock: SimulatorClock;
  #waitingRetries = 0;

  constructor(clock: SimulatorClock) {
    this.#clock = clock;
  }

  /** Asks the URL first. False unless it answers 200, and then an earlier URL stays. */
  async subscribe({ owner, hook, url }: Subscription): Promise<boolean> {
    const timeNs = `${Math.floor(this.#clock.now())}000000`;
    const message = JSON.stringify({ time: timeNs, hook_name: hook, url });
    const signed = await this.keys.sign(message);
    const question = { type: 'Subscription', messageId: randomUUID(), message, ...signed };
    const { status } = await this.#sender.post(url, question);
    if (status !== 200) return false;
    this.unsubscribe(owner, hook);
    this.subscriptions.push({ owner, hook, url });
    return true;
  }

  unsubscribe(owner: Viewer, hook: Hook): void {
    this.subscriptions = this.subscriptions.filter(
      (each) => each.owner !== owner || each.hook !== hook,
    );
  }

  async sign(hookName: Hook, content: Shape | string): Promise<Notification> {
    // Indented, so that a receiver which parses and writes it again fails to verify it.
    const message = typeof content === 'string' ? content : JSON.stringify(content, null, 1);
    const signed = await this.keys.sign(message);
    return { type: 'Notification', hookName, messageId: randomUUID(), message, ...signed };
  }

  /** Tells those who may see the device. It never rejects. */
  async notify(hook: Hook, device: Device, content: Shape): Promise<Delivery[]> {
    const targets = this.#subscribedTo(hook).filter(({ owner }) => sees(owner, device));
    const { delayMs } = this;
    if (targets.length === 0 || delayMs === Infinity) return [];
    if (delayMs > 0) await new Promise<void>((resolve) => this.#clock.after(delayMs, resolve));
    return this.deliver(await this.sign(hook, content), targets);
  }

  async deliver(
    notification: Notification,
    targets = this.#subscribedTo(notification.hookName),
  ): Promise<Delivery[]> {
    const attempts = targets.map(({ owner }) => this.#attempt(notification, owner, RETRIES));
    return (await Promise.all(attempts)).filter((delivery) => delivery !== undefined);
  }

  close(): void {
    this.#sender.close();
  }

  #subscribedTo(hook: Hook): Subscription[] {
    return this.subscriptions.filter((each) => each.hook === hook);
  }

  /** Assumed: a retry goes to the URL of that moment, and an ended subscription gets none. */
  async #attempt(
    notification: Notification,
    owner: Viewer,
    retriesLeft: number,
  ): Promise<Delivery | undefined> {
    const url = this.#subscribedTo(notification.hookName).find((each) => each.owner === owner)?.url;
    if (url === undefined) return undefined;

    const answer = await this.#sender.post(url, notification);
    const delivery = { ...answer, url, notification, accepted: isAccepted(answer) };
    if (this.deliveries.push(delivery) > KEPT_DELIVERIES) this.deliveries.shift();
    if (!delivery.accepted && retriesLeft > 0 && this.#waitingRetries < MAX_WAITING_RETRIES) {
      this.#waitingRetries += 1;
      this.#clock.after(RETRY_GAP_MS, () => {
        this.#waitingRetries -= 1;
        void this.#attempt(notification, owner, retriesLeft - 1);
      });
    }
    return delivery;
  }
}

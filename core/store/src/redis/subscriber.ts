import { EventEmitter } from 'node:events';
import type { Redis } from 'ioredis';
import { channelSuffixOf } from './client.ts';

export interface SubscriberEvents {
  message: [channel: string, message: string];
  /** The channel is heard again, after a time in which it was not. */
  gap: [channel: string];
}

/** The listening side of pub/sub. */
export interface Subscriber extends EventEmitter<SubscriberEvents> {
  /** For good. A failure shows at the next `confirm`. */
  subscribe(channel: string): void;
  /** Resolves once all earlier messages of these channels have been emitted, or a gap has. */
  confirm(channels: Iterable<string>): Promise<void>;
}

/** Hears every channel on one connection. */
export class ServerSubscriber extends EventEmitter<SubscriberEvents> implements Subscriber {
  readonly #redis: Redis;
  readonly #suffix: string;
  readonly #channels = new Set<string>();
  readonly #refused = new Set<string>();

  constructor(redis: Redis) {
    super();
    this.#redis = redis;
    this.#suffix = channelSuffixOf(redis);
    redis.on('message', (name: string, message: string) => {
      this.emit('message', name.slice(0, name.length - this.#suffix.length), message);
    });
    redis.on('ready', () => {
      this.#refused.clear();
      // A listener may add a channel when it hears of the gap, and that one has missed nothing.
      const channels = Array.from(this.#channels);
      for (const channel of channels) this.subscribe(channel);
      for (const channel of channels) this.emit('gap', channel);
    });
  }

  subscribe(channel: string): void {
    this.#channels.add(channel);
    this.#redis.subscribe(channel + this.#suffix).catch(() => this.#refused.add(channel));
  }

  /** Redis answers a PING behind all that it has sent on the same connection. */
  async confirm(): Promise<void> {
    await this.#redis.ping();
    for (const channel of this.#refused) {
      await this.#redis.subscribe(channel + this.#suffix);
      if (this.#refused.delete(channel)) this.emit('gap', channel);
    }
  }
}

import type { Logger } from '@sightline/base';
import type { Redis } from 'ioredis';
import { storeUnavailable } from './store.ts';

export interface BusListener {
  onMessage(message: string): void;
  /** Messages may have been missed while Redis was away. */
  onGap?(): void;
}

const HEARTBEAT_MS = 5000;

/** Redis pub/sub for a whole process, on one connection. */
export class Bus {
  readonly #redis: Redis;
  readonly #logger: Logger;
  readonly #listeners = new Map<string, Set<BusListener>>();
  readonly #heartbeat: NodeJS.Timeout;
  #nextPing: Promise<void> | undefined;

  constructor(subscriber: Redis, logger: Logger) {
    this.#redis = subscriber;
    this.#logger = logger;
    subscriber.on('message', (channel: string, message: string) => {
      this.#tell(this.#listeners.get(channel), (listener) => listener.onMessage(message));
    });
    subscriber.on('ready', () => this.#resume());
    // A connection that only listens would never notice that it is dead.
    this.#heartbeat = setInterval(() => void this.flush().catch(() => {}), HEARTBEAT_MS).unref();
  }

  /** Channels are few and fixed, so one stays subscribed when its last listener leaves. */
  listen(channel: string, listener: BusListener): () => void {
    let listeners = this.#listeners.get(channel);
    if (!listeners) {
      this.#listeners.set(channel, (listeners = new Set()));
      // If this fails the connection is gone, and its return subscribes again.
      this.#redis.subscribe(channel).catch(() => {});
    }
    listeners.add(listener);
    return () => void listeners.delete(listener);
  }

  /**
   * Resolves once every message that was published before the call has been heard: Redis answers a
   * PING behind them on the same connection. Callers of one tick share a PING.
   */
  flush(): Promise<void> {
    this.#nextPing ??= new Promise((resolve, reject) => {
      setImmediate(() => {
        this.#nextPing = undefined;
        this.#redis.ping().then(
          () => resolve(),
          (error: unknown) => reject(storeUnavailable(error)),
        );
      });
    });
    return this.#nextPing;
  }

  close(): void {
    clearInterval(this.#heartbeat);
    this.#listeners.clear();
  }

  #resume(): void {
    if (this.#listeners.size === 0) return;
    this.#redis.subscribe(...this.#listeners.keys()).catch(() => {});
    for (const listeners of this.#listeners.values()) {
      this.#tell(listeners, (listener) => listener.onGap?.());
    }
  }

  #tell(listeners: Set<BusListener> | undefined, tell: (listener: BusListener) => void): void {
    for (const listener of listeners ?? []) {
      try {
        tell(listener);
      } catch (error) {
        this.#logger.error({ error }, 'A listener to Redis failed');
      }
    }
  }
}

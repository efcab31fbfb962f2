import type { Logger } from '@sightline/base';
import { storeUnavailable } from './store.ts';
import type { Subscriber } from './subscriber.ts';

export interface BusListener {
  onMessage(message: string): void;
  /** Messages may have been missed, or Redis has lost its data. Read again what was read from it. */
  onGap?(): void;
  /** For a channel that is taken as heard once another has been flushed. On a cluster it may be on another shard. */
  isInEveryFlush?: boolean;
}

const HEARTBEAT_MS = 5000;

/** Hears Redis pub/sub for a whole process. `Store` publishes. */
export class Bus {
  readonly #subscriber: Subscriber;
  readonly #logger: Logger;
  readonly #listeners = new Map<string, Set<BusListener>>();
  readonly #inEveryFlush = new Set<string>();
  readonly #heartbeat: NodeJS.Timeout;
  #nextFlush: { channels: Set<string>; done: Promise<void> } | undefined;

  constructor(subscriber: Subscriber, logger: Logger) {
    this.#subscriber = subscriber;
    this.#logger = logger;
    subscriber.on('message', (channel, message) => {
      this.#tell(channel, (listener) => listener.onMessage(message));
    });
    subscriber.on('gap', (channel) => this.#tell(channel, (listener) => listener.onGap?.()));
    // A connection that only listens would never notice that it is dead.
    this.#heartbeat = setInterval(() => void this.flush().catch(() => {}), HEARTBEAT_MS).unref();
  }

  /** Channels are few and fixed, so one stays subscribed when its last listener leaves. */
  listen(channel: string, listener: BusListener): () => void {
    let listeners = this.#listeners.get(channel);
    if (!listeners) {
      this.#listeners.set(channel, (listeners = new Set()));
      this.#subscriber.subscribe(channel);
    }
    listeners.add(listener);
    if (listener.isInEveryFlush) this.#inEveryFlush.add(channel);
    return () => void listeners.delete(listener);
  }

  /**
   * Resolves once every message that was published before the call has been heard, or its listeners
   * have been told of a gap. Callers of one tick share a round trip. On a cluster, naming the channel
   * spares asking the other shards.
   */
  flush(channel?: string): Promise<void> {
    const { channels, done } = (this.#nextFlush ??= this.#planFlush());
    if (channel !== undefined) channels.add(channel);
    else for (const each of this.#listeners.keys()) channels.add(each);
    return done;
  }

  /** Tells every listener of a gap that the connection has not shown. */
  reportGap(): void {
    for (const channel of this.#listeners.keys()) this.#subscriber.emit('gap', channel);
  }

  close(): void {
    clearInterval(this.#heartbeat);
    this.#listeners.clear();
  }

  #planFlush(): { channels: Set<string>; done: Promise<void> } {
    const channels = new Set(this.#inEveryFlush);
    const done = new Promise<void>((resolve, reject) => {
      setImmediate(() => {
        this.#nextFlush = undefined;
        this.#subscriber
          .confirm(channels)
          .then(resolve, (error: unknown) => reject(storeUnavailable(error)));
      });
    });
    return { channels, done };
  }

  #tell(channel: string, tell: (listener: BusListener) => void): void {
    for (const listener of this.#listeners.get(channel) ?? []) {
      try {
        tell(listener);
      } catch (error) {
        this.#logger.error({ error }, 'A listener to Redis failed');
      }
    }
  }
}

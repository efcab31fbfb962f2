import { EventEmitter } from 'node:events';
import { messageOf, sleep, systemClock } from '@sightline/base';
import { Command, Redis, type Cluster } from 'ioredis';
import type { Subscriber, SubscriberEvents } from './subscriber.ts';

interface Channel {
  readonly name: string;
  readonly slot: number;
  /** The only connection whose messages count. A former master may still repeat them, late. */
  node?: Redis;
  /** Unset while messages may be going unheard. */
  subscription?: Promise<Redis> | undefined;
  hasGap: boolean;
}

const REDIRECTION = /^(MOVED|ASK) /;
const REDIRECTION_PAUSE_MS = 100;
const MOST_REDIRECTIONS = 20;
const RESUBSCRIBE_EVERY_MS = 500;

/**
 * Hears each channel on the master of its slot. The sharded subscribers of ioredis cannot be asked
 * whether all has been heard, and subscribe again without telling of the gap.
 */
export class ShardSubscriber extends EventEmitter<SubscriberEvents> implements Subscriber {
  readonly #cluster: Cluster;
  readonly #channels = new Map<string, Channel>();
  readonly #nodes = new Map<string, Redis>();
  readonly #resubscribing: NodeJS.Timeout;
  #isClosed = false;

  constructor(cluster: Cluster) {
    super();
    this.#cluster = cluster;
    this.#resubscribing = setInterval(() => this.#resubscribe(), RESUBSCRIBE_EVERY_MS).unref();
  }

  subscribe(name: string): void {
    const slot = Number(new Command('exists', [name]).getSlot());
    this.#channels.set(name, { name, slot, hasGap: false });
    this.#resubscribe();
  }

  async confirm(names: Iterable<string>): Promise<void> {
    const channels = [...names].flatMap((name) => this.#channels.get(name) ?? []);
    await Promise.all(channels.map((channel) => this.#confirm(channel)));
  }

  close(): void {
    this.#isClosed = true;
    clearInterval(this.#resubscribing);
    for (const node of this.#nodes.values()) node.disconnect();
  }

  /**
   * A PING would not do. While a slot migrates, writes are announced on the new node and listeners
   * stay on the old one. Asked for a key that does not exist, a node redirects unless it alone has the slot.
   */
  async #confirm(channel: Channel): Promise<void> {
    for (let redirections = 0; ; redirections++) {
      const subscription = (channel.subscription ??= this.#subscribe(channel));
      try {
        await (await subscription).exists(channel.name);
        if (channel.subscription === subscription) break;
      } catch (error) {
        if (channel.subscription === subscription) this.#lose(channel);
        if (!REDIRECTION.test(messageOf(error)) || redirections >= MOST_REDIRECTIONS) throw error;
        await sleep(systemClock, REDIRECTION_PAUSE_MS);
      }
    }
    if (!channel.hasGap) return;
    channel.hasGap = false;
    this.emit('gap', channel.name);
  }

  async #subscribe(channel: Channel): Promise<Redis> {
    const node = (channel.node = this.#masterOf(channel.slot));
    // ioredis reports a redirected SSUBSCRIBE as it does the loss of a subscription, so this asks first.
    await node.exists(channel.name);
    await node.ssubscribe(channel.name);
    return node;
  }

  #resubscribe(): void {
    for (const channel of this.#channels.values()) {
      if (!channel.subscription) this.#confirm(channel).catch(() => {});
    }
  }

  #lose(channel: Channel): void {
    channel.subscription = undefined;
    channel.hasGap = true;
    if (this.#cluster.status === 'ready') this.#cluster.refreshSlotsCache();
  }

  #masterOf(slot: number): Redis {
    const address = this.#cluster.slots[slot]?.[0];
    if (this.#isClosed) throw new Error('Connection is closed.');
    if (address === undefined) throw new Error('CLUSTERDOWN Hash slot not served');
    return this.#nodes.get(address) ?? this.#connect(address);
  }

  #connect(address: string): Redis {
    const colon = address.lastIndexOf(':');
    const node = new Redis({
      ...this.#cluster.options.redisOptions,
      host: address.slice(0, colon),
      port: Number(address.slice(colon + 1)),
      retryStrategy: null,
      maintNotifications: 'disabled',
    });
    const loseChannels = (): void => {
      for (const channel of this.#channels.values()) if (channel.node === node) this.#lose(channel);
    };
    node.on('smessage', (name: string, message: string) => {
      if (this.#channels.get(name)?.node === node) this.emit('message', name, message);
    });
    // The commands that wait on the connection fail with it.
    node.on('error', () => {});
    node.on('moved', loseChannels);
    node.on('end', () => {
      this.#nodes.delete(address);
      loseChannels();
    });
    this.#nodes.set(address, node);
    return node;
  }
}

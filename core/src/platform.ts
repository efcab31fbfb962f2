import { setMaxListeners } from 'node:events';
import { AccountChannel } from './account/channel.ts';
import { DeviceMirror } from './directory/mirror.ts';
import { Journal } from './journal/journal.ts';
import { MediaLinks } from './media/links.ts';
import type { AccountEntry } from './model.ts';
import type { Logger } from './observe/logger.ts';
import { Metrics } from './observe/metrics.ts';
import { Bus } from './redis/bus.ts';
import { connectRedis, type RedisTarget } from './redis/connect.ts';
import { Store } from './redis/store.ts';
import type { Secrets } from './secrecy/secrets.ts';
import type { Settings } from './settings.ts';
import { TaskStore } from './tasks/store.ts';
import type { Clock } from './time/clock.ts';

/** An account as any subgraph sees it, without its vendor's code or credentials. */
export interface Account extends AccountEntry {
  channel: AccountChannel;
  devices: DeviceMirror;
  tasks: TaskStore;
}

/** What all the parts of one process share. */
export interface Platform {
  settings: Settings;
  clock: Clock;
  logger: Logger;
  secrets: Secrets;
  metrics: Metrics;
  store: Store;
  bus: Bus;
  isEmbedded: boolean;
  journal: Journal;
  links: MediaLinks;
  /** In the order of the configuration. */
  accounts: ReadonlyMap<string, Account>;
  /** Aborts at `close`. */
  signal: AbortSignal;
  close(): Promise<void>;
}

export interface PlatformOptions extends Pick<
  Platform,
  'settings' | 'clock' | 'logger' | 'secrets'
> {
  redis: RedisTarget | undefined;
  accounts: AccountEntry[];
}

export async function startPlatform({
  redis,
  accounts,
  ...given
}: PlatformOptions): Promise<Platform> {
  const { settings, clock, logger } = given;
  const connections = await connectRedis(redis, logger);
  const store = new Store(connections.commands);
  const bus = new Bus(connections.subscriber, logger);
  const closing = new AbortController();
  setMaxListeners(0, closing.signal);

  function openAccount(entry: AccountEntry): [string, Account] {
    const channel = new AccountChannel(entry.id, store, bus);
    const devices = new DeviceMirror(entry, store, bus, channel);
    return [
      entry.id,
      { ...entry, channel, devices, tasks: new TaskStore(store, entry.id, channel.name) },
    ];
  }

  return {
    ...given,
    store,
    bus,
    isEmbedded: connections.isEmbedded,
    metrics: new Metrics(),
    journal: new Journal(store, clock, settings.journal),
    links: new MediaLinks(settings, clock),
    accounts: new Map(accounts.map(openAccount)),
    signal: closing.signal,
    async close() {
      closing.abort();
      bus.close();
      await connections.close();
    },
  };
}

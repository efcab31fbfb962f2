import { setMaxListeners } from 'node:events';
import type { Archive } from '@sightline/archive';
import {
  Metrics,
  splitId,
  type AccountEntry,
  type Clock,
  type Logger,
  type Secrets,
  type Settings,
} from '@sightline/base';
import { MediaLinks } from '@sightline/media';
import {
  AccountChannel,
  Bus,
  connectRedis,
  DeviceMirror,
  Journal,
  Store,
  TaskStore,
  type RedisTarget,
} from '@sightline/store';
import { AccountIdentity } from './account-identity.ts';
import { openArchive, type ArchiveSettings } from './archive.ts';
import { DeviceSettingsMirror } from './device-settings.ts';
import { GeofenceMirror } from './geofences.ts';
import { JournalCopier } from './journal-copier.ts';
import { LinkRevocations } from './link-revocations.ts';
import { RedisHealth } from './redis-health.ts';

/** An account as any subgraph sees it, without its vendor's code or credentials. */
export interface Account extends AccountEntry {
  channel: AccountChannel;
  devices: DeviceMirror;
  tasks: TaskStore;
  identity: AccountIdentity;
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
  redisHealth: RedisHealth;
  isEmbedded: boolean;
  journal: Journal;
  /** Both are null where none is configured, and in a process that has no use for one. */
  archive: Archive | null;
  journalCopier: JournalCopier | null;
  deviceSettings: DeviceSettingsMirror;
  geofences: GeofenceMirror;
  links: MediaLinks;
  linkRevocations: LinkRevocations;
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
  archive: ArchiveSettings | undefined;
  /** Each of `identityNames` is a JSON value that names the vendor's server and user. */
  accounts: (AccountEntry & { identityNames?: unknown[] | undefined })[];
  /** It leaves no marker in Redis. Doctor's configuration may be wrong, and forget-account deletes markers. */
  onlyInspects?: boolean | undefined;
}

export async function startPlatform({
  redis,
  archive: archiveSettings,
  accounts,
  onlyInspects,
  ...given
}: PlatformOptions): Promise<Platform> {
  const { settings, clock, logger } = given;
  const connections = await connectRedis(redis, logger);
  const store = new Store(connections.commands, connections.isEmbedded);
  const bus = new Bus(connections.subscriber, logger);
  const accountIds = accounts.map(({ id }) => id);
  const { secrets } = settings;
  const redisHealth = new RedisHealth({ store, bus, clock, logger, secrets, accountIds });
  // The checks include the accounts' channels.
  const opened = new Map(accounts.map(openAccount));
  function disconnect(): Promise<void> {
    redisHealth.close();
    bus.close();
    return connections.close();
  }

  let archive: Archive | null = null;
  try {
    await redisHealth.checkAtStart();
    if (!onlyInspects) await redisHealth.watch();
    const parts = { store, markers: redisHealth.markers, clock, logger };
    if (archiveSettings) archive = await openArchive(archiveSettings, parts);
  } catch (error) {
    await disconnect();
    throw error;
  }
  const journal = new Journal(store, clock, settings.journal);
  const journalCopier =
    archive && new JournalCopier({ archive, journal, bus, clock, logger, accountIds });
  const links = new MediaLinks(settings, clock);
  const closing = new AbortController();
  setMaxListeners(0, closing.signal);

  function openAccount({
    identityNames = [undefined],
    ...entry
  }: PlatformOptions['accounts'][number]): [string, Account] {
    const channel = new AccountChannel(entry.id, store, bus);
    const devices = new DeviceMirror(entry, store, bus, channel);
    const parts = { channel, devices, tasks: new TaskStore(store, entry.id, channel.name) };
    const identity = new AccountIdentity({
      ...parts,
      accountId: entry.id,
      names: identityNames.map((name) => [entry.vendor, name]),
      store,
      logger,
      archive: () => archive,
    });
    return [entry.id, { ...entry, ...parts, identity }];
  }

  const deviceSettings = new DeviceSettingsMirror({
    archive,
    store,
    bus,
    logger,
    signal: closing.signal,
  });
  deviceSettings.on('change', (changed) => {
    for (const id of changed.keys()) {
      const { accountId, rest } = splitId(id);
      opened.get(accountId)?.devices.applySettings(rest, deviceSettings.of(id));
    }
  });

  return {
    ...given,
    store,
    bus,
    redisHealth,
    isEmbedded: connections.isEmbedded,
    metrics: new Metrics(),
    journal,
    archive,
    journalCopier,
    deviceSettings,
    geofences: new GeofenceMirror({ archive, store, bus, logger, signal: closing.signal }),
    links,
    linkRevocations: new LinkRevocations({
      links,
      store,
      bus,
      clock,
      dataDir: settings.dataDir,
      signal: closing.signal,
    }),
    accounts: opened,
    signal: closing.signal,
    async close() {
      closing.abort();
      await journalCopier?.close();
      await archive?.close();
      await disconnect();
    },
  };
}

/** For a process that runs subgraphs, before it answers anything. Doctor and other commands leave it out. */
export async function prepareToServe({ linkRevocations, accounts }: Platform): Promise<void> {
  await linkRevocations.load();
  await Promise.all([...accounts.values()].map(({ identity }) => identity.claim()));
}

import type { Archive } from '@sightline/archive';
import {
  digest,
  hasCode,
  SECOND_MS,
  SerialQueue,
  SingleFlight,
  type Logger,
  type TaskRecord,
} from '@sightline/base';
import {
  accountKey,
  DirectoryWriter,
  isOpen,
  storeUnavailable,
  withLock,
  type AccountChannel,
  type DeviceMirror,
  type Store,
  type TaskStore,
} from '@sightline/store';
import {
  ownDevices,
  withConfigured,
  withLearned,
  withListed,
  type Identities,
  type Identity,
} from './identities.ts';

interface IdentityParts {
  accountId: string;
  /** JSON values, each of which names the vendor, the server and the user. A new identity gets the first. */
  names: unknown[];
  channel: AccountChannel;
  devices: DeviceMirror;
  tasks: TaskStore;
  store: Store;
  logger: Logger;
  archive: () => Archive | null;
}

/** Longer than a lease, so that a replica with the stored identity has its chance first. */
const UNOWNED_FOR_MS = 15 * SECOND_MS;
const SWITCH_WITHIN_MS = 10 * SECOND_MS;

/** A command for one customer's device must not reach another's that has the same id. */
function abandonment(task: TaskRecord): Partial<TaskRecord> | null {
  if (!isOpen(task)) return null;
  const problem = 'The account was changed to another vendor, server or user.';
  return { state: task.state === 'QUEUED' ? 'CANCELLED' : 'UNCONFIRMED', problem };
}

/**
 * Knows whose data an account's id holds, so that a new customer under the same id is not shown the
 * earlier one's. It is kept in Redis, with a copy in the archive, which can outlast Redis.
 */
export class AccountIdentity {
  readonly #parts: IdentityParts;
  readonly #names: string[];
  readonly #flights = new SingleFlight();
  readonly #copies = new SerialQueue();
  #known: Identities | null = null;
  #isOwn: ((sourceId: string) => boolean) | null = null;
  #listed = new Set<string>();
  #isClaimed = false;
  #isCopied = false;
  #unownedSince: number | undefined;

  constructor(parts: IdentityParts) {
    this.#parts = parts;
    this.#names = parts.names.map((name) => digest(name));
    parts.channel.on('identities', (known) => this.#apply(known as Identities));
    parts.channel.on('gap', () => void (this.#known && this.#read().catch(() => {})));
  }

  /** Keeps the records and caches of each identity apart. */
  get namespace(): string {
    return this.#known?.find((each) => this.#isConfigured(each))?.namespace ?? '';
  }

  get hasChanged(): boolean {
    return this.#isOwn !== null;
  }

  /** False for a device of an earlier identity. Await `devices.current()` first. */
  shows(sourceId: string): boolean {
    return this.#isOwn?.(sourceId) ?? true;
  }

  /** Makes the configured identity the present one. If a store is away, the next call tries again. */
  async claim(): Promise<void> {
    if (this.#isClaimed) return;
    await this.#flights.run('claim', async () => {
      try {
        if (!this.#isConfigured((await this.#read())?.[0])) await this.#switchToOwn();
        this.#isClaimed = true;
        await this.#copyToArchive();
      } catch (error) {
        if (!hasCode(error, 'STORE_UNAVAILABLE')) throw error;
      }
    });
  }

  /**
   * False while a replica with another configuration serves the account, as in a rolling change. If
   * that one has gone, as after a rollback, this one's identity becomes the present one again.
   */
  async mayOwn(): Promise<boolean> {
    await this.claim();
    if (!this.#isClaimed) return true;
    const stored = await this.#read();
    if (stored && !this.#isConfigured(stored[0])) {
      const isOwned = await this.#parts.store.run((redis) => redis.exists(this.#key('lease')));
      this.#unownedSince = isOwned ? undefined : (this.#unownedSince ?? performance.now());
      if (performance.now() - (this.#unownedSince ?? Infinity) < UNOWNED_FOR_MS) return false;
    }
    if (!this.#isConfigured(stored?.[0])) await this.#switchToOwn();
    this.#unownedSince = undefined;
    return true;
  }

  /** For a vendor whose configuration does not name the user. Call it before each device list. */
  async learnUser(user: unknown): Promise<void> {
    const learned = digest(user);
    await this.claim();
    if (this.#known?.[0].learned === learned) return;
    await this.#changeOwn((known) => withLearned(known, learned));
  }

  /** Shows what is stored of these devices, because the present login has named them. */
  async noteListed(sourceIds: string[]): Promise<void> {
    if (!this.hasChanged) return;
    const added = sourceIds.filter((sourceId) => !this.#listed.has(sourceId));
    if (added.length > 0) await this.#changeOwn((known) => withListed(known, added));
    else void this.#copyToArchive();
  }

  /** Writes what this process knows if Redis has evicted it, so that no later start shows what is hidden. */
  async keepStored(): Promise<void> {
    if (this.hasChanged && !(await this.#read())) await this.#changeOwn((known) => known);
  }

  #isConfigured(identity: Identity | undefined): boolean {
    return identity !== undefined && this.#names.includes(identity.configured);
  }

  #switchToOwn(): Promise<void> {
    return this.#change((known) => {
      const earlier = known.find((each) => this.#isConfigured(each));
      return withConfigured(known, earlier?.configured ?? this.#names[0] ?? '');
    });
  }

  async #changeOwn(decide: (known: Identities) => Identities): Promise<void> {
    if (!this.#known) return;
    await this.#change(([present, ...earlier]) =>
      present && this.#isConfigured(present) ? decide([present, ...earlier]) : null,
    );
    void this.#copyToArchive();
  }

  async #change(decide: (known: readonly Identity[]) => Identities | null): Promise<void> {
    const { store, channel } = this.#parts;
    const remembered = this.#known ?? (await this.#readArchive());
    const write = async (): Promise<void> => {
      const before = (await this.#read()) ?? remembered;
      const after = decide(before ?? []);
      if (!after) return;
      const isSwitch = before !== null && before[0].namespace !== after[0].namespace;
      if (isSwitch) await this.#endPresent();
      await store.run((redis) => redis.set(this.#key('identities'), JSON.stringify(after)));
      this.#apply(after);
      this.#isCopied = false;
      await channel.send('identities', after);
      if (isSwitch) await store.run((redis) => redis.del(this.#key('lease'), this.#key('state')));
    };
    await withLock(store, this.#key('lock:identities'), write, storeUnavailable);
  }

  /** It comes before the switch is stored, so that a crash in between leaves it to be done again. */
  async #endPresent(): Promise<void> {
    const { accountId, store, channel, devices, tasks, logger } = this.#parts;
    logger.warn(
      { accountId },
      'The account now names another vendor, server or user. What is stored of its earlier devices is hidden until they are listed again',
    );
    // This fences the owner, and keeps others from taking over meanwhile.
    await store.run((redis) => redis.set(this.#key('lease'), 'switching', 'PX', SWITCH_WITHIN_MS));
    for (const { id } of await tasks.open()) await tasks.change(id, abandonment);
    await devices.current();
    const sourceIds = devices.all().map(({ sourceId }) => sourceId);
    await new DirectoryWriter(store, accountId, channel.name, '').removeDevices(sourceIds);
  }

  /** If Redis has lost the key, this process keeps what it knows, so that nothing hidden is shown. */
  async #read(): Promise<Identities | null> {
    const json = await this.#parts.store.run((redis) => redis.get(this.#key('identities')));
    return json === null ? null : this.#apply(JSON.parse(json) as Identities);
  }

  #apply(known: Identities): Identities {
    this.#known = known;
    this.#listed = new Set(known[0].listed);
    this.#isOwn = known.length > 1 ? ownDevices(known) : null;
    return known;
  }

  async #readArchive(): Promise<Identities | null> {
    const json = await this.#parts.archive()?.accounts.identities(this.#parts.accountId);
    return json === undefined ? null : (JSON.parse(json) as Identities);
  }

  /** Never rejects, because alarms must flow without the archive. */
  #copyToArchive(): Promise<void> {
    if (this.#isCopied) return Promise.resolve();
    this.#isCopied = true;
    const { archive, accountId } = this.#parts;
    return this.#copies
      .run(async () => archive()?.accounts.setIdentities(accountId, JSON.stringify(this.#known)))
      .catch(() => void (this.#isCopied = false));
  }

  #key(name: string): string {
    return accountKey(this.#parts.accountId, name);
  }
}

import { Cipher, SECOND_MS, SingleFlight, type Clock, type Logger } from '@sightline/base';
import {
  checkCommands,
  checkHoldsAllKeys,
  checkVersion,
  checkWrites,
  describeProblem,
  FULL,
  isCluster,
  Markers,
  problemBehind,
  RedisProblemError,
  serverWarnings,
  sharedKey,
  UNREACHABLE,
  type Bus,
  type RedisProblem,
  type Store,
} from '@sightline/store';

export interface HealthParts {
  store: Store;
  bus: Bus;
  clock: Clock;
  logger: Logger;
  secrets: readonly [string, ...string[]];
  accountIds: string[];
}

const SECRET_KEY = sharedKey('secret-check');
const OTHER_SECRET: RedisProblem = {
  cause: 'other-secret',
  detail:
    'The data in Redis was written under another `secret`, so its logins and signing keys cannot be read.',
  fix: `Give every replica the same \`secret\`, with earlier ones in \`previousSecrets\`, and each deployment a database of its own. If the earlier one is gone for good, delete the key ${SECRET_KEY}.`,
};

const WATCH_EVERY_MS = SECOND_MS;
/** At its limit Redis refuses large writes, and may still take the small one of a probe. */
const STAYS_FULL_MS = 3 * SECOND_MS;
/** A process must run to trim a full Redis, and a migration ends by itself. */
const STARTS_DESPITE = new Set(['full', 'migrating']);

/** Whether Redis can do its work: at the start, for probes and doctor, and while the process runs. */
export class RedisHealth {
  readonly markers: Markers;
  readonly #parts: HealthParts;
  readonly #cipher: Cipher;
  readonly #flights = new SingleFlight();
  #watching: NodeJS.Timeout | undefined;
  #loggedCause: string | undefined;
  #isClosed = false;
  #fullUntil = 0;
  /** Why Redis last turned work away in a manner that shows as no gap. Null once it works again. */
  #refusal: RedisProblem | null = null;

  constructor(parts: HealthParts) {
    const { store, bus, clock, logger, secrets, accountIds } = parts;
    this.#parts = parts;
    this.#cipher = new Cipher(secrets, 'secret check');
    this.markers = new Markers(store, clock, accountIds, () => {
      logger.error('Redis has lost its data. Set `appendonly yes` to keep it over a restart.');
      bus.reportGap();
    });
    store.on('failure', (error) => this.#noteFailure(error));
  }

  /** Throws if this Redis cannot do the work. */
  async checkAtStart(): Promise<void> {
    const { store, bus } = this.#parts;
    if (store.isEmbedded) return;
    for (const check of [
      () => checkVersion(store),
      () => checkHoldsAllKeys(store),
      () => this.markers.checkFormat(),
      () => checkWrites(store, this.markers.slotKeys),
      () => checkCommands(store),
      () => bus.flush(),
    ]) {
      await check().catch((cause: unknown) => {
        const problem = problemBehind(cause);
        if (!problem) throw cause;
        if (!STARTS_DESPITE.has(problem.cause)) throw new RedisProblemError(problem, { cause });
      });
    }
  }

  /** Marks the data as this deployment's, logs the warnings, and from now on logs each problem. */
  async watch(): Promise<void> {
    const { store, logger } = this.#parts;
    if (store.isEmbedded) return this.markers.check();
    await this.#markSecret().catch(() => {});
    await this.#look();
    for (const warning of await this.warnings()) {
      logger.warn({ cause: warning.cause }, describeProblem(warning));
    }
    this.#watching = setInterval(() => void this.#look(), WATCH_EVERY_MS).unref();
  }

  close(): void {
    this.#isClosed = true;
    clearInterval(this.#watching);
  }

  /** Null if Redis works. */
  problem(): Promise<RedisProblem | null> {
    return this.#flights.run('probe', () => this.#probe());
  }

  async warnings(): Promise<RedisProblem[]> {
    const { store } = this.#parts;
    if (store.isEmbedded) return [];
    const [warnings, sealed] = await Promise.all([serverWarnings(store), this.#readSecret()]);
    return sealed === null || this.#cipher.open(sealed) ? warnings : [...warnings, OTHER_SECRET];
  }

  async #probe(): Promise<RedisProblem | null> {
    const { store, bus } = this.#parts;
    const refusal = this.#refusal;
    try {
      if (refusal?.cause.startsWith('denied')) await checkCommands(store);
      await Promise.all([checkWrites(store, this.markers.slotKeys), bus.flush()]);
    } catch (error) {
      // A server that has become a replica is reconnected to, and meanwhile seems to be away.
      const isReplica = this.#refusal?.cause === 'read-only';
      return problemBehind(error) ?? (isReplica ? this.#refusal : UNREACHABLE);
    }
    if (performance.now() < this.#fullUntil) return FULL;
    if (refusal && refusal === this.#refusal) {
      this.#refusal = null;
      // Owners then read from history the alarms that they could not store.
      bus.reportGap();
    }
    return null;
  }

  #noteFailure(error: unknown): void {
    const problem = problemBehind(error);
    if (problem === FULL) this.#fullUntil = performance.now() + STAYS_FULL_MS;
    // One shard can be away while the shards that this process listens to are not.
    const isShardAway =
      isCluster(this.#parts.store.redis) && error instanceof Error && error.name !== 'ReplyError';
    this.#refusal = problem ?? (isShardAway ? UNREACHABLE : this.#refusal);
  }

  async #look(): Promise<void> {
    const { logger } = this.#parts;
    await this.markers.check().catch(() => {});
    if (!this.#refusal && !this.#loggedCause) return;
    const problem = await this.problem();
    if (problem?.cause === this.#loggedCause || this.#isClosed) return;
    this.#loggedCause = problem?.cause;
    if (problem) logger.error({ cause: problem.cause }, describeProblem(problem));
    else logger.info('Redis works again');
  }

  #readSecret(): Promise<string | null> {
    return this.#parts.store.run((redis) => redis.get(SECRET_KEY));
  }

  async #markSecret(): Promise<void> {
    const sealed = this.#cipher.seal('');
    await this.markers.keep(SECRET_KEY, sealed);
    if (!this.#cipher.open((await this.#readSecret()) ?? '')?.outdated) return;
    await this.#parts.store.run((redis) => redis.set(SECRET_KEY, sealed));
  }
}

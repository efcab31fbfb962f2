import { digest } from '@sightline/base';
import { CallLedger, type QuotaWindow } from './call-ledger.ts';
import { accountKey } from './redis/keys.ts';
import type { Store } from './redis/store.ts';

/** As whom the vendor counts an account's calls. Both are digests. */
interface BudgetUser {
  /** What the configuration said when this was stored. */
  configured: string;
  user: string;
}

/** Finds the ledger in which an account's calls are counted. */
export class AccountLedger {
  readonly #store: Store;
  readonly #accountId: string;

  constructor(store: Store, accountId: string) {
    this.#store = store;
    this.#accountId = accountId;
  }

  /** The one that is in use. */
  async current(): Promise<CallLedger> {
    return this.#ledgerOf((await this.#read())?.user ?? null);
  }

  /**
   * The ledger of `learned`, or else of the user that was last learned under this configuration, or
   * else of the configured one. The account takes the calls that it has made along.
   */
  async open(windows: QuotaWindow[], configured: unknown, learned?: unknown): Promise<CallLedger> {
    if (configured === undefined) return this.#ledgerOf(null);
    const stored = await this.#read();
    const wanted = { configured: digest(configured), user: digest(learned ?? configured) };
    const isSameAccount = stored?.configured === wanted.configured;
    if (isSameAccount && (learned === undefined || stored.user === wanted.user)) {
      return this.#ledgerOf(stored.user);
    }
    const ledger = this.#ledgerOf(wanted.user);
    await ledger.addCallsOf(this.#ledgerOf(stored?.user ?? null), windows);
    await this.#store.run((redis) => redis.set(this.#userKey(), JSON.stringify(wanted)));
    return ledger;
  }

  /** How many of these other accounts use the same ledger. */
  async countSharing(accountIds: readonly string[]): Promise<number> {
    const ledgers = [this, ...accountIds.map((id) => new AccountLedger(this.#store, id))];
    const [own, ...others] = await Promise.all(ledgers.map((ledger) => ledger.#read()));
    return others.filter((other) => own && other?.user === own.user).length;
  }

  async #read(): Promise<BudgetUser | null> {
    const json = await this.#store.run((redis) => redis.get(this.#userKey()));
    return json === null ? null : (JSON.parse(json) as BudgetUser);
  }

  #ledgerOf(userDigest: string | null): CallLedger {
    return new CallLedger(this.#store, this.#accountId, userDigest);
  }

  #userKey(): string {
    return accountKey(this.#accountId, 'budget-user');
  }
}

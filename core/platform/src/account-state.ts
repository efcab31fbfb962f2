import { HOUR_MS, SECOND_MS, type Instant } from '@sightline/base';
import type { Account as AccountView, AccountState } from '@sightline/schema';
import { accountKey, AccountLedger, defineFencedScript, type QuotaWindow } from '@sightline/store';
import type { Account, Platform } from './platform.ts';

/** What an account's owner tells the rest. */
export interface StoredState {
  state: AccountState;
  problem: string | null;
  syncedAt: Instant | null;
  windows: QuotaWindow[];
  /** Only for a vendor with alarms. Readers work the delay out, so it grows if the owner is stuck. */
  feed?: { readUntil: Instant | 'now'; advice: string };
}

const LATE_FROM_MS = HOUR_MS;

function judgeFeed(
  { feed, problem }: StoredState,
  now: Instant,
): Pick<AccountView, 'problem' | 'feedDelaySeconds'> {
  if (!feed) return { problem, feedDelaySeconds: null };
  const delayMs = feed.readUntil === 'now' ? 0 : Math.max(0, now - feed.readUntil);
  const late =
    delayMs >= LATE_FROM_MS &&
    `Alarms may be ${(delayMs / HOUR_MS).toFixed(1)} hours late. ${feed.advice}`;
  return {
    problem: [problem, late].filter(Boolean).join(' ') || null,
    feedDelaySeconds: Math.round(delayMs / SECOND_MS),
  };
}

const WRITE = defineFencedScript(`return redis.call('SET', KEYS[2], ARGV[2])`);

export async function writeState(
  { store }: Platform,
  accountId: string,
  fence: string,
  state: StoredState,
): Promise<void> {
  const keys = [accountKey(accountId, 'lease'), accountKey(accountId, 'state')];
  await store.script(WRITE, keys, [fence, JSON.stringify(state)]);
}

export async function readAccount(
  { store, clock }: Platform,
  { id, vendor }: Account,
): Promise<AccountView> {
  const [owner, json] = await store.run((redis) =>
    redis.mget(accountKey(id, 'lease'), accountKey(id, 'state')),
  );
  const stored = json ? (JSON.parse(json) as StoredState) : undefined;
  const ledger = await new AccountLedger(store, id).current();
  const quotas = await ledger.quotas(stored?.windows ?? [], clock.now());
  const known = { id, vendor, quotas, syncedAt: stored?.syncedAt ?? null };
  if (owner && stored) return { ...known, state: stored.state, ...judgeFeed(stored, clock.now()) };
  return {
    ...known,
    state: 'CONNECTING',
    feedDelaySeconds: null,
    problem: "No replica serves this account yet. If this lasts, start the vendor's subgraph.",
  };
}

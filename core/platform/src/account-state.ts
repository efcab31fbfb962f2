import type { Instant } from '@sightline/base';
import type { Account as AccountView, AccountState } from '@sightline/schema';
import { accountKey, CallLedger, defineFencedScript, type QuotaWindow } from '@sightline/store';
import type { Account, Platform } from './platform.ts';

/** What an account's owner tells the rest. */
export interface StoredState {
  state: AccountState;
  problem: string | null;
  syncedAt: Instant | null;
  windows: QuotaWindow[];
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
  const quotas = await new CallLedger(store, id).quotas(stored?.windows ?? [], clock.now());
  const known = { id, vendor, quotas, syncedAt: stored?.syncedAt ?? null };
  if (owner && stored) return { ...known, state: stored.state, problem: stored.problem };
  return {
    ...known,
    state: 'CONNECTING',
    problem: "No replica serves this account yet. If this lasts, start the vendor's subgraph.",
  };
}

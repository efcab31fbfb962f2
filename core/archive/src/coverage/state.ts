import { DAY_MS, type Instant } from '@sightline/base';
import type { Reader, Transaction } from '../database/driver.ts';
import { isAmong, sql } from '../database/sql.ts';
import { keptFrom, type ArchiveParts, type Kind } from '../parts.ts';
import { clip, subtract, unite, type Span } from '../spans.ts';

/** How one kind of an account's data gets into the archive. */
export type Source =
  /** No device of the account has it. */
  | { type: 'none' }
  /** Only as it happens: the vendor has no history of it. */
  | { type: 'live' }
  /** For trips that are worked out from the fixes. */
  | { type: 'fixes' }
  /** As it happens, and then once more from the vendor's history, every so often. */
  | { type: 'history'; confirmEveryMs: number };

export interface CoverageState {
  /** Null until the account's owner has said. */
  source: Source | null;
  beganAt: Instant;
  /** The account was connected, and all that it sent was stored. */
  live: Span[];
  /** Something that it sent was not stored, whatever its owner says later. */
  lost: Span[];
  /** The backfill has taken these on. What it has yet to read is noted with each device. */
  settled: Span[];
  /** The same, but so soon that the vendor's history may still have grown afterwards. */
  unsettled: Span[];
}

/** Beyond this the oldest spans are forgotten, and become gaps. */
const MOST_SPANS = 2000;

export class CoverageStates {
  readonly #rows: Map<string, string>;
  readonly #openedAt: Instant;

  static async read(
    reader: Reader,
    accountIds: readonly string[],
    openedAt: Instant,
  ): Promise<CoverageStates> {
    const rows = await reader.all<{ account_id: string; kind: Kind; state: string }>(
      sql`SELECT account_id, kind, state FROM coverage WHERE ${isAmong(sql`account_id`, accountIds)}`,
    );
    const byName = new Map(rows.map((row) => [`${row.kind} ${row.account_id}`, row.state]));
    return new CoverageStates(byName, openedAt);
  }

  private constructor(rows: Map<string, string>, openedAt: Instant) {
    this.#rows = rows;
    this.#openedAt = openedAt;
  }

  of(accountId: string, kind: Kind): CoverageState {
    const json = this.#rows.get(`${kind} ${accountId}`);
    if (json !== undefined) return JSON.parse(json) as CoverageState;
    return {
      source: null,
      beganAt: this.#openedAt,
      live: [],
      lost: [],
      settled: [],
      unsettled: [],
    };
  }
}

/** Call it under the account's lock. `change` edits the state that it is given. */
export async function changeStates(
  parts: ArchiveParts,
  transaction: Transaction,
  accountId: string,
  kinds: readonly Kind[],
  change: (state: CoverageState, kind: Kind) => void,
): Promise<void> {
  const states = await CoverageStates.read(transaction, [accountId], parts.openedAt);
  const rows = kinds.map((kind) => {
    const state = states.of(accountId, kind);
    change(state, kind);
    // Derived trips go by the coverage of their fixes, and may outlast them.
    const from = Math.min(
      keptFrom(parts, kind),
      kind === 'fixes' ? keptFrom(parts, 'trips') : Infinity,
    );
    state.live = subtract(state.live, state.lost);
    for (const list of ['live', 'lost', 'settled', 'unsettled'] as const) {
      state[list] = clip(unite(state[list]), { from, to: Infinity }).slice(-MOST_SPANS);
    }
    return { account_id: accountId, kind, state: JSON.stringify(state) };
  });
  await transaction.insert('coverage', rows, ['account_id', 'kind']);
}

/** How far back the vendor's history is read. Null if it is not read at all. */
export function backfillFrom(
  parts: ArchiveParts,
  { source, beganAt }: CoverageState,
  kind: Kind,
): Instant | null {
  const { backfillDays } = parts.rules;
  if (backfillDays === 0 || (source && source.type !== 'history')) return null;
  return Math.max(Math.floor(beganAt - backfillDays * DAY_MS), keptFrom(parts, kind));
}

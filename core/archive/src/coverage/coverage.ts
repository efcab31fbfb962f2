import { HOUR_MS, SECOND_MS, splitId } from '@sightline/base';
import { allOf, isAmong, sql } from '../database/sql.ts';
import { isInScope, type DeviceScope, type NumberedScope } from '../devices.ts';
import { accountLock, keptFrom, type ArchiveParts, type Kind } from '../parts.ts';
import { clip, parseSpans, subtract, unite, type Span } from '../spans.ts';
import {
  backfillFrom,
  changeStates,
  CoverageStates,
  type CoverageState,
  type Source,
} from './state.ts';

export interface Gap extends Span {
  accountId: string;
  reason: 'PENDING' | 'NOT_RECORDED' | 'EXPIRED';
}

/** An owner says this often that its account is still live. */
export const HEARTBEAT_MS = 10 * SECOND_MS;
const HEARTBEAT_LASTS_MS = 3 * HEARTBEAT_MS;

/** Which ranges the archive holds whole. */
export class Coverage {
  readonly #parts: ArchiveParts;

  constructor(parts: ArchiveParts) {
    this.#parts = parts;
  }

  setSources(accountId: string, sources: Record<Kind, Source>): Promise<void> {
    return this.#change(accountId, Object.keys(sources) as Kind[], (state, kind) => {
      state.source = sources[kind];
    });
  }

  /** Call it once all that the account sent in this span is stored. */
  markLive(accountId: string, kinds: readonly Kind[], span: Span): Promise<void> {
    return this.#change(accountId, kinds, (state) => state.live.push(span));
  }

  /** Some of what the account sent in this span was not stored. */
  markLost(accountId: string, kinds: readonly Kind[], span: Span): Promise<void> {
    return this.#change(accountId, kinds, (state) => state.lost.push(span));
  }

  /** What an answer about these devices may lack, by account and then by time. The future is no gap. */
  async gaps(scope: DeviceScope, kind: Kind, { from, to }: Span): Promise<Gap[]> {
    const { devices, clock } = this.#parts;
    const named = scope.deviceIds && new Set(scope.deviceIds.map((id) => splitId(id).accountId));
    const accountIds = scope.accountIds.filter((id) => named?.has(id) ?? true);
    const [states, missing] = await Promise.all([
      this.#states(accountIds),
      devices.narrow(scope).then((numbered) => this.#missing(numbered)),
    ]);
    const range = { from, to: Math.min(to, clock.now()) };
    const expired = { from: -Infinity, to: keptFrom(this.#parts, kind) - 1 };

    return accountIds.flatMap((accountId) => {
      const basis = states.of(accountId, kind).source?.type === 'fixes' ? 'fixes' : kind;
      const state = states.of(accountId, basis);
      if (state.source?.type === 'none') return [];
      const toRead = { from: backfillFrom(this.#parts, state, basis) ?? Infinity, to: Infinity };
      const covered = this.#covered(state, missing.get(`${basis} ${accountId}`) ?? [], toRead);
      const open = subtract([range], [expired, ...covered]);
      const as = (reason: Gap['reason'], spans: Span[]): Gap[] =>
        spans.map((span) => ({ accountId, ...span, reason }));
      return [
        ...as('EXPIRED', clip([range], expired)),
        ...as('NOT_RECORDED', subtract(open, [toRead])),
        ...as('PENDING', clip(open, toRead)),
      ];
    });
  }

  /** The spans in which the archive has all that the vendor's history has of each of these devices. */
  async confirmed(accountId: string, kind: Kind, deviceIds: readonly string[]): Promise<Span[]> {
    const { database, devices } = this.#parts;
    const states = await this.#states([accountId]);
    const basis = states.of(accountId, kind).source?.type === 'fixes' ? 'fixes' : kind;
    const { settled } = states.of(accountId, basis);
    if (settled.length === 0) return [];
    const scope = await devices.narrow({ accountIds: [accountId], deviceIds });
    const rows = await database.all<{ missing: string }>(
      sql`SELECT missing FROM device_coverage WHERE ${isInScope(scope)} AND kind = ${basis}`,
    );
    // The backfill has not met one of them yet.
    if (rows.length < new Set(deviceIds).size) return [];
    const missing = rows.flatMap((row) => parseSpans(row.missing));
    return clip(subtract(settled, missing), { from: keptFrom(this.#parts, kind), to: Infinity });
  }

  /** What was live counts until the vendor's history should have confirmed it. */
  #covered(
    { source, live, settled, unsettled }: CoverageState,
    missing: Span[],
    toRead: Span,
  ): Span[] {
    const now = this.#parts.clock.now();
    const lastHeard = live.at(-1)?.to ?? -Infinity;
    const present = now - lastHeard <= HEARTBEAT_LASTS_MS ? [{ from: lastHeard, to: now }] : [];
    const patienceMs = source?.type === 'history' ? source.confirmEveryMs + HOUR_MS : Infinity;
    const overdue = { from: toRead.from, to: now - patienceMs };
    return unite([
      ...subtract(settled, missing),
      ...subtract(unsettled, [...missing, overdue]),
      ...subtract([...live, ...present], [overdue]),
    ]);
  }

  /** By kind and account: the spans that the backfill has yet to read for any of the devices. */
  async #missing({ accountIds, numbers }: NumberedScope): Promise<Map<string, Span[]>> {
    const condition = allOf(
      isAmong(sql`account_id`, accountIds),
      sql`missing_to IS NOT NULL`,
      numbers && isAmong(sql`device`, numbers),
    );
    const rows = await this.#parts.database.all<{
      account_id: string;
      kind: Kind;
      missing: string;
    }>(sql`SELECT DISTINCT account_id, kind, missing FROM device_coverage WHERE ${condition}`);
    const missing = new Map<string, Span[]>();
    for (const row of rows) {
      const name = `${row.kind} ${row.account_id}`;
      missing.set(name, unite([...(missing.get(name) ?? []), ...parseSpans(row.missing)]));
    }
    return missing;
  }

  #states(accountIds: readonly string[]): Promise<CoverageStates> {
    return CoverageStates.read(this.#parts.database, accountIds, this.#parts.openedAt);
  }

  #change(
    accountId: string,
    kinds: readonly Kind[],
    change: (state: CoverageState, kind: Kind) => void,
  ): Promise<void> {
    return this.#parts.database.transaction(accountLock(accountId), (transaction) =>
      changeStates(this.#parts, transaction, accountId, kinds, change),
    );
  }
}

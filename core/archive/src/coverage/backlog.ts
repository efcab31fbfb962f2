import type { Instant } from '@sightline/base';
import type { Transaction } from '../database/driver.ts';
import { allOf, isAmong, sql, type Sql } from '../database/sql.ts';
import { accountLock, keptFrom, type ArchiveParts, type Kind } from '../parts.ts';
import { clip, coarsen, parseSpans, subtract, unite, type Span } from '../spans.ts';
import { backfillFrom, changeStates, CoverageStates, type CoverageState } from './state.ts';

export interface DeviceBacklog {
  deviceId: string;
  /** In order. */
  missing: Span[];
}

interface Row {
  device: number;
  missing: string;
}

const MOST_SPANS = 50;

/** What is still to be read from a vendor's history, for one kind and each device of one account. */
export class Backlog {
  readonly #parts: ArchiveParts;
  readonly #accountId: string;
  readonly #kind: Kind;
  readonly #isOurs: Sql;

  constructor(parts: ArchiveParts, accountId: string, kind: Kind) {
    this.#parts = parts;
    this.#accountId = accountId;
    this.#kind = kind;
    this.#isOurs = sql`account_id = ${accountId} AND kind = ${kind}`;
  }

  /** A device that is new lacks all that has been read for the others. The rest are forgotten. */
  async setDevices(deviceIds: readonly string[]): Promise<void> {
    const listed = new Set(deviceIds.map(await this.#parts.devices.assign(deviceIds)));
    await this.#locked(async (transaction) => {
      const known = new Set((await this.#rows(transaction, null)).map(({ device }) => device));
      const gone = [...known].filter((device) => !listed.has(device));
      await transaction.run(
        sql`DELETE FROM device_coverage WHERE ${this.#isOurs} AND ${isAmong(sql`device`, gone)}`,
      );
      const { settled, unsettled } = await this.#state(transaction);
      const fresh = [...listed].filter((device) => !known.has(device));
      const rows = fresh.map((device) => ({ device, missing: '[]' }));
      await this.#edit(transaction, rows, () => [...settled, ...unsettled]);
    });
  }

  /**
   * Takes on what is due: at once what was not live, and the rest when enough of it has settled.
   * The vendor's history is taken to be final for what lies before `settledAt`.
   */
  async extend(settledAt: Instant): Promise<void> {
    if (this.#due(await this.#state(this.#parts.database), settledAt).length === 0) return;
    await this.#locked(async (transaction) => {
      let due: Span[] = [];
      await changeStates(this.#parts, transaction, this.#accountId, [this.#kind], (state) => {
        due = this.#due(state, settledAt);
        state.settled.push(...clip(due, { from: -Infinity, to: settledAt }));
        state.unsettled = subtract([...state.unsettled, ...due], state.settled);
      });
      const rows = await this.#rows(transaction, null);
      await this.#edit(transaction, rows, (missing) => [...missing, ...due]);
    });
  }

  /** Has a span of one device read again, as far as it has been taken on. */
  async reopen(deviceId: string, span: Span): Promise<void> {
    const numbers = [...(await this.#parts.devices.find([deviceId])).values()];
    await this.#locked(async (transaction) => {
      const { settled } = await this.#state(transaction);
      const rows = await this.#rows(transaction, numbers);
      await this.#edit(transaction, rows, (missing) => [...missing, ...clip(settled, span)]);
    });
  }

  /** The devices that lack something, first those that lack the newest. */
  async list(): Promise<DeviceBacklog[]> {
    const { database, devices } = this.#parts;
    const rows = await database.all<Row>(sql`
      SELECT device, missing FROM device_coverage WHERE ${this.#isOurs} AND missing_to IS NOT NULL
      ORDER BY missing_to DESC, device`);
    const idOf = await devices.idsOf(rows.map(({ device }) => device));
    return rows.map((row) => ({ deviceId: idOf(row.device), missing: parseSpans(row.missing) }));
  }

  /** Call it once all that the vendor has of these devices in this span is stored. */
  async markRead(deviceIds: readonly string[], span: Span): Promise<void> {
    const numbers = [...(await this.#parts.devices.find(deviceIds)).values()];
    await this.#locked(async (transaction) => {
      const rows = await this.#rows(transaction, numbers);
      await this.#edit(transaction, rows, (missing) => subtract(missing, [span]));
    });
  }

  #due(state: CoverageState, settledAt: Instant): Span[] {
    const { source, live, settled, unsettled } = state;
    const from = backfillFrom(this.#parts, state, this.#kind);
    if (from === null || source?.type !== 'history') return [];
    const lastHeard = live.at(-1)?.to ?? -Infinity;
    const missed = subtract([{ from, to: lastHeard }], [...live, ...settled, ...unsettled]);
    const unconfirmed = subtract([{ from, to: settledAt }], settled);
    const isDue = (unconfirmed[0]?.from ?? Infinity) <= settledAt - source.confirmEveryMs;
    return unite([...missed, ...(isDue ? unconfirmed : [])]);
  }

  async #state(reader: Pick<Transaction, 'all'>): Promise<CoverageState> {
    const states = await CoverageStates.read(reader, [this.#accountId], this.#parts.openedAt);
    return states.of(this.#accountId, this.#kind);
  }

  #rows(transaction: Transaction, numbers: number[] | null): Promise<Row[]> {
    const condition = allOf(this.#isOurs, numbers && isAmong(sql`device`, numbers));
    return transaction.all<Row>(
      sql`SELECT device, missing FROM device_coverage WHERE ${condition}`,
    );
  }

  #edit(transaction: Transaction, rows: Row[], change: (missing: Span[]) => Span[]): Promise<void> {
    const kept = { from: keptFrom(this.#parts, this.#kind), to: Infinity };
    const changed = rows.map((row) => {
      const missing = coarsen(clip(change(parseSpans(row.missing)), kept), MOST_SPANS);
      return {
        account_id: this.#accountId,
        kind: this.#kind,
        device: row.device,
        missing: JSON.stringify(missing),
        missing_to: missing.at(-1)?.to ?? null,
      };
    });
    return transaction.insert('device_coverage', changed, ['account_id', 'kind', 'device']);
  }

  #locked(work: (transaction: Transaction) => Promise<void>): Promise<void> {
    return this.#parts.database.transaction(accountLock(this.#accountId), work);
  }
}

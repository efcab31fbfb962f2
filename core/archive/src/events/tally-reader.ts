import { HOUR_MS } from '@sightline/base';
import type { EventType } from '@sightline/schema';
import { QUARTER_MS } from '../calendar.ts';
import type { Reader } from '../database/driver.ts';
import { allOf, isAmong, sql, type Sql } from '../database/sql.ts';
import type { NumberedScope } from '../devices.ts';
import { floorTo, type Span } from '../spans.ts';
import type { EventSelection } from './selection.ts';
import { deviceNumbersIn, type KindCount, type TallyRow } from './tallies.ts';

/** The matching events of one kind in one tally. */
interface Matches {
  type: EventType;
  count: number;
  /** Each event's device. Null unless the reader needs devices. */
  devices: Uint32Array | null;
}

type Row = TallyRow & { account_id: string };

const TALLIES_PER_READ = 1000;
/** Reading the events of so short a time costs less than another statement. */
const JOIN_WITHIN_MS = HOUR_MS;

/** Reads what the tallies know of a selection: all but `within`, in whole quarters of an hour. */
export class TallyReader {
  readonly #database: Reader;
  readonly #selection: EventSelection;
  readonly #needsDevices: boolean;
  /** Has a 1 at the number of each device in the scope. */
  readonly #isWanted: Uint8Array | null;

  constructor(
    database: Reader,
    selection: EventSelection,
    { numbers }: NumberedScope,
    withDevices = false,
  ) {
    this.#database = database;
    this.#selection = selection;
    this.#needsDevices = withDevices || numbers !== null;
    this.#isWanted = numbers && new Uint8Array(numbers.reduce((a, b) => Math.max(a, b), 0) + 1);
    for (const number of numbers ?? []) this.#isWanted?.fill(1, number, number + 1);
  }

  /** The count, where the database can add it up by itself. Otherwise null. */
  async sum(): Promise<number | null> {
    const { types, severities, reviewStates } = this.#selection;
    const isOpenOnly = reviewStates?.length === 1 && reviewStates[0] === 'OPEN';
    if (this.#needsDevices || types || severities || (reviewStates && !isOpenOnly)) return null;
    const [row] = await this.#database.all<{ total: number | null }>(sql`
      SELECT sum(${isOpenOnly ? sql`total - reviewed` : sql`total`}) AS total FROM event_tallies
      WHERE ${this.#mayMatch(this.#selection.to)}`);
    return row?.total ?? 0;
  }

  /** Newest first. */
  async *tallies(): AsyncIterable<Row[]> {
    let last: Row | undefined;
    do {
      const condition = allOf(
        this.#mayMatch(last?.quarter ?? this.#selection.to),
        last && sql`(quarter < ${last.quarter} OR account_id < ${last.account_id})`,
      );
      const rows = await this.#database.all<Row>(sql`
        SELECT quarter, account_id, kinds, ${this.#needsDevices ? sql`devices` : sql`NULL`} AS devices
        FROM event_tallies WHERE ${condition}
        ORDER BY quarter DESC, account_id DESC LIMIT ${TALLIES_PER_READ}`);
      yield rows;
      last = rows[TALLIES_PER_READ - 1];
    } while (last);
  }

  matchesIn(row: TallyRow): Matches[] {
    const { types, severities, reviewStates } = this.#selection;
    const numbers = this.#needsDevices ? deviceNumbersIn(row.devices) : null;
    const found: Matches[] = [];
    let end = 0;
    for (const [type, severity, count, state = 'OPEN'] of JSON.parse(row.kinds) as KindCount[]) {
      end += count;
      if (types && !types.includes(type)) continue;
      if (severities && !(severity && severities.includes(severity))) continue;
      if (reviewStates && !reviewStates.includes(state)) continue;
      const devices = numbers && this.#inScope(numbers.subarray(end - count, end));
      if (devices?.length !== 0) found.push({ type, count: devices?.length ?? count, devices });
    }
    return found;
  }

  /** Spans that together hold every matching event, newest first. Two can share a quarter. */
  async *spansWithMatches(): AsyncIterable<Span> {
    let span: Span | undefined;
    for await (const rows of this.tallies()) {
      for (const row of rows) {
        if (this.matchesIn(row).length === 0) continue;
        const to = row.quarter + QUARTER_MS - 1;
        if (span && span.from - to <= JOIN_WITHIN_MS) {
          span.from = row.quarter;
          continue;
        }
        if (span) yield span;
        span = { from: row.quarter, to };
      }
      // The caller may need no further read.
      if (span) yield span;
      span = undefined;
    }
  }

  #mayMatch(to: number): Sql {
    const { from, accountIds, reviewStates } = this.#selection;
    return allOf(
      sql`quarter >= ${floorTo(from, QUARTER_MS)} AND quarter <= ${to}`,
      isAmong(sql`account_id`, accountIds),
      reviewStates?.every((state) => state === 'OPEN') && sql`total > reviewed`,
      reviewStates?.every((state) => state !== 'OPEN') && sql`reviewed > 0`,
    );
  }

  /** Moves the wanted numbers to the front, which is faster than `filter`. */
  #inScope(numbers: Uint32Array): Uint32Array {
    const isWanted = this.#isWanted;
    if (!isWanted) return numbers;
    let kept = 0;
    for (const number of numbers) if (isWanted[number] === 1) numbers[kept++] = number;
    return numbers.subarray(0, kept);
  }
}

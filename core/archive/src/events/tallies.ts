// A tally has the events of one account in one quarter of an hour: how many there were of each type,
// severity and review state, and the device of each. It answers counts without the events being read.
import { groupBy, type Instant } from '@sightline/base';
import type { EventType, ReviewState, Severity } from '@sightline/schema';
import { QUARTER_MS } from '../calendar.ts';
import type { Transaction } from '../database/driver.ts';
import { isAmong, sql, type Value } from '../database/sql.ts';
import { asBuffer, type StoredBytes } from '../fixes/bytes.ts';
import { floorTo } from '../spans.ts';

/** The columns of an event that counts go by. */
export interface Counted {
  account_id: string;
  occurred_at: Instant;
  device: number;
  type: EventType;
  severity: Severity | null;
  /** Null for OPEN. */
  review_state: ReviewState | null;
}

export const COUNTED = sql`account_id, occurred_at, device, type, severity, review_state`;

/** The state is left out for OPEN. */
export type KindCount = [
  type: EventType,
  severity: Severity | null,
  count: number,
  state?: ReviewState,
];

export interface TallyRow {
  quarter: Instant;
  /** JSON: a list of KindCount. */
  kinds: string;
  /** The events' device numbers, in the order of `kinds`. */
  devices: StoredBytes;
}

interface KindDevices {
  type: EventType;
  severity: Severity | null;
  state: ReviewState | null;
  devices: number[];
}

export function deviceNumbersIn(bytes: StoredBytes): Uint32Array {
  // The copy is aligned. Every platform that libsql and pg run on here is little-endian.
  return new Uint32Array(new Uint8Array(asBuffer(bytes)).buffer);
}

class Tally {
  readonly #kinds = new Map<string, KindDevices>();

  constructor(row: TallyRow | undefined) {
    if (!row) return;
    const numbers = deviceNumbersIn(row.devices);
    let start = 0;
    for (const [type, severity, count, state = null] of JSON.parse(row.kinds) as KindCount[]) {
      this.#kind(type, severity, state).devices = [...numbers.subarray(start, (start += count))];
    }
  }

  add({ type, severity, review_state, device }: Counted): void {
    this.#kind(type, severity, review_state).devices.push(device);
  }

  remove({ type, severity, review_state, device }: Counted): void {
    const { devices } = this.#kind(type, severity, review_state);
    const index = devices.indexOf(device);
    if (index >= 0) devices.splice(index, 1);
  }

  get columns(): { total: number; reviewed: number; kinds: string; devices: Uint8Array } {
    const kinds = [...this.#kinds.values()].filter(({ devices }) => devices.length > 0);
    const numbers = Uint32Array.from(kinds.flatMap(({ devices }) => devices));
    const counts = kinds.map(({ type, severity, state, devices: { length } }): KindCount =>
      state ? [type, severity, length, state] : [type, severity, length],
    );
    return {
      total: numbers.length,
      reviewed: kinds.reduce((sum, { state, devices }) => sum + (state ? devices.length : 0), 0),
      kinds: JSON.stringify(counts),
      devices: new Uint8Array(numbers.buffer),
    };
  }

  #kind(type: EventType, severity: Severity | null, state: ReviewState | null): KindDevices {
    const name = `${type} ${severity} ${state}`;
    const kind = this.#kinds.get(name) ?? { type, severity, state, devices: [] };
    this.#kinds.set(name, kind);
    return kind;
  }
}

/** Call it in the transaction that changes the events. */
export async function updateTallies(
  transaction: Transaction,
  removed: Counted[],
  added: Counted[],
): Promise<void> {
  const changes = [
    ...removed.map((event) => ({ event, isAdded: false })),
    ...added.map((event) => ({ event, isAdded: true })),
  ];
  for (const [accountId, ofAccount] of groupBy(changes, ({ event }) => event.account_id)) {
    const byQuarter = groupBy(ofAccount, ({ event }) => floorTo(event.occurred_at, QUARTER_MS));
    const isTouched = sql`${isAmong(sql`quarter`, [...byQuarter.keys()])} AND account_id = ${accountId}`;
    const stored = await transaction.all<TallyRow>(
      sql`SELECT quarter, kinds, devices FROM event_tallies WHERE ${isTouched}`,
    );
    const storedByQuarter = new Map(stored.map((row) => [row.quarter, row]));
    const rows = [...byQuarter].map(([quarter, ofQuarter]): Record<string, Value> => {
      const tally = new Tally(storedByQuarter.get(quarter));
      for (const { event, isAdded } of ofQuarter) {
        if (isAdded) tally.add(event);
        else tally.remove(event);
      }
      return { quarter, account_id: accountId, ...tally.columns };
    });
    await transaction.insert('event_tallies', rows, ['quarter', 'account_id']);
    if (rows.some(({ total }) => total === 0)) {
      await transaction.run(sql`DELETE FROM event_tallies WHERE ${isTouched} AND total = 0`);
    }
  }
}

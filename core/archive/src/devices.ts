import { inBatches, splitId } from '@sightline/base';
import type { Database } from './database/database.ts';
import { allOf, isAmong, keyOf, sql, type Sql } from './database/sql.ts';

/** The devices that a question is about. */
export interface DeviceScope {
  accountIds: readonly string[];
  /** Null for all devices of the accounts, also those that have been removed. */
  deviceIds: readonly string[] | null;
}

export interface NumberedScope {
  accountIds: readonly string[];
  numbers: number[] | null;
}

const IDS_PER_READ = 5000;

export function testOf({ accountIds, deviceIds }: DeviceScope): (deviceId: string) => boolean {
  const named = deviceIds && new Set(deviceIds);
  return (id) => accountIds.includes(splitId(id).accountId) && (named?.has(id) ?? true);
}

/** For a table with the columns `account_id` and `device`. */
export function isInScope({ accountIds, numbers }: NumberedScope): Sql {
  return allOf(isAmong(sql`account_id`, accountIds), numbers && isAmong(sql`device`, numbers));
}

/** Tables name a device by a small number, which never changes. Call these outside transactions. */
export class DeviceNumbers {
  readonly #database: Database;
  readonly #numbers = new Map<string, number>();
  readonly #ids = new Map<number, string>();

  constructor(database: Database) {
    this.#database = database;
    database.on('lost', () => {
      this.#numbers.clear();
      this.#ids.clear();
    });
  }

  /** Leaves out the devices that the archive has never met. */
  async find(deviceIds: Iterable<string>): Promise<Map<string, number>> {
    const found = new Map<string, number>();
    const unknown = new Set<string>();
    for (const id of deviceIds) {
      const number = this.#numbers.get(id);
      if (number === undefined) unknown.add(id);
      else found.set(id, number);
    }
    for (const batch of inBatches([...unknown], IDS_PER_READ)) {
      const rows = await this.#load(isAmong(sql`key`, batch.map(keyOf)));
      for (const [number, id] of rows) found.set(id, number);
    }
    return found;
  }

  /** Gives new devices their numbers, and returns the lookup for these ids. */
  async assign(deviceIds: readonly string[]): Promise<(deviceId: string) => number> {
    let found = await this.find(deviceIds);
    const fresh = [...new Set(deviceIds)].filter((id) => !found.has(id));
    if (fresh.length > 0) {
      const rows = fresh.map((id) => ({ key: keyOf(id), id_json: JSON.stringify(id) }));
      await this.#database.transaction('devices', (transaction) =>
        transaction.insert('devices', rows, ['key']),
      );
      found = await this.find(deviceIds);
    }
    return (deviceId) => found.get(deviceId) ?? NaN;
  }

  /** Returns the lookup of the ids for these numbers. */
  async idsOf(numbers: Iterable<number>): Promise<(number: number) => string> {
    const found = new Map<number, string | undefined>();
    for (const number of numbers) found.set(number, this.#ids.get(number));
    const unknown = [...found.keys()].filter((number) => found.get(number) === undefined);
    for (const batch of inBatches(unknown, IDS_PER_READ)) {
      for (const [number, id] of await this.#load(isAmong(sql`number`, batch))) {
        found.set(number, id);
      }
    }
    return (number) => found.get(number) ?? '';
  }

  async narrow({ accountIds, deviceIds }: DeviceScope): Promise<NumberedScope> {
    return { accountIds, numbers: deviceIds && [...(await this.find(deviceIds)).values()] };
  }

  async #load(condition: Sql): Promise<[number: number, id: string][]> {
    const rows = await this.#database.all<{ number: number; id_json: string }>(
      sql`SELECT number, id_json FROM devices WHERE ${condition}`,
    );
    return rows.map(({ number, id_json }) => {
      const id = JSON.parse(id_json) as string;
      this.#numbers.set(id, number);
      this.#ids.set(number, id);
      return [number, id];
    });
  }
}

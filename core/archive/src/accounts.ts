import { inBatches, splitId } from '@sightline/base';
import { isAmong, sql } from './database/sql.ts';
import type { ArchiveParts } from './parts.ts';

/** The tables that hold an account's data, by the column that tells whose a row is. */
const BY_DEVICE = [sql`fix_hours`, sql`fix_places`, sql`events`, sql`trips`];
const BY_ACCOUNT = [
  sql`fix_inbox`,
  sql`event_tallies`,
  sql`stale_trips`,
  sql`coverage`,
  sql`device_coverage`,
];

/** Few enough that a statement stays within PostgreSQL's time limit. */
const DEVICES_PER_DELETE = 20;

function identitiesProperty(accountId: string): string {
  return `identities of ${accountId}`;
}

/** What the archive knows of each account as a whole. */
export class ArchivedAccounts {
  readonly #parts: ArchiveParts;

  constructor(parts: ArchiveParts) {
    this.#parts = parts;
  }

  /** The JSON that tells whose data the account's rows are. */
  identities(accountId: string): Promise<string | undefined> {
    return this.#parts.database.property(identitiesProperty(accountId));
  }

  async setIdentities(accountId: string, json: string): Promise<void> {
    if ((await this.identities(accountId)) === json) return;
    await this.#parts.database.setProperty(identitiesProperty(accountId), json);
  }

  /** Every device that it has met of these accounts. */
  async deviceIds(accountIds: readonly string[]): Promise<string[]> {
    const rows = await this.#parts.database.all<{ id_json: string }>(
      sql`SELECT id_json FROM devices`,
    );
    return rows
      .map(({ id_json }) => JSON.parse(id_json) as string)
      .filter((id) => accountIds.includes(splitId(id).accountId));
  }

  /** Deletes all of an account's rows. If it is cut short, running it again does the rest. */
  async delete(accountId: string): Promise<void> {
    const { database, devices } = this.#parts;
    const numbers = [...(await devices.find(await this.deviceIds([accountId]))).values()];
    for (const batch of inBatches(numbers, DEVICES_PER_DELETE)) {
      await database.transaction('accounts', async (transaction) => {
        for (const table of BY_DEVICE) {
          await transaction.run(sql`DELETE FROM ${table} WHERE ${isAmong(sql`device`, batch)}`);
        }
      });
    }
    await database.transaction('accounts', async (transaction) => {
      for (const table of BY_ACCOUNT) {
        await transaction.run(sql`DELETE FROM ${table} WHERE account_id = ${accountId}`);
      }
      await transaction.run(sql`DELETE FROM devices WHERE ${isAmong(sql`number`, numbers)}`);
      await transaction.run(
        sql`DELETE FROM properties WHERE name = ${identitiesProperty(accountId)}`,
      );
    });
  }
}

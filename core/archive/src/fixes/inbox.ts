import { randomUUID } from 'node:crypto';
import type { Position } from '@sightline/schema';
import { isAmong, sql } from '../database/sql.ts';
import { keptFrom, type ArchiveParts } from '../parts.ts';
import type { Span } from '../spans.ts';
import type { StoredBytes } from './bytes.ts';
import type { FixStore, Tracks } from './fix-store.ts';
import { packFixes, unpackFixes } from './packing.ts';

/** A row of `fix_inbox`: a moment's fixes of a whole account. */
export type InboxRow = {
  id: string;
  account_id: string;
  first_at: number;
  last_at: number;
  fix_count: number;
  /** JSON: each device's id and its number of fixes. */
  devices: string;
  fixes: Uint8Array;
};

type Contents = { devices: string; fixes: StoredBytes };

const ALL_TIME: Span = { from: 0, to: Number.MAX_SAFE_INTEGER };
const FIXES_PER_ROUND = 250_000;
const ROWS_PER_ROUND = 2000;

export function toInboxRow(accountId: string, tracks: Tracks): InboxRow {
  const fixes: Position[] = [];
  const devices: [string, number][] = [];
  for (const [deviceId, track] of tracks) {
    devices.push([deviceId, track.length]);
    for (const fix of track) fixes.push(fix);
  }
  return {
    // Ids sort by the time of writing, so that the first of two twins stays the first.
    id: `${Date.now()} ${randomUUID()}`,
    account_id: accountId,
    first_at: fixes.reduce((first, { recordedAt }) => Math.min(first, recordedAt), Infinity),
    last_at: fixes.reduce((last, { recordedAt }) => Math.max(last, recordedAt), -Infinity),
    fix_count: fixes.length,
    devices: JSON.stringify(devices),
    fixes: packFixes(fixes),
  };
}

function tracksIn(rows: Contents[]): Tracks {
  const tracks: Tracks = new Map();
  for (const row of rows) {
    const fixes = unpackFixes(row.fixes);
    let start = 0;
    for (const [deviceId, count] of JSON.parse(row.devices) as [string, number][]) {
      const track = tracks.get(deviceId) ?? [];
      for (const fix of fixes.slice(start, (start += count))) track.push(fix);
      tracks.set(deviceId, track);
    }
  }
  return tracks;
}

/**
 * Live fixes wait here, safely stored, until they are filed in their devices' hours. Writing an hour
 * anew for each fix would cost many times more than taking the fix in.
 */
export class FixInbox {
  readonly #parts: ArchiveParts;
  readonly #store: FixStore;

  constructor(parts: ArchiveParts, store: FixStore) {
    this.#parts = parts;
    this.#store = store;
  }

  /** The waiting fixes of these accounts, in no order. Some may lie outside the range. */
  async read(accountIds: readonly string[], { from, to }: Span = ALL_TIME): Promise<Tracks> {
    const rows = await this.#parts.database.all<Contents>(sql`
      SELECT devices, fixes FROM fix_inbox
      WHERE ${isAmong(sql`account_id`, accountIds)} AND last_at >= ${from} AND first_at <= ${to}`);
    return tracksIn(rows);
  }

  async count(accountId: string): Promise<number> {
    const [row] = await this.#parts.database.all<{ count: number | null }>(
      sql`SELECT sum(fix_count) AS count FROM fix_inbox WHERE account_id = ${accountId}`,
    );
    return row?.count ?? 0;
  }

  /** Files what is waiting. A row is deleted only afterwards, and filing it twice does no harm. */
  async file(accountId: string, signal?: AbortSignal): Promise<void> {
    const { database } = this.#parts;
    const waiting = await database.all<Pick<InboxRow, 'id' | 'fix_count'>>(
      sql`SELECT id, fix_count FROM fix_inbox WHERE account_id = ${accountId} ORDER BY id`,
    );
    while (waiting.length > 0) {
      signal?.throwIfAborted();
      let fixCount = 0;
      const beyond = waiting.findIndex(
        (row, index) => (fixCount += row.fix_count) > FIXES_PER_ROUND || index >= ROWS_PER_ROUND,
      );
      const round = waiting.splice(0, beyond < 0 ? waiting.length : Math.max(1, beyond));
      const ids = round.map(({ id }) => id);
      const isInRound = isAmong(sql`id`, ids);
      const rows = await database.all<Contents>(
        sql`SELECT devices, fixes FROM fix_inbox WHERE ${isInRound} ORDER BY id`,
      );
      await this.#store.put(accountId, tracksIn(rows), 'live');
      await database.transaction('inbox', (transaction) =>
        transaction.run(sql`DELETE FROM fix_inbox WHERE ${isInRound}`),
      );
    }
  }

  /** For what an account left behind when it was taken out of the configuration. */
  async expire(): Promise<boolean> {
    const before = keptFrom(this.#parts, 'fixes');
    await this.#parts.database.transaction('inbox', (transaction) =>
      transaction.run(sql`DELETE FROM fix_inbox WHERE last_at < ${before}`),
    );
    return false;
  }
}

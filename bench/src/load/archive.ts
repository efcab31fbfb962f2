import { join } from 'node:path';
import { Archive, type Tracks } from '@sightline/archive';
import {
  createLogger,
  DAY_MS,
  deviceIdOf,
  inBatches,
  Secrets,
  systemClock,
  tuningShape,
  type EventRecord,
  type Instant,
} from '@sightline/base';
import { Postgres, runSql } from '@sightline/e2e/postgres';
import type { Site } from '@sightline/e2e/site';
import Sqlite from 'libsql';
import { ACCOUNT, driveFrom, eventsOn, FIX_EVERY_MS, SHIFT_MS, shiftStart, take } from './city.ts';

export type StoreName = 'SQLite' | 'PostgreSQL';

/** One empty database, and what a server needs to use it. */
export interface Database {
  keys: { dataDir: string; archive: { database: string; backfillDays: number } };
  /** Of the database's own processes. */
  pids(): number[];
}

const VEHICLES_PER_WRITE = 100;

/** PostgreSQL runs with its default settings. */
export async function createDatabase(
  site: Site,
  store: StoreName,
  name: string,
  backfillDays: number,
): Promise<Database> {
  const postgres = store === 'PostgreSQL' ? await site.add(Postgres.start([])) : null;
  const url = (await postgres?.createDatabase()) ?? 'embedded';
  return {
    keys: { dataDir: join(site.folder, name), archive: { database: url, backfillDays } },
    pids: () => postgres?.pids() ?? [],
  };
}

function fileOf({ keys }: Database): string {
  return join(keys.dataDir, 'archive.sqlite');
}

export async function withArchive(
  database: Database,
  work: (archive: Archive) => Promise<void>,
): Promise<void> {
  const { database: url, backfillDays } = database.keys.archive;
  const archive = await Archive.open({
    target: url === 'embedded' ? { file: fileOf(database) } : { url },
    clock: systemClock,
    logger: createLogger('error', new Secrets(), process.stderr),
    rules: {
      backfillDays,
      retentionDays: { fixes: 90, events: 400, trips: 400 },
      trips: tuningShape.trips.parse({}),
    },
  });
  try {
    await work(archive);
  } finally {
    await archive.close();
  }
}

export interface Past {
  sourceIds: string[];
  days: number;
  eventsPerShift: number;
  end: Instant;
}

/** Stores the fleet's shifts as a backfill would, and gives the number of fixes. */
export async function loadPast(
  database: Database,
  { sourceIds, days, eventsPerShift, end }: Past,
): Promise<number> {
  let fixCount = 0;
  await withArchive(database, async (archive) => {
    for (let day = days - 1; day >= 0; day--) {
      const events: EventRecord[] = [];
      for (const batch of inBatches([...sourceIds.entries()], VEHICLES_PER_WRITE)) {
        const tracks: Tracks = new Map();
        for (const [vehicle, sourceId] of batch) {
          const seed = day * sourceIds.length + vehicle;
          const shift = take(
            driveFrom(shiftStart(end - day * DAY_MS, vehicle), seed),
            SHIFT_MS / FIX_EVERY_MS,
          );
          tracks.set(deviceIdOf(ACCOUNT.id, sourceId), shift);
          events.push(...eventsOn(sourceId, shift, eventsPerShift, seed));
          fixCount += shift.length;
        }
        await archive.fixes.put(ACCOUNT.id, tracks, 'history');
        await archive.tripRefresher.run({ accountId: ACCOUNT.id, derives: true, filedAt: end });
      }
      await archive.events.put(events.sort((a, b) => a.occurredAt - b.occurredAt));
    }
    await markCovered(archive, sourceIds);
  });
  const url = database.keys.archive.database;
  // Autovacuum would do the same within a minute.
  if (url !== 'embedded') await runSql(url, 'VACUUM ANALYZE');
  return fixCount;
}

async function markCovered(archive: Archive, sourceIds: string[]): Promise<void> {
  const history = { type: 'history', confirmEveryMs: 0 } as const;
  await archive.coverage.setSources(ACCOUNT.id, {
    fixes: history,
    events: history,
    trips: { type: 'fixes' },
  });
  const ids = sourceIds.map((sourceId) => deviceIdOf(ACCOUNT.id, sourceId));
  for (const kind of ['fixes', 'events'] as const) {
    const backlog = archive.backlog(ACCOUNT.id, kind);
    await backlog.setDevices(ids);
    await backlog.extend(Date.now());
    await backlog.markRead(ids, { from: 0, to: Date.now() });
  }
}

/** What the fixes take on disk, with their indexes and the place index. */
export async function bytesOfFixes(database: Database): Promise<number> {
  const url = database.keys.archive.database;
  const rows =
    url === 'embedded'
      ? new Sqlite(fileOf(database))
          .prepare(
            `SELECT sum(pgsize) AS bytes FROM dbstat WHERE aggregate = TRUE AND name IN
              (SELECT name FROM sqlite_schema WHERE tbl_name IN ('fix_hours', 'fix_places'))`,
          )
          .all()
      : await runSql(
          url,
          "SELECT pg_total_relation_size('fix_hours') + pg_total_relation_size('fix_places') AS bytes",
        );
  return Number((rows as { bytes: unknown }[])[0]?.bytes);
}

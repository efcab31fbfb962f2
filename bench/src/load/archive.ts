import { readFileSync } from 'node:fs';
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
export interface Place {
  keys: { dataDir: string; archive: { database: string; backfillDays: number } };
  /** Of the database's own processes. */
  pids(): number[];
}

const CLOCK_TICK_MS = 10;
const VEHICLES_PER_WRITE = 100;

/** The CPU time of these processes, with their threads and the children that have ended. Linux only. */
export function cpuMsOf(pids: (number | undefined)[]): number {
  let ticks = 0;
  for (const pid of pids) {
    try {
      const fields = readFileSync(`/proc/${pid}/stat`, 'utf8').split(') ')[1]?.split(' ') ?? [];
      ticks += fields.slice(11, 15).reduce((sum, field) => sum + Number(field), 0);
    } catch {
      // It has just ended, and now counts with its parent.
    }
  }
  return ticks * CLOCK_TICK_MS;
}

/** PostgreSQL runs with its default settings. */
export async function createPlace(
  site: Site,
  store: StoreName,
  name: string,
  backfillDays: number,
): Promise<Place> {
  const postgres = store === 'PostgreSQL' ? await site.add(Postgres.start([])) : null;
  const database = (await postgres?.createDatabase()) ?? 'embedded';
  return {
    keys: { dataDir: join(site.folder, name), archive: { database, backfillDays } },
    pids: () => postgres?.pids() ?? [],
  };
}

function fileOf({ keys }: Place): string {
  return join(keys.dataDir, 'archive.sqlite');
}

export async function withArchive(
  place: Place,
  work: (archive: Archive) => Promise<void>,
): Promise<void> {
  const { database, backfillDays } = place.keys.archive;
  const archive = await Archive.open({
    target: database === 'embedded' ? { file: fileOf(place) } : { url: database },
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
  place: Place,
  { sourceIds, days, eventsPerShift, end }: Past,
): Promise<number> {
  let fixCount = 0;
  await withArchive(place, async (archive) => {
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
  const { database } = place.keys.archive;
  // Autovacuum would do the same within a minute.
  if (database !== 'embedded') await runSql(database, 'VACUUM ANALYZE');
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
export async function bytesOfFixes(place: Place): Promise<number> {
  const { database } = place.keys.archive;
  const rows =
    database === 'embedded'
      ? new Sqlite(fileOf(place))
          .prepare(
            `SELECT sum(pgsize) AS bytes FROM dbstat WHERE aggregate = TRUE AND name IN
              (SELECT name FROM sqlite_schema WHERE tbl_name IN ('fix_hours', 'fix_places'))`,
          )
          .all()
      : await runSql(
          database,
          "SELECT pg_total_relation_size('fix_hours') + pg_total_relation_size('fix_places') AS bytes",
        );
  return Number((rows as { bytes: unknown }[])[0]?.bytes);
}

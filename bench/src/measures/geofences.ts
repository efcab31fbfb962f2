import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { UserTable } from '@sightline/archive';
import { SECOND_MS } from '@sightline/base';
import { Site } from '@sightline/e2e/site';
import type { GeofenceRecord } from '@sightline/geofences';
import type { Position } from '@sightline/schema';
import { ratios, record, shown, withSpread, type Rounds } from '../figures.ts';
import { withArchive } from '../load/archive.ts';
import { ACCOUNT, CENTRE, driveFrom, randomFrom, take } from '../load/city.ts';
import { ask } from '../load/queries.ts';
import { table } from '../report.ts';
import { withSite } from '../sites.ts';
import { until } from '../stage.ts';
import { pileUp, startContestant, type Contestant } from './archive-ingest.ts';

const GEOFENCES = 10_000;
const CORNERS = 12;
const FIX_EVERY_MS = 10 * SECOND_MS;
/** All rounds together reach ten minutes ahead, which is as far as the server lets a fix lie. */
const FIXES_PER_ROUND = 10;
const METERS_PER_DEGREE = 111_195;
const NONE = 'No geofences';

/** The vehicles' city is 50 km wide. */
const LAYOUTS = [
  { name: 'Spread over 250 km', widthMeters: 250_000, minDwellSeconds: 0 },
  { name: 'All in the city, with a dwell of 2 minutes', widthMeters: 50_000, minDwellSeconds: 120 },
  { name: 'All in the city, with no dwell', widthMeters: 50_000, minDwellSeconds: 0 },
];

/** Circles and polygons in turn, from 100 to 300 m across, and one more to delete. */
function geofencesOf({ widthMeters, minDwellSeconds }: (typeof LAYOUTS)[number]): GeofenceRecord[] {
  const random = randomFrom(1);
  const narrowing = Math.cos((CENTRE.latitude * Math.PI) / 180);
  const cornerAt = (east: number, north: number): [number, number] => [
    CENTRE.longitude + east / METERS_PER_DEGREE / narrowing,
    CENTRE.latitude + north / METERS_PER_DEGREE,
  ];
  return Array.from({ length: GEOFENCES + 1 }, (_, index): GeofenceRecord => {
    const [east, north] = [(random() - 0.5) * widthMeters, (random() - 0.5) * widthMeters];
    const radiusMeters = 50 + 100 * random();
    const common = {
      id: `geofence.${index}`,
      name: `Site ${index}`,
      groups: null,
      minDwellSeconds,
      savedAt: 0,
    };
    if (index % 2 === 0) {
      return {
        ...common,
        radiusMeters,
        geometry: { type: 'Point', coordinates: cornerAt(east, north) },
      };
    }
    const ring = Array.from({ length: CORNERS + 1 }, (__, corner) => {
      const angle = (2 * Math.PI * (corner % CORNERS)) / CORNERS;
      return cornerAt(
        east + radiusMeters * Math.cos(angle),
        north + radiusMeters * Math.sin(angle),
      );
    });
    return { ...common, radiusMeters: null, geometry: { type: 'Polygon', coordinates: [ring] } };
  });
}

/** Every fourth vehicle stands. */
function* trackOf(vehicle: number, startedAt: number): Generator<Position, never> {
  const drive = driveFrom(startedAt, vehicle, FIX_EVERY_MS);
  if (vehicle % 4 > 0) return yield* drive;
  const place = { ...drive.next().value, speedKph: 0 };
  for (let recordedAt = startedAt; ; recordedAt += FIX_EVERY_MS) yield { ...place, recordedAt };
}

/** One write takes a moment, where 10,000 mutations would take a minute. */
async function saveAll(contestant: Contestant, records: GeofenceRecord[]): Promise<void> {
  const rows = new UserTable<GeofenceRecord>('geofences');
  assert(contestant.database);
  await withArchive(contestant.database, ({ database }) =>
    database.transaction(rows.lock, (transaction) =>
      rows.write(transaction, new Map(records.map((each) => [each.id, each]))),
    ),
  );
  // Any change makes the server read the table.
  await ask(contestant, `mutation { deleteGeofence(id: "${records[0]?.id}") }`);
}

/** Milliseconds of CPU for the piles, until their events too are in the archive. */
async function cpuMsFor(contestant: Contestant, piles: Position[][]): Promise<number> {
  const sourceIds = contestant.howen.deviceIds();
  const query = `{ device(id: "${ACCOUNT.id}:${sourceIds.at(-1)}") { position { recordedAt } } }`;
  const before = contestant.cpuMs();
  pileUp(contestant, sourceIds, piles);
  async function isTaken(): Promise<boolean> {
    type Answer = { device: { position: { recordedAt: string } | null } };
    // A connection may have timed out while the server was paused.
    const answer = await ask<Answer>(contestant, query).catch(() => null);
    return (
      Date.parse(answer?.device.position?.recordedAt ?? '') === piles.at(-1)?.at(-1)?.recordedAt
    );
  }
  await until(`the fixes in ${contestant.name}`, isTaken, { everyMs: 500 });
  for (let earlier = -Infinity; contestant.cpuMs() - earlier > 100; await sleep(1500)) {
    earlier = contestant.cpuMs();
  }
  return contestant.cpuMs() - before;
}

async function eventCount(contestant: Contestant): Promise<number> {
  const query = '{ events(filter: { types: [GEOFENCE_ENTER, GEOFENCE_EXIT] }) { totalCount } }';
  return (await ask<{ events: { totalCount: number } }>(contestant, query)).events.totalCount;
}

/** The CPU time of taking in a city's fixes, with 10,000 geofences against none. */
export function measureGeofences(isQuick: boolean): Promise<string> {
  const [vehicles, roundCount] = isQuick ? [1000, 3] : [5000, 5];
  return withSite(async (site) => {
    const contestants: Contestant[] = [];
    for (const layout of [null, ...LAYOUTS]) {
      const contestant = await startContestant(await site.add(new Site()), 'SQLite', vehicles);
      if (layout) await saveAll(contestant, geofencesOf(layout));
      contestants.push({ ...contestant, name: layout?.name ?? NONE });
    }

    const startedAt = Math.ceil(Date.now() / SECOND_MS) * SECOND_MS;
    const drives = Array.from({ length: vehicles }, (_, vehicle) => trackOf(vehicle, startedAt));
    const rounds: Rounds = new Map();
    // The first round is a warm-up.
    for (let round = -1; round < roundCount; round++) {
      const piles = drives.map((drive) => take(drive, FIXES_PER_ROUND));
      for (const contestant of round % 2 === 0 ? contestants : contestants.toReversed()) {
        const micros = (1000 * (await cpuMsFor(contestant, piles))) / (vehicles * FIXES_PER_ROUND);
        if (round >= 0) record(rounds, contestant.name, micros);
      }
    }

    const fixCount = vehicles * FIXES_PER_ROUND * (roundCount + 1);
    const rows: string[][] = [];
    for (const contestant of contestants) {
      const { name } = contestant;
      const events = await eventCount(contestant);
      assert.equal(events > 0, name !== NONE, `${name} gave ${events} events.`);
      const ratio = name === NONE ? '' : withSpread(ratios(rounds, name, NONE));
      rows.push([name, shown((1000 * events) / fixCount), withSpread(rounds.get(name)), ratio]);
    }
    return table(['', 'Events for 1,000 fixes', 'CPU for a fix, µs', 'Against none'], rows);
  });
}

import assert from 'node:assert/strict';
import { setTimeout as sleep } from 'node:timers/promises';
import { HOUR_MS, MINUTE_MS, SECOND_MS } from '@sightline/base';
import type { Site } from '@sightline/e2e/site';
import type { Position } from '@sightline/schema';
import { startHowen, type HowenSimulator } from '@sightline/simulators/howen';
import { cpuMsOf } from '../cpu.ts';
import { rounded } from '../figures.ts';
import { createDatabase, withArchive, type Database, type StoreName } from '../load/archive.ts';
import { ACCOUNT, driveFrom, FIX_EVERY_MS, take } from '../load/city.ts';
import { ask, untilConnected, type Endpoint } from '../load/queries.ts';
import { table, type Row } from '../report.ts';
import { withSite } from '../sites.ts';
import { until } from '../stage.ts';

export interface Contestant extends Endpoint {
  name: string;
  howen: HowenSimulator;
  database: Database | null;
  signal(name: NodeJS.Signals): void;
  /** Of the server, its Redis and its database. */
  cpuMs(): number;
}

/** Long enough for a large fleet's fixes to be filed three times, and its trips worked out once. */
const STEADY_MS = 15.5 * MINUTE_MS;
const QUICK_STEADY_MS = MINUTE_MS;
const FIXES_PER_HOUR = HOUR_MS / FIX_EVERY_MS;
/** So many fixes of each vehicle pile up on the socket at a time. */
const FIXES_PER_PILE = 10;
const PANIC = 5;

export async function startContestant(
  site: Site,
  store: StoreName | null,
  vehicles: number,
): Promise<Contestant> {
  const howen = await site.add(startHowen({ devices: vehicles, historyDays: 0 }));
  const database = store && (await createDatabase(site, store, store, 0));
  const redis = await site.redis(['--appendonly', 'no']);
  const accounts = [{ id: ACCOUNT.id, ...howen.account }];
  const server = await site.sightline('serve', {
    ...database?.keys,
    redis: redis.url,
    accounts,
    logLevel: 'error',
  });
  await server.start();
  const endpoint = { url: server.url, token: '' };
  await untilConnected(endpoint);
  await until('the push connection', () => howen.subscribers() === 1);
  return {
    ...endpoint,
    name: store ?? 'No archive',
    howen,
    database,
    signal: (name) => server.signal(name),
    cpuMs: () => cpuMsOf([server.pid, redis.pid, ...(database?.pids() ?? [])]),
  };
}

function push({ howen }: Contestant, sourceId: string, fix: Position): void {
  const { recordedAt: atMs, latitude, longitude } = fix;
  const [speedKph, headingDegrees] = [fix.speedKph ?? 0, fix.headingDegrees ?? 0];
  howen.pushFix(sourceId, {
    atMs,
    latitude,
    longitude,
    speedKph,
    headingDegrees,
    ignition: true,
    mode: 1,
  });
}

/** The server is paused meanwhile, so that it finds a full socket. */
export function pileUp(contestant: Contestant, sourceIds: string[], piles: Position[][]): void {
  contestant.signal('SIGSTOP');
  for (const [vehicle, pile] of piles.entries()) {
    for (const fix of pile) push(contestant, sourceIds[vehicle] ?? '', fix);
  }
  contestant.signal('SIGCONT');
}

/** Frames are taken in order, so once an alarm behind them is listed, they have all been taken. */
async function untilTaken(contestant: Contestant, alarmCount: number): Promise<void> {
  contestant.howen.pushAlarm(contestant.howen.deviceIds()[0] ?? '', { code: PANIC });
  await until(
    `the fixes in ${contestant.name}`,
    async () => {
      await sleep(500);
      // A connection may have timed out while the server was paused.
      const answer = await ask<{ events: { edges: unknown[] } }>(
        contestant,
        '{ events { edges { cursor } } }',
      ).catch(() => null);
      return (answer?.events.edges.length ?? 0) >= alarmCount;
    },
    { withinMs: 10 * MINUTE_MS },
  );
}

/** Does at once, and in this process, what the server would do within a quarter of an hour. */
async function cpuMsToFile({ database }: Contestant, deviceId: string): Promise<number> {
  let spentMs = 0;
  if (!database) return spentMs;
  await withArchive(database, async (archive) => {
    const cpuMs = (): number => cpuMsOf([process.pid, ...database.pids()]);
    const before = cpuMs();
    await archive.inbox.file(ACCOUNT.id);
    await archive.tripRefresher.run({ accountId: ACCOUNT.id, derives: true, filedAt: Date.now() });
    spentMs = cpuMs() - before;
    const track = (await archive.fixes.read([deviceId], { from: 0, to: Date.now() })).get(deviceId);
    assert((track?.length ?? 0) >= FIXES_PER_HOUR, 'Fixes are missing from the archive.');
  });
  return spentMs;
}

function compared(
  title: string,
  contestants: Contestant[],
  cpuMs: number[],
  fixCount: number,
): Row {
  const [offMs = NaN] = cpuMs;
  const figures = contestants.map(({ database }, index) =>
    database
      ? `${rounded((cpuMs[index] ?? NaN) / offMs)} times`
      : `${rounded((1000 * offMs) / fixCount)} µs a fix`,
  );
  return [title, ...figures];
}

interface Contest {
  contestants: Contestant[];
  sourceIds: string[];
  /** Each contestant's CPU time while the work runs. */
  cpuMsOver(work: () => Promise<void>): Promise<number[]>;
}

/** A server without an archive, and one with each. */
function inContest(
  vehicles: number,
  measure: (contest: Contest) => Promise<Row[]>,
): Promise<string> {
  return withSite(async (site) => {
    const contestants: Contestant[] = [];
    for (const store of [null, 'SQLite', 'PostgreSQL'] as const) {
      contestants.push(await startContestant(site, store, vehicles));
    }
    const rows = await measure({
      contestants,
      sourceIds: contestants[0]?.howen.deviceIds() ?? [],
      async cpuMsOver(work) {
        const before = contestants.map((each) => each.cpuMs());
        await work();
        return contestants.map((each, index) => each.cpuMs() - (before[index] ?? NaN));
      },
    });
    return table([`CPU, ${vehicles} vehicles`, ...contestants.map(({ name }) => name)], rows);
  });
}

function thisSecond(): number {
  return Math.floor(Date.now() / SECOND_MS) * SECOND_MS;
}

/** The last hour's fixes of every vehicle, as fast as the server takes them. */
export function measureBurst(vehicles: number): Promise<string> {
  return inContest(vehicles, async (contest) => {
    const { contestants, sourceIds } = contest;
    const drives = sourceIds.map((_, vehicle) => driveFrom(thisSecond() - HOUR_MS, vehicle));
    const taking = await contest.cpuMsOver(async () => {
      for (let sent = 0; sent < FIXES_PER_HOUR; sent += FIXES_PER_PILE) {
        const piles = drives.map((drive) => take(drive, FIXES_PER_PILE));
        for (const contestant of contestants) {
          pileUp(contestant, sourceIds, piles);
          await untilTaken(contestant, 1 + sent / FIXES_PER_PILE);
        }
      }
      await sleep(2 * SECOND_MS);
    });
    const filing: number[] = [];
    for (const [index, contestant] of contestants.entries()) {
      const deviceId = `${ACCOUNT.id}:${sourceIds.at(-1)}`;
      filing.push((taking[index] ?? NaN) + (await cpuMsToFile(contestant, deviceId)));
    }
    const fixCount = vehicles * FIXES_PER_HOUR;
    return [
      compared("An hour's fixes at once, until stored", contestants, taking, fixCount),
      compared('The same, until filed and made into trips', contestants, filing, fixCount),
    ];
  });
}

/** Every vehicle reports every 30 s, in real time, after an hour that is in the archive already. */
export function measureSteady(vehicles: number, isQuick: boolean): Promise<string> {
  return inContest(vehicles, async (contest) => {
    const { contestants, sourceIds } = contest;
    const drives = sourceIds.map((_, vehicle) => driveFrom(thisSecond() - HOUR_MS, vehicle));
    const earlier = new Map(
      drives.map((drive, vehicle) => [
        `${ACCOUNT.id}:${sourceIds[vehicle]}`,
        take(drive, FIXES_PER_HOUR),
      ]),
    );
    for (const { database } of contestants) {
      if (database) {
        await withArchive(database, (archive) => archive.fixes.put(ACCOUNT.id, earlier, 'live'));
      }
    }

    const fixCount = Math.round(
      (vehicles * (isQuick ? QUICK_STEADY_MS : STEADY_MS)) / FIX_EVERY_MS,
    );
    const cpuMs = await contest.cpuMsOver(async () => {
      const startedAt = performance.now();
      for (let sent = 0; sent < fixCount; sent++) {
        const waitMs = startedAt + (sent * FIX_EVERY_MS) / vehicles - performance.now();
        if (waitMs > 0) await sleep(waitMs);
        const [sourceId, next] = [
          sourceIds[sent % vehicles],
          drives[sent % vehicles]?.next().value,
        ];
        if (!sourceId || !next) continue;
        const fix = { ...next, recordedAt: thisSecond() };
        for (const contestant of contestants) push(contestant, sourceId, fix);
      }
    });
    return [
      compared('A fix every 30 s from each, all work included', contestants, cpuMs, fixCount),
    ];
  });
}

import assert from 'node:assert/strict';
import { DAY_MS, HOUR_MS, type Instant } from '@sightline/base';
import type { Site } from '@sightline/e2e/site';
import { startHowen } from '@sightline/simulators/howen';
import { cpuMsOf } from '../cpu.ts';
import { median, rounded } from '../figures.ts';
import { bytesOfFixes, createDatabase, loadPast, type StoreName } from '../load/archive.ts';
import { CENTRE, randomFrom } from '../load/city.ts';
import { ask, untilConnected, type Endpoint } from '../load/queries.ts';
import { table, type Row } from '../report.ts';
import { withSite } from '../sites.ts';

interface Question {
  name: string;
  /** Whether it is also asked of the small archive. */
  isCompared?: boolean;
  days: number;
  /** `rows` must not be empty. */
  field: string;
}

interface Contestant extends Endpoint {
  cpuMs(): number;
  sourceIds: string[];
}

const DAYS = 7;
/** With 2,000 vehicles, a million in all. */
const EVENTS_PER_SHIFT = 72;
const WARM_UPS = 10;
const ROUNDS = 5;
const REQUESTS_PER_ROUND = 8;

const RANGE = 'from: $from, to: $to';
const COVERAGE = 'coverage { isComplete }';
const TRIPS = `rows: edges { node { id startedAt endedAt distanceMeters start { latitude longitude } } device { name } } ${COVERAGE}`;
const EVENTS = `rows: edges { cursor node { id type occurredAt position { latitude longitude } } device { name } } ${COVERAGE}`;
const COUNTS = `rows: nodes { day type deviceId count } ${COVERAGE}`;
const ZONE = 'timeZone: "America/New_York"';

const QUESTIONS: Question[] = [
  { name: '100 trips', isCompared: true, days: 30, field: `trips(${RANGE}) { ${TRIPS} }` },
  { name: '100 trips with totalCount', days: 30, field: `trips(${RANGE}) { totalCount ${TRIPS} }` },
  { name: '100 events', isCompared: true, days: 30, field: `events(${RANGE}) { ${EVENTS} }` },
  {
    name: '100 events of a rare type, with totalCount',
    days: 30,
    field: `events(${RANGE}, filter: { types: [PANIC] }) { totalCount ${EVENTS} }`,
  },
  {
    name: '100 events of 50 vehicles, with totalCount',
    days: 30,
    field: `events(${RANGE}, filter: { devices: { ids: $ids } }) { totalCount ${EVENTS} }`,
  },
  {
    name: '100 OPEN events, with totalCount',
    days: 30,
    field: `events(${RANGE}, filter: { reviewStates: [OPEN] }) { totalCount ${EVENTS} }`,
  },
  {
    name: "1,000 rows of a month's activity",
    days: 30,
    field: `activity(${RANGE}, ${ZONE}) { rows: nodes { deviceId day distanceMeters drivingSeconds tripCount } ${COVERAGE} }`,
  },
  {
    name: "a month's activity of 50 vehicles",
    days: 30,
    field: `activity(${RANGE}, ${ZONE}, filter: { ids: $ids }) { rows: nodes { deviceId day distanceMeters } ${COVERAGE} }`,
  },
  {
    name: "a month's eventCounts by day and type",
    days: 30,
    field: `eventCounts(${RANGE}, ${ZONE}, by: [DAY, TYPE]) { ${COUNTS} }`,
  },
  {
    name: "a month's eventCounts by device",
    days: 30,
    field: `eventCounts(${RANGE}, by: [DEVICE]) { ${COUNTS} }`,
  },
  {
    name: "a month's eventCounts by day and device",
    days: 30,
    field: `eventCounts(${RANGE}, ${ZONE}, by: [DAY, DEVICE]) { ${COUNTS} }`,
  },
  {
    name: "a month's eventCounts within a viewport",
    days: 30,
    field: `eventCounts(${RANGE}, by: [TYPE], filter: { within: { south: 48.1, north: 48.2, west: 11.5, east: 11.65 } }) { ${COUNTS} }`,
  },
  {
    name: 'sightings within 200 m over a day',
    isCompared: true,
    days: 1,
    field: `sightings(${RANGE}, area: $area) { rows: nodes { device { name } from to distanceMeters } ${COVERAGE} }`,
  },
  {
    name: "one vehicle's day of track",
    isCompared: true,
    days: 1,
    field: `device(id: $id) { track(${RANGE}, first: 10000) { rows: nodes { latitude longitude speedKph recordedAt } } }`,
  },
];

const VARIABLE_TYPES = {
  from: 'DateTime!',
  to: 'DateTime!',
  id: 'ID!',
  ids: '[ID!]',
  area: 'CircleInput!',
};

function operationOf({ field }: Question): string {
  const used = Object.entries(VARIABLE_TYPES).filter(([name]) =>
    new RegExp(`\\$${name}\\b`).test(field),
  );
  return `query (${used.map(([name, type]) => `$${name}: ${type}`).join(', ')}) { ${field} }`;
}

/** Another place, other vehicles and another range for each seed, so that no answer can be reused. */
function variablesOf({ days }: Question, sourceIds: string[], end: Instant, seed: number): object {
  const random = randomFrom(seed);
  const anyId = (): string => `depot:${sourceIds[Math.floor(random() * sourceIds.length)]}`;
  const to = end - Math.floor(random() * HOUR_MS);
  const area = {
    latitude: CENTRE.latitude + 0.2 * (random() - 0.5),
    longitude: CENTRE.longitude + 0.3 * (random() - 0.5),
    radiusMeters: 200,
  };
  return {
    from: new Date(to - days * DAY_MS),
    to: new Date(to),
    id: anyId(),
    ids: Array.from({ length: 50 }, anyId),
    area,
  };
}

async function startLoaded(
  site: Site,
  store: StoreName,
  size: { vehicles: number; days: number; end: Instant },
): Promise<Contestant & { bytesPerFix: number }> {
  const howen = await site.add(startHowen({ devices: size.vehicles, historyDays: 0 }));
  const sourceIds = howen.deviceIds();
  const database = await createDatabase(site, store, `${size.days} days`, DAYS + 1);
  const fixCount = await loadPast(database, {
    ...size,
    sourceIds,
    eventsPerShift: EVENTS_PER_SHIFT,
  });
  const bytesPerFix = (await bytesOfFixes(database)) / fixCount;
  const server = await site.sightline('serve', {
    ...database.keys,
    // The past is stored, and there is nothing to add to it.
    archive: { ...database.keys.archive, backfillDays: 0 },
    redis: (await site.redis()).url,
    accounts: [{ id: 'depot', ...howen.account }],
    logLevel: 'error',
  });
  await server.start();
  const endpoint = { url: server.url, token: '' };
  await untilConnected(endpoint);
  return {
    ...endpoint,
    sourceIds,
    bytesPerFix,
    cpuMs: () => cpuMsOf([server.pid, ...database.pids()]),
  };
}

/** The median time from request to parsed answer, and the mean CPU time of server and database. */
async function measure(
  question: Question,
  contestants: Contestant[],
  end: Instant,
): Promise<{ wallMs: number; cpuMs: number }[]> {
  const query = operationOf(question);
  const results = contestants.map(() => ({ timesMs: [] as number[], cpuMs: 0 }));
  let rowsSeen = 0;
  async function time(contestant: Contestant, seed: number): Promise<number> {
    const startedAt = performance.now();
    const data = await ask(
      contestant,
      query,
      variablesOf(question, contestant.sourceIds, end, seed),
    );
    const tookMs = performance.now() - startedAt;
    rowsSeen += Number(JSON.stringify(data).includes('"rows":[{'));
    return tookMs;
  }
  for (const contestant of contestants) {
    for (let seed = 0; seed < WARM_UPS; seed++) await time(contestant, seed);
  }
  for (let round = 1; round <= ROUNDS; round++) {
    for (const [index, contestant] of contestants.entries()) {
      const result = results[index];
      const before = contestant.cpuMs();
      for (let request = 0; request < REQUESTS_PER_ROUND; request++) {
        result?.timesMs.push(await time(contestant, 100 * round + request));
      }
      if (result) result.cpuMs += contestant.cpuMs() - before;
    }
  }
  assert(
    rowsSeen > contestants.length * ROUNDS * REQUESTS_PER_ROUND,
    `${question.name}: too many answers were empty.`,
  );
  return results.map(({ timesMs, cpuMs }) => ({
    wallMs: median(timesMs),
    cpuMs: cpuMs / timesMs.length,
  }));
}

/** Asks a real server about a week of a fleet, and another about its last 0.7 days. */
export function measureArchiveReads(store: StoreName, vehicles: number): Promise<string> {
  return withSite(async (site) => {
    // At 09:00 UTC, so that New York's midnight falls within the shifts.
    const end = Math.floor((Date.now() - 10 * HOUR_MS) / DAY_MS) * DAY_MS + 9 * HOUR_MS;
    const week = await startLoaded(site, store, { vehicles, days: DAYS, end });
    const small = await startLoaded(site, store, { vehicles, days: 1, end });
    const rows: Row[] = [];
    for (const question of QUESTIONS) {
      const [large, tenth] = await measure(
        question,
        question.isCompared ? [week, small] : [week],
        end,
      );
      if (!large) continue;
      const growth = tenth ? ` (${rounded(large.cpuMs / tenth.cpuMs)})` : '';
      rows.push([question.name, `${rounded(large.cpuMs)}${growth}`, `${rounded(large.wallMs)}`]);
    }
    rows.push(['Bytes on disk for a fix', `${rounded(week.bytesPerFix)}`, '']);
    return table([`${store}, ${vehicles} vehicles`, 'CPU, ms', 'Wait, ms'], rows);
  });
}

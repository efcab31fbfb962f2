import { availableParallelism, cpus, loadavg } from 'node:os';
import { parseArgs } from 'node:util';
import { measureBurst, measureSteady } from './measures/archive-ingest.ts';
import { measureArchiveReads } from './measures/archive-reads.ts';
import { measureEmbedded } from './measures/embedded.ts';
import { measureFanout } from './measures/fanout.ts';
import { measureFilters } from './measures/filters.ts';
import { measureGeofences } from './measures/geofences.ts';
import { measureGrowth } from './measures/growth.ts';
import { measureIngest } from './measures/ingest.ts';
import { measureLiveMap } from './measures/live-map.ts';
import { measureQueries } from './measures/queries.ts';
import { measureSoak } from './measures/soak.ts';
import { measureTrips } from './measures/trips.ts';
import { measureVideo } from './measures/video.ts';
import type { Report } from './report.ts';
import { closeSitesOnAbort } from './sites.ts';

const { values: options } = parseArgs({
  options: {
    quick: { type: 'boolean', default: false },
    json: { type: 'boolean', default: false },
    only: { type: 'string' },
  },
});
const { quick } = options;
const vehicles = quick ? 100 : 2000;

/** By the name that `--only` takes: the heading in docs/performance.md, and what gives the Markdown under it. */
const PARTS: Record<string, [heading: string, measure: () => Promise<Report | string>]> = {
  queries: ['Queries', () => measureQueries(quick)],
  fanout: ['Events to equal subscriptions', () => measureFanout(quick)],
  filters: ['Events to different filters', () => measureFilters(quick)],
  ingest: ['Positions', () => measureIngest(quick)],
  map: ['The live map', () => measureLiveMap(quick)],
  growth: ['Growth', measureGrowth],
  embedded: ['The embedded Redis', measureEmbedded],
  soak: ['The embedded Redis', measureSoak],
  video: ['Live video', measureVideo],
  trips: ['Tracks and trips', measureTrips],
  geofences: ['Geofences', () => measureGeofences(quick)],
  sqlite: ['The archive', () => measureArchiveReads('SQLite', vehicles)],
  postgres: ['The archive', () => measureArchiveReads('PostgreSQL', vehicles)],
  steady: ['The archive', () => measureSteady(vehicles, quick)],
  burst: ['The archive', () => measureBurst(vehicles)],
};
const QUICK_RUN = ['queries', 'fanout', 'filters', 'ingest'];
const FULL_RUN = [...QUICK_RUN, 'map'];

const parts = (options.only?.split(',') ?? (quick ? QUICK_RUN : FULL_RUN)).map((name) => {
  const part = Object.hasOwn(PARTS, name) && PARTS[name];
  if (part) return part;
  throw new Error(`--only takes some of ${Object.keys(PARTS).join(', ')}, with commas between.`);
});
if (process.platform !== 'linux') {
  throw new Error('The benchmark reads CPU time from Linux’s /proc.');
}

// With --json the tables go to stderr, so that one run gives both.
const say = options.json ? console.error : console.log;
const keys: Report['keys'] = {};

closeSitesOnAbort();
say(
  `Node ${process.version} on ${availableParallelism()} cores of ${cpus()[0]?.model}, at a load average of ${loadavg()[0]}.`,
  'Each figure is the median round, with the lowest and highest.',
);
for (const [heading, measure] of parts) {
  const startedAt = performance.now();
  const result = await measure();
  const report = typeof result === 'string' ? { markdown: result, keys: {} } : result;
  const seconds = Math.round((performance.now() - startedAt) / 1000);
  say(`\n## ${heading}\n\n${report.markdown}\n\nThis part took ${seconds} s.`);
  for (const [key, value] of Object.entries(report.keys)) say(`\`${key}\` is ${value}.`);
  Object.assign(keys, report.keys);
}
if (options.json) console.log(JSON.stringify(keys));

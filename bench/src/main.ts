import { availableParallelism, cpus } from 'node:os';
import { parseArgs } from 'node:util';
import { median, ratios, rounded, withSpread, type Rounds } from './figures.ts';
import { measureBurst, measureSteady } from './measures/archive-ingest.ts';
import { measureArchiveReads } from './measures/archive-reads.ts';
import { measureEmbedded } from './measures/embedded.ts';
import { measureFanout } from './measures/fanout.ts';
import { measureGrowth } from './measures/growth.ts';
import { measureIngest } from './measures/ingest.ts';
import { measureQueries } from './measures/queries.ts';
import { measureSoak } from './measures/soak.ts';
import { measureTrips } from './measures/trips.ts';
import { measureVideo } from './measures/video.ts';

const QUICK_PARTS = ['queries', 'fanout', 'ingest'];
const USUAL_PARTS = [...QUICK_PARTS, 'growth', 'embedded', 'video', 'trips'];
const PARTS = [...USUAL_PARTS, 'soak', 'sqlite', 'postgres', 'steady', 'burst'];

const { values: options } = parseArgs({
  options: {
    quick: { type: 'boolean', default: false },
    json: { type: 'boolean', default: false },
    only: { type: 'string' },
  },
});
if (options.only && !PARTS.includes(options.only)) {
  throw new Error(`--only takes one of ${PARTS.join(', ')}.`);
}

const wants = (part: string): boolean =>
  options.only ? options.only === part : (options.quick ? QUICK_PARTS : USUAL_PARTS).includes(part);
const say: (line: string) => void = options.json ? () => {} : console.log;
const figures: Record<string, number> = {};

function report(title: string, rounds: Rounds, peerByKey: Record<string, string>): void {
  say(`\n${title}`);
  for (const [name, values] of rounds) say(`  ${name.padEnd(38)} ${withSpread(values)}`);
  for (const [key, peer] of Object.entries(peerByKey)) {
    const byRound = ratios(rounds, 'Sightline', peer);
    figures[key] = rounded(median(byRound));
    say(`  ${key.padEnd(38)} ${withSpread(byRound)}`);
  }
}

say(
  `Node ${process.version} on ${availableParallelism()} cores of ${cpus()[0]?.model}. Each figure: the median round (lowest to highest).`,
);
if (wants('queries')) {
  const { flat, hop } = await measureQueries(options.quick);
  report('100 devices, 10 fields: requests/s', flat, { flatVsApolloGateway: 'Apollo gateway' });
  report('The same with liveStreams and cached recordings: requests/s', hop, {
    hopVsApolloGateway: 'Apollo gateway',
  });
}
if (wants('fanout')) {
  const peers = { fanoutVsStockGateway: 'stock Hive gateway', fanoutVsBareWs: 'bare ws' };
  report(
    '1,000 subscribers to events: deliveries/s at p99 under 250 ms',
    await measureFanout(options.quick),
    peers,
  );
}
if (wants('ingest')) {
  report('10,000 devices on the Howen socket: fixes/s', await measureIngest(options.quick), {
    ingestVsBareRedis: 'bare Redis',
  });
}
if (wants('growth')) {
  say('\nGrowth');
  for await (const line of measureGrowth()) say(`  ${line}`);
}
if (wants('embedded')) {
  say('\nThe embedded Redis, with 2,000 devices');
  await measureEmbedded((line) => say(`  ${line}`));
}
if (wants('trips')) report('Tracks and trips: CPU milliseconds', await measureTrips(), {});
if (wants('video')) {
  report('Live HLS with one-second key frames, in hls.js: seconds', await measureVideo(), {});
}
if (wants('soak')) {
  say('\nThe demo with five subscribers');
  await measureSoak((line) => say(`  ${line}`));
}
const vehicles = options.quick ? 100 : 2000;
for (const [part, store] of [
  ['sqlite', 'SQLite'],
  ['postgres', 'PostgreSQL'],
] as const) {
  if (!wants(part)) continue;
  say(`\nThe archive in ${store}, with a week of ${vehicles} vehicles`);
  for await (const line of measureArchiveReads(store, vehicles)) say(`  ${line}`);
}
if (wants('steady') || wants('burst')) {
  say(`\nCPU time for the fixes of ${vehicles} vehicles, with the archive against without`);
  const lines = await (wants('burst')
    ? measureBurst(vehicles)
    : measureSteady(vehicles, options.quick));
  for (const line of lines) say(`  ${line}`);
}
if (options.json) console.log(JSON.stringify(figures));

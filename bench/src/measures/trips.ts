import {
  DAY_MS,
  readHistory,
  SECOND_MS,
  tuningShape,
  type DeviceRecord,
  type History,
  type TrackPoint,
} from '@sightline/base';
import { ManualClock } from '@sightline/e2e/manual-clock';
import type { Position } from '@sightline/schema';
import { cleanTrack, deriveTrips, simplifyPath } from '@sightline/trips';
import { LiveTrips } from '@sightline/vendor';
import { withDrift } from '../../../simulators/src/kit/bad-gps.ts';
import { gridDrive } from '../../../simulators/src/kit/grid-drive.ts';
import { seededRandom } from '../../../simulators/src/kit/random.ts';
import { takeTurns, withSpread } from '../figures.ts';
import { table } from '../report.ts';

const ROUNDS = 5;
const START = Date.parse('2026-03-02T00:00:00Z');
const EVERY_MS = 2 * SECOND_MS;
const PAGE_SIZE = 500;
const RULES = tuningShape.trips.parse({});

/** Trips need nothing of a device but its id. */
const deviceNamed = (sourceId: string): DeviceRecord => ({ sourceId }) as DeviceRecord;

function dayOfFixes(): Position[] {
  const drive = gridDrive('speed', { latitude: 48.1, longitude: 11.5 });
  return Array.from({ length: DAY_MS / EVERY_MS }, (_, index) => {
    const recordedAt = START + index * EVERY_MS;
    const { latitude, longitude, speedKph, ignition } = drive.stateAt(recordedAt);
    return { latitude, longitude, speedKph, ignition, recordedAt };
  });
}

function trackOf(fixes: Position[]): History<TrackPoint> {
  return cleanTrack({
    async *perDevice({ sourceId }, { from, to }) {
      const wanted = fixes.filter(({ recordedAt }) => recordedAt >= from && recordedAt <= to);
      for (let first = 0; first < wanted.length; first += PAGE_SIZE) {
        const page = wanted.slice(first, first + PAGE_SIZE);
        const rows = page.map((position) => ({ sourceId, position }));
        yield { rows, reached: page.at(-1)?.recordedAt };
      }
    },
  });
}

async function derive(fixes: Position[]): Promise<void> {
  const to = START + DAY_MS;
  const history = deriveTrips(trackOf(fixes), RULES, new ManualClock(to));
  const chunks = readHistory(history, [deviceNamed('van')], { from: START, to, wanted: 1000 });
  let trips = 0;
  for await (const { rows } of chunks) trips += rows.length;
  if (trips === 0) throw new Error('A day of driving gave no trip.');
}

function push(fixes: Position[], devices: DeviceRecord[]): void {
  const clock = new ManualClock(START);
  const owner = new AbortController();
  const live = new LiveTrips({
    track: trackOf([]),
    rules: RULES,
    clock,
    signal: owner.signal,
    publish: async () => {},
    onError: () => {},
  });
  for (const fix of fixes) {
    for (const device of devices) live.accept(device, { ...fix });
    clock.advance(EVERY_MS);
  }
  owner.abort();
}

/** The CPU time of the algorithms alone, with no vendor or Redis. */
export async function measureTrips(): Promise<string> {
  const fixes = dayOfFixes();
  const drifting = withDrift(fixes, { meters: 100, speedKph: 5 }, seededRandom('drift'));
  const devices = Array.from({ length: 10_000 }, (_, index) => deviceNamed(`van-${index}`));
  const works: Record<string, () => unknown> = {
    'Simplify 10,000 fixes': () => simplifyPath(fixes.slice(0, 10_000), 10),
    'Derive the trips of 43,200 fixes': () => derive(fixes),
    'The same, with drift at every stop': () => derive(drifting),
    'Accept 1,000,000 pushed fixes': () => push(fixes.slice(0, 100), devices),
  };

  const contestants = Object.entries(works).map(([name, work]) => ({ name, work }));
  const { cpuMs } = await takeTurns(contestants, ROUNDS, async ({ work }) => {
    const before = process.cpuUsage();
    await work();
    const { user, system } = process.cpuUsage(before);
    return { cpuMs: (user + system) / 1000 };
  });
  return table(
    ['Work', 'Milliseconds'],
    [...cpuMs].map(([name, rounds]) => [name, withSpread(rounds)]),
  );
}

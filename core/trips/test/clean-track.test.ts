import { readHistory } from '@sightline/base';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { cleanTrack } from '../src/clean-track.ts';
import { anyNoisyFixes, at, Journey, jumped, shuffled } from './journey.ts';
import { cleaned, deviceNamed, rowsOf, StoredTrack, VAN } from './stored-track.ts';

const { fixes } = new Journey().drive(10);
const DAY = { from: at(0), to: at(1440), wanted: 10 };

test('orders fixes, and drops repeats, 0,0 and what is not on Earth', async () => {
  const invalid = [
    { latitude: 0, longitude: 0, recordedAt: at(30) },
    { latitude: 91, longitude: 11, recordedAt: at(60) },
    { latitude: 48, longitude: NaN, recordedAt: at(90) },
  ];
  expect(await cleaned(shuffled([...fixes, ...fixes, ...invalid], 1))).toEqual(fixes);
});

test('of two fixes of one instant, keeps the one that knows more', async () => {
  const bare = fixes.map((fix) => ({ ...fix, ignition: null }));
  expect(await cleaned([...bare, ...fixes])).toEqual(fixes);
  expect(await cleaned([...fixes, ...bare])).toEqual(fixes);
});

test.each([
  ['a bad first fix', [0]],
  ['two bad first fixes', [0, 1]],
  ['a bad last fix', [59]],
  ['a jump on the way', [20]],
  ['four jumps in a row', [20, 21, 22, 23]],
])('drops %s and nothing else', async (_, bad) => {
  const raw = fixes.map((fix, index) => (bad.includes(index) ? jumped(fix) : fix));
  expect(await cleaned(raw)).toEqual(fixes.filter((_, index) => !bad.includes(index)));
});

test('drops a spike of 400 m between fixes 2 s apart', async () => {
  const dense = new Journey(2).drive(1).fixes;
  expect(await cleaned(dense.with(9, jumped(dense[9]!, 400)))).toEqual(dense.toSpliced(9, 1));
});

test.each([
  ['a ferry', 120, 60_000],
  ['a flight', 90, 1_200_000],
  ['a receiver that corrects itself', 0, 30_000],
])('keeps both sides of %s', async (_, minutes, meters) => {
  const journey = new Journey().drive(5).silence(minutes, meters).drive(5);
  expect(await cleaned(journey.fixes)).toEqual(journey.fixes);
});

test('drops a jump just before a pause, though the later fixes could have reached it', async () => {
  const paused = new Journey().drive(1).silence(6).drive(1).fixes;
  expect(await cleaned(paused.with(5, jumped(paused[5]!, 20_000)))).toEqual(paused.toSpliced(5, 1));
});

test('reads only the pages that are asked for', async () => {
  const stored = new StoredTrack({ van: new Journey().drive(600).fixes }, 100);
  const chunks = readHistory(cleanTrack(stored.byDevice), [VAN], DAY)[Symbol.asyncIterator]();
  const { value } = await chunks.next();
  expect(value.rows).toHaveLength(99);
  expect(value.reached).toBe(at(16.5));
  expect(stored.pagesRead).toBe(1);
});

test('cleans each device of a batch on its own, in one read', async () => {
  const far = fixes.map((fix) => jumped(fix));
  const stored = new StoredTrack({ van: fixes.with(7, far[7]!), bus: far }, 9);
  const track = cleanTrack(stored.byBatch);
  if (!('perBatch' in track)) throw new Error('The batch was lost.');

  const rows = await rowsOf(
    track.perBatch([VAN, deviceNamed('bus')], DAY),
    (row) => row.position.recordedAt,
  );
  const fixesOf = (name: string) =>
    rows.filter((row) => row.sourceId === name).map((row) => row.position);
  expect(fixesOf('van')).toEqual(fixes.toSpliced(7, 1));
  expect(fixesOf('bus')).toEqual(far);
  expect(stored.reads).toHaveLength(1);
});

test('gives the same fixes for any order, page size and cut of the range', async () => {
  const anyCut = fc.tuple(fc.nat(), fc.nat(), fc.integer({ min: 1, max: 80 }));
  const property = fc.asyncProperty(anyNoisyFixes, anyCut, async (raw, [a, b, pageSize]) => {
    const whole = await cleaned(raw);
    const times = [a, b].map((index) => raw[index % raw.length]!.recordedAt);
    const [from, to] = [Math.min(...times), Math.max(...times)];
    expect(await cleaned(shuffled(raw, a), { from, to, pageSize })).toEqual(
      whole.filter(({ recordedAt }) => recordedAt >= from && recordedAt <= to),
    );
  });
  await fc.assert(property, { seed: 2, numRuns: 150 });
});

import type { Position } from '@sightline/schema';
import fc from 'fast-check';
import { withFreeze, withIgnitionOff } from '../../../simulators/src/kit/bad-gps.ts';
import { gridDrive } from '../../../simulators/src/kit/grid-drive.ts';
import { seededRandom } from '../../../simulators/src/kit/random.ts';
import { displaced } from '../../../simulators/src/kit/route.ts';
import { hasPlace, withoutPlace } from '../src/fixes.ts';

export const START = Date.parse('2026-03-02T08:00:00Z');
export const at = (minutes: number) => START + minutes * 60_000;

const TOWN = { latitude: 48.1, longitude: 11.5 };

/** Writes a vehicle's fixes step by step. The first fix of a step is at the step's start. */
export class Journey {
  readonly fixes: Position[] = [];
  readonly #everyMs: number;
  readonly #random = seededRandom('drift');
  #place = TOWN;
  #now = START;

  constructor(everySeconds = 10) {
    this.#everyMs = everySeconds * 1000;
  }

  /** The default speed is 600 m a minute. */
  drive(minutes: number, speedKph = 36, headingDegrees = 90) {
    return this.#repeat(minutes, () => {
      this.#report({ speedKph, ignition: true });
      this.#place = displaced(this.#place, headingDegrees, (speedKph * this.#everyMs) / 3600);
    });
  }

  stand(minutes: number) {
    return this.#repeat(minutes, () => this.#report({ speedKph: 0, ignition: true }));
  }

  park(minutes: number) {
    return this.#repeat(minutes, () => this.#report({ speedKph: 0, ignition: false }));
  }

  /** Stands, while the receiver wanders and now and then reports a little speed. */
  drift(minutes: number, radiusMeters = 20) {
    const random = this.#random;
    return this.#repeat(minutes, () => {
      const place = displaced(this.#place, random.between(0, 360), random.between(0, radiusMeters));
      this.#report({ ...place, speedKph: random.between(0, 5), ignition: true });
    });
  }

  silence(minutes: number, movedMeters = 0) {
    this.#now += minutes * 60_000;
    this.#place = displaced(this.#place, 90, movedMeters);
    return this;
  }

  #report(fix: Partial<Position>) {
    this.fixes.push({ ...this.#place, recordedAt: this.#now, ...fix });
  }

  #repeat(minutes: number, step: () => void) {
    for (
      const until = this.#now + minutes * 60_000;
      this.#now < until;
      this.#now += this.#everyMs
    ) {
      step();
    }
    return this;
  }
}

export const jumped = (fix: Position, meters = 80_000): Position =>
  hasPlace(fix) ? { ...fix, ...displaced(fix, 0, meters) } : fix;

export function simulatedDrive(seed: string, everyMs: number, from: number, to: number) {
  const drive = gridDrive(seed, TOWN);
  const fixes: Position[] = [];
  for (let recordedAt = from; recordedAt <= to; recordedAt += everyMs) {
    const { latitude, longitude, speedKph, ignition } = drive.stateAt(recordedAt);
    fixes.push({ latitude, longitude, speedKph, ignition, recordedAt });
  }
  return { drive, fixes };
}

const between = (min: number, max: number) => fc.integer({ min, max });
const anyStep = fc.record({
  kind: fc.constantFrom(
    'drive',
    'drive',
    'drive',
    'crawl',
    'stand',
    'park',
    'drift',
    'tunnel',
    'silence',
  ),
  minutes: fc.oneof(between(1, 7), between(1, 7), between(1, 80)),
  heading: between(0, 359),
});

/** Some hours of driving, stops, drift and silences, from receivers that report more or less. */
const anyFixes = fc
  .record({
    everySeconds: fc.constantFrom(7, 10, 30, 60),
    steps: fc.array(anyStep, { minLength: 3, maxLength: 14, size: 'max' }),
    lacks: fc.constantFrom(
      {},
      {},
      { ignition: false },
      { ignition: null },
      { speedKph: null },
      { ignition: null, speedKph: null },
    ),
  })
  .map(({ everySeconds, steps, lacks }) => {
    const journey = new Journey(everySeconds);
    for (const { kind, minutes, heading } of steps) {
      if (kind === 'drive') journey.drive(minutes, 20 + heading / 4, heading);
      else if (kind === 'crawl') journey.drive(minutes, 1 + heading / 60, heading);
      else if (kind === 'drift') journey.drift(minutes, heading / 6);
      else if (kind === 'tunnel') journey.silence(minutes, minutes * 700);
      else journey[kind](minutes);
    }
    return journey.stand(1).fixes.map((fix): Position => ({ ...fix, ...lacks }));
  });

/** The same, with runs of jumps, freezes, glitches and lost positions, and rival fixes of one instant. */
export const anyNoisyFixes = fc
  .tuple(
    anyFixes,
    fc.array(fc.tuple(fc.nat(), between(0, 6), between(200, 90_000)), { maxLength: 12 }),
  )
  .map(([clean, faults]) => {
    let fixes = [...clean];
    for (const [where, length, meters] of faults) {
      const first = where % fixes.length;
      if (length === 0) fixes.splice(first, 0, { ...fixes[first]!, speedKph: meters % 90 });
      else if (meters % 5 === 1 && first > 0) {
        fixes = withFreeze(fixes, { first, count: 5 * length, keepsSpeed: meters % 2 === 0 });
      } else if (meters % 5 === 2) {
        fixes = withIgnitionOff(fixes, { first, count: length });
      } else if (meters % 5 === 3) {
        fixes.splice(
          first,
          3 * length,
          ...fixes.slice(first, first + 3 * length).map(withoutPlace),
        );
      } else {
        fixes.splice(
          first,
          length,
          ...fixes.slice(first, first + length).map((fix) => jumped(fix, meters)),
        );
      }
    }
    return fixes;
  });

export function shuffled<T>(items: readonly T[], seed: number) {
  const random = seededRandom(String(seed));
  const drawn = items.map((item) => ({ item, lot: random.between(0, 1) }));
  return drawn.sort((a, b) => a.lot - b.lot).map(({ item }) => item);
}

import { Drive, roundOf, type Leg } from './drive.ts';
import { seededRandom, type Random } from './random.ts';
import { displaced, type Place, type Stretch } from './route.ts';

const STREETS_PER_TRIP = 6;

function planStreets(centre: Place, random: Random): Stretch[] {
  const gridDegrees = random.between(0, 90);
  const outward = Array.from({ length: STREETS_PER_TRIP }, (_, index) => ({
    headingDegrees: gridDegrees + (index % 2) * 90,
    meters: random.between(700, 1600),
  }));
  // Back along one axis first and then the other, so that the way home is another road.
  const homeward = outward
    .toSorted((a, b) => a.headingDegrees - b.headingDegrees)
    .map(({ headingDegrees, meters }) => ({ headingDegrees: headingDegrees + 180, meters }));

  let from = displaced(centre, random.between(0, 360), random.between(0, 4000));
  return [...outward, ...homeward].map(({ headingDegrees, meters }) => {
    const street = { from, headingDegrees: headingDegrees % 360, meters };
    from = displaced(from, headingDegrees, meters);
    return street;
  });
}

/** Two trips through a city's long, straight streets, anywhere on earth, for measuring trips. */
export function gridDrive(seed: string, centre: Place): Drive {
  const random = seededRandom(seed);
  const legs = planStreets(centre, random).map((street, index): Leg => {
    const speedKph = random.integer(30, 60);
    const ignition = (index + 1) % STREETS_PER_TRIP !== 0;
    const durationMs = ignition ? random.between(12, 40) * 1000 : random.between(6, 8) * 60_000;
    return { ...street, speedKph, stop: { durationMs, ignition } };
  });
  const round = roundOf(legs);
  return new Drive(round, random.integer(0, round.durationMs));
}

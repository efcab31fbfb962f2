import type { Position } from '@sightline/schema';
import { seededRandom, type Random } from '../../../simulators/src/kit/random.ts';
import { displaced } from '../../../simulators/src/kit/route.ts';
import { metersBetween } from '../src/geometry.ts';
import { START } from './journey.ts';

/** A straight piece of road, and what the driver does at its end. */
interface Street {
  meters: number;
  kph: number;
  turnDegrees: number;
  waitSeconds: number;
}

const street = (meters: number, kph: number, turnDegrees = 0, waitSeconds = 0): Street => ({
  meters,
  kph,
  turnDegrees,
  waitSeconds,
});

const several = (count: number, make: (index: number) => Street | Street[]) =>
  Array.from({ length: count }, (_, index) => make(index)).flat();

const blocks = (random: Random, count: number, meters: number, kph: number) =>
  several(count, () =>
    street(
      meters * random.between(0.5, 1.5),
      kph,
      random.pick([-90, 0, 0, 90]),
      random.between(0, 1) < 0.3 ? random.integer(10, 70) : 0,
    ),
  );

const aisles = (random: Random) =>
  several(random.integer(2, 5), (index) => {
    const turn = index % 2 ? 90 : -90;
    return [street(random.between(50, 90), 12, turn), street(16, 10, turn, random.pick([0, 0, 9]))];
  });

export const ROUTES = {
  'large blocks': (random) => blocks(random, random.integer(6, 25), 400, 50),
  'small blocks': (random) => blocks(random, random.integer(12, 50), 120, 30),
  roundabouts: (random) =>
    several(random.integer(4, 10), () => [
      street(random.between(150, 600), 50, 60, random.pick([0, 0, 8])),
      ...several(random.pick([1, 4, 7, 10]), () => street(10, 20, -30)),
      street(10, 20, 60),
    ]),
  'stop-and-go traffic': (random) => [
    ...blocks(random, 2, 400, 50),
    ...several(random.integer(10, 25), () =>
      street(
        random.between(15, 120),
        random.between(8, 30),
        random.pick([0, 0, 0, 0, 0, 0, -90, 90]),
        random.integer(5, 50),
      ),
    ),
    ...blocks(random, random.integer(0, 2), 400, 50),
  ],
  'there and back': (random) => {
    const [first, second] = [random.between(300, 900), random.between(100, 600)];
    const turn = random.pick([-90, 0, 90]);
    return [
      street(first, 40, turn),
      street(second, 40, 180, random.pick([0, 20, 120])),
      street(second, 40, -turn),
      street(first, 40),
    ];
  },
  'car parks': (random) => [
    ...aisles(random),
    ...blocks(random, random.integer(4, 10), 400, 50),
    ...aisles(random),
  ],
} satisfies Record<string, (random: Random) => Street[]>;

const PARKED_SECONDS = 20 * 60;
/** In metres a second squared. */
const ACCELERATION = 1.5;
const CORNER_KPH = 15;
const NOISE_METERS = 3;

/**
 * One drive between two long stops, from a good receiver, with the ignition on while it lasts. `meters`
 * is the length of the line through its fixes, without their noise.
 */
export function townDrive(route: keyof typeof ROUTES, everySeconds: number, seed: number) {
  const random = seededRandom(`${route} ${everySeconds} ${seed}`);
  const fixes: Position[] = [];
  let place = { latitude: 48.1, longitude: 11.5 };
  let [lastPlace, lineMeters] = [place, 0];
  let heading = random.between(0, 360);
  let second = random.integer(0, 59);
  const phase = random.integer(0, everySeconds - 1);

  /** Lets a second pass, at this many metres a second. */
  function pass(speed: number, ignition: boolean) {
    if (speed > 0) place = displaced(place, heading, speed);
    if (++second % everySeconds !== phase) return;
    lineMeters += metersBetween({ ...lastPlace, recordedAt: 0 }, { ...place, recordedAt: 0 });
    lastPlace = place;
    const reported = displaced(place, random.between(0, 360), random.between(0, NOISE_METERS));
    fixes.push({ ...reported, speedKph: speed * 3.6, ignition, recordedAt: START + second * 1000 });
  }
  function wait(seconds: number, ignition: boolean) {
    for (let left = seconds; left > 0; left--) pass(0, ignition);
  }

  wait(PARKED_SECONDS, false);
  wait(random.integer(3, 30), true);
  let speed = 0;
  for (const { meters, kph, turnDegrees, waitSeconds } of ROUTES[route](random)) {
    const passingKph = turnDegrees === 0 ? kph : CORNER_KPH;
    const lastKph = waitSeconds > 0 ? 3 : passingKph;
    for (let left = meters; left > 0; left -= speed) {
      const braking = Math.sqrt((lastKph / 3.6) ** 2 + 2 * ACCELERATION * left);
      speed = Math.min(speed + ACCELERATION, kph / 3.6, braking);
      pass(speed, true);
    }
    if (waitSeconds > 0) speed = 0;
    wait(waitSeconds, true);
    heading += turnDegrees;
  }
  wait(random.integer(3, 30), true);
  wait(PARKED_SECONDS, false);
  return { fixes, meters: lineMeters };
}

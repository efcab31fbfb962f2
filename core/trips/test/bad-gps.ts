import type { Position } from '@sightline/schema';
import {
  withDrift,
  withFreeze,
  withIgnitionOff,
  withSpeedSpike,
  withStrays,
} from '../../../simulators/src/kit/bad-gps.ts';
import { seededRandom } from '../../../simulators/src/kit/random.ts';
import { withoutPlace } from '../src/fixes.ts';
import { at, Journey, jumped } from './journey.ts';

const lacking = (fixes: Position[], lacks: Partial<Position>) =>
  fixes.map((fix) => ({ ...fix, ...lacks }));

/** Bad GPS at one spacing of fixes, each with the kilometres of the trips that it should give. */
export function badTracks(seconds: number): [name: string, fixes: Position[], km: number[]][] {
  const random = seededRandom(`tracks ${seconds}`);
  const journey = () => new Journey(seconds);
  const fixesIn = (minutes: number) => Math.ceil((minutes * 60) / seconds);
  /** At 60 km/h, so that minutes are kilometres. */
  const drive = (minutes: number) => journey().park(2).drive(minutes, 60).park(4).fixes;
  const run = (minute: number, count = 1) => ({ first: fixesIn(minute), count });
  const standing = journey().stand(seconds < 10 ? 6 : 50).fixes;
  const middle = standing.length >> 1;
  const strays = (meters: number, count: number, isScattered = false) =>
    withStrays(standing, { first: middle, count, meters, isScattered }, random);
  const hopping = (meters: number, speedKph: number) =>
    withDrift(standing, { meters, speedKph }, random);
  const frozen = (minutes: number, keepsSpeed: boolean) =>
    withFreeze(drive(24), { ...run(10, fixesIn(minutes)), keepsSpeed });
  const glitches = [run(6), run(10, 2), run(16, fixesIn(2))];
  const noSpeed = { speedKph: null };
  const town = journey().park(2);
  for (let street = 0; street < 6; street++) town.drive(4, 9, (street % 2) * 90).stand(2);
  const garage = journey().park(2).drive(10, 60).stand(2).park(2).stand(2).drive(10, 60).park(4);

  return [
    ['parked, with one fix 300 m away', strays(300, 1), []],
    ['parked, with one fix 2 km away', strays(2000, 1), []],
    ['parked, with six fixes in a row 600 m away', strays(600, 6), []],
    ['parked, with four scattered fixes in a row', strays(700, 4, true), []],
    ['parked, with three stray fixes and no speeds', lacking(strays(450, 3), noSpeed), []],
    [
      'parked, with coarse fixes 1.5 km away that report a speed',
      standing.map((fix, index) =>
        index % 20 < 10 ? fix : { ...jumped(fix, 1500), speedKph: 40, isCoarse: true },
      ),
      [],
    ],
    ['hopping within 170 m, with no speeds', lacking(hopping(170, 0), noSpeed), []],
    ['hopping within 170 m at speed 0', hopping(170, 0), []],
    ['hopping within 170 m at up to 12 km/h', hopping(170, 12), []],
    ['a place repeated for 3 minutes, with its speed', frozen(3, true), [24]],
    ['a place repeated for 3 minutes, at speed 0', frozen(3, false), [24]],
    ['a place repeated for 8 minutes, with its speed', frozen(8, true), [24]],
    ['a place repeated for 8 minutes, at speed 0', frozen(8, false), [24]],
    ['a place repeated for 8 minutes, with no speeds', lacking(frozen(8, true), noSpeed), [24]],
    [
      '45 silent minutes, and the next fix 3 minutes after leaving',
      journey()
        .park(2)
        .drive(10, 60)
        .stand(seconds / 60)
        .silence(48, 3000)
        .drive(10, 60)
        .park(4).fixes,
      [10, 10],
    ],
    [
      'a tunnel of 12 km',
      journey().park(2).drive(4, 60).silence(12, 12_000).drive(4, 60).park(4).fixes,
      [20],
    ],
    ['one ignition-off fix on the way', withIgnitionOff(drive(20), run(12)), [20]],
    ['several ignition glitches', glitches.reduce(withIgnitionOff, drive(20)), [20]],
    [
      'several ignition glitches, with no speeds',
      lacking(glitches.reduce(withIgnitionOff, drive(20)), noSpeed),
      [20],
    ],
    [
      'an ignition that always reads off, and a red light',
      lacking(journey().park(2).drive(10, 60).stand(2).drive(10, 60).park(8).fixes, {
        ignition: false,
      }),
      [20],
    ],
    [
      'an ignition that always reads on',
      lacking(journey().park(2).drive(6, 60).park(8).drive(4, 60).park(8).fixes, {
        ignition: true,
      }),
      [6, 4],
    ],
    [
      'being towed after a drive',
      withIgnitionOff(
        journey().park(2).drive(6, 60).park(8).drive(8, 60).park(8).fixes,
        run(8, Infinity),
      ),
      [6],
    ],
    [
      'a ferry between two drives',
      withIgnitionOff(
        journey().park(2).drive(6, 60).park(2).drive(10, 30).park(2).drive(4, 60).park(4).fixes,
        run(10, fixesIn(10)),
      ),
      [6, 4],
    ],
    [
      'an ignition that is switched off where there is no position',
      garage.fixes.map((fix) =>
        !fix.ignition && fix.recordedAt > at(2) && fix.recordedAt < at(20)
          ? withoutPlace(fix)
          : fix,
      ),
      [10, 10],
    ],
    ['one speed of 655 km/h', withSpeedSpike(drive(10), { ...run(6), speedKph: 655 }), [10]],
    ['two speeds of 170 km/h', withSpeedSpike(drive(10), { ...run(6, 2), speedKph: 170 }), [10]],
    ['a speed that always reads 0', lacking(drive(10), { speedKph: 0 }), [10]],
    ['town traffic at 9 km/h', town.park(4).fixes, [3.6]],
    ['town traffic with no speeds', lacking(town.fixes, noSpeed), [3.6]],
    ['a trip of 600 m', journey().park(2).drive(2, 18).park(4).fixes, [0.6]],
    [
      'a trip of 600 m with no speeds or ignition',
      lacking(journey().park(2).drive(2, 18).park(8).fixes, { speedKph: null, ignition: null }),
      [0.6],
    ],
    [
      'a kilometre there and back',
      journey().park(2).drive(2, 30).drive(2, 30, 270).park(4).fixes,
      [2],
    ],
  ];
}

/** Two or three clean drives with bends and red lights, and the same with faults of every kind. */
export function spoiledDrives(seed: number): { clean: Position[]; spoiled: Position[] } {
  const random = seededRandom(`drives ${seed}`);
  const seconds = random.pick([1, 2, 5, 10, 10, 15, 30, 60, 120]);
  const journey = new Journey(seconds).park(8);
  /** The fixes of each street and each stop, of which each gets one fault at most. */
  const parts: { first: number; count: number; isStreet: boolean }[] = [];
  function add(isStreet: boolean, extend: () => unknown) {
    const first = journey.fixes.length;
    extend();
    parts.push({ first, count: journey.fixes.length - first, isStreet });
  }
  const stretch = Math.max(1, seconds / 30);
  for (let trips = random.integer(2, 3); trips > 0; trips--) {
    let heading = random.between(0, 360);
    for (let streets = random.integer(3, 4); streets > 0; streets--) {
      heading += random.between(-90, 90);
      add(true, () =>
        journey.drive(random.between(4, 7) * stretch, random.integer(30, 90), heading),
      );
      if (streets > 1 && random.between(0, 1) < 0.5) journey.stand(random.between(0.2, 1.5));
    }
    add(false, () => journey.park(random.between(10, 14) * stretch));
  }

  const drift = { meters: random.pick([5, 20, 50, 100]), speedKph: random.pick([0, 2, 6]) };
  let spoiled = withDrift(journey.fixes, drift, random);
  for (const part of parts) {
    const fault = random.pick(part.isStreet ? ['strays', 'freeze', 'spike'] : ['strays', 'spike']);
    const count = random.integer(
      1,
      fault === 'freeze' ? Math.min(part.count - 5, 180 / seconds) : 3,
    );
    const run = { first: part.first + random.integer(2, part.count - count - 2), count };
    if (fault === 'strays') {
      // A stray that is nearer than the next fix cannot be told from a bend in the road.
      const meters = Math.max(random.pick([300, 600, 1500, 20_000]), 60 * seconds);
      spoiled = withStrays(spoiled, { ...run, meters, isScattered: count === 2 }, random);
    } else if (fault === 'freeze') {
      spoiled = withFreeze(spoiled, { ...run, keepsSpeed: random.pick([true, false]) });
    } else {
      spoiled = withSpeedSpike(spoiled, { ...run, count: 1, speedKph: random.integer(200, 700) });
    }
  }
  const lacks = random.pick([{}, {}, { ignition: null }, { ignition: null, speedKph: null }]);
  return { clean: lacking(journey.fixes, lacks), spoiled: lacking(spoiled, lacks) };
}

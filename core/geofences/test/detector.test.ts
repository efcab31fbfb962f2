import type { Position } from '@sightline/schema';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { Detector, Geofence, GeofenceIndex, parseGeometry, VisitFinder } from '../src/index.ts';
import {
  drive,
  eventsOf,
  fixesOf,
  inputOf,
  park,
  SCENARIOS,
  square,
  type Scenario,
  type Step,
} from './scenarios.ts';

const ORIGIN: [number, number] = [11, 48];

function aGeofence(shape: Scenario['shape'], more = {}, origin = ORIGIN) {
  const { circle, geometry } = inputOf(shape, origin);
  return new Geofence({
    id: 'g',
    name: 'Depot',
    geometry: circle ? { type: 'Point', coordinates: origin } : parseGeometry(geometry),
    radiusMeters: circle?.radiusMeters ?? null,
    groups: null,
    minDwellSeconds: 0,
    savedAt: 0,
    ...more,
  });
}

/** A device whose detector goes through JSON after each fix, as at a takeover. */
function aDevice(geofence?: Geofence) {
  const index = new GeofenceIndex();
  let detector = new Detector(index);
  const device = {
    groups: [] as string[],
    save: (saved?: Geofence) => index.update([['g', saved]]),
    settle: () => detector.settle([]).map(({ kind }) => kind),
    push: (fixes: Position[]) =>
      fixes.flatMap((fix) => {
        detector = new Detector(index, JSON.parse(JSON.stringify(detector.state)));
        return detector.push(fix, device.groups);
      }),
    go: (steps: Step[], origin = ORIGIN) =>
      device
        .push(fixesOf(steps, origin, 0))
        .map(({ kind, position }) => `${kind} ${Math.round(position.recordedAt / 1000)}`),
  };
  device.save(geofence);
  return device;
}

test.for(SCENARIOS)('$name', ({ shape, origin = ORIGIN, minDwellSeconds = 0, steps, visits }) => {
  const device = aDevice(aGeofence(shape, { minDwellSeconds }, origin));
  expect(device.go(steps, origin)).toEqual(eventsOf(visits));
});

test.for([
  ['in its middle', park(0, 60, 0), 0],
  ['just outside it', park(0, 60, -403), -400],
  [
    'that one fix has shown',
    [
      [0, 9000, 0, 0],
      [50, 0, 0, 0],
    ],
    0,
  ],
] as [string, Step[], number][])(
  'a new geofence round a vehicle %s has no entry, but an exit',
  ([, before, east]) => {
    const device = aDevice();
    device.go(before);
    device.save(aGeofence(400));
    expect(device.go([...park(60, 600, east, 8), [600, -390, 0, 0], [610, -390, 0, 0]])).toEqual(
      [],
    );
    expect(device.go(drive(620, -500, -900))).toEqual(['exit 620']);
  },
);

test('a vehicle that stood beside a new geofence enters it by driving in', () => {
  const device = aDevice();
  device.go(park(0, 60, -420));
  device.save(aGeofence(400));
  expect(device.go(drive(60, -300, -100))).toEqual(['enter 60']);
});

test('a change of shape or name causes no event, and the stay goes on', () => {
  const device = aDevice(aGeofence(400, { minDwellSeconds: 20 }));
  expect(device.go(drive(0, -700, 100))).toEqual(['enter 20']);
  device.save(aGeofence([[square(600)]], { name: 'Yard', minDwellSeconds: 3600 }));
  expect(device.go(drive(50, 300, 900))).toEqual(['exit 70']);
});

test.for([
  ['moved away', aGeofence([[square(100, 5000)]])],
  ['deleted', undefined],
  ['given to other groups', aGeofence(400, { groups: ['north'] })],
] as const)('a geofence that is %s has no exit, and no entry when it is back', ([, changed]) => {
  const device = aDevice(aGeofence(400));
  expect(device.go(park(0, 30, 0))).toEqual(['enter 0']);
  device.save(changed);
  expect(device.go(park(30, 60, 0))).toEqual([]);
  device.save(aGeofence(400));
  expect(device.go([...park(60, 90, 0), ...drive(90, 100, 700)])).toEqual(['exit 110']);
});

test('late, repeated and coarse fixes, and those without a place, change nothing', () => {
  const device = aDevice(aGeofence(400));
  device.go(park(3600, 3630, 900));
  const coarse = fixesOf(park(3700, 3730, 0), ORIGIN, 0).map((fix) => ({ ...fix, isCoarse: true }));
  expect(device.go([...drive(0, -900, 900), [3620, 0, 0, 0], [3620, 0, 0, 0]])).toEqual([]);
  expect(device.push([...coarse, { latitude: 0, longitude: 0, recordedAt: 4e6 }])).toEqual([]);
});

test('after a silence, a last fix counts if the vehicle was driving, and not if it stood', () => {
  const [driving, standing] = [aDevice(aGeofence(100)), aDevice(aGeofence(100))];
  expect(
    driving.go([
      [0, -600, 0, 72],
      [30, 0, 0, 0],
    ]),
  ).toEqual([]);
  expect(
    standing.go([
      [0, -600, 0, 0],
      [30, 0, 0, 0],
    ]),
  ).toEqual([]);
  expect([driving.settle(), standing.settle()]).toEqual([['enter'], []]);
});

test('on any track, entries and exits alternate in time order, and are the visits', () => {
  const move = fc.tuple(
    fc.constantFrom(1, 10, 10, 10, 60, 400),
    fc.constantFrom(5, 30, 150, 600),
    fc.integer({ min: 0, max: 359 }),
    fc.constantFrom(null, 0, 20, 72),
  );
  const shapes = fc.constantFrom<Scenario['shape']>(10, 300, [[square(400), square(150)]]);
  let exits = 0;
  fc.assert(
    fc.property(
      fc.array(move, { size: 'medium' }),
      shapes,
      fc.constantFrom(0, 45),
      (moves, shape, minDwellSeconds) => {
        let [seconds, east, north] = [0, 0, 0];
        const steps = moves.map(([pause, meters, angle, kph]): Step => {
          [east, north] = [
            0.9 * east + meters * Math.cos(angle),
            0.9 * north + meters * Math.sin(angle),
          ];
          return [(seconds += pause), east, north, kph];
        });
        const geofence = aGeofence(shape, { minDwellSeconds });
        const fixes = fixesOf(steps, ORIGIN, 0);
        const found = aDevice(geofence).push(fixes);
        const times = found.map(({ position }) => position.recordedAt);
        expect(found.map(({ kind }) => kind)).toEqual(
          found.map((_, place) => (place % 2 ? 'exit' : 'enter')),
        );
        expect(times).toEqual(times.toSorted((a, b) => a - b));

        const finder = new VisitFinder(geofence);
        finder.add(fixes);
        expect(
          finder.finish(null).flatMap(({ enteredAt, leftAt }) => [enteredAt].concat(leftAt ?? [])),
        ).toEqual(times);
        exits += found.length >> 1;
      },
    ),
    { seed: 20, numRuns: 300 },
  );
  expect(exits).toBeGreaterThan(200);
});

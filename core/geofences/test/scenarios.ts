// Tracks and the events that they should cause. The tests of the detector and of the server share them.
import type { Position } from '@sightline/schema';

const METERS_PER_DEGREE = 111_195.08;

/** Seconds from the start, meters east and north of the scenario's origin, and km/h. */
export type Step = [seconds: number, east: number, north: number, kph?: number | null];
type Ring = [east: number, north: number][];

export interface Scenario {
  name: string;
  /** A radius round the origin, or polygons. */
  shape: number | Ring[][];
  origin?: [longitude: number, latitude: number];
  minDwellSeconds?: number;
  steps: Step[];
  /** Each visit's seconds of entry and exit. */
  visits: [number, number | null][];
}

function seeded(seed: number) {
  return () => (seed = (Math.imul(seed, 1_664_525) + 1_013_904_223) >>> 0) / 2 ** 32;
}

/** Eastwards or back along the origin's latitude at 72 km/h, with a fix every 10 s and 200 m. */
export function drive(seconds: number, from: number, to: number, kph: number | null = 72): Step[] {
  return Array.from({ length: Math.abs(to - from) / 200 + 1 }, (_, step) => [
    seconds + 10 * step,
    from + Math.sign(to - from) * 200 * step,
    0,
    kph,
  ]);
}

/** A fix every 10 s, with normal noise of this deviation. */
export function park(
  seconds: number,
  until: number,
  east: number,
  noise = 0,
  kph: number | null = 0,
) {
  const random = seeded(7);
  const drift = () =>
    noise * Math.sqrt(-2 * Math.log(1 - random())) * Math.cos(2 * Math.PI * random());
  return Array.from({ length: (until - seconds) / 10 }, (_, step): Step => [
    seconds + 10 * step,
    east + drift(),
    drift(),
    kph,
  ]);
}

export function square(half: number, east = 0): Ring {
  const [west, right] = [east - half, east + half];
  return [
    [west, -half],
    [right, -half],
    [right, half],
    [west, half],
    [west, -half],
  ];
}

const HOURS_8 = 8 * 3600;
const ACROSS = drive(0, -900, 900);

// oxfmt-ignore
export const SCENARIOS: Scenario[] = [
  { name: 'a drive through a circle', shape: 400, steps: ACROSS, visits: [[30, 70]] },
  { name: 'a drive with no speeds', shape: 400, steps: drive(0, -900, 1100, null), visits: [[30, 70]] },
  { name: 'a ring that winds left', shape: [[square(400)]], steps: ACROSS, visits: [[30, 70]] },
  { name: 'a ring that winds right', shape: [[square(400).reverse()]], steps: ACROSS, visits: [[30, 70]] },
  { name: 'a hole', shape: [[square(600), square(200)]], steps: ACROSS, visits: [[20, 40], [60, 80]] },
  { name: 'two parts', shape: [[square(200, -400)], [square(200, 400)]], steps: ACROSS, visits: [[20, 40], [60, 80]] },
  { name: 'two parts that overlap', shape: [[square(300, -100)], [square(300, 100)]], steps: ACROSS, visits: [[30, 70]] },
  { name: 'a polygon across 180 degrees', origin: [180, -17], shape: [[square(400)]], steps: ACROSS, visits: [[30, 70]] },
  { name: 'a hole across 180 degrees', origin: [180, -16], shape: [[square(600).reverse(), square(200)]], steps: ACROSS, visits: [[20, 40], [60, 80]] },
  { name: 'a circle across 180 degrees', origin: [-179.999, 52], shape: 400, steps: ACROSS, visits: [[30, 70]] },
  { name: 'a pass across 180 degrees', origin: [180, 65], shape: [[square(40)]], steps: drive(0, -100, 100), visits: [[3, 7]] },
  { name: 'a pass between two fixes', shape: 40, steps: drive(0, -100, 100), visits: [[3, 7]] },
  { name: 'a pass through a polygon between two fixes', shape: [[square(40)]], steps: drive(0, -100, 100), visits: [[3, 7]] },
  { name: 'a pass between fixes an hour apart', shape: 40, steps: [[0, -100, 0, 72], [3600, 100, 0, 72], [3610, 300, 0, 72]], visits: [] },
  { name: 'a way round', shape: 40, steps: [[0, -100, 45, 72], [10, 100, 45, 72]], visits: [] },
  { name: 'a geofence smaller than the margin', shape: 4, steps: drive(0, -300, 300), visits: [[15, 15]] },
  { name: 'a night in a geofence smaller than the drift', shape: 5, steps: [...drive(0, -400, 0), ...park(30, 3600, 0, 8)], visits: [[20, null]] },
  { name: 'a pass shorter than the dwell', shape: 400, minDwellSeconds: 60, steps: ACROSS, visits: [] },
  { name: 'a pass between two fixes, shorter than the dwell', shape: 40, minDwellSeconds: 5, steps: drive(0, -100, 100), visits: [] },
  { name: 'one fix inside, and the next long after the dwell', shape: 40, minDwellSeconds: 30, steps: [[0, -1200, 0, 72], [60, 0, 0, 72], [120, 1200, 0, 72]], visits: [] },
  { name: 'a stay longer than the dwell', shape: 400, minDwellSeconds: 60, steps: [...drive(0, -900, -100), ...park(50, 150, 0), ...drive(150, 100, 900)], visits: [[30, 170]] },
  { name: 'a silent night that outlasts the dwell', shape: 400, minDwellSeconds: 600, steps: [...drive(0, -900, -100), [50, 0, 0, 0], ...drive(HOURS_8, 700, 1100)], visits: [[30, HOURS_8]] },
  { name: 'eight hours 5 m inside the edge', shape: 400, steps: [...drive(0, -995, -395), ...park(40, HOURS_8, -395, 8)], visits: [[30, null]] },
  { name: 'two hours on the edge, and away', shape: [[square(400)]], steps: [...drive(0, -999, -399), ...park(40, 7200, -400, 15), [7200, -399, 0, 10], ...drive(7210, -500, -900)], visits: [[30, 7210]] },
  { name: 'a first fix on the edge', shape: 400, steps: [[0, -398, 0, 0], ...park(10, 3600, -400, 8)], visits: [[0, null]] },
  { name: 'parked, with one fix 300 m outside', shape: 100, steps: [...park(0, 60, 0), [60, 300, 0, 0], ...park(70, 120, 0)], visits: [[0, null]] },
  { name: 'parked, with one fix 300 m away inside', shape: 100, steps: [...park(0, 60, 300), [60, 0, 0, 0], ...park(70, 120, 300)], visits: [] },
  { name: 'parked, with one fix 120 m away inside', shape: 50, steps: [...park(0, 60, 120), [60, 0, 0, 0], ...park(70, 600, 120), ...drive(600, 200, 800)], visits: [] },
  { name: 'parked, with one fix beyond the geofence', shape: 50, steps: [...park(0, 60, 150), [60, -150, 0, 0], ...park(70, 120, 150)], visits: [] },
  { name: 'parked, hopping within 170 m with no speed', shape: 50, steps: [...park(0, 20, 0, 0, null), ...park(20, 2940, 0, 45, null)], visits: [[0, null]] },
  { name: 'a jump of 50 km into the geofence', shape: 400, steps: [[0, 50_000, 0, 72], [10, 0, 0, 72], [20, 50_400, 0, 72], [30, 50_600, 0, 72]], visits: [] },
  { name: 'a jump to the side while driving', shape: 100, steps: [[0, -200, 400, 72], [10, 0, 0, 72], [20, 200, 400, 72], [30, 400, 400, 72]], visits: [] },
  { name: 'a ferry, with no fixes on board', shape: 400, steps: [[0, 50_000, 0, 0], ...park(7200, 7230, 0)], visits: [[7200, null]] },
  { name: 'towed 60 m beyond the border', shape: 100, steps: [...park(0, 60, 0), ...park(60, 400, 160)], visits: [[0, 60]] },
];

export function placeOf([longitude, latitude]: [number, number], east: number, north: number) {
  const across = east / METERS_PER_DEGREE / Math.cos((latitude * Math.PI) / 180);
  return {
    latitude: Number((latitude + north / METERS_PER_DEGREE).toFixed(6)),
    longitude: Number((((longitude + across + 540) % 360) - 180).toFixed(6)),
  };
}

export function fixesOf(steps: Step[], origin: [number, number], startedAt: number): Position[] {
  return steps.map(([seconds, east, north, speedKph = null]) => ({
    ...placeOf(origin, east, north),
    speedKph,
    recordedAt: startedAt + seconds * 1000,
  }));
}

/** The `circle` or `geometry` of a GeofenceInput. */
export function inputOf(shape: Scenario['shape'], origin: [number, number]) {
  if (typeof shape === 'number') {
    return { circle: { ...placeOf(origin, 0, 0), radiusMeters: shape } };
  }
  const cornerOf = ([east, north]: Ring[number]) => {
    const { longitude, latitude } = placeOf(origin, east, north);
    return [longitude, latitude];
  };
  const polygons = shape.map((rings) => rings.map((ring) => ring.map(cornerOf)));
  const geometry =
    polygons.length > 1
      ? { type: 'MultiPolygon', coordinates: polygons }
      : {
          type: 'Feature',
          properties: {},
          geometry: { type: 'Polygon', coordinates: polygons[0] },
        };
  return { geometry };
}

/** Each event as its kind and its second. */
export function eventsOf(visits: Scenario['visits']): string[] {
  return visits.flatMap(([entry, exit]) => [
    `enter ${entry}`,
    ...(exit === null ? [] : [`exit ${exit}`]),
  ]);
}

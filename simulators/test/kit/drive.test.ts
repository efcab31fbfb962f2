import { expect, test } from 'vitest';
import { gridDrive } from '../../src/kit/grid-drive.ts';

const start = Date.parse('2026-03-01T00:00:00Z');
const drive = gridDrive('van', { latitude: 52.5, longitude: 13.4 });

function metersBetween(fromMs: number, toMs: number) {
  const [a, b] = [drive.stateAt(fromMs), drive.stateAt(toMs)];
  const east = (b.longitude - a.longitude) * Math.cos((a.latitude * Math.PI) / 180);
  return Math.hypot(b.latitude - a.latitude, east) * 111_195;
}

test('a vehicle never jumps, not even where its round starts again', () => {
  const steps = Array.from({ length: 7200 }, (_, second) => start + second * 1000);
  expect(Math.max(...steps.map((ms) => metersBetween(ms, ms + 1000)))).toBeLessThan(25);
});

test('a true trip is as long as the way driven, and the ignition is off around it', () => {
  const trips = drive.tripsBetween(start, start + 3_600_000);
  expect(trips.length).toBeGreaterThan(2);
  for (const trip of trips) {
    let meters = 0;
    for (let ms = trip.startMs; ms < trip.endMs; ms += 1000) meters += metersBetween(ms, ms + 1000);
    expect(meters / trip.distanceMeters).toBeCloseTo(1, 2);
    expect(drive.stateAt(trip.startMs - 1).ignition).toBe(false);
    expect(drive.stateAt(trip.endMs + 1).ignition).toBe(false);
  }
});

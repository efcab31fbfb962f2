import { describe, expect, test } from 'vitest';
import { tripsOf } from './stored-track.ts';
import { ROUTES, townDrive } from './town.ts';

const RECEIVERS = [{}, { ignition: null }, { speedKph: null }, { ignition: null, speedKph: null }];
const SEEDS = 3;

describe.each(Object.keys(ROUTES) as (keyof typeof ROUTES)[])('a clean drive: %s', (route) => {
  test.each([1, 5, 10, 15, 30, 60])(
    'is one trip as long as the line through its fixes, with one every %i s',
    async (seconds) => {
      const ratios: number[] = [];
      for (const [index, lacks] of RECEIVERS.entries()) {
        for (let round = 0; round < (seconds === 1 ? 1 : SEEDS); round++) {
          const { fixes, meters } = townDrive(route, seconds, index * SEEDS + round);
          const trips = await tripsOf(fixes.map((fix) => ({ ...fix, ...lacks })));
          expect(trips).toHaveLength(1);
          ratios.push(trips[0]!.distanceMeters! / meters);
        }
      }
      const errors = ratios.map((ratio) => Math.abs(ratio - 1));
      const meanError = errors.reduce((sum, error) => sum + error) / errors.length;
      expect(meanError).toBeLessThan(seconds < 30 ? 0.02 : 0.03);
      // With seldom fixes, the last turns in a car park are slower than walking and do not count.
      expect(Math.max(...errors)).toBeLessThan(seconds < 30 ? 0.05 : 0.1);
    },
  );
});

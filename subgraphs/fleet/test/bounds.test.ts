import fc from 'fast-check';
import { expect, test } from 'vitest';
import { isWithin, normalizeBounds } from '../src/devices/bounds.ts';

test('a viewport holds a place exactly when it shows one of its copies', () => {
  const degrees = (min: number, max: number) => fc.integer({ min, max });
  fc.assert(
    fc.property(
      degrees(-2000, 2000),
      degrees(0, 500),
      degrees(-179, 179),
      (west, span, longitude) => {
        const bounds = normalizeBounds({ south: 0, north: 1, west, east: west + span });
        const firstCopy = longitude + 360 * Math.ceil((west - longitude) / 360);
        expect(isWithin(bounds, { latitude: 0, longitude, recordedAt: 0 })).toBe(
          firstCopy <= west + span,
        );
      },
    ),
    { seed: 1, numRuns: 3000 },
  );
});

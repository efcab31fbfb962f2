import type { Position } from '@sightline/schema';
import type { TestContext } from 'vitest';
import { expect } from 'vitest';
import type { ApiClient, Json } from '../harness/client.ts';
import { sharedPostgres, type StoreName } from '../harness/stores.ts';

export const HOUR_MS = 3_600_000;
export const DAY_MS = 24 * HOUR_MS;

export const POSITION =
  '{ latitude longitude altitudeMeters speedKph headingDegrees ignition recordedAt }';
export const TRIP = `{ id deviceId derived startedAt endedAt distanceMeters maxSpeedKph driverName raw start ${POSITION} end ${POSITION} }`;
export const EVENT = `{ id type title severity occurredAt endedAt channel details raw position ${POSITION} }`;
export const GAPS = 'coverage { isComplete gaps { accountId from to reason } }';

export const between = (from: number, to: number) => ({ from: new Date(from), to: new Date(to) });

/** An operation about a range, which is given as variables. */
export const over = (fields: string) => `query ($from: DateTime!, $to: DateTime!) { ${fields} }`;
export const RANGE = 'from: $from, to: $to';

/** Call it at the top of a file. */
export function databases() {
  const postgres = sharedPostgres();
  async function databaseFor(context: TestContext, store: StoreName) {
    return store === 'SQLite' ? 'embedded' : (await postgres(context)).createDatabase();
  }
  return { postgres, databaseFor };
}

/** The gaps of trips, events and fixes, each as its kind, account and reason. */
export async function gapsOf(api: ApiClient, range: object): Promise<string[]> {
  const answer = await api.query(
    over(`trips(${RANGE}, first: 0) { ${GAPS} } events(${RANGE}, first: 0) { ${GAPS} }
      fixes: sightings(${RANGE}, area: { latitude: 1, longitude: 1, radiusMeters: 1 }) { ${GAPS} }`),
    range,
  );
  return Object.entries<Json>(answer).flatMap(([kind, { coverage }]) =>
    coverage.gaps.map(({ accountId, reason }: Json) => `${kind} ${accountId} ${reason}`),
  );
}

export async function untilBackfilled(api: ApiClient, range: object) {
  const pending = async () => (await gapsOf(api, range)).filter((gap) => gap.endsWith('PENDING'));
  await expect.poll(pending, { interval: 200, timeout: 50_000 }).toEqual([]);
}

/** Northwards at 60 km/h, a kilometer a minute, with a fix every 30 s at both ends included. */
export function drive(from: number, minutes: number, longitude = 11): Position[] {
  return Array.from({ length: 2 * minutes + 1 }, (_, step) => ({
    latitude: Number((48 + (step * 500) / 111_195.08).toFixed(6)),
    longitude,
    altitudeMeters: null,
    speedKph: 60,
    headingDegrees: 0,
    ignition: true,
    recordedAt: from + step * 30_000,
  }));
}

import { join } from 'node:path';
import { createLogger, Secrets, type EventRecord, type TripRecord } from '@sightline/base';
import { closing, temporaryFolder } from '@sightline/e2e/cleanup';
import { ManualClock } from '@sightline/e2e/manual-clock';
import { sharedPostgres, type StoreName } from '@sightline/e2e/stores';
import type { Position } from '@sightline/schema';
import type { TestContext } from 'vitest';
import { Archive, type ArchiveOptions } from '../src/archive.ts';

export const NOW = Date.parse('2026-04-10T12:00:00Z');
export const ALL = { accountIds: ['a', 'b'], deviceIds: null };
export const EVER = { from: 0, to: NOW + 1e10 };
export const at = (text: string) => Date.parse(text);

const RULES = {
  backfillDays: 3,
  retentionDays: { fixes: 90, events: 400, trips: 400 },
  trips: { minDistanceMeters: 500, stopMinutes: 5, silenceMinutes: 60, endAtIgnitionOff: true },
};

/** Call it at the top of a file. */
export function archives() {
  const postgres = sharedPostgres();
  async function newTarget(context: TestContext, store: StoreName) {
    if (store === 'SQLite') return { file: join(temporaryFolder(), 'data', 'archive.sqlite') };
    return { url: await (await postgres(context)).createDatabase() };
  }
  async function open(context: TestContext, store: StoreName, more: Partial<ArchiveOptions> = {}) {
    const target = more.target ?? (await newTarget(context, store));
    const [clock, logs] = [new ManualClock(NOW), [] as string[]];
    const logger = createLogger('info', new Secrets(), { write: (line) => void logs.push(line) });
    const archive = await closing(Archive.open({ clock, logger, rules: RULES, ...more, target }));
    return { archive, clock, logs, target };
  }
  return { open, newTarget, postgres };
}

export function aFix(
  recordedAt: number,
  latitude: number,
  longitude: number,
  speedKph = 60,
): Position {
  const rest = { altitudeMeters: null, speedKph, headingDegrees: 0, ignition: true };
  return { latitude, longitude, ...rest, recordedAt };
}

export const METERS_PER_DEGREE = 111_195.08;

/** Northwards at 60 km/h, a kilometer a minute, with a fix every 30 s at both ends included. */
export function drive(from: number, minutes: number, startKm = 0) {
  return Array.from({ length: 2 * minutes + 1 }, (_, step) => {
    const latitude = 48 + (startKm * 1000 + step * 500) / METERS_PER_DEGREE;
    return aFix(from + step * 30_000, Number(latitude.toFixed(6)), 11);
  });
}

export function anEvent(
  deviceId: string,
  key: string,
  more: Partial<EventRecord> = {},
): EventRecord {
  const [accountId, sourceId] = deviceId.split(':') as [string, string];
  return {
    id: `${deviceId}:${key}`,
    deviceId,
    accountId,
    sourceId,
    key,
    vendor: 'HOWEN',
    type: 'PANIC',
    sourceType: '5',
    title: 'Panic',
    severity: null,
    channel: null,
    occurredAt: NOW,
    endedAt: null,
    position: null,
    details: null,
    raw: null,
    ...more,
  };
}

export function aTrip(
  deviceId: string,
  startedAt: number,
  more: Partial<TripRecord> = {},
): TripRecord {
  const key = `trip-${startedAt}`;
  return {
    id: `${deviceId}:${key}`,
    deviceId,
    sourceId: deviceId.slice(2),
    key,
    derived: false,
    startedAt,
    endedAt: startedAt + 600_000,
    distanceMeters: 6000,
    maxSpeedKph: 50,
    start: null,
    end: null,
    driverName: null,
    raw: null,
    ...more,
  };
}

export type Rig = ReturnType<typeof archives>;

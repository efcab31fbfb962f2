import { useState } from 'react';
import { useAlarm, usePlaceOf, type AlarmFacts } from '../alarms/use-alarm.ts';
import type { Reading } from '../api/use-reading.ts';
import { numberIn, pushParams, useRoute } from '../app/route.ts';
import { MINUTE_MS, parseTime, toIso } from '../format/time.ts';
import type { Coordinates } from '../map/leaflet.ts';

export const RADII_METERS = [50, 100, 200, 500, 1000, 2000];
export const MARGINS_MINUTES = [3, 15, 60, 180];

const DEFAULT = { radiusMeters: 100, marginMinutes: 3, minutesAgo: 15 };
const MOST = { radiusMeters: 50_000, marginMinutes: 720 };

/** Where and when to look. The link says, and its alarm fills in what the link leaves out. */
export interface Question {
  alarm: Reading<AlarmFacts | null>;
  /** Undefined until one is chosen. */
  place?: Coordinates;
  isAlarmPlace: boolean;
  radiusMeters: number;
  atMs: number;
  /** How long before and after the instant a pass counts. */
  marginMinutes: number;
}

export function useQuestion(): Question {
  const { params } = useRoute();
  const alarm = useAlarm(params.get('alarm'));
  const alarmPlace = usePlaceOf(alarm.value);
  const [defaultMs] = useState(
    () => (Math.floor(Date.now() / MINUTE_MS) - DEFAULT.minutesAgo) * MINUTE_MS,
  );
  const latitude = numberIn(params.get('lat'), -90, 90);
  const longitude = numberIn(params.get('lng'), -180, 180);
  const ownPlace =
    latitude === undefined || longitude === undefined ? undefined : { latitude, longitude };
  return {
    alarm,
    place: ownPlace ?? alarmPlace,
    isAlarmPlace: !ownPlace && alarmPlace !== undefined,
    radiusMeters: numberIn(params.get('radius'), 1, MOST.radiusMeters) ?? DEFAULT.radiusMeters,
    atMs: parseTime(params.get('at')) ?? parseTime(alarm.value?.occurredAt) ?? defaultMs,
    marginMinutes: numberIn(params.get('minutes'), 1, MOST.marginMinutes) ?? DEFAULT.marginMinutes,
  };
}

/** Whether the place and the time are still those of its alarm. */
export function isAboutItsAlarm({ alarm, isAlarmPlace, atMs, marginMinutes }: Question): boolean {
  const alarmMs = parseTime(alarm.value?.occurredAt);
  return (
    isAlarmPlace && alarmMs !== undefined && Math.abs(alarmMs - atMs) <= marginMinutes * MINUTE_MS
  );
}

/** Another question has other cameras, so the choice of cameras and the seek are dropped. */
export function changeQuestion(changes: Record<string, string | number | undefined>): void {
  pushParams({ ...changes, camera: undefined, play: undefined });
}

/** The time goes into the link too, or the link would mean another time later. */
export function askAbout({ latitude, longitude }: Coordinates, atMs: number): void {
  changeQuestion({ lat: latitude, lng: longitude, at: toIso(atMs) });
}

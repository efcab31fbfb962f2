import type { Place } from '../../kit/route.ts';
import { HOUR_MS, type Zone } from './zone.ts';

/** Inland centres, so that no vehicle drives into the sea. */
const CITIES: Record<string, Place> = {
  'Africa/Johannesburg': { latitude: -26.204, longitude: 28.047 },
  'America/Chicago': { latitude: 32.777, longitude: -96.797 }, // Dallas
  'America/Los_Angeles': { latitude: 34.052, longitude: -118.244 },
  'America/New_York': { latitude: 33.749, longitude: -84.388 }, // Atlanta
  'America/Sao_Paulo': { latitude: -23.551, longitude: -46.633 },
  'Asia/Kolkata': { latitude: 28.614, longitude: 77.209 }, // Delhi
  'Asia/Shanghai': { latitude: 23.129, longitude: 113.264 }, // Guangzhou
  'Asia/Tokyo': { latitude: 35.861, longitude: 139.646 }, // Saitama
  'Australia/Sydney': { latitude: -33.815, longitude: 151.001 },
  'Europe/Berlin': { latitude: 52.52, longitude: 13.405 },
  'Europe/London': { latitude: 51.507, longitude: -0.128 },
  'Europe/Paris': { latitude: 48.857, longitude: 2.352 },
  UTC: { latitude: 51.507, longitude: -0.128 },
};

/** For a zone with no city here, a place where the sun agrees with the clock. */
export function cityOf(zone: Zone, nowMs: number): Place {
  const degrees = (zone.offsetMs(nowMs) / HOUR_MS) * 15;
  return CITIES[zone.name] ?? { latitude: 45, longitude: Math.max(-179, Math.min(179, degrees)) };
}

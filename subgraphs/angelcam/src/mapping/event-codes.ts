import type { EventCode } from '@sightline/vendor';

/** Angelcam publishes only the first. The others are assumed from its types of sensor. */
export const EVENT_CODES: readonly EventCode[] = [
  { code: 'motion_detected', title: 'Motion detected', type: 'MOTION' },
  { code: 'perimeter_entered', title: 'Perimeter entered', type: 'MOTION' },
  { code: 'door_window_opened', title: 'Door or window opened', type: 'DOOR' },
  { code: 'glass_break_detected', title: 'Glass broken', type: 'TAMPERING' },
  { code: 'shock_detected', title: 'Shock or vibration', type: 'TAMPERING' },
  { code: 'fire_detected', title: 'Fire detected', type: 'TEMPERATURE' },
  { code: 'smoke_detected', title: 'Smoke detected', type: 'OTHER' },
  { code: 'water_detected', title: 'Water detected', type: 'OTHER' },
];

function firstWord(category: string): string {
  return category.replace(/_.*/s, '');
}

const CODES = new Map(EVENT_CODES.map((each) => [firstWord(each.code), each]));

/** Since the spellings are assumed, a category is known by its first word. */
export function eventCodeOf(category: string): EventCode | undefined {
  return CODES.get(firstWord(category));
}

import type { DeviceRecord, TaskInput } from '@sightline/base';
import type { Command } from '@sightline/schema';

const STOPS_A_VEHICLE = 'can stop a vehicle';
const ERASES_DATA = 'erases data';

const DANGERS: Record<string, string | undefined> = {
  CUT_FUEL: STOPS_A_VEHICLE,
  CUT_POWER: STOPS_A_VEHICLE,
  FACTORY_RESET: ERASES_DATA,
  FORMAT_STORAGE: ERASES_DATA,
} satisfies Partial<Record<Command, string>>;

// A parked receiver drifts a little.
const MOVING_FROM_KPH = 3;

/** Why a command needs `confirm`, if it does. */
export function dangerOf(command: Command): string | undefined {
  return DANGERS[command];
}

/** Why an action must not be sent now, if so. It is asked when the task is made and again when it is sent. */
export function objectionTo(
  action: string,
  input: TaskInput,
  { position }: DeviceRecord,
): string | undefined {
  const speedKph = position?.speedKph ?? 0;
  if (DANGERS[action] !== STOPS_A_VEHICLE || input.evenIfMoving || speedKph < MOVING_FROM_KPH) {
    return undefined;
  }
  return `The vehicle's latest fix shows it moving at ${Math.round(speedKph)} km/h. Wait until it stands, or pass \`evenIfMoving: true\`.`;
}

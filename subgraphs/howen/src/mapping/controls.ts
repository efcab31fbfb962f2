import type { Command, HowenPtzMove } from '@sightline/schema';

/** The actions of `apiVehicleControl`. The ninth, 3, is PTZ, which needs the other control call. */
export const CONTROLS: ReadonlyMap<Command, number> = new Map<Command, number>([
  ['RESTART', 1],
  ['FACTORY_RESET', 2],
  ['SNAPSHOT', 4],
  ['RESTORE_FUEL', 5],
  ['CUT_FUEL', 6],
  ['RESTORE_POWER', 7],
  ['CUT_POWER', 8],
  ['CALIBRATE', 9],
]);

/** The actions of `apiVehicleCommonControl`, by the name that their tasks have. */
export const COMMON_CONTROLS = { PTZ: 3, TEXT: 10 };

export const TEXT_TYPES = { SHOW: 1, SPEAK: 2 };

export const PTZ_MOVES: Record<HowenPtzMove, number> = {
  UP: 1,
  DOWN: 2,
  LEFT: 3,
  RIGHT: 4,
  UP_LEFT: 5,
  DOWN_LEFT: 6,
  UP_RIGHT: 7,
  DOWN_RIGHT: 8,
  GO_TO_PRESET: 9,
  SET_PRESET: 10,
  CLEAR_PRESET: 11,
  OPEN_APERTURE: 12,
  CLOSE_APERTURE: 13,
  ZOOM_OUT: 14,
  ZOOM_IN: 15,
  FOCUS_NEAR: 16,
  FOCUS_FAR: 17,
  AUTO_PAN: 18,
  START_WIPER: 19,
  STOP_WIPER: 20,
  START_CRUISE: 21,
  STOP_CRUISE: 22,
  LIGHT_ON: 23,
  LIGHT_OFF: 24,
};

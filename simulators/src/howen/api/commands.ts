import type { Vehicle } from '../world/fleet.ts';
import { remember } from '../world/recent.ts';
import type { Command, World } from '../world/world.ts';
import type { Operations } from './operation.ts';
import type { Parameters } from './parameters.ts';

const KEPT_COMMANDS = 10_000;
const ACTION = { ptz: 3, snapshot: 4, text: 10 };
const PRESET_MOVES = [9, 10, 11];

export const commandOperations: Operations = {
  'vehicle/apiVehicleControl': {
    only: 'json',
    run(world, parameters) {
      const action = parameters.integer('action', 1, 9);
      const vehicle = world.fleet.getOnline(parameters.text('deviceID'));
      const details =
        action === ACTION.snapshot
          ? { channels: parameters.channels('channelList', vehicle, ';') }
          : {};
      deliver(world, vehicle, { action, ...details });
    },
  },

  'vehicle/apiVehicleCommonControl': {
    only: 'json',
    run(world, parameters) {
      const action = Number(parameters.oneOf('action', [ACTION.ptz, ACTION.text]));
      const vehicle = world.fleet.getOnline(parameters.text('deviceID'));
      const given = parameters.nested('payload');
      const payload =
        action === ACTION.ptz
          ? ptzPayload(given, vehicle)
          : { type: given.integer('type', 1, 2), content: given.text('content') };
      deliver(world, vehicle, { action, payload });
    },
  },
};

/** Assumed: speeds may be left out, and so may the preset unless the move is about one. */
function ptzPayload(given: Parameters, vehicle: Vehicle): Record<string, number> {
  const action = given.integer('action', 1, 24);
  const payload: Record<string, number> = {
    action,
    // Here alone, channels count from 0.
    channel: given.integer('channel', 0, vehicle.channelNames.length - 1),
  };
  for (const speed of ['xspeed', 'yspeed']) {
    if (given.optional(speed)) payload[speed] = given.integer(speed, 1, 10);
  }
  if (given.optional('preset') || PRESET_MOVES.includes(action)) {
    payload.preset = given.integer('preset', 0, 255);
  }
  return payload;
}

function deliver(world: World, vehicle: Vehicle, what: Omit<Command, 'deviceId' | 'atMs'>): void {
  const command = { deviceId: vehicle.id, atMs: world.clock.now(), ...what };
  remember(world.commands, command, KEPT_COMMANDS);
}

import type { ServerResponse } from 'node:http';
import type { World } from '../world/world.ts';
import type { Parameters } from './parameters.ts';

export interface Operation {
  /** Default: GET, or POST with a form or JSON. */
  only?: 'post' | 'json';
  /** Returns the reply's `data`, or throws a `Refusal`. */
  run(world: World, parameters: Parameters, response: ServerResponse): unknown;
}

/** Keyed by the path between `/vss/` and `.action`. */
export type Operations = Record<string, Operation>;

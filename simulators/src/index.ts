import { startAngelcam } from './angelcam/index.ts';
import { startHowen } from './howen/index.ts';
import type { Simulator, SimulatorOptions } from './kit/simulator.ts';
import { startTongjiAi } from './tongjiai/index.ts';
import { startVisionMax } from './visionmax/index.ts';
import { startZenitel } from './zenitel/index.ts';

export { collisionTimeFor } from './town/collision.ts';
export { GEOFENCES, settingsOf } from './town/settings.ts';
export { startTileServer } from './town/tiles/server.ts';
export type { Simulator, SimulatorOptions };

/** Every simulator, by the id of its account in the demo. */
export const SIMULATORS: Record<string, (options?: SimulatorOptions) => Promise<Simulator>> = {
  shops: (options) => startAngelcam({ loginSite: false, ...options }),
  depot: (options) => startHowen({ parkedStepMs: 120_000, ...options }),
  helmets: startTongjiAi,
  vans: startVisionMax,
  gates: startZenitel,
};

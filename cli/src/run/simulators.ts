import { collisionTimeFor, SIMULATORS, startTileServer } from '@sightline/simulators';

interface SimulatedVendors {
  /** The keys of a configuration that lead to them. */
  keys: { console: object; accounts: object[] };
  close(): Promise<void>;
}

/** The five vendors and the map of their town. `devices` is how many each has. */
export async function startSimulators(devices?: number): Promise<SimulatedVendors> {
  const options = { devices, lively: true, collisionAtMs: collisionTimeFor(Date.now()) };
  const tileServer = await startTileServer();
  const started = await Promise.all(
    Object.entries(SIMULATORS).map(async ([id, start]) => [id, await start(options)] as const),
  );
  for (const [, { requests }] of started) requests.stop();
  return {
    keys: {
      console: { tiles: tileServer.tiles },
      accounts: started.map(([id, { account }]) => ({ id, ...account })),
    },
    close: async () => {
      await Promise.all([tileServer.close(), ...started.map(([, simulator]) => simulator.close())]);
    },
  };
}

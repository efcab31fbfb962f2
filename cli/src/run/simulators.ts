import { SIMULATORS, type SimulatorOptions } from '@sightline/simulators';

interface SimulatedVendors {
  /** For `accounts` in a configuration. */
  accounts: Record<string, unknown>[];
  close(): Promise<void>;
}

export async function startSimulators(options: SimulatorOptions): Promise<SimulatedVendors> {
  const started = await Promise.all(
    Object.entries(SIMULATORS).map(async ([id, start]) => [id, await start(options)] as const),
  );
  for (const [, { requests }] of started) requests.stop();
  return {
    accounts: started.map(([id, { account }]) => ({ id, ...account })),
    close: async () => {
      await Promise.all(started.map(([, simulator]) => simulator.close()));
    },
  };
}

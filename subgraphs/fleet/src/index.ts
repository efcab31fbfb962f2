import { Wakeup, MINUTE_MS } from '@sightline/base';
import { buildSchemaFor, OperationContext, type Subgraph } from '@sightline/graph';
import type { Platform } from '@sightline/platform';
import { JournalTail } from './events/tail.ts';
import { DeviceUpdates } from './live/device-updates.ts';
import { entityResolvers, fleetResolvers } from './resolvers.ts';

async function keepJournalTrimmed(
  { journal, clock, logger }: Platform,
  signal: AbortSignal,
): Promise<void> {
  const wakeup = new Wakeup(clock);
  while (!signal.aborted) {
    await journal
      .trim()
      .catch((error: unknown) => logger.warn({ error }, 'Could not trim the journal'));
    await wakeup.wait(MINUTE_MS, signal);
  }
}

/** The subgraph for what spans vendors. It reads Redis, and never calls a vendor. */
export function createFleetSubgraph(platform: Platform): Subgraph {
  const tail = new JournalTail(platform);
  const stopping = new AbortController();
  let running: Promise<void>[] = [];

  return {
    name: 'fleet',
    schema: buildSchemaFor(
      'fleet',
      fleetResolvers(new DeviceUpdates(platform), tail),
      entityResolvers(),
    ),
    createContext: (caller) => new OperationContext(platform, caller),
    start() {
      running = [tail.run(stopping.signal), keepJournalTrimmed(platform, stopping.signal)];
    },
    async close() {
      stopping.abort();
      await Promise.all(running);
    },
  };
}

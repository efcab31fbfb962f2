import { Wakeup, MINUTE_MS, type Caller } from '@sightline/base';
import {
  buildSchemaFor,
  createExecutor,
  joinSubgraphs,
  OperationContext,
  type Subgraph,
  type SubgraphExecutor,
} from '@sightline/graph';
import type { Platform } from '@sightline/platform';
import { directoryResolvers } from './devices/resolvers.ts';
import { JournalTail } from './events/tail.ts';
import { geofenceResolvers } from './geofences/resolvers.ts';
import { groupResolvers } from './groups/resolvers.ts';
import { DeviceUpdates } from './live/device-updates.ts';
import { nodeResolvers } from './nodes.ts';
import { Footage, type VendorExecutors } from './reports/footage.ts';
import { reportResolvers } from './reports/resolvers.ts';
import { keepArchiveTrimmed } from './reports/retention.ts';
import { fleetResolvers } from './resolvers.ts';
import { reviewResolvers } from './reviews/resolvers.ts';
import { ReviewUpdates } from './reviews/updates.ts';
import { Dispatcher } from './webhooks/dispatcher.ts';
import { createWebhookParts } from './webhooks/parts.ts';
import { webhookResolvers } from './webhooks/resolvers.ts';

export { forgetAccountInWebhooks } from './webhooks/forget.ts';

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

/** The subgraph for what spans vendors. It reads Redis and the archive, and never calls a vendor. */
export function createFleetSubgraph(platform: Platform, vendors: VendorExecutors): Subgraph {
  const tail = new JournalTail(platform);
  const webhooks = createWebhookParts(platform);
  const stopping = new AbortController();
  let running: Promise<void>[] = [];

  return {
    name: 'fleet',
    schema: buildSchemaFor(
      'fleet',
      directoryResolvers,
      fleetResolvers(new DeviceUpdates(platform), tail),
      reportResolvers(new Footage(vendors)),
      geofenceResolvers(),
      groupResolvers(),
      nodeResolvers(),
      reviewResolvers(new ReviewUpdates(platform)),
      webhookResolvers(webhooks),
    ),
    createContext: (caller) => new OperationContext(platform, caller),
    start() {
      running = [tail.run(stopping.signal), keepJournalTrimmed(platform, stopping.signal)];
      const { archive, journalCopier } = platform;
      if (journalCopier) running.push(journalCopier.run(stopping.signal));
      if (webhooks) running.push(new Dispatcher(webhooks).run(stopping.signal));
      if (archive) running.push(keepArchiveTrimmed(platform, archive, stopping.signal));
    },
    async close() {
      stopping.abort();
      await Promise.all(running);
    },
  };
}

/** The part of fleet that lists and finds devices. It starts no work of its own. */
export function createDirectory(platform: Platform): {
  rootFields: string[];
  execute: SubgraphExecutor;
} {
  const subgraph = {
    name: 'fleet',
    schema: buildSchemaFor('fleet', directoryResolvers, nodeResolvers()),
    createContext: (caller: Caller) => new OperationContext(platform, caller),
  };
  return {
    rootFields: Object.keys(directoryResolvers.Query),
    execute: createExecutor(platform, joinSubgraphs(platform, [subgraph])),
  };
}

import { MINUTE_MS, SECOND_MS } from '@sightline/base';
import { cleanTrack } from '@sightline/trips';
import type { AccountServices, VendorConnection } from '@sightline/vendor';
import { VisionMaxClient } from './client.ts';
import type { VisionMaxConfig } from './config.ts';
import { readDirectory } from './directory.ts';
import { doctorPlan } from './doctor.ts';
import { readHealth } from './health.ts';
import { readEvents } from './history/events.ts';
import { readRecordings } from './history/recordings.ts';
import { readTrips } from './history/trips.ts';
import { Connectivity } from './live/connectivity.ts';
import { Fixes } from './live/fixes.ts';
import { hookHandlers } from './live/hooks.ts';
import { createReceiver } from './live/receiver.ts';
import { Registration } from './live/registration.ts';
import { Signatures } from './live/signatures.ts';
import { timersJob } from './live/timers.ts';
import { tripsJob } from './live/trips.ts';
import { readEventMedia } from './media/files.ts';
import { openMedia } from './media/open.ts';
import { taskRunner } from './tasks/runner.ts';

export interface VisionMaxConnection extends VendorConnection {
  client: VisionMaxClient;
  registration: Registration;
  fixes: Fixes;
}

export function connect(config: VisionMaxConfig, services: AccountServices): VisionMaxConnection {
  const client = new VisionMaxClient(config, services);
  const registration = new Registration(client);
  const connectivity = new Connectivity(services);
  const fixes = new Fixes(services, connectivity);
  const handlers = hookHandlers(client, connectivity, fixes);

  /** Webhooks do not end the asking: they get lost, and some types of event have none. */
  function pace(withWebhooksMs: number): () => number {
    return () => (registration.isPolling ? config.pollSeconds * SECOND_MS : withWebhooksMs);
  }

  return {
    client,
    registration,
    fixes,
    directory: {
      everyMs: pace(MINUTE_MS),
      read: () => readDirectory({ client, connectivity, fixes, registration }),
    },
    jobs: [
      registration.job(),
      timersJob(services, connectivity),
      tripsJob(client, pace(5 * MINUTE_MS)),
    ],
    receiveWebhook: createReceiver(services, new Signatures(client), handlers),
    catchUp: { everyMs: pace(MINUTE_MS), overlapMs: 10 * MINUTE_MS },

    events: { perBatch: (devices, query) => readEvents(client, devices, query) },
    trips: { perBatch: (devices, query) => readTrips(client, devices, query) },
    track: cleanTrack(services.keptTrack),
    trackAvailableFrom: (device) => services.keptTrack.availableFrom(device),
    health: (devices) => readHealth(client, devices),

    recordings: { perDevice: (device, query) => readRecordings(client, device, query) },
    eventMedia: (event, device) => readEventMedia(client, device, event.key),
    openMedia: (device, target) => openMedia(client, device, target),

    tasks: taskRunner(client, connectivity),
    doctor: (context) => doctorPlan(client, registration, context),
  };
}

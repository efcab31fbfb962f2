import { MINUTE_MS } from '@sightline/base';
import { cleanTrack } from '@sightline/trips';
import type { AccountServices, VendorConnection } from '@sightline/vendor';
import { VisionMaxClient } from './client.ts';
import type { VisionMaxConfig } from './config.ts';
import { readDirectory } from './directory.ts';
import { doctorPlan } from './doctor.ts';
import { readHealth } from './health.ts';
import { readEvents } from './history/events.ts';
import { readRecordings } from './history/recordings.ts';
import { cheapestTripBatches, readTrips } from './history/trips.ts';
import { Connectivity } from './live/connectivity.ts';
import { Feed } from './live/feed.ts';
import { Fixes } from './live/fixes.ts';
import { notificationHandler, type Notification } from './live/hooks.ts';
import { createReceiver } from './live/receiver.ts';
import { Registration } from './live/registration.ts';
import { Signatures } from './live/signatures.ts';
import { timersJob } from './live/timers.ts';
import { tripsJob } from './live/trips-job.ts';
import { TripUpdates } from './live/trips.ts';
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
  const feed = new Feed(client, registration);
  const trips = new TripUpdates(client);
  const take = notificationHandler({ client, connectivity, fixes, trips });

  return {
    client,
    registration,
    fixes,
    directory: {
      everyMs: feed.pace(MINUTE_MS),
      read: () => readDirectory({ client, connectivity, fixes, feed }),
    },
    jobs: [
      registration.job(),
      timersJob(services, connectivity),
      tripsJob(client, trips, feed.pace(5 * MINUTE_MS)),
    ],
    receiveWebhook: createReceiver(services, new Signatures(client), async (notification) => {
      await Promise.all([take(notification), feed.noteArrival(notification.arrivedAt)]);
    }),
    receiveHeld: (notification) => take(notification as Notification),
    catchUp: feed.catchUp,
    feedStatus: (caughtUpTo) => feed.status(caughtUpTo),

    events: {
      perBatch: (devices, query) => readEvents(client, devices, query),
      split: (devices) => client.byFleet(devices).map(([, group]) => group),
    },
    trips: {
      perBatch: (devices, query) => readTrips(client, devices, query),
      split: (devices, query) => cheapestTripBatches(client, devices, query),
    },
    track: cleanTrack(services.keptTrack),
    trackAvailableFrom: (device) => services.keptTrack.availableFrom(device),
    health: (devices) => readHealth(client, devices),

    recordings: {
      perDevice: (device, query) => readRecordings(client, device, query),
      resumesAtCursor: true,
    },
    eventMedia: (event, device) => readEventMedia(client, device, event.key),
    openMedia: (device, target) => openMedia(client, device, target),

    tasks: taskRunner({ client, connectivity, feed }),
    doctor: (context) => doctorPlan(client, registration, context),
  };
}

import type { AccountServices, VendorConnection } from '@sightline/vendor';
import { AngelcamClient } from './client.ts';
import type { AngelcamConfig } from './config.ts';
import { cameraDirectory } from './directory.ts';
import { doctorPlan } from './doctor.ts';
import { eventHistory } from './history/events.ts';
import { recordingHistory } from './history/recordings.ts';
import { EventFeed } from './live/feed.ts';
import { incidentsJob } from './live/incidents.ts';
import { receiveWebhook } from './live/receiver.ts';
import { Registration } from './live/registration.ts';
import { sweepJob } from './live/sweep.ts';
import { healthOf } from './mapping/health.ts';
import { eventMedia } from './media/event-media.ts';
import { footageLinks, liveLinks } from './media/links.ts';
import { openMedia } from './media/open.ts';
import { PlaybackClocks } from './media/playback-clocks.ts';
import { taskRunner } from './tasks/runner.ts';

export interface AngelcamConnection extends VendorConnection {
  client: AngelcamClient;
  registration: Registration;
  clocks: PlaybackClocks;
}

export function connect(config: AngelcamConfig, services: AccountServices): AngelcamConnection {
  const client = new AngelcamClient(config, services);
  const registration = new Registration(client);
  const feed = new EventFeed(client);
  const clocks = new PlaybackClocks(client);
  const { mode } = registration;
  return {
    client,
    registration,
    clocks,
    directory: cameraDirectory(client, mode),
    jobs: [sweepJob(client, feed, mode), registration, incidentsJob(client, feed, mode)],
    receiveWebhook: (request) => receiveWebhook(client, request),

    liveStreams: liveLinks,
    playback: (device, { from, to }) => footageLinks(device, { recordingId: null, from, to }),
    eventMedia: (event, device) => eventMedia(client, event, device),
    openMedia: (device, target) => openMedia(client, device, target),

    recordings: { perDevice: (device, query) => recordingHistory(client, device, query) },
    events: { perDevice: (device, query) => eventHistory(client, device, query) },
    health: (devices) => Promise.resolve(devices.map(healthOf)),

    tasks: taskRunner(client),
    doctor: (context) => doctorPlan(client, context),
    close: () => clocks.close(),
  };
}

import { withNote, type AccountServices, type VendorConnection } from '@sightline/vendor';
import { AngelcamClient } from './client.ts';
import type { AngelcamConfig } from './config.ts';
import { CameraDirectory } from './directory.ts';
import { doctorPlan } from './doctor.ts';
import { eventHistory } from './history/events.ts';
import { recordingHistory } from './history/recordings.ts';
import { Deliveries } from './live/deliveries.ts';
import { feedStatusOf } from './live/feed-status.ts';
import { EventFeed } from './live/feed.ts';
import { HeldIncidentsJob } from './live/held-incidents.ts';
import { IncidentStore } from './live/incident-store.ts';
import { Incidents } from './live/incidents.ts';
import { receiveWebhook } from './live/receiver.ts';
import { Registration } from './live/registration.ts';
import { Schedule } from './live/schedule.ts';
import { SensorsJob } from './live/sensors-job.ts';
import { Sensors } from './live/sensors.ts';
import { takeHeldStatus } from './live/statuses.ts';
import { Sweep } from './live/sweep.ts';
import { healthOf } from './mapping/health.ts';
import { eventMedia } from './media/event-media.ts';
import { footageLinks, isMjpeg, liveLinks } from './media/links.ts';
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
  const deliveries = new Deliveries(client);
  const schedule = new Schedule(client, () =>
    deliveries.problem ? 'polling' : registration.mode(),
  );
  const directory = new CameraDirectory(client, schedule);
  const sensors = new Sensors(client);
  const store = new IncidentStore(services, sensors);
  const incidents = new Incidents(client, store, sensors);
  const sweep = new Sweep(client, new EventFeed(client, store), schedule);
  const sensorsJob = new SensorsJob({ client, registration, schedule, sensors, deliveries, store });
  const clocks = new PlaybackClocks(client);
  const { ffmpeg } = services;
  return {
    client,
    registration,
    clocks,
    directory: withNote(directory, ['LIVE_STREAMS', 'RECORDINGS', 'PLAYBACK'], (camera) =>
      isMjpeg(camera) ? ffmpeg.lackOf("an MJPEG camera's HLS") : null,
    ),
    jobs: [registration, sensorsJob, sweep, new HeldIncidentsJob(client, incidents)],
    receiveWebhook: (request) => receiveWebhook({ client, incidents, deliveries }, request),
    receiveHeld: (message) => takeHeldStatus(client, message),
    feedStatus: () => feedStatusOf({ registration, deliveries, sweep }, [sensorsJob, directory]),

    liveStreams: (device) => liveLinks(device, ffmpeg),
    playback: (device, { from, to }) =>
      footageLinks(device, { recordingId: null, from, to }, ffmpeg),
    eventMedia: (event, device) => eventMedia(client, event, device),
    openMedia: (device, target, format) => openMedia(client, device, target, format),

    recordings: { perDevice: (device, query) => recordingHistory(client, device, query) },
    events: { perDevice: (device, query) => eventHistory(client, store, device, query) },
    pairsEvents: true,
    health: (devices) => Promise.resolve(devices.map(healthOf)),

    tasks: taskRunner(client),
    doctor: (context) => doctorPlan(client, context, directory),
    close: () => clocks.close(),
  };
}

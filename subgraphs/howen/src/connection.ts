import { MINUTE_MS } from '@sightline/base';
import { cleanTrack } from '@sightline/trips';
import { withNote, type AccountServices, type VendorConnection } from '@sightline/vendor';
import { HowenClient, type Account } from './client.ts';
import { DeviceBatches } from './client/batches.ts';
import type { HowenConfig } from './config.ts';
import { readDirectory } from './directory.ts';
import { doctorPlan } from './doctor.ts';
import { readHealth } from './health.ts';
import { AlarmCatchUp } from './history/catch-up.ts';
import { alarmHistory } from './history/events.ts';
import { fileHistory } from './history/recordings.ts';
import { rawTrack } from './history/track.ts';
import { tripHistory } from './history/trips.ts';
import { LiveFeed } from './live/feed.ts';
import { storeHeldAlarm } from './live/held-alarms.ts';
import { PushTimes } from './live/push-times.ts';
import { eventMedia } from './media/evidence.ts';
import { openMedia } from './media/open.ts';
import { liveStreams, playback } from './media/streams.ts';
import { taskRunner } from './tasks/runner.ts';

export interface HowenConnection extends VendorConnection, Account {}

/** Reading the list also keeps the token alive, which dies after 30 idle minutes. */
const DIRECTORY_EVERY_MS = 5 * MINUTE_MS;

export function connect(config: HowenConfig, services: AccountServices): HowenConnection {
  const client = new HowenClient({ config, services });
  const account = { config, services, client, batches: new DeviceBatches(services.clock) };
  const track = cleanTrack(rawTrack(account));
  const feed = new LiveFeed({
    account,
    track,
    catchUp: new AlarmCatchUp(account),
    pushTimes: new PushTimes(config.pushTimeZone),
  });
  return {
    ...account,
    directory: withNote(
      { everyMs: DIRECTORY_EVERY_MS, read: () => readDirectory(account) },
      ['LIVE_STREAMS'],
      () => services.ffmpeg.lackOf('stills, and sound that is not AAC'),
    ),
    jobs: feed.jobs,
    catchUp: feed.catchUp,
    feedStatus: (caughtUpTo) => feed.status(caughtUpTo),
    receiveHeld: (message) => storeHeldAlarm(services, message),

    liveStreams: (device, channel) => liveStreams(account, device, channel),
    playback: (device, query) => playback(account, device, query),
    eventMedia: (event) => eventMedia(account, event),
    openMedia: (device, target) => openMedia(account, device, target),

    recordings: fileHistory(account, config.recordings),
    events: alarmHistory(account),
    track,
    trips: tripHistory(account, track),
    derivesTrips: true,
    health: (devices) => readHealth(account, devices),
    tasks: taskRunner(account),
    doctor: (context) => doctorPlan(account, context),
  };
}

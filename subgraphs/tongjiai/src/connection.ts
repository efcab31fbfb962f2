import { MINUTE_MS } from '@sightline/base';
import { withNote, type AccountServices, type VendorConnection } from '@sightline/vendor';
import { createClient } from './client.ts';
import type { TongjiAiConfig } from './config.ts';
import { configuredDirectory } from './directory.ts';
import { doctorPlan } from './doctor.ts';
import { clipHistory } from './history/recordings.ts';
import { statusJob } from './live/status-job.ts';
import { healthOf } from './mapping/health.ts';
import { liveLinks } from './media/links.ts';
import { mediaOpener } from './media/open.ts';
import { LiveSessions } from './media/sessions.ts';

export function connect(config: TongjiAiConfig, services: AccountServices): VendorConnection {
  const client = createClient(config, services);
  const sessions = new LiveSessions(client, services);

  return {
    directory: withNote(configuredDirectory(config), ['LIVE_STREAMS'], () =>
      services.ffmpeg.lackOf('stills'),
    ),
    jobs: [
      statusJob(config, client, services),
      // Only clips need the login, but a wrong password should show before somebody wants one.
      { name: 'login', everyMs: MINUTE_MS, run: () => client.clipApi.ensureLogin() },
    ],
    liveStreams: () => liveLinks(config, services.ffmpeg),
    openMedia: mediaOpener(config, client, sessions, services),
    recordings: clipHistory(config, client, services),
    health: (devices) => Promise.resolve(devices.map(healthOf)),
    doctor: (context) => doctorPlan(config, client, services, context),
    close() {
      sessions.close();
      client.signalling.close();
    },
  };
}

import { MINUTE_MS, type AccountServices, type VendorConnection } from '@sightline/core';
import { ClipApi } from './client.ts';
import type { TongjiAiConfig } from './config.ts';
import { configuredDirectory } from './directory.ts';
import { doctorPlan } from './doctor.ts';
import { clipHistory } from './history/recordings.ts';
import { statusJob } from './live/status-job.ts';
import { healthOf } from './mapping/health.ts';
import { liveLinks } from './media/links.ts';
import { mediaOpener } from './media/open.ts';
import { LiveSessions } from './media/sessions.ts';
import { FindDialect } from './signalling/find-dialect.ts';
import { Presence } from './signalling/presence.ts';
import { SignalServer } from './signalling/server.ts';
import { WatchDialect } from './signalling/watch-dialect.ts';

export function connect(config: TongjiAiConfig, services: AccountServices): VendorConnection {
  const api = new ClipApi(config, services);
  const server = new SignalServer(config.socketUrl, services);
  const presence = new Presence(services);
  const dialect =
    config.dialect === 'find'
      ? new FindDialect(server, presence, services)
      : new WatchDialect(server, services);
  const parts = { config, services, server, presence, dialect };
  const sessions = new LiveSessions(parts);

  return {
    directory: configuredDirectory(config),
    jobs: [
      statusJob(parts),
      // Only clips need the login, but a wrong password should show before somebody wants one.
      { name: 'login', everyMs: MINUTE_MS, run: () => api.ensureLogin() },
    ],
    liveStreams: () => liveLinks(config),
    openMedia: mediaOpener(parts, sessions, api),
    recordings: clipHistory(parts),
    health: (devices) => Promise.resolve(devices.map(healthOf)),
    doctor: (visit) => doctorPlan(parts, api, visit),
    close() {
      sessions.close();
      server.close();
    },
  };
}

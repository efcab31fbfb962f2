import { wallClock } from '../kit/clock.ts';
import { startHttpServer } from '../kit/http-server.ts';
import { Api } from './api/api.ts';
import { DEFAULT_BEHAVIOUR } from './behaviour.ts';
import type { HowenOptions, HowenSimulator } from './controls.ts';
import { fileHandler } from './media/files.ts';
import { pageHandler, PAGES_PATH } from './media/pages.ts';
import { Streams } from './media/streams.ts';
import { startLively } from './push/lively.ts';
import { PushServer } from './push/push-server.ts';
import { Reporter } from './push/reporter.ts';
import type { Setting } from './world/setting.ts';
import { HISTORY_STEP_MS } from './world/tracks.ts';
import { createWorld } from './world/world.ts';
import { DAY_MS, Zone } from './world/zone.ts';

export { OPERATION_NAMES } from './api/api.ts';
export type { HowenOptions, HowenSimulator } from './controls.ts';

/** A quarter of the default request limit, which leaves room for requests that arrive bunched. */
const REQUEST_GAP_MS = 20;

/** A Howen VSS server. Like a real one, it has a port each for API, pushes, streams and files. */
export async function startHowen(options: HowenOptions = {}): Promise<HowenSimulator> {
  const world = createWorld(settingOf(options), options.devices ?? 12);
  const { fleet, tracks, alarms, sessions, downloads, fileLinks, clock } = world;
  const api = new Api(world);
  const pages = pageHandler(world);
  const push = new PushServer(world);
  const streams = new Streams(world);
  const reporter = new Reporter(world, push, streams);

  const servers = await Promise.all([
    startHttpServer(world, (request, response) =>
      request.url.pathname.startsWith(PAGES_PATH)
        ? pages(request, response)
        : api.answer(request, response),
    ),
    startHttpServer(world, (_, response) => void response.writeHead(426).end()),
    startHttpServer(world, streams.handler),
    startHttpServer(world, fileHandler(world)),
  ]);
  const [apiServer, pushServer, streamServer, fileServer] = servers;
  pushServer.server.on('upgrade', (request, socket, head) => push.upgrade(request, socket, head));
  fileLinks.origin = fileServer.origin;
  const stopLively = world.lively ? startLively(world, reporter) : undefined;

  return {
    account: {
      vendor: 'howen',
      baseUrl: apiServer.origin,
      wsUrl: `ws://127.0.0.1:${pushServer.port}/ws`,
      streamUrl: streamServer.origin,
      intercomUrl: apiServer.origin,
      username: sessions.username,
      password: sessions.password,
      timeZone: world.zone.name,
      ...(options.pushTimeZone && { pushTimeZone: options.pushTimeZone }),
      requestGapMs: REQUEST_GAP_MS,
    },
    faults: world.faults,
    requests: world.requests,
    secrets: () => [...sessions.secrets(), ...fileLinks.secrets()],
    configure: (changes) => void Object.assign(world.behaviour, changes),
    refuse: (status, scope) => api.refuse(status, scope),
    holdReplies: (path) => api.hold(path),
    expireTokens: () => sessions.endAll(),

    deviceIds: () => fleet.all().map(({ id }) => id),
    addDevice: (device) => void fleet.add(device, clock.now()),
    removeDevice: (id) => fleet.remove(id),
    setAccessMode: (id, accessMode) => reporter.accessMode(fleet.get(id), accessMode),

    pushFix(id, fix) {
      const vehicle = fleet.get(id);
      reporter.fix(vehicle, tracks.add(vehicle, { reportedAtMs: clock.now(), ...fix }));
    },
    pushAlarm: (id, alarm) => reporter.alarm(fleet.get(id), alarm),
    pushFrame: (frame) => push.broadcast(frame),
    addHistory(id, history) {
      const vehicle = fleet.get(id);
      for (const fix of history.fixes ?? []) tracks.add(vehicle, fix);
      return (history.alarms ?? []).map((alarm) => alarms.idOf(alarms.add(vehicle, alarm)));
    },
    trueTrips: (id, fromMs, toMs) => fleet.driveOf(fleet.get(id)).tripsBetween(fromMs, toMs),

    subscribers: () => push.subscribers,
    receivedFrames: () => [...push.receivedFrames],
    cutSockets: () => push.cut(),
    openStreams: () => streams.count,

    commands: () => [...world.commands],
    failDownloads(downState) {
      for (const download of downloads.all()) downloads.halt(download, downState);
    },

    async close() {
      stopLively?.();
      push.cut();
      await Promise.all(servers.map((server) => server.close()));
    },
  };
}

function settingOf(options: HowenOptions): Setting {
  const { clock = wallClock, timeZone = 'Asia/Shanghai', historyDays = 3 } = options;
  const startedAtMs = clock.now();
  return {
    seed: options.seed ?? 'howen',
    clock,
    lively: options.lively ?? false,
    zone: new Zone(timeZone),
    pushZone: new Zone(options.pushTimeZone ?? timeZone),
    historyFromMs: startedAtMs - historyDays * DAY_MS,
    startedAtMs,
    parkedStepMs: options.parkedStepMs ?? HISTORY_STEP_MS,
    collisionAtMs: options.collisionAtMs,
    behaviour: { ...DEFAULT_BEHAVIOUR, ...options.behaviour },
  };
}

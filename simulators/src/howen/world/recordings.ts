import type { Alarm } from './alarms.ts';
import type { Vehicle } from './fleet.ts';
import type { World } from './world.ts';
import { HOUR_MS, MINUTE_MS, timesBetween, type TimeRange } from './zone.ts';

export const FILE_TYPE = { video: 1, alarmVideo: 2, picture: 3, alarmPicture: 4 } as const;
export const LOCATION = { device: 1, autoDownload: 2, alarmServer: 4, serverRecording: 5 } as const;

const SHORTEST_FILE_MS = 1000;
/** How much an alarm's clip shows before it, and after it. */
const CLIP_REACH_MS = 4000;
const SERVER_ROOT = 'C:/Program Files (x86)/HowenVssService/htdocs/vssFiles';

/** Assumed: all but the alarm server's folder. */
export const FOLDERS: Record<number, string> = {
  [LOCATION.device]: '/mnt/sd1',
  [LOCATION.autoDownload]: `${SERVER_ROOT}/download`,
  [LOCATION.alarmServer]: `${SERVER_ROOT}/hftp`,
  [LOCATION.serverRecording]: `${SERVER_ROOT}/record`,
};

/** What is recorded whatever happens. The server keeps only the first channel. */
const SCHEDULES = [
  { location: LOCATION.device, type: FILE_TYPE.video, everyMs: 15 * MINUTE_MS, minutes: 15 },
  { location: LOCATION.device, type: FILE_TYPE.picture, everyMs: HOUR_MS, minutes: 0 },
  { location: LOCATION.autoDownload, type: FILE_TYPE.video, everyMs: HOUR_MS, minutes: 5 },
  { location: LOCATION.serverRecording, type: FILE_TYPE.video, everyMs: HOUR_MS, minutes: 10 },
];

export interface Recording {
  vehicle: Vehicle;
  location: number;
  type: number;
  channel: number;
  startMs: number;
  stopMs: number;
  alarmCode?: number;
}

export function pathOf(
  { vehicle, location, type, channel, startMs, stopMs }: Recording,
  videoExtension = 'mp4',
): string {
  const video = location === LOCATION.device ? 'h264' : videoExtension;
  const extension = type >= FILE_TYPE.picture ? 'jpg' : video;
  const name = [channel, type, Math.floor(startMs / 1000), Math.floor(stopMs / 1000)].join('_');
  return `${FOLDERS[location]}/${vehicle.id}/${name}.${extension}`;
}

/** An alarm's clip and picture. */
export function evidenceOf(alarm: Alarm, location: number): Recording[] {
  if (!alarm.evidence) return [];
  const { vehicle, startedAtMs: atMs, code } = alarm;
  const shared = { vehicle, location, channel: 1, alarmCode: code };
  return [
    {
      ...shared,
      type: FILE_TYPE.alarmVideo,
      startMs: atMs - CLIP_REACH_MS,
      stopMs: atMs + CLIP_REACH_MS,
    },
    { ...shared, type: FILE_TYPE.alarmPicture, startMs: atMs, stopMs: atMs },
  ];
}

/** The files at this location that overlap the range, oldest first. */
export function recordingsOf(
  world: World,
  vehicle: Vehicle,
  location: number,
  range: TimeRange,
): Recording[] {
  const keepsEvidence = location === LOCATION.device || location === LOCATION.alarmServer;
  const alarms = keepsEvidence ? world.alarms.around([vehicle], range) : [];
  return [
    ...scheduled(vehicle, location, range, world.clock.now()),
    ...alarms.flatMap((alarm) => evidenceOf(alarm, location)),
    // Assumed: a snapshot is uploaded to the alarm server.
    ...(location === LOCATION.alarmServer ? snapshots(world, vehicle) : []),
  ]
    .filter(({ startMs, stopMs }) => stopMs >= range.fromMs && startMs <= range.toMs)
    .sort((a, b) => a.startMs - b.startMs);
}

function scheduled(vehicle: Vehicle, at: number, range: TimeRange, nowMs: number): Recording[] {
  const channels = at === LOCATION.device ? vehicle.channelNames.map((_, index) => index + 1) : [1];
  const schedules = SCHEDULES.filter(({ location }) => location === at);
  return schedules.flatMap(({ location, type, everyMs, minutes }) => {
    const fromMs = Math.max(range.fromMs - everyMs, vehicle.createdAtMs);
    const toMs = Math.min(range.toMs, nowMs - SHORTEST_FILE_MS);
    return timesBetween(fromMs, toMs, everyMs).flatMap((startMs) => {
      const stopMs = Math.min(startMs + minutes * MINUTE_MS, nowMs);
      return channels.map((channel) => ({ vehicle, location, type, channel, startMs, stopMs }));
    });
  });
}

function snapshots({ commands }: World, vehicle: Vehicle): Recording[] {
  const shared = { vehicle, location: LOCATION.alarmServer, type: FILE_TYPE.picture };
  return commands
    .filter(({ deviceId }) => deviceId === vehicle.id)
    .flatMap(({ channels = [], atMs }) =>
      channels.map((channel) => ({ ...shared, channel, startMs: atMs, stopMs: atMs })),
    );
}

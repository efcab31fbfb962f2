import { every, wallClock } from '../kit/clock.ts';
import { Faults } from '../kit/faults.ts';
import { RequestLog } from '../kit/request-log.ts';
import { Catalogue, PROTOCOLS, type Device, type Recording } from './catalogue.ts';
import type {
  ZenitelAccount,
  ZenitelDeviceRow,
  ZenitelOptions,
  ZenitelRecordingRow,
  ZenitelSimulator,
} from './controls.ts';
import { startMjpegServer } from './mjpeg-server.ts';
import { Recorder } from './recorder.ts';
import { startRtspServer } from './rtsp-server.ts';

export type * from './controls.ts';

const STATUS_CHANGE_MS = 70_000;

function deviceRow({ id, name, kind }: Device): ZenitelDeviceRow {
  return { id, name, protocol: PROTOCOLS[kind] };
}

function recordingRow({ id, deviceId, startMs, endMs }: Recording): ZenitelRecordingRow {
  const start = new Date(startMs).toISOString();
  return { id, deviceId, start, end: new Date(endMs).toISOString() };
}

/** Starts a Zenitel Recorder's MJPEG and RTSP ports. */
export async function startZenitel(options: ZenitelOptions = {}): Promise<ZenitelSimulator> {
  const { clock = wallClock, seed = 'zenitel' } = options;
  const faults = new Faults();
  const requests = new RequestLog();
  const catalogue = new Catalogue(seed, options.devices ?? 5, clock.now());
  if (options.collisionAtMs !== undefined) catalogue.addCollision(options.collisionAtMs);
  const recorder = new Recorder(catalogue, faults, seed, options.password);

  const parts = { clock, faults, requests };
  const mjpeg = await startMjpegServer(parts, recorder);
  const rtsp = await startRtspServer({ ...parts, recorder });

  function setOnline(device: Device, online: boolean): void {
    device.online = online;
    if (online) return;
    recorder.cutStreams((source) => source.device === device && !source.playbackSessionId);
  }

  const unsteady = [...catalogue.devices.values()].findLast(({ kind }) => kind === 'intercom');
  function changeStatus(): void {
    if (unsteady) setOnline(unsteady, !unsteady.online);
  }
  const stopChanges = options.lively ? every(clock, STATUS_CHANGE_MS, changeStatus) : undefined;

  return {
    get account(): ZenitelAccount {
      return {
        vendor: 'zenitel',
        host: '127.0.0.1',
        mjpegPort: mjpeg.port,
        rtspPort: rtsp.port,
        username: recorder.username,
        password: recorder.password,
        timeZone: 'Europe/Oslo',
        devices: [...catalogue.devices.values()].map(deviceRow),
        recordings: [...catalogue.recordings.values()].map(recordingRow),
      };
    },
    faults,
    requests,
    addDevice: ({ kind, name = kind, id }) => deviceRow(catalogue.addDevice(kind, name, id)),
    sendMpeg4(id, video) {
      catalogue.device(id).mpeg4Video = video;
    },
    addRecording({ id, deviceId, start, end }) {
      const [startMs, endMs] = [Date.parse(start), Date.parse(end)];
      if (!(startMs < endMs)) throw new RangeError(`${start} to ${end} is not a span of time.`);
      return recordingRow(catalogue.addRecording(catalogue.device(deviceId), startMs, endMs, id));
    },
    setOnline: (id, online) => setOnline(catalogue.device(id), online),
    setPermitted(id, permitted) {
      catalogue.device(id).permitted = permitted;
    },
    restrictAddresses(restricted) {
      recorder.restrictsAddresses = restricted;
    },
    setRtspQuirk(quirk) {
      recorder.rtspQuirk = quirk;
    },
    openStreams(id) {
      const devices = [...recorder.streams].map(({ source }) => source.device);
      return devices.filter((device) => id === undefined || device.id === id.toLowerCase()).length;
    },
    openSockets: () => mjpeg.sockets.size + rtsp.sockets.size,
    secrets: () => [recorder.password, encodeURIComponent(recorder.password), recorder.credentials],
    async close() {
      stopChanges?.();
      recorder.cutStreams(() => true);
      await Promise.all([mjpeg.close(), rtsp.close()]);
    },
  };
}

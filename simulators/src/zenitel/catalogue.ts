import { createHash } from 'node:crypto';

export type Protocol = 'mjpeg' | 'rtsp';

export const PROTOCOLS = {
  'mjpeg-camera': 'mjpeg',
  'rtsp-camera': 'rtsp',
  intercom: 'rtsp',
} as const satisfies Record<string, Protocol>;

export type DeviceKind = keyof typeof PROTOCOLS;

export interface Device {
  id: string;
  name: string;
  kind: DeviceKind;
  online: boolean;
  /** Whether the account's user may see it. */
  permitted: boolean;
  /** What an RTSP camera sends instead of the H.264 sample. */
  mpeg4Video?: Buffer;
}

export interface Recording {
  id: string;
  deviceId: string;
  startMs: number;
  endMs: number;
}

const SITE: { name: string; kind: DeviceKind }[] = [
  { name: 'Main gate camera', kind: 'mjpeg-camera' },
  { name: 'Loading dock camera', kind: 'mjpeg-camera' },
  { name: 'Car park camera', kind: 'rtsp-camera' },
  { name: 'Main gate intercom', kind: 'intercom' },
  { name: 'Reception intercom', kind: 'intercom' },
];

const MINUTE_MS = 60_000;
const LEAD_IN_MS = 5000;
const RECORDED_MINUTES_AGO = [48 * 60, 23 * 60, 40];

/** What the recorder holds. No open protocol lists it, so it goes into the configuration. */
export class Catalogue {
  readonly devices = new Map<string, Device>();
  readonly recordings = new Map<string, Recording>();
  readonly #seed: string;
  #guids = 0;

  constructor(seed: string, deviceCount: number, nowMs: number) {
    this.#seed = seed;
    for (let site = 1; this.devices.size < deviceCount; site++) {
      for (const { name, kind } of SITE.slice(0, deviceCount - this.devices.size)) {
        const device = this.addDevice(kind, site === 1 ? name : `${name} ${site}`);
        // Only the first site has recordings, so that a printed configuration stays short.
        if (site === 1) this.#addHistory(device, nowMs);
      }
    }
  }

  addDevice(kind: DeviceKind, name: string, id = this.#nextGuid()): Device {
    const device = { id: id.toLowerCase(), name, kind, online: true, permitted: true };
    this.devices.set(device.id, device);
    return device;
  }

  device(id: string): Device {
    const device = this.devices.get(id.toLowerCase());
    if (!device) throw new Error(`The Zenitel simulator has no device ${id}.`);
    return device;
  }

  addRecording(device: Device, startMs: number, endMs: number, id = this.#nextGuid()): Recording {
    const recording = { id: id.toLowerCase(), deviceId: device.id, startMs, endMs };
    this.recordings.set(recording.id, recording);
    return recording;
  }

  /** The loading dock's camera faces the junction. A recording plays only from its start, so that is just before. */
  addCollision(atMs: number): void {
    const [, loadingDock] = this.devices.values();
    if (loadingDock) this.addRecording(loadingDock, atMs - LEAD_IN_MS, atMs + 5 * MINUTE_MS);
  }

  /** Pairs of recordings in which the second starts as the first ends. */
  #addHistory(device: Device, nowMs: number): void {
    const lengthMs = device.kind === 'intercom' ? MINUTE_MS : 5 * MINUTE_MS;
    for (const minutesAgo of RECORDED_MINUTES_AGO) {
      const startMs = (Math.floor(nowMs / MINUTE_MS) - minutesAgo - this.devices.size) * MINUTE_MS;
      this.addRecording(device, startMs, startMs + lengthMs);
      this.addRecording(device, startMs + lengthMs, startMs + 2 * lengthMs);
    }
  }

  #nextGuid(): string {
    const hex = createHash('sha1')
      .update(`${this.#seed} ${++this.#guids}`)
      .digest('hex');
    // The dashes, and the two digits that mark a random GUID.
    return hex.replace(/^(.{8})(.{4}).(.{3}).(.{3})(.{12}).*/, '$1-$2-4$3-a$4-$5');
  }
}

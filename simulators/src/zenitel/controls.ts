import type { Simulator, SimulatorOptions } from '../kit/simulator.ts';
import type { DeviceKind, Protocol } from './catalogue.ts';
import type { RtspQuirk } from './recorder.ts';

export interface ZenitelOptions extends SimulatorOptions {
  /** Default: one that comes from the seed and ends in `p@ss:w/rd%`. */
  password?: string;
}

export interface ZenitelDeviceRow {
  id: string;
  name: string;
  protocol: Protocol;
}

/** Its times are ISO 8601, with an offset. */
export interface ZenitelRecordingRow {
  id: string;
  deviceId: string;
  start: string;
  end: string;
}

export type ZenitelAccount = {
  vendor: 'zenitel';
  host: string;
  mjpegPort: number;
  rtspPort: number;
  username: string;
  password: string;
  timeZone: string;
  devices: ZenitelDeviceRow[];
  recordings: ZenitelRecordingRow[];
};

/**
 * The devices come in fives: two MJPEG cameras, an RTSP camera and two intercoms, all online. Each
 * of the first five has three pairs of adjacent recordings: about two days, a day and 40 minutes old.
 *
 * An RTSP request is logged in `requests` as, for example, `DESCRIBE /LIVE/<id>`. Faults match it
 * as `/LIVE/<id> DESCRIBE`. A player's answer to the recorder is logged as `ANSWER`.
 */
export interface ZenitelSimulator extends Simulator {
  /** It lists the devices and recordings that exist when it is read. */
  readonly account: ZenitelAccount;
  addDevice(device: { kind: DeviceKind; name?: string; id?: string }): ZenitelDeviceRow;
  /** Has an RTSP camera loop this MPEG-4 part 2 elementary stream, at ten frames a second. */
  sendMpeg4(deviceId: string, video: Buffer): void;
  /** It plays for as long as it lasts, and the first 4.5 s come at once. It may overlap others. */
  addRecording(recording: Omit<ZenitelRecordingRow, 'id'> & { id?: string }): ZenitelRecordingRow;
  /** Offline, a device's live streams are cut and new ones get 503. Its recordings still play. */
  setOnline(deviceId: string, online: boolean): void;
  /** Without permission a device's URLs get the same 401 as a wrong password. */
  setPermitted(deviceId: string, permitted: boolean): void;
  /** Whether both ports close every new connection at once, as for an unlisted client address. */
  restrictAddresses(restricted: boolean): void;
  /** Has the RTSP port do something that RFC 2326 allows and few servers do. Null ends it. */
  setRtspQuirk(quirk: RtspQuirk | null): void;
  /** MJPEG responses and RTSP sessions under way: in all, or of one device. */
  openStreams(deviceId?: string): number;
  /** TCP connections to either port, idle ones too. */
  openSockets(): number;
}

import type { Simulator, SimulatorOptions } from '../kit/simulator.ts';
import type { DialectName } from './dialects.ts';

export interface TongjiAiOptions extends SimulatorOptions {
  /** Default: `find`, the manual's. */
  dialect?: DialectName;
  /** The zone of the clip names. Default: Asia/Shanghai. */
  timeZone?: string;
  /** How far back the computed clips go. With 0 there are only added ones. Default: 3. */
  historyDays?: number;
  /** How long the playlist is 404 after `bridge`. Default: 3 s, the manual's wait. */
  warmUpMs?: number;
}

type TongjiAiAccount = {
  vendor: 'tongjiai';
  socketUrl: string;
  tokenUrl: string;
  presignUrl: string;
  liveUrl: string;
  username: string;
  password: string;
  timeZone: string;
  dialect: DialectName;
  devices: { id: string; name: string }[];
};

/**
 * Every device starts online but the fourth.
 *
 * A socket.io event is logged in `requests` as, for example, `EMIT /auth?room=tj01`, with its
 * arguments as a JSON array in the body. Faults match it in the same form, so `hang` with
 * `match: /getRecList/` leaves only that event unanswered.
 */
export interface TongjiAiSimulator extends Simulator {
  readonly account: TongjiAiAccount;
  /** Going offline ends the camera's upload. */
  setOnline(deviceId: string, online: boolean): void;
  /** A refusing camera answers `auth` with `full` in the `watch` dialect, and not at all in `find`. */
  setRefusing(deviceId: string, refusing: boolean): void;
  /** Any name will do, such as `2022-08-01T12:03:01.mp4` or a malformed one. */
  addClip(deviceId: string, name: string): void;
  /** Adds or replaces a file of every live stream, by its path from the final `index.m3u8`. */
  setLiveFile(path: string, content: string | Buffer): void;
  /** Sends any event to everyone in the device's room. */
  emit(deviceId: string, event: string, ...args: unknown[]): void;
  expireTokens(): void;
  /** The next call of the token or presign API gets HTTP 429, with this Retry-After if one is given. */
  throttleNextCall(retryAfter?: string): void;
  /** The ids of the cameras that are uploading now. */
  streamingDevices(): string[];
  /** How many socket.io clients are connected. */
  openSockets(): number;
  /** Drops every socket.io client, as a broken network would. */
  cutSockets(): void;
}

import type { TrueTrip } from '../kit/drive.ts';
import type { FaultScope } from '../kit/faults.ts';
import type { Simulator, SimulatorOptions } from '../kit/simulator.ts';
import type { Behaviour } from './behaviour.ts';
import type { StagedAlarm } from './world/alarms.ts';
import type { Fix } from './world/fix.ts';
import type { NewVehicle } from './world/fleet.ts';
import type { Command } from './world/world.ts';

export interface HowenOptions extends SimulatorOptions {
  /** The zone of the server's times. Default: Asia/Shanghai. */
  timeZone?: string;
  /** The zone of times on the WebSocket. Default: `timeZone`. */
  pushTimeZone?: string;
  /** Days of tracks, alarms and footage before the start. Default: 3. */
  historyDays?: number;
  /** The time between a parked vehicle's past fixes, in whole tens of seconds. Default: 10 s, as when it drives. */
  parkedStepMs?: number;
  behaviour?: Partial<Behaviour>;
}

type HowenAccount = {
  vendor: 'howen';
  baseUrl: string;
  wsUrl: string;
  streamUrl: string;
  intercomUrl: string;
  username: string;
  password: string;
  timeZone: string;
  /** Only when the option is given. */
  pushTimeZone?: string;
  requestGapMs: number;
};

/** A control that names an unknown device throws. */
export interface HowenSimulator extends Simulator {
  readonly account: HowenAccount;
  /** Changes how the server behaves from now on. */
  configure(changes: Partial<Behaviour>): void;
  /** Answers API calls with this `status` instead of carrying them out. Default: the next one. */
  refuse(status: number, scope?: FaultScope): void;
  /** Carries out matching API calls, but answers them only when the returned function is called. */
  holdReplies(path: RegExp): () => void;
  expireTokens(): void;

  deviceIds(): string[];
  /** Adds a device that is online and has no history. */
  addDevice(device: NewVehicle): void;
  removeDevice(deviceId: string): void;
  /** Pushes an 80005: -1 is offline, 0 unknown, 1 to 8 a network. Offline ends its streams. */
  setAccessMode(deviceId: string, accessMode: number): void;

  /** Pushes an 80003, which becomes the last fix and joins the track. Defaults: its drive, now. */
  pushFix(deviceId: string, fix?: Partial<Fix>): void;
  /** Pushes an 80004, keeps it in history and returns its id. Push that id again to end it. */
  pushAlarm(deviceId: string, alarm: StagedAlarm): string;
  /** Sends a string as it is, and anything else as JSON. */
  pushFrame(frame: unknown): void;
  /** Adds to history without a push, and returns the alarms' ids. */
  addHistory(
    deviceId: string,
    history: { fixes?: Partial<Fix>[]; alarms?: StagedAlarm[] },
  ): string[];
  /** The trips that the device's computed track shows, for checking derived ones. */
  trueTrips(deviceId: string, fromMs: number, toMs: number): TrueTrip[];

  /** WebSockets that have logged in and subscribed. */
  subscribers(): number;
  /** The text of the latest frames that clients sent, oldest first. */
  receivedFrames(): string[];
  cutSockets(): void;
  openStreams(): number;

  /** The commands that reached a device, oldest first. */
  commands(): Command[];
  /** Halts every unfinished download with this `downState`, such as -9. */
  failDownloads(downState: number): void;
}

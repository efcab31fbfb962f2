import type { Simulator, SimulatorOptions } from '../kit/simulator.ts';
import type { Shape } from './documented/values.ts';
import type { Hook, Portal } from './documented/vocabulary.ts';
import type { RefusalRule } from './refusals.ts';
import type { Device, Fix, Health, SteadyState } from './state/device.ts';
import type { EventDetails } from './state/events.ts';
import type { TaskFailure, TaskKind } from './state/tasks.ts';
import type { Delivery, Notification, Subscription } from './webhooks/webhooks.ts';

export interface VisionMaxOptions extends SimulatorOptions {
  /** Whose login `account` holds. Default: fleet. */
  portal?: Portal;
  /** Devices are dealt out among the fleets in turn. A login opens the first. Default: 1. */
  fleets?: number;
  /** Days of computed events, trips and snapshots before the start. Default: 7. */
  historyDays?: number;
  /** Default: a day. */
  tokenLifetimeMs?: number;
  /** More get 429 with Retry-After. Default: no limit. */
  requestsPerSecond?: number;
  /** A 403 has no envelope, like the answer to a wrong key. Default: 401. */
  badTokenStatus?: 401 | 403;
}

export type VisionMaxAccount = {
  vendor: 'visionmax';
  baseUrl: string;
  apiKey: string;
  email: string;
  password: string;
  portal: Portal;
};

type SimulatedDevice = Readonly<
  Pick<
    Device,
    'id' | 'cid' | 'serialNumber' | 'name' | 'fleet' | 'vehicleId' | 'driver' | 'connectivity'
  >
>;

export interface Command {
  name: TaskKind | 'wake_up' | 'cancel_task';
  cid: string;
  body: string;
  taskId?: string;
}

/** What is left out of `fix` comes from the vehicle's drive, and the time from the clock. */
export interface StagedEvent extends EventDetails {
  type: number;
  fix?: Partial<Fix>;
}

interface TripEnd {
  endMs?: number;
  distanceMeters?: number;
  maxSpeedKph?: number;
  /** How long after the notification the trip's record still shows it as under way. Default: 0. */
  recordedAfterMs?: number;
}

/** A control that pushes resolves once every subscriber has answered. */
export interface VisionMaxSimulator extends Simulator {
  readonly account: VisionMaxAccount;
  /** Both logins always exist, and each opens only its own portal. */
  accountFor(portal: Portal): VisionMaxAccount;
  readonly fleetIds: number[];
  devices(): SimulatedDevice[];
  /** This and `removeDevice` push DEVICE_PROVISIONED, which only a master can get. */
  addDevice(details?: { name?: string; fleetId?: number }): Promise<SimulatedDevice>;
  removeDevice(cid: string): Promise<void>;

  /**
   * Keeps a device in a state. All start online. `online` pushes a fix and `standby` a heartbeat,
   * but `offline` pushes nothing. With `wakes: false` a wake-up ends in offline after 5 seconds.
   */
  setConnectivity(
    cid: string,
    state: SteadyState,
    options?: { wakes?: boolean },
  ): Promise<Delivery[]>;
  /** After this or `pushHeartbeat` the device is silent, and its state decays by the clock. */
  pushFix(cid: string, fix?: Partial<Fix>): Promise<Delivery[]>;
  pushHeartbeat(cid: string): Promise<Delivery[]>;
  /** Shows in the reports and in the next status update. */
  setHealth(cid: string, health: Partial<Health>): void;

  /** Adds to history alone, with its files uploaded, and gives the ticket. */
  addEvent(cid: string, event: StagedEvent): string;
  /** Pushes an event of any type and adds it to history. Its files await `uploadAssets`. */
  pushEvent(cid: string, event: StagedEvent): Promise<{ ticket: string; deliveries: Delivery[] }>;
  uploadAssets(ticket: string): Promise<Delivery[]>;
  /** Gives the trip's id. */
  startTrip(cid: string, startMs?: number): Promise<number>;
  finishTrip(tripId: number, end?: TripEnd): Promise<Delivery[]>;

  /** Every command and clip request that was accepted, oldest first. */
  commands(): Command[];
  failNextTask(failure: TaskFailure): void;

  subscriptions(): Subscription[];
  /** Signs any message, for any device, without sending it or changing anything. */
  sign(hook: Hook, message: Shape | string): Promise<Notification>;
  /** Sends this to the hook's subscribers as it is: a raw, spoilt or repeated notification. */
  deliver(notification: Notification): Promise<Delivery[]>;
  /** The latest attempts, oldest first. A failed one is tried again hourly, 12 times. */
  deliveries(): Delivery[];
  /** Later notifications leave this late, and their controls resolve then. Infinity loses them. */
  delayNotifications(delayMs: number): void;
  /** Later messages have a new `kid`. The old key can still be looked up. */
  rotateSigningKey(): void;

  expireTokens(): void;
  /** Answers 429 for this long. */
  throttle(forMs: number, options?: { retryAfter?: boolean }): void;
  /** Refuses the calls that need a token and fit a rule. It replaces the earlier rules. */
  refuse(...rules: RefusalRule[]): void;
  cutSockets(): void;
}

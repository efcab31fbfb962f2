import { wallClock } from '../kit/clock.ts';
import { Faults } from '../kit/faults.ts';
import { CHANGED_BY } from './assumed/message-parts.ts';
import { MANUAL_SNAPSHOT, MANUAL_VIDEO } from './documented/event-types.ts';
import * as messages from './documented/messages.ts';
import type { Connectivity } from './documented/vocabulary.ts';
import { MediaStore } from './media-store.ts';
import { Refusals } from './refusals.ts';
import type { Device, Fix, SteadyState } from './state/device.ts';
import { assetsOf, Events, type CameraEvent } from './state/events.ts';
import { Fleets } from './state/fleets.ts';
import { Sessions } from './state/sessions.ts';
import { Tasks, type Task, type TaskReport } from './state/tasks.ts';
import { Timers } from './state/timers.ts';
import { Trips, type Trip } from './state/trips.ts';
import { Throttle } from './throttle.ts';
import type { Command, VisionMaxOptions } from './types.ts';
import { Webhooks, type Delivery } from './webhooks/webhooks.ts';

const DAY_MS = 86_400_000;
const WAKE_UP_MS = 1000;
const KEPT_COMMANDS = 10_000;

/** The vendor's back end: all that it knows, and whom it tells when a camera reports. */
export class Cloud {
  /** Of the API, once it listens. */
  origin = '';
  readonly faults = new Faults();
  readonly commands: Command[] = [];
  readonly clock: Timers;
  readonly historyStartMs: number;
  readonly throttle: Throttle;
  readonly refusals: Refusals;
  readonly sessions: Sessions;
  readonly fleets: Fleets;
  readonly events: Events;
  readonly trips: Trips;
  readonly tasks: Tasks;
  readonly webhooks: Webhooks;
  readonly media: MediaStore;

  constructor(options: VisionMaxOptions) {
    const { seed = 'demo', devices = 10, fleets = 1, historyDays = 7 } = options;
    const clock = new Timers(options.clock ?? wallClock);
    const past = { startMs: clock.now() - historyDays * DAY_MS, endMs: clock.now() };
    const driven = options.lively ? { ...past, endMs: Infinity } : past;
    this.clock = clock;
    this.historyStartMs = past.startMs;
    this.throttle = new Throttle(clock, options.requestsPerSecond ?? Infinity);
    this.refusals = new Refusals(options.badTokenStatus ?? 401);
    this.sessions = new Sessions(seed, clock, options.tokenLifetimeMs ?? DAY_MS);
    this.fleets = new Fleets(seed, clock, { fleets, devices });
    this.events = new Events(seed, this.fleets, past);
    this.trips = new Trips(this.fleets, clock, driven);
    this.tasks = new Tasks(clock, (task, report) => this.#taskReported(task, report));
    this.webhooks = new Webhooks(clock);
    this.media = new MediaStore(clock);
  }

  recordCommand(command: Command): void {
    if (this.commands.push(command) > KEPT_COMMANDS) this.commands.shift();
  }

  async receiveFix(device: Device, fix: Fix): Promise<Delivery[]> {
    const previous = device.connectivity;
    device.receiveFix(fix);
    return this.#fixArrived(device, fix, previous);
  }

  receiveHeartbeat(device: Device): Promise<Delivery[]> {
    const previous = device.connectivity;
    device.receiveHeartbeat();
    return this.announceStatus(device, previous, CHANGED_BY.heartbeat);
  }

  /** Falling silent is no message, so nobody is told of `offline`. */
  async hold(device: Device, state: SteadyState): Promise<Delivery[]> {
    const previous = device.connectivity;
    device.hold(state);
    if (state === 'online') return this.#fixArrived(device, device.lastFix, previous);
    return state === 'standby' ? this.announceStatus(device, previous, CHANGED_BY.heartbeat) : [];
  }

  wakeUp(device: Device): void {
    device.receiveWakeUp();
    void this.announceStatus(device, 'standby', CHANGED_BY.wakeUp);
    this.clock.after(WAKE_UP_MS, () => {
      if (device.wakes && device.connectivity === 'waking_up') void this.hold(device, 'online');
    });
  }

  announceStatus(device: Device, previous: Connectivity, by: string): Promise<Delivery[]> {
    const message = messages.statusUpdate(device, { previous, by, atMs: this.clock.now() });
    return this.webhooks.notify('DEVICE_STATUS_UPDATE', device, message);
  }

  announceEvent(event: CameraEvent): Promise<Delivery[]> {
    const message = messages.eventTriggered(event, this.origin);
    return this.webhooks.notify('EVENT_TRIGGERED', event.device, message);
  }

  announceTrip(trip: Trip): Promise<Delivery[]> {
    const hook = trip.endMs === undefined ? 'TRIP_STARTED' : 'TRIP_FINISHED';
    return this.webhooks.notify(hook, trip.device, messages.tripChanged(trip, this.origin));
  }

  announceMove(device: Device, action: 'assign' | 'recall'): Promise<Delivery[]> {
    const [reseller, fleet] = ['Example Reseller', device.fleet.name];
    const message = messages.deviceProvisioned(device, {
      action,
      from: action === 'assign' ? reseller : fleet,
      to: action === 'assign' ? fleet : reseller,
      by: this.sessions.users.master.email,
      atMs: this.clock.now(),
    });
    return this.webhooks.notify('DEVICE_PROVISIONED', device, message);
  }

  async uploadAssets(event: CameraEvent): Promise<Delivery[]> {
    event.uploaded = true;
    const notices = event.assets.map((asset) => {
      const message = messages.assetUploaded(event, asset, this.origin);
      return this.webhooks.notify('ASSET_UPLOADED', event.device, message);
    });
    return (await Promise.all(notices)).flat();
  }

  async #fixArrived(device: Device, fix: Fix, previous: Connectivity): Promise<Delivery[]> {
    this.tasks.resume(device);
    const cameOnline = previous !== 'online' && device.connectivity === 'online';
    const [ofStatus, ofFix] = await Promise.all([
      cameOnline ? this.announceStatus(device, previous, CHANGED_BY.fix) : [],
      this.webhooks.notify('GPS_UPDATE', device, messages.gpsUpdate(device, fix)),
    ]);
    return [...ofFix, ...ofStatus];
  }

  #taskReported(task: Task, report: TaskReport): void {
    if (report.state === 'success' || report.state === 'partial') this.#applyResult(task);
    void this.webhooks.notify('TASK_UPDATE', task.device, messages.taskUpdate(task, report));
  }

  #applyResult(task: Task): void {
    const { device, clip, id: taskId } = task;
    let event: CameraEvent | undefined;
    if (clip) {
      const modes = clip.captureModes.slice(0, task.state === 'partial' ? 1 : undefined);
      const details = { taskId, video: clip, assets: assetsOf('VIDEO', modes) };
      event = this.events.add(device, MANUAL_VIDEO, device.fixAt(clip.startMs), details);
      void this.announceEvent(event);
    } else if (task.kind === 'snapshot') {
      // No hook tells of an event of this type.
      const details = { taskId, assets: assetsOf('SNAPSHOT', device.cameras) };
      event = this.events.add(device, MANUAL_SNAPSHOT, device.fixAt(this.clock.now()), details);
    } else if (task.kind === 'format_sd_card') {
      device.health.sdCard = 'healthy';
    }
    if (!event) return;
    task.ticket = event.ticket;
    void this.uploadAssets(event);
  }
}

import type { Simulator } from '../kit/simulator.ts';
import type { Cloud } from './cloud.ts';
import type { Device, Fix } from './state/device.ts';
import type { CameraEvent } from './state/events.ts';
import type { StagedEvent, VisionMaxSimulator } from './types.ts';

type Controls = Omit<VisionMaxSimulator, keyof Simulator | 'accountFor' | 'cutSockets'>;

function known<T>(value: T | undefined, what: string): T {
  if (value === undefined) throw new Error(`The VisionMax simulator has no ${what}.`);
  return value;
}

export function createControls(cloud: Cloud): Controls {
  const { clock, fleets, events, trips, webhooks } = cloud;
  const deviceOf = (cid: string): Device => known(fleets.deviceWithCid(cid), `device ${cid}`);

  function completeFix(cid: string, fix: Partial<Fix> = {}): Fix {
    return { ...deviceOf(cid).fixAt(fix.atMs ?? clock.now()), ...fix };
  }

  function store(cid: string, { type, fix, ...details }: StagedEvent): CameraEvent {
    return events.add(deviceOf(cid), type, completeFix(cid, fix), details);
  }

  return {
    fleetIds: fleets.all.map((fleet) => fleet.id),
    devices: () => fleets.devices(),
    async addDevice({ name, fleetId = fleets.first.id } = {}) {
      const device = fleets.addDevice(known(fleets.withId(fleetId), `fleet ${fleetId}`), name);
      await cloud.announceMove(device, 'assign');
      return device;
    },
    async removeDevice(cid) {
      const device = deviceOf(cid);
      fleets.removeDevice(device);
      await cloud.announceMove(device, 'recall');
    },

    setConnectivity(cid, state, { wakes = true } = {}) {
      deviceOf(cid).wakes = wakes;
      return cloud.hold(deviceOf(cid), state);
    },
    pushFix: (cid, fix) => cloud.receiveFix(deviceOf(cid), completeFix(cid, fix)),
    pushHeartbeat: (cid) => cloud.receiveHeartbeat(deviceOf(cid)),
    setHealth: (cid, health) => void Object.assign(deviceOf(cid).health, health),

    addEvent: (cid, event) => store(cid, { uploaded: true, ...event }).ticket,
    async pushEvent(cid, staged) {
      const event = store(cid, staged);
      return { ticket: event.ticket, deliveries: await cloud.announceEvent(event) };
    },
    uploadAssets: (ticket) => cloud.uploadAssets(known(events.find(ticket), `event ${ticket}`)),
    async startTrip(cid, startMs = clock.now()) {
      const trip = trips.start(deviceOf(cid), startMs);
      await cloud.announceTrip(trip);
      return trip.id;
    },
    finishTrip(tripId, { recordedAfterMs = 0, ...end } = {}) {
      const trip = known(trips.find(tripId), `trip ${tripId}`);
      const finished = { ...trip, endMs: clock.now(), ...end };
      if (recordedAfterMs === 0) Object.assign(trip, finished);
      else clock.after(recordedAfterMs, () => void Object.assign(trip, finished));
      return cloud.announceTrip(finished);
    },

    commands: () => [...cloud.commands],
    failNextTask(failure) {
      cloud.tasks.nextFailure = failure;
    },

    subscriptions: () => [...webhooks.subscriptions],
    sign: (hook, message) => webhooks.sign(hook, message),
    deliver: (notification) => webhooks.deliver(notification),
    deliveries: () => [...webhooks.deliveries],
    delayNotifications(delayMs) {
      webhooks.delayMs = delayMs;
    },
    rotateSigningKey: () => webhooks.keys.rotate(),

    expireTokens: () => cloud.sessions.revokeAll(),
    throttle: (forMs, { retryAfter = true } = {}) => cloud.throttle.block(forMs, retryAfter),
    refuse(...rules) {
      cloud.refusals.rules = rules;
    },
  };
}

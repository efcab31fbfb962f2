import { every } from '../kit/clock.ts';
import { CHANGED_BY } from './assumed/message-parts.ts';
import type { Cloud } from './cloud.ts';
import { gpsUpdate } from './documented/messages.ts';
import type { Device } from './state/device.ts';
import { plausibleEvent } from './state/events.ts';

const FIX_GAP_MS = 2000;
const EVENT_GAP_MS = 6000;
const FIRST_EVENT_MS = 3000;
const UPLOAD_MS = 2000;
const REST_GAP_MS = 45_000;
/** Each message costs an RSA signature. In a larger fleet the devices take turns. */
const FIXES_PER_ROUND = 200;

/** Makes the fleet report by itself, until the cloud's clock is closed. */
export function startTraffic(cloud: Cloud): void {
  const { clock, fleets } = cloud;
  const online = (): Device[] => fleets.devices().filter((each) => each.connectivity === 'online');
  const parked = (device: Device): boolean => !device.drive.stateAt(clock.now()).ignition;
  const resting = new Set<Device>();
  let lastRoundMs = clock.now();
  let fixTurn = 0;
  let eventTurn = 0;

  function reportFixes(): void {
    const devices = online();
    for (let count = Math.min(devices.length, FIXES_PER_ROUND); count > 0; count--) {
      const device = devices[fixTurn++ % devices.length];
      if (!device) continue;
      void cloud.webhooks.notify('GPS_UPDATE', device, gpsUpdate(device, device.lastFix));
    }
  }

  function reportTrips(): void {
    const range = { startMs: lastRoundMs + 1, endMs: clock.now() };
    lastRoundMs = range.endMs;
    for (const trip of cloud.trips.between(online(), range)) {
      if ((trip.endMs ?? trip.startMs) >= range.startMs) void cloud.announceTrip(trip);
    }
  }

  function endRests(): void {
    for (const device of resting) {
      if (parked(device) && device.connectivity !== 'online') continue;
      resting.delete(device);
      void cloud.hold(device, 'online');
    }
  }

  /** Some parked cameras go to standby, and send heartbeats until the engine starts. */
  function beginRest(): void {
    for (const device of resting) {
      void cloud.announceStatus(device, device.connectivity, CHANGED_BY.heartbeat);
    }
    const devices = online();
    const device = devices.find(parked);
    // The last camera stays up, so that events keep coming.
    if (!device || devices.length === 1) return;
    resting.add(device);
    void cloud.hold(device, 'standby');
  }

  function raiseEvent(): void {
    const devices = online();
    const driving = devices.filter((device) => !parked(device));
    const candidates = driving.length > 0 ? driving : devices;
    const device = candidates[eventTurn % candidates.length];
    if (!device) return;
    const { type, severity } = plausibleEvent(device, clock.now(), eventTurn++);
    const event = cloud.events.add(device, type, device.fixAt(clock.now()), { severity });
    void cloud.announceEvent(event);
    clock.after(UPLOAD_MS, () => void cloud.uploadAssets(event));
  }

  // A fleet in which nothing is wrong would show little.
  const worn = fleets.deviceNumbered(4);
  if (worn) worn.health.sdCard = 'unhealthy';

  every(clock, FIX_GAP_MS, () => {
    endRests();
    reportFixes();
    reportTrips();
  });
  every(clock, REST_GAP_MS, beginRest);
  clock.after(FIRST_EVENT_MS, () => {
    raiseEvent();
    every(clock, EVENT_GAP_MS, raiseEvent);
  });
}

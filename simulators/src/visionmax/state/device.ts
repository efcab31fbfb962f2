import type { SimulatorClock } from '../../kit/clock.ts';
import type { Drive } from '../../kit/drive.ts';
import type { Place } from '../../kit/route.ts';
import { townDrive, type Arrival } from '../../town/drives.ts';
import type { CaptureMode, Connectivity, HealthStatus } from '../documented/vocabulary.ts';
import { derive } from './derive.ts';
import type { Fleet } from './fleet.ts';

export interface Fix extends Place {
  atMs: number;
  speedKph: number;
  headingDegrees: number;
  altitudeMeters?: number;
  /** Without it, `speed_data` is null. */
  speedLimitKph?: number | undefined;
}

export type Health = Record<
  'sdCard' | 'location' | 'sensor' | 'auxCamera' | 'frontCamera' | 'cabinCamera',
  HealthStatus
>;

export type SteadyState = Exclude<Connectivity, 'waking_up'>;

const VAN = { label: 'Van', make: 'Ford', model: 'Transit', type: 'Medium' };
const TRUCK = { label: 'Truck', make: 'Freightliner', model: 'M2 106', type: 'Heavy' };

const FIX_LASTS_MS = 30_000;
const HEARTBEAT_LASTS_MS = 20 * 60_000;
const WAKE_UP_LASTS_MS = 5000;

/** A dash camera, with the vehicle that it sits in and that vehicle's driver. */
export class Device {
  readonly number: number;
  readonly fleet: Fleet;
  readonly id: number;
  readonly cid: string;
  readonly serialNumber: string;
  readonly model: string;
  readonly name: string;
  readonly vehicle: typeof VAN;
  readonly vehicleId: number;
  readonly vin: string;
  readonly driver: { id: number; name: string };
  readonly cameras: CaptureMode[] = ['C_F', 'C_I'];
  readonly health: Health = {
    sdCard: 'healthy',
    location: 'healthy',
    sensor: 'healthy',
    auxCamera: 'healthy',
    frontCamera: 'healthy',
    cabinCamera: 'healthy',
  };
  /** Whether it comes online when it is woken. */
  wakes = true;

  readonly #clock: SimulatorClock;
  #drive: Drive | undefined;
  /** The state that its own unseen messages keep it in. Offline is sending none. */
  #held: SteadyState = 'online';
  #fix: Fix | undefined;
  #connectedMs = 0;
  #heartbeatMs = 0;
  #wokenAtMs: number | undefined;

  constructor(seed: string, number: number, fleet: Fleet, clock: SimulatorClock, name?: string) {
    const hash = derive(seed, `device ${number}`, 40);
    const digits = String(number).padStart(5, '0');
    this.number = number;
    this.fleet = fleet;
    this.id = 70_000 + number;
    this.cid = hash.slice(0, 32);
    this.model = number % 2 === 0 ? 'K265' : 'K245';
    this.serialNumber = `${this.model}${hash.slice(32, 36).toUpperCase()}${digits}`;
    this.vehicle = number % 3 === 0 ? TRUCK : VAN;
    this.name = name ?? `${this.vehicle.label} ${100 + number}`;
    this.vehicleId = 3000 + number;
    this.vin = `1SM${hash.slice(31).toUpperCase()}${digits}`;
    this.driver = { id: 500 + number, name: `Driver ${number}` };
    this.#clock = clock;
  }

  get drive(): Drive {
    return (this.#drive ??= townDrive(this.cid, this.number));
  }

  /** Gives it another life, in which it keeps this appointment. */
  reroute(arrival: Arrival): void {
    this.#drive = townDrive(this.cid, this.number, arrival);
  }

  fixAt(atMs: number): Fix {
    const { latitude, longitude, speedKph, headingDegrees } = this.drive.stateAt(atMs);
    // Only some cameras have the map that knows speed limits.
    const speedLimitKph = this.model === 'K265' ? 56 : undefined;
    const altitudeMeters = 35;
    return { atMs, latitude, longitude, speedKph, headingDegrees, altitudeMeters, speedLimitKph };
  }

  get lastFix(): Fix {
    return this.#fix ?? this.fixAt(this.#clock.now());
  }

  /** When its last fix arrived, whatever time that fix gave. */
  get lastConnectedMs(): number {
    return this.#held === 'online' ? this.#clock.now() : this.#connectedMs;
  }

  get lastHeartbeatMs(): number {
    return this.#held === 'offline' ? this.#heartbeatMs : this.#clock.now();
  }

  /** Inferred as the vendor does, from the age of the last messages. */
  get connectivity(): Connectivity {
    const nowMs = this.#clock.now();
    if (nowMs - this.lastConnectedMs <= FIX_LASTS_MS) return 'online';
    if (this.#wokenAtMs !== undefined) {
      return nowMs - this.#wokenAtMs < WAKE_UP_LASTS_MS ? 'waking_up' : 'offline';
    }
    return nowMs - this.lastHeartbeatMs <= HEARTBEAT_LASTS_MS ? 'standby' : 'offline';
  }

  /** Puts it in a state at once, by dating its last messages back, and keeps it there. */
  hold(state: SteadyState): void {
    const silentMs = state === 'offline' ? HEARTBEAT_LASTS_MS : FIX_LASTS_MS;
    const silentSinceMs = this.#clock.now() - silentMs - 1000;
    this.#connectedMs = Math.min(this.lastConnectedMs, silentSinceMs);
    this.#fix = state === 'online' ? undefined : this.fixAt(this.#connectedMs);
    this.#heartbeatMs = Math.min(this.lastHeartbeatMs, silentSinceMs);
    this.#held = state;
    this.#wokenAtMs = undefined;
  }

  /** After this or `receiveHeartbeat` it sends nothing by itself, so its state decays. */
  receiveFix(fix: Fix): void {
    const previous = this.#fix;
    this.#release();
    this.#connectedMs = this.#clock.now();
    if (!previous || fix.atMs >= previous.atMs) this.#fix = fix;
  }

  receiveHeartbeat(): void {
    this.#release();
    this.#heartbeatMs = this.#clock.now();
  }

  receiveWakeUp(): void {
    this.#wokenAtMs = this.#clock.now();
  }

  #release(): void {
    this.#fix = this.lastFix;
    this.#connectedMs = this.lastConnectedMs;
    this.#heartbeatMs = this.lastHeartbeatMs;
    this.#held = 'offline';
    this.#wokenAtMs = undefined;
  }
}

import { EventEmitter } from 'node:events';
import {
  NO_SETTINGS,
  type AccountEntry,
  type DeviceDescription,
  type DeviceRecord,
  type DeviceSettings,
  type Status,
} from '@sightline/base';
import type { DeviceState, Position } from '@sightline/schema';
import type { AccountChannel, FixRow, StatusRow } from '../channel.ts';
import type { Bus } from '../redis/bus.ts';
import { accountKey } from '../redis/keys.ts';
import type { Store } from '../redis/store.ts';
import { MirroredDevice } from './mirrored-device.ts';

interface Changes {
  position: [device: DeviceRecord, position: Position];
  status: [device: DeviceRecord, status: Status, previous: DeviceState | null];
}

const RELOAD_ATTEMPTS = 120;
const RELOAD_PAUSE_MS = 250;
const NO_STATUS: Status = { state: 'UNKNOWN', since: null };

/** A stored status or fix starts with the time that orders it, so that Lua need not parse JSON. */
function parseTimedRow<Row>(stored: string): Row {
  return JSON.parse(stored.slice(stored.indexOf(' ') + 1)) as Row;
}

/**
 * One account's devices, in memory and in step with Redis. Lists and filters would otherwise read
 * every device from Redis for each request. Await `current()` before reading: then nothing is stale.
 */
export class DeviceMirror extends EventEmitter<Changes> {
  readonly #account: AccountEntry;
  readonly #store: Store;
  readonly #devices = new Map<string, MirroredDevice>();
  readonly #settings = new Map<string, DeviceSettings>();
  readonly #flush: () => Promise<void>;
  #sorted: DeviceRecord[] | undefined;
  #isLoaded = false;
  #loading: Promise<void> | undefined;
  #gaps = 0;
  /** Changes heard while a snapshot is read. They are applied on top of it. */
  #held: (() => void)[] | undefined;

  constructor(account: AccountEntry, store: Store, bus: Bus, channel: AccountChannel) {
    super();
    this.#account = account;
    this.#store = store;
    this.#flush = () => bus.flush(channel.name);
    channel.on('devices', ({ put, removed }) => this.#hear(() => this.#putDevices(put, removed)));
    channel.on('statuses', (rows) => this.#hear(() => this.#putStatuses(rows)));
    channel.on('fixes', (rows) => this.#hear(() => this.#putFixes(rows)));
    channel.on('gap', () => this.#reloadAfterGap());
  }

  /** Resolves once everything that any replica wrote before the call can be read here. */
  async current(): Promise<void> {
    // The flush itself may find a gap.
    do {
      if (!this.#isLoaded) {
        await (this.#loading ??= this.#load().finally(() => (this.#loading = undefined)));
      }
      await this.#flush();
    } while (!this.#isLoaded);
  }

  get(sourceId: string): DeviceRecord | undefined {
    return this.#devices.get(sourceId);
  }

  /** Ordered by id. */
  all(): readonly DeviceRecord[] {
    this.#sorted ??= [...this.#devices.values()].sort((a, b) => (a.id < b.id ? -1 : 1));
    return this.#sorted;
  }

  /** Gives a device what users have set for it, now or whenever it is listed. */
  applySettings(sourceId: string, settings: DeviceSettings): void {
    if (settings === NO_SETTINGS) this.#settings.delete(sourceId);
    else this.#settings.set(sourceId, settings);
    const device = this.#devices.get(sourceId);
    if (device) device.settings = settings;
  }

  #hear(apply: () => void): void {
    if (this.#held) this.#held.push(apply);
    else if (this.#isLoaded) apply();
  }

  #reloadAfterGap(): void {
    const wasInUse = this.#isLoaded || this.#loading;
    this.#gaps += 1;
    this.#isLoaded = false;
    if (wasInUse) this.#reloadUntilDone();
  }

  // Subscribers do not ask, so nothing else would prompt a reload. The other connection may still be down.
  #reloadUntilDone(attemptsLeft = RELOAD_ATTEMPTS): void {
    this.current().catch(() => {
      if (attemptsLeft > 0) {
        setTimeout(() => this.#reloadUntilDone(attemptsLeft - 1), RELOAD_PAUSE_MS).unref();
      }
    });
  }

  async #load(): Promise<void> {
    const read = (name: string): Promise<Map<string, string>> =>
      this.#store.readHash(accountKey(this.#account.id, name));
    const gapsBefore = this.#gaps;
    const held: (() => void)[] = (this.#held = []);
    try {
      await this.#flush();
      const [devices, statuses, fixes] = await Promise.all([
        read('devices'),
        read('statuses'),
        read('fixes'),
      ]);
      await this.#flush();

      const removed = [...this.#devices.keys()].filter((sourceId) => !devices.has(sourceId));
      this.#putDevices(
        [...devices.values()].map((json) => JSON.parse(json) as DeviceDescription),
        removed,
      );
      for (const [sourceId, device] of this.#devices) {
        // Redis may have lost its data, and been given the device again since.
        if (!statuses.has(sourceId)) device.status = NO_STATUS;
        if (!fixes.has(sourceId)) device.position = null;
      }
      this.#putStatuses([...statuses.values()].map(parseTimedRow<StatusRow>));
      const fixRows = [...fixes.values()].map(parseTimedRow<FixRow>);
      this.#putFixes(
        fixRows.filter(([id, { recordedAt }]) => this.get(id)?.position?.recordedAt !== recordedAt),
      );
      for (const apply of held) apply();
      this.#isLoaded = gapsBefore === this.#gaps;
    } finally {
      this.#held = undefined;
    }
  }

  #putDevices(put: DeviceDescription[], removed: string[]): void {
    for (const description of put) {
      const { sourceId } = description;
      const { status = NO_STATUS, position = null } = this.#devices.get(sourceId) ?? {};
      const settings = this.#settings.get(sourceId) ?? NO_SETTINGS;
      const device = new MirroredDevice(this.#account, description, status, position, settings);
      this.#devices.set(sourceId, device);
    }
    for (const sourceId of removed) this.#devices.delete(sourceId);
    this.#sorted = undefined;
  }

  #putStatuses(rows: StatusRow[]): void {
    for (const [sourceId, status] of rows) {
      const device = this.#devices.get(sourceId);
      if (!device) continue;
      const before = device.status;
      device.status = status;
      if (before.state !== status.state) {
        this.emit('status', device, status, before === NO_STATUS ? null : before.state);
      }
    }
  }

  #putFixes(rows: FixRow[]): void {
    for (const [sourceId, position] of rows) {
      const device = this.#devices.get(sourceId);
      if (!device) continue;
      device.position = position;
      this.emit('position', device, position);
    }
  }
}

import {
  deviceIdOf,
  type AccountEntry,
  type DeviceDescription,
  type DeviceRecord,
  type DeviceSettings,
  type Status,
} from '@sightline/base';
import type { Channel, Command, Coordinates, Position, Vendor } from '@sightline/schema';
import { LRUCache } from 'lru-cache';

const shared = new LRUCache<string, object>({ max: 1000 });

/** Most devices of a fleet have the same channels, commands and gaps, and then hold one copy of them. */
function sharedCopy<Value extends object>(value: Value): Value {
  const key = JSON.stringify(value);
  const known = shared.get(key) as Value | undefined;
  if (!known) shared.set(key, value);
  return known ?? value;
}

/** A device as a mirror holds it: in few objects, because the collector walks them all. */
export class MirroredDevice implements DeviceRecord {
  readonly id: string;
  readonly accountId: string;
  readonly vendor: Vendor;
  readonly sourceId: string;
  readonly sourceName: string;
  readonly model: string | null;
  readonly channels: Channel[];
  readonly commands: Command[];
  readonly unsupported: DeviceDescription['unsupported'];
  readonly notes: DeviceDescription['notes'];
  readonly maxClipMs: number | undefined;
  readonly attributes: unknown;
  status: Status;
  position: Position | null;
  settings: DeviceSettings;
  readonly #rawJson: string;

  constructor(
    account: AccountEntry,
    description: DeviceDescription,
    status: Status,
    position: Position | null,
    settings: DeviceSettings,
  ) {
    this.id = deviceIdOf(account.id, description.sourceId);
    this.accountId = account.id;
    this.vendor = account.vendor;
    this.sourceId = description.sourceId;
    this.sourceName = description.name;
    this.model = description.model;
    this.channels = sharedCopy(description.channels);
    this.commands = sharedCopy(description.commands);
    this.unsupported = sharedCopy(description.unsupported);
    this.notes = description.notes;
    this.maxClipMs = description.maxClipMs;
    this.attributes = description.attributes;
    this.status = status;
    this.position = position;
    this.settings = settings;
    this.#rawJson = JSON.stringify(description.raw ?? null);
  }

  get name(): string {
    return this.settings.name ?? this.sourceName;
  }

  get groups(): readonly string[] {
    return this.settings.groups;
  }

  get place(): Coordinates | null {
    return this.settings.place;
  }

  get location(): Coordinates | null {
    return this.settings.place ?? this.position;
  }

  get raw(): unknown {
    return JSON.parse(this.#rawJson) as unknown;
  }
}

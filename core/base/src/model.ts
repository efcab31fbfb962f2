// A draft or description is what a vendor's mapping gives. A record is the same once core has
// given it its ids.
import type {
  Channel,
  Command,
  Coordinates,
  DeviceState,
  EventType,
  Feature,
  MediaFormat,
  Position,
  Severity,
  TaskState,
  Vendor,
} from '@sightline/schema';

/** Milliseconds since 1970, UTC. */
export type Instant = number;

export interface AccountEntry {
  id: string;
  vendor: Vendor;
}

export interface Status {
  state: DeviceState;
  since: Instant | null;
}

export interface DeviceDescription {
  sourceId: string;
  name: string;
  model: string | null;
  channels: Channel[];
  /** The reason for each feature that the device lacks. */
  unsupported: Partial<Record<Feature, string>>;
  /** What limits a feature that the device has. */
  notes?: Partial<Record<Feature, string>>;
  commands: Command[];
  /** The longest clip that the vendor cuts. */
  maxClipMs?: number;
  /** For the vendor's own code; never served. It is stored in the clear, so it holds no secret. */
  attributes?: unknown;
  raw: unknown;
}

/** What users have set for a device. */
export interface DeviceSettings {
  name: string | null;
  groups: readonly string[];
  place: Coordinates | null;
}

export const NO_SETTINGS: DeviceSettings = { name: null, groups: [], place: null };

export interface DeviceRecord extends DeviceDescription, Omit<DeviceSettings, 'name'> {
  id: string;
  /** The one that a user has set, or else `sourceName`. Never send it to a vendor. */
  name: string;
  sourceName: string;
  /** `place`, or else `position`. */
  location: Coordinates | null;
  accountId: string;
  vendor: Vendor;
  status: Status;
  position: Position | null;
}

export interface StatusReport {
  sourceId: string;
  state: DeviceState;
  /** When the state began, if the vendor says. */
  since?: Instant | null;
  /** When the question was asked, for a poll, so that its answer cannot undo a later push. */
  observedAt?: Instant;
  /**
   * For a state that is inferred from silence: the state that it ends. It replaces only that one, and
   * counts as no observation, so whatever was observed meanwhile wins even if it is stored later.
   */
  follows?: DeviceState;
}

export interface EventDraft {
  /** The device's. */
  sourceId: string;
  /** Tells the event from the device's others. The same for a push and its history row. */
  key: string;
  type: EventType;
  sourceType: string;
  title: string;
  severity: Severity | null;
  occurredAt: Instant;
  endedAt: Instant | null;
  position: Position | null;
  channel: number | null;
  details: unknown;
  /** As on a device. */
  attributes?: unknown;
  raw: unknown;
}

export interface EventRecord extends EventDraft {
  id: string;
  deviceId: string;
  accountId: string;
  vendor: Vendor;
}

export interface TripDraft {
  sourceId: string;
  /** Tells the trip from the device's others. The same while under way and afterwards. */
  key: string;
  derived: boolean;
  startedAt: Instant;
  endedAt: Instant | null;
  distanceMeters: number | null;
  maxSpeedKph: number | null;
  start: Position | null;
  end: Position | null;
  driverName: string | null;
  raw: unknown;
}

export interface TripRecord extends TripDraft {
  id: string;
  deviceId: string;
}

/** Something that can be played, named without asking the vendor. */
export type MediaDraft = { format: MediaFormat; channel?: number | null; label?: string } & (
  | {
      /** Small JSON with no secret. It is sealed into a link, and comes back to `openMedia`. */
      target: unknown;
      /** Set by `hlsOf` and `stillOf`: the format of the source that core makes this from. */
      madeFrom?: MediaFormat;
      /** For the format OTHER: how the file's name ends, in lower case and without the dot. */
      extension?: string;
    }
  | {
      /** Served as it is, so it holds no credential. For what HTTP cannot carry, such as RTSP. */
      directUrl: string;
    }
);

export interface MediaRecord {
  format: MediaFormat;
  url: string;
  channel: number | null;
  label: string | null;
  expiresAt: Instant | null;
}

export interface RecordingDraft {
  sourceId: string;
  /** Tells the recording from the device's others. */
  key: string;
  channel: number | null;
  startedAt: Instant;
  endedAt: Instant | null;
  sizeBytes: number | null;
  media: MediaDraft[];
  raw: unknown;
}

export interface TaskInput {
  channels?: number[];
  evenIfMoving?: boolean;
  clip?: { from: Instant; to: Instant; channel: number };
  /** The parameters of an action that only one vendor has. */
  vendor?: unknown;
}

export interface TaskRecord {
  id: string;
  accountId: string;
  deviceId: string;
  sourceId: string;
  action: string;
  input: TaskInput;
  state: TaskState;
  progress: number | null;
  problem: string | null;
  media: MediaDraft[] | null;
  requestedBy: string;
  requestedAt: Instant;
  /** The vendor's name for the work. A running task has none only while it is being sent. */
  handle: string | null;
  cancellable: boolean;
  cancelRequested: boolean;
  /** Counts the changes. */
  revision: number;
}

export type TaskOutcome =
  | {
      state: 'RUNNING';
      handle: string;
      progress?: number | null;
      cancellable?: boolean;
      problem?: string;
    }
  | { state: 'SUCCEEDED'; media?: MediaDraft[] }
  | { state: 'FAILED'; problem: string }
  | { state: 'CANCELLED' };

export function deviceIdOf(accountId: string, sourceId: string): string {
  return `${accountId}:${sourceId}`;
}

/** An account's id has no colon, and every other id starts with it. */
export function splitId(id: string): { accountId: string; rest: string } {
  const colon = id.indexOf(':');
  return colon < 0
    ? { accountId: '', rest: id }
    : { accountId: id.slice(0, colon), rest: id.slice(colon + 1) };
}

/** Gives an event, trip or recording its ids. */
export function identify<Draft extends { sourceId: string; key: string }>(
  account: AccountEntry,
  draft: Draft,
): Draft & { id: string; deviceId: string; accountId: string; vendor: Vendor } {
  const deviceId = deviceIdOf(account.id, draft.sourceId);
  return {
    ...draft,
    id: `${deviceId}:${draft.key}`,
    deviceId,
    accountId: account.id,
    vendor: account.vendor,
  };
}

/** A receiver without a fix reports 0,0. */
export function isValidFix({ latitude, longitude, recordedAt }: Position): boolean {
  const isOnEarth = Math.abs(latitude) <= 90 && Math.abs(longitude) <= 180;
  return isOnEarth && (latitude !== 0 || longitude !== 0) && Number.isFinite(recordedAt);
}

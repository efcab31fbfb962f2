import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { DeviceRecord, EventRecord, MediaRecord, TaskRecord, TripRecord } from '@sightline/core';
import type { DevicePage } from '../devices/list.ts';
import type { Edge } from '../events/edge.ts';
export type Maybe<T> = T | null;
export type InputMaybe<T> = Maybe<T>;
export type Omit<T, K extends keyof T> = Pick<T, Exclude<keyof T, K>>;
export type RequireFields<T, K extends keyof T> = Omit<T, K> & { [P in K]-?: NonNullable<T[P]> };
/** All built-in and custom scalars, mapped to their actual values */
export type Scalars = {
  ID: { input: string; output: string; }
  String: { input: string; output: string; }
  Boolean: { input: boolean; output: boolean; }
  Int: { input: number; output: number; }
  Float: { input: number; output: number; }
  /** An instant, as RFC 3339. Input needs an offset or Z; output is UTC. */
  DateTime: { input: number; output: number; }
  /** Any JSON value. */
  JSON: { input: unknown; output: unknown; }
  _FieldSet: { input: unknown; output: unknown; }
};

/** One login at one vendor. */
export type Account = {
  /** As in the configuration. */
  id: Scalars['ID']['output'];
  /** What is wrong and what to do about it. Null when connected. */
  problem?: Maybe<Scalars['String']['output']>;
  /** What is left of each of the vendor's quotas. Empty when it has none. */
  quotas: Array<Quota>;
  state: AccountState;
  /** When the device list was last read. Null before the first success. */
  syncedAt?: Maybe<Scalars['DateTime']['output']>;
  vendor: Vendor;
};

/** How the connection to a vendor stands. Whatever is wrong is retried, with growing pauses. */
export type AccountState =
  | 'CONNECTED'
  /** The device list has not been read yet, or no replica serves the account. */
  | 'CONNECTING'
  /** The vendor refuses the credentials, or none are stored yet. */
  | 'NEEDS_LOGIN'
  /** The vendor's quota is used up, or it has asked for a pause. */
  | 'THROTTLED'
  /** The vendor does not answer, or not as expected. */
  | 'UNREACHABLE';

/** A camera at Angelcam: the account's own, or one that is shared with it. */
export type AngelcamDevice = Device & {
  accountId: Scalars['ID']['output'];
  /** One entry for each `Feature`. */
  capabilities: Array<Capability>;
  channels: Array<Channel>;
  /** What `sendCommand` can have this device do. */
  commands: Array<Command>;
  /** `<accountId>:<sourceId>`. */
  id: Scalars['ID']['output'];
  /** Null when the vendor does not say. */
  model?: Maybe<Scalars['String']['output']>;
  name: Scalars['String']['output'];
  /** The newest valid fix. Null for a device that has never had one. */
  position?: Maybe<Position>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  /** The vendor's own id. */
  sourceId: Scalars['String']['output'];
  status: DeviceStatus;
  vendor: Vendor;
};

/** A detection by an Angelcam camera, or by a sensor that is bound to it. */
export type AngelcamEvent = Event & {
  /** Null unless the event concerns one channel. */
  channel?: Maybe<Scalars['Int']['output']>;
  /** The vendor's parameters for this kind of event, parsed. */
  details?: Maybe<Scalars['JSON']['output']>;
  deviceId: Scalars['ID']['output'];
  /** Null for an event of one moment, and for one that is still going on. */
  endedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Stable, and the same for a push and its history row wherever the vendor gives both one id. */
  id: Scalars['ID']['output'];
  occurredAt: Scalars['DateTime']['output'];
  /** Null without a valid fix. */
  position?: Maybe<Position>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  /** Null when the vendor does not rate it. */
  severity?: Maybe<Severity>;
  /** The vendor's own code. */
  sourceType: Scalars['String']['output'];
  /** For a person to read. */
  title: Scalars['String']['output'];
  type: EventType;
};

/** A map viewport. `west` greater than `east` crosses the antimeridian. */
export type BoundsInput = {
  east: Scalars['Float']['input'];
  north: Scalars['Float']['input'];
  south: Scalars['Float']['input'];
  west: Scalars['Float']['input'];
};

/** Whether a device has a feature. */
export type Capability = {
  feature: Feature;
  /** What limits a supported feature, and how to lift that. Null when nothing does. */
  note?: Maybe<Scalars['String']['output']>;
  /** Why not. Null when supported. */
  reason?: Maybe<Scalars['String']['output']>;
  supported: Scalars['Boolean']['output'];
};

/** One lens or microphone, numbered from 1. */
export type Channel = {
  /** Null when the vendor has no name for it. */
  name?: Maybe<Scalars['String']['output']>;
  number: Scalars['Int']['output'];
};

/** The footage that is to become a file. */
export type ClipInput = {
  /** Default: the device's first. */
  channel?: InputMaybe<Scalars['Int']['input']>;
  deviceId: Scalars['ID']['input'];
  from: Scalars['DateTime']['input'];
  /** As for a command. */
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  to: Scalars['DateTime']['input'];
};

/** FACTORY_RESET, FORMAT_STORAGE, CUT_FUEL and CUT_POWER need `confirm`. */
export type Command =
  | 'CALIBRATE'
  | 'CUT_FUEL'
  | 'CUT_POWER'
  | 'FACTORY_RESET'
  | 'FORMAT_STORAGE'
  | 'RESTART'
  | 'RESTORE_FUEL'
  | 'RESTORE_POWER'
  | 'SNAPSHOT'
  | 'START_RECORDING'
  | 'STOP_RECORDING'
  | 'WAKE_UP';

/** What a device is to do. */
export type CommandInput = {
  /** For a command that concerns channels. Default: all. */
  channels?: InputMaybe<Array<Scalars['Int']['input']>>;
  /** One of the device's `commands`. */
  command: Command;
  /** Must be true for a command that erases data or can stop a vehicle. */
  confirm?: InputMaybe<Scalars['Boolean']['input']>;
  deviceId: Scalars['ID']['input'];
  /** Sends CUT_FUEL or CUT_POWER even though the vehicle's latest fix shows it moving. */
  evenIfMoving?: InputMaybe<Scalars['Boolean']['input']>;
  /** Any text of up to 200 characters. It is remembered for the caller as long as its task is. */
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
};

/**
 * A camera, dashcam, vehicle recorder or intercom. The fields from `liveStreams` on ask its vendor.
 * They are null with no error when the device cannot do that (`capabilities` says why), null with an
 * error when the vendor failed, and empty when there is nothing.
 */
export type Device = {
  accountId: Scalars['ID']['output'];
  /** One entry for each `Feature`. */
  capabilities: Array<Capability>;
  channels: Array<Channel>;
  /** What `sendCommand` can have this device do. */
  commands: Array<Command>;
  /** `<accountId>:<sourceId>`. */
  id: Scalars['ID']['output'];
  /** Null when the vendor does not say. */
  model?: Maybe<Scalars['String']['output']>;
  name: Scalars['String']['output'];
  /** The newest valid fix. Null for a device that has never had one. */
  position?: Maybe<Position>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  /** The vendor's own id. */
  sourceId: Scalars['String']['output'];
  status: DeviceStatus;
  vendor: Vendor;
};

/** One page of devices. */
export type DeviceConnection = {
  nodes: Array<Device>;
  pageInfo: PageInfo;
  /** How many devices match the filter, on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** Conditions are combined with AND; the values of one list with OR, so an empty list matches nothing. */
export type DeviceFilter = {
  accountIds?: InputMaybe<Array<Scalars['ID']['input']>>;
  ids?: InputMaybe<Array<Scalars['ID']['input']>>;
  /** Part of the name or the vendor's id, in any letter case. */
  search?: InputMaybe<Scalars['String']['input']>;
  states?: InputMaybe<Array<DeviceState>>;
  vendors?: InputMaybe<Array<Vendor>>;
  /** Devices whose position is inside, edges included. */
  within?: InputMaybe<BoundsInput>;
};

/** Whether a device can be reached. */
export type DeviceState =
  | 'OFFLINE'
  | 'ONLINE'
  /** Asleep, but it can be woken. */
  | 'STANDBY'
  /** Nothing has been heard of it yet, or nothing can be. */
  | 'UNKNOWN'
  /** It has been told to wake up, and is not online yet. */
  | 'WAKING_UP';

/** The last state that the vendor told of. `Account.state` says whether the vendor can be heard now. */
export type DeviceStatus = {
  /** When the state began. Null when nobody saw it change. */
  since?: Maybe<Scalars['DateTime']['output']>;
  state: DeviceState;
};

/** Something that a device detected or reported. */
export type Event = {
  /** Null unless the event concerns one channel. */
  channel?: Maybe<Scalars['Int']['output']>;
  /** The vendor's parameters for this kind of event, parsed. */
  details?: Maybe<Scalars['JSON']['output']>;
  deviceId: Scalars['ID']['output'];
  /** Null for an event of one moment, and for one that is still going on. */
  endedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Stable, and the same for a push and its history row wherever the vendor gives both one id. */
  id: Scalars['ID']['output'];
  occurredAt: Scalars['DateTime']['output'];
  /** Null without a valid fix. */
  position?: Maybe<Position>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  /** Null when the vendor does not rate it. */
  severity?: Maybe<Severity>;
  /** The vendor's own code. */
  sourceType: Scalars['String']['output'];
  /** For a person to read. */
  title: Scalars['String']['output'];
  type: EventType;
};

/** An event and its place in the journal. */
export type EventEdge = {
  /** Pass this as `after`: to the subscription to resume, or to the query for older events. */
  cursor: Scalars['String']['output'];
  /** Null for a device that has since been removed. */
  device?: Maybe<Device>;
  node: Event;
};

/** One page of the journal. */
export type EventFeed = {
  edges: Array<EventEdge>;
  /** Subscribe with this as `after` to get everything that arrives after this answer. */
  liveCursor: Scalars['String']['output'];
  pageInfo: PageInfo;
};

/** Conditions are combined with AND. */
export type EventFilter = {
  /** Tested against each device as it is now. */
  devices?: InputMaybe<DeviceFilter>;
  types?: InputMaybe<Array<EventType>>;
};

/** Grows as vendors add kinds: treat a value that you do not know as OTHER. */
export type EventType =
  | 'BLIND_SPOT'
  | 'CAMERA_OBSTRUCTED'
  | 'COLLISION'
  | 'DISTRACTION'
  | 'DOOR'
  | 'DRIVER_ABSENT'
  | 'DRIVER_IDENTIFIED'
  | 'DROWSINESS'
  | 'EATING_OR_DRINKING'
  | 'FORWARD_COLLISION_WARNING'
  | 'FUEL'
  | 'GEOFENCE_ENTER'
  | 'GEOFENCE_EXIT'
  | 'HARSH_ACCELERATION'
  | 'HARSH_BRAKING'
  | 'HARSH_CORNERING'
  | 'IDLING'
  | 'IGNITION_OFF'
  | 'IGNITION_ON'
  /** A wired input changed. */
  | 'INPUT'
  | 'LANE_DEPARTURE'
  /** Movement in the picture, or at a sensor. */
  | 'MOTION'
  /** `sourceType` and `title` say what it is. */
  | 'OTHER'
  /** Somebody pressed an emergency button. */
  | 'PANIC'
  | 'PEDESTRIAN_WARNING'
  | 'PHONE_USE'
  | 'POWER_FAULT'
  /** The vehicle did not come to a halt at a stop sign. */
  | 'ROLLING_STOP'
  | 'SEAT_BELT'
  | 'SMOKING'
  | 'SPEEDING'
  | 'STORAGE_FAULT'
  | 'TAILGATING'
  | 'TAMPERING'
  | 'TEMPERATURE'
  | 'TRAFFIC_VIOLATION'
  | 'VIDEO_LOSS';

/** Something that not every device can do. */
export type Feature =
  | 'CLIPS'
  | 'COMMANDS'
  | 'EVENTS'
  | 'HEALTH'
  | 'LIVE_STREAMS'
  | 'PLAYBACK'
  | 'POSITIONS'
  | 'RECORDINGS'
  | 'TRACK'
  | 'TRIPS';

/** A vehicle recorder on a Howen VSS server. */
export type HowenDevice = Device & {
  accountId: Scalars['ID']['output'];
  /** One entry for each `Feature`. */
  capabilities: Array<Capability>;
  channels: Array<Channel>;
  /** What `sendCommand` can have this device do. */
  commands: Array<Command>;
  /** `<accountId>:<sourceId>`. */
  id: Scalars['ID']['output'];
  /** Null when the vendor does not say. */
  model?: Maybe<Scalars['String']['output']>;
  name: Scalars['String']['output'];
  /** The newest valid fix. Null for a device that has never had one. */
  position?: Maybe<Position>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  /** The vendor's own id. */
  sourceId: Scalars['String']['output'];
  status: DeviceStatus;
  vendor: Vendor;
};

/** An alarm of a Howen device. `sourceType` is its `ec`. */
export type HowenEvent = Event & {
  /** Null unless the event concerns one channel. */
  channel?: Maybe<Scalars['Int']['output']>;
  /** The vendor's parameters for this kind of event, parsed. */
  details?: Maybe<Scalars['JSON']['output']>;
  deviceId: Scalars['ID']['output'];
  /** Null for an event of one moment, and for one that is still going on. */
  endedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Stable, and the same for a push and its history row wherever the vendor gives both one id. */
  id: Scalars['ID']['output'];
  occurredAt: Scalars['DateTime']['output'];
  /** Null without a valid fix. */
  position?: Maybe<Position>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  /** Null when the vendor does not rate it. */
  severity?: Maybe<Severity>;
  /** The vendor's own code. */
  sourceType: Scalars['String']['output'];
  /** For a person to read. */
  title: Scalars['String']['output'];
  type: EventType;
};

/** Something to play, show or download. The URL needs no header and holds no vendor account's credential. */
export type Media = {
  /** Null when it belongs to no single channel. */
  channel?: Maybe<Scalars['Int']['output']>;
  /** Until when the URL can be opened. Null when it does not expire. */
  expiresAt?: Maybe<Scalars['DateTime']['output']>;
  format: MediaFormat;
  /** What tells this one from others of its list, such as `sub stream` or `download`. */
  label?: Maybe<Scalars['String']['output']>;
  url: Scalars['String']['output'];
};

/** How media is packed. Browsers play HLS with hls.js, FLV and MPEG_TS with mpegts.js, and no RTSP. */
export type MediaFormat =
  | 'FLV'
  | 'HLS'
  | 'JPEG'
  | 'MJPEG'
  | 'MP4'
  | 'MPEG_TS'
  | 'RTSP';

/** What a client can do. */
export type Mutation = {
  /** Stops a task that has not finished, where the vendor allows it. Needs the `write` scope. */
  cancelTask: Task;
  /** Has the vendor cut and upload footage. The finished task carries the file. Needs the `write` scope. */
  requestClip: Task;
  /** Has a device do something. The same `idempotencyKey` returns the first task and sends nothing. Needs the `write` scope. */
  sendCommand: Task;
};


/** What a client can do. */
export type MutationCancelTaskArgs = {
  id: Scalars['ID']['input'];
};


/** What a client can do. */
export type MutationRequestClipArgs = {
  input: ClipInput;
};


/** What a client can do. */
export type MutationSendCommandArgs = {
  input: CommandInput;
};

/** Where a page ends. */
export type PageInfo = {
  /** Pass this as `after` for the next page. Null for an empty page. */
  endCursor?: Maybe<Scalars['String']['output']>;
  hasNextPage: Scalars['Boolean']['output'];
};

/** A fix, in WGS-84. */
export type Position = {
  altitudeMeters?: Maybe<Scalars['Float']['output']>;
  /** Clockwise from north, at least 0 and below 360. */
  headingDegrees?: Maybe<Scalars['Float']['output']>;
  /** Whether it was on. Null when the device does not say. */
  ignition?: Maybe<Scalars['Boolean']['output']>;
  latitude: Scalars['Float']['output'];
  longitude: Scalars['Float']['output'];
  /** By the device's clock. */
  recordedAt: Scalars['DateTime']['output'];
  speedKph?: Maybe<Scalars['Float']['output']>;
};

/** A device and where it now is. */
export type PositionUpdate = {
  device: Device;
  position: Position;
};

/** What a client can read. */
export type Query = {
  /** The vendor accounts that the caller may see, with the state of each connection. */
  accounts: Array<Account>;
  /** Null when no such device exists or the caller may not see it. */
  device?: Maybe<Device>;
  /** Devices of every vendor, ordered by id. Never calls a vendor. `first` is at most 1,000. */
  devices: DeviceConnection;
  /**
   * Events received from every vendor, newest first, as far back as the journal reaches. For older
   * ones use `Device.events`. `from` and `to` bound `occurredAt`. `first` is at most 1,000.
   */
  events: EventFeed;
  /** Null when no such task exists or the caller may not see it. */
  task?: Maybe<Task>;
  /** Who asked for what and how it ended, newest first. `first` is at most 1,000. */
  tasks: TaskConnection;
};


/** What a client can read. */
export type QueryDeviceArgs = {
  id: Scalars['ID']['input'];
};


/** What a client can read. */
export type QueryDevicesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  filter?: InputMaybe<DeviceFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
};


/** What a client can read. */
export type QueryEventsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  filter?: InputMaybe<EventFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from?: InputMaybe<Scalars['DateTime']['input']>;
  to?: InputMaybe<Scalars['DateTime']['input']>;
};


/** What a client can read. */
export type QueryTaskArgs = {
  id: Scalars['ID']['input'];
};


/** What a client can read. */
export type QueryTasksArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  deviceId?: InputMaybe<Scalars['ID']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
};

/** A limit on vendor calls within a sliding window. */
export type Quota = {
  /** How many calls the window allows. */
  limit: Scalars['Int']['output'];
  /** How many of those may be made now. */
  remaining: Scalars['Int']['output'];
  windowSeconds: Scalars['Int']['output'];
};

/** How grave the vendor rates an event. */
export type Severity =
  | 'MINOR'
  | 'MODERATE'
  | 'SEVERE';

/** A device and its new status. */
export type StatusChange = {
  device: Device;
  /** Null for a device's first status. */
  previous?: Maybe<DeviceState>;
  status: DeviceStatus;
};

/** What a client can watch, over graphql-ws. */
export type Subscription = {
  /**
   * Every event once, in order of arrival; one that ends later comes again, with the same id and `endedAt` set.
   * Pass the last cursor seen as `after` to resume with no gap.
   */
  events: EventEdge;
  /** Each matching device's latest position, then every newer one. A slow client skips to the newest. */
  positions: PositionUpdate;
  /** Changes of `Device.status`. `states` in the filter is tested against the new state. */
  statusChanges: StatusChange;
  /** Changes of one task, starting with its present state and ending with its last, or of all tasks. */
  taskUpdates: Task;
  /** Trips as they start and end. */
  tripUpdates: TripUpdate;
};


/** What a client can watch, over graphql-ws. */
export type SubscriptionEventsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  filter?: InputMaybe<EventFilter>;
};


/** What a client can watch, over graphql-ws. */
export type SubscriptionPositionsArgs = {
  filter?: InputMaybe<DeviceFilter>;
};


/** What a client can watch, over graphql-ws. */
export type SubscriptionStatusChangesArgs = {
  filter?: InputMaybe<DeviceFilter>;
};


/** What a client can watch, over graphql-ws. */
export type SubscriptionTaskUpdatesArgs = {
  id?: InputMaybe<Scalars['ID']['input']>;
};


/** What a client can watch, over graphql-ws. */
export type SubscriptionTripUpdatesArgs = {
  filter?: InputMaybe<DeviceFilter>;
};

/** A command or clip request, from asking to outcome. */
export type Task = {
  /** The command's name, CLIP, or the name of an action that only one vendor has. */
  action: Scalars['String']['output'];
  deviceId: Scalars['ID']['output'];
  id: Scalars['ID']['output'];
  /** What the task produced. Null until there is something. */
  media?: Maybe<Array<Media>>;
  /** Why it failed, or what it waits for. */
  problem?: Maybe<Scalars['String']['output']>;
  /** From 0 to 1. Null when the vendor does not say. */
  progress?: Maybe<Scalars['Float']['output']>;
  requestedAt: Scalars['DateTime']['output'];
  /** The caller that asked. */
  requestedBy: Scalars['String']['output'];
  state: TaskState;
};

/** One page of tasks. */
export type TaskConnection = {
  nodes: Array<Task>;
  pageInfo: PageInfo;
};

/** How far a task has come. */
export type TaskState =
  | 'CANCELLED'
  | 'FAILED'
  /** Not sent yet. */
  | 'QUEUED'
  /** Being sent, or the vendor is working on it. */
  | 'RUNNING'
  | 'SUCCEEDED'
  /** Sent, but no answer came. It is not sent again. */
  | 'UNCONFIRMED';

/** A helmet camera. It has one channel, and its `sourceId` is the name of its room at TongjiAI. */
export type TongjiAiDevice = Device & {
  accountId: Scalars['ID']['output'];
  /** One entry for each `Feature`. */
  capabilities: Array<Capability>;
  channels: Array<Channel>;
  /** What `sendCommand` can have this device do. */
  commands: Array<Command>;
  /** `<accountId>:<sourceId>`. */
  id: Scalars['ID']['output'];
  /** Null when the vendor does not say. */
  model?: Maybe<Scalars['String']['output']>;
  name: Scalars['String']['output'];
  /** The newest valid fix. Null for a device that has never had one. */
  position?: Maybe<Position>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  /** The vendor's own id. */
  sourceId: Scalars['String']['output'];
  status: DeviceStatus;
  vendor: Vendor;
};

/** Never occurs: TongjiAI's API has no alarms or other events. */
export type TongjiAiEvent = Event & {
  /** Null unless the event concerns one channel. */
  channel?: Maybe<Scalars['Int']['output']>;
  /** The vendor's parameters for this kind of event, parsed. */
  details?: Maybe<Scalars['JSON']['output']>;
  deviceId: Scalars['ID']['output'];
  /** Null for an event of one moment, and for one that is still going on. */
  endedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Stable, and the same for a push and its history row wherever the vendor gives both one id. */
  id: Scalars['ID']['output'];
  occurredAt: Scalars['DateTime']['output'];
  /** Null without a valid fix. */
  position?: Maybe<Position>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  /** Null when the vendor does not rate it. */
  severity?: Maybe<Severity>;
  /** The vendor's own code. */
  sourceType: Scalars['String']['output'];
  /** For a person to read. */
  title: Scalars['String']['output'];
  type: EventType;
};

/** A journey from one stop to the next. */
export type Trip = {
  /** True when worked out from the track, false when the vendor reported it. */
  derived: Scalars['Boolean']['output'];
  deviceId: Scalars['ID']['output'];
  /** So far, while under way. Null when the vendor does not say. */
  distanceMeters?: Maybe<Scalars['Float']['output']>;
  /** Null for a derived trip, and when no driver is known. */
  driverName?: Maybe<Scalars['String']['output']>;
  /** Where it ended. Null while under way, and without a valid fix. */
  end?: Maybe<Position>;
  /** Null while under way. */
  endedAt?: Maybe<Scalars['DateTime']['output']>;
  id: Scalars['ID']['output'];
  maxSpeedKph?: Maybe<Scalars['Float']['output']>;
  /** The vendor's record, without its secrets. Null for a derived trip. */
  raw?: Maybe<Scalars['JSON']['output']>;
  /** Where it began. Null without a valid fix. */
  start?: Maybe<Position>;
  startedAt: Scalars['DateTime']['output'];
};

/** A device and the trip that it has started or ended. */
export type TripUpdate = {
  device: Device;
  trip: Trip;
};

/** The maker of a device's platform. */
export type Vendor =
  | 'ANGELCAM'
  | 'HOWEN'
  | 'TONGJIAI'
  | 'VISIONMAX'
  | 'ZENITEL';

/** A dashcam of VisionMax. Its `sourceId` is its certificate id (cid). */
export type VisionMaxDevice = Device & {
  accountId: Scalars['ID']['output'];
  /** One entry for each `Feature`. */
  capabilities: Array<Capability>;
  channels: Array<Channel>;
  /** What `sendCommand` can have this device do. */
  commands: Array<Command>;
  /** `<accountId>:<sourceId>`. */
  id: Scalars['ID']['output'];
  /** Null when the vendor does not say. */
  model?: Maybe<Scalars['String']['output']>;
  name: Scalars['String']['output'];
  /** The newest valid fix. Null for a device that has never had one. */
  position?: Maybe<Position>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  /** The vendor's own id. */
  sourceId: Scalars['String']['output'];
  status: DeviceStatus;
  vendor: Vendor;
};

/** An event of VisionMax. */
export type VisionMaxEvent = Event & {
  /** Null unless the event concerns one channel. */
  channel?: Maybe<Scalars['Int']['output']>;
  /** The vendor's parameters for this kind of event, parsed. */
  details?: Maybe<Scalars['JSON']['output']>;
  deviceId: Scalars['ID']['output'];
  /** Null for an event of one moment, and for one that is still going on. */
  endedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Stable, and the same for a push and its history row wherever the vendor gives both one id. */
  id: Scalars['ID']['output'];
  occurredAt: Scalars['DateTime']['output'];
  /** Null without a valid fix. */
  position?: Maybe<Position>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  /** Null when the vendor does not rate it. */
  severity?: Maybe<Severity>;
  /** The vendor's own code. */
  sourceType: Scalars['String']['output'];
  /** For a person to read. */
  title: Scalars['String']['output'];
  type: EventType;
};

/**
 * A camera or intercom that a Zenitel Recorder records. Its `sourceId` is its GUID in lower case,
 * without braces, and its `id` is found only in that spelling.
 */
export type ZenitelDevice = Device & {
  accountId: Scalars['ID']['output'];
  /** One entry for each `Feature`. */
  capabilities: Array<Capability>;
  channels: Array<Channel>;
  /** What `sendCommand` can have this device do. */
  commands: Array<Command>;
  /** `<accountId>:<sourceId>`. */
  id: Scalars['ID']['output'];
  /** Null when the vendor does not say. */
  model?: Maybe<Scalars['String']['output']>;
  name: Scalars['String']['output'];
  /** The newest valid fix. Null for a device that has never had one. */
  position?: Maybe<Position>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  /** The vendor's own id. */
  sourceId: Scalars['String']['output'];
  status: DeviceStatus;
  vendor: Vendor;
};

/** Never occurs: the recorder tells of events only through its licensed .NET library. */
export type ZenitelEvent = Event & {
  /** Null unless the event concerns one channel. */
  channel?: Maybe<Scalars['Int']['output']>;
  /** The vendor's parameters for this kind of event, parsed. */
  details?: Maybe<Scalars['JSON']['output']>;
  deviceId: Scalars['ID']['output'];
  /** Null for an event of one moment, and for one that is still going on. */
  endedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Stable, and the same for a push and its history row wherever the vendor gives both one id. */
  id: Scalars['ID']['output'];
  occurredAt: Scalars['DateTime']['output'];
  /** Null without a valid fix. */
  position?: Maybe<Position>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  /** Null when the vendor does not rate it. */
  severity?: Maybe<Severity>;
  /** The vendor's own code. */
  sourceType: Scalars['String']['output'];
  /** For a person to read. */
  title: Scalars['String']['output'];
  type: EventType;
};



export type ResolverTypeWrapper<T> = Promise<T> | T;

export type ReferenceResolver<TResult, TReference, TContext> = (
      reference: TReference,
      context: TContext,
      info: GraphQLResolveInfo
    ) => Promise<TResult> | TResult;

      type ScalarCheck<T, S> = S extends true ? T : NullableCheck<T, S>;
      type NullableCheck<T, S> = Maybe<T> extends T ? Maybe<ListCheck<NonNullable<T>, S>> : ListCheck<T, S>;
      type ListCheck<T, S> = T extends (infer U)[] ? NullableCheck<U, S>[] : GraphQLRecursivePick<T, S>;
      export type GraphQLRecursivePick<T, S> = { [K in keyof T & keyof S]: ScalarCheck<T[K], S[K]> };
    

export type ResolverWithResolve<TResult, TParent, TContext, TArgs> = {
  resolve: ResolverFn<TResult, TParent, TContext, TArgs>;
};
export type Resolver<TResult, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = ResolverFn<TResult, TParent, TContext, TArgs> | ResolverWithResolve<TResult, TParent, TContext, TArgs>;

export type ResolverFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => Promise<TResult> | TResult;

export type SubscriptionSubscribeFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => AsyncIterable<TResult> | Promise<AsyncIterable<TResult>>;

export type SubscriptionResolveFn<TResult, TParent, TContext, TArgs> = (
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;

export interface SubscriptionSubscriberObject<TResult, TKey extends string, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<{ [key in TKey]: TResult }, TParent, TContext, TArgs>;
  resolve?: SubscriptionResolveFn<TResult, { [key in TKey]: TResult }, TContext, TArgs>;
}

export interface SubscriptionResolverObject<TResult, TParent, TContext, TArgs> {
  subscribe: SubscriptionSubscribeFn<any, TParent, TContext, TArgs>;
  resolve: SubscriptionResolveFn<TResult, any, TContext, TArgs>;
}

export type SubscriptionObject<TResult, TKey extends string, TParent, TContext, TArgs> =
  | SubscriptionSubscriberObject<TResult, TKey, TParent, TContext, TArgs>
  | SubscriptionResolverObject<TResult, TParent, TContext, TArgs>;

export type SubscriptionResolver<TResult, TKey extends string, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> =
  | ((...args: any[]) => SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>)
  | SubscriptionObject<TResult, TKey, TParent, TContext, TArgs>;

export type TypeResolveFn<TTypes, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (
  parent: TParent,
  context: TContext,
  info: GraphQLResolveInfo
) => Maybe<TTypes> | Promise<Maybe<TTypes>>;

export type IsTypeOfResolverFn<T = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (obj: T, context: TContext, info: GraphQLResolveInfo) => boolean | Promise<boolean>;

export type NextResolverFn<T> = () => Promise<T>;

export type DirectiveResolverFn<TResult = Record<PropertyKey, never>, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = (
  next: NextResolverFn<TResult>,
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;

/** Mapping of federation types */
export type FederationTypes = {
  AngelcamDevice: AngelcamDevice;
  AngelcamEvent: AngelcamEvent;
  HowenDevice: HowenDevice;
  HowenEvent: HowenEvent;
  TongjiAIDevice: TongjiAiDevice;
  TongjiAIEvent: TongjiAiEvent;
  VisionMaxDevice: VisionMaxDevice;
  VisionMaxEvent: VisionMaxEvent;
  ZenitelDevice: ZenitelDevice;
  ZenitelEvent: ZenitelEvent;
};

/** Mapping of federation reference types */
export type FederationReferenceTypes = {
  AngelcamDevice:
    ( { __typename: 'AngelcamDevice' }
    & GraphQLRecursivePick<FederationTypes['AngelcamDevice'], {"id":true}> );
  AngelcamEvent:
    ( { __typename: 'AngelcamEvent' }
    & GraphQLRecursivePick<FederationTypes['AngelcamEvent'], {"id":true}> );
  HowenDevice:
    ( { __typename: 'HowenDevice' }
    & GraphQLRecursivePick<FederationTypes['HowenDevice'], {"id":true}> );
  HowenEvent:
    ( { __typename: 'HowenEvent' }
    & GraphQLRecursivePick<FederationTypes['HowenEvent'], {"id":true}> );
  TongjiAIDevice:
    ( { __typename: 'TongjiAIDevice' }
    & GraphQLRecursivePick<FederationTypes['TongjiAIDevice'], {"id":true}> );
  TongjiAIEvent:
    ( { __typename: 'TongjiAIEvent' }
    & GraphQLRecursivePick<FederationTypes['TongjiAIEvent'], {"id":true}> );
  VisionMaxDevice:
    ( { __typename: 'VisionMaxDevice' }
    & GraphQLRecursivePick<FederationTypes['VisionMaxDevice'], {"id":true}> );
  VisionMaxEvent:
    ( { __typename: 'VisionMaxEvent' }
    & GraphQLRecursivePick<FederationTypes['VisionMaxEvent'], {"id":true}> );
  ZenitelDevice:
    ( { __typename: 'ZenitelDevice' }
    & GraphQLRecursivePick<FederationTypes['ZenitelDevice'], {"id":true}> );
  ZenitelEvent:
    ( { __typename: 'ZenitelEvent' }
    & GraphQLRecursivePick<FederationTypes['ZenitelEvent'], {"id":true}> );
};



/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  Account: ResolverTypeWrapper<Account>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  AccountState: AccountState;
  AngelcamDevice: ResolverTypeWrapper<AngelcamDevice>;
  AngelcamEvent: ResolverTypeWrapper<AngelcamEvent>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  BoundsInput: BoundsInput;
  Float: ResolverTypeWrapper<Scalars['Float']['output']>;
  Capability: ResolverTypeWrapper<Capability>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  Channel: ResolverTypeWrapper<Channel>;
  ClipInput: ClipInput;
  Command: Command;
  CommandInput: CommandInput;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  Device: ResolverTypeWrapper<DeviceRecord>;
  DeviceConnection: ResolverTypeWrapper<DevicePage>;
  DeviceFilter: DeviceFilter;
  DeviceState: DeviceState;
  DeviceStatus: ResolverTypeWrapper<DeviceStatus>;
  Event: ResolverTypeWrapper<EventRecord>;
  EventEdge: ResolverTypeWrapper<Edge>;
  EventFeed: ResolverTypeWrapper<Omit<EventFeed, 'edges'> & { edges: Array<ResolversTypes['EventEdge']> }>;
  EventFilter: EventFilter;
  EventType: EventType;
  Feature: Feature;
  HowenDevice: ResolverTypeWrapper<HowenDevice>;
  HowenEvent: ResolverTypeWrapper<HowenEvent>;
  JSON: ResolverTypeWrapper<Scalars['JSON']['output']>;
  Media: ResolverTypeWrapper<MediaRecord>;
  MediaFormat: MediaFormat;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  PageInfo: ResolverTypeWrapper<PageInfo>;
  Position: ResolverTypeWrapper<Position>;
  PositionUpdate: ResolverTypeWrapper<Omit<PositionUpdate, 'device'> & { device: ResolversTypes['Device'] }>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Quota: ResolverTypeWrapper<Quota>;
  Severity: Severity;
  StatusChange: ResolverTypeWrapper<Omit<StatusChange, 'device'> & { device: ResolversTypes['Device'] }>;
  Subscription: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Task: ResolverTypeWrapper<TaskRecord>;
  TaskConnection: ResolverTypeWrapper<Omit<TaskConnection, 'nodes'> & { nodes: Array<ResolversTypes['Task']> }>;
  TaskState: TaskState;
  TongjiAIDevice: ResolverTypeWrapper<TongjiAiDevice>;
  TongjiAIEvent: ResolverTypeWrapper<TongjiAiEvent>;
  Trip: ResolverTypeWrapper<TripRecord>;
  TripUpdate: ResolverTypeWrapper<Omit<TripUpdate, 'device' | 'trip'> & { device: ResolversTypes['Device'], trip: ResolversTypes['Trip'] }>;
  Vendor: Vendor;
  VisionMaxDevice: ResolverTypeWrapper<VisionMaxDevice>;
  VisionMaxEvent: ResolverTypeWrapper<VisionMaxEvent>;
  ZenitelDevice: ResolverTypeWrapper<ZenitelDevice>;
  ZenitelEvent: ResolverTypeWrapper<ZenitelEvent>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  Account: Account;
  ID: Scalars['ID']['output'];
  AngelcamDevice: AngelcamDevice | FederationReferenceTypes['AngelcamDevice'];
  AngelcamEvent: AngelcamEvent | FederationReferenceTypes['AngelcamEvent'];
  Int: Scalars['Int']['output'];
  BoundsInput: BoundsInput;
  Float: Scalars['Float']['output'];
  Capability: Capability;
  Boolean: Scalars['Boolean']['output'];
  Channel: Channel;
  ClipInput: ClipInput;
  CommandInput: CommandInput;
  DateTime: Scalars['DateTime']['output'];
  Device: DeviceRecord;
  DeviceConnection: DevicePage;
  DeviceFilter: DeviceFilter;
  DeviceStatus: DeviceStatus;
  Event: EventRecord;
  EventEdge: Edge;
  EventFeed: Omit<EventFeed, 'edges'> & { edges: Array<ResolversParentTypes['EventEdge']> };
  EventFilter: EventFilter;
  HowenDevice: HowenDevice | FederationReferenceTypes['HowenDevice'];
  HowenEvent: HowenEvent | FederationReferenceTypes['HowenEvent'];
  JSON: Scalars['JSON']['output'];
  Media: MediaRecord;
  Mutation: Record<PropertyKey, never>;
  PageInfo: PageInfo;
  Position: Position;
  PositionUpdate: Omit<PositionUpdate, 'device'> & { device: ResolversParentTypes['Device'] };
  Query: Record<PropertyKey, never>;
  Quota: Quota;
  StatusChange: Omit<StatusChange, 'device'> & { device: ResolversParentTypes['Device'] };
  Subscription: Record<PropertyKey, never>;
  Task: TaskRecord;
  TaskConnection: Omit<TaskConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['Task']> };
  TongjiAIDevice: TongjiAiDevice | FederationReferenceTypes['TongjiAIDevice'];
  TongjiAIEvent: TongjiAiEvent | FederationReferenceTypes['TongjiAIEvent'];
  Trip: TripRecord;
  TripUpdate: Omit<TripUpdate, 'device' | 'trip'> & { device: ResolversParentTypes['Device'], trip: ResolversParentTypes['Trip'] };
  VisionMaxDevice: VisionMaxDevice | FederationReferenceTypes['VisionMaxDevice'];
  VisionMaxEvent: VisionMaxEvent | FederationReferenceTypes['VisionMaxEvent'];
  ZenitelDevice: ZenitelDevice | FederationReferenceTypes['ZenitelDevice'];
  ZenitelEvent: ZenitelEvent | FederationReferenceTypes['ZenitelEvent'];
  String: Scalars['String']['output'];
};

export type ScopeDirectiveArgs = {
  needs: Scalars['String']['input'];
};

export type ScopeDirectiveResolver<Result, Parent, ContextType = any, Args = ScopeDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type AccountResolvers<ContextType = any, ParentType extends ResolversParentTypes['Account'] = ResolversParentTypes['Account']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  problem?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  quotas?: Resolver<Array<ResolversTypes['Quota']>, ParentType, ContextType>;
  state?: Resolver<ResolversTypes['AccountState'], ParentType, ContextType>;
  syncedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  vendor?: Resolver<ResolversTypes['Vendor'], ParentType, ContextType>;
};

export type AngelcamDeviceResolvers<ContextType = any, ParentType extends ResolversParentTypes['AngelcamDevice'] = ResolversParentTypes['AngelcamDevice'], FederationReferenceType extends FederationReferenceTypes['AngelcamDevice'] = FederationReferenceTypes['AngelcamDevice']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['AngelcamDevice']> | FederationReferenceType, FederationReferenceType, ContextType>;
  accountId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  capabilities?: Resolver<Array<ResolversTypes['Capability']>, ParentType, ContextType>;
  channels?: Resolver<Array<ResolversTypes['Channel']>, ParentType, ContextType>;
  commands?: Resolver<Array<ResolversTypes['Command']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  model?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  position?: Resolver<Maybe<ResolversTypes['Position']>, ParentType, ContextType>;
  raw?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  sourceId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['DeviceStatus'], ParentType, ContextType>;
  vendor?: Resolver<ResolversTypes['Vendor'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type AngelcamEventResolvers<ContextType = any, ParentType extends ResolversParentTypes['AngelcamEvent'] = ResolversParentTypes['AngelcamEvent'], FederationReferenceType extends FederationReferenceTypes['AngelcamEvent'] = FederationReferenceTypes['AngelcamEvent']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['AngelcamEvent']> | FederationReferenceType, FederationReferenceType, ContextType>;
  channel?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  details?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  deviceId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  endedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  occurredAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  position?: Resolver<Maybe<ResolversTypes['Position']>, ParentType, ContextType>;
  raw?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  severity?: Resolver<Maybe<ResolversTypes['Severity']>, ParentType, ContextType>;
  sourceType?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['EventType'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type CapabilityResolvers<ContextType = any, ParentType extends ResolversParentTypes['Capability'] = ResolversParentTypes['Capability']> = {
  feature?: Resolver<ResolversTypes['Feature'], ParentType, ContextType>;
  note?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  reason?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  supported?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type ChannelResolvers<ContextType = any, ParentType extends ResolversParentTypes['Channel'] = ResolversParentTypes['Channel']> = {
  name?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  number?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export interface DateTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['DateTime'], any> {
  name: 'DateTime';
}

export type DeviceResolvers<ContextType = any, ParentType extends ResolversParentTypes['Device'] = ResolversParentTypes['Device']> = {
  __resolveType: TypeResolveFn<'AngelcamDevice' | 'HowenDevice' | 'TongjiAIDevice' | 'VisionMaxDevice' | 'ZenitelDevice', ParentType, ContextType>;
};

export type DeviceConnectionResolvers<ContextType = any, ParentType extends ResolversParentTypes['DeviceConnection'] = ResolversParentTypes['DeviceConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['Device']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type DeviceStatusResolvers<ContextType = any, ParentType extends ResolversParentTypes['DeviceStatus'] = ResolversParentTypes['DeviceStatus']> = {
  since?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  state?: Resolver<ResolversTypes['DeviceState'], ParentType, ContextType>;
};

export type EventResolvers<ContextType = any, ParentType extends ResolversParentTypes['Event'] = ResolversParentTypes['Event']> = {
  __resolveType: TypeResolveFn<'AngelcamEvent' | 'HowenEvent' | 'TongjiAIEvent' | 'VisionMaxEvent' | 'ZenitelEvent', ParentType, ContextType>;
};

export type EventEdgeResolvers<ContextType = any, ParentType extends ResolversParentTypes['EventEdge'] = ResolversParentTypes['EventEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  device?: Resolver<Maybe<ResolversTypes['Device']>, ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Event'], ParentType, ContextType>;
};

export type EventFeedResolvers<ContextType = any, ParentType extends ResolversParentTypes['EventFeed'] = ResolversParentTypes['EventFeed']> = {
  edges?: Resolver<Array<ResolversTypes['EventEdge']>, ParentType, ContextType>;
  liveCursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type HowenDeviceResolvers<ContextType = any, ParentType extends ResolversParentTypes['HowenDevice'] = ResolversParentTypes['HowenDevice'], FederationReferenceType extends FederationReferenceTypes['HowenDevice'] = FederationReferenceTypes['HowenDevice']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['HowenDevice']> | FederationReferenceType, FederationReferenceType, ContextType>;
  accountId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  capabilities?: Resolver<Array<ResolversTypes['Capability']>, ParentType, ContextType>;
  channels?: Resolver<Array<ResolversTypes['Channel']>, ParentType, ContextType>;
  commands?: Resolver<Array<ResolversTypes['Command']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  model?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  position?: Resolver<Maybe<ResolversTypes['Position']>, ParentType, ContextType>;
  raw?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  sourceId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['DeviceStatus'], ParentType, ContextType>;
  vendor?: Resolver<ResolversTypes['Vendor'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type HowenEventResolvers<ContextType = any, ParentType extends ResolversParentTypes['HowenEvent'] = ResolversParentTypes['HowenEvent'], FederationReferenceType extends FederationReferenceTypes['HowenEvent'] = FederationReferenceTypes['HowenEvent']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['HowenEvent']> | FederationReferenceType, FederationReferenceType, ContextType>;
  channel?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  details?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  deviceId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  endedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  occurredAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  position?: Resolver<Maybe<ResolversTypes['Position']>, ParentType, ContextType>;
  raw?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  severity?: Resolver<Maybe<ResolversTypes['Severity']>, ParentType, ContextType>;
  sourceType?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['EventType'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export interface JsonScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['JSON'], any> {
  name: 'JSON';
}

export type MediaResolvers<ContextType = any, ParentType extends ResolversParentTypes['Media'] = ResolversParentTypes['Media']> = {
  channel?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  expiresAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  format?: Resolver<ResolversTypes['MediaFormat'], ParentType, ContextType>;
  label?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  url?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type MutationResolvers<ContextType = any, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  cancelTask?: Resolver<ResolversTypes['Task'], ParentType, ContextType, RequireFields<MutationCancelTaskArgs, 'id'>>;
  requestClip?: Resolver<ResolversTypes['Task'], ParentType, ContextType, RequireFields<MutationRequestClipArgs, 'input'>>;
  sendCommand?: Resolver<ResolversTypes['Task'], ParentType, ContextType, RequireFields<MutationSendCommandArgs, 'input'>>;
};

export type PageInfoResolvers<ContextType = any, ParentType extends ResolversParentTypes['PageInfo'] = ResolversParentTypes['PageInfo']> = {
  endCursor?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  hasNextPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type PositionResolvers<ContextType = any, ParentType extends ResolversParentTypes['Position'] = ResolversParentTypes['Position']> = {
  altitudeMeters?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  headingDegrees?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  ignition?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  latitude?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  longitude?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  recordedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  speedKph?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
};

export type PositionUpdateResolvers<ContextType = any, ParentType extends ResolversParentTypes['PositionUpdate'] = ResolversParentTypes['PositionUpdate']> = {
  device?: Resolver<ResolversTypes['Device'], ParentType, ContextType>;
  position?: Resolver<ResolversTypes['Position'], ParentType, ContextType>;
};

export type QueryResolvers<ContextType = any, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  accounts?: Resolver<Array<ResolversTypes['Account']>, ParentType, ContextType>;
  device?: Resolver<Maybe<ResolversTypes['Device']>, ParentType, ContextType, RequireFields<QueryDeviceArgs, 'id'>>;
  devices?: Resolver<ResolversTypes['DeviceConnection'], ParentType, ContextType, RequireFields<QueryDevicesArgs, 'first'>>;
  events?: Resolver<ResolversTypes['EventFeed'], ParentType, ContextType, RequireFields<QueryEventsArgs, 'first'>>;
  task?: Resolver<Maybe<ResolversTypes['Task']>, ParentType, ContextType, RequireFields<QueryTaskArgs, 'id'>>;
  tasks?: Resolver<ResolversTypes['TaskConnection'], ParentType, ContextType, RequireFields<QueryTasksArgs, 'first'>>;
};

export type QuotaResolvers<ContextType = any, ParentType extends ResolversParentTypes['Quota'] = ResolversParentTypes['Quota']> = {
  limit?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  remaining?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  windowSeconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type StatusChangeResolvers<ContextType = any, ParentType extends ResolversParentTypes['StatusChange'] = ResolversParentTypes['StatusChange']> = {
  device?: Resolver<ResolversTypes['Device'], ParentType, ContextType>;
  previous?: Resolver<Maybe<ResolversTypes['DeviceState']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['DeviceStatus'], ParentType, ContextType>;
};

export type SubscriptionResolvers<ContextType = any, ParentType extends ResolversParentTypes['Subscription'] = ResolversParentTypes['Subscription']> = {
  events?: SubscriptionResolver<ResolversTypes['EventEdge'], "events", ParentType, ContextType, Partial<SubscriptionEventsArgs>>;
  positions?: SubscriptionResolver<ResolversTypes['PositionUpdate'], "positions", ParentType, ContextType, Partial<SubscriptionPositionsArgs>>;
  statusChanges?: SubscriptionResolver<ResolversTypes['StatusChange'], "statusChanges", ParentType, ContextType, Partial<SubscriptionStatusChangesArgs>>;
  taskUpdates?: SubscriptionResolver<ResolversTypes['Task'], "taskUpdates", ParentType, ContextType, Partial<SubscriptionTaskUpdatesArgs>>;
  tripUpdates?: SubscriptionResolver<ResolversTypes['TripUpdate'], "tripUpdates", ParentType, ContextType, Partial<SubscriptionTripUpdatesArgs>>;
};

export type TaskResolvers<ContextType = any, ParentType extends ResolversParentTypes['Task'] = ResolversParentTypes['Task']> = {
  action?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  deviceId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  media?: Resolver<Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType>;
  problem?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  progress?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  requestedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  requestedBy?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  state?: Resolver<ResolversTypes['TaskState'], ParentType, ContextType>;
};

export type TaskConnectionResolvers<ContextType = any, ParentType extends ResolversParentTypes['TaskConnection'] = ResolversParentTypes['TaskConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['Task']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type TongjiAiDeviceResolvers<ContextType = any, ParentType extends ResolversParentTypes['TongjiAIDevice'] = ResolversParentTypes['TongjiAIDevice'], FederationReferenceType extends FederationReferenceTypes['TongjiAIDevice'] = FederationReferenceTypes['TongjiAIDevice']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['TongjiAIDevice']> | FederationReferenceType, FederationReferenceType, ContextType>;
  accountId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  capabilities?: Resolver<Array<ResolversTypes['Capability']>, ParentType, ContextType>;
  channels?: Resolver<Array<ResolversTypes['Channel']>, ParentType, ContextType>;
  commands?: Resolver<Array<ResolversTypes['Command']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  model?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  position?: Resolver<Maybe<ResolversTypes['Position']>, ParentType, ContextType>;
  raw?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  sourceId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['DeviceStatus'], ParentType, ContextType>;
  vendor?: Resolver<ResolversTypes['Vendor'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type TongjiAiEventResolvers<ContextType = any, ParentType extends ResolversParentTypes['TongjiAIEvent'] = ResolversParentTypes['TongjiAIEvent'], FederationReferenceType extends FederationReferenceTypes['TongjiAIEvent'] = FederationReferenceTypes['TongjiAIEvent']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['TongjiAIEvent']> | FederationReferenceType, FederationReferenceType, ContextType>;
  channel?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  details?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  deviceId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  endedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  occurredAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  position?: Resolver<Maybe<ResolversTypes['Position']>, ParentType, ContextType>;
  raw?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  severity?: Resolver<Maybe<ResolversTypes['Severity']>, ParentType, ContextType>;
  sourceType?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['EventType'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type TripResolvers<ContextType = any, ParentType extends ResolversParentTypes['Trip'] = ResolversParentTypes['Trip']> = {
  derived?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  deviceId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  distanceMeters?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  driverName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  end?: Resolver<Maybe<ResolversTypes['Position']>, ParentType, ContextType>;
  endedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  maxSpeedKph?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  raw?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  start?: Resolver<Maybe<ResolversTypes['Position']>, ParentType, ContextType>;
  startedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type TripUpdateResolvers<ContextType = any, ParentType extends ResolversParentTypes['TripUpdate'] = ResolversParentTypes['TripUpdate']> = {
  device?: Resolver<ResolversTypes['Device'], ParentType, ContextType>;
  trip?: Resolver<ResolversTypes['Trip'], ParentType, ContextType>;
};

export type VisionMaxDeviceResolvers<ContextType = any, ParentType extends ResolversParentTypes['VisionMaxDevice'] = ResolversParentTypes['VisionMaxDevice'], FederationReferenceType extends FederationReferenceTypes['VisionMaxDevice'] = FederationReferenceTypes['VisionMaxDevice']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['VisionMaxDevice']> | FederationReferenceType, FederationReferenceType, ContextType>;
  accountId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  capabilities?: Resolver<Array<ResolversTypes['Capability']>, ParentType, ContextType>;
  channels?: Resolver<Array<ResolversTypes['Channel']>, ParentType, ContextType>;
  commands?: Resolver<Array<ResolversTypes['Command']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  model?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  position?: Resolver<Maybe<ResolversTypes['Position']>, ParentType, ContextType>;
  raw?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  sourceId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['DeviceStatus'], ParentType, ContextType>;
  vendor?: Resolver<ResolversTypes['Vendor'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type VisionMaxEventResolvers<ContextType = any, ParentType extends ResolversParentTypes['VisionMaxEvent'] = ResolversParentTypes['VisionMaxEvent'], FederationReferenceType extends FederationReferenceTypes['VisionMaxEvent'] = FederationReferenceTypes['VisionMaxEvent']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['VisionMaxEvent']> | FederationReferenceType, FederationReferenceType, ContextType>;
  channel?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  details?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  deviceId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  endedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  occurredAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  position?: Resolver<Maybe<ResolversTypes['Position']>, ParentType, ContextType>;
  raw?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  severity?: Resolver<Maybe<ResolversTypes['Severity']>, ParentType, ContextType>;
  sourceType?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['EventType'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type ZenitelDeviceResolvers<ContextType = any, ParentType extends ResolversParentTypes['ZenitelDevice'] = ResolversParentTypes['ZenitelDevice'], FederationReferenceType extends FederationReferenceTypes['ZenitelDevice'] = FederationReferenceTypes['ZenitelDevice']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['ZenitelDevice']> | FederationReferenceType, FederationReferenceType, ContextType>;
  accountId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  capabilities?: Resolver<Array<ResolversTypes['Capability']>, ParentType, ContextType>;
  channels?: Resolver<Array<ResolversTypes['Channel']>, ParentType, ContextType>;
  commands?: Resolver<Array<ResolversTypes['Command']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  model?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  position?: Resolver<Maybe<ResolversTypes['Position']>, ParentType, ContextType>;
  raw?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  sourceId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['DeviceStatus'], ParentType, ContextType>;
  vendor?: Resolver<ResolversTypes['Vendor'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type ZenitelEventResolvers<ContextType = any, ParentType extends ResolversParentTypes['ZenitelEvent'] = ResolversParentTypes['ZenitelEvent'], FederationReferenceType extends FederationReferenceTypes['ZenitelEvent'] = FederationReferenceTypes['ZenitelEvent']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['ZenitelEvent']> | FederationReferenceType, FederationReferenceType, ContextType>;
  channel?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  details?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  deviceId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  endedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  occurredAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  position?: Resolver<Maybe<ResolversTypes['Position']>, ParentType, ContextType>;
  raw?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  severity?: Resolver<Maybe<ResolversTypes['Severity']>, ParentType, ContextType>;
  sourceType?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['EventType'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type Resolvers<ContextType = any> = {
  Account?: AccountResolvers<ContextType>;
  AngelcamDevice?: AngelcamDeviceResolvers<ContextType>;
  AngelcamEvent?: AngelcamEventResolvers<ContextType>;
  Capability?: CapabilityResolvers<ContextType>;
  Channel?: ChannelResolvers<ContextType>;
  DateTime?: GraphQLScalarType;
  Device?: DeviceResolvers<ContextType>;
  DeviceConnection?: DeviceConnectionResolvers<ContextType>;
  DeviceStatus?: DeviceStatusResolvers<ContextType>;
  Event?: EventResolvers<ContextType>;
  EventEdge?: EventEdgeResolvers<ContextType>;
  EventFeed?: EventFeedResolvers<ContextType>;
  HowenDevice?: HowenDeviceResolvers<ContextType>;
  HowenEvent?: HowenEventResolvers<ContextType>;
  JSON?: GraphQLScalarType;
  Media?: MediaResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  PageInfo?: PageInfoResolvers<ContextType>;
  Position?: PositionResolvers<ContextType>;
  PositionUpdate?: PositionUpdateResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  Quota?: QuotaResolvers<ContextType>;
  StatusChange?: StatusChangeResolvers<ContextType>;
  Subscription?: SubscriptionResolvers<ContextType>;
  Task?: TaskResolvers<ContextType>;
  TaskConnection?: TaskConnectionResolvers<ContextType>;
  TongjiAIDevice?: TongjiAiDeviceResolvers<ContextType>;
  TongjiAIEvent?: TongjiAiEventResolvers<ContextType>;
  Trip?: TripResolvers<ContextType>;
  TripUpdate?: TripUpdateResolvers<ContextType>;
  VisionMaxDevice?: VisionMaxDeviceResolvers<ContextType>;
  VisionMaxEvent?: VisionMaxEventResolvers<ContextType>;
  ZenitelDevice?: ZenitelDeviceResolvers<ContextType>;
  ZenitelEvent?: ZenitelEventResolvers<ContextType>;
};

export type DirectiveResolvers<ContextType = any> = {
  scope?: ScopeDirectiveResolver<any, any, ContextType>;
};

export type Maybe<T> = T | null;
export type InputMaybe<T> = Maybe<T>;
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
};

/** One login at one vendor. */
export type Account = {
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
  | 'CONNECTING'
  | 'NEEDS_LOGIN'
  | 'THROTTLED'
  | 'UNREACHABLE';

/** A device of Angelcam. */
export type AngelcamDevice = Device & {
  accountId: Scalars['ID']['output'];
  /** One entry for each `Feature`. */
  capabilities: Array<Capability>;
  channels: Array<Channel>;
  /** What `sendCommand` can have this device do. */
  commands: Array<Command>;
  /** The vendor's own history, newest first. `first` is at most 1,000. */
  events?: Maybe<EventConnection>;
  /** The state of each part that the vendor reports on. */
  health?: Maybe<Array<HealthCheck>>;
  /** `<accountId>:<sourceId>`. */
  id: Scalars['ID']['output'];
  /** Links to the live picture or sound, best first. Nothing starts until a link is opened. */
  liveStreams?: Maybe<Array<Media>>;
  model?: Maybe<Scalars['String']['output']>;
  name: Scalars['String']['output'];
  /** Plays from `from`. To seek, ask again with another `from`. */
  playback?: Maybe<Array<Media>>;
  /** The newest valid fix. Null for a device that has never had one. */
  position?: Maybe<Position>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  /** Footage that overlaps the range, oldest first. `first` is at most 1,000. */
  recordings?: Maybe<RecordingConnection>;
  /** The vendor's own id. */
  sourceId: Scalars['String']['output'];
  status: DeviceStatus;
  /** Valid fixes, oldest first. `first` is at most 10,000. */
  track?: Maybe<PositionConnection>;
  /** Trips that overlap the range, oldest first. `first` is at most 1,000. */
  trips?: Maybe<TripConnection>;
  vendor: Vendor;
};


/** A device of Angelcam. */
export type AngelcamDeviceEventsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
  types?: InputMaybe<Array<EventType>>;
};


/** A device of Angelcam. */
export type AngelcamDeviceLiveStreamsArgs = {
  channel?: InputMaybe<Scalars['Int']['input']>;
};


/** A device of Angelcam. */
export type AngelcamDevicePlaybackArgs = {
  channel?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to?: InputMaybe<Scalars['DateTime']['input']>;
};


/** A device of Angelcam. */
export type AngelcamDeviceRecordingsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  channel?: InputMaybe<Scalars['Int']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};


/** A device of Angelcam. */
export type AngelcamDeviceTrackArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};


/** A device of Angelcam. */
export type AngelcamDeviceTripsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};

/** An event of Angelcam. */
export type AngelcamEvent = Event & {
  channel?: Maybe<Scalars['Int']['output']>;
  /** The vendor's parameters for this kind of event, parsed. */
  details?: Maybe<Scalars['JSON']['output']>;
  deviceId: Scalars['ID']['output'];
  /** Null for an event of one moment, and for one that is still going on. */
  endedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Stable, and the same for a push and its history row wherever the vendor gives both one id. */
  id: Scalars['ID']['output'];
  /** Video and pictures of the event. Asks the vendor. */
  media?: Maybe<Array<Media>>;
  occurredAt: Scalars['DateTime']['output'];
  /** Null without a valid fix. */
  position?: Maybe<Position>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  severity?: Maybe<Severity>;
  /** The vendor's own code. */
  sourceType: Scalars['String']['output'];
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
  /** Why not. Null when supported. */
  reason?: Maybe<Scalars['String']['output']>;
  supported: Scalars['Boolean']['output'];
};

/** One lens or microphone, numbered from 1. */
export type Channel = {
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
  /** The vendor's own history, newest first. `first` is at most 1,000. */
  events?: Maybe<EventConnection>;
  /** The state of each part that the vendor reports on. */
  health?: Maybe<Array<HealthCheck>>;
  /** `<accountId>:<sourceId>`. */
  id: Scalars['ID']['output'];
  /** Links to the live picture or sound, best first. Nothing starts until a link is opened. */
  liveStreams?: Maybe<Array<Media>>;
  model?: Maybe<Scalars['String']['output']>;
  name: Scalars['String']['output'];
  /** Plays from `from`. To seek, ask again with another `from`. */
  playback?: Maybe<Array<Media>>;
  /** The newest valid fix. Null for a device that has never had one. */
  position?: Maybe<Position>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  /** Footage that overlaps the range, oldest first. `first` is at most 1,000. */
  recordings?: Maybe<RecordingConnection>;
  /** The vendor's own id. */
  sourceId: Scalars['String']['output'];
  status: DeviceStatus;
  /** Valid fixes, oldest first. `first` is at most 10,000. */
  track?: Maybe<PositionConnection>;
  /** Trips that overlap the range, oldest first. `first` is at most 1,000. */
  trips?: Maybe<TripConnection>;
  vendor: Vendor;
};


/**
 * A camera, dashcam, vehicle recorder or intercom. The fields from `liveStreams` on ask its vendor.
 * They are null with no error when the device cannot do that (`capabilities` says why), null with an
 * error when the vendor failed, and empty when there is nothing.
 */
export type DeviceEventsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
  types?: InputMaybe<Array<EventType>>;
};


/**
 * A camera, dashcam, vehicle recorder or intercom. The fields from `liveStreams` on ask its vendor.
 * They are null with no error when the device cannot do that (`capabilities` says why), null with an
 * error when the vendor failed, and empty when there is nothing.
 */
export type DeviceLiveStreamsArgs = {
  channel?: InputMaybe<Scalars['Int']['input']>;
};


/**
 * A camera, dashcam, vehicle recorder or intercom. The fields from `liveStreams` on ask its vendor.
 * They are null with no error when the device cannot do that (`capabilities` says why), null with an
 * error when the vendor failed, and empty when there is nothing.
 */
export type DevicePlaybackArgs = {
  channel?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to?: InputMaybe<Scalars['DateTime']['input']>;
};


/**
 * A camera, dashcam, vehicle recorder or intercom. The fields from `liveStreams` on ask its vendor.
 * They are null with no error when the device cannot do that (`capabilities` says why), null with an
 * error when the vendor failed, and empty when there is nothing.
 */
export type DeviceRecordingsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  channel?: InputMaybe<Scalars['Int']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};


/**
 * A camera, dashcam, vehicle recorder or intercom. The fields from `liveStreams` on ask its vendor.
 * They are null with no error when the device cannot do that (`capabilities` says why), null with an
 * error when the vendor failed, and empty when there is nothing.
 */
export type DeviceTrackArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};


/**
 * A camera, dashcam, vehicle recorder or intercom. The fields from `liveStreams` on ask its vendor.
 * They are null with no error when the device cannot do that (`capabilities` says why), null with an
 * error when the vendor failed, and empty when there is nothing.
 */
export type DeviceTripsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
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
  | 'UNKNOWN'
  | 'WAKING_UP';

/** The last state that the vendor told of. `Account.state` says whether the vendor can be heard now. */
export type DeviceStatus = {
  /** When the state began. Null when nobody saw it change. */
  since?: Maybe<Scalars['DateTime']['output']>;
  state: DeviceState;
};

/** Something that a device detected or reported. */
export type Event = {
  channel?: Maybe<Scalars['Int']['output']>;
  /** The vendor's parameters for this kind of event, parsed. */
  details?: Maybe<Scalars['JSON']['output']>;
  deviceId: Scalars['ID']['output'];
  /** Null for an event of one moment, and for one that is still going on. */
  endedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Stable, and the same for a push and its history row wherever the vendor gives both one id. */
  id: Scalars['ID']['output'];
  /** Video and pictures of the event. Asks the vendor. */
  media?: Maybe<Array<Media>>;
  occurredAt: Scalars['DateTime']['output'];
  /** Null without a valid fix. */
  position?: Maybe<Position>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  severity?: Maybe<Severity>;
  /** The vendor's own code. */
  sourceType: Scalars['String']['output'];
  title: Scalars['String']['output'];
  type: EventType;
};

/** One page of a device's history. */
export type EventConnection = {
  nodes: Array<Event>;
  pageInfo: PageInfo;
};

/** An event and its place in the journal. */
export type EventEdge = {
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
  | 'INPUT'
  | 'LANE_DEPARTURE'
  | 'MOTION'
  | 'OTHER'
  | 'PANIC'
  | 'PEDESTRIAN_WARNING'
  | 'PHONE_USE'
  | 'POWER_FAULT'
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

/** The state of one part of a device, such as its storage or a camera. */
export type HealthCheck = {
  component: Scalars['String']['output'];
  detail?: Maybe<Scalars['String']['output']>;
  state: HealthState;
};

/** Whether a part works. */
export type HealthState =
  | 'HEALTHY'
  | 'UNHEALTHY'
  | 'UNKNOWN';

/** A device of Howen. */
export type HowenDevice = Device & {
  accountId: Scalars['ID']['output'];
  /** One entry for each `Feature`. */
  capabilities: Array<Capability>;
  channels: Array<Channel>;
  /** What `sendCommand` can have this device do. */
  commands: Array<Command>;
  /** The vendor's own history, newest first. `first` is at most 1,000. */
  events?: Maybe<EventConnection>;
  /** The state of each part that the vendor reports on. */
  health?: Maybe<Array<HealthCheck>>;
  /** `<accountId>:<sourceId>`. */
  id: Scalars['ID']['output'];
  /** Links to the live picture or sound, best first. Nothing starts until a link is opened. */
  liveStreams?: Maybe<Array<Media>>;
  model?: Maybe<Scalars['String']['output']>;
  name: Scalars['String']['output'];
  /** Plays from `from`. To seek, ask again with another `from`. */
  playback?: Maybe<Array<Media>>;
  /** The newest valid fix. Null for a device that has never had one. */
  position?: Maybe<Position>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  /** Footage that overlaps the range, oldest first. `first` is at most 1,000. */
  recordings?: Maybe<RecordingConnection>;
  /** The vendor's own id. */
  sourceId: Scalars['String']['output'];
  status: DeviceStatus;
  /** Valid fixes, oldest first. `first` is at most 10,000. */
  track?: Maybe<PositionConnection>;
  /** Trips that overlap the range, oldest first. `first` is at most 1,000. */
  trips?: Maybe<TripConnection>;
  vendor: Vendor;
};


/** A device of Howen. */
export type HowenDeviceEventsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
  types?: InputMaybe<Array<EventType>>;
};


/** A device of Howen. */
export type HowenDeviceLiveStreamsArgs = {
  channel?: InputMaybe<Scalars['Int']['input']>;
};


/** A device of Howen. */
export type HowenDevicePlaybackArgs = {
  channel?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to?: InputMaybe<Scalars['DateTime']['input']>;
};


/** A device of Howen. */
export type HowenDeviceRecordingsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  channel?: InputMaybe<Scalars['Int']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};


/** A device of Howen. */
export type HowenDeviceTrackArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};


/** A device of Howen. */
export type HowenDeviceTripsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};

/** An event of Howen. */
export type HowenEvent = Event & {
  channel?: Maybe<Scalars['Int']['output']>;
  /** The vendor's parameters for this kind of event, parsed. */
  details?: Maybe<Scalars['JSON']['output']>;
  deviceId: Scalars['ID']['output'];
  /** Null for an event of one moment, and for one that is still going on. */
  endedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Stable, and the same for a push and its history row wherever the vendor gives both one id. */
  id: Scalars['ID']['output'];
  /** Video and pictures of the event. Asks the vendor. */
  media?: Maybe<Array<Media>>;
  occurredAt: Scalars['DateTime']['output'];
  /** Null without a valid fix. */
  position?: Maybe<Position>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  severity?: Maybe<Severity>;
  /** The vendor's own code. */
  sourceType: Scalars['String']['output'];
  title: Scalars['String']['output'];
  type: EventType;
};

/** Something to play, show or download. The URL needs no header and holds no vendor account's credential. */
export type Media = {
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
  ignition?: Maybe<Scalars['Boolean']['output']>;
  latitude: Scalars['Float']['output'];
  longitude: Scalars['Float']['output'];
  recordedAt: Scalars['DateTime']['output'];
  speedKph?: Maybe<Scalars['Float']['output']>;
};

/** One page of a track. */
export type PositionConnection = {
  /** Where Sightline keeps the track itself, the time of its oldest fix. Null where the vendor keeps it, or there is none. */
  availableFrom?: Maybe<Scalars['DateTime']['output']>;
  nodes: Array<Position>;
  pageInfo: PageInfo;
  /** The fixes of this page that a map needs: none that is left out lies further from the line than the tolerance. */
  path: Array<Position>;
};


/** One page of a track. */
export type PositionConnectionPathArgs = {
  toleranceMeters?: InputMaybe<Scalars['Float']['input']>;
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
  limit: Scalars['Int']['output'];
  remaining: Scalars['Int']['output'];
  windowSeconds: Scalars['Int']['output'];
};

/** A stretch of footage, or one stored picture. */
export type Recording = {
  channel?: Maybe<Scalars['Int']['output']>;
  deviceId: Scalars['ID']['output'];
  /** Null when the vendor does not say. */
  endedAt?: Maybe<Scalars['DateTime']['output']>;
  id: Scalars['ID']['output'];
  media?: Maybe<Array<Media>>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  sizeBytes?: Maybe<Scalars['Float']['output']>;
  startedAt: Scalars['DateTime']['output'];
};

/** One page of recordings. */
export type RecordingConnection = {
  nodes: Array<Recording>;
  pageInfo: PageInfo;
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
  /** The command's name, or CLIP. */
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
  | 'QUEUED'
  | 'RUNNING'
  | 'SUCCEEDED'
  /** Sent, but no answer came. It is not sent again. */
  | 'UNCONFIRMED';

/** A device of TongjiAI. */
export type TongjiAiDevice = Device & {
  accountId: Scalars['ID']['output'];
  /** One entry for each `Feature`. */
  capabilities: Array<Capability>;
  channels: Array<Channel>;
  /** What `sendCommand` can have this device do. */
  commands: Array<Command>;
  /** The vendor's own history, newest first. `first` is at most 1,000. */
  events?: Maybe<EventConnection>;
  /** The state of each part that the vendor reports on. */
  health?: Maybe<Array<HealthCheck>>;
  /** `<accountId>:<sourceId>`. */
  id: Scalars['ID']['output'];
  /** Links to the live picture or sound, best first. Nothing starts until a link is opened. */
  liveStreams?: Maybe<Array<Media>>;
  model?: Maybe<Scalars['String']['output']>;
  name: Scalars['String']['output'];
  /** Plays from `from`. To seek, ask again with another `from`. */
  playback?: Maybe<Array<Media>>;
  /** The newest valid fix. Null for a device that has never had one. */
  position?: Maybe<Position>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  /** Footage that overlaps the range, oldest first. `first` is at most 1,000. */
  recordings?: Maybe<RecordingConnection>;
  /** The vendor's own id. */
  sourceId: Scalars['String']['output'];
  status: DeviceStatus;
  /** Valid fixes, oldest first. `first` is at most 10,000. */
  track?: Maybe<PositionConnection>;
  /** Trips that overlap the range, oldest first. `first` is at most 1,000. */
  trips?: Maybe<TripConnection>;
  vendor: Vendor;
};


/** A device of TongjiAI. */
export type TongjiAiDeviceEventsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
  types?: InputMaybe<Array<EventType>>;
};


/** A device of TongjiAI. */
export type TongjiAiDeviceLiveStreamsArgs = {
  channel?: InputMaybe<Scalars['Int']['input']>;
};


/** A device of TongjiAI. */
export type TongjiAiDevicePlaybackArgs = {
  channel?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to?: InputMaybe<Scalars['DateTime']['input']>;
};


/** A device of TongjiAI. */
export type TongjiAiDeviceRecordingsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  channel?: InputMaybe<Scalars['Int']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};


/** A device of TongjiAI. */
export type TongjiAiDeviceTrackArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};


/** A device of TongjiAI. */
export type TongjiAiDeviceTripsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};

/** An event of TongjiAI. */
export type TongjiAiEvent = Event & {
  channel?: Maybe<Scalars['Int']['output']>;
  /** The vendor's parameters for this kind of event, parsed. */
  details?: Maybe<Scalars['JSON']['output']>;
  deviceId: Scalars['ID']['output'];
  /** Null for an event of one moment, and for one that is still going on. */
  endedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Stable, and the same for a push and its history row wherever the vendor gives both one id. */
  id: Scalars['ID']['output'];
  /** Video and pictures of the event. Asks the vendor. */
  media?: Maybe<Array<Media>>;
  occurredAt: Scalars['DateTime']['output'];
  /** Null without a valid fix. */
  position?: Maybe<Position>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  severity?: Maybe<Severity>;
  /** The vendor's own code. */
  sourceType: Scalars['String']['output'];
  title: Scalars['String']['output'];
  type: EventType;
};

/** A journey from one stop to the next. */
export type Trip = {
  /** True when worked out from the track, false when the vendor reported it. */
  derived: Scalars['Boolean']['output'];
  deviceId: Scalars['ID']['output'];
  distanceMeters?: Maybe<Scalars['Float']['output']>;
  driverName?: Maybe<Scalars['String']['output']>;
  end?: Maybe<Position>;
  /** Null while under way. */
  endedAt?: Maybe<Scalars['DateTime']['output']>;
  id: Scalars['ID']['output'];
  maxSpeedKph?: Maybe<Scalars['Float']['output']>;
  /** The vendor's record, without its secrets. Null for a derived trip. */
  raw?: Maybe<Scalars['JSON']['output']>;
  start?: Maybe<Position>;
  startedAt: Scalars['DateTime']['output'];
};

/** One page of trips. */
export type TripConnection = {
  nodes: Array<Trip>;
  pageInfo: PageInfo;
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

/** A device of VisionMax. */
export type VisionMaxDevice = Device & {
  accountId: Scalars['ID']['output'];
  /** One entry for each `Feature`. */
  capabilities: Array<Capability>;
  channels: Array<Channel>;
  /** What `sendCommand` can have this device do. */
  commands: Array<Command>;
  /** The vendor's own history, newest first. `first` is at most 1,000. */
  events?: Maybe<EventConnection>;
  /** The state of each part that the vendor reports on. */
  health?: Maybe<Array<HealthCheck>>;
  /** `<accountId>:<sourceId>`. */
  id: Scalars['ID']['output'];
  /** Links to the live picture or sound, best first. Nothing starts until a link is opened. */
  liveStreams?: Maybe<Array<Media>>;
  model?: Maybe<Scalars['String']['output']>;
  name: Scalars['String']['output'];
  /** Plays from `from`. To seek, ask again with another `from`. */
  playback?: Maybe<Array<Media>>;
  /** The newest valid fix. Null for a device that has never had one. */
  position?: Maybe<Position>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  /** Footage that overlaps the range, oldest first. `first` is at most 1,000. */
  recordings?: Maybe<RecordingConnection>;
  /** The vendor's own id. */
  sourceId: Scalars['String']['output'];
  status: DeviceStatus;
  /** Valid fixes, oldest first. `first` is at most 10,000. */
  track?: Maybe<PositionConnection>;
  /** Trips that overlap the range, oldest first. `first` is at most 1,000. */
  trips?: Maybe<TripConnection>;
  vendor: Vendor;
};


/** A device of VisionMax. */
export type VisionMaxDeviceEventsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
  types?: InputMaybe<Array<EventType>>;
};


/** A device of VisionMax. */
export type VisionMaxDeviceLiveStreamsArgs = {
  channel?: InputMaybe<Scalars['Int']['input']>;
};


/** A device of VisionMax. */
export type VisionMaxDevicePlaybackArgs = {
  channel?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to?: InputMaybe<Scalars['DateTime']['input']>;
};


/** A device of VisionMax. */
export type VisionMaxDeviceRecordingsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  channel?: InputMaybe<Scalars['Int']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};


/** A device of VisionMax. */
export type VisionMaxDeviceTrackArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};


/** A device of VisionMax. */
export type VisionMaxDeviceTripsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};

/** An event of VisionMax. */
export type VisionMaxEvent = Event & {
  channel?: Maybe<Scalars['Int']['output']>;
  /** The vendor's parameters for this kind of event, parsed. */
  details?: Maybe<Scalars['JSON']['output']>;
  deviceId: Scalars['ID']['output'];
  /** Null for an event of one moment, and for one that is still going on. */
  endedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Stable, and the same for a push and its history row wherever the vendor gives both one id. */
  id: Scalars['ID']['output'];
  /** Video and pictures of the event. Asks the vendor. */
  media?: Maybe<Array<Media>>;
  occurredAt: Scalars['DateTime']['output'];
  /** Null without a valid fix. */
  position?: Maybe<Position>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  severity?: Maybe<Severity>;
  /** The vendor's own code. */
  sourceType: Scalars['String']['output'];
  title: Scalars['String']['output'];
  type: EventType;
};

/** A device of Zenitel. */
export type ZenitelDevice = Device & {
  accountId: Scalars['ID']['output'];
  /** One entry for each `Feature`. */
  capabilities: Array<Capability>;
  channels: Array<Channel>;
  /** What `sendCommand` can have this device do. */
  commands: Array<Command>;
  /** The vendor's own history, newest first. `first` is at most 1,000. */
  events?: Maybe<EventConnection>;
  /** The state of each part that the vendor reports on. */
  health?: Maybe<Array<HealthCheck>>;
  /** `<accountId>:<sourceId>`. */
  id: Scalars['ID']['output'];
  /** Links to the live picture or sound, best first. Nothing starts until a link is opened. */
  liveStreams?: Maybe<Array<Media>>;
  model?: Maybe<Scalars['String']['output']>;
  name: Scalars['String']['output'];
  /** Plays from `from`. To seek, ask again with another `from`. */
  playback?: Maybe<Array<Media>>;
  /** The newest valid fix. Null for a device that has never had one. */
  position?: Maybe<Position>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  /** Footage that overlaps the range, oldest first. `first` is at most 1,000. */
  recordings?: Maybe<RecordingConnection>;
  /** The vendor's own id. */
  sourceId: Scalars['String']['output'];
  status: DeviceStatus;
  /** Valid fixes, oldest first. `first` is at most 10,000. */
  track?: Maybe<PositionConnection>;
  /** Trips that overlap the range, oldest first. `first` is at most 1,000. */
  trips?: Maybe<TripConnection>;
  vendor: Vendor;
};


/** A device of Zenitel. */
export type ZenitelDeviceEventsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
  types?: InputMaybe<Array<EventType>>;
};


/** A device of Zenitel. */
export type ZenitelDeviceLiveStreamsArgs = {
  channel?: InputMaybe<Scalars['Int']['input']>;
};


/** A device of Zenitel. */
export type ZenitelDevicePlaybackArgs = {
  channel?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to?: InputMaybe<Scalars['DateTime']['input']>;
};


/** A device of Zenitel. */
export type ZenitelDeviceRecordingsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  channel?: InputMaybe<Scalars['Int']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};


/** A device of Zenitel. */
export type ZenitelDeviceTrackArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};


/** A device of Zenitel. */
export type ZenitelDeviceTripsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};

/** An event of Zenitel. */
export type ZenitelEvent = Event & {
  channel?: Maybe<Scalars['Int']['output']>;
  /** The vendor's parameters for this kind of event, parsed. */
  details?: Maybe<Scalars['JSON']['output']>;
  deviceId: Scalars['ID']['output'];
  /** Null for an event of one moment, and for one that is still going on. */
  endedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Stable, and the same for a push and its history row wherever the vendor gives both one id. */
  id: Scalars['ID']['output'];
  /** Video and pictures of the event. Asks the vendor. */
  media?: Maybe<Array<Media>>;
  occurredAt: Scalars['DateTime']['output'];
  /** Null without a valid fix. */
  position?: Maybe<Position>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  severity?: Maybe<Severity>;
  /** The vendor's own code. */
  sourceType: Scalars['String']['output'];
  title: Scalars['String']['output'];
  type: EventType;
};

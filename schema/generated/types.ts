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
  /** Has VisionMax send a hook to `url`, by default to Sightline. Sightline leaves another URL in place. Needs the `admin` scope. */
  visionmaxSubscribeWebhook?: Maybe<VisionMaxWebhook>;
  /** Stops a hook, until `visionmaxSubscribeWebhook` starts it again. Needs the `admin` scope. */
  visionmaxUnsubscribeWebhook?: Maybe<VisionMaxWebhook>;
  /** Calls an operation of the VisionMax API that acts, and gives its reply without secrets. Needs the `admin` scope. */
  visionmaxWrite?: Maybe<Scalars['JSON']['output']>;
  /**
   * Adds or replaces devices: at most 1,000 in a call and 2,000 in an account. If one row is wrong,
   * none is stored. Needs the `admin` scope.
   */
  zenitelImportDevices?: Maybe<ZenitelImport>;
  /**
   * Adds or replaces recordings: at most 1,000 in a call and 10,000 for a device. If one row is wrong,
   * none is stored. Needs the `admin` scope.
   */
  zenitelImportRecordings?: Maybe<ZenitelImport>;
  /**
   * Forgets up to 1,000 imported devices, named by GUID or id, and says how many there were. A device
   * that is also configured goes back to that; any other takes its imported recordings with it. Needs the `admin` scope.
   */
  zenitelRemoveDevices?: Maybe<Scalars['Int']['output']>;
  /**
   * Forgets a device's imported recordings, and says how many there were. Give up to 1,000 `ids` (GUIDs
   * or `Recording.id`), `endedBefore`, or both to need both. The recorder keeps the footage. Needs the `admin` scope.
   */
  zenitelRemoveRecordings?: Maybe<Scalars['Int']['output']>;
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


/** What a client can do. */
export type MutationVisionmaxSubscribeWebhookArgs = {
  accountId: Scalars['ID']['input'];
  hook: VisionMaxHook;
  url?: InputMaybe<Scalars['String']['input']>;
};


/** What a client can do. */
export type MutationVisionmaxUnsubscribeWebhookArgs = {
  accountId: Scalars['ID']['input'];
  hook: VisionMaxHook;
};


/** What a client can do. */
export type MutationVisionmaxWriteArgs = {
  accountId: Scalars['ID']['input'];
  confirm?: InputMaybe<Scalars['Boolean']['input']>;
  input?: InputMaybe<VisionMaxOperationInput>;
  operation: VisionMaxWriteOperation;
};


/** What a client can do. */
export type MutationZenitelImportDevicesArgs = {
  accountId: Scalars['ID']['input'];
  devices: Array<ZenitelDeviceInput>;
};


/** What a client can do. */
export type MutationZenitelImportRecordingsArgs = {
  accountId: Scalars['ID']['input'];
  recordings: Array<ZenitelRecordingInput>;
};


/** What a client can do. */
export type MutationZenitelRemoveDevicesArgs = {
  accountId: Scalars['ID']['input'];
  ids: Array<Scalars['String']['input']>;
};


/** What a client can do. */
export type MutationZenitelRemoveRecordingsArgs = {
  deviceId: Scalars['ID']['input'];
  endedBefore?: InputMaybe<Scalars['DateTime']['input']>;
  ids?: InputMaybe<Array<Scalars['String']['input']>>;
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
  /**
   * A link to a TongjiAI clip by its file name, such as `2022-08-01T12:03:01.mp4`, for a clip that
   * `recordings` does not list. Whether the clip exists shows when the link is opened.
   */
  tongjiaiClip?: Maybe<Media>;
  /** Calls an operation of the VisionMax API that changes nothing, and gives its reply without secrets. Needs the `admin` scope. */
  visionmaxRead?: Maybe<Scalars['JSON']['output']>;
  /** Where VisionMax sends each hook that the account can subscribe to. Needs the `admin` scope. */
  visionmaxWebhooks?: Maybe<Array<VisionMaxWebhook>>;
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


/** What a client can read. */
export type QueryTongjiaiClipArgs = {
  deviceId: Scalars['ID']['input'];
  name: Scalars['String']['input'];
};


/** What a client can read. */
export type QueryVisionmaxReadArgs = {
  accountId: Scalars['ID']['input'];
  input?: InputMaybe<VisionMaxOperationInput>;
  operation: VisionMaxReadOperation;
};


/** What a client can read. */
export type QueryVisionmaxWebhooksArgs = {
  accountId: Scalars['ID']['input'];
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

/** A dashcam of VisionMax. Its `sourceId` is its certificate id (cid). */
export type VisionMaxDevice = Device & {
  accountId: Scalars['ID']['output'];
  /** Of the camera app, on which some commands depend. */
  appVersion?: Maybe<Scalars['String']['output']>;
  /** One entry for each `Feature`. */
  capabilities: Array<Capability>;
  channels: Array<Channel>;
  /** What `sendCommand` can have this device do. */
  commands: Array<Command>;
  /** Null when the device has none. Asks the vendor. */
  driver?: Maybe<VisionMaxDriver>;
  /** The vendor's own history, newest first. `first` is at most 1,000. */
  events?: Maybe<EventConnection>;
  firmwareVersion?: Maybe<Scalars['String']['output']>;
  /** Null for a device in a master's inventory. */
  fleetId?: Maybe<Scalars['Int']['output']>;
  /** The state of each part that the vendor reports on. */
  health?: Maybe<Array<HealthCheck>>;
  /** `<accountId>:<sourceId>`. */
  id: Scalars['ID']['output'];
  /** Links to the live picture or sound, best first. Nothing starts until a link is opened. */
  liveStreams?: Maybe<Array<Media>>;
  model?: Maybe<Scalars['String']['output']>;
  name: Scalars['String']['output'];
  /** The newest reading. Null without an OBD2 dongle. Asks the vendor, once for each device. */
  obd2?: Maybe<VisionMaxObd2>;
  /** Plays from `from`. To seek, ask again with another `from`. */
  playback?: Maybe<Array<Media>>;
  /** The newest valid fix. Null for a device that has never had one. */
  position?: Maybe<Position>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  /** Footage that overlaps the range, oldest first. `first` is at most 1,000. */
  recordings?: Maybe<RecordingConnection>;
  serialNumber?: Maybe<Scalars['String']['output']>;
  /** The vendor's own id. */
  sourceId: Scalars['String']['output'];
  /** From the newest pushed fix. Null when that had none: only some cameras know speed limits. */
  speedLimit?: Maybe<VisionMaxSpeedLimit>;
  status: DeviceStatus;
  /** Valid fixes, oldest first. `first` is at most 10,000. */
  track?: Maybe<PositionConnection>;
  /** One of the device's trips, by the `tripId` of an event. Null when it has no such trip. */
  trip?: Maybe<Trip>;
  /** Who was recognised at the wheel on that trip. Null when nobody was. */
  tripDriver?: Maybe<VisionMaxDriver>;
  /** Trips that overlap the range, oldest first. `first` is at most 1,000. */
  trips?: Maybe<TripConnection>;
  /** Null when the device is paired with none. Asks the vendor. */
  vehicle?: Maybe<VisionMaxVehicle>;
  vendor: Vendor;
};


/** A dashcam of VisionMax. Its `sourceId` is its certificate id (cid). */
export type VisionMaxDeviceEventsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
  types?: InputMaybe<Array<EventType>>;
};


/** A dashcam of VisionMax. Its `sourceId` is its certificate id (cid). */
export type VisionMaxDeviceLiveStreamsArgs = {
  channel?: InputMaybe<Scalars['Int']['input']>;
};


/** A dashcam of VisionMax. Its `sourceId` is its certificate id (cid). */
export type VisionMaxDevicePlaybackArgs = {
  channel?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to?: InputMaybe<Scalars['DateTime']['input']>;
};


/** A dashcam of VisionMax. Its `sourceId` is its certificate id (cid). */
export type VisionMaxDeviceRecordingsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  channel?: InputMaybe<Scalars['Int']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};


/** A dashcam of VisionMax. Its `sourceId` is its certificate id (cid). */
export type VisionMaxDeviceTrackArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};


/** A dashcam of VisionMax. Its `sourceId` is its certificate id (cid). */
export type VisionMaxDeviceTripArgs = {
  tripId: Scalars['ID']['input'];
};


/** A dashcam of VisionMax. Its `sourceId` is its certificate id (cid). */
export type VisionMaxDeviceTripDriverArgs = {
  tripId: Scalars['ID']['input'];
};


/** A dashcam of VisionMax. Its `sourceId` is its certificate id (cid). */
export type VisionMaxDeviceTripsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};

/** A driver of a fleet. */
export type VisionMaxDriver = {
  driverId: Scalars['ID']['output'];
  email?: Maybe<Scalars['String']['output']>;
  employeeId?: Maybe<Scalars['String']['output']>;
  name?: Maybe<Scalars['String']['output']>;
  phone?: Maybe<Scalars['String']['output']>;
  rfid?: Maybe<Scalars['String']['output']>;
};

/** An event of VisionMax. */
export type VisionMaxEvent = Event & {
  channel?: Maybe<Scalars['Int']['output']>;
  /** What the vendor knows of the event by now. Asks the vendor, once for each event. */
  detail?: Maybe<VisionMaxEventDetail>;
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
  /** The vendor's id, which its own operations take. */
  ticket?: Maybe<Scalars['String']['output']>;
  title: Scalars['String']['output'];
  type: EventType;
};

/** Who and what an event belongs to, and how its files stand. */
export type VisionMaxEventDetail = {
  driverId?: Maybe<Scalars['ID']['output']>;
  driverName?: Maybe<Scalars['String']['output']>;
  hasVideo?: Maybe<Scalars['Boolean']['output']>;
  /** Whether the vendor has dropped the event's files. */
  isExpired?: Maybe<Scalars['Boolean']['output']>;
  isUploading?: Maybe<Scalars['Boolean']['output']>;
  /** For `VisionMaxDevice.trip`. Null outside a trip. */
  tripId?: Maybe<Scalars['ID']['output']>;
  vehicleId?: Maybe<Scalars['ID']['output']>;
};

/** What VisionMax can push. */
export type VisionMaxHook =
  | 'ASSET_UPLOADED'
  /** For a master account only. */
  | 'DEVICE_PROVISIONED'
  | 'DEVICE_STATUS_UPDATE'
  | 'EVENT_TRIGGERED'
  | 'GPS_UPDATE'
  | 'TASK_UPDATE'
  | 'TRIP_FINISHED'
  | 'TRIP_STARTED';

/** One reading of a vehicle's diagnostic port. What the vehicle does not tell is null. */
export type VisionMaxObd2 = {
  batteryVolts?: Maybe<Scalars['Float']['output']>;
  coolantCelsius?: Maybe<Scalars['Float']['output']>;
  dongleMacAddress?: Maybe<Scalars['String']['output']>;
  engineHours?: Maybe<Scalars['Float']['output']>;
  engineLoadPercent?: Maybe<Scalars['Float']['output']>;
  fuelLevelPercent?: Maybe<Scalars['Float']['output']>;
  fuelRateLitersPerHour?: Maybe<Scalars['Float']['output']>;
  intakeCelsius?: Maybe<Scalars['Float']['output']>;
  intakePressureKpa?: Maybe<Scalars['Float']['output']>;
  isEngineOn?: Maybe<Scalars['Boolean']['output']>;
  isMalfunctionLampOn?: Maybe<Scalars['Boolean']['output']>;
  /** The vendor gives gallons a second as the unit. */
  massAirFlow?: Maybe<Scalars['Float']['output']>;
  odometerKm?: Maybe<Scalars['Float']['output']>;
  oilLevelPercent?: Maybe<Scalars['Float']['output']>;
  /** As the dongle sent them. */
  rawTroubleCodes?: Maybe<Scalars['String']['output']>;
  recordedAt: Scalars['DateTime']['output'];
  rpm?: Maybe<Scalars['Float']['output']>;
  speedKph?: Maybe<Scalars['Float']['output']>;
  throttlePercent?: Maybe<Scalars['Float']['output']>;
  tripHours?: Maybe<Scalars['Float']['output']>;
  troubleCodes?: Maybe<Array<VisionMaxTroubleCode>>;
  vin?: Maybe<Scalars['String']['output']>;
};

/** The parts of a request, under the vendor's own names. */
export type VisionMaxOperationInput = {
  /** Not for a GET. */
  body?: InputMaybe<Scalars['JSON']['input']>;
  /** The fleet in which a master account without a `fleetId` of its own makes a fleet's call. */
  fleetId?: InputMaybe<Scalars['Int']['input']>;
  /** The value for the one parameter of the operation's path, such as a cid. */
  pathParameter?: InputMaybe<Scalars['String']['input']>;
  /** An object of texts, numbers and booleans. */
  query?: InputMaybe<Scalars['JSON']['input']>;
};

/** The operations that change nothing. Those named MASTER or OTA need a master account. */
export type VisionMaxReadOperation =
  /** GET /V2/configuration */
  | 'CONFIGURATION'
  /** GET /V2/dashboard */
  | 'DASHBOARD'
  /** GET /V2/ota/data-usage */
  | 'DATA_USAGE'
  /** GET /V2/configuration/{cid} */
  | 'DEVICE_CONFIGURATION'
  /** GET /V2/devices/health/{cid} */
  | 'DEVICE_DIAGNOSTICS'
  /** GET /V2/devices/healthReport/{cid} */
  | 'DEVICE_HEALTH'
  /** GET /V2/devices */
  | 'DEVICE_LIST'
  /** GET /V2/devices/{device}/storage-list */
  | 'DEVICE_STORAGE_LIST'
  /** GET /V2/driver/GetAllDrivers */
  | 'DRIVER_LIST'
  /** GET /V2/analytics/GetDriverTripSummaryList */
  | 'DRIVER_TRIP_SUMMARIES'
  /** GET /V2/event/detailV2 */
  | 'EVENT_DETAIL'
  /** POST /V2/event/GetVideoDetail */
  | 'EVENT_FILES'
  /** GET /V2/events */
  | 'EVENT_LIST'
  /** GET /V2/fleet/{fleet_id}/configurations */
  | 'FLEET_CONFIGURATION'
  /** GET /V2/fleet/{fleet_id} */
  | 'FLEET_DETAIL'
  /** GET /V2/fleet/device/list */
  | 'FLEET_DEVICE_LIST'
  /** GET /V2/analytics/GetFleetAvgPerDriverDay */
  | 'FLEET_DRIVING_AVERAGES'
  /** GET /V2/devices/healthReport/fleet */
  | 'FLEET_HEALTH'
  /** GET /V2/fleet/list */
  | 'FLEET_LIST'
  /** GET /V2/geofence/list */
  | 'GEOFENCE_LIST'
  /** GET /V2/group/ListGroup */
  | 'GROUPED_DEVICE_LIST'
  /** GET /V2/group/ListGroup/{group_id} */
  | 'GROUP_DEVICE_LIST'
  /** GET /V2/group/List */
  | 'GROUP_LIST'
  /** GET /V2/dashboard/highlight-list */
  | 'HIGHLIGHT_LIST'
  /** GET /portal/V1/diagnostics/device-activity/export */
  | 'MASTER_ACTIVITY_EXPORT'
  /** GET /portal/V1/diagnostics/device-activity/list */
  | 'MASTER_ACTIVITY_LIST'
  /** GET /portal/V1/diagnostics/device-activity/auto-complete */
  | 'MASTER_ACTIVITY_SEARCH'
  /** GET /portal/V1/get-device-ai */
  | 'MASTER_AI_PHOTOS'
  /** GET /portal/V1/inventory/assigned-to-fleets/list */
  | 'MASTER_ASSIGNED_LIST'
  /** GET /portal/V1/inventory/assigned-to-fleets/auto-complete */
  | 'MASTER_ASSIGNED_SEARCH'
  /** GET /portal/V1/dashboard */
  | 'MASTER_DASHBOARD'
  /** GET /portal/V1/ota/data-usage */
  | 'MASTER_DATA_USAGE'
  /** GET /portal/V1/diagnostics/assigned-devices-by-fleet */
  | 'MASTER_DEVICE_COUNTS'
  /** GET /portal/V1/health/{cid} */
  | 'MASTER_DEVICE_DIAGNOSTICS'
  /** GET /portal/V1/get-device-detail */
  | 'MASTER_DEVICE_LIST'
  /** GET /portal/V1/device/meta-data */
  | 'MASTER_DEVICE_METADATA'
  /** POST /portal/V1/diagnostics/list */
  | 'MASTER_DIAGNOSTICS'
  /** GET /portal/V1/diagnostics/status */
  | 'MASTER_DIAGNOSTICS_SUMMARY'
  /** GET /portal/V1/fleet/{fleet_id}/configurations */
  | 'MASTER_FLEET_CONFIGURATION'
  /** GET /portal/V1/get-fleet */
  | 'MASTER_FLEET_DETAIL'
  /** GET /portal/V1/get-group-device-list */
  | 'MASTER_FLEET_DEVICE_LIST'
  /** GET /portal/V1/get-fleets */
  | 'MASTER_FLEET_LIST'
  /** GET /portal/V1/get-fleet-accounts */
  | 'MASTER_FLEET_USER_LIST'
  /** GET /portal/V1/devices/{serial_number}/installed-info */
  | 'MASTER_INSTALLATION_PHOTOS'
  /** GET /portal/V1/inventory/list */
  | 'MASTER_INVENTORY'
  /** GET /portal/V1/diagnostics/device-with-issues-by-fleet */
  | 'MASTER_ISSUES_BY_FLEET'
  /** GET /portal/V1/diagnostics/device-with-issues-by-type */
  | 'MASTER_ISSUES_BY_TYPE'
  /** GET /portal/V1/diagnostics/get-all-issue-type */
  | 'MASTER_ISSUE_TYPE_LIST'
  /** GET /portal/V1/diagnostics/fleets */
  | 'MASTER_MODELS_BY_FLEET'
  /** GET /portal/V1/diagnostics/get-all-models */
  | 'MASTER_MODEL_LIST'
  /** GET /portal/V1/devices/GetLastParkingPhoto/{cid} */
  | 'MASTER_PARKING_PHOTOS'
  /** GET /portal/V1/get-plan-analysis */
  | 'MASTER_PLAN_ANALYSIS'
  /** GET /portal/V1/auth/token-verify */
  | 'MASTER_TOKEN_VERIFY'
  /** GET /portal/V1/inventory/unassigned/list */
  | 'MASTER_UNASSIGNED_LIST'
  /** GET /portal/V1/inventory/unassigned/auto-complete */
  | 'MASTER_UNASSIGNED_SEARCH'
  /** GET /portal/V1/get-users */
  | 'MASTER_USER_LIST'
  /** GET /V2/fleet/device/available-models */
  | 'MODEL_LIST'
  /** GET /V2/devices/obd2/{device} */
  | 'OBD2_DATA'
  /** GET /ota/api/device/app/isInstalled */
  | 'OTA_APP_IS_INSTALLED'
  /** GET /ota/api/apps/findAll */
  | 'OTA_APP_LIST'
  /** GET /ota/api/apps/find */
  | 'OTA_APP_PAGE'
  /** GET /ota/api/device/findBy */
  | 'OTA_DEVICE_DETAIL'
  /** GET /ota/api/device/exists */
  | 'OTA_DEVICE_EXISTS'
  /** GET /ota/api/device/group/all */
  | 'OTA_GROUP_LIST'
  /** GET /ota/api/otas/findAll */
  | 'OTA_IMAGE_LIST'
  /** GET /ota/api/otas/find */
  | 'OTA_IMAGE_PAGE'
  /** GET /ota/api/device/app/installed */
  | 'OTA_INSTALLED_APPS'
  /** GET /ota/api/device/profile/{profileUuid} */
  | 'OTA_PROFILE_DETAIL'
  /** GET /ota/api/device/profile/devices */
  | 'OTA_PROFILE_DEVICES'
  /** GET /ota/api/device/profile/find */
  | 'OTA_PROFILE_LIST'
  /** GET /V2/analytics/safety */
  | 'SAFETY_REPORT'
  /** POST /V2/devices/ListTasks/{cid} */
  | 'TASK_LIST'
  /** GET /V2/event/taskResult/{taskId} */
  | 'TASK_RESULT'
  /** POST /V2/devices/GetTimeline */
  | 'TIMELINE'
  /** GET /V2/auth/token-verify */
  | 'TOKEN_VERIFY'
  /** GET /V2/trip */
  | 'TRIP_DETAIL'
  /** GET /V2/trips/TripRecognizeInfo/{trip_id} */
  | 'TRIP_DRIVER'
  /** GET /V2/trips */
  | 'TRIP_LIST'
  /** GET /V2/analytics/GetTripStatistics */
  | 'TRIP_STATISTICS'
  /** GET /V2/vehicle/get-available-devices */
  | 'UNPAIRED_DEVICE_LIST'
  /** GET /V2/event/StorageList */
  | 'UPLOAD_LIST'
  /** GET /V2/fleet/user/{user_id} */
  | 'USER_DETAIL'
  /** GET /V2/fleet/user/list */
  | 'USER_LIST'
  /** GET /V2/fleet/user/{user_id}/event-notifications/email */
  | 'USER_NOTIFICATIONS'
  /** GET /V2/vehicle/{vehicle_id} */
  | 'VEHICLE_DETAIL'
  /** GET /V2/vehicle/list */
  | 'VEHICLE_LIST'
  /** GET /V2/vehicle/device/{device_id} */
  | 'VEHICLE_OF_DEVICE'
  /** GET /V2/event/vehicleTypes */
  | 'VEHICLE_TYPE_LIST'
  /** GET /webhook */
  | 'WEBHOOK_LIST'
  /** GET /webhook-signing/{kid} */
  | 'WEBHOOK_SIGNING_KEY';

/** A vehicle's speed beside the limit of the road that it is on. */
export type VisionMaxSpeedLimit = {
  /** 0 within the limit. */
  excessKph?: Maybe<Scalars['Float']['output']>;
  isSpeeding?: Maybe<Scalars['Boolean']['output']>;
  limitKph?: Maybe<Scalars['Float']['output']>;
  recordedAt: Scalars['DateTime']['output'];
  speedKph?: Maybe<Scalars['Float']['output']>;
};

/** A diagnostic trouble code. */
export type VisionMaxTroubleCode = {
  /** Such as P0100. */
  code: Scalars['String']['output'];
  description?: Maybe<Scalars['String']['output']>;
  /** The control unit that raised it. */
  ecu?: Maybe<Scalars['String']['output']>;
};

/** The vehicle that a dashcam is paired with. */
export type VisionMaxVehicle = {
  isActive?: Maybe<Scalars['Boolean']['output']>;
  licensePlate?: Maybe<Scalars['String']['output']>;
  make?: Maybe<Scalars['String']['output']>;
  model?: Maybe<Scalars['String']['output']>;
  name?: Maybe<Scalars['String']['output']>;
  odometerKm?: Maybe<Scalars['Float']['output']>;
  /** Such as Passenger, Medium or Heavy. */
  type?: Maybe<Scalars['String']['output']>;
  vehicleId: Scalars['ID']['output'];
  vin?: Maybe<Scalars['String']['output']>;
  year?: Maybe<Scalars['Int']['output']>;
};

/** A hook and where it goes. */
export type VisionMaxWebhook = {
  hook: VisionMaxHook;
  /** Whether the URL is this account's at Sightline. */
  reachesSightline: Scalars['Boolean']['output'];
  /** Null when nothing is subscribed. */
  url?: Maybe<Scalars['String']['output']>;
};

/** The operations that act. Those named MASTER or OTA need a master account. */
export type VisionMaxWriteOperation =
  /** PATCH /V2/Configuration/V2/configuration/bulk/devices */
  | 'BULK_CONFIGURATION_PATCH'
  /** POST /V2/Configuration/V2/configuration/bulk/devices. Needs `confirm`. */
  | 'BULK_CONFIGURATION_REPLACE'
  /** POST /V2/Configuration/V2/configuration/bulk/devices/restore. Needs `confirm`. */
  | 'BULK_CONFIGURATION_RESTORE'
  /** POST /V2/event/videoClip/{sn} */
  | 'CLIP_REQUEST'
  /** POST /V2/configuration */
  | 'CONFIGURATION_UPDATE'
  /** PATCH /V2/configuration/{cid} */
  | 'DEVICE_CONFIGURATION_PATCH'
  /** POST /V2/configuration/{cid}. Needs `confirm`. */
  | 'DEVICE_CONFIGURATION_REPLACE'
  /** POST /V2/configuration/{cid}/restore. Needs `confirm`. */
  | 'DEVICE_CONFIGURATION_RESTORE'
  /** POST /V2/fleet/device/edit-fleet */
  | 'DEVICE_MOVE'
  /** POST /V2/device/Update */
  | 'DEVICE_UPDATE'
  /** POST /V2/devices/trigger-upload-dongle-log/{cid} */
  | 'DONGLE_LOG_UPLOAD'
  /** POST /V2/event/discard. Needs `confirm`. */
  | 'EVENT_DISCARD'
  /** POST /V2/fleet/add */
  | 'FLEET_ADD'
  /** POST /V2/fleet/{fleet_id}/configurations. Needs `confirm`. */
  | 'FLEET_CONFIGURATION_REPLACE'
  /** POST /V2/fleet/{fleet_id}/delete. Needs `confirm`. */
  | 'FLEET_DELETE'
  /** POST /V2/fleet/{fleet_id}/edit */
  | 'FLEET_EDIT'
  /** POST /V2/auth */
  | 'LOGIN'
  /** GET /logout */
  | 'LOGOUT'
  /** POST /portal/V1/assign-devices-fleet */
  | 'MASTER_DEVICE_ASSIGN'
  /** POST /portal/V1/edit-devices-vehicle-plan */
  | 'MASTER_DEVICE_PLAN_EDIT'
  /** POST /portal/V1/recall-devices-fleet. Needs `confirm`. */
  | 'MASTER_DEVICE_RECALL'
  /** POST /portal/V1/add-fleet */
  | 'MASTER_FLEET_ADD'
  /** POST /portal/V1/fleet/add */
  | 'MASTER_FLEET_ADD_WITH_ADMIN'
  /** POST /portal/V1/fleet/{fleet_id}/configurations. Needs `confirm`. */
  | 'MASTER_FLEET_CONFIGURATION_REPLACE'
  /** POST /portal/V1/auth/fleet-delegate */
  | 'MASTER_FLEET_DELEGATE'
  /** POST /portal/V1/delete-fleet. Needs `confirm`. */
  | 'MASTER_FLEET_DELETE'
  /** POST /portal/V1/fleet/{fleet_id}/edit */
  | 'MASTER_FLEET_EDIT'
  /** POST /portal/V1/edit-fleet */
  | 'MASTER_FLEET_EDIT_LEGACY'
  /** POST /portal/V1/fleet/user/add */
  | 'MASTER_FLEET_USER_ADD'
  /** POST /portal/V1/add-fleet-account */
  | 'MASTER_FLEET_USER_ADD_LEGACY'
  /** POST /portal/V1/fleet/user/{user_id}/edit */
  | 'MASTER_FLEET_USER_EDIT'
  /** POST /portal/V1/edit-fleet-account */
  | 'MASTER_FLEET_USER_EDIT_LEGACY'
  /** POST /portal/V1/change-fleet-account-status. Needs `confirm`. */
  | 'MASTER_FLEET_USER_SET_STATUS'
  /** POST /portal/V1/auth */
  | 'MASTER_LOGIN'
  /** GET /portal/V1/logout */
  | 'MASTER_LOGOUT'
  /** POST /portal/V1/auth/resend-activation-mail */
  | 'MASTER_RESEND_ACTIVATION'
  /** POST /portal/V1/device/FormatSdCardToDevice/{cid}. Needs `confirm`. */
  | 'MASTER_SD_CARD_FORMAT'
  /** POST /portal/V1/add-user */
  | 'MASTER_USER_ADD'
  /** POST /portal/V1/change-user-status. Needs `confirm`. */
  | 'MASTER_USER_SET_STATUS'
  /** POST /ota/api/device/delete. Needs `confirm`. */
  | 'OTA_DEVICE_DELETE'
  /** POST /ota/api/device/changeGroup */
  | 'OTA_DEVICE_MOVE'
  /** POST /ota/api/device/save. Needs `confirm`. */
  | 'OTA_DEVICE_SAVE'
  /** POST /ota/api/device/group/save */
  | 'OTA_GROUP_ADD'
  /** POST /ota/api/device/profile/apply. Needs `confirm`. */
  | 'OTA_PROFILE_APPLY'
  /** POST /ota/api/device/profile/save. Needs `confirm`. */
  | 'OTA_PROFILE_UPDATE'
  /** POST /V2/auth/resend-activation-mail */
  | 'RESEND_ACTIVATION'
  /** POST /V2/devices/FormatSdCardToDevice/{cid}. Needs `confirm`. */
  | 'SD_CARD_FORMAT'
  /** POST /V2/devices/DeleteSDFile/{cid}. Needs `confirm`. */
  | 'SD_FILE_DELETE'
  /** POST /V2/device/{serial_number}/setup/camera-height */
  | 'SETUP_CAMERA_HEIGHT'
  /** POST /V2/device/{device}/setup/device-and-dms-camera */
  | 'SETUP_DEVICE_AND_DMS_CAMERA'
  /** POST /V2/device/{serial_number}/setup/dms-camera */
  | 'SETUP_DMS_CAMERA'
  /** POST /V2/device/{serial_number}/setup/install-location */
  | 'SETUP_INSTALL_LOCATION'
  /** POST /V2/device/{serial_number}/setup/re-calibrate */
  | 'SETUP_RECALIBRATE'
  /** POST /V2/devices/take-snapshot/{cid} */
  | 'SNAPSHOT_REQUEST'
  /** POST /V2/devices/CancelTask/{cid} */
  | 'TASK_CANCEL'
  /** POST /V2/auth/token-switch */
  | 'TOKEN_SWITCH'
  /** POST /V2/fleet/user/add */
  | 'USER_ADD'
  /** POST /V2/fleet/user/{user_id}/deactivate */
  | 'USER_DEACTIVATE'
  /** POST /V2/fleet/user/{user_id}/delete. Needs `confirm`. */
  | 'USER_DELETE'
  /** POST /V2/fleet/user/{user_id}/edit. Needs `confirm`. */
  | 'USER_EDIT'
  /** POST /V2/fleet/user/{user_id}/event-notifications/email */
  | 'USER_NOTIFICATIONS_UPDATE'
  /** POST /V2/fleet/user/{user_id}/reactivate */
  | 'USER_REACTIVATE'
  /** POST /V2/vehicle/{vehicle_id}/activate */
  | 'VEHICLE_ACTIVATE'
  /** POST /V2/vehicle/add */
  | 'VEHICLE_ADD'
  /** POST /V2/vehicle/{vehicle_id}/deactivate */
  | 'VEHICLE_DEACTIVATE'
  /** POST /V2/vehicle/{vehicle_id}/delete. Needs `confirm`. */
  | 'VEHICLE_DELETE'
  /** POST /V2/vehicle/{vehicle_id}/edit. Needs `confirm`. */
  | 'VEHICLE_EDIT'
  /** POST /V2/vehicle/set-vehicle-of-device */
  | 'VEHICLE_PAIR'
  /** GET /V2/devices/wakeup/{cid} */
  | 'WAKE_UP'
  /** POST /webhook/subscribe */
  | 'WEBHOOK_SUBSCRIBE'
  /** POST /webhook/unsubscribe */
  | 'WEBHOOK_UNSUBSCRIBE';

/** Whether a browser can play a device. */
export type ZenitelBrowserPlayback = {
  /** What to install. Null when supported. */
  reason?: Maybe<Scalars['String']['output']>;
  supported: Scalars['Boolean']['output'];
};

/** A camera or intercom that a Zenitel Recorder records. */
export type ZenitelDevice = Device & {
  accountId: Scalars['ID']['output'];
  /** Whether its streams come as links that a browser plays, or only as RTSP URLs. */
  browserPlayback?: Maybe<ZenitelBrowserPlayback>;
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
  /** Whether it comes from `zenitelImportDevices` rather than from the configuration. */
  imported?: Maybe<Scalars['Boolean']['output']>;
  /** Links to the live picture or sound, best first. Nothing starts until a link is opened. */
  liveStreams?: Maybe<Array<Media>>;
  model?: Maybe<Scalars['String']['output']>;
  name: Scalars['String']['output'];
  /** Plays from `from`. To seek, ask again with another `from`. */
  playback?: Maybe<Array<Media>>;
  /** The newest valid fix. Null for a device that has never had one. */
  position?: Maybe<Position>;
  /** How the recorder serves it. */
  protocol?: Maybe<ZenitelProtocol>;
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


/** A camera or intercom that a Zenitel Recorder records. */
export type ZenitelDeviceEventsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
  types?: InputMaybe<Array<EventType>>;
};


/** A camera or intercom that a Zenitel Recorder records. */
export type ZenitelDeviceLiveStreamsArgs = {
  channel?: InputMaybe<Scalars['Int']['input']>;
};


/** A camera or intercom that a Zenitel Recorder records. */
export type ZenitelDevicePlaybackArgs = {
  channel?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to?: InputMaybe<Scalars['DateTime']['input']>;
};


/** A camera or intercom that a Zenitel Recorder records. */
export type ZenitelDeviceRecordingsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  channel?: InputMaybe<Scalars['Int']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};


/** A camera or intercom that a Zenitel Recorder records. */
export type ZenitelDeviceTrackArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};


/** A camera or intercom that a Zenitel Recorder records. */
export type ZenitelDeviceTripsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};

/** A device as the recorder's .NET library describes it. */
export type ZenitelDeviceInput = {
  /** Its GUID, in any letter case, with or without braces. */
  id: Scalars['String']['input'];
  name: Scalars['String']['input'];
  protocol: ZenitelProtocol;
};

/** Never occurs: the recorder tells of events only through its licensed .NET library. */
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

/** What an import did. */
export type ZenitelImport = {
  /** How many rows were new. */
  added: Scalars['Int']['output'];
  /** How many took the place of an imported or configured row with the same GUID. */
  replaced: Scalars['Int']['output'];
};

/** How the recorder serves a device. */
export type ZenitelProtocol =
  /** Pictures over HTTP. */
  | 'MJPEG'
  /** H.264, MPEG-4 or sound. Every intercom is served this way. */
  | 'RTSP';

/** A finished recording as the recorder's .NET library describes it. */
export type ZenitelRecordingInput = {
  /** The GUID of its device, or that device's id in this API. */
  deviceId: Scalars['String']['input'];
  end: Scalars['DateTime']['input'];
  /** Its GUID, in any letter case, with or without braces. */
  id: Scalars['String']['input'];
  start: Scalars['DateTime']['input'];
};

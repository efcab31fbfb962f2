import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { DeviceRecord, EventRecord, MediaRecord, TaskRecord, TripRecord } from '@sightline/core';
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

/**
 * A camera, dashcam, vehicle recorder or intercom. The fields from `liveStreams` on ask its vendor.
 * They are null with no error when the device cannot do that (`capabilities` says why), null with an
 * error when the vendor failed, and empty when there is nothing.
 */
export type Device = {
  /** The vendor's own history, newest first. `first` is at most 1,000. */
  events?: Maybe<EventConnection>;
  /** The state of each part that the vendor reports on. */
  health?: Maybe<Array<HealthCheck>>;
  /** `<accountId>:<sourceId>`. */
  id: Scalars['ID']['output'];
  /** Links to the live picture or sound, best first. Nothing starts until a link is opened. */
  liveStreams?: Maybe<Array<Media>>;
  /** Plays from `from`. To seek, ask again with another `from`. */
  playback?: Maybe<Array<Media>>;
  /** Footage that overlaps the range, oldest first. `first` is at most 1,000. */
  recordings?: Maybe<RecordingConnection>;
  /** Valid fixes, oldest first. `first` is at most 10,000. */
  track?: Maybe<PositionConnection>;
  /** Trips that overlap the range, oldest first. `first` is at most 1,000. */
  trips?: Maybe<TripConnection>;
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
  /** Video and pictures of the event. Asks the vendor. */
  media?: Maybe<Array<Media>>;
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

/** One page of a device's history. */
export type EventConnection = {
  nodes: Array<Event>;
  pageInfo: PageInfo;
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

/** The state of one part of a device, such as its storage or a camera. */
export type HealthCheck = {
  /** The part's name, which differs by vendor. */
  component: Scalars['String']['output'];
  /** More about the state, for a person to read. */
  detail?: Maybe<Scalars['String']['output']>;
  state: HealthState;
};

/** Whether a part works. */
export type HealthState =
  | 'HEALTHY'
  | 'UNHEALTHY'
  | 'UNKNOWN';

/** One detail of an alarm. */
export type HowenAlarmParameter = {
  /** As Howen sends it, such as `st`. */
  key: Scalars['String']['output'];
  /** What the value stands for. Null unless it is a code that Howen's manual explains. */
  meaning?: Maybe<Scalars['String']['output']>;
  /** What the key stands for in this kind of alarm. Null where Howen's manual does not say. */
  name?: Maybe<Scalars['String']['output']>;
  /** As Howen sends it. What is not text is given as JSON. */
  value: Scalars['String']['output'];
};

/** A device's traffic, as the server counts it. */
export type HowenDataUsage = {
  /** Null if Howen does not say. */
  monthBytes?: Maybe<Scalars['Float']['output']>;
  /** Null if Howen does not say. */
  todayBytes?: Maybe<Scalars['Float']['output']>;
};

/** A vehicle recorder on a Howen VSS server. */
export type HowenDevice = Device & {
  /** As of the last reading of the device list, which is every five minutes. */
  dataUsage?: Maybe<HowenDataUsage>;
  /** The downloads that were asked for within the range, newest first. Asks the vendor. */
  downloads?: Maybe<HowenDownloadConnection>;
  /** The vendor's own history, newest first. `first` is at most 1,000. */
  events?: Maybe<EventConnection>;
  /** Files that overlap the range, oldest first. Each pair of a location and a type costs one vendor call. */
  files?: Maybe<HowenFileConnection>;
  /** Howen's id of the fleet that the device is in. Null if Howen lists none. */
  fleetId?: Maybe<Scalars['String']['output']>;
  /** The state of each part that the vendor reports on. */
  health?: Maybe<Array<HealthCheck>>;
  /** `<accountId>:<sourceId>`. */
  id: Scalars['ID']['output'];
  /** Links to the live picture or sound, best first. Nothing starts until a link is opened. */
  liveStreams?: Maybe<Array<Media>>;
  /** The mileage at each fix, oldest first. Asks the vendor. */
  mileage?: Maybe<HowenMileageConnection>;
  /** How the device is connected. Null unless it is online by a network that Howen's manual names. */
  network?: Maybe<HowenNetwork>;
  /** Plays from `from`. To seek, ask again with another `from`. */
  playback?: Maybe<Array<Media>>;
  /** The last report's sensor values. Null for a device that has never reported. Asks the vendor. */
  readings?: Maybe<HowenReadings>;
  /** Footage that overlaps the range, oldest first. `first` is at most 1,000. */
  recordings?: Maybe<RecordingConnection>;
  /** The SIM number that is entered at Howen. Null if none is. */
  sim?: Maybe<Scalars['String']['output']>;
  /** When the device went online and offline, newest first. Asks the vendor. */
  statusHistory?: Maybe<HowenStatusChangeConnection>;
  /** Valid fixes, oldest first. `first` is at most 10,000. */
  track?: Maybe<PositionConnection>;
  /** Trips that overlap the range, oldest first. `first` is at most 1,000. */
  trips?: Maybe<TripConnection>;
};


/** A vehicle recorder on a Howen VSS server. */
export type HowenDeviceDownloadsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};


/** A vehicle recorder on a Howen VSS server. */
export type HowenDeviceEventsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
  types?: InputMaybe<Array<EventType>>;
};


/** A vehicle recorder on a Howen VSS server. */
export type HowenDeviceFilesArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  channel?: InputMaybe<Scalars['Int']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  locations: Array<HowenFileLocation>;
  to: Scalars['DateTime']['input'];
  types: Array<HowenFileType>;
};


/** A vehicle recorder on a Howen VSS server. */
export type HowenDeviceLiveStreamsArgs = {
  channel?: InputMaybe<Scalars['Int']['input']>;
};


/** A vehicle recorder on a Howen VSS server. */
export type HowenDeviceMileageArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};


/** A vehicle recorder on a Howen VSS server. */
export type HowenDevicePlaybackArgs = {
  channel?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to?: InputMaybe<Scalars['DateTime']['input']>;
};


/** A vehicle recorder on a Howen VSS server. */
export type HowenDeviceRecordingsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  channel?: InputMaybe<Scalars['Int']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};


/** A vehicle recorder on a Howen VSS server. */
export type HowenDeviceStatusHistoryArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};


/** A vehicle recorder on a Howen VSS server. */
export type HowenDeviceTrackArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};


/** A vehicle recorder on a Howen VSS server. */
export type HowenDeviceTripsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};

/** Changes to a registered device. What is left out stays as it is. */
export type HowenDeviceChangeInput = {
  /** One for each channel of the model, with the same limits as for a new device. */
  channelNames?: InputMaybe<Array<Scalars['String']['input']>>;
  deviceId: Scalars['ID']['input'];
  /** Such as `Hero-ME41-04`. Needed for a device of which Howen lists no model. */
  model?: InputMaybe<Scalars['String']['input']>;
  /** Up to 64 characters. */
  name?: InputMaybe<Scalars['String']['input']>;
};

/** Footage that the server copies from a device. `requestClip` makes one, and its task has the progress. */
export type HowenDownload = {
  /** Numbered from 1. Null if Howen does not say. */
  channel?: Maybe<Scalars['Int']['output']>;
  /** When it was first asked for. */
  createdAt: Scalars['DateTime']['output'];
  /** The start of the footage. Null if Howen does not say. */
  from?: Maybe<Scalars['DateTime']['output']>;
  /** Howen's own id, for stopping, resuming and deleting it. */
  id: Scalars['ID']['output'];
  /** False while it runs, and also once it has been stopped or has failed. */
  isComplete: Scalars['Boolean']['output'];
  /** The MP4 file. Empty until it is complete. */
  media: Array<Media>;
  /** The end of the footage. Null if Howen does not say. */
  to?: Maybe<Scalars['DateTime']['output']>;
};

/** One page of downloads. */
export type HowenDownloadConnection = {
  /** Newest first. */
  nodes: Array<HowenDownload>;
  pageInfo: PageInfo;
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
  /** Video and pictures of the event. Asks the vendor. */
  media?: Maybe<Array<Media>>;
  occurredAt: Scalars['DateTime']['output'];
  /** Each entry of `details`, explained. Empty for an alarm without details. */
  parameters?: Maybe<Array<HowenAlarmParameter>>;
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

/** How an account's live data arrives. */
export type HowenFeed = {
  /** As the replica that owns the account last stored it. */
  mode: HowenFeedMode;
  /** Why the WebSocket is not in use. Null while it is, and before its first failure. */
  problem?: Maybe<Scalars['String']['output']>;
};

/** The way in which positions, statuses and alarms arrive. */
export type HowenFeedMode =
  /** The WebSocket is being opened. */
  | 'CONNECTING'
  /** The WebSocket cannot be used, so they are read every `pollSeconds`. It is tried again about once a minute, or sooner. */
  | 'POLLING'
  /** They arrive over the WebSocket as they happen. */
  | 'PUSHED';

/** A video or picture on a device or on the server. */
export type HowenFile = {
  /** The `sourceType` of the alarm that caused it. Null if Howen names none. */
  alarmCode?: Maybe<Scalars['String']['output']>;
  /** Numbered from 1. Null for a file of no channel. */
  channel?: Maybe<Scalars['Int']['output']>;
  /** Null if Howen gives no end, or one before the start. */
  endedAt?: Maybe<Scalars['DateTime']['output']>;
  location: HowenFileLocation;
  /** Empty where Howen offers neither a download nor a replay. */
  media: Array<Media>;
  /** For `howenDownloadFile` and the clip pages. Null if Howen does not say. */
  path?: Maybe<Scalars['String']['output']>;
  /** Null if Howen does not say. */
  sizeBytes?: Maybe<Scalars['Float']['output']>;
  startedAt: Scalars['DateTime']['output'];
  type: HowenFileType;
};

/** One page of files. */
export type HowenFileConnection = {
  /** Oldest first. */
  nodes: Array<HowenFile>;
  pageInfo: PageInfo;
};

/** A file on a device, as `HowenDevice.files` describes it. */
export type HowenFileInput = {
  /** The file's `channel`. */
  channel: Scalars['Int']['input'];
  deviceId: Scalars['ID']['input'];
  /** The file's `startedAt`. */
  from: Scalars['DateTime']['input'];
  /** Up to 200 characters. The same key returns the first task and sends nothing. */
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  /** The file's `path`, of up to 256 characters. */
  path: Scalars['String']['input'];
  /** The file's `endedAt`. */
  to: Scalars['DateTime']['input'];
};

/** Where a file is kept. */
export type HowenFileLocation =
  /** Clips and pictures that devices upload. */
  | 'ALARM_SERVER'
  /** The device's own storage. The device must be online. */
  | 'DEVICE'
  /** Footage that the server fetches by a plan. */
  | 'DOWNLOAD_SERVER'
  /** Live video that the server has recorded. */
  | 'RECORDING_SERVER';

/** What a file holds. */
export type HowenFileType =
  /** A picture that was taken because of an alarm. */
  | 'ALARM_PICTURE'
  /** Footage that was kept because of an alarm. */
  | 'ALARM_VIDEO'
  /** An ordinary picture, such as a snapshot. */
  | 'PICTURE'
  /** Ordinary footage. */
  | 'VIDEO';

/** A device's mileage at one moment, to 10 m. */
export type HowenMileage = {
  /** The time of the fix. */
  recordedAt: Scalars['DateTime']['output'];
  /** Driven since the device's midnight. Null if the device did not send it. */
  todayMeters?: Maybe<Scalars['Float']['output']>;
  /** The device's odometer. Null if the device did not send it. */
  totalMeters?: Maybe<Scalars['Float']['output']>;
};

/** One page of mileage. */
export type HowenMileageConnection = {
  /** Oldest first. */
  nodes: Array<HowenMileage>;
  pageInfo: PageInfo;
};

/** How a device reaches the server. */
export type HowenNetwork =
  | 'ETHERNET'
  | 'MOBILE_2G'
  | 'MOBILE_3G'
  | 'MOBILE_4G'
  | 'MOBILE_5G'
  /** By cable to a mobile router. */
  | 'MOBILE_VIA_ETHERNET'
  /** By Wi-Fi to a mobile router. */
  | 'MOBILE_VIA_WIFI'
  | 'WIFI';

/** A device that is to be registered. */
export type HowenNewDeviceInput = {
  accountId: Scalars['ID']['input'];
  /** One for each channel of the model, with no semicolon. Up to 256 characters, with one counted between each two. Default: the server's. */
  channelNames?: InputMaybe<Array<Scalars['String']['input']>>;
  /** A fleet that the account's user may manage, as in `HowenDevice.fleetId`. Default: the server's default fleet. */
  fleetId?: InputMaybe<Scalars['String']['input']>;
  /** Such as `Hero-ME41-04`, which has four channels. */
  model: Scalars['String']['input'];
  /** Up to 64 characters. */
  name: Scalars['String']['input'];
  /** The id that is set on the device: up to 64 characters, with no space or comma. One with an underscore can have no streams. */
  sourceId: Scalars['String']['input'];
};

/** The look of Howen's player. What is left out keeps the page's default. */
export type HowenPlayerInput = {
  /** How much video is buffered, 0 or more. Howen's default is 2,000, and it advises 0 on phones. */
  bufferMs?: InputMaybe<Scalars['Int']['input']>;
  /** Whether the layout panel is shown. */
  showPanel?: InputMaybe<Scalars['Boolean']['input']>;
  /** How many video windows there are: 1, 4, 6, 9 or 16. The page has at least one for each channel. */
  windows?: InputMaybe<Scalars['Int']['input']>;
};

/** What a PTZ camera is to do. */
export type HowenPtzInput = {
  /** The camera's channel, numbered from 1. */
  channel: Scalars['Int']['input'];
  deviceId: Scalars['ID']['input'];
  /** Up to 200 characters. The same key returns the first task and sends nothing. */
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  move: HowenPtzMove;
  /** From 1 to 10. */
  panSpeed?: Scalars['Int']['input'];
  /** From 0 to 255. For the three moves that concern a preset, and only for them. */
  preset?: InputMaybe<Scalars['Int']['input']>;
  /** From 1 to 10. */
  tiltSpeed?: Scalars['Int']['input'];
};

/** A movement or switch of a PTZ camera. */
export type HowenPtzMove =
  /** Has the camera pan by itself. */
  | 'AUTO_PAN'
  /** Forgets the position that is stored as `preset`. */
  | 'CLEAR_PRESET'
  /** Lets in less light. */
  | 'CLOSE_APERTURE'
  | 'DOWN'
  | 'DOWN_LEFT'
  | 'DOWN_RIGHT'
  | 'FOCUS_FAR'
  | 'FOCUS_NEAR'
  /** Turns to the position that is stored as `preset`. */
  | 'GO_TO_PRESET'
  | 'LEFT'
  | 'LIGHT_OFF'
  | 'LIGHT_ON'
  /** Lets in more light. */
  | 'OPEN_APERTURE'
  | 'RIGHT'
  /** Stores the present position as `preset`. */
  | 'SET_PRESET'
  /** Starts the camera's own tour. */
  | 'START_CRUISE'
  | 'START_WIPER'
  /** Ends the camera's own tour. */
  | 'STOP_CRUISE'
  | 'STOP_WIPER'
  | 'UP'
  | 'UP_LEFT'
  | 'UP_RIGHT'
  | 'ZOOM_IN'
  | 'ZOOM_OUT';

/** What a device last reported. A value that it did not send is null. */
export type HowenReadings = {
  /** The inputs that are on, numbered from 1. */
  activeInputs?: Maybe<Array<Scalars['Int']['output']>>;
  /** In the unit that the sensor is set to. Howen names none. */
  fuelVolume?: Maybe<Scalars['Float']['output']>;
  /** The device's time of the report. The mileage may be from a later push. */
  reportedAt: Scalars['DateTime']['output'];
  /** How many satellites its fix used. */
  satellites?: Maybe<Scalars['Float']['output']>;
  /** The sensors' values in the device's order, with null for one that is no number. Howen does not say which is which. */
  temperaturesAndHumidity?: Maybe<Array<Maybe<Scalars['Float']['output']>>>;
  /** Driven since the device's midnight. */
  todayMeters?: Maybe<Scalars['Float']['output']>;
  /** The device's odometer. */
  totalMeters?: Maybe<Scalars['Float']['output']>;
};

/** A device went online or offline. */
export type HowenStatusChange = {
  /** Null unless it went online. */
  network?: Maybe<HowenNetwork>;
  occurredAt: Scalars['DateTime']['output'];
  /** The state from then on. */
  state: DeviceState;
};

/** One page of status changes. */
export type HowenStatusChangeConnection = {
  /** Newest first. */
  nodes: Array<HowenStatusChange>;
  pageInfo: PageInfo;
};

/** How a message reaches the driver. */
export type HowenTextDelivery =
  /** On the device's screen. */
  | 'SHOW'
  /** Read aloud by the device. */
  | 'SPEAK';

/** A message to a driver. */
export type HowenTextInput = {
  delivery?: HowenTextDelivery;
  deviceId: Scalars['ID']['input'];
  /** Up to 200 characters. The same key returns the first task and sends nothing. */
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  /** From 1 to 1,024 characters, and not only spaces. */
  text: Scalars['String']['input'];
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
  /** Registers a device at Howen, and returns its id. `devices` has it at once. Needs the `admin` scope. */
  howenAddDevice: Scalars['ID']['output'];
  /**
   * Posts to Howen with the account's login and within its budget. Returns the whole reply, also for a
   * `status` that is a refusal, but without tokens or the signatures of download URLs. Needs the `admin` scope.
   */
  howenCall?: Maybe<Scalars['JSON']['output']>;
  /** Changes a device at Howen, and returns its id. `devices` has the change at once. Needs the `admin` scope. */
  howenChangeDevice: Scalars['ID']['output'];
  /** Erases a download and its file, and returns true. Needs `deleteDownloadAction` in the account's configuration. Needs the `admin` scope. */
  howenDeleteDownload: Scalars['Boolean']['output'];
  /** As `requestClip`, for one whole file of the device. Needs the `write` scope. */
  howenDownloadFile: Task;
  /** Ends the account's session, and with it every page URL given so far. Returns true. The next vendor call logs in again. Needs the `admin` scope. */
  howenLogOut: Scalars['Boolean']['output'];
  /** Moves a PTZ camera. The task's action is PTZ. Needs the `write` scope. */
  howenMoveCamera: Task;
  /** Erases a device at Howen, and returns its id. Needs the `admin` scope. */
  howenRemoveDevice: Scalars['ID']['output'];
  /** Resumes a download that was stopped or broke off, and returns true. A task that has failed stays so. Needs the `write` scope. */
  howenResumeDownload: Scalars['Boolean']['output'];
  /** Shows or speaks a message to the driver. The task's action is TEXT. Needs the `write` scope. */
  howenSendText: Task;
  /** Pauses a download, and returns true. Its task goes on waiting. Needs the `write` scope. */
  howenStopDownload: Scalars['Boolean']['output'];
};


/** What a client can do. */
export type MutationHowenAddDeviceArgs = {
  input: HowenNewDeviceInput;
};


/** What a client can do. */
export type MutationHowenCallArgs = {
  accountId: Scalars['ID']['input'];
  asForm?: Scalars['Boolean']['input'];
  parameters?: InputMaybe<Scalars['JSON']['input']>;
  path: Scalars['String']['input'];
};


/** What a client can do. */
export type MutationHowenChangeDeviceArgs = {
  input: HowenDeviceChangeInput;
};


/** What a client can do. */
export type MutationHowenDeleteDownloadArgs = {
  confirm?: Scalars['Boolean']['input'];
  deviceId: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
};


/** What a client can do. */
export type MutationHowenDownloadFileArgs = {
  input: HowenFileInput;
};


/** What a client can do. */
export type MutationHowenLogOutArgs = {
  accountId: Scalars['ID']['input'];
};


/** What a client can do. */
export type MutationHowenMoveCameraArgs = {
  input: HowenPtzInput;
};


/** What a client can do. */
export type MutationHowenRemoveDeviceArgs = {
  confirm?: Scalars['Boolean']['input'];
  deviceId: Scalars['ID']['input'];
};


/** What a client can do. */
export type MutationHowenResumeDownloadArgs = {
  deviceId: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
};


/** What a client can do. */
export type MutationHowenSendTextArgs = {
  input: HowenTextInput;
};


/** What a client can do. */
export type MutationHowenStopDownloadArgs = {
  deviceId: Scalars['ID']['input'];
  id: Scalars['ID']['input'];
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

/** What a client can read. */
export type Query = {
  /** The URL of Howen's page for a file of ALARM_SERVER or RECORDING_SERVER. It holds the account's token. Needs the `admin` scope. */
  howenAlarmClipPage?: Maybe<Scalars['String']['output']>;
  /** How a Howen account's live data arrives. */
  howenFeed?: Maybe<HowenFeed>;
  /** The URL of Howen's page for talking to the driver. It holds the account's token. Needs the `admin` scope. */
  howenIntercomPage?: Maybe<Scalars['String']['output']>;
  /** The URL of Howen's page for live sound. It holds the account's token. Needs the `admin` scope. */
  howenListenPage?: Maybe<Scalars['String']['output']>;
  /** The URL of Howen's page for live video. It holds the account's token. Needs the `admin` scope. */
  howenPreviewPage?: Maybe<Scalars['String']['output']>;
  /** The URL of Howen's page for footage on the device. It holds the account's token. Needs the `admin` scope. */
  howenReplayPage?: Maybe<Scalars['String']['output']>;
  /** The URL of Howen's page for a file of DOWNLOAD_SERVER. It holds the account's token. Needs the `admin` scope. */
  howenServerClipPage?: Maybe<Scalars['String']['output']>;
};


/** What a client can read. */
export type QueryHowenAlarmClipPageArgs = {
  channel?: Scalars['Int']['input'];
  deviceId: Scalars['ID']['input'];
  path: Scalars['String']['input'];
};


/** What a client can read. */
export type QueryHowenFeedArgs = {
  accountId: Scalars['ID']['input'];
};


/** What a client can read. */
export type QueryHowenIntercomPageArgs = {
  deviceId: Scalars['ID']['input'];
};


/** What a client can read. */
export type QueryHowenListenPageArgs = {
  channel?: Scalars['Int']['input'];
  deviceId: Scalars['ID']['input'];
};


/** What a client can read. */
export type QueryHowenPreviewPageArgs = {
  channels?: InputMaybe<Array<Scalars['Int']['input']>>;
  deviceId: Scalars['ID']['input'];
  mainStream?: Scalars['Boolean']['input'];
  player?: InputMaybe<HowenPlayerInput>;
};


/** What a client can read. */
export type QueryHowenReplayPageArgs = {
  channels?: InputMaybe<Array<Scalars['Int']['input']>>;
  deviceId: Scalars['ID']['input'];
  from: Scalars['DateTime']['input'];
  player?: InputMaybe<HowenPlayerInput>;
  speed?: InputMaybe<Scalars['Int']['input']>;
  to: Scalars['DateTime']['input'];
};


/** What a client can read. */
export type QueryHowenServerClipPageArgs = {
  channel?: Scalars['Int']['input'];
  deviceId: Scalars['ID']['input'];
  path: Scalars['String']['input'];
};

/** A stretch of footage, or one stored picture. */
export type Recording = {
  /** Null when the vendor does not say. */
  channel?: Maybe<Scalars['Int']['output']>;
  deviceId: Scalars['ID']['output'];
  /** Null when the vendor does not say. */
  endedAt?: Maybe<Scalars['DateTime']['output']>;
  id: Scalars['ID']['output'];
  /** Links that play or download it. */
  media?: Maybe<Array<Media>>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  /** A Float, because an Int ends at 2 GiB. Null when the vendor does not say. */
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

/** One page of trips. */
export type TripConnection = {
  nodes: Array<Trip>;
  pageInfo: PageInfo;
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
  HowenDevice: HowenDevice;
  HowenEvent: HowenEvent;
};

/** Mapping of federation reference types */
export type FederationReferenceTypes = {
  HowenDevice:
    ( { __typename: 'HowenDevice' }
    & GraphQLRecursivePick<FederationTypes['HowenDevice'], {"id":true}> );
  HowenEvent:
    ( { __typename: 'HowenEvent' }
    & GraphQLRecursivePick<FederationTypes['HowenEvent'], {"id":true}> );
};


/** Mapping of interface types */
export type ResolversInterfaceTypes<_RefType extends Record<string, unknown>> = {
  Device: ( DeviceRecord );
  Event: ( EventRecord );
};

/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  Device: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['Device']>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  DeviceState: DeviceState;
  Event: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['Event']>;
  EventConnection: ResolverTypeWrapper<Omit<EventConnection, 'nodes'> & { nodes: Array<ResolversTypes['Event']> }>;
  EventType: EventType;
  HealthCheck: ResolverTypeWrapper<HealthCheck>;
  HealthState: HealthState;
  HowenAlarmParameter: ResolverTypeWrapper<HowenAlarmParameter>;
  HowenDataUsage: ResolverTypeWrapper<HowenDataUsage>;
  Float: ResolverTypeWrapper<Scalars['Float']['output']>;
  HowenDevice: ResolverTypeWrapper<DeviceRecord>;
  HowenDeviceChangeInput: HowenDeviceChangeInput;
  HowenDownload: ResolverTypeWrapper<Omit<HowenDownload, 'media'> & { media: Array<ResolversTypes['Media']> }>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  HowenDownloadConnection: ResolverTypeWrapper<Omit<HowenDownloadConnection, 'nodes'> & { nodes: Array<ResolversTypes['HowenDownload']> }>;
  HowenEvent: ResolverTypeWrapper<EventRecord>;
  HowenFeed: ResolverTypeWrapper<HowenFeed>;
  HowenFeedMode: HowenFeedMode;
  HowenFile: ResolverTypeWrapper<Omit<HowenFile, 'media'> & { media: Array<ResolversTypes['Media']> }>;
  HowenFileConnection: ResolverTypeWrapper<Omit<HowenFileConnection, 'nodes'> & { nodes: Array<ResolversTypes['HowenFile']> }>;
  HowenFileInput: HowenFileInput;
  HowenFileLocation: HowenFileLocation;
  HowenFileType: HowenFileType;
  HowenMileage: ResolverTypeWrapper<HowenMileage>;
  HowenMileageConnection: ResolverTypeWrapper<HowenMileageConnection>;
  HowenNetwork: HowenNetwork;
  HowenNewDeviceInput: HowenNewDeviceInput;
  HowenPlayerInput: HowenPlayerInput;
  HowenPtzInput: HowenPtzInput;
  HowenPtzMove: HowenPtzMove;
  HowenReadings: ResolverTypeWrapper<HowenReadings>;
  HowenStatusChange: ResolverTypeWrapper<HowenStatusChange>;
  HowenStatusChangeConnection: ResolverTypeWrapper<HowenStatusChangeConnection>;
  HowenTextDelivery: HowenTextDelivery;
  HowenTextInput: HowenTextInput;
  JSON: ResolverTypeWrapper<Scalars['JSON']['output']>;
  Media: ResolverTypeWrapper<MediaRecord>;
  MediaFormat: MediaFormat;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  PageInfo: ResolverTypeWrapper<PageInfo>;
  Position: ResolverTypeWrapper<Position>;
  PositionConnection: ResolverTypeWrapper<PositionConnection>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Recording: ResolverTypeWrapper<Omit<Recording, 'media'> & { media?: Maybe<Array<ResolversTypes['Media']>> }>;
  RecordingConnection: ResolverTypeWrapper<Omit<RecordingConnection, 'nodes'> & { nodes: Array<ResolversTypes['Recording']> }>;
  Severity: Severity;
  Task: ResolverTypeWrapper<TaskRecord>;
  TaskState: TaskState;
  Trip: ResolverTypeWrapper<TripRecord>;
  TripConnection: ResolverTypeWrapper<Omit<TripConnection, 'nodes'> & { nodes: Array<ResolversTypes['Trip']> }>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  DateTime: Scalars['DateTime']['output'];
  Device: ResolversInterfaceTypes<ResolversParentTypes>['Device'];
  Int: Scalars['Int']['output'];
  ID: Scalars['ID']['output'];
  Event: ResolversInterfaceTypes<ResolversParentTypes>['Event'];
  EventConnection: Omit<EventConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['Event']> };
  HealthCheck: HealthCheck;
  HowenAlarmParameter: HowenAlarmParameter;
  HowenDataUsage: HowenDataUsage;
  Float: Scalars['Float']['output'];
  HowenDevice: DeviceRecord;
  HowenDeviceChangeInput: HowenDeviceChangeInput;
  HowenDownload: Omit<HowenDownload, 'media'> & { media: Array<ResolversParentTypes['Media']> };
  Boolean: Scalars['Boolean']['output'];
  HowenDownloadConnection: Omit<HowenDownloadConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['HowenDownload']> };
  HowenEvent: EventRecord;
  HowenFeed: HowenFeed;
  HowenFile: Omit<HowenFile, 'media'> & { media: Array<ResolversParentTypes['Media']> };
  HowenFileConnection: Omit<HowenFileConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['HowenFile']> };
  HowenFileInput: HowenFileInput;
  HowenMileage: HowenMileage;
  HowenMileageConnection: HowenMileageConnection;
  HowenNewDeviceInput: HowenNewDeviceInput;
  HowenPlayerInput: HowenPlayerInput;
  HowenPtzInput: HowenPtzInput;
  HowenReadings: HowenReadings;
  HowenStatusChange: HowenStatusChange;
  HowenStatusChangeConnection: HowenStatusChangeConnection;
  HowenTextInput: HowenTextInput;
  JSON: Scalars['JSON']['output'];
  Media: MediaRecord;
  Mutation: Record<PropertyKey, never>;
  PageInfo: PageInfo;
  Position: Position;
  PositionConnection: PositionConnection;
  Query: Record<PropertyKey, never>;
  Recording: Omit<Recording, 'media'> & { media?: Maybe<Array<ResolversParentTypes['Media']>> };
  RecordingConnection: Omit<RecordingConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['Recording']> };
  Task: TaskRecord;
  Trip: TripRecord;
  TripConnection: Omit<TripConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['Trip']> };
  String: Scalars['String']['output'];
};

export type ScopeDirectiveArgs = {
  needs: Scalars['String']['input'];
};

export type ScopeDirectiveResolver<Result, Parent, ContextType = any, Args = ScopeDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export interface DateTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['DateTime'], any> {
  name: 'DateTime';
}

export type DeviceResolvers<ContextType = any, ParentType extends ResolversParentTypes['Device'] = ResolversParentTypes['Device']> = {
  __resolveType: TypeResolveFn<'HowenDevice', ParentType, ContextType>;
};

export type EventResolvers<ContextType = any, ParentType extends ResolversParentTypes['Event'] = ResolversParentTypes['Event']> = {
  __resolveType: TypeResolveFn<'HowenEvent', ParentType, ContextType>;
};

export type EventConnectionResolvers<ContextType = any, ParentType extends ResolversParentTypes['EventConnection'] = ResolversParentTypes['EventConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['Event']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type HealthCheckResolvers<ContextType = any, ParentType extends ResolversParentTypes['HealthCheck'] = ResolversParentTypes['HealthCheck']> = {
  component?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  detail?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  state?: Resolver<ResolversTypes['HealthState'], ParentType, ContextType>;
};

export type HowenAlarmParameterResolvers<ContextType = any, ParentType extends ResolversParentTypes['HowenAlarmParameter'] = ResolversParentTypes['HowenAlarmParameter']> = {
  key?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  meaning?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  value?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type HowenDataUsageResolvers<ContextType = any, ParentType extends ResolversParentTypes['HowenDataUsage'] = ResolversParentTypes['HowenDataUsage']> = {
  monthBytes?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  todayBytes?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
};

export type HowenDeviceResolvers<ContextType = any, ParentType extends ResolversParentTypes['HowenDevice'] = ResolversParentTypes['HowenDevice'], FederationReferenceType extends FederationReferenceTypes['HowenDevice'] = FederationReferenceTypes['HowenDevice']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['HowenDevice']> | FederationReferenceType, FederationReferenceType, ContextType>;
  dataUsage?: Resolver<Maybe<ResolversTypes['HowenDataUsage']>, ParentType, ContextType>;
  downloads?: Resolver<Maybe<ResolversTypes['HowenDownloadConnection']>, ParentType, ContextType, RequireFields<HowenDeviceDownloadsArgs, 'first' | 'from' | 'to'>>;
  events?: Resolver<Maybe<ResolversTypes['EventConnection']>, ParentType, ContextType, RequireFields<HowenDeviceEventsArgs, 'first' | 'from' | 'to'>>;
  files?: Resolver<Maybe<ResolversTypes['HowenFileConnection']>, ParentType, ContextType, RequireFields<HowenDeviceFilesArgs, 'first' | 'from' | 'locations' | 'to' | 'types'>>;
  fleetId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  health?: Resolver<Maybe<Array<ResolversTypes['HealthCheck']>>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  liveStreams?: Resolver<Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType, Partial<HowenDeviceLiveStreamsArgs>>;
  mileage?: Resolver<Maybe<ResolversTypes['HowenMileageConnection']>, ParentType, ContextType, RequireFields<HowenDeviceMileageArgs, 'first' | 'from' | 'to'>>;
  network?: Resolver<Maybe<ResolversTypes['HowenNetwork']>, ParentType, ContextType>;
  playback?: Resolver<Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType, RequireFields<HowenDevicePlaybackArgs, 'from'>>;
  readings?: Resolver<Maybe<ResolversTypes['HowenReadings']>, ParentType, ContextType>;
  recordings?: Resolver<Maybe<ResolversTypes['RecordingConnection']>, ParentType, ContextType, RequireFields<HowenDeviceRecordingsArgs, 'first' | 'from' | 'to'>>;
  sim?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  statusHistory?: Resolver<Maybe<ResolversTypes['HowenStatusChangeConnection']>, ParentType, ContextType, RequireFields<HowenDeviceStatusHistoryArgs, 'first' | 'from' | 'to'>>;
  track?: Resolver<Maybe<ResolversTypes['PositionConnection']>, ParentType, ContextType, RequireFields<HowenDeviceTrackArgs, 'first' | 'from' | 'to'>>;
  trips?: Resolver<Maybe<ResolversTypes['TripConnection']>, ParentType, ContextType, RequireFields<HowenDeviceTripsArgs, 'first' | 'from' | 'to'>>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type HowenDownloadResolvers<ContextType = any, ParentType extends ResolversParentTypes['HowenDownload'] = ResolversParentTypes['HowenDownload']> = {
  channel?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  from?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isComplete?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  media?: Resolver<Array<ResolversTypes['Media']>, ParentType, ContextType>;
  to?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
};

export type HowenDownloadConnectionResolvers<ContextType = any, ParentType extends ResolversParentTypes['HowenDownloadConnection'] = ResolversParentTypes['HowenDownloadConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['HowenDownload']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type HowenEventResolvers<ContextType = any, ParentType extends ResolversParentTypes['HowenEvent'] = ResolversParentTypes['HowenEvent'], FederationReferenceType extends FederationReferenceTypes['HowenEvent'] = FederationReferenceTypes['HowenEvent']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['HowenEvent']> | FederationReferenceType, FederationReferenceType, ContextType>;
  channel?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  details?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  deviceId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  endedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  media?: Resolver<Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType>;
  occurredAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  parameters?: Resolver<Maybe<Array<ResolversTypes['HowenAlarmParameter']>>, ParentType, ContextType>;
  position?: Resolver<Maybe<ResolversTypes['Position']>, ParentType, ContextType>;
  raw?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  severity?: Resolver<Maybe<ResolversTypes['Severity']>, ParentType, ContextType>;
  sourceType?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['EventType'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type HowenFeedResolvers<ContextType = any, ParentType extends ResolversParentTypes['HowenFeed'] = ResolversParentTypes['HowenFeed']> = {
  mode?: Resolver<ResolversTypes['HowenFeedMode'], ParentType, ContextType>;
  problem?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type HowenFileResolvers<ContextType = any, ParentType extends ResolversParentTypes['HowenFile'] = ResolversParentTypes['HowenFile']> = {
  alarmCode?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  channel?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  endedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  location?: Resolver<ResolversTypes['HowenFileLocation'], ParentType, ContextType>;
  media?: Resolver<Array<ResolversTypes['Media']>, ParentType, ContextType>;
  path?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  sizeBytes?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  startedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['HowenFileType'], ParentType, ContextType>;
};

export type HowenFileConnectionResolvers<ContextType = any, ParentType extends ResolversParentTypes['HowenFileConnection'] = ResolversParentTypes['HowenFileConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['HowenFile']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type HowenMileageResolvers<ContextType = any, ParentType extends ResolversParentTypes['HowenMileage'] = ResolversParentTypes['HowenMileage']> = {
  recordedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  todayMeters?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  totalMeters?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
};

export type HowenMileageConnectionResolvers<ContextType = any, ParentType extends ResolversParentTypes['HowenMileageConnection'] = ResolversParentTypes['HowenMileageConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['HowenMileage']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type HowenReadingsResolvers<ContextType = any, ParentType extends ResolversParentTypes['HowenReadings'] = ResolversParentTypes['HowenReadings']> = {
  activeInputs?: Resolver<Maybe<Array<ResolversTypes['Int']>>, ParentType, ContextType>;
  fuelVolume?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  reportedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  satellites?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  temperaturesAndHumidity?: Resolver<Maybe<Array<Maybe<ResolversTypes['Float']>>>, ParentType, ContextType>;
  todayMeters?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  totalMeters?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
};

export type HowenStatusChangeResolvers<ContextType = any, ParentType extends ResolversParentTypes['HowenStatusChange'] = ResolversParentTypes['HowenStatusChange']> = {
  network?: Resolver<Maybe<ResolversTypes['HowenNetwork']>, ParentType, ContextType>;
  occurredAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  state?: Resolver<ResolversTypes['DeviceState'], ParentType, ContextType>;
};

export type HowenStatusChangeConnectionResolvers<ContextType = any, ParentType extends ResolversParentTypes['HowenStatusChangeConnection'] = ResolversParentTypes['HowenStatusChangeConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['HowenStatusChange']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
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
  howenAddDevice?: Resolver<ResolversTypes['ID'], ParentType, ContextType, RequireFields<MutationHowenAddDeviceArgs, 'input'>>;
  howenCall?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType, RequireFields<MutationHowenCallArgs, 'accountId' | 'asForm' | 'path'>>;
  howenChangeDevice?: Resolver<ResolversTypes['ID'], ParentType, ContextType, RequireFields<MutationHowenChangeDeviceArgs, 'input'>>;
  howenDeleteDownload?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType, RequireFields<MutationHowenDeleteDownloadArgs, 'confirm' | 'deviceId' | 'id'>>;
  howenDownloadFile?: Resolver<ResolversTypes['Task'], ParentType, ContextType, RequireFields<MutationHowenDownloadFileArgs, 'input'>>;
  howenLogOut?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType, RequireFields<MutationHowenLogOutArgs, 'accountId'>>;
  howenMoveCamera?: Resolver<ResolversTypes['Task'], ParentType, ContextType, RequireFields<MutationHowenMoveCameraArgs, 'input'>>;
  howenRemoveDevice?: Resolver<ResolversTypes['ID'], ParentType, ContextType, RequireFields<MutationHowenRemoveDeviceArgs, 'confirm' | 'deviceId'>>;
  howenResumeDownload?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType, RequireFields<MutationHowenResumeDownloadArgs, 'deviceId' | 'id'>>;
  howenSendText?: Resolver<ResolversTypes['Task'], ParentType, ContextType, RequireFields<MutationHowenSendTextArgs, 'input'>>;
  howenStopDownload?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType, RequireFields<MutationHowenStopDownloadArgs, 'deviceId' | 'id'>>;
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

export type PositionConnectionResolvers<ContextType = any, ParentType extends ResolversParentTypes['PositionConnection'] = ResolversParentTypes['PositionConnection']> = {
  availableFrom?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  nodes?: Resolver<Array<ResolversTypes['Position']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  path?: Resolver<Array<ResolversTypes['Position']>, ParentType, ContextType, RequireFields<PositionConnectionPathArgs, 'toleranceMeters'>>;
};

export type QueryResolvers<ContextType = any, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  howenAlarmClipPage?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType, RequireFields<QueryHowenAlarmClipPageArgs, 'channel' | 'deviceId' | 'path'>>;
  howenFeed?: Resolver<Maybe<ResolversTypes['HowenFeed']>, ParentType, ContextType, RequireFields<QueryHowenFeedArgs, 'accountId'>>;
  howenIntercomPage?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType, RequireFields<QueryHowenIntercomPageArgs, 'deviceId'>>;
  howenListenPage?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType, RequireFields<QueryHowenListenPageArgs, 'channel' | 'deviceId'>>;
  howenPreviewPage?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType, RequireFields<QueryHowenPreviewPageArgs, 'deviceId' | 'mainStream'>>;
  howenReplayPage?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType, RequireFields<QueryHowenReplayPageArgs, 'deviceId' | 'from' | 'to'>>;
  howenServerClipPage?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType, RequireFields<QueryHowenServerClipPageArgs, 'channel' | 'deviceId' | 'path'>>;
};

export type RecordingResolvers<ContextType = any, ParentType extends ResolversParentTypes['Recording'] = ResolversParentTypes['Recording']> = {
  channel?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  deviceId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  endedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  media?: Resolver<Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType>;
  raw?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  sizeBytes?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  startedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type RecordingConnectionResolvers<ContextType = any, ParentType extends ResolversParentTypes['RecordingConnection'] = ResolversParentTypes['RecordingConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['Recording']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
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

export type TripConnectionResolvers<ContextType = any, ParentType extends ResolversParentTypes['TripConnection'] = ResolversParentTypes['TripConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['Trip']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type Resolvers<ContextType = any> = {
  DateTime?: GraphQLScalarType;
  Device?: DeviceResolvers<ContextType>;
  Event?: EventResolvers<ContextType>;
  EventConnection?: EventConnectionResolvers<ContextType>;
  HealthCheck?: HealthCheckResolvers<ContextType>;
  HowenAlarmParameter?: HowenAlarmParameterResolvers<ContextType>;
  HowenDataUsage?: HowenDataUsageResolvers<ContextType>;
  HowenDevice?: HowenDeviceResolvers<ContextType>;
  HowenDownload?: HowenDownloadResolvers<ContextType>;
  HowenDownloadConnection?: HowenDownloadConnectionResolvers<ContextType>;
  HowenEvent?: HowenEventResolvers<ContextType>;
  HowenFeed?: HowenFeedResolvers<ContextType>;
  HowenFile?: HowenFileResolvers<ContextType>;
  HowenFileConnection?: HowenFileConnectionResolvers<ContextType>;
  HowenMileage?: HowenMileageResolvers<ContextType>;
  HowenMileageConnection?: HowenMileageConnectionResolvers<ContextType>;
  HowenReadings?: HowenReadingsResolvers<ContextType>;
  HowenStatusChange?: HowenStatusChangeResolvers<ContextType>;
  HowenStatusChangeConnection?: HowenStatusChangeConnectionResolvers<ContextType>;
  JSON?: GraphQLScalarType;
  Media?: MediaResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  PageInfo?: PageInfoResolvers<ContextType>;
  Position?: PositionResolvers<ContextType>;
  PositionConnection?: PositionConnectionResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  Recording?: RecordingResolvers<ContextType>;
  RecordingConnection?: RecordingConnectionResolvers<ContextType>;
  Task?: TaskResolvers<ContextType>;
  Trip?: TripResolvers<ContextType>;
  TripConnection?: TripConnectionResolvers<ContextType>;
};

export type DirectiveResolvers<ContextType = any> = {
  scope?: ScopeDirectiveResolver<any, any, ContextType>;
};

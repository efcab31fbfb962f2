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
export type Account = Node & {
  /**
   * How old the newest alarms may be: 0 while the vendor's pushes work, and otherwise the time since the least recently
   * read device was read. Null for a vendor without alarms, and while no replica serves the account.
   */
  feedDelaySeconds?: Maybe<Scalars['Int']['output']>;
  /** As in the configuration. */
  id: Scalars['ID']['output'];
  /**
   * What is wrong and what to do about it. A CONNECTED account has one when its alarms are late, or the vendor refuses a
   * part. A caller that is limited to groups learns only that there is one.
   */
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

/** One page of daily totals. */
export type ActivityReport = {
  coverage: Coverage;
  nodes: Array<DailyActivity>;
  pageInfo: PageInfo;
};

/** One item of a page, and its place in the list. */
export type ActivityReportEdge = {
  /** Pass this as `after` for what follows this item. */
  cursor: Scalars['String']['output'];
  node: DailyActivity;
};

/** A sign-in that has begun. */
export type AngelcamAuthorization = {
  /** The user must be back by then: 10 minutes after the start. */
  expiresAt: Scalars['DateTime']['output'];
  /** Where the browser comes back to. Angelcam must have it on the OAuth client's whitelist. */
  redirectUri: Scalars['String']['output'];
  /** Send the user's browser here. It works once. */
  url: Scalars['String']['output'];
};

/** Changes to a camera. What is left out or null stays as it is. */
export type AngelcamCameraChanges = {
  codec?: InputMaybe<AngelcamCodec>;
  connection?: InputMaybe<AngelcamCameraConnection>;
  /** Whether Angelcam renews the stored snapshot every 24 hours. */
  dailySnapshots?: InputMaybe<Scalars['Boolean']['input']>;
  name?: InputMaybe<Scalars['String']['input']>;
  /** Whether Angelcam checks that the camera is online. */
  statusChecks?: InputMaybe<Scalars['Boolean']['input']>;
  /** Replaces all of its labels. */
  tags?: InputMaybe<Array<Scalars['String']['input']>>;
  /**
   * The stream, with any user name and password: RTSP for H264 and H265, HTTP for MJPEG, or HTTPS for
   * MJPEG that is DIRECT.
   */
  url?: InputMaybe<Scalars['String']['input']>;
};

/** How Angelcam reaches a camera. */
export type AngelcamCameraConnection =
  /**
   * Through an Arrow client in the camera's network. The URL comes from `cameras/stream-detection/` of
   * `angelcamRequest`.
   */
  | 'ARROW'
  /** At a public address. */
  | 'DIRECT';

/** Footage that Angelcam keeps for good. */
export type AngelcamClip = {
  /** When it was requested. */
  createdAt?: Maybe<Scalars['DateTime']['output']>;
  /** When its footage ends, at most 3 hours later. */
  endedAt: Scalars['DateTime']['output'];
  /** What `angelcamShareClip` takes as `clipId`. */
  id: Scalars['ID']['output'];
  /** The file, and then a stream of it. Null until the clip is READY. */
  media?: Maybe<Array<Media>>;
  /** One from `requestClip` is named `Sightline` and its start time. */
  name?: Maybe<Scalars['String']['output']>;
  /** When its footage begins. */
  startedAt: Scalars['DateTime']['output'];
  /** PENDING, BUILDING, READY or ERROR. */
  status: Scalars['String']['output'];
};

/** What a camera sends. */
export type AngelcamCodec =
  /** H.264 over RTSP. */
  | 'H264'
  /** H.265 over RTSP. Angelcam calls its support experimental. */
  | 'H265'
  /** Motion JPEG over HTTP. */
  | 'MJPEG';

/** A camera at Angelcam: the account's own, or one that is shared with it. */
export type AngelcamDevice = Device & Node & {
  accountId: Scalars['ID']['output'];
  /** One entry for each `Feature`. */
  capabilities: Array<Capability>;
  channels: Array<Channel>;
  /**
   * All the clips that Angelcam keeps, whoever made them, in its order. Asks Angelcam. Null without
   * Cloud Recording.
   */
  clips?: Maybe<Array<AngelcamClip>>;
  /** `h264`, `h265` or `mjpeg`. Null when Angelcam does not say. */
  codec?: Maybe<Scalars['String']['output']>;
  /** What `sendCommand` can have this device do. */
  commands: Array<Command>;
  /** The vendor's own history and the device's geofence events, newest first. `first` is at most 1,000. */
  events?: Maybe<EventConnection>;
  /** The groups that `updateDevices` has put it in, ordered by name. */
  groups: Array<Scalars['String']['output']>;
  /** Whether sound is switched on at Angelcam. Null for a shared camera. */
  hasAudio?: Maybe<Scalars['Boolean']['output']>;
  /** The state of each part that the vendor reports on. */
  health?: Maybe<Array<HealthCheck>>;
  /** `<accountId>:<sourceId>`. */
  id: Scalars['ID']['output'];
  /** Whether somebody else owns the camera. */
  isShared?: Maybe<Scalars['Boolean']['output']>;
  /** Links to the live picture or sound, best first. Nothing starts until a link is opened. */
  liveStreams?: Maybe<Array<Media>>;
  /** The place that `updateDevices` has set, or else that of `position`. `within` tests this. */
  location?: Maybe<Coordinates>;
  /** Null when the vendor does not say. */
  model?: Maybe<Scalars['String']['output']>;
  /** The name that `updateDevices` has set, or else `sourceName`. */
  name: Scalars['String']['output'];
  /** Plays from `from`. To seek, ask again with another `from`. */
  playback?: Maybe<Array<Media>>;
  /** The newest valid fix. Null for a device that has never had one. */
  position?: Maybe<Position>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  /** A picture from the recorded footage. Null for a shared camera, and without Cloud Recording. */
  recordedSnapshot?: Maybe<Media>;
  /** How the camera is recorded, in Angelcam's order. Asks Angelcam. Null without Cloud Recording. */
  recordingConfigurations?: Maybe<Array<AngelcamRecordingConfiguration>>;
  /** Footage that overlaps the range, oldest first. `first` is at most 1,000. */
  recordings?: Maybe<RecordingConnection>;
  /** The live MJPEG stream and then the snapshot, made smaller or slower for a thumbnail. */
  scaledStreams?: Maybe<Array<Media>>;
  /** The vendor's own id. */
  sourceId: Scalars['String']['output'];
  /** The vendor's name for it. */
  sourceName: Scalars['String']['output'];
  status: DeviceStatus;
  /** The owner's labels. Null for a shared camera. */
  tags?: Maybe<Array<Scalars['String']['output']>>;
  /** Valid fixes, oldest first. `first` is at most 10,000. */
  track?: Maybe<PositionConnection>;
  /** Trips that overlap the range, oldest first. `first` is at most 1,000. */
  trips?: Maybe<TripConnection>;
  vendor: Vendor;
};


/** A camera at Angelcam: the account's own, or one that is shared with it. */
export type AngelcamDeviceEventsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
  types?: InputMaybe<Array<EventType>>;
};


/** A camera at Angelcam: the account's own, or one that is shared with it. */
export type AngelcamDeviceLiveStreamsArgs = {
  channel?: InputMaybe<Scalars['Int']['input']>;
};


/** A camera at Angelcam: the account's own, or one that is shared with it. */
export type AngelcamDevicePlaybackArgs = {
  channel?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to?: InputMaybe<Scalars['DateTime']['input']>;
};


/** A camera at Angelcam: the account's own, or one that is shared with it. */
export type AngelcamDeviceRecordedSnapshotArgs = {
  at: Scalars['DateTime']['input'];
};


/** A camera at Angelcam: the account's own, or one that is shared with it. */
export type AngelcamDeviceRecordingsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  channel?: InputMaybe<Scalars['Int']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};


/** A camera at Angelcam: the account's own, or one that is shared with it. */
export type AngelcamDeviceScaledStreamsArgs = {
  framesPerSecond?: InputMaybe<Scalars['Float']['input']>;
  maxHeight?: InputMaybe<Scalars['Int']['input']>;
  maxWidth?: InputMaybe<Scalars['Int']['input']>;
};


/** A camera at Angelcam: the account's own, or one that is shared with it. */
export type AngelcamDeviceTrackArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};


/** A camera at Angelcam: the account's own, or one that is shared with it. */
export type AngelcamDeviceTripsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};

/**
 * A detection by an Angelcam camera or sensor. For an incident whose sensor has no camera, or none that
 * is known, `deviceId` ends in `:sensor-` and the sensor's id or `unknown`, and names no device.
 */
export type AngelcamEvent = Event & Node & {
  /** Null unless the event concerns one channel. */
  channel?: Maybe<Scalars['Int']['output']>;
  /** The vendor's parameters for this kind of event, parsed. */
  details?: Maybe<Scalars['JSON']['output']>;
  deviceId: Scalars['ID']['output'];
  /** Null for an event of one moment, and for one that is still going on. */
  endedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Stable, and the same for a push and its history row wherever the vendor gives both one id. */
  id: Scalars['ID']['output'];
  /** The incident that the event raised. Null without one, and in the feed if a poll came before its webhook. */
  incident?: Maybe<AngelcamIncident>;
  /** Video and pictures of the event. Asks the vendor. Null for an event of a `Geofence`. */
  media?: Maybe<Array<Media>>;
  occurredAt: Scalars['DateTime']['output'];
  /** Null without a valid fix. */
  position?: Maybe<Position>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  /** When it reached Angelcam. Null when it does not say, as in a webhook. */
  receivedAt?: Maybe<Scalars['DateTime']['output']>;
  review: Review;
  /** Null when the vendor does not rate it. */
  severity?: Maybe<Severity>;
  /** How the event reached Angelcam, such as `api` or `smtp`. Null when it does not say, as in a webhook. */
  source?: Maybe<Scalars['String']['output']>;
  /** The vendor's own code, or `sightline.geofence` for an event of a `Geofence`. */
  sourceType: Scalars['String']['output'];
  /** For a person to read. */
  title: Scalars['String']['output'];
  type: EventType;
};

/** The HTTP methods that Angelcam uses. */
export type AngelcamHttpMethod =
  | 'DELETE'
  | 'GET'
  | 'POST'
  | 'PUT';

/** An alarm that Angelcam raised because of an event. */
export type AngelcamIncident = {
  /** Angelcam's number, as in `rts/incidents/` of `angelcamRequest`. */
  id: Scalars['ID']['output'];
  /** As the webhook said. Null when it did not. */
  isFalseAlarm?: Maybe<Scalars['Boolean']['output']>;
  /** The sensor that raised it. Names need not be unique. Empty when the webhook named none. */
  sensorName: Scalars['String']['output'];
};

/** A camera that Angelcam is to connect to. */
export type AngelcamNewCamera = {
  codec: AngelcamCodec;
  connection?: AngelcamCameraConnection;
  /** Whether Angelcam renews the stored snapshot every 24 hours. Default: true. */
  dailySnapshots?: InputMaybe<Scalars['Boolean']['input']>;
  name: Scalars['String']['input'];
  /** Whether Angelcam checks that the camera is online. Default: true. */
  statusChecks?: InputMaybe<Scalars['Boolean']['input']>;
  /** Labels of your choice. */
  tags?: InputMaybe<Array<Scalars['String']['input']>>;
  /**
   * The stream, with any user name and password: RTSP for H264 and H265, HTTP for MJPEG, or HTTPS for
   * MJPEG that is DIRECT.
   */
  url: Scalars['String']['input'];
};

/** An email address or a URL that Angelcam notifies. */
export type AngelcamNotificationMethod = {
  /** The Arrow client through which a local URL is reached. Null for a public one. */
  connectorId?: Maybe<Scalars['ID']['output']>;
  /** Null for a method with a `url`. */
  email?: Maybe<Scalars['String']['output']>;
  /** GET, POST or PUT. Null for a method with an `email`. */
  httpMethod?: Maybe<Scalars['String']['output']>;
  /** What a rule has as `methodId`. */
  id: Scalars['ID']['output'];
  /** A label for people. Null when it has none. */
  name?: Maybe<Scalars['String']['output']>;
  /** Angelcam's number, which mutations take in place of `id` too. */
  sourceId: Scalars['String']['output'];
  /** Null for a method with an `email`. */
  url?: Maybe<Scalars['String']['output']>;
};

/** Where Angelcam is to send notifications. Give either `email` or `url`. */
export type AngelcamNotificationMethodInput = {
  /** The Arrow client through which a local URL is reached. */
  connectorId?: InputMaybe<Scalars['ID']['input']>;
  /** An address to mail them to. */
  email?: InputMaybe<Scalars['String']['input']>;
  /** GET, POST or PUT. Default: POST. */
  httpMethod?: InputMaybe<AngelcamHttpMethod>;
  /** A label for people. */
  name: Scalars['String']['input'];
  /** What Angelcam signs its requests with. It is never shown again. Default: Angelcam makes one up. */
  signingKey?: InputMaybe<Scalars['String']['input']>;
  /** An address to send them to as webhooks. The fields below go with it. */
  url?: InputMaybe<Scalars['String']['input']>;
};

/** Sends one type of message by one method. */
export type AngelcamNotificationRule = {
  /** The Arrow clients that it is limited to. Empty for all. */
  connectorIds: Array<Scalars['ID']['output']>;
  /** The cameras that it is limited to. Empty for all. */
  deviceIds: Array<Scalars['ID']['output']>;
  id: Scalars['ID']['output'];
  /** Angelcam's name, such as `my_incident`, `arming` or `camera_status_offline`. */
  messageType: Scalars['String']['output'];
  /** One of `angelcamNotificationMethods`. */
  methodId: Scalars['ID']['output'];
  /** Angelcam's number, which mutations take in place of `id` too. */
  sourceId: Scalars['String']['output'];
};

/** What to send, and by which method. */
export type AngelcamNotificationRuleInput = {
  /** Limits an `arrow_status_` type to these Arrow clients. Default: all. */
  connectorIds?: InputMaybe<Array<Scalars['ID']['input']>>;
  /** Limits a `camera_status_` type to these cameras of the account. Default: all. */
  deviceIds?: InputMaybe<Array<Scalars['ID']['input']>>;
  /** Angelcam's name, such as `my_incident`, `arming` or `camera_status_offline`. */
  messageType: Scalars['String']['input'];
  /** One of `angelcamNotificationMethods`. */
  methodId: Scalars['ID']['input'];
};

/** A running stream of recorded footage. Whoever may see the camera and has the id can control it. */
export type AngelcamPlayback = {
  deviceId: Scalars['ID']['output'];
  /** False when Angelcam gave none. The controls and the clock then answer UNSUPPORTED. */
  hasControls: Scalars['Boolean']['output'];
  /** The same as HLS. Null when it is MJPEG and the server has no ffmpeg. */
  hls?: Maybe<Media>;
  /**
   * What the controls take as `playbackId`. It works until Angelcam drops the stream, and for 12 hours
   * at most.
   */
  id: Scalars['ID']['output'];
  /** HLS or MJPEG, as Angelcam says. */
  media: Media;
};

/** How far a playback has come. */
export type AngelcamPlaybackPosition = {
  /** When the footage that is now playing was recorded. */
  at: Scalars['DateTime']['output'];
  /** 1 is the recorded speed. Null when Angelcam does not say. */
  speed?: Maybe<Scalars['Float']['output']>;
};

/** A standing order to record a camera, such as all the time or on events. */
export type AngelcamRecordingConfiguration = {
  /** The most footage that is kept. Null for no limit. */
  capacitySeconds?: Maybe<Scalars['Float']['output']>;
  /** When the service ended. Null while it is active. */
  deactivatedAt?: Maybe<Scalars['DateTime']['output']>;
  /** The start of the oldest footage. Null without footage. */
  footageFrom?: Maybe<Scalars['DateTime']['output']>;
  /** The end of the newest footage. Null without footage. */
  footageTo?: Maybe<Scalars['DateTime']['output']>;
  /** What mutations take as `recordingId`. */
  id: Scalars['ID']['output'];
  /** How long footage is kept, as an ISO 8601 duration such as `P7D`. Null when Angelcam names none. */
  retention?: Maybe<Scalars['String']['output']>;
  /** READY (not recording), CONNECTING, RECORDING, STOPPING or ERROR. */
  status?: Maybe<Scalars['String']['output']>;
};

/** Angelcam's answer. A refusal comes this way too, except for 401, 429 and 5xx, which are errors. */
export type AngelcamReply = {
  /** Without secrets. Null when it is empty, or a refusal that is not JSON. */
  body?: Maybe<Scalars['JSON']['output']>;
  /** The HTTP status. */
  status: Scalars['Int']['output'];
};

/** A user of Angelcam. What Angelcam leaves out or empty is null. */
export type AngelcamUser = {
  email: Scalars['String']['output'];
  firstName?: Maybe<Scalars['String']['output']>;
  /** Angelcam's number for the user. */
  id: Scalars['ID']['output'];
  lastName?: Maybe<Scalars['String']['output']>;
  ownCameraCount?: Maybe<Scalars['Int']['output']>;
  phone?: Maybe<Scalars['String']['output']>;
  /** Cameras that others have shared with the user. */
  sharedCameraCount?: Maybe<Scalars['Int']['output']>;
};

/** Whether an account gets webhooks. */
export type AngelcamWebhookStatus = {
  /** As of the last daily check. While false, the account is polled. */
  isRegistered: Scalars['Boolean']['output'];
  /** Why not. Null when registered. */
  problem?: Maybe<Scalars['String']['output']>;
};

/**
 * A map viewport, as a map library gives it. Longitudes beyond 180 are wrapped, a span of 360 degrees or
 * more is the world, and `west` greater than `east` crosses the antimeridian.
 */
export type BoundsInput = {
  east: Scalars['Float']['input'];
  north: Scalars['Float']['input'];
  south: Scalars['Float']['input'];
  west: Scalars['Float']['input'];
};

/** The client or user behind a request. */
export type Caller = {
  /** The accounts that it is limited to. Null for all. */
  accountIds?: Maybe<Array<Scalars['ID']['output']>>;
  /** The groups whose devices it is limited to. Null for all devices. */
  groups?: Maybe<Array<Scalars['String']['output']>>;
  /** As in `Task.requestedBy`. It is `anonymous` while authentication is off. */
  name: Scalars['String']['output'];
  /** Any of `read`, `write` and `admin`. None includes another. */
  scopes: Array<Scalars['String']['output']>;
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

/** A circle on the ground, in WGS-84. */
export type CircleInput = {
  latitude: Scalars['Float']['input'];
  longitude: Scalars['Float']['input'];
  /** More than 0, and at most 50,000, or for a geofence 1,000,000. */
  radiusMeters: Scalars['Float']['input'];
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

/** A place, in WGS-84. */
export type Coordinates = {
  latitude: Scalars['Float']['output'];
  longitude: Scalars['Float']['output'];
};

/** A place, in WGS-84. */
export type CoordinatesInput = {
  /** From -90 to 90. */
  latitude: Scalars['Float']['input'];
  /** From -180 to 180. */
  longitude: Scalars['Float']['input'];
};

/** Whether an answer about a range holds all that the vendors have. The future is no gap. */
export type Coverage = {
  /** By account, and then by time. */
  gaps: Array<CoverageGap>;
  /** True when there is no gap. */
  isComplete: Scalars['Boolean']['output'];
};

/** A time in which some of an account's data may be missing. Both ends are included. */
export type CoverageGap = {
  accountId: Scalars['ID']['output'];
  from: Scalars['DateTime']['output'];
  reason: GapReason;
  to: Scalars['DateTime']['output'];
};

/** What one device drove on one day. */
export type DailyActivity = {
  /** YYYY-MM-DD in `timeZone`. */
  day: Scalars['String']['output'];
  /** Null for a device that has since been removed. */
  device?: Maybe<Device>;
  deviceId: Scalars['ID']['output'];
  distanceMeters: Scalars['Float']['output'];
  /** The time on trips, with the short stops within them. */
  drivingSeconds: Scalars['Int']['output'];
  /** Null when no speed is known. */
  maxSpeedKph?: Maybe<Scalars['Float']['output']>;
  /** The trips that began on this day and within the range. */
  tripCount: Scalars['Int']['output'];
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
  /** The vendor's own history and the device's geofence events, newest first. `first` is at most 1,000. */
  events?: Maybe<EventConnection>;
  /** The groups that `updateDevices` has put it in, ordered by name. */
  groups: Array<Scalars['String']['output']>;
  /** The state of each part that the vendor reports on. */
  health?: Maybe<Array<HealthCheck>>;
  /** `<accountId>:<sourceId>`. */
  id: Scalars['ID']['output'];
  /** Links to the live picture or sound, best first. Nothing starts until a link is opened. */
  liveStreams?: Maybe<Array<Media>>;
  /** The place that `updateDevices` has set, or else that of `position`. `within` tests this. */
  location?: Maybe<Coordinates>;
  /** Null when the vendor does not say. */
  model?: Maybe<Scalars['String']['output']>;
  /** The name that `updateDevices` has set, or else `sourceName`. */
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
  /** The vendor's name for it. */
  sourceName: Scalars['String']['output'];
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

/** One item of a page, and its place in the list. */
export type DeviceEdge = {
  /** Pass this as `after` for what follows this item. */
  cursor: Scalars['String']['output'];
  node: Device;
};

/** Conditions are combined with AND; the values of one list with OR, so an empty list matches nothing. */
export type DeviceFilter = {
  accountIds?: InputMaybe<Array<Scalars['ID']['input']>>;
  /** Devices that are in any of these groups. */
  groups?: InputMaybe<Array<Scalars['String']['input']>>;
  ids?: InputMaybe<Array<Scalars['ID']['input']>>;
  /** Part of `name`, `sourceName` or `sourceId`, in any letter case. */
  search?: InputMaybe<Scalars['String']['input']>;
  states?: InputMaybe<Array<DeviceState>>;
  vendors?: InputMaybe<Array<Vendor>>;
  /** Devices whose `location` is inside, edges included. */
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

/** What to set for one device. A field that is left out stays, and null clears it. */
export type DeviceUpdate = {
  /** Replaces all its groups. At most 100, each named in at most 100 characters. Letter case matters. */
  groups?: InputMaybe<Array<Scalars['String']['input']>>;
  id: Scalars['ID']['input'];
  /** Makes it a fixed device that stands here, whatever positions it reports. */
  location?: InputMaybe<CoordinatesInput>;
  /** At most 200 characters. */
  name?: InputMaybe<Scalars['String']['input']>;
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
  /** Video and pictures of the event. Asks the vendor. Null for an event of a `Geofence`. */
  media?: Maybe<Array<Media>>;
  occurredAt: Scalars['DateTime']['output'];
  /** Null without a valid fix. */
  position?: Maybe<Position>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  review: Review;
  /** Null when the vendor does not rate it. */
  severity?: Maybe<Severity>;
  /** The vendor's own code, or `sightline.geofence` for an event of a `Geofence`. */
  sourceType: Scalars['String']['output'];
  /** For a person to read. */
  title: Scalars['String']['output'];
  type: EventType;
};

/** One page of a device's history. */
export type EventConnection = {
  nodes: Array<Event>;
  pageInfo: PageInfo;
  /** Why rows may be missing, such as those on a device that is offline. Null when none are. */
  problem?: Maybe<Scalars['String']['output']>;
};

/** One item of a page, and its place in the list. */
export type EventConnectionEdge = {
  /** Pass this as `after` for what follows this item. */
  cursor: Scalars['String']['output'];
  node: Event;
};

/** The number of events in one group. A field that is not in `by` is null. */
export type EventCount = {
  /** More than 0, unless `by` is empty. */
  count: Scalars['Int']['output'];
  /** YYYY-MM-DD in `timeZone`. */
  day?: Maybe<Scalars['String']['output']>;
  /** Also null for a device that has since been removed. */
  device?: Maybe<Device>;
  /** Null unless `by` has DEVICE. */
  deviceId?: Maybe<Scalars['ID']['output']>;
  /** Null unless `by` has TYPE. */
  type?: Maybe<EventType>;
};

/** Counts of events. */
export type EventCountReport = {
  coverage: Coverage;
  /** A group without events is left out. */
  nodes: Array<EventCount>;
};

/** An event and its place in the journal. */
export type EventEdge = {
  /** Pass this as `after`: to the subscription to resume, or to the query for older events. */
  cursor: Scalars['String']['output'];
  /** Null for a device that has since been removed, and for an Angelcam sensor that has no camera. */
  device?: Maybe<Device>;
  node: Event;
};

/** One page of the fleet's events. */
export type EventFeed = {
  coverage: Coverage;
  edges: Array<EventEdge>;
  /** Subscribe with this as `after` to get everything that arrives after this answer. */
  liveCursor: Scalars['String']['output'];
  nodes: Array<Event>;
  pageInfo: PageInfo;
  /** How many events match, on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** Conditions are combined with AND. */
export type EventFilter = {
  /** Tested against each device as it is now. */
  devices?: InputMaybe<DeviceFilter>;
  /** A subscription tests an event's state as it arrives. `reviewUpdates` has the later changes. */
  reviewStates?: InputMaybe<Array<ReviewState>>;
  /** An event that its vendor does not rate matches none. */
  severities?: InputMaybe<Array<Severity>>;
  types?: InputMaybe<Array<EventType>>;
  /** Where the event occurred, not where its device is now. */
  within?: InputMaybe<BoundsInput>;
};

/** What events can be counted by. */
export type EventGrouping =
  | 'DAY'
  | 'DEVICE'
  | 'TYPE';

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

/** Why data may be missing. */
export type GapReason =
  /** It is older than the retention. */
  | 'EXPIRED'
  /** It is from before the archive began, or was missed at a vendor that has no history. */
  | 'NOT_RECORDED'
  /** It is still being read from the vendor. */
  | 'PENDING';

/**
 * An area. A device that enters or leaves it causes a GEOFENCE_ENTER or GEOFENCE_EXIT event, whose
 * `details` are `geofenceId` and `geofenceName`.
 */
export type Geofence = {
  /** A GeoJSON Polygon or MultiPolygon. For a circle, its centre as a Point. */
  geometry: Scalars['JSON']['output'];
  /** Null for all devices. A limited caller sees only its own groups here. */
  groups?: Maybe<Array<Scalars['String']['output']>>;
  id: Scalars['ID']['output'];
  minDwellSeconds: Scalars['Int']['output'];
  name: Scalars['String']['output'];
  /** Null unless it is a circle. */
  radiusMeters?: Maybe<Scalars['Float']['output']>;
};

/** Exactly one of `circle` and `geometry`. */
export type GeofenceInput = {
  circle?: InputMaybe<CircleInput>;
  /**
   * A GeoJSON Polygon or MultiPolygon, or a Feature that holds one, with at most 5,000 corners. Rings
   * may wind either way, and each edge goes the short way round the Earth.
   */
  geometry?: InputMaybe<Scalars['JSON']['input']>;
  /** From 1 to 100 groups whose devices it is for. Default: all devices. */
  groups?: InputMaybe<Array<Scalars['String']['input']>>;
  /** Of the geofence to replace. */
  id?: InputMaybe<Scalars['ID']['input']>;
  /** A shorter stay is no visit, and causes no events. At most 604,800, a week. */
  minDwellSeconds?: InputMaybe<Scalars['Int']['input']>;
  /** One line of at most 200 characters. */
  name: Scalars['String']['input'];
};

/** A set of devices, of any vendors. It exists while a device is in it. */
export type Group = {
  /** How many of its devices are listed and can be seen by the caller. */
  deviceCount: Scalars['Int']['output'];
  name: Scalars['String']['output'];
};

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
export type HowenDevice = Device & Node & {
  accountId: Scalars['ID']['output'];
  /** One entry for each `Feature`. */
  capabilities: Array<Capability>;
  channels: Array<Channel>;
  /** What `sendCommand` can have this device do. */
  commands: Array<Command>;
  /** As of the last reading of the device list, which is every five minutes. */
  dataUsage?: Maybe<HowenDataUsage>;
  /** The downloads that were asked for within the range, newest first. Asks the vendor. */
  downloads?: Maybe<HowenDownloadConnection>;
  /** The vendor's own history and the device's geofence events, newest first. `first` is at most 1,000. */
  events?: Maybe<EventConnection>;
  /** Files that overlap the range, oldest first. Each pair of a location and a type costs one vendor call. */
  files?: Maybe<HowenFileConnection>;
  /** Howen's id of the fleet that the device is in. Null if Howen lists none. */
  fleetId?: Maybe<Scalars['String']['output']>;
  /** The groups that `updateDevices` has put it in, ordered by name. */
  groups: Array<Scalars['String']['output']>;
  /** The state of each part that the vendor reports on. */
  health?: Maybe<Array<HealthCheck>>;
  /** `<accountId>:<sourceId>`. */
  id: Scalars['ID']['output'];
  /** Links to the live picture or sound, best first. Nothing starts until a link is opened. */
  liveStreams?: Maybe<Array<Media>>;
  /** The place that `updateDevices` has set, or else that of `position`. `within` tests this. */
  location?: Maybe<Coordinates>;
  /** The mileage at each fix, oldest first. Asks the vendor. */
  mileage?: Maybe<HowenMileageConnection>;
  /** Null when the vendor does not say. */
  model?: Maybe<Scalars['String']['output']>;
  /** The name that `updateDevices` has set, or else `sourceName`. */
  name: Scalars['String']['output'];
  /** How the device is connected. Null unless it is online by a network that Howen's manual names. */
  network?: Maybe<HowenNetwork>;
  /** Plays from `from`. To seek, ask again with another `from`. */
  playback?: Maybe<Array<Media>>;
  /** The newest valid fix. Null for a device that has never had one. */
  position?: Maybe<Position>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  /** The last report's sensor values. Null for a device that has never reported. Asks the vendor. */
  readings?: Maybe<HowenReadings>;
  /** Footage that overlaps the range, oldest first. `first` is at most 1,000. */
  recordings?: Maybe<RecordingConnection>;
  /** The SIM number that is entered at Howen. Null if none is. */
  sim?: Maybe<Scalars['String']['output']>;
  /** The vendor's own id. */
  sourceId: Scalars['String']['output'];
  /** The vendor's name for it. */
  sourceName: Scalars['String']['output'];
  status: DeviceStatus;
  /** When the device went online and offline, newest first. Asks the vendor. */
  statusHistory?: Maybe<HowenStatusChangeConnection>;
  /** Valid fixes, oldest first. `first` is at most 10,000. */
  track?: Maybe<PositionConnection>;
  /** Trips that overlap the range, oldest first. `first` is at most 1,000. */
  trips?: Maybe<TripConnection>;
  vendor: Vendor;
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

/** One item of a page, and its place in the list. */
export type HowenDownloadEdge = {
  /** Pass this as `after` for what follows this item. */
  cursor: Scalars['String']['output'];
  node: HowenDownload;
};

/** An alarm of a Howen device. `sourceType` is its `ec`. */
export type HowenEvent = Event & Node & {
  /** Null unless the event concerns one channel. */
  channel?: Maybe<Scalars['Int']['output']>;
  /** The vendor's parameters for this kind of event, parsed. */
  details?: Maybe<Scalars['JSON']['output']>;
  deviceId: Scalars['ID']['output'];
  /** Null for an event of one moment, and for one that is still going on. */
  endedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Stable, and the same for a push and its history row wherever the vendor gives both one id. */
  id: Scalars['ID']['output'];
  /** Video and pictures of the event. Asks the vendor. Null for an event of a `Geofence`. */
  media?: Maybe<Array<Media>>;
  occurredAt: Scalars['DateTime']['output'];
  /** Each entry of `details`, explained. Empty for an alarm without details. */
  parameters?: Maybe<Array<HowenAlarmParameter>>;
  /** Null without a valid fix. */
  position?: Maybe<Position>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  review: Review;
  /** Null when the vendor does not rate it. */
  severity?: Maybe<Severity>;
  /** The vendor's own code, or `sightline.geofence` for an event of a `Geofence`. */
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
  /** Why files may be missing, such as those on a device that is offline. Null when none are. */
  problem?: Maybe<Scalars['String']['output']>;
};

/** One item of a page, and its place in the list. */
export type HowenFileEdge = {
  /** Pass this as `after` for what follows this item. */
  cursor: Scalars['String']['output'];
  node: HowenFile;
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

/** One item of a page, and its place in the list. */
export type HowenMileageEdge = {
  /** Pass this as `after` for what follows this item. */
  cursor: Scalars['String']['output'];
  node: HowenMileage;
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

/** One item of a page, and its place in the list. */
export type HowenStatusChangeEdge = {
  /** Pass this as `after` for what follows this item. */
  cursor: Scalars['String']['output'];
  node: HowenStatusChange;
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
  /** A file to download, in a format that browsers do not play. The URL ends in its extension. */
  | 'OTHER'
  | 'RTSP';

/** What a client can do. */
export type Mutation = {
  /** Connects a camera to Angelcam, and gives its device id. Needs the `admin` scope. */
  angelcamAddCamera: Scalars['ID']['output'];
  /** Begins to connect an OAuth account. It is connected once a user has signed in at the URL. Needs the `admin` scope. */
  angelcamAuthorize: AngelcamAuthorization;
  /** Connects an OAuth account. Neither the name nor the password is stored. Gives true, or an error. Needs the `admin` scope. */
  angelcamConnectWithPassword: Scalars['Boolean']['output'];
  /** Starts a playback that can be paused and sped up. To seek, open another. Costs quota. */
  angelcamOpenPlayback: AngelcamPlayback;
  /** Holds a playback, for all who watch it. Costs no quota. */
  angelcamPausePlayback: AngelcamPlaybackPosition;
  /** Deletes an own camera, or gives up a shared one. Gives its device id. Needs the `admin` scope. */
  angelcamRemoveCamera: Scalars['ID']['output'];
  /**
   * Adds an event to an own camera's history, as a sensor would: 10 a minute at most. It may raise an
   * incident. Gives true, or an error. Needs the `write` scope.
   */
  angelcamReportEvent: Scalars['Boolean']['output'];
  /** Makes any call to the account's API, with its login and within its quota. Needs the `admin` scope. */
  angelcamRequest: AngelcamReply;
  /** Plays on after a pause. Costs no quota. */
  angelcamResumePlayback: AngelcamPlaybackPosition;
  /**
   * Voids an OAuth account's token at Angelcam and forgets it. The account then NEEDS_LOGIN. Gives
   * true, or an error. Needs the `admin` scope.
   */
  angelcamRevoke: Scalars['Boolean']['output'];
  /** Adds or replaces a method. Angelcam cannot delete one. Needs the `admin` scope. */
  angelcamSaveNotificationMethod: AngelcamNotificationMethod;
  /** Adds or replaces a rule. Angelcam cannot delete one. Needs the `admin` scope. */
  angelcamSaveNotificationRule: AngelcamNotificationRule;
  /** Changes the speed, for all who watch it. Costs no quota. */
  angelcamSetPlaybackSpeed: AngelcamPlaybackPosition;
  /** Has Angelcam mail a link to a clip of an own camera. Gives true, or an error. Needs the `write` scope. */
  angelcamShareClip: Scalars['Boolean']['output'];
  /** START_RECORDING with Angelcam's options. Needs the `write` scope. */
  angelcamStartRecording: Task;
  /** STOP_RECORDING for a recording of your choice. Needs the `write` scope. */
  angelcamStopRecording: Task;
  /** Changes one of the account's own cameras, and gives its device id. Needs the `admin` scope. */
  angelcamUpdateCamera: Scalars['ID']['output'];
  /** Stops a task that has not finished, where the vendor allows it. Needs the `write` scope. */
  cancelTask: Task;
  /** Gives the id back. The geofence's events stay. Who may save a geofence may delete it. Needs the `write` scope. */
  deleteGeofence: Scalars['ID']['output'];
  /** Deletes an endpoint, its waiting messages and its attempts. Gives its id. Needs the `admin` scope. */
  deleteWebhookEndpoint: Scalars['ID']['output'];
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
  /**
   * Queues again the archived events that occurred in the range and match the endpoint's filter, and
   * gives their number. Each has the `webhook-id` that it had before. It is refused if they do not fit in the queue. Needs the `admin` scope.
   */
  replayWebhooks: Scalars['Int']['output'];
  /** Has the vendor cut and upload footage. The finished task carries the file. Needs the `write` scope. */
  requestClip: Task;
  /**
   * Sets the review of up to 1,000 events, all or none, and gives them in the order of `ids`.
   * An event that only its vendor's history holds is NOT_FOUND. Needs the `write` scope.
   */
  reviewEvents: Array<Event>;
  /**
   * Makes a geofence, or with `id` replaces one. That causes no event by itself. A caller that is limited
   * to groups may save only geofences that are for its own groups alone, and one limited to accounts none. Needs the `write` scope.
   */
  saveGeofence: Geofence;
  /** Makes or changes an endpoint. A new one keeps its maker's limits to accounts and groups. There may be 100. Needs the `admin` scope. */
  saveWebhookEndpoint: SavedWebhookEndpoint;
  /** Has a device do something. The same `idempotencyKey` returns the first task and sends nothing. Needs the `write` scope. */
  sendCommand: Task;
  /**
   * Sets names, groups and places in Sightline, and tells no vendor. All or nothing, for at most 1,000 devices, which
   * come back in the order given. A caller that is limited to groups may not pass `groups`. Needs an archive. Needs the `admin` scope.
   */
  updateDevices: Array<Device>;
  /** Has VisionMax send a hook to `url`, by default to Sightline. Sightline leaves another URL in place. Needs the `admin` scope. */
  visionmaxSubscribeWebhook?: Maybe<VisionMaxWebhook>;
  /** Stops a hook, until `visionmaxSubscribeWebhook` starts it again. Needs the `admin` scope. */
  visionmaxUnsubscribeWebhook?: Maybe<VisionMaxWebhook>;
  /** Calls an operation of the VisionMax API that acts, and gives its reply without secrets. Needs the `admin` scope. */
  visionmaxWrite?: Maybe<Scalars['JSON']['output']>;
  /**
   * Adds devices, or replaces those with the same GUID. An account holds 2,000 imported ones at most.
   * If one row is wrong, none is stored. Null only with an error. Needs the `admin` scope.
   */
  zenitelImportDevices?: Maybe<ZenitelImport>;
  /**
   * Adds recordings, or replaces those with the same GUID and device. A device holds 10,000 imported
   * ones at most. If one row is wrong, none is stored. Null only with an error. Needs the `admin` scope.
   */
  zenitelImportRecordings?: Maybe<ZenitelImport>;
  /**
   * Forgets imported devices, and says how many there were. A device that is also configured goes back
   * to that; any other takes its imported recordings with it. Null only with an error. Needs the `admin` scope.
   */
  zenitelRemoveDevices?: Maybe<Scalars['Int']['output']>;
  /**
   * Forgets a device's imported recordings, and says how many there were. Give `ids`, `endedBefore`, or
   * both to need both. The recorder keeps the footage. Null only with an error. Needs the `admin` scope.
   */
  zenitelRemoveRecordings?: Maybe<Scalars['Int']['output']>;
};


/** What a client can do. */
export type MutationAngelcamAddCameraArgs = {
  accountId: Scalars['ID']['input'];
  input: AngelcamNewCamera;
};


/** What a client can do. */
export type MutationAngelcamAuthorizeArgs = {
  accountId: Scalars['ID']['input'];
};


/** What a client can do. */
export type MutationAngelcamConnectWithPasswordArgs = {
  accountId: Scalars['ID']['input'];
  password: Scalars['String']['input'];
  username: Scalars['String']['input'];
};


/** What a client can do. */
export type MutationAngelcamOpenPlaybackArgs = {
  deviceId: Scalars['ID']['input'];
  from: Scalars['DateTime']['input'];
  recordingId?: InputMaybe<Scalars['ID']['input']>;
  to?: InputMaybe<Scalars['DateTime']['input']>;
};


/** What a client can do. */
export type MutationAngelcamPausePlaybackArgs = {
  deviceId: Scalars['ID']['input'];
  playbackId: Scalars['ID']['input'];
};


/** What a client can do. */
export type MutationAngelcamRemoveCameraArgs = {
  confirm?: InputMaybe<Scalars['Boolean']['input']>;
  deviceId: Scalars['ID']['input'];
};


/** What a client can do. */
export type MutationAngelcamReportEventArgs = {
  deviceId: Scalars['ID']['input'];
  occurredAt?: InputMaybe<Scalars['DateTime']['input']>;
  title?: InputMaybe<Scalars['String']['input']>;
};


/** What a client can do. */
export type MutationAngelcamRequestArgs = {
  accountId: Scalars['ID']['input'];
  body?: InputMaybe<Scalars['JSON']['input']>;
  method?: InputMaybe<AngelcamHttpMethod>;
  path: Scalars['String']['input'];
  query?: InputMaybe<Scalars['JSON']['input']>;
  revealKeys?: InputMaybe<Scalars['Boolean']['input']>;
};


/** What a client can do. */
export type MutationAngelcamResumePlaybackArgs = {
  deviceId: Scalars['ID']['input'];
  playbackId: Scalars['ID']['input'];
};


/** What a client can do. */
export type MutationAngelcamRevokeArgs = {
  accountId: Scalars['ID']['input'];
};


/** What a client can do. */
export type MutationAngelcamSaveNotificationMethodArgs = {
  accountId: Scalars['ID']['input'];
  id?: InputMaybe<Scalars['ID']['input']>;
  input: AngelcamNotificationMethodInput;
};


/** What a client can do. */
export type MutationAngelcamSaveNotificationRuleArgs = {
  accountId: Scalars['ID']['input'];
  id?: InputMaybe<Scalars['ID']['input']>;
  input: AngelcamNotificationRuleInput;
};


/** What a client can do. */
export type MutationAngelcamSetPlaybackSpeedArgs = {
  deviceId: Scalars['ID']['input'];
  playbackId: Scalars['ID']['input'];
  speed: Scalars['Int']['input'];
};


/** What a client can do. */
export type MutationAngelcamShareClipArgs = {
  clipId: Scalars['ID']['input'];
  deviceId: Scalars['ID']['input'];
  email: Scalars['String']['input'];
};


/** What a client can do. */
export type MutationAngelcamStartRecordingArgs = {
  deviceId: Scalars['ID']['input'];
  durationSeconds?: InputMaybe<Scalars['Int']['input']>;
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  recordingId?: InputMaybe<Scalars['ID']['input']>;
  startFrom?: InputMaybe<Scalars['DateTime']['input']>;
  stopAt?: InputMaybe<Scalars['DateTime']['input']>;
};


/** What a client can do. */
export type MutationAngelcamStopRecordingArgs = {
  deviceId: Scalars['ID']['input'];
  idempotencyKey?: InputMaybe<Scalars['String']['input']>;
  recordingId?: InputMaybe<Scalars['ID']['input']>;
};


/** What a client can do. */
export type MutationAngelcamUpdateCameraArgs = {
  deviceId: Scalars['ID']['input'];
  input: AngelcamCameraChanges;
};


/** What a client can do. */
export type MutationCancelTaskArgs = {
  id: Scalars['ID']['input'];
};


/** What a client can do. */
export type MutationDeleteGeofenceArgs = {
  id: Scalars['ID']['input'];
};


/** What a client can do. */
export type MutationDeleteWebhookEndpointArgs = {
  id: Scalars['ID']['input'];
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


/** What a client can do. */
export type MutationReplayWebhooksArgs = {
  endpointId: Scalars['ID']['input'];
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};


/** What a client can do. */
export type MutationRequestClipArgs = {
  input: ClipInput;
};


/** What a client can do. */
export type MutationReviewEventsArgs = {
  assignee?: InputMaybe<Scalars['String']['input']>;
  ids: Array<Scalars['ID']['input']>;
  note?: InputMaybe<Scalars['String']['input']>;
  state: ReviewState;
};


/** What a client can do. */
export type MutationSaveGeofenceArgs = {
  input: GeofenceInput;
};


/** What a client can do. */
export type MutationSaveWebhookEndpointArgs = {
  input: WebhookEndpointInput;
};


/** What a client can do. */
export type MutationSendCommandArgs = {
  input: CommandInput;
};


/** What a client can do. */
export type MutationUpdateDevicesArgs = {
  input: Array<DeviceUpdate>;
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

/** Something that `node` finds by its id. No two objects share an id, whatever their types. */
export type Node = {
  id: Scalars['ID']['output'];
};

/** Where a page stands in its list. Lists are paged forwards only. */
export type PageInfo = {
  /** Pass this as `after` for the next page. Null for an empty last page. */
  endCursor?: Maybe<Scalars['String']['output']>;
  /** A page of a vendor's history may be short, or even empty, and still have a next one. */
  hasNextPage: Scalars['Boolean']['output'];
  /** Whether the page was asked for with `after`. */
  hasPreviousPage: Scalars['Boolean']['output'];
  /** The cursor of the first edge. Null for an empty page. */
  startCursor?: Maybe<Scalars['String']['output']>;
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
  /** Why rows may be missing, such as those on a device that is offline. Null when none are. */
  problem?: Maybe<Scalars['String']['output']>;
};


/** One page of a track. */
export type PositionConnectionPathArgs = {
  toleranceMeters?: InputMaybe<Scalars['Float']['input']>;
};

/** One item of a page, and its place in the list. */
export type PositionEdge = {
  /** Pass this as `after` for what follows this item. */
  cursor: Scalars['String']['output'];
  node: Position;
};

/** A device and where it now is. */
export type PositionUpdate = {
  device: Device;
  position: Position;
};

/** What a client can read. */
export type Query = {
  _publicEntities: Array<Maybe<Node>>;
  _publicService: _PublicService;
  /** The vendor accounts that the caller may see, with the state of each connection. */
  accounts: Array<Account>;
  /**
   * One row for each device and local day on which it was on a trip, by day and then by device. A trip
   * is divided at midnight and at the ends of the range. `first` is at most 10,000.
   */
  activity: ActivityReport;
  /** The Angelcam user that the account is logged in as. Needs the `admin` scope. */
  angelcamMe?: Maybe<AngelcamUser>;
  /** Where Angelcam can send the account's notifications, Sightline's own webhook included. Needs the `admin` scope. */
  angelcamNotificationMethods?: Maybe<Array<AngelcamNotificationMethod>>;
  /** Which notifications Angelcam sends by which method. Needs the `admin` scope. */
  angelcamNotificationRules?: Maybe<Array<AngelcamNotificationRule>>;
  /** Where a playback now is. Costs no quota. */
  angelcamPlaybackPosition?: Maybe<AngelcamPlaybackPosition>;
  /** Whether Angelcam pushes to this server, or is only polled. Never calls Angelcam. */
  angelcamWebhookStatus?: Maybe<AngelcamWebhookStatus>;
  /** Who is asking and what the token allows, so that a frontend offers only what will work. */
  caller: Caller;
  /** Null when no such device exists or the caller may not see it. */
  device?: Maybe<Device>;
  /** Devices of every vendor, ordered by id. Never calls a vendor. `first` is at most 1,000. */
  devices: DeviceConnection;
  /** One event from the archive. Null when it holds no such event or the caller may not see it. */
  event?: Maybe<Event>;
  /** How many events occurred in the range, ordered by day, type and device. At most 50,000 counts. */
  eventCounts: EventCountReport;
  /**
   * Events received from every vendor, newest first, as far back as the archive reaches, or
   * without one the journal: see `coverage`. `from` and `to` bound `occurredAt`. `first` is at most 1,000.
   */
  events: EventFeed;
  /**
   * Ordered by name. A caller that is limited to groups or accounts gets those that are for all
   * devices, or for one of its groups.
   */
  geofences: Array<Geofence>;
  /** The groups of the devices that the caller may see, ordered by name. Needs an archive. */
  groups: Array<Group>;
  /** Whether this server has an archive. Without one, the fields that need it give UNSUPPORTED. */
  hasArchive: Scalars['Boolean']['output'];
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
  /** The device, event, account or task with this id. Null when there is none or the caller may not see it. */
  node?: Maybe<Node>;
  /** Which devices of any vendor were at this place in this range, nearest first. `first` is at most 1,000. */
  sightings: SightingReport;
  /** Null when no such task exists or the caller may not see it. */
  task?: Maybe<Task>;
  /** Who asked for what and how it ended, newest first. `first` is at most 1,000. */
  tasks: TaskConnection;
  /**
   * A link to an MP4 clip by its file name, for a clip that `recordings` does not list. It makes no call
   * to TongjiAI, so whether the clip exists shows when the link is opened. Null only with an error.
   */
  tongjiaiClip?: Maybe<Media>;
  /**
   * Trips of any vendor that overlap the range, newest first. It is answered from the archive, and
   * never calls a vendor. `first` is at most 1,000.
   */
  trips: TripFeed;
  /** Calls an operation of the VisionMax API that changes nothing, and gives its reply without secrets. Needs the `admin` scope. */
  visionmaxRead?: Maybe<Scalars['JSON']['output']>;
  /** Where VisionMax sends each hook that the account can subscribe to, in the order of `VisionMaxHook`. Needs the `admin` scope. */
  visionmaxWebhooks?: Maybe<Array<VisionMaxWebhook>>;
  /**
   * Stays inside a geofence that overlap the range, newest first. They are worked out from the archive,
   * so a new geofence has a past, and fixes that arrive late correct them. `first` is at most 1,000.
   */
  visits: VisitReport;
  /**
   * The receivers to which events are posted, oldest first. A caller that is limited to accounts or
   * groups finds only endpoints whose own limits lie within its own. Needs the `admin` scope.
   */
  webhookEndpoints: Array<WebhookEndpoint>;
};


/** What a client can read. */
export type Query_PublicEntitiesArgs = {
  representations: Array<Scalars['JSON']['input']>;
};


/** What a client can read. */
export type QueryActivityArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  filter?: InputMaybe<DeviceFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  timeZone?: InputMaybe<Scalars['String']['input']>;
  to: Scalars['DateTime']['input'];
};


/** What a client can read. */
export type QueryAngelcamMeArgs = {
  accountId: Scalars['ID']['input'];
};


/** What a client can read. */
export type QueryAngelcamNotificationMethodsArgs = {
  accountId: Scalars['ID']['input'];
};


/** What a client can read. */
export type QueryAngelcamNotificationRulesArgs = {
  accountId: Scalars['ID']['input'];
};


/** What a client can read. */
export type QueryAngelcamPlaybackPositionArgs = {
  deviceId: Scalars['ID']['input'];
  playbackId: Scalars['ID']['input'];
};


/** What a client can read. */
export type QueryAngelcamWebhookStatusArgs = {
  accountId: Scalars['ID']['input'];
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
export type QueryEventArgs = {
  id: Scalars['ID']['input'];
};


/** What a client can read. */
export type QueryEventCountsArgs = {
  by: Array<EventGrouping>;
  filter?: InputMaybe<EventFilter>;
  from: Scalars['DateTime']['input'];
  timeZone?: InputMaybe<Scalars['String']['input']>;
  to: Scalars['DateTime']['input'];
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


/** What a client can read. */
export type QueryNodeArgs = {
  id: Scalars['ID']['input'];
};


/** What a client can read. */
export type QuerySightingsArgs = {
  area: CircleInput;
  filter?: InputMaybe<DeviceFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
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
export type QueryTripsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  filter?: InputMaybe<DeviceFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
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


/** What a client can read. */
export type QueryVisitsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  filter?: InputMaybe<DeviceFilter>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  geofenceId: Scalars['ID']['input'];
  to: Scalars['DateTime']['input'];
};

/** A limit on vendor calls within a sliding window. */
export type Quota = {
  /** How many calls the window allows. */
  limit: Scalars['Int']['output'];
  /** How many of those are left. The last ones are kept for commands and alarms. */
  remaining: Scalars['Int']['output'];
  windowSeconds: Scalars['Int']['output'];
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
  /** Why rows may be missing, such as those on a device that is offline. Null when none are. */
  problem?: Maybe<Scalars['String']['output']>;
};

/** One item of a page, and its place in the list. */
export type RecordingEdge = {
  /** Pass this as `after` for what follows this item. */
  cursor: Scalars['String']['output'];
  node: Recording;
};

/** What people have made of an event. A repeat of the event, or its end, keeps it. */
export type Review = {
  /** Who is to deal with it. It is free text, and need not name a caller. */
  assignee?: Maybe<Scalars['String']['output']>;
  changedAt?: Maybe<Scalars['DateTime']['output']>;
  /** The caller who changed it last. Null until somebody does. */
  changedBy?: Maybe<Scalars['String']['output']>;
  /** Free text. */
  note?: Maybe<Scalars['String']['output']>;
  /** Set while the archive cannot be read. The event is then given as OPEN, whatever its review is. */
  problem?: Maybe<Scalars['String']['output']>;
  state: ReviewState;
};

/** How far people have dealt with an event. Any state may follow any other. */
export type ReviewState =
  | 'ACKNOWLEDGED'
  /** It needed no action, as for a false alarm. */
  | 'DISMISSED'
  /** Every event begins so. */
  | 'OPEN'
  | 'RESOLVED';

/** An endpoint as it was saved. */
export type SavedWebhookEndpoint = {
  endpoint: WebhookEndpoint;
  /** The signing secret, `whsec_...`, if it is new. It is never shown again. */
  secret?: Maybe<Scalars['String']['output']>;
};

/** How grave the vendor rates an event. */
export type Severity =
  | 'MINOR'
  | 'MODERATE'
  | 'SEVERE';

/** One pass of a vehicle, which may lie between two of its fixes, or a fixed device over the whole range. */
export type Sighting = {
  closestAt: Scalars['DateTime']['output'];
  device: Device;
  /** From the centre, at `closestAt`. */
  distanceMeters: Scalars['Float']['output'];
  /** When it entered the circle, or the start of the range. */
  from: Scalars['DateTime']['output'];
  /** Footage of the pass. Asks the vendor. Where it must first be uploaded, this is empty: use `requestClip`. */
  media?: Maybe<Array<Media>>;
  /** When it left the circle, or the end of the range. */
  to: Scalars['DateTime']['output'];
};


/** One pass of a vehicle, which may lie between two of its fixes, or a fixed device over the whole range. */
export type SightingMediaArgs = {
  channel?: InputMaybe<Scalars['Int']['input']>;
};

/** Who was at a place. */
export type SightingReport = {
  coverage: Coverage;
  nodes: Array<Sighting>;
  /** How many sightings there are, also beyond `first`. */
  totalCount: Scalars['Int']['output'];
};

/** A device and its new status. */
export type StatusChange = {
  device: Device;
  /** Null for a device's first status. */
  previous?: Maybe<DeviceState>;
  status: DeviceStatus;
};

/** What a client can watch, over graphql-ws or Server-Sent Events. */
export type Subscription = {
  /**
   * Where a playback is: at once, then every two seconds, until NOT_FOUND says that it is gone. Costs
   * no quota.
   */
  angelcamPlaybackClock: AngelcamPlaybackPosition;
  /**
   * Every event once, in order of arrival; one that ends later comes again, with the same id and `endedAt` set.
   * Pass the last cursor seen as `after` to resume with no gap.
   */
  events: EventEdge;
  /** Each matching device's latest position, then every newer one. A slow client skips to the newest. */
  positions: PositionUpdate;
  /**
   * Each event whose review somebody changes. If changes may have been missed, it ends with
   * STORE_UNAVAILABLE: subscribe again, and then query `events`.
   */
  reviewUpdates: Event;
  /** Changes of `Device.status`. `states` in the filter is tested against the new state. */
  statusChanges: StatusChange;
  /** Changes of one task, starting with its present state and ending with its last, or of all tasks. */
  taskUpdates: Task;
  /** Trips as they start and end. */
  tripUpdates: TripUpdate;
};


/** What a client can watch, over graphql-ws or Server-Sent Events. */
export type SubscriptionAngelcamPlaybackClockArgs = {
  deviceId: Scalars['ID']['input'];
  playbackId: Scalars['ID']['input'];
};


/** What a client can watch, over graphql-ws or Server-Sent Events. */
export type SubscriptionEventsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  filter?: InputMaybe<EventFilter>;
};


/** What a client can watch, over graphql-ws or Server-Sent Events. */
export type SubscriptionPositionsArgs = {
  filter?: InputMaybe<DeviceFilter>;
};


/** What a client can watch, over graphql-ws or Server-Sent Events. */
export type SubscriptionReviewUpdatesArgs = {
  filter?: InputMaybe<DeviceFilter>;
};


/** What a client can watch, over graphql-ws or Server-Sent Events. */
export type SubscriptionStatusChangesArgs = {
  filter?: InputMaybe<DeviceFilter>;
};


/** What a client can watch, over graphql-ws or Server-Sent Events. */
export type SubscriptionTaskUpdatesArgs = {
  id?: InputMaybe<Scalars['ID']['input']>;
};


/** What a client can watch, over graphql-ws or Server-Sent Events. */
export type SubscriptionTripUpdatesArgs = {
  filter?: InputMaybe<DeviceFilter>;
};

/** A command or clip request, from asking to outcome. */
export type Task = Node & {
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

/** One item of a page, and its place in the list. */
export type TaskEdge = {
  /** Pass this as `after` for what follows this item. */
  cursor: Scalars['String']['output'];
  node: Task;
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
export type TongjiAiDevice = Device & Node & {
  accountId: Scalars['ID']['output'];
  /** One entry for each `Feature`. */
  capabilities: Array<Capability>;
  channels: Array<Channel>;
  /** What `sendCommand` can have this device do. */
  commands: Array<Command>;
  /** The vendor's own history and the device's geofence events, newest first. `first` is at most 1,000. */
  events?: Maybe<EventConnection>;
  /** The groups that `updateDevices` has put it in, ordered by name. */
  groups: Array<Scalars['String']['output']>;
  /** The state of each part that the vendor reports on. */
  health?: Maybe<Array<HealthCheck>>;
  /** `<accountId>:<sourceId>`. */
  id: Scalars['ID']['output'];
  /** Links to the live picture or sound, best first. Nothing starts until a link is opened. */
  liveStreams?: Maybe<Array<Media>>;
  /** The place that `updateDevices` has set, or else that of `position`. `within` tests this. */
  location?: Maybe<Coordinates>;
  /** Null when the vendor does not say. */
  model?: Maybe<Scalars['String']['output']>;
  /** The name that `updateDevices` has set, or else `sourceName`. */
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
  /** The vendor's name for it. */
  sourceName: Scalars['String']['output'];
  status: DeviceStatus;
  /** Valid fixes, oldest first. `first` is at most 10,000. */
  track?: Maybe<PositionConnection>;
  /** Trips that overlap the range, oldest first. `first` is at most 1,000. */
  trips?: Maybe<TripConnection>;
  vendor: Vendor;
};


/** A helmet camera. It has one channel, and its `sourceId` is the name of its room at TongjiAI. */
export type TongjiAiDeviceEventsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
  types?: InputMaybe<Array<EventType>>;
};


/** A helmet camera. It has one channel, and its `sourceId` is the name of its room at TongjiAI. */
export type TongjiAiDeviceLiveStreamsArgs = {
  channel?: InputMaybe<Scalars['Int']['input']>;
};


/** A helmet camera. It has one channel, and its `sourceId` is the name of its room at TongjiAI. */
export type TongjiAiDevicePlaybackArgs = {
  channel?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to?: InputMaybe<Scalars['DateTime']['input']>;
};


/** A helmet camera. It has one channel, and its `sourceId` is the name of its room at TongjiAI. */
export type TongjiAiDeviceRecordingsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  channel?: InputMaybe<Scalars['Int']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};


/** A helmet camera. It has one channel, and its `sourceId` is the name of its room at TongjiAI. */
export type TongjiAiDeviceTrackArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};


/** A helmet camera. It has one channel, and its `sourceId` is the name of its room at TongjiAI. */
export type TongjiAiDeviceTripsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};

/** Never occurs: TongjiAI's API has no alarms or other events. */
export type TongjiAiEvent = Event & Node & {
  /** Null unless the event concerns one channel. */
  channel?: Maybe<Scalars['Int']['output']>;
  /** The vendor's parameters for this kind of event, parsed. */
  details?: Maybe<Scalars['JSON']['output']>;
  deviceId: Scalars['ID']['output'];
  /** Null for an event of one moment, and for one that is still going on. */
  endedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Stable, and the same for a push and its history row wherever the vendor gives both one id. */
  id: Scalars['ID']['output'];
  /** Video and pictures of the event. Asks the vendor. Null for an event of a `Geofence`. */
  media?: Maybe<Array<Media>>;
  occurredAt: Scalars['DateTime']['output'];
  /** Null without a valid fix. */
  position?: Maybe<Position>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  review: Review;
  /** Null when the vendor does not rate it. */
  severity?: Maybe<Severity>;
  /** The vendor's own code, or `sightline.geofence` for an event of a `Geofence`. */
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

/** One page of trips. */
export type TripConnection = {
  nodes: Array<Trip>;
  pageInfo: PageInfo;
  /** Why rows may be missing, such as those on a device that is offline. Null when none are. */
  problem?: Maybe<Scalars['String']['output']>;
};

/** One item of a page, and its place in the list. */
export type TripEdge = {
  /** Pass this as `after` for what follows this item. */
  cursor: Scalars['String']['output'];
  node: Trip;
};

/** One page of the fleet's trips. */
export type TripFeed = {
  coverage: Coverage;
  edges: Array<TripFeedEdge>;
  nodes: Array<Trip>;
  pageInfo: PageInfo;
  /** How many trips match, on all pages. */
  totalCount: Scalars['Int']['output'];
};

/** A trip and its device. */
export type TripFeedEdge = {
  /** Pass this as `after` for older trips. */
  cursor: Scalars['String']['output'];
  /** Null for a device that has since been removed. */
  device?: Maybe<Device>;
  node: Trip;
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
export type VisionMaxDevice = Device & Node & {
  accountId: Scalars['ID']['output'];
  /** Of the camera app, on which some commands depend. Null when the device list gives none. */
  appVersion?: Maybe<Scalars['String']['output']>;
  /** One entry for each `Feature`. */
  capabilities: Array<Capability>;
  channels: Array<Channel>;
  /** What `sendCommand` can have this device do. */
  commands: Array<Command>;
  /** Null when the device has none. Asks the vendor, and reuses the answer for a minute. */
  driver?: Maybe<VisionMaxDriver>;
  /** The vendor's own history and the device's geofence events, newest first. `first` is at most 1,000. */
  events?: Maybe<EventConnection>;
  /** Null when the device list gives none. */
  firmwareVersion?: Maybe<Scalars['String']['output']>;
  /** The vendor's id of its fleet. Null for a device in a master's inventory. */
  fleetId?: Maybe<Scalars['Int']['output']>;
  /** The groups that `updateDevices` has put it in, ordered by name. */
  groups: Array<Scalars['String']['output']>;
  /** The state of each part that the vendor reports on. */
  health?: Maybe<Array<HealthCheck>>;
  /** `<accountId>:<sourceId>`. */
  id: Scalars['ID']['output'];
  /** Links to the live picture or sound, best first. Nothing starts until a link is opened. */
  liveStreams?: Maybe<Array<Media>>;
  /** The place that `updateDevices` has set, or else that of `position`. `within` tests this. */
  location?: Maybe<Coordinates>;
  /** Null when the vendor does not say. */
  model?: Maybe<Scalars['String']['output']>;
  /** The name that `updateDevices` has set, or else `sourceName`. */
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
  /** Null when the device list gives none. The device then takes no clip request and no CALIBRATE. */
  serialNumber?: Maybe<Scalars['String']['output']>;
  /** The vendor's own id. */
  sourceId: Scalars['String']['output'];
  /** The vendor's name for it. */
  sourceName: Scalars['String']['output'];
  /** From the newest pushed fix. Null when that had none: only some cameras know speed limits. */
  speedLimit?: Maybe<VisionMaxSpeedLimit>;
  status: DeviceStatus;
  /** Valid fixes, oldest first. `first` is at most 10,000. */
  track?: Maybe<PositionConnection>;
  /** One of the device's trips. Null when it has no such trip. Asks the vendor. */
  trip?: Maybe<Trip>;
  /** Who was recognised at the wheel on a trip. Null when nobody was, or the device has no such trip. */
  tripDriver?: Maybe<VisionMaxDriver>;
  /** Trips that overlap the range, oldest first. `first` is at most 1,000. */
  trips?: Maybe<TripConnection>;
  /** Null when the device is paired with none. Asks the vendor, and reuses the answer for a minute. */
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

/** A driver of a fleet. What the fleet has not entered is null. */
export type VisionMaxDriver = {
  /** The vendor's id. */
  driverId: Scalars['ID']['output'];
  email?: Maybe<Scalars['String']['output']>;
  /** The fleet's own id for the driver. */
  employeeId?: Maybe<Scalars['String']['output']>;
  name?: Maybe<Scalars['String']['output']>;
  phone?: Maybe<Scalars['String']['output']>;
  /** The number of the driver's RFID card. */
  rfid?: Maybe<Scalars['String']['output']>;
};

/** An event of VisionMax. */
export type VisionMaxEvent = Event & Node & {
  /** Null unless the event concerns one channel. */
  channel?: Maybe<Scalars['Int']['output']>;
  /** What the vendor knows of the event by now. Null when it no longer has the event. Asks the vendor, once for each event. */
  detail?: Maybe<VisionMaxEventDetail>;
  /** The vendor's parameters for this kind of event, parsed. */
  details?: Maybe<Scalars['JSON']['output']>;
  deviceId: Scalars['ID']['output'];
  /** Null for an event of one moment, and for one that is still going on. */
  endedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Stable, and the same for a push and its history row wherever the vendor gives both one id. */
  id: Scalars['ID']['output'];
  /** Video and pictures of the event. Asks the vendor. Null for an event of a `Geofence`. */
  media?: Maybe<Array<Media>>;
  occurredAt: Scalars['DateTime']['output'];
  /** Null without a valid fix. */
  position?: Maybe<Position>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  review: Review;
  /** Null when the vendor does not rate it. */
  severity?: Maybe<Severity>;
  /** The vendor's own code, or `sightline.geofence` for an event of a `Geofence`. */
  sourceType: Scalars['String']['output'];
  /** The vendor's id, which its own operations take. Null for an event of a `Geofence`. */
  ticket?: Maybe<Scalars['String']['output']>;
  /** For a person to read. */
  title: Scalars['String']['output'];
  type: EventType;
};

/** Who and what an event belongs to, and how its files stand. What the vendor does not tell is null. */
export type VisionMaxEventDetail = {
  /** As in `VisionMaxDriver.driverId`. */
  driverId?: Maybe<Scalars['ID']['output']>;
  driverName?: Maybe<Scalars['String']['output']>;
  /** Whether the vendor has a video of the event. */
  hasVideo?: Maybe<Scalars['Boolean']['output']>;
  /** Whether the vendor has dropped the event's files. */
  isExpired?: Maybe<Scalars['Boolean']['output']>;
  /** Whether the camera is still sending files, so that `Event.media` may grow. */
  isUploading?: Maybe<Scalars['Boolean']['output']>;
  /** For `VisionMaxDevice.trip`. Null outside a trip. */
  tripId?: Maybe<Scalars['ID']['output']>;
  /** As in `VisionMaxVehicle.vehicleId`. */
  vehicleId?: Maybe<Scalars['ID']['output']>;
};

/** What VisionMax can push. */
export type VisionMaxHook =
  /** A file of an event reached the vendor. */
  | 'ASSET_UPLOADED'
  /** A device was provisioned, assigned to a fleet or recalled. For a master account only. */
  | 'DEVICE_PROVISIONED'
  /** A camera came online or sent a heartbeat. Nothing is pushed when one falls silent. */
  | 'DEVICE_STATUS_UPDATE'
  /** A camera reported an event. Some types are never pushed. */
  | 'EVENT_TRIGGERED'
  /** A camera sent a fix, with the road's speed limit if it knows that. */
  | 'GPS_UPDATE'
  /** A camera reported on a command or a clip. */
  | 'TASK_UPDATE'
  /** A vehicle ended a trip. */
  | 'TRIP_FINISHED'
  /** A vehicle began a trip. */
  | 'TRIP_STARTED';

/** One reading of a vehicle's diagnostic port. What the vehicle does not tell is null. */
export type VisionMaxObd2 = {
  batteryVolts?: Maybe<Scalars['Float']['output']>;
  coolantCelsius?: Maybe<Scalars['Float']['output']>;
  dongleMacAddress?: Maybe<Scalars['String']['output']>;
  /** How long the engine has run in all. */
  engineHours?: Maybe<Scalars['Float']['output']>;
  engineLoadPercent?: Maybe<Scalars['Float']['output']>;
  fuelLevelPercent?: Maybe<Scalars['Float']['output']>;
  fuelRateLitersPerHour?: Maybe<Scalars['Float']['output']>;
  /** Of the air that the engine takes in. */
  intakeCelsius?: Maybe<Scalars['Float']['output']>;
  /** Of the air that the engine takes in. */
  intakePressureKpa?: Maybe<Scalars['Float']['output']>;
  isEngineOn?: Maybe<Scalars['Boolean']['output']>;
  /** Whether the check-engine light is on. */
  isMalfunctionLampOn?: Maybe<Scalars['Boolean']['output']>;
  /** The air that flows into the engine. The vendor gives gallons a second as the unit. */
  massAirFlow?: Maybe<Scalars['Float']['output']>;
  odometerKm?: Maybe<Scalars['Float']['output']>;
  /** Of the engine's oil. */
  oilLevelPercent?: Maybe<Scalars['Float']['output']>;
  /** As the dongle sent them. */
  rawTroubleCodes?: Maybe<Scalars['String']['output']>;
  /** When the dongle took the reading. */
  recordedAt: Scalars['DateTime']['output'];
  /** The engine's revolutions a minute. */
  rpm?: Maybe<Scalars['Float']['output']>;
  /** As the vehicle measures it, not the satellites. */
  speedKph?: Maybe<Scalars['Float']['output']>;
  /** How far the throttle is open. */
  throttlePercent?: Maybe<Scalars['Float']['output']>;
  /** How long the trip has lasted. */
  tripHours?: Maybe<Scalars['Float']['output']>;
  /** In the vendor's order. Empty when there is no fault, and null when the vendor has not decoded them. */
  troubleCodes?: Maybe<Array<VisionMaxTroubleCode>>;
  /** The vehicle identification number. */
  vin?: Maybe<Scalars['String']['output']>;
};

/** The parts of a request, under the vendor's own names. */
export type VisionMaxOperationInput = {
  /** Sent as JSON. Not for a GET. A bulk operation takes 100 devices at most. */
  body?: InputMaybe<Scalars['JSON']['input']>;
  /** The fleet in which a master account without a `fleetId` of its own makes a fleet's call. */
  fleetId?: InputMaybe<Scalars['Int']['input']>;
  /** The value for the one parameter of the operation's path, such as a cid. */
  pathParameter?: InputMaybe<Scalars['String']['input']>;
  /** The query string, as an object of texts, numbers and booleans. */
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

/** A vehicle's speed beside the limit of the road that it is on. What the camera does not tell is null. */
export type VisionMaxSpeedLimit = {
  /** By how much it is too fast: 0 within the limit. */
  excessKph?: Maybe<Scalars['Float']['output']>;
  /** Whether the camera judges it to be over the limit. */
  isSpeeding?: Maybe<Scalars['Boolean']['output']>;
  /** The road's limit. */
  limitKph?: Maybe<Scalars['Float']['output']>;
  /** The time of the fix that it came with. */
  recordedAt: Scalars['DateTime']['output'];
  /** The vehicle's speed. */
  speedKph?: Maybe<Scalars['Float']['output']>;
};

/** A diagnostic trouble code. */
export type VisionMaxTroubleCode = {
  /** Such as P0100. */
  code: Scalars['String']['output'];
  /** What it means, in the vendor's words. Null when it has none. */
  description?: Maybe<Scalars['String']['output']>;
  /** The control unit that raised it. Null when the vendor does not say. */
  ecu?: Maybe<Scalars['String']['output']>;
};

/** The vehicle that a dashcam is paired with. What the fleet has not entered is null. */
export type VisionMaxVehicle = {
  /** False once the fleet has deactivated it. */
  isActive?: Maybe<Scalars['Boolean']['output']>;
  licensePlate?: Maybe<Scalars['String']['output']>;
  /** The manufacturer, such as Ford. */
  make?: Maybe<Scalars['String']['output']>;
  /** Such as Transit. */
  model?: Maybe<Scalars['String']['output']>;
  /** What the fleet calls it. */
  name?: Maybe<Scalars['String']['output']>;
  /** From the vendor's record of the vehicle, whose unit is assumed. `obd2` has the vehicle's own reading. */
  odometerKm?: Maybe<Scalars['Float']['output']>;
  /** Such as Passenger, Medium or Heavy. */
  type?: Maybe<Scalars['String']['output']>;
  /** The vendor's id, which its own operations take. */
  vehicleId: Scalars['ID']['output'];
  /** The vehicle identification number. */
  vin?: Maybe<Scalars['String']['output']>;
  /** The model year. */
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

/** One stay of a device inside a geofence. It may begin before the range and end after it. */
export type Visit = {
  /** Null for a device that has since been removed. */
  device?: Maybe<Device>;
  deviceId: Scalars['ID']['output'];
  /** The first fix inside. For a pass between two fixes, when it met the border. */
  enteredAt: Scalars['DateTime']['output'];
  /**
   * The stay goes on so far outside the range that it was not followed to its ends. It may have begun
   * before `enteredAt`, and may have ended though `leftAt` is null.
   */
  isPartial: Scalars['Boolean']['output'];
  /** Likewise, the first fix outside. Null while the device is inside. */
  leftAt?: Maybe<Scalars['DateTime']['output']>;
};

/** One page of a geofence's visits. */
export type VisitReport = {
  coverage: Coverage;
  nodes: Array<Visit>;
  pageInfo: PageInfo;
};

/** One item of a page, and its place in the list. */
export type VisitReportEdge = {
  /** Pass this as `after` for what follows this item. */
  cursor: Scalars['String']['output'];
  node: Visit;
};

/** One try at delivering a message. */
export type WebhookAttempt = {
  eventId: Scalars['ID']['output'];
  /** Null if it was delivered. */
  problem?: Maybe<Scalars['String']['output']>;
  sentAt: Scalars['DateTime']['output'];
  /** The HTTP status. Null if no answer came. */
  status?: Maybe<Scalars['Int']['output']>;
};

/** A receiver to which events are posted, signed as the Standard Webhooks specification describes. */
export type WebhookEndpoint = {
  /** Its maker's limit to accounts. Null for none. */
  accountIds?: Maybe<Array<Scalars['ID']['output']>>;
  /** The newest first. The last 1,000 are kept. */
  attempts: Array<WebhookAttempt>;
  /** An answer of 410 sets it to false. */
  enabled: Scalars['Boolean']['output'];
  /** The EventFilter as it was saved. Null for all events. */
  filter?: Maybe<Scalars['JSON']['output']>;
  /** Its maker's limit to groups. Null for none. */
  groups?: Maybe<Array<Scalars['String']['output']>>;
  id: Scalars['ID']['output'];
  /** Why events do not arrive, or which were dropped. Null when all is well. */
  problem?: Maybe<Scalars['String']['output']>;
  /** With `***` in place of a user, a password and the values of the query. */
  url: Scalars['String']['output'];
  /** How many messages are still to be delivered. */
  waiting: Scalars['Int']['output'];
};


/** A receiver to which events are posted, signed as the Standard Webhooks specification describes. */
export type WebhookEndpointAttemptsArgs = {
  first?: InputMaybe<Scalars['Int']['input']>;
};

/** A new endpoint, or a change to one. */
export type WebhookEndpointInput = {
  /** While it is false nothing is sent, no new event is queued, and what was waiting is kept. */
  enabled?: InputMaybe<Scalars['Boolean']['input']>;
  /** Which events are sent. If it is left out it stays; null is all events. */
  filter?: InputMaybe<EventFilter>;
  /** Takes the report of dropped messages out of `problem`, with no replay. */
  forgetMissed?: InputMaybe<Scalars['Boolean']['input']>;
  /** Leave it out to make a new endpoint. */
  id?: InputMaybe<Scalars['ID']['input']>;
  /** Makes a new secret. The old one also signs for another day. */
  rotateSecret?: InputMaybe<Scalars['Boolean']['input']>;
  /**
   * An http or https URL of at most 2,000 characters. A user and password in it are sent as Basic
   * authentication. To keep an endpoint's URL, pass it as `WebhookEndpoint.url` shows it.
   */
  url: Scalars['String']['input'];
};

/**
 * A camera or intercom that a Zenitel Recorder records. Its `sourceId` is its GUID in lower case,
 * without braces, and its `id` is found only in that spelling.
 */
export type ZenitelDevice = Device & Node & {
  accountId: Scalars['ID']['output'];
  /** One entry for each `Feature`. */
  capabilities: Array<Capability>;
  channels: Array<Channel>;
  /** What `sendCommand` can have this device do. */
  commands: Array<Command>;
  /** The vendor's own history and the device's geofence events, newest first. `first` is at most 1,000. */
  events?: Maybe<EventConnection>;
  /** The groups that `updateDevices` has put it in, ordered by name. */
  groups: Array<Scalars['String']['output']>;
  /** The state of each part that the vendor reports on. */
  health?: Maybe<Array<HealthCheck>>;
  /** `<accountId>:<sourceId>`. */
  id: Scalars['ID']['output'];
  /**
   * Whether it comes from `zenitelImportDevices` rather than from the configuration. Null only with an
   * error.
   */
  imported?: Maybe<Scalars['Boolean']['output']>;
  /** Links to the live picture or sound, best first. Nothing starts until a link is opened. */
  liveStreams?: Maybe<Array<Media>>;
  /** The place that `updateDevices` has set, or else that of `position`. `within` tests this. */
  location?: Maybe<Coordinates>;
  /** Null when the vendor does not say. */
  model?: Maybe<Scalars['String']['output']>;
  /** The name that `updateDevices` has set, or else `sourceName`. */
  name: Scalars['String']['output'];
  /** Plays from `from`. To seek, ask again with another `from`. */
  playback?: Maybe<Array<Media>>;
  /** The newest valid fix. Null for a device that has never had one. */
  position?: Maybe<Position>;
  /** How the recorder serves it. Null only with an error. */
  protocol?: Maybe<ZenitelProtocol>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  /** Footage that overlaps the range, oldest first. `first` is at most 1,000. */
  recordings?: Maybe<RecordingConnection>;
  /** The vendor's own id. */
  sourceId: Scalars['String']['output'];
  /** The vendor's name for it. */
  sourceName: Scalars['String']['output'];
  status: DeviceStatus;
  /** Valid fixes, oldest first. `first` is at most 10,000. */
  track?: Maybe<PositionConnection>;
  /** Trips that overlap the range, oldest first. `first` is at most 1,000. */
  trips?: Maybe<TripConnection>;
  vendor: Vendor;
};


/**
 * A camera or intercom that a Zenitel Recorder records. Its `sourceId` is its GUID in lower case,
 * without braces, and its `id` is found only in that spelling.
 */
export type ZenitelDeviceEventsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
  types?: InputMaybe<Array<EventType>>;
};


/**
 * A camera or intercom that a Zenitel Recorder records. Its `sourceId` is its GUID in lower case,
 * without braces, and its `id` is found only in that spelling.
 */
export type ZenitelDeviceLiveStreamsArgs = {
  channel?: InputMaybe<Scalars['Int']['input']>;
};


/**
 * A camera or intercom that a Zenitel Recorder records. Its `sourceId` is its GUID in lower case,
 * without braces, and its `id` is found only in that spelling.
 */
export type ZenitelDevicePlaybackArgs = {
  channel?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to?: InputMaybe<Scalars['DateTime']['input']>;
};


/**
 * A camera or intercom that a Zenitel Recorder records. Its `sourceId` is its GUID in lower case,
 * without braces, and its `id` is found only in that spelling.
 */
export type ZenitelDeviceRecordingsArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  channel?: InputMaybe<Scalars['Int']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};


/**
 * A camera or intercom that a Zenitel Recorder records. Its `sourceId` is its GUID in lower case,
 * without braces, and its `id` is found only in that spelling.
 */
export type ZenitelDeviceTrackArgs = {
  after?: InputMaybe<Scalars['String']['input']>;
  first?: InputMaybe<Scalars['Int']['input']>;
  from: Scalars['DateTime']['input'];
  to: Scalars['DateTime']['input'];
};


/**
 * A camera or intercom that a Zenitel Recorder records. Its `sourceId` is its GUID in lower case,
 * without braces, and its `id` is found only in that spelling.
 */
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
  /** 1 to 200 characters. Space at either end is dropped. */
  name: Scalars['String']['input'];
  /** The account must have the port for it. */
  protocol: ZenitelProtocol;
};

/** Never occurs: the recorder tells of events only through its licensed .NET library. */
export type ZenitelEvent = Event & Node & {
  /** Null unless the event concerns one channel. */
  channel?: Maybe<Scalars['Int']['output']>;
  /** The vendor's parameters for this kind of event, parsed. */
  details?: Maybe<Scalars['JSON']['output']>;
  deviceId: Scalars['ID']['output'];
  /** Null for an event of one moment, and for one that is still going on. */
  endedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Stable, and the same for a push and its history row wherever the vendor gives both one id. */
  id: Scalars['ID']['output'];
  /** Video and pictures of the event. Asks the vendor. Null for an event of a `Geofence`. */
  media?: Maybe<Array<Media>>;
  occurredAt: Scalars['DateTime']['output'];
  /** Null without a valid fix. */
  position?: Maybe<Position>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  review: Review;
  /** Null when the vendor does not rate it. */
  severity?: Maybe<Severity>;
  /** The vendor's own code, or `sightline.geofence` for an event of a `Geofence`. */
  sourceType: Scalars['String']['output'];
  /** For a person to read. */
  title: Scalars['String']['output'];
  type: EventType;
};

/** What an import did. A row that is given twice counts once. */
export type ZenitelImport = {
  /** How many rows were new. */
  added: Scalars['Int']['output'];
  /** How many took the place of an imported or configured row. */
  replaced: Scalars['Int']['output'];
};

/** How the recorder serves a device. */
export type ZenitelProtocol =
  /** Pictures over HTTP, from the account's `mjpegPort`. */
  | 'MJPEG'
  /** H.264, MPEG-4 or sound, from the account's `rtspPort`. Every intercom is served this way. */
  | 'RTSP';

/** A finished recording as the recorder's .NET library describes it. */
export type ZenitelRecordingInput = {
  /** The GUID or the `Device.id` of its device, which must be configured or imported already. */
  deviceId: Scalars['String']['input'];
  /** Not before `start`. */
  end: Scalars['DateTime']['input'];
  /** Its GUID, in any letter case, with or without braces. */
  id: Scalars['String']['input'];
  /** When the recording began. */
  start: Scalars['DateTime']['input'];
};

export type _PublicService = {
  sdl: Scalars['String']['output'];
};

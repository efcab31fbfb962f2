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
export type AngelcamDevice = Device & {
  /**
   * All the clips that Angelcam keeps, whoever made them, in its order. Asks Angelcam. Null without
   * Cloud Recording.
   */
  clips?: Maybe<Array<AngelcamClip>>;
  /** `h264`, `h265` or `mjpeg`. Null when Angelcam does not say. */
  codec?: Maybe<Scalars['String']['output']>;
  /** The vendor's own history, newest first. `first` is at most 1,000. */
  events?: Maybe<EventConnection>;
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
  /** Plays from `from`. To seek, ask again with another `from`. */
  playback?: Maybe<Array<Media>>;
  /** A picture from the recorded footage. Null for a shared camera, and without Cloud Recording. */
  recordedSnapshot?: Maybe<Media>;
  /** How the camera is recorded, in Angelcam's order. Asks Angelcam. Null without Cloud Recording. */
  recordingConfigurations?: Maybe<Array<AngelcamRecordingConfiguration>>;
  /** Footage that overlaps the range, oldest first. `first` is at most 1,000. */
  recordings?: Maybe<RecordingConnection>;
  /** The live MJPEG stream and then the snapshot, made smaller or slower for a thumbnail. */
  scaledStreams?: Maybe<Array<Media>>;
  /** The owner's labels. Null for a shared camera. */
  tags?: Maybe<Array<Scalars['String']['output']>>;
  /** Valid fixes, oldest first. `first` is at most 10,000. */
  track?: Maybe<PositionConnection>;
  /** Trips that overlap the range, oldest first. `first` is at most 1,000. */
  trips?: Maybe<TripConnection>;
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
  /**
   * The incident whose webhook announced the event. Null in `Device.events`, for an event that a poll
   * found first, and where sensors of several cameras share a name.
   */
  incident?: Maybe<AngelcamIncident>;
  /** Video and pictures of the event. Asks the vendor. */
  media?: Maybe<Array<Media>>;
  occurredAt: Scalars['DateTime']['output'];
  /** Null without a valid fix. */
  position?: Maybe<Position>;
  /** The vendor's record, without its secrets. */
  raw?: Maybe<Scalars['JSON']['output']>;
  /** When it reached Angelcam. Null when it does not say. */
  receivedAt?: Maybe<Scalars['DateTime']['output']>;
  /** Null when the vendor does not rate it. */
  severity?: Maybe<Severity>;
  /** How the event reached Angelcam, such as `api` or `smtp`. Null when it does not say. */
  source?: Maybe<Scalars['String']['output']>;
  /** The vendor's own code. */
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
  /** The sensor that raised it. Names need not be unique. */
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
  /**
   * What the controls take as `playbackId`. It works until Angelcam drops the stream, and for 12 hours
   * at most.
   */
  id: Scalars['ID']['output'];
  /** HLS, or MJPEG for an MJPEG camera. */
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

/** What a client can watch, over graphql-ws. */
export type Subscription = {
  /**
   * Where a playback is: at once, then every two seconds, until NOT_FOUND says that it is gone. Costs
   * no quota.
   */
  angelcamPlaybackClock: AngelcamPlaybackPosition;
};


/** What a client can watch, over graphql-ws. */
export type SubscriptionAngelcamPlaybackClockArgs = {
  deviceId: Scalars['ID']['input'];
  playbackId: Scalars['ID']['input'];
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
  AngelcamDevice: AngelcamDevice;
  AngelcamEvent: AngelcamEvent;
};

/** Mapping of federation reference types */
export type FederationReferenceTypes = {
  AngelcamDevice:
    ( { __typename: 'AngelcamDevice' }
    & GraphQLRecursivePick<FederationTypes['AngelcamDevice'], {"id":true}> );
  AngelcamEvent:
    ( { __typename: 'AngelcamEvent' }
    & GraphQLRecursivePick<FederationTypes['AngelcamEvent'], {"id":true}> );
};


/** Mapping of interface types */
export type ResolversInterfaceTypes<_RefType extends Record<string, unknown>> = {
  Device: ( DeviceRecord );
  Event: ( EventRecord );
};

/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  AngelcamAuthorization: ResolverTypeWrapper<AngelcamAuthorization>;
  AngelcamCameraChanges: AngelcamCameraChanges;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  AngelcamCameraConnection: AngelcamCameraConnection;
  AngelcamClip: ResolverTypeWrapper<Omit<AngelcamClip, 'media'> & { media?: Maybe<Array<ResolversTypes['Media']>> }>;
  ID: ResolverTypeWrapper<Scalars['ID']['output']>;
  AngelcamCodec: AngelcamCodec;
  AngelcamDevice: ResolverTypeWrapper<DeviceRecord>;
  Int: ResolverTypeWrapper<Scalars['Int']['output']>;
  Float: ResolverTypeWrapper<Scalars['Float']['output']>;
  AngelcamEvent: ResolverTypeWrapper<EventRecord>;
  AngelcamHttpMethod: AngelcamHttpMethod;
  AngelcamIncident: ResolverTypeWrapper<AngelcamIncident>;
  AngelcamNewCamera: AngelcamNewCamera;
  AngelcamNotificationMethod: ResolverTypeWrapper<AngelcamNotificationMethod>;
  AngelcamNotificationMethodInput: AngelcamNotificationMethodInput;
  AngelcamNotificationRule: ResolverTypeWrapper<AngelcamNotificationRule>;
  AngelcamNotificationRuleInput: AngelcamNotificationRuleInput;
  AngelcamPlayback: ResolverTypeWrapper<Omit<AngelcamPlayback, 'media'> & { media: ResolversTypes['Media'] }>;
  AngelcamPlaybackPosition: ResolverTypeWrapper<AngelcamPlaybackPosition>;
  AngelcamRecordingConfiguration: ResolverTypeWrapper<AngelcamRecordingConfiguration>;
  AngelcamReply: ResolverTypeWrapper<AngelcamReply>;
  AngelcamUser: ResolverTypeWrapper<AngelcamUser>;
  AngelcamWebhookStatus: ResolverTypeWrapper<AngelcamWebhookStatus>;
  DateTime: ResolverTypeWrapper<Scalars['DateTime']['output']>;
  Device: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['Device']>;
  Event: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['Event']>;
  EventConnection: ResolverTypeWrapper<Omit<EventConnection, 'nodes'> & { nodes: Array<ResolversTypes['Event']> }>;
  EventType: EventType;
  HealthCheck: ResolverTypeWrapper<HealthCheck>;
  HealthState: HealthState;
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
  Subscription: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Task: ResolverTypeWrapper<TaskRecord>;
  TaskState: TaskState;
  Trip: ResolverTypeWrapper<TripRecord>;
  TripConnection: ResolverTypeWrapper<Omit<TripConnection, 'nodes'> & { nodes: Array<ResolversTypes['Trip']> }>;
  String: ResolverTypeWrapper<Scalars['String']['output']>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  AngelcamAuthorization: AngelcamAuthorization;
  AngelcamCameraChanges: AngelcamCameraChanges;
  Boolean: Scalars['Boolean']['output'];
  AngelcamClip: Omit<AngelcamClip, 'media'> & { media?: Maybe<Array<ResolversParentTypes['Media']>> };
  ID: Scalars['ID']['output'];
  AngelcamDevice: DeviceRecord;
  Int: Scalars['Int']['output'];
  Float: Scalars['Float']['output'];
  AngelcamEvent: EventRecord;
  AngelcamIncident: AngelcamIncident;
  AngelcamNewCamera: AngelcamNewCamera;
  AngelcamNotificationMethod: AngelcamNotificationMethod;
  AngelcamNotificationMethodInput: AngelcamNotificationMethodInput;
  AngelcamNotificationRule: AngelcamNotificationRule;
  AngelcamNotificationRuleInput: AngelcamNotificationRuleInput;
  AngelcamPlayback: Omit<AngelcamPlayback, 'media'> & { media: ResolversParentTypes['Media'] };
  AngelcamPlaybackPosition: AngelcamPlaybackPosition;
  AngelcamRecordingConfiguration: AngelcamRecordingConfiguration;
  AngelcamReply: AngelcamReply;
  AngelcamUser: AngelcamUser;
  AngelcamWebhookStatus: AngelcamWebhookStatus;
  DateTime: Scalars['DateTime']['output'];
  Device: ResolversInterfaceTypes<ResolversParentTypes>['Device'];
  Event: ResolversInterfaceTypes<ResolversParentTypes>['Event'];
  EventConnection: Omit<EventConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['Event']> };
  HealthCheck: HealthCheck;
  JSON: Scalars['JSON']['output'];
  Media: MediaRecord;
  Mutation: Record<PropertyKey, never>;
  PageInfo: PageInfo;
  Position: Position;
  PositionConnection: PositionConnection;
  Query: Record<PropertyKey, never>;
  Recording: Omit<Recording, 'media'> & { media?: Maybe<Array<ResolversParentTypes['Media']>> };
  RecordingConnection: Omit<RecordingConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['Recording']> };
  Subscription: Record<PropertyKey, never>;
  Task: TaskRecord;
  Trip: TripRecord;
  TripConnection: Omit<TripConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['Trip']> };
  String: Scalars['String']['output'];
};

export type ScopeDirectiveArgs = {
  needs: Scalars['String']['input'];
};

export type ScopeDirectiveResolver<Result, Parent, ContextType = any, Args = ScopeDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type AngelcamAuthorizationResolvers<ContextType = any, ParentType extends ResolversParentTypes['AngelcamAuthorization'] = ResolversParentTypes['AngelcamAuthorization']> = {
  expiresAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  redirectUri?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  url?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type AngelcamClipResolvers<ContextType = any, ParentType extends ResolversParentTypes['AngelcamClip'] = ResolversParentTypes['AngelcamClip']> = {
  createdAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  endedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  media?: Resolver<Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType>;
  name?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  startedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type AngelcamDeviceResolvers<ContextType = any, ParentType extends ResolversParentTypes['AngelcamDevice'] = ResolversParentTypes['AngelcamDevice'], FederationReferenceType extends FederationReferenceTypes['AngelcamDevice'] = FederationReferenceTypes['AngelcamDevice']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['AngelcamDevice']> | FederationReferenceType, FederationReferenceType, ContextType>;
  clips?: Resolver<Maybe<Array<ResolversTypes['AngelcamClip']>>, ParentType, ContextType>;
  codec?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  events?: Resolver<Maybe<ResolversTypes['EventConnection']>, ParentType, ContextType, RequireFields<AngelcamDeviceEventsArgs, 'first' | 'from' | 'to'>>;
  hasAudio?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  health?: Resolver<Maybe<Array<ResolversTypes['HealthCheck']>>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isShared?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  liveStreams?: Resolver<Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType, Partial<AngelcamDeviceLiveStreamsArgs>>;
  playback?: Resolver<Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType, RequireFields<AngelcamDevicePlaybackArgs, 'from'>>;
  recordedSnapshot?: Resolver<Maybe<ResolversTypes['Media']>, ParentType, ContextType, RequireFields<AngelcamDeviceRecordedSnapshotArgs, 'at'>>;
  recordingConfigurations?: Resolver<Maybe<Array<ResolversTypes['AngelcamRecordingConfiguration']>>, ParentType, ContextType>;
  recordings?: Resolver<Maybe<ResolversTypes['RecordingConnection']>, ParentType, ContextType, RequireFields<AngelcamDeviceRecordingsArgs, 'first' | 'from' | 'to'>>;
  scaledStreams?: Resolver<Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType, Partial<AngelcamDeviceScaledStreamsArgs>>;
  tags?: Resolver<Maybe<Array<ResolversTypes['String']>>, ParentType, ContextType>;
  track?: Resolver<Maybe<ResolversTypes['PositionConnection']>, ParentType, ContextType, RequireFields<AngelcamDeviceTrackArgs, 'first' | 'from' | 'to'>>;
  trips?: Resolver<Maybe<ResolversTypes['TripConnection']>, ParentType, ContextType, RequireFields<AngelcamDeviceTripsArgs, 'first' | 'from' | 'to'>>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type AngelcamEventResolvers<ContextType = any, ParentType extends ResolversParentTypes['AngelcamEvent'] = ResolversParentTypes['AngelcamEvent'], FederationReferenceType extends FederationReferenceTypes['AngelcamEvent'] = FederationReferenceTypes['AngelcamEvent']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['AngelcamEvent']> | FederationReferenceType, FederationReferenceType, ContextType>;
  channel?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  details?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  deviceId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  endedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  incident?: Resolver<Maybe<ResolversTypes['AngelcamIncident']>, ParentType, ContextType>;
  media?: Resolver<Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType>;
  occurredAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  position?: Resolver<Maybe<ResolversTypes['Position']>, ParentType, ContextType>;
  raw?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  receivedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  severity?: Resolver<Maybe<ResolversTypes['Severity']>, ParentType, ContextType>;
  source?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  sourceType?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['EventType'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type AngelcamIncidentResolvers<ContextType = any, ParentType extends ResolversParentTypes['AngelcamIncident'] = ResolversParentTypes['AngelcamIncident']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isFalseAlarm?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  sensorName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type AngelcamNotificationMethodResolvers<ContextType = any, ParentType extends ResolversParentTypes['AngelcamNotificationMethod'] = ResolversParentTypes['AngelcamNotificationMethod']> = {
  connectorId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  email?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  httpMethod?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  url?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type AngelcamNotificationRuleResolvers<ContextType = any, ParentType extends ResolversParentTypes['AngelcamNotificationRule'] = ResolversParentTypes['AngelcamNotificationRule']> = {
  connectorIds?: Resolver<Array<ResolversTypes['ID']>, ParentType, ContextType>;
  deviceIds?: Resolver<Array<ResolversTypes['ID']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  messageType?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  methodId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type AngelcamPlaybackResolvers<ContextType = any, ParentType extends ResolversParentTypes['AngelcamPlayback'] = ResolversParentTypes['AngelcamPlayback']> = {
  deviceId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  media?: Resolver<ResolversTypes['Media'], ParentType, ContextType>;
};

export type AngelcamPlaybackPositionResolvers<ContextType = any, ParentType extends ResolversParentTypes['AngelcamPlaybackPosition'] = ResolversParentTypes['AngelcamPlaybackPosition']> = {
  at?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  speed?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
};

export type AngelcamRecordingConfigurationResolvers<ContextType = any, ParentType extends ResolversParentTypes['AngelcamRecordingConfiguration'] = ResolversParentTypes['AngelcamRecordingConfiguration']> = {
  capacitySeconds?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  deactivatedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  footageFrom?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  footageTo?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  retention?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  status?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type AngelcamReplyResolvers<ContextType = any, ParentType extends ResolversParentTypes['AngelcamReply'] = ResolversParentTypes['AngelcamReply']> = {
  body?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type AngelcamUserResolvers<ContextType = any, ParentType extends ResolversParentTypes['AngelcamUser'] = ResolversParentTypes['AngelcamUser']> = {
  email?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  firstName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  lastName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  ownCameraCount?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  phone?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  sharedCameraCount?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type AngelcamWebhookStatusResolvers<ContextType = any, ParentType extends ResolversParentTypes['AngelcamWebhookStatus'] = ResolversParentTypes['AngelcamWebhookStatus']> = {
  isRegistered?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  problem?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export interface DateTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['DateTime'], any> {
  name: 'DateTime';
}

export type DeviceResolvers<ContextType = any, ParentType extends ResolversParentTypes['Device'] = ResolversParentTypes['Device']> = {
  __resolveType: TypeResolveFn<'AngelcamDevice', ParentType, ContextType>;
};

export type EventResolvers<ContextType = any, ParentType extends ResolversParentTypes['Event'] = ResolversParentTypes['Event']> = {
  __resolveType: TypeResolveFn<'AngelcamEvent', ParentType, ContextType>;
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
  angelcamAddCamera?: Resolver<ResolversTypes['ID'], ParentType, ContextType, RequireFields<MutationAngelcamAddCameraArgs, 'accountId' | 'input'>>;
  angelcamAuthorize?: Resolver<ResolversTypes['AngelcamAuthorization'], ParentType, ContextType, RequireFields<MutationAngelcamAuthorizeArgs, 'accountId'>>;
  angelcamConnectWithPassword?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType, RequireFields<MutationAngelcamConnectWithPasswordArgs, 'accountId' | 'password' | 'username'>>;
  angelcamOpenPlayback?: Resolver<ResolversTypes['AngelcamPlayback'], ParentType, ContextType, RequireFields<MutationAngelcamOpenPlaybackArgs, 'deviceId' | 'from'>>;
  angelcamPausePlayback?: Resolver<ResolversTypes['AngelcamPlaybackPosition'], ParentType, ContextType, RequireFields<MutationAngelcamPausePlaybackArgs, 'deviceId' | 'playbackId'>>;
  angelcamRemoveCamera?: Resolver<ResolversTypes['ID'], ParentType, ContextType, RequireFields<MutationAngelcamRemoveCameraArgs, 'confirm' | 'deviceId'>>;
  angelcamReportEvent?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType, RequireFields<MutationAngelcamReportEventArgs, 'deviceId'>>;
  angelcamRequest?: Resolver<ResolversTypes['AngelcamReply'], ParentType, ContextType, RequireFields<MutationAngelcamRequestArgs, 'accountId' | 'method' | 'path' | 'revealKeys'>>;
  angelcamResumePlayback?: Resolver<ResolversTypes['AngelcamPlaybackPosition'], ParentType, ContextType, RequireFields<MutationAngelcamResumePlaybackArgs, 'deviceId' | 'playbackId'>>;
  angelcamRevoke?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType, RequireFields<MutationAngelcamRevokeArgs, 'accountId'>>;
  angelcamSaveNotificationMethod?: Resolver<ResolversTypes['AngelcamNotificationMethod'], ParentType, ContextType, RequireFields<MutationAngelcamSaveNotificationMethodArgs, 'accountId' | 'input'>>;
  angelcamSaveNotificationRule?: Resolver<ResolversTypes['AngelcamNotificationRule'], ParentType, ContextType, RequireFields<MutationAngelcamSaveNotificationRuleArgs, 'accountId' | 'input'>>;
  angelcamSetPlaybackSpeed?: Resolver<ResolversTypes['AngelcamPlaybackPosition'], ParentType, ContextType, RequireFields<MutationAngelcamSetPlaybackSpeedArgs, 'deviceId' | 'playbackId' | 'speed'>>;
  angelcamShareClip?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType, RequireFields<MutationAngelcamShareClipArgs, 'clipId' | 'deviceId' | 'email'>>;
  angelcamStartRecording?: Resolver<ResolversTypes['Task'], ParentType, ContextType, RequireFields<MutationAngelcamStartRecordingArgs, 'deviceId'>>;
  angelcamStopRecording?: Resolver<ResolversTypes['Task'], ParentType, ContextType, RequireFields<MutationAngelcamStopRecordingArgs, 'deviceId'>>;
  angelcamUpdateCamera?: Resolver<ResolversTypes['ID'], ParentType, ContextType, RequireFields<MutationAngelcamUpdateCameraArgs, 'deviceId' | 'input'>>;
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
  angelcamMe?: Resolver<Maybe<ResolversTypes['AngelcamUser']>, ParentType, ContextType, RequireFields<QueryAngelcamMeArgs, 'accountId'>>;
  angelcamNotificationMethods?: Resolver<Maybe<Array<ResolversTypes['AngelcamNotificationMethod']>>, ParentType, ContextType, RequireFields<QueryAngelcamNotificationMethodsArgs, 'accountId'>>;
  angelcamNotificationRules?: Resolver<Maybe<Array<ResolversTypes['AngelcamNotificationRule']>>, ParentType, ContextType, RequireFields<QueryAngelcamNotificationRulesArgs, 'accountId'>>;
  angelcamPlaybackPosition?: Resolver<Maybe<ResolversTypes['AngelcamPlaybackPosition']>, ParentType, ContextType, RequireFields<QueryAngelcamPlaybackPositionArgs, 'deviceId' | 'playbackId'>>;
  angelcamWebhookStatus?: Resolver<Maybe<ResolversTypes['AngelcamWebhookStatus']>, ParentType, ContextType, RequireFields<QueryAngelcamWebhookStatusArgs, 'accountId'>>;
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

export type SubscriptionResolvers<ContextType = any, ParentType extends ResolversParentTypes['Subscription'] = ResolversParentTypes['Subscription']> = {
  angelcamPlaybackClock?: SubscriptionResolver<ResolversTypes['AngelcamPlaybackPosition'], "angelcamPlaybackClock", ParentType, ContextType, RequireFields<SubscriptionAngelcamPlaybackClockArgs, 'deviceId' | 'playbackId'>>;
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
  AngelcamAuthorization?: AngelcamAuthorizationResolvers<ContextType>;
  AngelcamClip?: AngelcamClipResolvers<ContextType>;
  AngelcamDevice?: AngelcamDeviceResolvers<ContextType>;
  AngelcamEvent?: AngelcamEventResolvers<ContextType>;
  AngelcamIncident?: AngelcamIncidentResolvers<ContextType>;
  AngelcamNotificationMethod?: AngelcamNotificationMethodResolvers<ContextType>;
  AngelcamNotificationRule?: AngelcamNotificationRuleResolvers<ContextType>;
  AngelcamPlayback?: AngelcamPlaybackResolvers<ContextType>;
  AngelcamPlaybackPosition?: AngelcamPlaybackPositionResolvers<ContextType>;
  AngelcamRecordingConfiguration?: AngelcamRecordingConfigurationResolvers<ContextType>;
  AngelcamReply?: AngelcamReplyResolvers<ContextType>;
  AngelcamUser?: AngelcamUserResolvers<ContextType>;
  AngelcamWebhookStatus?: AngelcamWebhookStatusResolvers<ContextType>;
  DateTime?: GraphQLScalarType;
  Device?: DeviceResolvers<ContextType>;
  Event?: EventResolvers<ContextType>;
  EventConnection?: EventConnectionResolvers<ContextType>;
  HealthCheck?: HealthCheckResolvers<ContextType>;
  JSON?: GraphQLScalarType;
  Media?: MediaResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  PageInfo?: PageInfoResolvers<ContextType>;
  Position?: PositionResolvers<ContextType>;
  PositionConnection?: PositionConnectionResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  Recording?: RecordingResolvers<ContextType>;
  RecordingConnection?: RecordingConnectionResolvers<ContextType>;
  Subscription?: SubscriptionResolvers<ContextType>;
  Task?: TaskResolvers<ContextType>;
  Trip?: TripResolvers<ContextType>;
  TripConnection?: TripConnectionResolvers<ContextType>;
};

export type DirectiveResolvers<ContextType = any> = {
  scope?: ScopeDirectiveResolver<any, any, ContextType>;
};

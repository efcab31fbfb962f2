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
  /** Has VisionMax send a hook to `url`, by default to Sightline. Sightline leaves another URL in place. Needs the `admin` scope. */
  visionmaxSubscribeWebhook?: Maybe<VisionMaxWebhook>;
  /** Stops a hook, until `visionmaxSubscribeWebhook` starts it again. Needs the `admin` scope. */
  visionmaxUnsubscribeWebhook?: Maybe<VisionMaxWebhook>;
  /** Calls an operation of the VisionMax API that acts, and gives its reply without secrets. Needs the `admin` scope. */
  visionmaxWrite?: Maybe<Scalars['JSON']['output']>;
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
  /** Calls an operation of the VisionMax API that changes nothing, and gives its reply without secrets. Needs the `admin` scope. */
  visionmaxRead?: Maybe<Scalars['JSON']['output']>;
  /** Where VisionMax sends each hook that the account can subscribe to, in the order of `VisionMaxHook`. Needs the `admin` scope. */
  visionmaxWebhooks?: Maybe<Array<VisionMaxWebhook>>;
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

/** A dashcam of VisionMax. Its `sourceId` is its certificate id (cid). */
export type VisionMaxDevice = Device & {
  /** Of the camera app, on which some commands depend. Null when the device list gives none. */
  appVersion?: Maybe<Scalars['String']['output']>;
  /** Null when the device has none. Asks the vendor, and reuses the answer for a minute. */
  driver?: Maybe<VisionMaxDriver>;
  /** The vendor's own history, newest first. `first` is at most 1,000. */
  events?: Maybe<EventConnection>;
  /** Null when the device list gives none. */
  firmwareVersion?: Maybe<Scalars['String']['output']>;
  /** The vendor's id of its fleet. Null for a device in a master's inventory. */
  fleetId?: Maybe<Scalars['Int']['output']>;
  /** The state of each part that the vendor reports on. */
  health?: Maybe<Array<HealthCheck>>;
  /** `<accountId>:<sourceId>`. */
  id: Scalars['ID']['output'];
  /** Links to the live picture or sound, best first. Nothing starts until a link is opened. */
  liveStreams?: Maybe<Array<Media>>;
  /** The newest reading. Null without an OBD2 dongle. Asks the vendor, once for each device. */
  obd2?: Maybe<VisionMaxObd2>;
  /** Plays from `from`. To seek, ask again with another `from`. */
  playback?: Maybe<Array<Media>>;
  /** Footage that overlaps the range, oldest first. `first` is at most 1,000. */
  recordings?: Maybe<RecordingConnection>;
  /** Null when the device list gives none. The device then takes no clip request and no CALIBRATE. */
  serialNumber?: Maybe<Scalars['String']['output']>;
  /** From the newest pushed fix. Null when that had none: only some cameras know speed limits. */
  speedLimit?: Maybe<VisionMaxSpeedLimit>;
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
export type VisionMaxEvent = Event & {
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
  /** The vendor's id, which its own operations take. */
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
  VisionMaxDevice: VisionMaxDevice;
  VisionMaxEvent: VisionMaxEvent;
};

/** Mapping of federation reference types */
export type FederationReferenceTypes = {
  VisionMaxDevice:
    ( { __typename: 'VisionMaxDevice' }
    & GraphQLRecursivePick<FederationTypes['VisionMaxDevice'], {"id":true}> );
  VisionMaxEvent:
    ( { __typename: 'VisionMaxEvent' }
    & GraphQLRecursivePick<FederationTypes['VisionMaxEvent'], {"id":true}> );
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
  Event: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['Event']>;
  EventConnection: ResolverTypeWrapper<Omit<EventConnection, 'nodes'> & { nodes: Array<ResolversTypes['Event']> }>;
  EventType: EventType;
  HealthCheck: ResolverTypeWrapper<HealthCheck>;
  HealthState: HealthState;
  JSON: ResolverTypeWrapper<Scalars['JSON']['output']>;
  Media: ResolverTypeWrapper<MediaRecord>;
  MediaFormat: MediaFormat;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  PageInfo: ResolverTypeWrapper<PageInfo>;
  Position: ResolverTypeWrapper<Position>;
  Float: ResolverTypeWrapper<Scalars['Float']['output']>;
  PositionConnection: ResolverTypeWrapper<PositionConnection>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Recording: ResolverTypeWrapper<Omit<Recording, 'media'> & { media?: Maybe<Array<ResolversTypes['Media']>> }>;
  RecordingConnection: ResolverTypeWrapper<Omit<RecordingConnection, 'nodes'> & { nodes: Array<ResolversTypes['Recording']> }>;
  Severity: Severity;
  Trip: ResolverTypeWrapper<TripRecord>;
  TripConnection: ResolverTypeWrapper<Omit<TripConnection, 'nodes'> & { nodes: Array<ResolversTypes['Trip']> }>;
  VisionMaxDevice: ResolverTypeWrapper<DeviceRecord>;
  VisionMaxDriver: ResolverTypeWrapper<VisionMaxDriver>;
  VisionMaxEvent: ResolverTypeWrapper<EventRecord>;
  VisionMaxEventDetail: ResolverTypeWrapper<VisionMaxEventDetail>;
  VisionMaxHook: VisionMaxHook;
  VisionMaxObd2: ResolverTypeWrapper<VisionMaxObd2>;
  VisionMaxOperationInput: VisionMaxOperationInput;
  VisionMaxReadOperation: VisionMaxReadOperation;
  VisionMaxSpeedLimit: ResolverTypeWrapper<VisionMaxSpeedLimit>;
  VisionMaxTroubleCode: ResolverTypeWrapper<VisionMaxTroubleCode>;
  VisionMaxVehicle: ResolverTypeWrapper<VisionMaxVehicle>;
  VisionMaxWebhook: ResolverTypeWrapper<VisionMaxWebhook>;
  VisionMaxWriteOperation: VisionMaxWriteOperation;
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
  JSON: Scalars['JSON']['output'];
  Media: MediaRecord;
  Mutation: Record<PropertyKey, never>;
  Boolean: Scalars['Boolean']['output'];
  PageInfo: PageInfo;
  Position: Position;
  Float: Scalars['Float']['output'];
  PositionConnection: PositionConnection;
  Query: Record<PropertyKey, never>;
  Recording: Omit<Recording, 'media'> & { media?: Maybe<Array<ResolversParentTypes['Media']>> };
  RecordingConnection: Omit<RecordingConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['Recording']> };
  Trip: TripRecord;
  TripConnection: Omit<TripConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['Trip']> };
  VisionMaxDevice: DeviceRecord;
  VisionMaxDriver: VisionMaxDriver;
  VisionMaxEvent: EventRecord;
  VisionMaxEventDetail: VisionMaxEventDetail;
  VisionMaxObd2: VisionMaxObd2;
  VisionMaxOperationInput: VisionMaxOperationInput;
  VisionMaxSpeedLimit: VisionMaxSpeedLimit;
  VisionMaxTroubleCode: VisionMaxTroubleCode;
  VisionMaxVehicle: VisionMaxVehicle;
  VisionMaxWebhook: VisionMaxWebhook;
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
  __resolveType: TypeResolveFn<'VisionMaxDevice', ParentType, ContextType>;
};

export type EventResolvers<ContextType = any, ParentType extends ResolversParentTypes['Event'] = ResolversParentTypes['Event']> = {
  __resolveType: TypeResolveFn<'VisionMaxEvent', ParentType, ContextType>;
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
  visionmaxSubscribeWebhook?: Resolver<Maybe<ResolversTypes['VisionMaxWebhook']>, ParentType, ContextType, RequireFields<MutationVisionmaxSubscribeWebhookArgs, 'accountId' | 'hook'>>;
  visionmaxUnsubscribeWebhook?: Resolver<Maybe<ResolversTypes['VisionMaxWebhook']>, ParentType, ContextType, RequireFields<MutationVisionmaxUnsubscribeWebhookArgs, 'accountId' | 'hook'>>;
  visionmaxWrite?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType, RequireFields<MutationVisionmaxWriteArgs, 'accountId' | 'confirm' | 'operation'>>;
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
  visionmaxRead?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType, RequireFields<QueryVisionmaxReadArgs, 'accountId' | 'operation'>>;
  visionmaxWebhooks?: Resolver<Maybe<Array<ResolversTypes['VisionMaxWebhook']>>, ParentType, ContextType, RequireFields<QueryVisionmaxWebhooksArgs, 'accountId'>>;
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

export type VisionMaxDeviceResolvers<ContextType = any, ParentType extends ResolversParentTypes['VisionMaxDevice'] = ResolversParentTypes['VisionMaxDevice'], FederationReferenceType extends FederationReferenceTypes['VisionMaxDevice'] = FederationReferenceTypes['VisionMaxDevice']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['VisionMaxDevice']> | FederationReferenceType, FederationReferenceType, ContextType>;
  appVersion?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  driver?: Resolver<Maybe<ResolversTypes['VisionMaxDriver']>, ParentType, ContextType>;
  events?: Resolver<Maybe<ResolversTypes['EventConnection']>, ParentType, ContextType, RequireFields<VisionMaxDeviceEventsArgs, 'first' | 'from' | 'to'>>;
  firmwareVersion?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  fleetId?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  health?: Resolver<Maybe<Array<ResolversTypes['HealthCheck']>>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  liveStreams?: Resolver<Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType, Partial<VisionMaxDeviceLiveStreamsArgs>>;
  obd2?: Resolver<Maybe<ResolversTypes['VisionMaxObd2']>, ParentType, ContextType>;
  playback?: Resolver<Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType, RequireFields<VisionMaxDevicePlaybackArgs, 'from'>>;
  recordings?: Resolver<Maybe<ResolversTypes['RecordingConnection']>, ParentType, ContextType, RequireFields<VisionMaxDeviceRecordingsArgs, 'first' | 'from' | 'to'>>;
  serialNumber?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  speedLimit?: Resolver<Maybe<ResolversTypes['VisionMaxSpeedLimit']>, ParentType, ContextType>;
  track?: Resolver<Maybe<ResolversTypes['PositionConnection']>, ParentType, ContextType, RequireFields<VisionMaxDeviceTrackArgs, 'first' | 'from' | 'to'>>;
  trip?: Resolver<Maybe<ResolversTypes['Trip']>, ParentType, ContextType, RequireFields<VisionMaxDeviceTripArgs, 'tripId'>>;
  tripDriver?: Resolver<Maybe<ResolversTypes['VisionMaxDriver']>, ParentType, ContextType, RequireFields<VisionMaxDeviceTripDriverArgs, 'tripId'>>;
  trips?: Resolver<Maybe<ResolversTypes['TripConnection']>, ParentType, ContextType, RequireFields<VisionMaxDeviceTripsArgs, 'first' | 'from' | 'to'>>;
  vehicle?: Resolver<Maybe<ResolversTypes['VisionMaxVehicle']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type VisionMaxDriverResolvers<ContextType = any, ParentType extends ResolversParentTypes['VisionMaxDriver'] = ResolversParentTypes['VisionMaxDriver']> = {
  driverId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  email?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  employeeId?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  phone?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  rfid?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type VisionMaxEventResolvers<ContextType = any, ParentType extends ResolversParentTypes['VisionMaxEvent'] = ResolversParentTypes['VisionMaxEvent'], FederationReferenceType extends FederationReferenceTypes['VisionMaxEvent'] = FederationReferenceTypes['VisionMaxEvent']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['VisionMaxEvent']> | FederationReferenceType, FederationReferenceType, ContextType>;
  channel?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  detail?: Resolver<Maybe<ResolversTypes['VisionMaxEventDetail']>, ParentType, ContextType>;
  details?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  deviceId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  endedAt?: Resolver<Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  media?: Resolver<Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType>;
  occurredAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  position?: Resolver<Maybe<ResolversTypes['Position']>, ParentType, ContextType>;
  raw?: Resolver<Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  severity?: Resolver<Maybe<ResolversTypes['Severity']>, ParentType, ContextType>;
  sourceType?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  ticket?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['EventType'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type VisionMaxEventDetailResolvers<ContextType = any, ParentType extends ResolversParentTypes['VisionMaxEventDetail'] = ResolversParentTypes['VisionMaxEventDetail']> = {
  driverId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  driverName?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  hasVideo?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  isExpired?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  isUploading?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  tripId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  vehicleId?: Resolver<Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
};

export type VisionMaxObd2Resolvers<ContextType = any, ParentType extends ResolversParentTypes['VisionMaxObd2'] = ResolversParentTypes['VisionMaxObd2']> = {
  batteryVolts?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  coolantCelsius?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  dongleMacAddress?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  engineHours?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  engineLoadPercent?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  fuelLevelPercent?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  fuelRateLitersPerHour?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  intakeCelsius?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  intakePressureKpa?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  isEngineOn?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  isMalfunctionLampOn?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  massAirFlow?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  odometerKm?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  oilLevelPercent?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  rawTroubleCodes?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  recordedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  rpm?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  speedKph?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  throttlePercent?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  tripHours?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  troubleCodes?: Resolver<Maybe<Array<ResolversTypes['VisionMaxTroubleCode']>>, ParentType, ContextType>;
  vin?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type VisionMaxSpeedLimitResolvers<ContextType = any, ParentType extends ResolversParentTypes['VisionMaxSpeedLimit'] = ResolversParentTypes['VisionMaxSpeedLimit']> = {
  excessKph?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  isSpeeding?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  limitKph?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  recordedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  speedKph?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
};

export type VisionMaxTroubleCodeResolvers<ContextType = any, ParentType extends ResolversParentTypes['VisionMaxTroubleCode'] = ResolversParentTypes['VisionMaxTroubleCode']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  description?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  ecu?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type VisionMaxVehicleResolvers<ContextType = any, ParentType extends ResolversParentTypes['VisionMaxVehicle'] = ResolversParentTypes['VisionMaxVehicle']> = {
  isActive?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  licensePlate?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  make?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  model?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  odometerKm?: Resolver<Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  type?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  vehicleId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  vin?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  year?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type VisionMaxWebhookResolvers<ContextType = any, ParentType extends ResolversParentTypes['VisionMaxWebhook'] = ResolversParentTypes['VisionMaxWebhook']> = {
  hook?: Resolver<ResolversTypes['VisionMaxHook'], ParentType, ContextType>;
  reachesSightline?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  url?: Resolver<Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type Resolvers<ContextType = any> = {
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
  Trip?: TripResolvers<ContextType>;
  TripConnection?: TripConnectionResolvers<ContextType>;
  VisionMaxDevice?: VisionMaxDeviceResolvers<ContextType>;
  VisionMaxDriver?: VisionMaxDriverResolvers<ContextType>;
  VisionMaxEvent?: VisionMaxEventResolvers<ContextType>;
  VisionMaxEventDetail?: VisionMaxEventDetailResolvers<ContextType>;
  VisionMaxObd2?: VisionMaxObd2Resolvers<ContextType>;
  VisionMaxSpeedLimit?: VisionMaxSpeedLimitResolvers<ContextType>;
  VisionMaxTroubleCode?: VisionMaxTroubleCodeResolvers<ContextType>;
  VisionMaxVehicle?: VisionMaxVehicleResolvers<ContextType>;
  VisionMaxWebhook?: VisionMaxWebhookResolvers<ContextType>;
};

export type DirectiveResolvers<ContextType = any> = {
  scope?: ScopeDirectiveResolver<any, any, ContextType>;
};

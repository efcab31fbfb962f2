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

/**
 * A camera or intercom that a Zenitel Recorder records. Its `sourceId` is its GUID in lower case,
 * without braces, and its `id` is found only in that spelling.
 */
export type ZenitelDevice = Device & {
  /** The vendor's own history, newest first. `first` is at most 1,000. */
  events?: Maybe<EventConnection>;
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
  /** Plays from `from`. To seek, ask again with another `from`. */
  playback?: Maybe<Array<Media>>;
  /** How the recorder serves it. Null only with an error. */
  protocol?: Maybe<ZenitelProtocol>;
  /** Footage that overlaps the range, oldest first. `first` is at most 1,000. */
  recordings?: Maybe<RecordingConnection>;
  /** Valid fixes, oldest first. `first` is at most 10,000. */
  track?: Maybe<PositionConnection>;
  /** Trips that overlap the range, oldest first. `first` is at most 1,000. */
  trips?: Maybe<TripConnection>;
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
  start: Scalars['DateTime']['input'];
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
  ZenitelDevice: ZenitelDevice;
  ZenitelEvent: ZenitelEvent;
};

/** Mapping of federation reference types */
export type FederationReferenceTypes = {
  ZenitelDevice:
    ( { __typename: 'ZenitelDevice' }
    & GraphQLRecursivePick<FederationTypes['ZenitelDevice'], {"id":true}> );
  ZenitelEvent:
    ( { __typename: 'ZenitelEvent' }
    & GraphQLRecursivePick<FederationTypes['ZenitelEvent'], {"id":true}> );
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
  PageInfo: ResolverTypeWrapper<PageInfo>;
  Boolean: ResolverTypeWrapper<Scalars['Boolean']['output']>;
  Position: ResolverTypeWrapper<Position>;
  Float: ResolverTypeWrapper<Scalars['Float']['output']>;
  PositionConnection: ResolverTypeWrapper<PositionConnection>;
  Recording: ResolverTypeWrapper<Omit<Recording, 'media'> & { media?: Maybe<Array<ResolversTypes['Media']>> }>;
  RecordingConnection: ResolverTypeWrapper<Omit<RecordingConnection, 'nodes'> & { nodes: Array<ResolversTypes['Recording']> }>;
  Severity: Severity;
  Trip: ResolverTypeWrapper<TripRecord>;
  TripConnection: ResolverTypeWrapper<Omit<TripConnection, 'nodes'> & { nodes: Array<ResolversTypes['Trip']> }>;
  ZenitelDevice: ResolverTypeWrapper<DeviceRecord>;
  ZenitelDeviceInput: ZenitelDeviceInput;
  ZenitelEvent: ResolverTypeWrapper<EventRecord>;
  ZenitelImport: ResolverTypeWrapper<ZenitelImport>;
  ZenitelProtocol: ZenitelProtocol;
  ZenitelRecordingInput: ZenitelRecordingInput;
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
  PageInfo: PageInfo;
  Boolean: Scalars['Boolean']['output'];
  Position: Position;
  Float: Scalars['Float']['output'];
  PositionConnection: PositionConnection;
  Recording: Omit<Recording, 'media'> & { media?: Maybe<Array<ResolversParentTypes['Media']>> };
  RecordingConnection: Omit<RecordingConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['Recording']> };
  Trip: TripRecord;
  TripConnection: Omit<TripConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['Trip']> };
  ZenitelDevice: DeviceRecord;
  ZenitelDeviceInput: ZenitelDeviceInput;
  ZenitelEvent: EventRecord;
  ZenitelImport: ZenitelImport;
  ZenitelRecordingInput: ZenitelRecordingInput;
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
  __resolveType: TypeResolveFn<'ZenitelDevice', ParentType, ContextType>;
};

export type EventResolvers<ContextType = any, ParentType extends ResolversParentTypes['Event'] = ResolversParentTypes['Event']> = {
  __resolveType: TypeResolveFn<'ZenitelEvent', ParentType, ContextType>;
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
  zenitelImportDevices?: Resolver<Maybe<ResolversTypes['ZenitelImport']>, ParentType, ContextType, RequireFields<MutationZenitelImportDevicesArgs, 'accountId' | 'devices'>>;
  zenitelImportRecordings?: Resolver<Maybe<ResolversTypes['ZenitelImport']>, ParentType, ContextType, RequireFields<MutationZenitelImportRecordingsArgs, 'accountId' | 'recordings'>>;
  zenitelRemoveDevices?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType, RequireFields<MutationZenitelRemoveDevicesArgs, 'accountId' | 'ids'>>;
  zenitelRemoveRecordings?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType, RequireFields<MutationZenitelRemoveRecordingsArgs, 'deviceId'>>;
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

export type ZenitelDeviceResolvers<ContextType = any, ParentType extends ResolversParentTypes['ZenitelDevice'] = ResolversParentTypes['ZenitelDevice'], FederationReferenceType extends FederationReferenceTypes['ZenitelDevice'] = FederationReferenceTypes['ZenitelDevice']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['ZenitelDevice']> | FederationReferenceType, FederationReferenceType, ContextType>;
  events?: Resolver<Maybe<ResolversTypes['EventConnection']>, ParentType, ContextType, RequireFields<ZenitelDeviceEventsArgs, 'first' | 'from' | 'to'>>;
  health?: Resolver<Maybe<Array<ResolversTypes['HealthCheck']>>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  imported?: Resolver<Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  liveStreams?: Resolver<Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType, Partial<ZenitelDeviceLiveStreamsArgs>>;
  playback?: Resolver<Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType, RequireFields<ZenitelDevicePlaybackArgs, 'from'>>;
  protocol?: Resolver<Maybe<ResolversTypes['ZenitelProtocol']>, ParentType, ContextType>;
  recordings?: Resolver<Maybe<ResolversTypes['RecordingConnection']>, ParentType, ContextType, RequireFields<ZenitelDeviceRecordingsArgs, 'first' | 'from' | 'to'>>;
  track?: Resolver<Maybe<ResolversTypes['PositionConnection']>, ParentType, ContextType, RequireFields<ZenitelDeviceTrackArgs, 'first' | 'from' | 'to'>>;
  trips?: Resolver<Maybe<ResolversTypes['TripConnection']>, ParentType, ContextType, RequireFields<ZenitelDeviceTripsArgs, 'first' | 'from' | 'to'>>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type ZenitelEventResolvers<ContextType = any, ParentType extends ResolversParentTypes['ZenitelEvent'] = ResolversParentTypes['ZenitelEvent'], FederationReferenceType extends FederationReferenceTypes['ZenitelEvent'] = FederationReferenceTypes['ZenitelEvent']> = {
  __resolveReference?: ReferenceResolver<Maybe<ResolversTypes['ZenitelEvent']> | FederationReferenceType, FederationReferenceType, ContextType>;
  channel?: Resolver<Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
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
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['EventType'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type ZenitelImportResolvers<ContextType = any, ParentType extends ResolversParentTypes['ZenitelImport'] = ResolversParentTypes['ZenitelImport']> = {
  added?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  replaced?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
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
  Recording?: RecordingResolvers<ContextType>;
  RecordingConnection?: RecordingConnectionResolvers<ContextType>;
  Trip?: TripResolvers<ContextType>;
  TripConnection?: TripConnectionResolvers<ContextType>;
  ZenitelDevice?: ZenitelDeviceResolvers<ContextType>;
  ZenitelEvent?: ZenitelEventResolvers<ContextType>;
  ZenitelImport?: ZenitelImportResolvers<ContextType>;
};

export type DirectiveResolvers<ContextType = any> = {
  scope?: ScopeDirectiveResolver<any, any, ContextType>;
};

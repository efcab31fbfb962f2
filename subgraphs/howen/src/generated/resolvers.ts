import type * as Types from '@sightline/schema';
import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { DeviceRecord, EventRecord, TaskRecord, MediaRecord, TripRecord } from '@sightline/base';
export type Omit<T, K extends keyof T> = Pick<T, Exclude<keyof T, K>>;
export type RequireFields<T, K extends keyof T> = Omit<T, K> & { [P in K]-?: NonNullable<T[P]> };


export type ResolverTypeWrapper<T> = Promise<T> | T;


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
) => Types.Maybe<TTypes> | Promise<Types.Maybe<TTypes>>;

export type IsTypeOfResolverFn<T = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>> = (obj: T, context: TContext, info: GraphQLResolveInfo) => boolean | Promise<boolean>;

export type NextResolverFn<T> = () => Promise<T>;

export type DirectiveResolverFn<TResult = Record<PropertyKey, never>, TParent = Record<PropertyKey, never>, TContext = Record<PropertyKey, never>, TArgs = Record<PropertyKey, never>> = (
  next: NextResolverFn<TResult>,
  parent: TParent,
  args: TArgs,
  context: TContext,
  info: GraphQLResolveInfo
) => TResult | Promise<TResult>;




/** Mapping of interface types */
export type ResolversInterfaceTypes<_RefType extends Record<string, unknown>> = {
  Device: ( DeviceRecord );
  Event: ( EventRecord );
};

/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  Boolean: ResolverTypeWrapper<Types.Scalars['Boolean']['output']>;
  DateTime: ResolverTypeWrapper<Types.Scalars['DateTime']['output']>;
  Device: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['Device']>;
  DeviceState: Types.DeviceState;
  Event: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['Event']>;
  EventConnection: ResolverTypeWrapper<Omit<Types.EventConnection, 'nodes'> & { nodes: Array<ResolversTypes['Event']> }>;
  EventType: Types.EventType;
  Float: ResolverTypeWrapper<Types.Scalars['Float']['output']>;
  HealthCheck: ResolverTypeWrapper<Types.HealthCheck>;
  HealthState: Types.HealthState;
  HowenAlarmParameter: ResolverTypeWrapper<Types.HowenAlarmParameter>;
  HowenDataUsage: ResolverTypeWrapper<Types.HowenDataUsage>;
  HowenDevice: ResolverTypeWrapper<DeviceRecord>;
  HowenDeviceChangeInput: Types.HowenDeviceChangeInput;
  HowenDownload: ResolverTypeWrapper<Omit<Types.HowenDownload, 'media'> & { media: Array<ResolversTypes['Media']> }>;
  HowenDownloadConnection: ResolverTypeWrapper<Omit<Types.HowenDownloadConnection, 'nodes'> & { nodes: Array<ResolversTypes['HowenDownload']> }>;
  HowenEvent: ResolverTypeWrapper<EventRecord>;
  HowenFeed: ResolverTypeWrapper<Types.HowenFeed>;
  HowenFeedMode: Types.HowenFeedMode;
  HowenFile: ResolverTypeWrapper<Omit<Types.HowenFile, 'media'> & { media: Array<ResolversTypes['Media']> }>;
  HowenFileConnection: ResolverTypeWrapper<Omit<Types.HowenFileConnection, 'nodes'> & { nodes: Array<ResolversTypes['HowenFile']> }>;
  HowenFileInput: Types.HowenFileInput;
  HowenFileLocation: Types.HowenFileLocation;
  HowenFileType: Types.HowenFileType;
  HowenMileage: ResolverTypeWrapper<Types.HowenMileage>;
  HowenMileageConnection: ResolverTypeWrapper<Types.HowenMileageConnection>;
  HowenNetwork: Types.HowenNetwork;
  HowenNewDeviceInput: Types.HowenNewDeviceInput;
  HowenPlayerInput: Types.HowenPlayerInput;
  HowenPtzInput: Types.HowenPtzInput;
  HowenPtzMove: Types.HowenPtzMove;
  HowenReadings: ResolverTypeWrapper<Types.HowenReadings>;
  HowenStatusChange: ResolverTypeWrapper<Types.HowenStatusChange>;
  HowenStatusChangeConnection: ResolverTypeWrapper<Types.HowenStatusChangeConnection>;
  HowenTextDelivery: Types.HowenTextDelivery;
  HowenTextInput: Types.HowenTextInput;
  ID: ResolverTypeWrapper<Types.Scalars['ID']['output']>;
  Int: ResolverTypeWrapper<Types.Scalars['Int']['output']>;
  JSON: ResolverTypeWrapper<Types.Scalars['JSON']['output']>;
  Media: ResolverTypeWrapper<MediaRecord>;
  MediaFormat: Types.MediaFormat;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  PageInfo: ResolverTypeWrapper<Types.PageInfo>;
  Position: ResolverTypeWrapper<Types.Position>;
  PositionConnection: ResolverTypeWrapper<Types.PositionConnection>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Recording: ResolverTypeWrapper<Omit<Types.Recording, 'media'> & { media?: Types.Maybe<Array<ResolversTypes['Media']>> }>;
  RecordingConnection: ResolverTypeWrapper<Omit<Types.RecordingConnection, 'nodes'> & { nodes: Array<ResolversTypes['Recording']> }>;
  Severity: Types.Severity;
  String: ResolverTypeWrapper<Types.Scalars['String']['output']>;
  Task: ResolverTypeWrapper<TaskRecord>;
  TaskState: Types.TaskState;
  Trip: ResolverTypeWrapper<TripRecord>;
  TripConnection: ResolverTypeWrapper<Omit<Types.TripConnection, 'nodes'> & { nodes: Array<ResolversTypes['Trip']> }>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  Boolean: Types.Scalars['Boolean']['output'];
  DateTime: Types.Scalars['DateTime']['output'];
  Device: ResolversInterfaceTypes<ResolversParentTypes>['Device'];
  Event: ResolversInterfaceTypes<ResolversParentTypes>['Event'];
  EventConnection: Omit<Types.EventConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['Event']> };
  Float: Types.Scalars['Float']['output'];
  HealthCheck: Types.HealthCheck;
  HowenAlarmParameter: Types.HowenAlarmParameter;
  HowenDataUsage: Types.HowenDataUsage;
  HowenDevice: DeviceRecord;
  HowenDeviceChangeInput: Types.HowenDeviceChangeInput;
  HowenDownload: Omit<Types.HowenDownload, 'media'> & { media: Array<ResolversParentTypes['Media']> };
  HowenDownloadConnection: Omit<Types.HowenDownloadConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['HowenDownload']> };
  HowenEvent: EventRecord;
  HowenFeed: Types.HowenFeed;
  HowenFile: Omit<Types.HowenFile, 'media'> & { media: Array<ResolversParentTypes['Media']> };
  HowenFileConnection: Omit<Types.HowenFileConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['HowenFile']> };
  HowenFileInput: Types.HowenFileInput;
  HowenMileage: Types.HowenMileage;
  HowenMileageConnection: Types.HowenMileageConnection;
  HowenNewDeviceInput: Types.HowenNewDeviceInput;
  HowenPlayerInput: Types.HowenPlayerInput;
  HowenPtzInput: Types.HowenPtzInput;
  HowenReadings: Types.HowenReadings;
  HowenStatusChange: Types.HowenStatusChange;
  HowenStatusChangeConnection: Types.HowenStatusChangeConnection;
  HowenTextInput: Types.HowenTextInput;
  ID: Types.Scalars['ID']['output'];
  Int: Types.Scalars['Int']['output'];
  JSON: Types.Scalars['JSON']['output'];
  Media: MediaRecord;
  Mutation: Record<PropertyKey, never>;
  PageInfo: Types.PageInfo;
  Position: Types.Position;
  PositionConnection: Types.PositionConnection;
  Query: Record<PropertyKey, never>;
  Recording: Omit<Types.Recording, 'media'> & { media?: Types.Maybe<Array<ResolversParentTypes['Media']>> };
  RecordingConnection: Omit<Types.RecordingConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['Recording']> };
  String: Types.Scalars['String']['output'];
  Task: TaskRecord;
  Trip: TripRecord;
  TripConnection: Omit<Types.TripConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['Trip']> };
};

export type ScopeDirectiveArgs = {
  needs: Types.Scalars['String']['input'];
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
  detail?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  state?: Resolver<ResolversTypes['HealthState'], ParentType, ContextType>;
};

export type HowenAlarmParameterResolvers<ContextType = any, ParentType extends ResolversParentTypes['HowenAlarmParameter'] = ResolversParentTypes['HowenAlarmParameter']> = {
  key?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  meaning?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  value?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type HowenDataUsageResolvers<ContextType = any, ParentType extends ResolversParentTypes['HowenDataUsage'] = ResolversParentTypes['HowenDataUsage']> = {
  monthBytes?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  todayBytes?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
};

export type HowenDeviceResolvers<ContextType = any, ParentType extends ResolversParentTypes['HowenDevice'] = ResolversParentTypes['HowenDevice']> = {
  dataUsage?: Resolver<Types.Maybe<ResolversTypes['HowenDataUsage']>, ParentType, ContextType>;
  downloads?: Resolver<Types.Maybe<ResolversTypes['HowenDownloadConnection']>, ParentType, ContextType, RequireFields<Types.HowenDeviceDownloadsArgs, 'first' | 'from' | 'to'>>;
  events?: Resolver<Types.Maybe<ResolversTypes['EventConnection']>, ParentType, ContextType, RequireFields<Types.HowenDeviceEventsArgs, 'first' | 'from' | 'to'>>;
  files?: Resolver<Types.Maybe<ResolversTypes['HowenFileConnection']>, ParentType, ContextType, RequireFields<Types.HowenDeviceFilesArgs, 'first' | 'from' | 'locations' | 'to' | 'types'>>;
  fleetId?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  health?: Resolver<Types.Maybe<Array<ResolversTypes['HealthCheck']>>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  liveStreams?: Resolver<Types.Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType, Partial<Types.HowenDeviceLiveStreamsArgs>>;
  mileage?: Resolver<Types.Maybe<ResolversTypes['HowenMileageConnection']>, ParentType, ContextType, RequireFields<Types.HowenDeviceMileageArgs, 'first' | 'from' | 'to'>>;
  network?: Resolver<Types.Maybe<ResolversTypes['HowenNetwork']>, ParentType, ContextType>;
  playback?: Resolver<Types.Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType, RequireFields<Types.HowenDevicePlaybackArgs, 'from'>>;
  readings?: Resolver<Types.Maybe<ResolversTypes['HowenReadings']>, ParentType, ContextType>;
  recordings?: Resolver<Types.Maybe<ResolversTypes['RecordingConnection']>, ParentType, ContextType, RequireFields<Types.HowenDeviceRecordingsArgs, 'first' | 'from' | 'to'>>;
  sim?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  statusHistory?: Resolver<Types.Maybe<ResolversTypes['HowenStatusChangeConnection']>, ParentType, ContextType, RequireFields<Types.HowenDeviceStatusHistoryArgs, 'first' | 'from' | 'to'>>;
  track?: Resolver<Types.Maybe<ResolversTypes['PositionConnection']>, ParentType, ContextType, RequireFields<Types.HowenDeviceTrackArgs, 'first' | 'from' | 'to'>>;
  trips?: Resolver<Types.Maybe<ResolversTypes['TripConnection']>, ParentType, ContextType, RequireFields<Types.HowenDeviceTripsArgs, 'first' | 'from' | 'to'>>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type HowenDownloadResolvers<ContextType = any, ParentType extends ResolversParentTypes['HowenDownload'] = ResolversParentTypes['HowenDownload']> = {
  channel?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  createdAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  from?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isComplete?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  media?: Resolver<Array<ResolversTypes['Media']>, ParentType, ContextType>;
  to?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
};

export type HowenDownloadConnectionResolvers<ContextType = any, ParentType extends ResolversParentTypes['HowenDownloadConnection'] = ResolversParentTypes['HowenDownloadConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['HowenDownload']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type HowenEventResolvers<ContextType = any, ParentType extends ResolversParentTypes['HowenEvent'] = ResolversParentTypes['HowenEvent']> = {
  channel?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  details?: Resolver<Types.Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  deviceId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  endedAt?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  media?: Resolver<Types.Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType>;
  occurredAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  parameters?: Resolver<Types.Maybe<Array<ResolversTypes['HowenAlarmParameter']>>, ParentType, ContextType>;
  position?: Resolver<Types.Maybe<ResolversTypes['Position']>, ParentType, ContextType>;
  raw?: Resolver<Types.Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  severity?: Resolver<Types.Maybe<ResolversTypes['Severity']>, ParentType, ContextType>;
  sourceType?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['EventType'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type HowenFeedResolvers<ContextType = any, ParentType extends ResolversParentTypes['HowenFeed'] = ResolversParentTypes['HowenFeed']> = {
  mode?: Resolver<ResolversTypes['HowenFeedMode'], ParentType, ContextType>;
  problem?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type HowenFileResolvers<ContextType = any, ParentType extends ResolversParentTypes['HowenFile'] = ResolversParentTypes['HowenFile']> = {
  alarmCode?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  channel?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  endedAt?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  location?: Resolver<ResolversTypes['HowenFileLocation'], ParentType, ContextType>;
  media?: Resolver<Array<ResolversTypes['Media']>, ParentType, ContextType>;
  path?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  sizeBytes?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  startedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['HowenFileType'], ParentType, ContextType>;
};

export type HowenFileConnectionResolvers<ContextType = any, ParentType extends ResolversParentTypes['HowenFileConnection'] = ResolversParentTypes['HowenFileConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['HowenFile']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type HowenMileageResolvers<ContextType = any, ParentType extends ResolversParentTypes['HowenMileage'] = ResolversParentTypes['HowenMileage']> = {
  recordedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  todayMeters?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  totalMeters?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
};

export type HowenMileageConnectionResolvers<ContextType = any, ParentType extends ResolversParentTypes['HowenMileageConnection'] = ResolversParentTypes['HowenMileageConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['HowenMileage']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type HowenReadingsResolvers<ContextType = any, ParentType extends ResolversParentTypes['HowenReadings'] = ResolversParentTypes['HowenReadings']> = {
  activeInputs?: Resolver<Types.Maybe<Array<ResolversTypes['Int']>>, ParentType, ContextType>;
  fuelVolume?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  reportedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  satellites?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  temperaturesAndHumidity?: Resolver<Types.Maybe<Array<Types.Maybe<ResolversTypes['Float']>>>, ParentType, ContextType>;
  todayMeters?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  totalMeters?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
};

export type HowenStatusChangeResolvers<ContextType = any, ParentType extends ResolversParentTypes['HowenStatusChange'] = ResolversParentTypes['HowenStatusChange']> = {
  network?: Resolver<Types.Maybe<ResolversTypes['HowenNetwork']>, ParentType, ContextType>;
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
  channel?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  expiresAt?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  format?: Resolver<ResolversTypes['MediaFormat'], ParentType, ContextType>;
  label?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  url?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type MutationResolvers<ContextType = any, ParentType extends ResolversParentTypes['Mutation'] = ResolversParentTypes['Mutation']> = {
  howenAddDevice?: Resolver<ResolversTypes['ID'], ParentType, ContextType, RequireFields<Types.MutationHowenAddDeviceArgs, 'input'>>;
  howenCall?: Resolver<Types.Maybe<ResolversTypes['JSON']>, ParentType, ContextType, RequireFields<Types.MutationHowenCallArgs, 'accountId' | 'asForm' | 'path'>>;
  howenChangeDevice?: Resolver<ResolversTypes['ID'], ParentType, ContextType, RequireFields<Types.MutationHowenChangeDeviceArgs, 'input'>>;
  howenDeleteDownload?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType, RequireFields<Types.MutationHowenDeleteDownloadArgs, 'confirm' | 'deviceId' | 'id'>>;
  howenDownloadFile?: Resolver<ResolversTypes['Task'], ParentType, ContextType, RequireFields<Types.MutationHowenDownloadFileArgs, 'input'>>;
  howenLogOut?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType, RequireFields<Types.MutationHowenLogOutArgs, 'accountId'>>;
  howenMoveCamera?: Resolver<ResolversTypes['Task'], ParentType, ContextType, RequireFields<Types.MutationHowenMoveCameraArgs, 'input'>>;
  howenRemoveDevice?: Resolver<ResolversTypes['ID'], ParentType, ContextType, RequireFields<Types.MutationHowenRemoveDeviceArgs, 'confirm' | 'deviceId'>>;
  howenResumeDownload?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType, RequireFields<Types.MutationHowenResumeDownloadArgs, 'deviceId' | 'id'>>;
  howenSendText?: Resolver<ResolversTypes['Task'], ParentType, ContextType, RequireFields<Types.MutationHowenSendTextArgs, 'input'>>;
  howenStopDownload?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType, RequireFields<Types.MutationHowenStopDownloadArgs, 'deviceId' | 'id'>>;
};

export type PageInfoResolvers<ContextType = any, ParentType extends ResolversParentTypes['PageInfo'] = ResolversParentTypes['PageInfo']> = {
  endCursor?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  hasNextPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type PositionResolvers<ContextType = any, ParentType extends ResolversParentTypes['Position'] = ResolversParentTypes['Position']> = {
  altitudeMeters?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  headingDegrees?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  ignition?: Resolver<Types.Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  latitude?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  longitude?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  recordedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  speedKph?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
};

export type PositionConnectionResolvers<ContextType = any, ParentType extends ResolversParentTypes['PositionConnection'] = ResolversParentTypes['PositionConnection']> = {
  availableFrom?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  nodes?: Resolver<Array<ResolversTypes['Position']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  path?: Resolver<Array<ResolversTypes['Position']>, ParentType, ContextType, RequireFields<Types.PositionConnectionPathArgs, 'toleranceMeters'>>;
};

export type QueryResolvers<ContextType = any, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  howenAlarmClipPage?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType, RequireFields<Types.QueryHowenAlarmClipPageArgs, 'channel' | 'deviceId' | 'path'>>;
  howenFeed?: Resolver<Types.Maybe<ResolversTypes['HowenFeed']>, ParentType, ContextType, RequireFields<Types.QueryHowenFeedArgs, 'accountId'>>;
  howenIntercomPage?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType, RequireFields<Types.QueryHowenIntercomPageArgs, 'deviceId'>>;
  howenListenPage?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType, RequireFields<Types.QueryHowenListenPageArgs, 'channel' | 'deviceId'>>;
  howenPreviewPage?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType, RequireFields<Types.QueryHowenPreviewPageArgs, 'deviceId' | 'mainStream'>>;
  howenReplayPage?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType, RequireFields<Types.QueryHowenReplayPageArgs, 'deviceId' | 'from' | 'to'>>;
  howenServerClipPage?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType, RequireFields<Types.QueryHowenServerClipPageArgs, 'channel' | 'deviceId' | 'path'>>;
};

export type RecordingResolvers<ContextType = any, ParentType extends ResolversParentTypes['Recording'] = ResolversParentTypes['Recording']> = {
  channel?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  deviceId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  endedAt?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  media?: Resolver<Types.Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType>;
  raw?: Resolver<Types.Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  sizeBytes?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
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
  media?: Resolver<Types.Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType>;
  problem?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  progress?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  requestedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  requestedBy?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  state?: Resolver<ResolversTypes['TaskState'], ParentType, ContextType>;
};

export type TripResolvers<ContextType = any, ParentType extends ResolversParentTypes['Trip'] = ResolversParentTypes['Trip']> = {
  derived?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  deviceId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  distanceMeters?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  driverName?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  end?: Resolver<Types.Maybe<ResolversTypes['Position']>, ParentType, ContextType>;
  endedAt?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  maxSpeedKph?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  raw?: Resolver<Types.Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  start?: Resolver<Types.Maybe<ResolversTypes['Position']>, ParentType, ContextType>;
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

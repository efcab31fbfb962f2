import type * as Types from '@sightline/schema';
import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { DeviceRecord, EventRecord, MediaRecord, TripRecord } from '@sightline/base';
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
  Event: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['Event']>;
  EventConnection: ResolverTypeWrapper<Omit<Types.EventConnection, 'nodes'> & { nodes: Array<ResolversTypes['Event']> }>;
  EventType: Types.EventType;
  Float: ResolverTypeWrapper<Types.Scalars['Float']['output']>;
  HealthCheck: ResolverTypeWrapper<Types.HealthCheck>;
  HealthState: Types.HealthState;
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
  Trip: ResolverTypeWrapper<TripRecord>;
  TripConnection: ResolverTypeWrapper<Omit<Types.TripConnection, 'nodes'> & { nodes: Array<ResolversTypes['Trip']> }>;
  VisionMaxDevice: ResolverTypeWrapper<DeviceRecord>;
  VisionMaxDriver: ResolverTypeWrapper<Types.VisionMaxDriver>;
  VisionMaxEvent: ResolverTypeWrapper<EventRecord>;
  VisionMaxEventDetail: ResolverTypeWrapper<Types.VisionMaxEventDetail>;
  VisionMaxHook: Types.VisionMaxHook;
  VisionMaxObd2: ResolverTypeWrapper<Types.VisionMaxObd2>;
  VisionMaxOperationInput: Types.VisionMaxOperationInput;
  VisionMaxReadOperation: Types.VisionMaxReadOperation;
  VisionMaxSpeedLimit: ResolverTypeWrapper<Types.VisionMaxSpeedLimit>;
  VisionMaxTroubleCode: ResolverTypeWrapper<Types.VisionMaxTroubleCode>;
  VisionMaxVehicle: ResolverTypeWrapper<Types.VisionMaxVehicle>;
  VisionMaxWebhook: ResolverTypeWrapper<Types.VisionMaxWebhook>;
  VisionMaxWriteOperation: Types.VisionMaxWriteOperation;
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
  Trip: TripRecord;
  TripConnection: Omit<Types.TripConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['Trip']> };
  VisionMaxDevice: DeviceRecord;
  VisionMaxDriver: Types.VisionMaxDriver;
  VisionMaxEvent: EventRecord;
  VisionMaxEventDetail: Types.VisionMaxEventDetail;
  VisionMaxObd2: Types.VisionMaxObd2;
  VisionMaxOperationInput: Types.VisionMaxOperationInput;
  VisionMaxSpeedLimit: Types.VisionMaxSpeedLimit;
  VisionMaxTroubleCode: Types.VisionMaxTroubleCode;
  VisionMaxVehicle: Types.VisionMaxVehicle;
  VisionMaxWebhook: Types.VisionMaxWebhook;
};

export type ScopeDirectiveArgs = {
  needs: Types.Scalars['String']['input'];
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
  detail?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  state?: Resolver<ResolversTypes['HealthState'], ParentType, ContextType>;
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
  visionmaxSubscribeWebhook?: Resolver<Types.Maybe<ResolversTypes['VisionMaxWebhook']>, ParentType, ContextType, RequireFields<Types.MutationVisionmaxSubscribeWebhookArgs, 'accountId' | 'hook'>>;
  visionmaxUnsubscribeWebhook?: Resolver<Types.Maybe<ResolversTypes['VisionMaxWebhook']>, ParentType, ContextType, RequireFields<Types.MutationVisionmaxUnsubscribeWebhookArgs, 'accountId' | 'hook'>>;
  visionmaxWrite?: Resolver<Types.Maybe<ResolversTypes['JSON']>, ParentType, ContextType, RequireFields<Types.MutationVisionmaxWriteArgs, 'accountId' | 'confirm' | 'operation'>>;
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
  visionmaxRead?: Resolver<Types.Maybe<ResolversTypes['JSON']>, ParentType, ContextType, RequireFields<Types.QueryVisionmaxReadArgs, 'accountId' | 'operation'>>;
  visionmaxWebhooks?: Resolver<Types.Maybe<Array<ResolversTypes['VisionMaxWebhook']>>, ParentType, ContextType, RequireFields<Types.QueryVisionmaxWebhooksArgs, 'accountId'>>;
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

export type VisionMaxDeviceResolvers<ContextType = any, ParentType extends ResolversParentTypes['VisionMaxDevice'] = ResolversParentTypes['VisionMaxDevice']> = {
  appVersion?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  driver?: Resolver<Types.Maybe<ResolversTypes['VisionMaxDriver']>, ParentType, ContextType>;
  events?: Resolver<Types.Maybe<ResolversTypes['EventConnection']>, ParentType, ContextType, RequireFields<Types.VisionMaxDeviceEventsArgs, 'first' | 'from' | 'to'>>;
  firmwareVersion?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  fleetId?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  health?: Resolver<Types.Maybe<Array<ResolversTypes['HealthCheck']>>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  liveStreams?: Resolver<Types.Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType, Partial<Types.VisionMaxDeviceLiveStreamsArgs>>;
  obd2?: Resolver<Types.Maybe<ResolversTypes['VisionMaxObd2']>, ParentType, ContextType>;
  playback?: Resolver<Types.Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType, RequireFields<Types.VisionMaxDevicePlaybackArgs, 'from'>>;
  recordings?: Resolver<Types.Maybe<ResolversTypes['RecordingConnection']>, ParentType, ContextType, RequireFields<Types.VisionMaxDeviceRecordingsArgs, 'first' | 'from' | 'to'>>;
  serialNumber?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  speedLimit?: Resolver<Types.Maybe<ResolversTypes['VisionMaxSpeedLimit']>, ParentType, ContextType>;
  track?: Resolver<Types.Maybe<ResolversTypes['PositionConnection']>, ParentType, ContextType, RequireFields<Types.VisionMaxDeviceTrackArgs, 'first' | 'from' | 'to'>>;
  trip?: Resolver<Types.Maybe<ResolversTypes['Trip']>, ParentType, ContextType, RequireFields<Types.VisionMaxDeviceTripArgs, 'tripId'>>;
  tripDriver?: Resolver<Types.Maybe<ResolversTypes['VisionMaxDriver']>, ParentType, ContextType, RequireFields<Types.VisionMaxDeviceTripDriverArgs, 'tripId'>>;
  trips?: Resolver<Types.Maybe<ResolversTypes['TripConnection']>, ParentType, ContextType, RequireFields<Types.VisionMaxDeviceTripsArgs, 'first' | 'from' | 'to'>>;
  vehicle?: Resolver<Types.Maybe<ResolversTypes['VisionMaxVehicle']>, ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type VisionMaxDriverResolvers<ContextType = any, ParentType extends ResolversParentTypes['VisionMaxDriver'] = ResolversParentTypes['VisionMaxDriver']> = {
  driverId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  email?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  employeeId?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  phone?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  rfid?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type VisionMaxEventResolvers<ContextType = any, ParentType extends ResolversParentTypes['VisionMaxEvent'] = ResolversParentTypes['VisionMaxEvent']> = {
  channel?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  detail?: Resolver<Types.Maybe<ResolversTypes['VisionMaxEventDetail']>, ParentType, ContextType>;
  details?: Resolver<Types.Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  deviceId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  endedAt?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  media?: Resolver<Types.Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType>;
  occurredAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  position?: Resolver<Types.Maybe<ResolversTypes['Position']>, ParentType, ContextType>;
  raw?: Resolver<Types.Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  severity?: Resolver<Types.Maybe<ResolversTypes['Severity']>, ParentType, ContextType>;
  sourceType?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  ticket?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['EventType'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type VisionMaxEventDetailResolvers<ContextType = any, ParentType extends ResolversParentTypes['VisionMaxEventDetail'] = ResolversParentTypes['VisionMaxEventDetail']> = {
  driverId?: Resolver<Types.Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  driverName?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  hasVideo?: Resolver<Types.Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  isExpired?: Resolver<Types.Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  isUploading?: Resolver<Types.Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  tripId?: Resolver<Types.Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  vehicleId?: Resolver<Types.Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
};

export type VisionMaxObd2Resolvers<ContextType = any, ParentType extends ResolversParentTypes['VisionMaxObd2'] = ResolversParentTypes['VisionMaxObd2']> = {
  batteryVolts?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  coolantCelsius?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  dongleMacAddress?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  engineHours?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  engineLoadPercent?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  fuelLevelPercent?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  fuelRateLitersPerHour?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  intakeCelsius?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  intakePressureKpa?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  isEngineOn?: Resolver<Types.Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  isMalfunctionLampOn?: Resolver<Types.Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  massAirFlow?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  odometerKm?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  oilLevelPercent?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  rawTroubleCodes?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  recordedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  rpm?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  speedKph?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  throttlePercent?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  tripHours?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  troubleCodes?: Resolver<Types.Maybe<Array<ResolversTypes['VisionMaxTroubleCode']>>, ParentType, ContextType>;
  vin?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type VisionMaxSpeedLimitResolvers<ContextType = any, ParentType extends ResolversParentTypes['VisionMaxSpeedLimit'] = ResolversParentTypes['VisionMaxSpeedLimit']> = {
  excessKph?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  isSpeeding?: Resolver<Types.Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  limitKph?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  recordedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  speedKph?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
};

export type VisionMaxTroubleCodeResolvers<ContextType = any, ParentType extends ResolversParentTypes['VisionMaxTroubleCode'] = ResolversParentTypes['VisionMaxTroubleCode']> = {
  code?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  description?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  ecu?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type VisionMaxVehicleResolvers<ContextType = any, ParentType extends ResolversParentTypes['VisionMaxVehicle'] = ResolversParentTypes['VisionMaxVehicle']> = {
  isActive?: Resolver<Types.Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  licensePlate?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  make?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  model?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  odometerKm?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  type?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  vehicleId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  vin?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  year?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type VisionMaxWebhookResolvers<ContextType = any, ParentType extends ResolversParentTypes['VisionMaxWebhook'] = ResolversParentTypes['VisionMaxWebhook']> = {
  hook?: Resolver<ResolversTypes['VisionMaxHook'], ParentType, ContextType>;
  reachesSightline?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  url?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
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

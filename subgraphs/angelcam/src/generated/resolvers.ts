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
  AngelcamAuthorization: ResolverTypeWrapper<Types.AngelcamAuthorization>;
  AngelcamCameraChanges: Types.AngelcamCameraChanges;
  AngelcamCameraConnection: Types.AngelcamCameraConnection;
  AngelcamClip: ResolverTypeWrapper<Omit<Types.AngelcamClip, 'media'> & { media?: Types.Maybe<Array<ResolversTypes['Media']>> }>;
  AngelcamCodec: Types.AngelcamCodec;
  AngelcamDevice: ResolverTypeWrapper<DeviceRecord>;
  AngelcamEvent: ResolverTypeWrapper<EventRecord>;
  AngelcamHttpMethod: Types.AngelcamHttpMethod;
  AngelcamIncident: ResolverTypeWrapper<Types.AngelcamIncident>;
  AngelcamNewCamera: Types.AngelcamNewCamera;
  AngelcamNotificationMethod: ResolverTypeWrapper<Types.AngelcamNotificationMethod>;
  AngelcamNotificationMethodInput: Types.AngelcamNotificationMethodInput;
  AngelcamNotificationRule: ResolverTypeWrapper<Types.AngelcamNotificationRule>;
  AngelcamNotificationRuleInput: Types.AngelcamNotificationRuleInput;
  AngelcamPlayback: ResolverTypeWrapper<Omit<Types.AngelcamPlayback, 'media'> & { media: ResolversTypes['Media'] }>;
  AngelcamPlaybackPosition: ResolverTypeWrapper<Types.AngelcamPlaybackPosition>;
  AngelcamRecordingConfiguration: ResolverTypeWrapper<Types.AngelcamRecordingConfiguration>;
  AngelcamReply: ResolverTypeWrapper<Types.AngelcamReply>;
  AngelcamUser: ResolverTypeWrapper<Types.AngelcamUser>;
  AngelcamWebhookStatus: ResolverTypeWrapper<Types.AngelcamWebhookStatus>;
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
  Subscription: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Task: ResolverTypeWrapper<TaskRecord>;
  TaskState: Types.TaskState;
  Trip: ResolverTypeWrapper<TripRecord>;
  TripConnection: ResolverTypeWrapper<Omit<Types.TripConnection, 'nodes'> & { nodes: Array<ResolversTypes['Trip']> }>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  AngelcamAuthorization: Types.AngelcamAuthorization;
  AngelcamCameraChanges: Types.AngelcamCameraChanges;
  AngelcamClip: Omit<Types.AngelcamClip, 'media'> & { media?: Types.Maybe<Array<ResolversParentTypes['Media']>> };
  AngelcamDevice: DeviceRecord;
  AngelcamEvent: EventRecord;
  AngelcamIncident: Types.AngelcamIncident;
  AngelcamNewCamera: Types.AngelcamNewCamera;
  AngelcamNotificationMethod: Types.AngelcamNotificationMethod;
  AngelcamNotificationMethodInput: Types.AngelcamNotificationMethodInput;
  AngelcamNotificationRule: Types.AngelcamNotificationRule;
  AngelcamNotificationRuleInput: Types.AngelcamNotificationRuleInput;
  AngelcamPlayback: Omit<Types.AngelcamPlayback, 'media'> & { media: ResolversParentTypes['Media'] };
  AngelcamPlaybackPosition: Types.AngelcamPlaybackPosition;
  AngelcamRecordingConfiguration: Types.AngelcamRecordingConfiguration;
  AngelcamReply: Types.AngelcamReply;
  AngelcamUser: Types.AngelcamUser;
  AngelcamWebhookStatus: Types.AngelcamWebhookStatus;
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
  Subscription: Record<PropertyKey, never>;
  Task: TaskRecord;
  Trip: TripRecord;
  TripConnection: Omit<Types.TripConnection, 'nodes'> & { nodes: Array<ResolversParentTypes['Trip']> };
};

export type ScopeDirectiveArgs = {
  needs: Types.Scalars['String']['input'];
};

export type ScopeDirectiveResolver<Result, Parent, ContextType = any, Args = ScopeDirectiveArgs> = DirectiveResolverFn<Result, Parent, ContextType, Args>;

export type AngelcamAuthorizationResolvers<ContextType = any, ParentType extends ResolversParentTypes['AngelcamAuthorization'] = ResolversParentTypes['AngelcamAuthorization']> = {
  expiresAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  redirectUri?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  url?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type AngelcamClipResolvers<ContextType = any, ParentType extends ResolversParentTypes['AngelcamClip'] = ResolversParentTypes['AngelcamClip']> = {
  createdAt?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  endedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  media?: Resolver<Types.Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType>;
  name?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  startedAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type AngelcamDeviceResolvers<ContextType = any, ParentType extends ResolversParentTypes['AngelcamDevice'] = ResolversParentTypes['AngelcamDevice']> = {
  clips?: Resolver<Types.Maybe<Array<ResolversTypes['AngelcamClip']>>, ParentType, ContextType>;
  codec?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  events?: Resolver<Types.Maybe<ResolversTypes['EventConnection']>, ParentType, ContextType, RequireFields<Types.AngelcamDeviceEventsArgs, 'first' | 'from' | 'to'>>;
  hasAudio?: Resolver<Types.Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  health?: Resolver<Types.Maybe<Array<ResolversTypes['HealthCheck']>>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isShared?: Resolver<Types.Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  liveStreams?: Resolver<Types.Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType, Partial<Types.AngelcamDeviceLiveStreamsArgs>>;
  playback?: Resolver<Types.Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType, RequireFields<Types.AngelcamDevicePlaybackArgs, 'from'>>;
  recordedSnapshot?: Resolver<Types.Maybe<ResolversTypes['Media']>, ParentType, ContextType, RequireFields<Types.AngelcamDeviceRecordedSnapshotArgs, 'at'>>;
  recordingConfigurations?: Resolver<Types.Maybe<Array<ResolversTypes['AngelcamRecordingConfiguration']>>, ParentType, ContextType>;
  recordings?: Resolver<Types.Maybe<ResolversTypes['RecordingConnection']>, ParentType, ContextType, RequireFields<Types.AngelcamDeviceRecordingsArgs, 'first' | 'from' | 'to'>>;
  scaledStreams?: Resolver<Types.Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType, Partial<Types.AngelcamDeviceScaledStreamsArgs>>;
  tags?: Resolver<Types.Maybe<Array<ResolversTypes['String']>>, ParentType, ContextType>;
  track?: Resolver<Types.Maybe<ResolversTypes['PositionConnection']>, ParentType, ContextType, RequireFields<Types.AngelcamDeviceTrackArgs, 'first' | 'from' | 'to'>>;
  trips?: Resolver<Types.Maybe<ResolversTypes['TripConnection']>, ParentType, ContextType, RequireFields<Types.AngelcamDeviceTripsArgs, 'first' | 'from' | 'to'>>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type AngelcamEventResolvers<ContextType = any, ParentType extends ResolversParentTypes['AngelcamEvent'] = ResolversParentTypes['AngelcamEvent']> = {
  channel?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  details?: Resolver<Types.Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  deviceId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  endedAt?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  incident?: Resolver<Types.Maybe<ResolversTypes['AngelcamIncident']>, ParentType, ContextType>;
  media?: Resolver<Types.Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType>;
  occurredAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  position?: Resolver<Types.Maybe<ResolversTypes['Position']>, ParentType, ContextType>;
  raw?: Resolver<Types.Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  receivedAt?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  severity?: Resolver<Types.Maybe<ResolversTypes['Severity']>, ParentType, ContextType>;
  source?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  sourceType?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['EventType'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type AngelcamIncidentResolvers<ContextType = any, ParentType extends ResolversParentTypes['AngelcamIncident'] = ResolversParentTypes['AngelcamIncident']> = {
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isFalseAlarm?: Resolver<Types.Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  sensorName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type AngelcamNotificationMethodResolvers<ContextType = any, ParentType extends ResolversParentTypes['AngelcamNotificationMethod'] = ResolversParentTypes['AngelcamNotificationMethod']> = {
  connectorId?: Resolver<Types.Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  email?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  httpMethod?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  name?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  url?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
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
  speed?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
};

export type AngelcamRecordingConfigurationResolvers<ContextType = any, ParentType extends ResolversParentTypes['AngelcamRecordingConfiguration'] = ResolversParentTypes['AngelcamRecordingConfiguration']> = {
  capacitySeconds?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  deactivatedAt?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  footageFrom?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  footageTo?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  retention?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  status?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type AngelcamReplyResolvers<ContextType = any, ParentType extends ResolversParentTypes['AngelcamReply'] = ResolversParentTypes['AngelcamReply']> = {
  body?: Resolver<Types.Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type AngelcamUserResolvers<ContextType = any, ParentType extends ResolversParentTypes['AngelcamUser'] = ResolversParentTypes['AngelcamUser']> = {
  email?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  firstName?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  lastName?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  ownCameraCount?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  phone?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  sharedCameraCount?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type AngelcamWebhookStatusResolvers<ContextType = any, ParentType extends ResolversParentTypes['AngelcamWebhookStatus'] = ResolversParentTypes['AngelcamWebhookStatus']> = {
  isRegistered?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  problem?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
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
  angelcamAddCamera?: Resolver<ResolversTypes['ID'], ParentType, ContextType, RequireFields<Types.MutationAngelcamAddCameraArgs, 'accountId' | 'input'>>;
  angelcamAuthorize?: Resolver<ResolversTypes['AngelcamAuthorization'], ParentType, ContextType, RequireFields<Types.MutationAngelcamAuthorizeArgs, 'accountId'>>;
  angelcamConnectWithPassword?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType, RequireFields<Types.MutationAngelcamConnectWithPasswordArgs, 'accountId' | 'password' | 'username'>>;
  angelcamOpenPlayback?: Resolver<ResolversTypes['AngelcamPlayback'], ParentType, ContextType, RequireFields<Types.MutationAngelcamOpenPlaybackArgs, 'deviceId' | 'from'>>;
  angelcamPausePlayback?: Resolver<ResolversTypes['AngelcamPlaybackPosition'], ParentType, ContextType, RequireFields<Types.MutationAngelcamPausePlaybackArgs, 'deviceId' | 'playbackId'>>;
  angelcamRemoveCamera?: Resolver<ResolversTypes['ID'], ParentType, ContextType, RequireFields<Types.MutationAngelcamRemoveCameraArgs, 'confirm' | 'deviceId'>>;
  angelcamReportEvent?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType, RequireFields<Types.MutationAngelcamReportEventArgs, 'deviceId'>>;
  angelcamRequest?: Resolver<ResolversTypes['AngelcamReply'], ParentType, ContextType, RequireFields<Types.MutationAngelcamRequestArgs, 'accountId' | 'method' | 'path' | 'revealKeys'>>;
  angelcamResumePlayback?: Resolver<ResolversTypes['AngelcamPlaybackPosition'], ParentType, ContextType, RequireFields<Types.MutationAngelcamResumePlaybackArgs, 'deviceId' | 'playbackId'>>;
  angelcamRevoke?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType, RequireFields<Types.MutationAngelcamRevokeArgs, 'accountId'>>;
  angelcamSaveNotificationMethod?: Resolver<ResolversTypes['AngelcamNotificationMethod'], ParentType, ContextType, RequireFields<Types.MutationAngelcamSaveNotificationMethodArgs, 'accountId' | 'input'>>;
  angelcamSaveNotificationRule?: Resolver<ResolversTypes['AngelcamNotificationRule'], ParentType, ContextType, RequireFields<Types.MutationAngelcamSaveNotificationRuleArgs, 'accountId' | 'input'>>;
  angelcamSetPlaybackSpeed?: Resolver<ResolversTypes['AngelcamPlaybackPosition'], ParentType, ContextType, RequireFields<Types.MutationAngelcamSetPlaybackSpeedArgs, 'deviceId' | 'playbackId' | 'speed'>>;
  angelcamShareClip?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType, RequireFields<Types.MutationAngelcamShareClipArgs, 'clipId' | 'deviceId' | 'email'>>;
  angelcamStartRecording?: Resolver<ResolversTypes['Task'], ParentType, ContextType, RequireFields<Types.MutationAngelcamStartRecordingArgs, 'deviceId'>>;
  angelcamStopRecording?: Resolver<ResolversTypes['Task'], ParentType, ContextType, RequireFields<Types.MutationAngelcamStopRecordingArgs, 'deviceId'>>;
  angelcamUpdateCamera?: Resolver<ResolversTypes['ID'], ParentType, ContextType, RequireFields<Types.MutationAngelcamUpdateCameraArgs, 'deviceId' | 'input'>>;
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
  angelcamMe?: Resolver<Types.Maybe<ResolversTypes['AngelcamUser']>, ParentType, ContextType, RequireFields<Types.QueryAngelcamMeArgs, 'accountId'>>;
  angelcamNotificationMethods?: Resolver<Types.Maybe<Array<ResolversTypes['AngelcamNotificationMethod']>>, ParentType, ContextType, RequireFields<Types.QueryAngelcamNotificationMethodsArgs, 'accountId'>>;
  angelcamNotificationRules?: Resolver<Types.Maybe<Array<ResolversTypes['AngelcamNotificationRule']>>, ParentType, ContextType, RequireFields<Types.QueryAngelcamNotificationRulesArgs, 'accountId'>>;
  angelcamPlaybackPosition?: Resolver<Types.Maybe<ResolversTypes['AngelcamPlaybackPosition']>, ParentType, ContextType, RequireFields<Types.QueryAngelcamPlaybackPositionArgs, 'deviceId' | 'playbackId'>>;
  angelcamWebhookStatus?: Resolver<Types.Maybe<ResolversTypes['AngelcamWebhookStatus']>, ParentType, ContextType, RequireFields<Types.QueryAngelcamWebhookStatusArgs, 'accountId'>>;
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

export type SubscriptionResolvers<ContextType = any, ParentType extends ResolversParentTypes['Subscription'] = ResolversParentTypes['Subscription']> = {
  angelcamPlaybackClock?: SubscriptionResolver<ResolversTypes['AngelcamPlaybackPosition'], "angelcamPlaybackClock", ParentType, ContextType, RequireFields<Types.SubscriptionAngelcamPlaybackClockArgs, 'deviceId' | 'playbackId'>>;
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

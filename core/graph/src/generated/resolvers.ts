import type * as Types from '@sightline/schema';
import type { GraphQLResolveInfo, GraphQLScalarType, GraphQLScalarTypeConfig } from 'graphql';
import type { DeviceRecord, EventRecord, MediaRecord, TaskRecord, TripRecord } from '@sightline/base';
import type { LazyPageInfo } from '../connections.ts';
import type { DeviceConnectionParent, EventEdgeParent, EventFeedParent, TripFeedParent, ActivityReportParent, EventCountReportParent, SightingReportParent, SightingParent, VisitReportParent, PositionConnectionParent, WebhookEndpointParent, RecordingParent } from '../parents.ts';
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
  Device:
    | ( DeviceRecord )
    | ( DeviceRecord )
    | ( DeviceRecord )
    | ( DeviceRecord )
    | ( DeviceRecord )
  ;
  Event:
    | ( EventRecord )
    | ( EventRecord )
    | ( EventRecord )
    | ( EventRecord )
    | ( EventRecord )
  ;
  Node:
    | ( Types.Account )
    | ( DeviceRecord )
    | ( EventRecord )
    | ( DeviceRecord )
    | ( EventRecord )
    | ( TaskRecord )
    | ( DeviceRecord )
    | ( EventRecord )
    | ( DeviceRecord )
    | ( EventRecord )
    | ( DeviceRecord )
    | ( EventRecord )
  ;
};

/** Mapping between all available schema types and the resolvers types */
export type ResolversTypes = {
  Account: ResolverTypeWrapper<Types.Account>;
  AccountState: Types.AccountState;
  ActivityReport: ResolverTypeWrapper<ActivityReportParent>;
  ActivityReportEdge: ResolverTypeWrapper<Omit<Types.ActivityReportEdge, 'node'> & { node: ResolversTypes['DailyActivity'] }>;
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
  AngelcamPlayback: ResolverTypeWrapper<Omit<Types.AngelcamPlayback, 'hls' | 'media'> & { hls?: Types.Maybe<ResolversTypes['Media']>, media: ResolversTypes['Media'] }>;
  AngelcamPlaybackPosition: ResolverTypeWrapper<Types.AngelcamPlaybackPosition>;
  AngelcamRecordingConfiguration: ResolverTypeWrapper<Types.AngelcamRecordingConfiguration>;
  AngelcamReply: ResolverTypeWrapper<Types.AngelcamReply>;
  AngelcamUser: ResolverTypeWrapper<Types.AngelcamUser>;
  AngelcamWebhookStatus: ResolverTypeWrapper<Types.AngelcamWebhookStatus>;
  Boolean: ResolverTypeWrapper<Types.Scalars['Boolean']['output']>;
  BoundsInput: Types.BoundsInput;
  Caller: ResolverTypeWrapper<Types.Caller>;
  Capability: ResolverTypeWrapper<Types.Capability>;
  Channel: ResolverTypeWrapper<Types.Channel>;
  CircleInput: Types.CircleInput;
  ClipInput: Types.ClipInput;
  Command: Types.Command;
  CommandInput: Types.CommandInput;
  Coordinates: ResolverTypeWrapper<Types.Coordinates>;
  CoordinatesInput: Types.CoordinatesInput;
  Coverage: ResolverTypeWrapper<Types.Coverage>;
  CoverageGap: ResolverTypeWrapper<Types.CoverageGap>;
  DailyActivity: ResolverTypeWrapper<Omit<Types.DailyActivity, 'device'> & { device?: Types.Maybe<ResolversTypes['Device']> }>;
  DateTime: ResolverTypeWrapper<Types.Scalars['DateTime']['output']>;
  Device: ResolverTypeWrapper<DeviceRecord>;
  DeviceConnection: ResolverTypeWrapper<DeviceConnectionParent>;
  DeviceEdge: ResolverTypeWrapper<Omit<Types.DeviceEdge, 'node'> & { node: ResolversTypes['Device'] }>;
  DeviceFilter: Types.DeviceFilter;
  DeviceState: Types.DeviceState;
  DeviceStatus: ResolverTypeWrapper<Types.DeviceStatus>;
  DeviceUpdate: Types.DeviceUpdate;
  Event: ResolverTypeWrapper<EventRecord>;
  EventConnection: ResolverTypeWrapper<Omit<Types.EventConnection, 'nodes' | 'pageInfo'> & { nodes: Array<ResolversTypes['Event']>, pageInfo: ResolversTypes['PageInfo'] }>;
  EventConnectionEdge: ResolverTypeWrapper<Omit<Types.EventConnectionEdge, 'node'> & { node: ResolversTypes['Event'] }>;
  EventCount: ResolverTypeWrapper<Omit<Types.EventCount, 'device'> & { device?: Types.Maybe<ResolversTypes['Device']> }>;
  EventCountReport: ResolverTypeWrapper<EventCountReportParent>;
  EventEdge: ResolverTypeWrapper<EventEdgeParent>;
  EventFeed: ResolverTypeWrapper<EventFeedParent>;
  EventFilter: Types.EventFilter;
  EventGrouping: Types.EventGrouping;
  EventType: Types.EventType;
  Feature: Types.Feature;
  Float: ResolverTypeWrapper<Types.Scalars['Float']['output']>;
  GapReason: Types.GapReason;
  Geofence: ResolverTypeWrapper<Types.Geofence>;
  GeofenceInput: Types.GeofenceInput;
  Group: ResolverTypeWrapper<Types.Group>;
  HealthCheck: ResolverTypeWrapper<Types.HealthCheck>;
  HealthState: Types.HealthState;
  HowenAlarmParameter: ResolverTypeWrapper<Types.HowenAlarmParameter>;
  HowenDataUsage: ResolverTypeWrapper<Types.HowenDataUsage>;
  HowenDevice: ResolverTypeWrapper<DeviceRecord>;
  HowenDeviceChangeInput: Types.HowenDeviceChangeInput;
  HowenDownload: ResolverTypeWrapper<Omit<Types.HowenDownload, 'media'> & { media: Array<ResolversTypes['Media']> }>;
  HowenDownloadConnection: ResolverTypeWrapper<Omit<Types.HowenDownloadConnection, 'nodes' | 'pageInfo'> & { nodes: Array<ResolversTypes['HowenDownload']>, pageInfo: ResolversTypes['PageInfo'] }>;
  HowenDownloadEdge: ResolverTypeWrapper<Omit<Types.HowenDownloadEdge, 'node'> & { node: ResolversTypes['HowenDownload'] }>;
  HowenEvent: ResolverTypeWrapper<EventRecord>;
  HowenFeed: ResolverTypeWrapper<Types.HowenFeed>;
  HowenFeedMode: Types.HowenFeedMode;
  HowenFile: ResolverTypeWrapper<Omit<Types.HowenFile, 'media'> & { media: Array<ResolversTypes['Media']> }>;
  HowenFileConnection: ResolverTypeWrapper<Omit<Types.HowenFileConnection, 'nodes' | 'pageInfo'> & { nodes: Array<ResolversTypes['HowenFile']>, pageInfo: ResolversTypes['PageInfo'] }>;
  HowenFileEdge: ResolverTypeWrapper<Omit<Types.HowenFileEdge, 'node'> & { node: ResolversTypes['HowenFile'] }>;
  HowenFileInput: Types.HowenFileInput;
  HowenFileLocation: Types.HowenFileLocation;
  HowenFileType: Types.HowenFileType;
  HowenMileage: ResolverTypeWrapper<Types.HowenMileage>;
  HowenMileageConnection: ResolverTypeWrapper<Omit<Types.HowenMileageConnection, 'pageInfo'> & { pageInfo: ResolversTypes['PageInfo'] }>;
  HowenMileageEdge: ResolverTypeWrapper<Types.HowenMileageEdge>;
  HowenNetwork: Types.HowenNetwork;
  HowenNewDeviceInput: Types.HowenNewDeviceInput;
  HowenPlayerInput: Types.HowenPlayerInput;
  HowenPtzInput: Types.HowenPtzInput;
  HowenPtzMove: Types.HowenPtzMove;
  HowenReadings: ResolverTypeWrapper<Types.HowenReadings>;
  HowenStatusChange: ResolverTypeWrapper<Types.HowenStatusChange>;
  HowenStatusChangeConnection: ResolverTypeWrapper<Omit<Types.HowenStatusChangeConnection, 'pageInfo'> & { pageInfo: ResolversTypes['PageInfo'] }>;
  HowenStatusChangeEdge: ResolverTypeWrapper<Types.HowenStatusChangeEdge>;
  HowenTextDelivery: Types.HowenTextDelivery;
  HowenTextInput: Types.HowenTextInput;
  ID: ResolverTypeWrapper<Types.Scalars['ID']['output']>;
  Int: ResolverTypeWrapper<Types.Scalars['Int']['output']>;
  JSON: ResolverTypeWrapper<Types.Scalars['JSON']['output']>;
  Media: ResolverTypeWrapper<MediaRecord>;
  MediaFormat: Types.MediaFormat;
  Mutation: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Node: ResolverTypeWrapper<ResolversInterfaceTypes<ResolversTypes>['Node']>;
  PageInfo: ResolverTypeWrapper<LazyPageInfo>;
  Position: ResolverTypeWrapper<Types.Position>;
  PositionConnection: ResolverTypeWrapper<PositionConnectionParent>;
  PositionEdge: ResolverTypeWrapper<Types.PositionEdge>;
  PositionUpdate: ResolverTypeWrapper<Omit<Types.PositionUpdate, 'device'> & { device: ResolversTypes['Device'] }>;
  Query: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Quota: ResolverTypeWrapper<Types.Quota>;
  Recording: ResolverTypeWrapper<RecordingParent>;
  RecordingConnection: ResolverTypeWrapper<Omit<Types.RecordingConnection, 'nodes' | 'pageInfo'> & { nodes: Array<ResolversTypes['Recording']>, pageInfo: ResolversTypes['PageInfo'] }>;
  RecordingEdge: ResolverTypeWrapper<Omit<Types.RecordingEdge, 'node'> & { node: ResolversTypes['Recording'] }>;
  Review: ResolverTypeWrapper<Types.Review>;
  ReviewState: Types.ReviewState;
  SavedWebhookEndpoint: ResolverTypeWrapper<Omit<Types.SavedWebhookEndpoint, 'endpoint'> & { endpoint: ResolversTypes['WebhookEndpoint'] }>;
  Severity: Types.Severity;
  Sighting: ResolverTypeWrapper<SightingParent>;
  SightingReport: ResolverTypeWrapper<SightingReportParent>;
  StatusChange: ResolverTypeWrapper<Omit<Types.StatusChange, 'device'> & { device: ResolversTypes['Device'] }>;
  String: ResolverTypeWrapper<Types.Scalars['String']['output']>;
  Subscription: ResolverTypeWrapper<Record<PropertyKey, never>>;
  Task: ResolverTypeWrapper<TaskRecord>;
  TaskConnection: ResolverTypeWrapper<Omit<Types.TaskConnection, 'nodes' | 'pageInfo'> & { nodes: Array<ResolversTypes['Task']>, pageInfo: ResolversTypes['PageInfo'] }>;
  TaskEdge: ResolverTypeWrapper<Omit<Types.TaskEdge, 'node'> & { node: ResolversTypes['Task'] }>;
  TaskState: Types.TaskState;
  TongjiAIDevice: ResolverTypeWrapper<DeviceRecord>;
  TongjiAIEvent: ResolverTypeWrapper<EventRecord>;
  Trip: ResolverTypeWrapper<TripRecord>;
  TripConnection: ResolverTypeWrapper<Omit<Types.TripConnection, 'nodes' | 'pageInfo'> & { nodes: Array<ResolversTypes['Trip']>, pageInfo: ResolversTypes['PageInfo'] }>;
  TripEdge: ResolverTypeWrapper<Omit<Types.TripEdge, 'node'> & { node: ResolversTypes['Trip'] }>;
  TripFeed: ResolverTypeWrapper<TripFeedParent>;
  TripFeedEdge: ResolverTypeWrapper<TripRecord>;
  TripUpdate: ResolverTypeWrapper<Omit<Types.TripUpdate, 'device' | 'trip'> & { device: ResolversTypes['Device'], trip: ResolversTypes['Trip'] }>;
  Vendor: Types.Vendor;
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
  Visit: ResolverTypeWrapper<Omit<Types.Visit, 'device'> & { device?: Types.Maybe<ResolversTypes['Device']> }>;
  VisitReport: ResolverTypeWrapper<VisitReportParent>;
  VisitReportEdge: ResolverTypeWrapper<Omit<Types.VisitReportEdge, 'node'> & { node: ResolversTypes['Visit'] }>;
  WebhookAttempt: ResolverTypeWrapper<Types.WebhookAttempt>;
  WebhookEndpoint: ResolverTypeWrapper<WebhookEndpointParent>;
  WebhookEndpointInput: Types.WebhookEndpointInput;
  ZenitelDevice: ResolverTypeWrapper<DeviceRecord>;
  ZenitelDeviceInput: Types.ZenitelDeviceInput;
  ZenitelEvent: ResolverTypeWrapper<EventRecord>;
  ZenitelImport: ResolverTypeWrapper<Types.ZenitelImport>;
  ZenitelProtocol: Types.ZenitelProtocol;
  ZenitelRecordingInput: Types.ZenitelRecordingInput;
  _PublicService: ResolverTypeWrapper<Types._PublicService>;
};

/** Mapping between all available schema types and the resolvers parents */
export type ResolversParentTypes = {
  Account: Types.Account;
  ActivityReport: ActivityReportParent;
  ActivityReportEdge: Omit<Types.ActivityReportEdge, 'node'> & { node: ResolversParentTypes['DailyActivity'] };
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
  AngelcamPlayback: Omit<Types.AngelcamPlayback, 'hls' | 'media'> & { hls?: Types.Maybe<ResolversParentTypes['Media']>, media: ResolversParentTypes['Media'] };
  AngelcamPlaybackPosition: Types.AngelcamPlaybackPosition;
  AngelcamRecordingConfiguration: Types.AngelcamRecordingConfiguration;
  AngelcamReply: Types.AngelcamReply;
  AngelcamUser: Types.AngelcamUser;
  AngelcamWebhookStatus: Types.AngelcamWebhookStatus;
  Boolean: Types.Scalars['Boolean']['output'];
  BoundsInput: Types.BoundsInput;
  Caller: Types.Caller;
  Capability: Types.Capability;
  Channel: Types.Channel;
  CircleInput: Types.CircleInput;
  ClipInput: Types.ClipInput;
  CommandInput: Types.CommandInput;
  Coordinates: Types.Coordinates;
  CoordinatesInput: Types.CoordinatesInput;
  Coverage: Types.Coverage;
  CoverageGap: Types.CoverageGap;
  DailyActivity: Omit<Types.DailyActivity, 'device'> & { device?: Types.Maybe<ResolversParentTypes['Device']> };
  DateTime: Types.Scalars['DateTime']['output'];
  Device: DeviceRecord;
  DeviceConnection: DeviceConnectionParent;
  DeviceEdge: Omit<Types.DeviceEdge, 'node'> & { node: ResolversParentTypes['Device'] };
  DeviceFilter: Types.DeviceFilter;
  DeviceStatus: Types.DeviceStatus;
  DeviceUpdate: Types.DeviceUpdate;
  Event: EventRecord;
  EventConnection: Omit<Types.EventConnection, 'nodes' | 'pageInfo'> & { nodes: Array<ResolversParentTypes['Event']>, pageInfo: ResolversParentTypes['PageInfo'] };
  EventConnectionEdge: Omit<Types.EventConnectionEdge, 'node'> & { node: ResolversParentTypes['Event'] };
  EventCount: Omit<Types.EventCount, 'device'> & { device?: Types.Maybe<ResolversParentTypes['Device']> };
  EventCountReport: EventCountReportParent;
  EventEdge: EventEdgeParent;
  EventFeed: EventFeedParent;
  EventFilter: Types.EventFilter;
  Float: Types.Scalars['Float']['output'];
  Geofence: Types.Geofence;
  GeofenceInput: Types.GeofenceInput;
  Group: Types.Group;
  HealthCheck: Types.HealthCheck;
  HowenAlarmParameter: Types.HowenAlarmParameter;
  HowenDataUsage: Types.HowenDataUsage;
  HowenDevice: DeviceRecord;
  HowenDeviceChangeInput: Types.HowenDeviceChangeInput;
  HowenDownload: Omit<Types.HowenDownload, 'media'> & { media: Array<ResolversParentTypes['Media']> };
  HowenDownloadConnection: Omit<Types.HowenDownloadConnection, 'nodes' | 'pageInfo'> & { nodes: Array<ResolversParentTypes['HowenDownload']>, pageInfo: ResolversParentTypes['PageInfo'] };
  HowenDownloadEdge: Omit<Types.HowenDownloadEdge, 'node'> & { node: ResolversParentTypes['HowenDownload'] };
  HowenEvent: EventRecord;
  HowenFeed: Types.HowenFeed;
  HowenFile: Omit<Types.HowenFile, 'media'> & { media: Array<ResolversParentTypes['Media']> };
  HowenFileConnection: Omit<Types.HowenFileConnection, 'nodes' | 'pageInfo'> & { nodes: Array<ResolversParentTypes['HowenFile']>, pageInfo: ResolversParentTypes['PageInfo'] };
  HowenFileEdge: Omit<Types.HowenFileEdge, 'node'> & { node: ResolversParentTypes['HowenFile'] };
  HowenFileInput: Types.HowenFileInput;
  HowenMileage: Types.HowenMileage;
  HowenMileageConnection: Omit<Types.HowenMileageConnection, 'pageInfo'> & { pageInfo: ResolversParentTypes['PageInfo'] };
  HowenMileageEdge: Types.HowenMileageEdge;
  HowenNewDeviceInput: Types.HowenNewDeviceInput;
  HowenPlayerInput: Types.HowenPlayerInput;
  HowenPtzInput: Types.HowenPtzInput;
  HowenReadings: Types.HowenReadings;
  HowenStatusChange: Types.HowenStatusChange;
  HowenStatusChangeConnection: Omit<Types.HowenStatusChangeConnection, 'pageInfo'> & { pageInfo: ResolversParentTypes['PageInfo'] };
  HowenStatusChangeEdge: Types.HowenStatusChangeEdge;
  HowenTextInput: Types.HowenTextInput;
  ID: Types.Scalars['ID']['output'];
  Int: Types.Scalars['Int']['output'];
  JSON: Types.Scalars['JSON']['output'];
  Media: MediaRecord;
  Mutation: Record<PropertyKey, never>;
  Node: ResolversInterfaceTypes<ResolversParentTypes>['Node'];
  PageInfo: LazyPageInfo;
  Position: Types.Position;
  PositionConnection: PositionConnectionParent;
  PositionEdge: Types.PositionEdge;
  PositionUpdate: Omit<Types.PositionUpdate, 'device'> & { device: ResolversParentTypes['Device'] };
  Query: Record<PropertyKey, never>;
  Quota: Types.Quota;
  Recording: RecordingParent;
  RecordingConnection: Omit<Types.RecordingConnection, 'nodes' | 'pageInfo'> & { nodes: Array<ResolversParentTypes['Recording']>, pageInfo: ResolversParentTypes['PageInfo'] };
  RecordingEdge: Omit<Types.RecordingEdge, 'node'> & { node: ResolversParentTypes['Recording'] };
  Review: Types.Review;
  SavedWebhookEndpoint: Omit<Types.SavedWebhookEndpoint, 'endpoint'> & { endpoint: ResolversParentTypes['WebhookEndpoint'] };
  Sighting: SightingParent;
  SightingReport: SightingReportParent;
  StatusChange: Omit<Types.StatusChange, 'device'> & { device: ResolversParentTypes['Device'] };
  String: Types.Scalars['String']['output'];
  Subscription: Record<PropertyKey, never>;
  Task: TaskRecord;
  TaskConnection: Omit<Types.TaskConnection, 'nodes' | 'pageInfo'> & { nodes: Array<ResolversParentTypes['Task']>, pageInfo: ResolversParentTypes['PageInfo'] };
  TaskEdge: Omit<Types.TaskEdge, 'node'> & { node: ResolversParentTypes['Task'] };
  TongjiAIDevice: DeviceRecord;
  TongjiAIEvent: EventRecord;
  Trip: TripRecord;
  TripConnection: Omit<Types.TripConnection, 'nodes' | 'pageInfo'> & { nodes: Array<ResolversParentTypes['Trip']>, pageInfo: ResolversParentTypes['PageInfo'] };
  TripEdge: Omit<Types.TripEdge, 'node'> & { node: ResolversParentTypes['Trip'] };
  TripFeed: TripFeedParent;
  TripFeedEdge: TripRecord;
  TripUpdate: Omit<Types.TripUpdate, 'device' | 'trip'> & { device: ResolversParentTypes['Device'], trip: ResolversParentTypes['Trip'] };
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
  Visit: Omit<Types.Visit, 'device'> & { device?: Types.Maybe<ResolversParentTypes['Device']> };
  VisitReport: VisitReportParent;
  VisitReportEdge: Omit<Types.VisitReportEdge, 'node'> & { node: ResolversParentTypes['Visit'] };
  WebhookAttempt: Types.WebhookAttempt;
  WebhookEndpoint: WebhookEndpointParent;
  WebhookEndpointInput: Types.WebhookEndpointInput;
  ZenitelDevice: DeviceRecord;
  ZenitelDeviceInput: Types.ZenitelDeviceInput;
  ZenitelEvent: EventRecord;
  ZenitelImport: Types.ZenitelImport;
  ZenitelRecordingInput: Types.ZenitelRecordingInput;
  _PublicService: Types._PublicService;
};

export type AccountResolvers<ContextType = any, ParentType extends ResolversParentTypes['Account'] = ResolversParentTypes['Account']> = {
  feedDelaySeconds?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  problem?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  quotas?: Resolver<Array<ResolversTypes['Quota']>, ParentType, ContextType>;
  state?: Resolver<ResolversTypes['AccountState'], ParentType, ContextType>;
  syncedAt?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  vendor?: Resolver<ResolversTypes['Vendor'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type ActivityReportResolvers<ContextType = any, ParentType extends ResolversParentTypes['ActivityReport'] = ResolversParentTypes['ActivityReport']> = {
  coverage?: Resolver<ResolversTypes['Coverage'], ParentType, ContextType>;
  nodes?: Resolver<Array<ResolversTypes['DailyActivity']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type ActivityReportEdgeResolvers<ContextType = any, ParentType extends ResolversParentTypes['ActivityReportEdge'] = ResolversParentTypes['ActivityReportEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['DailyActivity'], ParentType, ContextType>;
};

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
  accountId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  capabilities?: Resolver<Array<ResolversTypes['Capability']>, ParentType, ContextType>;
  channels?: Resolver<Array<ResolversTypes['Channel']>, ParentType, ContextType>;
  clips?: Resolver<Types.Maybe<Array<ResolversTypes['AngelcamClip']>>, ParentType, ContextType>;
  codec?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  commands?: Resolver<Array<ResolversTypes['Command']>, ParentType, ContextType>;
  events?: Resolver<Types.Maybe<ResolversTypes['EventConnection']>, ParentType, ContextType, RequireFields<Types.AngelcamDeviceEventsArgs, 'first' | 'from' | 'to'>>;
  groups?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  hasAudio?: Resolver<Types.Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  health?: Resolver<Types.Maybe<Array<ResolversTypes['HealthCheck']>>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  isShared?: Resolver<Types.Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  liveStreams?: Resolver<Types.Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType, Partial<Types.AngelcamDeviceLiveStreamsArgs>>;
  location?: Resolver<Types.Maybe<ResolversTypes['Coordinates']>, ParentType, ContextType>;
  model?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  playback?: Resolver<Types.Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType, RequireFields<Types.AngelcamDevicePlaybackArgs, 'from'>>;
  position?: Resolver<Types.Maybe<ResolversTypes['Position']>, ParentType, ContextType>;
  raw?: Resolver<Types.Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  recordedSnapshot?: Resolver<Types.Maybe<ResolversTypes['Media']>, ParentType, ContextType, RequireFields<Types.AngelcamDeviceRecordedSnapshotArgs, 'at'>>;
  recordingConfigurations?: Resolver<Types.Maybe<Array<ResolversTypes['AngelcamRecordingConfiguration']>>, ParentType, ContextType>;
  recordings?: Resolver<Types.Maybe<ResolversTypes['RecordingConnection']>, ParentType, ContextType, RequireFields<Types.AngelcamDeviceRecordingsArgs, 'first' | 'from' | 'to'>>;
  scaledStreams?: Resolver<Types.Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType, Partial<Types.AngelcamDeviceScaledStreamsArgs>>;
  sourceId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  sourceName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['DeviceStatus'], ParentType, ContextType>;
  tags?: Resolver<Types.Maybe<Array<ResolversTypes['String']>>, ParentType, ContextType>;
  track?: Resolver<Types.Maybe<ResolversTypes['PositionConnection']>, ParentType, ContextType, RequireFields<Types.AngelcamDeviceTrackArgs, 'first' | 'from' | 'to'>>;
  trips?: Resolver<Types.Maybe<ResolversTypes['TripConnection']>, ParentType, ContextType, RequireFields<Types.AngelcamDeviceTripsArgs, 'first' | 'from' | 'to'>>;
  vendor?: Resolver<ResolversTypes['Vendor'], ParentType, ContextType>;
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
  review?: Resolver<ResolversTypes['Review'], ParentType, ContextType>;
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
  sourceId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  url?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type AngelcamNotificationRuleResolvers<ContextType = any, ParentType extends ResolversParentTypes['AngelcamNotificationRule'] = ResolversParentTypes['AngelcamNotificationRule']> = {
  connectorIds?: Resolver<Array<ResolversTypes['ID']>, ParentType, ContextType>;
  deviceIds?: Resolver<Array<ResolversTypes['ID']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  messageType?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  methodId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  sourceId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type AngelcamPlaybackResolvers<ContextType = any, ParentType extends ResolversParentTypes['AngelcamPlayback'] = ResolversParentTypes['AngelcamPlayback']> = {
  deviceId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  hasControls?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  hls?: Resolver<Types.Maybe<ResolversTypes['Media']>, ParentType, ContextType>;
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

export type CallerResolvers<ContextType = any, ParentType extends ResolversParentTypes['Caller'] = ResolversParentTypes['Caller']> = {
  accountIds?: Resolver<Types.Maybe<Array<ResolversTypes['ID']>>, ParentType, ContextType>;
  groups?: Resolver<Types.Maybe<Array<ResolversTypes['String']>>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  scopes?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
};

export type CapabilityResolvers<ContextType = any, ParentType extends ResolversParentTypes['Capability'] = ResolversParentTypes['Capability']> = {
  feature?: Resolver<ResolversTypes['Feature'], ParentType, ContextType>;
  note?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  reason?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  supported?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type ChannelResolvers<ContextType = any, ParentType extends ResolversParentTypes['Channel'] = ResolversParentTypes['Channel']> = {
  name?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  number?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type CoordinatesResolvers<ContextType = any, ParentType extends ResolversParentTypes['Coordinates'] = ResolversParentTypes['Coordinates']> = {
  latitude?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  longitude?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
};

export type CoverageResolvers<ContextType = any, ParentType extends ResolversParentTypes['Coverage'] = ResolversParentTypes['Coverage']> = {
  gaps?: Resolver<Array<ResolversTypes['CoverageGap']>, ParentType, ContextType>;
  isComplete?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
};

export type CoverageGapResolvers<ContextType = any, ParentType extends ResolversParentTypes['CoverageGap'] = ResolversParentTypes['CoverageGap']> = {
  accountId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  from?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  reason?: Resolver<ResolversTypes['GapReason'], ParentType, ContextType>;
  to?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type DailyActivityResolvers<ContextType = any, ParentType extends ResolversParentTypes['DailyActivity'] = ResolversParentTypes['DailyActivity']> = {
  day?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  device?: Resolver<Types.Maybe<ResolversTypes['Device']>, ParentType, ContextType>;
  deviceId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  distanceMeters?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  drivingSeconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  maxSpeedKph?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
  tripCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export interface DateTimeScalarConfig extends GraphQLScalarTypeConfig<ResolversTypes['DateTime'], any> {
  name: 'DateTime';
}

export type DeviceResolvers<ContextType = any, ParentType extends ResolversParentTypes['Device'] = ResolversParentTypes['Device']> = {
  __resolveType: TypeResolveFn<'AngelcamDevice' | 'HowenDevice' | 'TongjiAIDevice' | 'VisionMaxDevice' | 'ZenitelDevice', ParentType, ContextType>;
  accountId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  capabilities?: Resolver<Array<ResolversTypes['Capability']>, ParentType, ContextType>;
  channels?: Resolver<Array<ResolversTypes['Channel']>, ParentType, ContextType>;
  commands?: Resolver<Array<ResolversTypes['Command']>, ParentType, ContextType>;
  events?: Resolver<Types.Maybe<ResolversTypes['EventConnection']>, ParentType, ContextType, RequireFields<Types.DeviceEventsArgs, 'first' | 'from' | 'to'>>;
  groups?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  health?: Resolver<Types.Maybe<Array<ResolversTypes['HealthCheck']>>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  liveStreams?: Resolver<Types.Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType, Partial<Types.DeviceLiveStreamsArgs>>;
  location?: Resolver<Types.Maybe<ResolversTypes['Coordinates']>, ParentType, ContextType>;
  model?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  playback?: Resolver<Types.Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType, RequireFields<Types.DevicePlaybackArgs, 'from'>>;
  position?: Resolver<Types.Maybe<ResolversTypes['Position']>, ParentType, ContextType>;
  raw?: Resolver<Types.Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  recordings?: Resolver<Types.Maybe<ResolversTypes['RecordingConnection']>, ParentType, ContextType, RequireFields<Types.DeviceRecordingsArgs, 'first' | 'from' | 'to'>>;
  sourceId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  sourceName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['DeviceStatus'], ParentType, ContextType>;
  track?: Resolver<Types.Maybe<ResolversTypes['PositionConnection']>, ParentType, ContextType, RequireFields<Types.DeviceTrackArgs, 'first' | 'from' | 'to'>>;
  trips?: Resolver<Types.Maybe<ResolversTypes['TripConnection']>, ParentType, ContextType, RequireFields<Types.DeviceTripsArgs, 'first' | 'from' | 'to'>>;
  vendor?: Resolver<ResolversTypes['Vendor'], ParentType, ContextType>;
};

export type DeviceConnectionResolvers<ContextType = any, ParentType extends ResolversParentTypes['DeviceConnection'] = ResolversParentTypes['DeviceConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['Device']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type DeviceEdgeResolvers<ContextType = any, ParentType extends ResolversParentTypes['DeviceEdge'] = ResolversParentTypes['DeviceEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Device'], ParentType, ContextType>;
};

export type DeviceStatusResolvers<ContextType = any, ParentType extends ResolversParentTypes['DeviceStatus'] = ResolversParentTypes['DeviceStatus']> = {
  since?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  state?: Resolver<ResolversTypes['DeviceState'], ParentType, ContextType>;
};

export type EventResolvers<ContextType = any, ParentType extends ResolversParentTypes['Event'] = ResolversParentTypes['Event']> = {
  __resolveType: TypeResolveFn<'AngelcamEvent' | 'HowenEvent' | 'TongjiAIEvent' | 'VisionMaxEvent' | 'ZenitelEvent', ParentType, ContextType>;
  channel?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  details?: Resolver<Types.Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  deviceId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  endedAt?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  media?: Resolver<Types.Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType>;
  occurredAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  position?: Resolver<Types.Maybe<ResolversTypes['Position']>, ParentType, ContextType>;
  raw?: Resolver<Types.Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  review?: Resolver<ResolversTypes['Review'], ParentType, ContextType>;
  severity?: Resolver<Types.Maybe<ResolversTypes['Severity']>, ParentType, ContextType>;
  sourceType?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['EventType'], ParentType, ContextType>;
};

export type EventConnectionResolvers<ContextType = any, ParentType extends ResolversParentTypes['EventConnection'] = ResolversParentTypes['EventConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['Event']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  problem?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type EventConnectionEdgeResolvers<ContextType = any, ParentType extends ResolversParentTypes['EventConnectionEdge'] = ResolversParentTypes['EventConnectionEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Event'], ParentType, ContextType>;
};

export type EventCountResolvers<ContextType = any, ParentType extends ResolversParentTypes['EventCount'] = ResolversParentTypes['EventCount']> = {
  count?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  day?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  device?: Resolver<Types.Maybe<ResolversTypes['Device']>, ParentType, ContextType>;
  deviceId?: Resolver<Types.Maybe<ResolversTypes['ID']>, ParentType, ContextType>;
  type?: Resolver<Types.Maybe<ResolversTypes['EventType']>, ParentType, ContextType>;
};

export type EventCountReportResolvers<ContextType = any, ParentType extends ResolversParentTypes['EventCountReport'] = ResolversParentTypes['EventCountReport']> = {
  coverage?: Resolver<ResolversTypes['Coverage'], ParentType, ContextType>;
  nodes?: Resolver<Array<ResolversTypes['EventCount']>, ParentType, ContextType>;
};

export type EventEdgeResolvers<ContextType = any, ParentType extends ResolversParentTypes['EventEdge'] = ResolversParentTypes['EventEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  device?: Resolver<Types.Maybe<ResolversTypes['Device']>, ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Event'], ParentType, ContextType>;
};

export type EventFeedResolvers<ContextType = any, ParentType extends ResolversParentTypes['EventFeed'] = ResolversParentTypes['EventFeed']> = {
  coverage?: Resolver<ResolversTypes['Coverage'], ParentType, ContextType>;
  edges?: Resolver<Array<ResolversTypes['EventEdge']>, ParentType, ContextType>;
  liveCursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  nodes?: Resolver<Array<ResolversTypes['Event']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type GeofenceResolvers<ContextType = any, ParentType extends ResolversParentTypes['Geofence'] = ResolversParentTypes['Geofence']> = {
  geometry?: Resolver<ResolversTypes['JSON'], ParentType, ContextType>;
  groups?: Resolver<Types.Maybe<Array<ResolversTypes['String']>>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  minDwellSeconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  radiusMeters?: Resolver<Types.Maybe<ResolversTypes['Float']>, ParentType, ContextType>;
};

export type GroupResolvers<ContextType = any, ParentType extends ResolversParentTypes['Group'] = ResolversParentTypes['Group']> = {
  deviceCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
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
  accountId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  capabilities?: Resolver<Array<ResolversTypes['Capability']>, ParentType, ContextType>;
  channels?: Resolver<Array<ResolversTypes['Channel']>, ParentType, ContextType>;
  commands?: Resolver<Array<ResolversTypes['Command']>, ParentType, ContextType>;
  dataUsage?: Resolver<Types.Maybe<ResolversTypes['HowenDataUsage']>, ParentType, ContextType>;
  downloads?: Resolver<Types.Maybe<ResolversTypes['HowenDownloadConnection']>, ParentType, ContextType, RequireFields<Types.HowenDeviceDownloadsArgs, 'first' | 'from' | 'to'>>;
  events?: Resolver<Types.Maybe<ResolversTypes['EventConnection']>, ParentType, ContextType, RequireFields<Types.HowenDeviceEventsArgs, 'first' | 'from' | 'to'>>;
  files?: Resolver<Types.Maybe<ResolversTypes['HowenFileConnection']>, ParentType, ContextType, RequireFields<Types.HowenDeviceFilesArgs, 'first' | 'from' | 'locations' | 'to' | 'types'>>;
  fleetId?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  groups?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  health?: Resolver<Types.Maybe<Array<ResolversTypes['HealthCheck']>>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  liveStreams?: Resolver<Types.Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType, Partial<Types.HowenDeviceLiveStreamsArgs>>;
  location?: Resolver<Types.Maybe<ResolversTypes['Coordinates']>, ParentType, ContextType>;
  mileage?: Resolver<Types.Maybe<ResolversTypes['HowenMileageConnection']>, ParentType, ContextType, RequireFields<Types.HowenDeviceMileageArgs, 'first' | 'from' | 'to'>>;
  model?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  network?: Resolver<Types.Maybe<ResolversTypes['HowenNetwork']>, ParentType, ContextType>;
  playback?: Resolver<Types.Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType, RequireFields<Types.HowenDevicePlaybackArgs, 'from'>>;
  position?: Resolver<Types.Maybe<ResolversTypes['Position']>, ParentType, ContextType>;
  raw?: Resolver<Types.Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  readings?: Resolver<Types.Maybe<ResolversTypes['HowenReadings']>, ParentType, ContextType>;
  recordings?: Resolver<Types.Maybe<ResolversTypes['RecordingConnection']>, ParentType, ContextType, RequireFields<Types.HowenDeviceRecordingsArgs, 'first' | 'from' | 'to'>>;
  sim?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  sourceId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  sourceName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['DeviceStatus'], ParentType, ContextType>;
  statusHistory?: Resolver<Types.Maybe<ResolversTypes['HowenStatusChangeConnection']>, ParentType, ContextType, RequireFields<Types.HowenDeviceStatusHistoryArgs, 'first' | 'from' | 'to'>>;
  track?: Resolver<Types.Maybe<ResolversTypes['PositionConnection']>, ParentType, ContextType, RequireFields<Types.HowenDeviceTrackArgs, 'first' | 'from' | 'to'>>;
  trips?: Resolver<Types.Maybe<ResolversTypes['TripConnection']>, ParentType, ContextType, RequireFields<Types.HowenDeviceTripsArgs, 'first' | 'from' | 'to'>>;
  vendor?: Resolver<ResolversTypes['Vendor'], ParentType, ContextType>;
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

export type HowenDownloadEdgeResolvers<ContextType = any, ParentType extends ResolversParentTypes['HowenDownloadEdge'] = ResolversParentTypes['HowenDownloadEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['HowenDownload'], ParentType, ContextType>;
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
  review?: Resolver<ResolversTypes['Review'], ParentType, ContextType>;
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
  problem?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type HowenFileEdgeResolvers<ContextType = any, ParentType extends ResolversParentTypes['HowenFileEdge'] = ResolversParentTypes['HowenFileEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['HowenFile'], ParentType, ContextType>;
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

export type HowenMileageEdgeResolvers<ContextType = any, ParentType extends ResolversParentTypes['HowenMileageEdge'] = ResolversParentTypes['HowenMileageEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['HowenMileage'], ParentType, ContextType>;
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

export type HowenStatusChangeEdgeResolvers<ContextType = any, ParentType extends ResolversParentTypes['HowenStatusChangeEdge'] = ResolversParentTypes['HowenStatusChangeEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['HowenStatusChange'], ParentType, ContextType>;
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
  cancelTask?: Resolver<ResolversTypes['Task'], ParentType, ContextType, RequireFields<Types.MutationCancelTaskArgs, 'id'>>;
  deleteGeofence?: Resolver<ResolversTypes['ID'], ParentType, ContextType, RequireFields<Types.MutationDeleteGeofenceArgs, 'id'>>;
  deleteWebhookEndpoint?: Resolver<ResolversTypes['ID'], ParentType, ContextType, RequireFields<Types.MutationDeleteWebhookEndpointArgs, 'id'>>;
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
  replayWebhooks?: Resolver<ResolversTypes['Int'], ParentType, ContextType, RequireFields<Types.MutationReplayWebhooksArgs, 'endpointId' | 'from' | 'to'>>;
  requestClip?: Resolver<ResolversTypes['Task'], ParentType, ContextType, RequireFields<Types.MutationRequestClipArgs, 'input'>>;
  reviewEvents?: Resolver<Array<ResolversTypes['Event']>, ParentType, ContextType, RequireFields<Types.MutationReviewEventsArgs, 'ids' | 'state'>>;
  saveGeofence?: Resolver<ResolversTypes['Geofence'], ParentType, ContextType, RequireFields<Types.MutationSaveGeofenceArgs, 'input'>>;
  saveWebhookEndpoint?: Resolver<ResolversTypes['SavedWebhookEndpoint'], ParentType, ContextType, RequireFields<Types.MutationSaveWebhookEndpointArgs, 'input'>>;
  sendCommand?: Resolver<ResolversTypes['Task'], ParentType, ContextType, RequireFields<Types.MutationSendCommandArgs, 'input'>>;
  updateDevices?: Resolver<Array<ResolversTypes['Device']>, ParentType, ContextType, RequireFields<Types.MutationUpdateDevicesArgs, 'input'>>;
  visionmaxSubscribeWebhook?: Resolver<Types.Maybe<ResolversTypes['VisionMaxWebhook']>, ParentType, ContextType, RequireFields<Types.MutationVisionmaxSubscribeWebhookArgs, 'accountId' | 'hook'>>;
  visionmaxUnsubscribeWebhook?: Resolver<Types.Maybe<ResolversTypes['VisionMaxWebhook']>, ParentType, ContextType, RequireFields<Types.MutationVisionmaxUnsubscribeWebhookArgs, 'accountId' | 'hook'>>;
  visionmaxWrite?: Resolver<Types.Maybe<ResolversTypes['JSON']>, ParentType, ContextType, RequireFields<Types.MutationVisionmaxWriteArgs, 'accountId' | 'confirm' | 'operation'>>;
  zenitelImportDevices?: Resolver<Types.Maybe<ResolversTypes['ZenitelImport']>, ParentType, ContextType, RequireFields<Types.MutationZenitelImportDevicesArgs, 'accountId' | 'devices'>>;
  zenitelImportRecordings?: Resolver<Types.Maybe<ResolversTypes['ZenitelImport']>, ParentType, ContextType, RequireFields<Types.MutationZenitelImportRecordingsArgs, 'accountId' | 'recordings'>>;
  zenitelRemoveDevices?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType, RequireFields<Types.MutationZenitelRemoveDevicesArgs, 'accountId' | 'ids'>>;
  zenitelRemoveRecordings?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType, RequireFields<Types.MutationZenitelRemoveRecordingsArgs, 'deviceId'>>;
};

export type NodeResolvers<ContextType = any, ParentType extends ResolversParentTypes['Node'] = ResolversParentTypes['Node']> = {
  __resolveType: TypeResolveFn<'Account' | 'AngelcamDevice' | 'AngelcamEvent' | 'HowenDevice' | 'HowenEvent' | 'Task' | 'TongjiAIDevice' | 'TongjiAIEvent' | 'VisionMaxDevice' | 'VisionMaxEvent' | 'ZenitelDevice' | 'ZenitelEvent', ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
};

export type PageInfoResolvers<ContextType = any, ParentType extends ResolversParentTypes['PageInfo'] = ResolversParentTypes['PageInfo']> = {
  endCursor?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  hasNextPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  hasPreviousPage?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  startCursor?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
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
  problem?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type PositionEdgeResolvers<ContextType = any, ParentType extends ResolversParentTypes['PositionEdge'] = ResolversParentTypes['PositionEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Position'], ParentType, ContextType>;
};

export type PositionUpdateResolvers<ContextType = any, ParentType extends ResolversParentTypes['PositionUpdate'] = ResolversParentTypes['PositionUpdate']> = {
  device?: Resolver<ResolversTypes['Device'], ParentType, ContextType>;
  position?: Resolver<ResolversTypes['Position'], ParentType, ContextType>;
};

export type QueryResolvers<ContextType = any, ParentType extends ResolversParentTypes['Query'] = ResolversParentTypes['Query']> = {
  _publicEntities?: Resolver<Array<Types.Maybe<ResolversTypes['Node']>>, ParentType, ContextType, RequireFields<Types.Query_PublicEntitiesArgs, 'representations'>>;
  _publicService?: Resolver<ResolversTypes['_PublicService'], ParentType, ContextType>;
  accounts?: Resolver<Array<ResolversTypes['Account']>, ParentType, ContextType>;
  activity?: Resolver<ResolversTypes['ActivityReport'], ParentType, ContextType, RequireFields<Types.QueryActivityArgs, 'first' | 'from' | 'timeZone' | 'to'>>;
  angelcamMe?: Resolver<Types.Maybe<ResolversTypes['AngelcamUser']>, ParentType, ContextType, RequireFields<Types.QueryAngelcamMeArgs, 'accountId'>>;
  angelcamNotificationMethods?: Resolver<Types.Maybe<Array<ResolversTypes['AngelcamNotificationMethod']>>, ParentType, ContextType, RequireFields<Types.QueryAngelcamNotificationMethodsArgs, 'accountId'>>;
  angelcamNotificationRules?: Resolver<Types.Maybe<Array<ResolversTypes['AngelcamNotificationRule']>>, ParentType, ContextType, RequireFields<Types.QueryAngelcamNotificationRulesArgs, 'accountId'>>;
  angelcamPlaybackPosition?: Resolver<Types.Maybe<ResolversTypes['AngelcamPlaybackPosition']>, ParentType, ContextType, RequireFields<Types.QueryAngelcamPlaybackPositionArgs, 'deviceId' | 'playbackId'>>;
  angelcamWebhookStatus?: Resolver<Types.Maybe<ResolversTypes['AngelcamWebhookStatus']>, ParentType, ContextType, RequireFields<Types.QueryAngelcamWebhookStatusArgs, 'accountId'>>;
  caller?: Resolver<ResolversTypes['Caller'], ParentType, ContextType>;
  device?: Resolver<Types.Maybe<ResolversTypes['Device']>, ParentType, ContextType, RequireFields<Types.QueryDeviceArgs, 'id'>>;
  devices?: Resolver<ResolversTypes['DeviceConnection'], ParentType, ContextType, RequireFields<Types.QueryDevicesArgs, 'first'>>;
  event?: Resolver<Types.Maybe<ResolversTypes['Event']>, ParentType, ContextType, RequireFields<Types.QueryEventArgs, 'id'>>;
  eventCounts?: Resolver<ResolversTypes['EventCountReport'], ParentType, ContextType, RequireFields<Types.QueryEventCountsArgs, 'by' | 'from' | 'timeZone' | 'to'>>;
  events?: Resolver<ResolversTypes['EventFeed'], ParentType, ContextType, RequireFields<Types.QueryEventsArgs, 'first'>>;
  geofences?: Resolver<Array<ResolversTypes['Geofence']>, ParentType, ContextType>;
  groups?: Resolver<Array<ResolversTypes['Group']>, ParentType, ContextType>;
  hasArchive?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  howenAlarmClipPage?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType, RequireFields<Types.QueryHowenAlarmClipPageArgs, 'channel' | 'deviceId' | 'path'>>;
  howenFeed?: Resolver<Types.Maybe<ResolversTypes['HowenFeed']>, ParentType, ContextType, RequireFields<Types.QueryHowenFeedArgs, 'accountId'>>;
  howenIntercomPage?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType, RequireFields<Types.QueryHowenIntercomPageArgs, 'deviceId'>>;
  howenListenPage?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType, RequireFields<Types.QueryHowenListenPageArgs, 'channel' | 'deviceId'>>;
  howenPreviewPage?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType, RequireFields<Types.QueryHowenPreviewPageArgs, 'deviceId' | 'mainStream'>>;
  howenReplayPage?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType, RequireFields<Types.QueryHowenReplayPageArgs, 'deviceId' | 'from' | 'to'>>;
  howenServerClipPage?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType, RequireFields<Types.QueryHowenServerClipPageArgs, 'channel' | 'deviceId' | 'path'>>;
  node?: Resolver<Types.Maybe<ResolversTypes['Node']>, ParentType, ContextType, RequireFields<Types.QueryNodeArgs, 'id'>>;
  sightings?: Resolver<ResolversTypes['SightingReport'], ParentType, ContextType, RequireFields<Types.QuerySightingsArgs, 'area' | 'first' | 'from' | 'to'>>;
  task?: Resolver<Types.Maybe<ResolversTypes['Task']>, ParentType, ContextType, RequireFields<Types.QueryTaskArgs, 'id'>>;
  tasks?: Resolver<ResolversTypes['TaskConnection'], ParentType, ContextType, RequireFields<Types.QueryTasksArgs, 'first'>>;
  tongjiaiClip?: Resolver<Types.Maybe<ResolversTypes['Media']>, ParentType, ContextType, RequireFields<Types.QueryTongjiaiClipArgs, 'deviceId' | 'name'>>;
  trips?: Resolver<ResolversTypes['TripFeed'], ParentType, ContextType, RequireFields<Types.QueryTripsArgs, 'first' | 'from' | 'to'>>;
  visionmaxRead?: Resolver<Types.Maybe<ResolversTypes['JSON']>, ParentType, ContextType, RequireFields<Types.QueryVisionmaxReadArgs, 'accountId' | 'operation'>>;
  visionmaxWebhooks?: Resolver<Types.Maybe<Array<ResolversTypes['VisionMaxWebhook']>>, ParentType, ContextType, RequireFields<Types.QueryVisionmaxWebhooksArgs, 'accountId'>>;
  visits?: Resolver<ResolversTypes['VisitReport'], ParentType, ContextType, RequireFields<Types.QueryVisitsArgs, 'first' | 'from' | 'geofenceId' | 'to'>>;
  webhookEndpoints?: Resolver<Array<ResolversTypes['WebhookEndpoint']>, ParentType, ContextType>;
};

export type QuotaResolvers<ContextType = any, ParentType extends ResolversParentTypes['Quota'] = ResolversParentTypes['Quota']> = {
  limit?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  remaining?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  windowSeconds?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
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
  problem?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type RecordingEdgeResolvers<ContextType = any, ParentType extends ResolversParentTypes['RecordingEdge'] = ResolversParentTypes['RecordingEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Recording'], ParentType, ContextType>;
};

export type ReviewResolvers<ContextType = any, ParentType extends ResolversParentTypes['Review'] = ResolversParentTypes['Review']> = {
  assignee?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  changedAt?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  changedBy?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  note?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  problem?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  state?: Resolver<ResolversTypes['ReviewState'], ParentType, ContextType>;
};

export type SavedWebhookEndpointResolvers<ContextType = any, ParentType extends ResolversParentTypes['SavedWebhookEndpoint'] = ResolversParentTypes['SavedWebhookEndpoint']> = {
  endpoint?: Resolver<ResolversTypes['WebhookEndpoint'], ParentType, ContextType>;
  secret?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type SightingResolvers<ContextType = any, ParentType extends ResolversParentTypes['Sighting'] = ResolversParentTypes['Sighting']> = {
  closestAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  device?: Resolver<ResolversTypes['Device'], ParentType, ContextType>;
  distanceMeters?: Resolver<ResolversTypes['Float'], ParentType, ContextType>;
  from?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  media?: Resolver<Types.Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType, Partial<Types.SightingMediaArgs>>;
  to?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
};

export type SightingReportResolvers<ContextType = any, ParentType extends ResolversParentTypes['SightingReport'] = ResolversParentTypes['SightingReport']> = {
  coverage?: Resolver<ResolversTypes['Coverage'], ParentType, ContextType>;
  nodes?: Resolver<Array<ResolversTypes['Sighting']>, ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type StatusChangeResolvers<ContextType = any, ParentType extends ResolversParentTypes['StatusChange'] = ResolversParentTypes['StatusChange']> = {
  device?: Resolver<ResolversTypes['Device'], ParentType, ContextType>;
  previous?: Resolver<Types.Maybe<ResolversTypes['DeviceState']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['DeviceStatus'], ParentType, ContextType>;
};

export type SubscriptionResolvers<ContextType = any, ParentType extends ResolversParentTypes['Subscription'] = ResolversParentTypes['Subscription']> = {
  angelcamPlaybackClock?: SubscriptionResolver<ResolversTypes['AngelcamPlaybackPosition'], "angelcamPlaybackClock", ParentType, ContextType, RequireFields<Types.SubscriptionAngelcamPlaybackClockArgs, 'deviceId' | 'playbackId'>>;
  events?: SubscriptionResolver<ResolversTypes['EventEdge'], "events", ParentType, ContextType, Partial<Types.SubscriptionEventsArgs>>;
  positions?: SubscriptionResolver<ResolversTypes['PositionUpdate'], "positions", ParentType, ContextType, Partial<Types.SubscriptionPositionsArgs>>;
  reviewUpdates?: SubscriptionResolver<ResolversTypes['Event'], "reviewUpdates", ParentType, ContextType, Partial<Types.SubscriptionReviewUpdatesArgs>>;
  statusChanges?: SubscriptionResolver<ResolversTypes['StatusChange'], "statusChanges", ParentType, ContextType, Partial<Types.SubscriptionStatusChangesArgs>>;
  taskUpdates?: SubscriptionResolver<ResolversTypes['Task'], "taskUpdates", ParentType, ContextType, Partial<Types.SubscriptionTaskUpdatesArgs>>;
  tripUpdates?: SubscriptionResolver<ResolversTypes['TripUpdate'], "tripUpdates", ParentType, ContextType, Partial<Types.SubscriptionTripUpdatesArgs>>;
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
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type TaskConnectionResolvers<ContextType = any, ParentType extends ResolversParentTypes['TaskConnection'] = ResolversParentTypes['TaskConnection']> = {
  nodes?: Resolver<Array<ResolversTypes['Task']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type TaskEdgeResolvers<ContextType = any, ParentType extends ResolversParentTypes['TaskEdge'] = ResolversParentTypes['TaskEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Task'], ParentType, ContextType>;
};

export type TongjiAiDeviceResolvers<ContextType = any, ParentType extends ResolversParentTypes['TongjiAIDevice'] = ResolversParentTypes['TongjiAIDevice']> = {
  accountId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  capabilities?: Resolver<Array<ResolversTypes['Capability']>, ParentType, ContextType>;
  channels?: Resolver<Array<ResolversTypes['Channel']>, ParentType, ContextType>;
  commands?: Resolver<Array<ResolversTypes['Command']>, ParentType, ContextType>;
  events?: Resolver<Types.Maybe<ResolversTypes['EventConnection']>, ParentType, ContextType, RequireFields<Types.TongjiAiDeviceEventsArgs, 'first' | 'from' | 'to'>>;
  groups?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  health?: Resolver<Types.Maybe<Array<ResolversTypes['HealthCheck']>>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  liveStreams?: Resolver<Types.Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType, Partial<Types.TongjiAiDeviceLiveStreamsArgs>>;
  location?: Resolver<Types.Maybe<ResolversTypes['Coordinates']>, ParentType, ContextType>;
  model?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  playback?: Resolver<Types.Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType, RequireFields<Types.TongjiAiDevicePlaybackArgs, 'from'>>;
  position?: Resolver<Types.Maybe<ResolversTypes['Position']>, ParentType, ContextType>;
  raw?: Resolver<Types.Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  recordings?: Resolver<Types.Maybe<ResolversTypes['RecordingConnection']>, ParentType, ContextType, RequireFields<Types.TongjiAiDeviceRecordingsArgs, 'first' | 'from' | 'to'>>;
  sourceId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  sourceName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['DeviceStatus'], ParentType, ContextType>;
  track?: Resolver<Types.Maybe<ResolversTypes['PositionConnection']>, ParentType, ContextType, RequireFields<Types.TongjiAiDeviceTrackArgs, 'first' | 'from' | 'to'>>;
  trips?: Resolver<Types.Maybe<ResolversTypes['TripConnection']>, ParentType, ContextType, RequireFields<Types.TongjiAiDeviceTripsArgs, 'first' | 'from' | 'to'>>;
  vendor?: Resolver<ResolversTypes['Vendor'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type TongjiAiEventResolvers<ContextType = any, ParentType extends ResolversParentTypes['TongjiAIEvent'] = ResolversParentTypes['TongjiAIEvent']> = {
  channel?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  details?: Resolver<Types.Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  deviceId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  endedAt?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  media?: Resolver<Types.Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType>;
  occurredAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  position?: Resolver<Types.Maybe<ResolversTypes['Position']>, ParentType, ContextType>;
  raw?: Resolver<Types.Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  review?: Resolver<ResolversTypes['Review'], ParentType, ContextType>;
  severity?: Resolver<Types.Maybe<ResolversTypes['Severity']>, ParentType, ContextType>;
  sourceType?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['EventType'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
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
  problem?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
};

export type TripEdgeResolvers<ContextType = any, ParentType extends ResolversParentTypes['TripEdge'] = ResolversParentTypes['TripEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Trip'], ParentType, ContextType>;
};

export type TripFeedResolvers<ContextType = any, ParentType extends ResolversParentTypes['TripFeed'] = ResolversParentTypes['TripFeed']> = {
  coverage?: Resolver<ResolversTypes['Coverage'], ParentType, ContextType>;
  edges?: Resolver<Array<ResolversTypes['TripFeedEdge']>, ParentType, ContextType>;
  nodes?: Resolver<Array<ResolversTypes['Trip']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
  totalCount?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type TripFeedEdgeResolvers<ContextType = any, ParentType extends ResolversParentTypes['TripFeedEdge'] = ResolversParentTypes['TripFeedEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  device?: Resolver<Types.Maybe<ResolversTypes['Device']>, ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Trip'], ParentType, ContextType>;
};

export type TripUpdateResolvers<ContextType = any, ParentType extends ResolversParentTypes['TripUpdate'] = ResolversParentTypes['TripUpdate']> = {
  device?: Resolver<ResolversTypes['Device'], ParentType, ContextType>;
  trip?: Resolver<ResolversTypes['Trip'], ParentType, ContextType>;
};

export type VisionMaxDeviceResolvers<ContextType = any, ParentType extends ResolversParentTypes['VisionMaxDevice'] = ResolversParentTypes['VisionMaxDevice']> = {
  accountId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  appVersion?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  capabilities?: Resolver<Array<ResolversTypes['Capability']>, ParentType, ContextType>;
  channels?: Resolver<Array<ResolversTypes['Channel']>, ParentType, ContextType>;
  commands?: Resolver<Array<ResolversTypes['Command']>, ParentType, ContextType>;
  driver?: Resolver<Types.Maybe<ResolversTypes['VisionMaxDriver']>, ParentType, ContextType>;
  events?: Resolver<Types.Maybe<ResolversTypes['EventConnection']>, ParentType, ContextType, RequireFields<Types.VisionMaxDeviceEventsArgs, 'first' | 'from' | 'to'>>;
  firmwareVersion?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  fleetId?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  groups?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  health?: Resolver<Types.Maybe<Array<ResolversTypes['HealthCheck']>>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  liveStreams?: Resolver<Types.Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType, Partial<Types.VisionMaxDeviceLiveStreamsArgs>>;
  location?: Resolver<Types.Maybe<ResolversTypes['Coordinates']>, ParentType, ContextType>;
  model?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  obd2?: Resolver<Types.Maybe<ResolversTypes['VisionMaxObd2']>, ParentType, ContextType>;
  playback?: Resolver<Types.Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType, RequireFields<Types.VisionMaxDevicePlaybackArgs, 'from'>>;
  position?: Resolver<Types.Maybe<ResolversTypes['Position']>, ParentType, ContextType>;
  raw?: Resolver<Types.Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  recordings?: Resolver<Types.Maybe<ResolversTypes['RecordingConnection']>, ParentType, ContextType, RequireFields<Types.VisionMaxDeviceRecordingsArgs, 'first' | 'from' | 'to'>>;
  serialNumber?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  sourceId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  sourceName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  speedLimit?: Resolver<Types.Maybe<ResolversTypes['VisionMaxSpeedLimit']>, ParentType, ContextType>;
  status?: Resolver<ResolversTypes['DeviceStatus'], ParentType, ContextType>;
  track?: Resolver<Types.Maybe<ResolversTypes['PositionConnection']>, ParentType, ContextType, RequireFields<Types.VisionMaxDeviceTrackArgs, 'first' | 'from' | 'to'>>;
  trip?: Resolver<Types.Maybe<ResolversTypes['Trip']>, ParentType, ContextType, RequireFields<Types.VisionMaxDeviceTripArgs, 'tripId'>>;
  tripDriver?: Resolver<Types.Maybe<ResolversTypes['VisionMaxDriver']>, ParentType, ContextType, RequireFields<Types.VisionMaxDeviceTripDriverArgs, 'tripId'>>;
  trips?: Resolver<Types.Maybe<ResolversTypes['TripConnection']>, ParentType, ContextType, RequireFields<Types.VisionMaxDeviceTripsArgs, 'first' | 'from' | 'to'>>;
  vehicle?: Resolver<Types.Maybe<ResolversTypes['VisionMaxVehicle']>, ParentType, ContextType>;
  vendor?: Resolver<ResolversTypes['Vendor'], ParentType, ContextType>;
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
  review?: Resolver<ResolversTypes['Review'], ParentType, ContextType>;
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

export type VisitResolvers<ContextType = any, ParentType extends ResolversParentTypes['Visit'] = ResolversParentTypes['Visit']> = {
  device?: Resolver<Types.Maybe<ResolversTypes['Device']>, ParentType, ContextType>;
  deviceId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  enteredAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  isPartial?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  leftAt?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
};

export type VisitReportResolvers<ContextType = any, ParentType extends ResolversParentTypes['VisitReport'] = ResolversParentTypes['VisitReport']> = {
  coverage?: Resolver<ResolversTypes['Coverage'], ParentType, ContextType>;
  nodes?: Resolver<Array<ResolversTypes['Visit']>, ParentType, ContextType>;
  pageInfo?: Resolver<ResolversTypes['PageInfo'], ParentType, ContextType>;
};

export type VisitReportEdgeResolvers<ContextType = any, ParentType extends ResolversParentTypes['VisitReportEdge'] = ResolversParentTypes['VisitReportEdge']> = {
  cursor?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  node?: Resolver<ResolversTypes['Visit'], ParentType, ContextType>;
};

export type WebhookAttemptResolvers<ContextType = any, ParentType extends ResolversParentTypes['WebhookAttempt'] = ResolversParentTypes['WebhookAttempt']> = {
  eventId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  problem?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  sentAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  status?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
};

export type WebhookEndpointResolvers<ContextType = any, ParentType extends ResolversParentTypes['WebhookEndpoint'] = ResolversParentTypes['WebhookEndpoint']> = {
  accountIds?: Resolver<Types.Maybe<Array<ResolversTypes['ID']>>, ParentType, ContextType>;
  attempts?: Resolver<Array<ResolversTypes['WebhookAttempt']>, ParentType, ContextType, RequireFields<Types.WebhookEndpointAttemptsArgs, 'first'>>;
  enabled?: Resolver<ResolversTypes['Boolean'], ParentType, ContextType>;
  filter?: Resolver<Types.Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  groups?: Resolver<Types.Maybe<Array<ResolversTypes['String']>>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  problem?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  url?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  waiting?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type ZenitelDeviceResolvers<ContextType = any, ParentType extends ResolversParentTypes['ZenitelDevice'] = ResolversParentTypes['ZenitelDevice']> = {
  accountId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  capabilities?: Resolver<Array<ResolversTypes['Capability']>, ParentType, ContextType>;
  channels?: Resolver<Array<ResolversTypes['Channel']>, ParentType, ContextType>;
  commands?: Resolver<Array<ResolversTypes['Command']>, ParentType, ContextType>;
  events?: Resolver<Types.Maybe<ResolversTypes['EventConnection']>, ParentType, ContextType, RequireFields<Types.ZenitelDeviceEventsArgs, 'first' | 'from' | 'to'>>;
  groups?: Resolver<Array<ResolversTypes['String']>, ParentType, ContextType>;
  health?: Resolver<Types.Maybe<Array<ResolversTypes['HealthCheck']>>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  imported?: Resolver<Types.Maybe<ResolversTypes['Boolean']>, ParentType, ContextType>;
  liveStreams?: Resolver<Types.Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType, Partial<Types.ZenitelDeviceLiveStreamsArgs>>;
  location?: Resolver<Types.Maybe<ResolversTypes['Coordinates']>, ParentType, ContextType>;
  model?: Resolver<Types.Maybe<ResolversTypes['String']>, ParentType, ContextType>;
  name?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  playback?: Resolver<Types.Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType, RequireFields<Types.ZenitelDevicePlaybackArgs, 'from'>>;
  position?: Resolver<Types.Maybe<ResolversTypes['Position']>, ParentType, ContextType>;
  protocol?: Resolver<Types.Maybe<ResolversTypes['ZenitelProtocol']>, ParentType, ContextType>;
  raw?: Resolver<Types.Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  recordings?: Resolver<Types.Maybe<ResolversTypes['RecordingConnection']>, ParentType, ContextType, RequireFields<Types.ZenitelDeviceRecordingsArgs, 'first' | 'from' | 'to'>>;
  sourceId?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  sourceName?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  status?: Resolver<ResolversTypes['DeviceStatus'], ParentType, ContextType>;
  track?: Resolver<Types.Maybe<ResolversTypes['PositionConnection']>, ParentType, ContextType, RequireFields<Types.ZenitelDeviceTrackArgs, 'first' | 'from' | 'to'>>;
  trips?: Resolver<Types.Maybe<ResolversTypes['TripConnection']>, ParentType, ContextType, RequireFields<Types.ZenitelDeviceTripsArgs, 'first' | 'from' | 'to'>>;
  vendor?: Resolver<ResolversTypes['Vendor'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type ZenitelEventResolvers<ContextType = any, ParentType extends ResolversParentTypes['ZenitelEvent'] = ResolversParentTypes['ZenitelEvent']> = {
  channel?: Resolver<Types.Maybe<ResolversTypes['Int']>, ParentType, ContextType>;
  details?: Resolver<Types.Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  deviceId?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  endedAt?: Resolver<Types.Maybe<ResolversTypes['DateTime']>, ParentType, ContextType>;
  id?: Resolver<ResolversTypes['ID'], ParentType, ContextType>;
  media?: Resolver<Types.Maybe<Array<ResolversTypes['Media']>>, ParentType, ContextType>;
  occurredAt?: Resolver<ResolversTypes['DateTime'], ParentType, ContextType>;
  position?: Resolver<Types.Maybe<ResolversTypes['Position']>, ParentType, ContextType>;
  raw?: Resolver<Types.Maybe<ResolversTypes['JSON']>, ParentType, ContextType>;
  review?: Resolver<ResolversTypes['Review'], ParentType, ContextType>;
  severity?: Resolver<Types.Maybe<ResolversTypes['Severity']>, ParentType, ContextType>;
  sourceType?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  title?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
  type?: Resolver<ResolversTypes['EventType'], ParentType, ContextType>;
  __isTypeOf?: IsTypeOfResolverFn<ParentType, ContextType>;
};

export type ZenitelImportResolvers<ContextType = any, ParentType extends ResolversParentTypes['ZenitelImport'] = ResolversParentTypes['ZenitelImport']> = {
  added?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
  replaced?: Resolver<ResolversTypes['Int'], ParentType, ContextType>;
};

export type _PublicServiceResolvers<ContextType = any, ParentType extends ResolversParentTypes['_PublicService'] = ResolversParentTypes['_PublicService']> = {
  sdl?: Resolver<ResolversTypes['String'], ParentType, ContextType>;
};

export type Resolvers<ContextType = any> = {
  Account?: AccountResolvers<ContextType>;
  ActivityReport?: ActivityReportResolvers<ContextType>;
  ActivityReportEdge?: ActivityReportEdgeResolvers<ContextType>;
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
  Caller?: CallerResolvers<ContextType>;
  Capability?: CapabilityResolvers<ContextType>;
  Channel?: ChannelResolvers<ContextType>;
  Coordinates?: CoordinatesResolvers<ContextType>;
  Coverage?: CoverageResolvers<ContextType>;
  CoverageGap?: CoverageGapResolvers<ContextType>;
  DailyActivity?: DailyActivityResolvers<ContextType>;
  DateTime?: GraphQLScalarType;
  Device?: DeviceResolvers<ContextType>;
  DeviceConnection?: DeviceConnectionResolvers<ContextType>;
  DeviceEdge?: DeviceEdgeResolvers<ContextType>;
  DeviceStatus?: DeviceStatusResolvers<ContextType>;
  Event?: EventResolvers<ContextType>;
  EventConnection?: EventConnectionResolvers<ContextType>;
  EventConnectionEdge?: EventConnectionEdgeResolvers<ContextType>;
  EventCount?: EventCountResolvers<ContextType>;
  EventCountReport?: EventCountReportResolvers<ContextType>;
  EventEdge?: EventEdgeResolvers<ContextType>;
  EventFeed?: EventFeedResolvers<ContextType>;
  Geofence?: GeofenceResolvers<ContextType>;
  Group?: GroupResolvers<ContextType>;
  HealthCheck?: HealthCheckResolvers<ContextType>;
  HowenAlarmParameter?: HowenAlarmParameterResolvers<ContextType>;
  HowenDataUsage?: HowenDataUsageResolvers<ContextType>;
  HowenDevice?: HowenDeviceResolvers<ContextType>;
  HowenDownload?: HowenDownloadResolvers<ContextType>;
  HowenDownloadConnection?: HowenDownloadConnectionResolvers<ContextType>;
  HowenDownloadEdge?: HowenDownloadEdgeResolvers<ContextType>;
  HowenEvent?: HowenEventResolvers<ContextType>;
  HowenFeed?: HowenFeedResolvers<ContextType>;
  HowenFile?: HowenFileResolvers<ContextType>;
  HowenFileConnection?: HowenFileConnectionResolvers<ContextType>;
  HowenFileEdge?: HowenFileEdgeResolvers<ContextType>;
  HowenMileage?: HowenMileageResolvers<ContextType>;
  HowenMileageConnection?: HowenMileageConnectionResolvers<ContextType>;
  HowenMileageEdge?: HowenMileageEdgeResolvers<ContextType>;
  HowenReadings?: HowenReadingsResolvers<ContextType>;
  HowenStatusChange?: HowenStatusChangeResolvers<ContextType>;
  HowenStatusChangeConnection?: HowenStatusChangeConnectionResolvers<ContextType>;
  HowenStatusChangeEdge?: HowenStatusChangeEdgeResolvers<ContextType>;
  JSON?: GraphQLScalarType;
  Media?: MediaResolvers<ContextType>;
  Mutation?: MutationResolvers<ContextType>;
  Node?: NodeResolvers<ContextType>;
  PageInfo?: PageInfoResolvers<ContextType>;
  Position?: PositionResolvers<ContextType>;
  PositionConnection?: PositionConnectionResolvers<ContextType>;
  PositionEdge?: PositionEdgeResolvers<ContextType>;
  PositionUpdate?: PositionUpdateResolvers<ContextType>;
  Query?: QueryResolvers<ContextType>;
  Quota?: QuotaResolvers<ContextType>;
  Recording?: RecordingResolvers<ContextType>;
  RecordingConnection?: RecordingConnectionResolvers<ContextType>;
  RecordingEdge?: RecordingEdgeResolvers<ContextType>;
  Review?: ReviewResolvers<ContextType>;
  SavedWebhookEndpoint?: SavedWebhookEndpointResolvers<ContextType>;
  Sighting?: SightingResolvers<ContextType>;
  SightingReport?: SightingReportResolvers<ContextType>;
  StatusChange?: StatusChangeResolvers<ContextType>;
  Subscription?: SubscriptionResolvers<ContextType>;
  Task?: TaskResolvers<ContextType>;
  TaskConnection?: TaskConnectionResolvers<ContextType>;
  TaskEdge?: TaskEdgeResolvers<ContextType>;
  TongjiAIDevice?: TongjiAiDeviceResolvers<ContextType>;
  TongjiAIEvent?: TongjiAiEventResolvers<ContextType>;
  Trip?: TripResolvers<ContextType>;
  TripConnection?: TripConnectionResolvers<ContextType>;
  TripEdge?: TripEdgeResolvers<ContextType>;
  TripFeed?: TripFeedResolvers<ContextType>;
  TripFeedEdge?: TripFeedEdgeResolvers<ContextType>;
  TripUpdate?: TripUpdateResolvers<ContextType>;
  VisionMaxDevice?: VisionMaxDeviceResolvers<ContextType>;
  VisionMaxDriver?: VisionMaxDriverResolvers<ContextType>;
  VisionMaxEvent?: VisionMaxEventResolvers<ContextType>;
  VisionMaxEventDetail?: VisionMaxEventDetailResolvers<ContextType>;
  VisionMaxObd2?: VisionMaxObd2Resolvers<ContextType>;
  VisionMaxSpeedLimit?: VisionMaxSpeedLimitResolvers<ContextType>;
  VisionMaxTroubleCode?: VisionMaxTroubleCodeResolvers<ContextType>;
  VisionMaxVehicle?: VisionMaxVehicleResolvers<ContextType>;
  VisionMaxWebhook?: VisionMaxWebhookResolvers<ContextType>;
  Visit?: VisitResolvers<ContextType>;
  VisitReport?: VisitReportResolvers<ContextType>;
  VisitReportEdge?: VisitReportEdgeResolvers<ContextType>;
  WebhookAttempt?: WebhookAttemptResolvers<ContextType>;
  WebhookEndpoint?: WebhookEndpointResolvers<ContextType>;
  ZenitelDevice?: ZenitelDeviceResolvers<ContextType>;
  ZenitelEvent?: ZenitelEventResolvers<ContextType>;
  ZenitelImport?: ZenitelImportResolvers<ContextType>;
  _PublicService?: _PublicServiceResolvers<ContextType>;
};


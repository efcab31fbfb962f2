import type { TypedDocumentNode as DocumentNode } from '@graphql-typed-document-node/core';
/** Internal type. DO NOT USE DIRECTLY. */
type Exact<T extends { [key: string]: unknown }> = { [K in keyof T]: T[K] };
/** Internal type. DO NOT USE DIRECTLY. */
export type Incremental<T> = T | { [P in keyof T]?: P extends ' $fragmentName' | '__typename' ? T[P] : never };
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

/**
 * A map viewport, as a map library gives it. Longitudes beyond 180 are wrapped, a span of 360 degrees or
 * more is the world, and `west` greater than `east` crosses the antimeridian.
 */
export type BoundsInput = {
  east: number;
  north: number;
  south: number;
  west: number;
};

/** A circle on the ground, in WGS-84. */
export type CircleInput = {
  latitude: number;
  longitude: number;
  /** More than 0, and at most 50,000, or for a geofence 1,000,000. */
  radiusMeters: number;
};

/** The footage that is to become a file. */
export type ClipInput = {
  /** Default: the device's first. */
  channel?: number | null | undefined;
  deviceId: string;
  from: string;
  /** As for a command. */
  idempotencyKey?: string | null | undefined;
  to: string;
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
  channels?: Array<number> | null | undefined;
  /** One of the device's `commands`. */
  command: Command;
  /** Must be true for a command that erases data or can stop a vehicle. */
  confirm?: boolean | null | undefined;
  deviceId: string;
  /** Sends CUT_FUEL or CUT_POWER even though the vehicle's latest fix shows it moving. */
  evenIfMoving?: boolean | null | undefined;
  /** Any text of up to 200 characters. It is remembered for the caller as long as its task is. */
  idempotencyKey?: string | null | undefined;
};

/** A place, in WGS-84. */
export type CoordinatesInput = {
  /** From -90 to 90. */
  latitude: number;
  /** From -180 to 180. */
  longitude: number;
};

/** Conditions are combined with AND; the values of one list with OR, so an empty list matches nothing. */
export type DeviceFilter = {
  accountIds?: Array<string> | null | undefined;
  /** Devices that are in any of these groups. */
  groups?: Array<string> | null | undefined;
  ids?: Array<string> | null | undefined;
  /** Part of `name`, `sourceName` or `sourceId`, in any letter case. */
  search?: string | null | undefined;
  states?: Array<DeviceState> | null | undefined;
  vendors?: Array<Vendor> | null | undefined;
  /** Devices whose `location` is inside, edges included. */
  within?: BoundsInput | null | undefined;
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

/** What to set for one device. A field that is left out stays, and null clears it. */
export type DeviceUpdate = {
  /** Replaces all its groups. At most 100, each named in at most 100 characters. Letter case matters. */
  groups?: Array<string> | null | undefined;
  id: string;
  /** Makes it a fixed device that stands here, whatever positions it reports. */
  location?: CoordinatesInput | null | undefined;
  /** At most 200 characters. */
  name?: string | null | undefined;
};

/** Conditions are combined with AND. */
export type EventFilter = {
  /** Tested against each device as it is now. */
  devices?: DeviceFilter | null | undefined;
  /** A subscription tests an event's state as it arrives. `reviewUpdates` has the later changes. */
  reviewStates?: Array<ReviewState> | null | undefined;
  /** An event that its vendor does not rate matches none. */
  severities?: Array<Severity> | null | undefined;
  types?: Array<EventType> | null | undefined;
  /** Where the event occurred, not where its device is now. */
  within?: BoundsInput | null | undefined;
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

/** Exactly one of `circle` and `geometry`. */
export type GeofenceInput = {
  circle?: CircleInput | null | undefined;
  /**
   * A GeoJSON Polygon or MultiPolygon, or a Feature that holds one, with at most 5,000 corners. Rings
   * may wind either way, and each edge goes the short way round the Earth.
   */
  geometry?: unknown;
  /** From 1 to 100 groups whose devices it is for. Default: all devices. */
  groups?: Array<string> | null | undefined;
  /** Of the geofence to replace. */
  id?: string | null | undefined;
  /** A shorter stay is no visit, and causes no events. At most 604,800, a week. */
  minDwellSeconds?: number | null | undefined;
  /** One line of at most 200 characters. */
  name: string;
};

/** Whether a part works. */
export type HealthState =
  | 'HEALTHY'
  | 'UNHEALTHY'
  | 'UNKNOWN';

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

/** How far people have dealt with an event. Any state may follow any other. */
export type ReviewState =
  | 'ACKNOWLEDGED'
  /** It needed no action, as for a false alarm. */
  | 'DISMISSED'
  /** Every event begins so. */
  | 'OPEN'
  | 'RESOLVED';

/** How grave the vendor rates an event. */
export type Severity =
  | 'MINOR'
  | 'MODERATE'
  | 'SEVERE';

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

/** The maker of a device's platform. */
export type Vendor =
  | 'ANGELCAM'
  | 'HOWEN'
  | 'TONGJIAI'
  | 'VISIONMAX'
  | 'ZENITEL';

export type AccountsQueryVariables = Exact<{ [key: string]: never; }>;


export type AccountsQuery = { accounts: Array<{ id: string, vendor: Vendor, state: AccountState, problem: string | null, syncedAt: string | null, feedDelaySeconds: number | null, quotas: Array<{ windowSeconds: number, limit: number, remaining: number }> }> };

export type AuthorizeAngelcamMutationVariables = Exact<{
  accountId: string;
}>;


export type AuthorizeAngelcamMutation = { angelcamAuthorize: { url: string, redirectUri: string } };

export type ConnectAngelcamMutationVariables = Exact<{
  accountId: string;
  username: string;
  password: string;
}>;


export type ConnectAngelcamMutation = { angelcamConnectWithPassword: boolean };

export type BackfillQueryVariables = Exact<{
  from: string;
  to: string;
}>;


export type BackfillQuery = { events: { coverage: { gaps: Array<{ accountId: string, from: string, to: string, reason: GapReason }> } }, trips: { coverage: { gaps: Array<{ accountId: string, from: string, to: string, reason: GapReason }> } } };

export type WebhookEndpointsQueryVariables = Exact<{ [key: string]: never; }>;


export type WebhookEndpointsQuery = { webhookEndpoints: Array<{ id: string, url: string, enabled: boolean, problem: string | null, waiting: number, attempts: Array<{ eventId: string, sentAt: string, status: number | null, problem: string | null }> }> };

export type AlarmsQueryVariables = Exact<{
  filter?: EventFilter | null | undefined;
  from?: string | null | undefined;
  to?: string | null | undefined;
  first: number;
  after?: string | null | undefined;
}>;


export type AlarmsQuery = { events: { liveCursor: string, nodes: Array<
      | { deviceId: string, type: EventType, title: string, severity: Severity | null, occurredAt: string, endedAt: string | null, details: unknown, id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } }
      | { deviceId: string, type: EventType, title: string, severity: Severity | null, occurredAt: string, endedAt: string | null, details: unknown, id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } }
      | { deviceId: string, type: EventType, title: string, severity: Severity | null, occurredAt: string, endedAt: string | null, details: unknown, id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } }
      | { deviceId: string, type: EventType, title: string, severity: Severity | null, occurredAt: string, endedAt: string | null, details: unknown, id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } }
      | { deviceId: string, type: EventType, title: string, severity: Severity | null, occurredAt: string, endedAt: string | null, details: unknown, id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } }
    >, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type NewAlarmsSubscriptionVariables = Exact<{
  filter?: EventFilter | null | undefined;
  after?: string | null | undefined;
}>;


export type NewAlarmsSubscription = { events: { cursor: string, node:
      | { deviceId: string, type: EventType, title: string, severity: Severity | null, occurredAt: string, endedAt: string | null, details: unknown, id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } }
      | { deviceId: string, type: EventType, title: string, severity: Severity | null, occurredAt: string, endedAt: string | null, details: unknown, id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } }
      | { deviceId: string, type: EventType, title: string, severity: Severity | null, occurredAt: string, endedAt: string | null, details: unknown, id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } }
      | { deviceId: string, type: EventType, title: string, severity: Severity | null, occurredAt: string, endedAt: string | null, details: unknown, id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } }
      | { deviceId: string, type: EventType, title: string, severity: Severity | null, occurredAt: string, endedAt: string | null, details: unknown, id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } }
     } };

export type AlarmTotalQueryVariables = Exact<{
  filter?: EventFilter | null | undefined;
  from?: string | null | undefined;
  to?: string | null | undefined;
}>;


export type AlarmTotalQuery = { events: { totalCount: number, coverage: { gaps: Array<{ accountId: string, from: string, to: string, reason: GapReason }> } } };

export type AlarmsByDayQueryVariables = Exact<{
  filter?: EventFilter | null | undefined;
  from: string;
  to: string;
  timeZone: string;
}>;


export type AlarmsByDayQuery = { eventCounts: { nodes: Array<{ day: string | null, type: EventType | null, count: number }>, coverage: { gaps: Array<{ accountId: string, from: string, to: string, reason: GapReason }> } } };

export type OpenAlarmsQueryVariables = Exact<{ [key: string]: never; }>;


export type OpenAlarmsQuery = { open: { totalCount: number }, collisions: { nodes: Array<
      | { deviceId: string, type: EventType, title: string, severity: Severity | null, occurredAt: string, endedAt: string | null, details: unknown, id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } }
      | { deviceId: string, type: EventType, title: string, severity: Severity | null, occurredAt: string, endedAt: string | null, details: unknown, id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } }
      | { deviceId: string, type: EventType, title: string, severity: Severity | null, occurredAt: string, endedAt: string | null, details: unknown, id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } }
      | { deviceId: string, type: EventType, title: string, severity: Severity | null, occurredAt: string, endedAt: string | null, details: unknown, id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } }
      | { deviceId: string, type: EventType, title: string, severity: Severity | null, occurredAt: string, endedAt: string | null, details: unknown, id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } }
    > }, panics: { nodes: Array<
      | { deviceId: string, type: EventType, title: string, severity: Severity | null, occurredAt: string, endedAt: string | null, details: unknown, id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } }
      | { deviceId: string, type: EventType, title: string, severity: Severity | null, occurredAt: string, endedAt: string | null, details: unknown, id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } }
      | { deviceId: string, type: EventType, title: string, severity: Severity | null, occurredAt: string, endedAt: string | null, details: unknown, id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } }
      | { deviceId: string, type: EventType, title: string, severity: Severity | null, occurredAt: string, endedAt: string | null, details: unknown, id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } }
      | { deviceId: string, type: EventType, title: string, severity: Severity | null, occurredAt: string, endedAt: string | null, details: unknown, id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } }
    > } };

export type AlarmArrivalsSubscriptionVariables = Exact<{ [key: string]: never; }>;


export type AlarmArrivalsSubscription = { events: { cursor: string } };

export type OneAlarmQueryVariables = Exact<{
  id: string;
}>;


export type OneAlarmQuery = { node:
    | { deviceId: string, type: EventType, title: string, severity: Severity | null, occurredAt: string, endedAt: string | null, details: unknown, id: string, position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } | null, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } }
    | { deviceId: string, type: EventType, title: string, severity: Severity | null, occurredAt: string, endedAt: string | null, details: unknown, id: string, position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } | null, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } }
    | { deviceId: string, type: EventType, title: string, severity: Severity | null, occurredAt: string, endedAt: string | null, details: unknown, id: string, position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } | null, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } }
    | { deviceId: string, type: EventType, title: string, severity: Severity | null, occurredAt: string, endedAt: string | null, details: unknown, id: string, position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } | null, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } }
    | { deviceId: string, type: EventType, title: string, severity: Severity | null, occurredAt: string, endedAt: string | null, details: unknown, id: string, position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } | null, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } }
    | Record<PropertyKey, never>
   | null };

export type EvidenceQueryVariables = Exact<{
  id: string;
}>;


export type EvidenceQuery = { node:
    | { media: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null }
    | { media: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null }
    | { media: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null }
    | { media: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null }
    | { media: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null }
    | Record<PropertyKey, never>
   | null };

export type ReviewAlarmsMutationVariables = Exact<{
  ids: Array<string> | string;
  state: ReviewState;
  assignee?: string | null | undefined;
  note?: string | null | undefined;
}>;


export type ReviewAlarmsMutation = { reviewEvents: Array<
    | { id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } }
    | { id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } }
    | { id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } }
    | { id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } }
    | { id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } }
  > };

export type ReviewUpdatesSubscriptionVariables = Exact<{ [key: string]: never; }>;


export type ReviewUpdatesSubscription = { reviewUpdates:
    | { id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } }
    | { id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } }
    | { id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } }
    | { id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } }
    | { id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } }
   };

type Reviewed_AngelcamEvent_Fragment = { id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } };

type Reviewed_HowenEvent_Fragment = { id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } };

type Reviewed_TongjiAiEvent_Fragment = { id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } };

type Reviewed_VisionMaxEvent_Fragment = { id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } };

type Reviewed_ZenitelEvent_Fragment = { id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } };

export type ReviewedFragment =
  | Reviewed_AngelcamEvent_Fragment
  | Reviewed_HowenEvent_Fragment
  | Reviewed_TongjiAiEvent_Fragment
  | Reviewed_VisionMaxEvent_Fragment
  | Reviewed_ZenitelEvent_Fragment
;

type Alarm_AngelcamEvent_Fragment = { deviceId: string, type: EventType, title: string, severity: Severity | null, occurredAt: string, endedAt: string | null, details: unknown, id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } };

type Alarm_HowenEvent_Fragment = { deviceId: string, type: EventType, title: string, severity: Severity | null, occurredAt: string, endedAt: string | null, details: unknown, id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } };

type Alarm_TongjiAiEvent_Fragment = { deviceId: string, type: EventType, title: string, severity: Severity | null, occurredAt: string, endedAt: string | null, details: unknown, id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } };

type Alarm_VisionMaxEvent_Fragment = { deviceId: string, type: EventType, title: string, severity: Severity | null, occurredAt: string, endedAt: string | null, details: unknown, id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } };

type Alarm_ZenitelEvent_Fragment = { deviceId: string, type: EventType, title: string, severity: Severity | null, occurredAt: string, endedAt: string | null, details: unknown, id: string, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } };

export type AlarmFragment =
  | Alarm_AngelcamEvent_Fragment
  | Alarm_HowenEvent_Fragment
  | Alarm_TongjiAiEvent_Fragment
  | Alarm_VisionMaxEvent_Fragment
  | Alarm_ZenitelEvent_Fragment
;

type AlarmFacts_AngelcamEvent_Fragment = { deviceId: string, type: EventType, title: string, severity: Severity | null, occurredAt: string, endedAt: string | null, details: unknown, id: string, position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } | null, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } };

type AlarmFacts_HowenEvent_Fragment = { deviceId: string, type: EventType, title: string, severity: Severity | null, occurredAt: string, endedAt: string | null, details: unknown, id: string, position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } | null, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } };

type AlarmFacts_TongjiAiEvent_Fragment = { deviceId: string, type: EventType, title: string, severity: Severity | null, occurredAt: string, endedAt: string | null, details: unknown, id: string, position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } | null, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } };

type AlarmFacts_VisionMaxEvent_Fragment = { deviceId: string, type: EventType, title: string, severity: Severity | null, occurredAt: string, endedAt: string | null, details: unknown, id: string, position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } | null, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } };

type AlarmFacts_ZenitelEvent_Fragment = { deviceId: string, type: EventType, title: string, severity: Severity | null, occurredAt: string, endedAt: string | null, details: unknown, id: string, position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } | null, review: { state: ReviewState, assignee: string | null, note: string | null, changedBy: string | null, changedAt: string | null, problem: string | null } };

export type AlarmFactsFragment =
  | AlarmFacts_AngelcamEvent_Fragment
  | AlarmFacts_HowenEvent_Fragment
  | AlarmFacts_TongjiAiEvent_Fragment
  | AlarmFacts_VisionMaxEvent_Fragment
  | AlarmFacts_ZenitelEvent_Fragment
;

export type AccessQueryVariables = Exact<{ [key: string]: never; }>;


export type AccessQuery = { hasArchive: boolean, caller: { name: string, scopes: Array<string>, accountIds: Array<string> | null, groups: Array<string> | null } };

export type GapsFragment = { gaps: Array<{ accountId: string, from: string, to: string, reason: GapReason }> };

export type DeviceQueryVariables = Exact<{
  deviceId: string;
}>;


export type DeviceQuery = { device:
    | { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, commands: Array<Command>, channels: Array<{ number: number, name: string | null }>, capabilities: Array<{ feature: Feature, supported: boolean, reason: string | null, note: string | null }> }
    | { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, commands: Array<Command>, channels: Array<{ number: number, name: string | null }>, capabilities: Array<{ feature: Feature, supported: boolean, reason: string | null, note: string | null }> }
    | { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, commands: Array<Command>, channels: Array<{ number: number, name: string | null }>, capabilities: Array<{ feature: Feature, supported: boolean, reason: string | null, note: string | null }> }
    | { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, commands: Array<Command>, channels: Array<{ number: number, name: string | null }>, capabilities: Array<{ feature: Feature, supported: boolean, reason: string | null, note: string | null }> }
    | { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, commands: Array<Command>, channels: Array<{ number: number, name: string | null }>, capabilities: Array<{ feature: Feature, supported: boolean, reason: string | null, note: string | null }> }
   | null };

export type HealthQueryVariables = Exact<{
  deviceId: string;
}>;


export type HealthQuery = { device:
    | { id: string, health: Array<{ component: string, state: HealthState, detail: string | null }> | null }
    | { id: string, health: Array<{ component: string, state: HealthState, detail: string | null }> | null }
    | { id: string, health: Array<{ component: string, state: HealthState, detail: string | null }> | null }
    | { id: string, health: Array<{ component: string, state: HealthState, detail: string | null }> | null }
    | { id: string, health: Array<{ component: string, state: HealthState, detail: string | null }> | null }
   | null };

export type TimelineQueryVariables = Exact<{
  deviceId: string;
  from: string;
  to: string;
  channel?: number | null | undefined;
  withMedia: boolean;
}>;


export type TimelineQuery = { device:
    | { id: string, recordings: { problem: string | null, nodes: Array<{ id: string, startedAt: string, endedAt: string | null, media?: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null }>, pageInfo: { hasNextPage: boolean } } | null, events: { nodes: Array<
          | { id: string, title: string, occurredAt: string }
          | { id: string, title: string, occurredAt: string }
          | { id: string, title: string, occurredAt: string }
          | { id: string, title: string, occurredAt: string }
          | { id: string, title: string, occurredAt: string }
        >, pageInfo: { hasNextPage: boolean } } | null }
    | { id: string, recordings: { problem: string | null, nodes: Array<{ id: string, startedAt: string, endedAt: string | null, media?: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null }>, pageInfo: { hasNextPage: boolean } } | null, events: { nodes: Array<
          | { id: string, title: string, occurredAt: string }
          | { id: string, title: string, occurredAt: string }
          | { id: string, title: string, occurredAt: string }
          | { id: string, title: string, occurredAt: string }
          | { id: string, title: string, occurredAt: string }
        >, pageInfo: { hasNextPage: boolean } } | null }
    | { id: string, recordings: { problem: string | null, nodes: Array<{ id: string, startedAt: string, endedAt: string | null, media?: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null }>, pageInfo: { hasNextPage: boolean } } | null, events: { nodes: Array<
          | { id: string, title: string, occurredAt: string }
          | { id: string, title: string, occurredAt: string }
          | { id: string, title: string, occurredAt: string }
          | { id: string, title: string, occurredAt: string }
          | { id: string, title: string, occurredAt: string }
        >, pageInfo: { hasNextPage: boolean } } | null }
    | { id: string, recordings: { problem: string | null, nodes: Array<{ id: string, startedAt: string, endedAt: string | null, media?: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null }>, pageInfo: { hasNextPage: boolean } } | null, events: { nodes: Array<
          | { id: string, title: string, occurredAt: string }
          | { id: string, title: string, occurredAt: string }
          | { id: string, title: string, occurredAt: string }
          | { id: string, title: string, occurredAt: string }
          | { id: string, title: string, occurredAt: string }
        >, pageInfo: { hasNextPage: boolean } } | null }
    | { id: string, recordings: { problem: string | null, nodes: Array<{ id: string, startedAt: string, endedAt: string | null, media?: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null }>, pageInfo: { hasNextPage: boolean } } | null, events: { nodes: Array<
          | { id: string, title: string, occurredAt: string }
          | { id: string, title: string, occurredAt: string }
          | { id: string, title: string, occurredAt: string }
          | { id: string, title: string, occurredAt: string }
          | { id: string, title: string, occurredAt: string }
        >, pageInfo: { hasNextPage: boolean } } | null }
   | null };

export type TripsQueryVariables = Exact<{
  deviceId: string;
  from: string;
  to: string;
}>;


export type TripsQuery = { device:
    | { id: string, trips: { problem: string | null, nodes: Array<{ id: string, startedAt: string, endedAt: string | null, distanceMeters: number | null, maxSpeedKph: number | null, driverName: string | null, start: { latitude: number, longitude: number } | null, end: { latitude: number, longitude: number } | null }>, pageInfo: { hasNextPage: boolean } } | null }
    | { id: string, trips: { problem: string | null, nodes: Array<{ id: string, startedAt: string, endedAt: string | null, distanceMeters: number | null, maxSpeedKph: number | null, driverName: string | null, start: { latitude: number, longitude: number } | null, end: { latitude: number, longitude: number } | null }>, pageInfo: { hasNextPage: boolean } } | null }
    | { id: string, trips: { problem: string | null, nodes: Array<{ id: string, startedAt: string, endedAt: string | null, distanceMeters: number | null, maxSpeedKph: number | null, driverName: string | null, start: { latitude: number, longitude: number } | null, end: { latitude: number, longitude: number } | null }>, pageInfo: { hasNextPage: boolean } } | null }
    | { id: string, trips: { problem: string | null, nodes: Array<{ id: string, startedAt: string, endedAt: string | null, distanceMeters: number | null, maxSpeedKph: number | null, driverName: string | null, start: { latitude: number, longitude: number } | null, end: { latitude: number, longitude: number } | null }>, pageInfo: { hasNextPage: boolean } } | null }
    | { id: string, trips: { problem: string | null, nodes: Array<{ id: string, startedAt: string, endedAt: string | null, distanceMeters: number | null, maxSpeedKph: number | null, driverName: string | null, start: { latitude: number, longitude: number } | null, end: { latitude: number, longitude: number } | null }>, pageInfo: { hasNextPage: boolean } } | null }
   | null };

export type TrackQueryVariables = Exact<{
  deviceId: string;
  from: string;
  to: string;
}>;


export type TrackQuery = { device:
    | { id: string, track: { availableFrom: string | null, path: Array<{ latitude: number, longitude: number }>, pageInfo: { hasNextPage: boolean } } | null }
    | { id: string, track: { availableFrom: string | null, path: Array<{ latitude: number, longitude: number }>, pageInfo: { hasNextPage: boolean } } | null }
    | { id: string, track: { availableFrom: string | null, path: Array<{ latitude: number, longitude: number }>, pageInfo: { hasNextPage: boolean } } | null }
    | { id: string, track: { availableFrom: string | null, path: Array<{ latitude: number, longitude: number }>, pageInfo: { hasNextPage: boolean } } | null }
    | { id: string, track: { availableFrom: string | null, path: Array<{ latitude: number, longitude: number }>, pageInfo: { hasNextPage: boolean } } | null }
   | null };

type DeviceDetails_AngelcamDevice_Fragment = { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, commands: Array<Command>, channels: Array<{ number: number, name: string | null }>, capabilities: Array<{ feature: Feature, supported: boolean, reason: string | null, note: string | null }> };

type DeviceDetails_HowenDevice_Fragment = { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, commands: Array<Command>, channels: Array<{ number: number, name: string | null }>, capabilities: Array<{ feature: Feature, supported: boolean, reason: string | null, note: string | null }> };

type DeviceDetails_TongjiAiDevice_Fragment = { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, commands: Array<Command>, channels: Array<{ number: number, name: string | null }>, capabilities: Array<{ feature: Feature, supported: boolean, reason: string | null, note: string | null }> };

type DeviceDetails_VisionMaxDevice_Fragment = { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, commands: Array<Command>, channels: Array<{ number: number, name: string | null }>, capabilities: Array<{ feature: Feature, supported: boolean, reason: string | null, note: string | null }> };

type DeviceDetails_ZenitelDevice_Fragment = { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, commands: Array<Command>, channels: Array<{ number: number, name: string | null }>, capabilities: Array<{ feature: Feature, supported: boolean, reason: string | null, note: string | null }> };

export type DeviceDetailsFragment =
  | DeviceDetails_AngelcamDevice_Fragment
  | DeviceDetails_HowenDevice_Fragment
  | DeviceDetails_TongjiAiDevice_Fragment
  | DeviceDetails_VisionMaxDevice_Fragment
  | DeviceDetails_ZenitelDevice_Fragment
;

export type FleetQueryVariables = Exact<{
  after?: string | null | undefined;
}>;


export type FleetQuery = { devices: { nodes: Array<
      | { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, groups: Array<string>, status: { state: DeviceState }, location: { latitude: number, longitude: number } | null, position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } | null }
      | { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, groups: Array<string>, status: { state: DeviceState }, location: { latitude: number, longitude: number } | null, position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } | null }
      | { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, groups: Array<string>, status: { state: DeviceState }, location: { latitude: number, longitude: number } | null, position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } | null }
      | { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, groups: Array<string>, status: { state: DeviceState }, location: { latitude: number, longitude: number } | null, position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } | null }
      | { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, groups: Array<string>, status: { state: DeviceState }, location: { latitude: number, longitude: number } | null, position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } | null }
    >, pageInfo: { hasNextPage: boolean, endCursor: string | null } } };

export type StatusChangesSubscriptionVariables = Exact<{ [key: string]: never; }>;


export type StatusChangesSubscription = { statusChanges: { device:
      | { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, groups: Array<string>, status: { state: DeviceState }, location: { latitude: number, longitude: number } | null, position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } | null }
      | { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, groups: Array<string>, status: { state: DeviceState }, location: { latitude: number, longitude: number } | null, position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } | null }
      | { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, groups: Array<string>, status: { state: DeviceState }, location: { latitude: number, longitude: number } | null, position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } | null }
      | { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, groups: Array<string>, status: { state: DeviceState }, location: { latitude: number, longitude: number } | null, position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } | null }
      | { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, groups: Array<string>, status: { state: DeviceState }, location: { latitude: number, longitude: number } | null, position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } | null }
     } };

export type PositionsSubscriptionVariables = Exact<{
  filter?: DeviceFilter | null | undefined;
}>;


export type PositionsSubscription = { positions: { device:
      | { id: string }
      | { id: string }
      | { id: string }
      | { id: string }
      | { id: string }
    , position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } } };

export type UpdateDevicesMutationVariables = Exact<{
  input: Array<DeviceUpdate> | DeviceUpdate;
}>;


export type UpdateDevicesMutation = { updateDevices: Array<
    | { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, groups: Array<string>, status: { state: DeviceState }, location: { latitude: number, longitude: number } | null, position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } | null }
    | { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, groups: Array<string>, status: { state: DeviceState }, location: { latitude: number, longitude: number } | null, position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } | null }
    | { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, groups: Array<string>, status: { state: DeviceState }, location: { latitude: number, longitude: number } | null, position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } | null }
    | { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, groups: Array<string>, status: { state: DeviceState }, location: { latitude: number, longitude: number } | null, position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } | null }
    | { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, groups: Array<string>, status: { state: DeviceState }, location: { latitude: number, longitude: number } | null, position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } | null }
  > };

type DeviceSummary_AngelcamDevice_Fragment = { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, groups: Array<string>, status: { state: DeviceState }, location: { latitude: number, longitude: number } | null, position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } | null };

type DeviceSummary_HowenDevice_Fragment = { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, groups: Array<string>, status: { state: DeviceState }, location: { latitude: number, longitude: number } | null, position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } | null };

type DeviceSummary_TongjiAiDevice_Fragment = { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, groups: Array<string>, status: { state: DeviceState }, location: { latitude: number, longitude: number } | null, position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } | null };

type DeviceSummary_VisionMaxDevice_Fragment = { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, groups: Array<string>, status: { state: DeviceState }, location: { latitude: number, longitude: number } | null, position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } | null };

type DeviceSummary_ZenitelDevice_Fragment = { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, groups: Array<string>, status: { state: DeviceState }, location: { latitude: number, longitude: number } | null, position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } | null };

export type DeviceSummaryFragment =
  | DeviceSummary_AngelcamDevice_Fragment
  | DeviceSummary_HowenDevice_Fragment
  | DeviceSummary_TongjiAiDevice_Fragment
  | DeviceSummary_VisionMaxDevice_Fragment
  | DeviceSummary_ZenitelDevice_Fragment
;

export type FixFragment = { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string };

export type GeofencesQueryVariables = Exact<{ [key: string]: never; }>;


export type GeofencesQuery = { geofences: Array<{ id: string, name: string, geometry: unknown, radiusMeters: number | null, groups: Array<string> | null, minDwellSeconds: number }> };

export type SaveGeofenceMutationVariables = Exact<{
  input: GeofenceInput;
}>;


export type SaveGeofenceMutation = { saveGeofence: { id: string, name: string, geometry: unknown, radiusMeters: number | null, groups: Array<string> | null, minDwellSeconds: number } };

export type DeleteGeofenceMutationVariables = Exact<{
  id: string;
}>;


export type DeleteGeofenceMutation = { deleteGeofence: string };

export type GeofenceFragment = { id: string, name: string, geometry: unknown, radiusMeters: number | null, groups: Array<string> | null, minDwellSeconds: number };

export type SightingsQueryVariables = Exact<{
  area: CircleInput;
  from: string;
  to: string;
}>;


export type SightingsQuery = { sightings: { totalCount: number, nodes: Array<{ from: string, to: string, closestAt: string, distanceMeters: number, device:
        | { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, commands: Array<Command>, channels: Array<{ number: number, name: string | null }>, capabilities: Array<{ feature: Feature, supported: boolean, reason: string | null, note: string | null }> }
        | { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, commands: Array<Command>, channels: Array<{ number: number, name: string | null }>, capabilities: Array<{ feature: Feature, supported: boolean, reason: string | null, note: string | null }> }
        | { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, commands: Array<Command>, channels: Array<{ number: number, name: string | null }>, capabilities: Array<{ feature: Feature, supported: boolean, reason: string | null, note: string | null }> }
        | { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, commands: Array<Command>, channels: Array<{ number: number, name: string | null }>, capabilities: Array<{ feature: Feature, supported: boolean, reason: string | null, note: string | null }> }
        | { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, commands: Array<Command>, channels: Array<{ number: number, name: string | null }>, capabilities: Array<{ feature: Feature, supported: boolean, reason: string | null, note: string | null }> }
       }>, coverage: { gaps: Array<{ accountId: string, from: string, to: string, reason: GapReason }> } } };

export type PathsQueryVariables = Exact<{
  ids: Array<string> | string;
  from: string;
  to: string;
}>;


export type PathsQuery = { devices: { nodes: Array<
      | { id: string, track: { nodes: Array<{ latitude: number, longitude: number, recordedAt: string }> } | null }
      | { id: string, track: { nodes: Array<{ latitude: number, longitude: number, recordedAt: string }> } | null }
      | { id: string, track: { nodes: Array<{ latitude: number, longitude: number, recordedAt: string }> } | null }
      | { id: string, track: { nodes: Array<{ latitude: number, longitude: number, recordedAt: string }> } | null }
      | { id: string, track: { nodes: Array<{ latitude: number, longitude: number, recordedAt: string }> } | null }
    > } };

export type LiveStreamsQueryVariables = Exact<{
  deviceId: string;
  channel?: number | null | undefined;
}>;


export type LiveStreamsQuery = { device:
    | { id: string, liveStreams: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null }
    | { id: string, liveStreams: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null }
    | { id: string, liveStreams: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null }
    | { id: string, liveStreams: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null }
    | { id: string, liveStreams: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null }
   | null };

export type PlaybackQueryVariables = Exact<{
  deviceId: string;
  from: string;
  to: string;
  channel?: number | null | undefined;
}>;


export type PlaybackQuery = { device:
    | { id: string, playback: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null }
    | { id: string, playback: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null }
    | { id: string, playback: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null }
    | { id: string, playback: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null }
    | { id: string, playback: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null }
   | null };

export type StoredFootageQueryVariables = Exact<{
  deviceId: string;
  from: string;
  to: string;
  channel?: number | null | undefined;
}>;


export type StoredFootageQuery = { device:
    | { id: string, recordings: { problem: string | null, nodes: Array<{ startedAt: string, endedAt: string | null, media: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null }> } | null }
    | { id: string, recordings: { problem: string | null, nodes: Array<{ startedAt: string, endedAt: string | null, media: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null }> } | null }
    | { id: string, recordings: { problem: string | null, nodes: Array<{ startedAt: string, endedAt: string | null, media: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null }> } | null }
    | { id: string, recordings: { problem: string | null, nodes: Array<{ startedAt: string, endedAt: string | null, media: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null }> } | null }
    | { id: string, recordings: { problem: string | null, nodes: Array<{ startedAt: string, endedAt: string | null, media: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null }> } | null }
   | null };

export type OpenAngelcamPlaybackMutationVariables = Exact<{
  deviceId: string;
  from: string;
}>;


export type OpenAngelcamPlaybackMutation = { angelcamOpenPlayback: { id: string, hasControls: boolean, media: { format: MediaFormat, url: string, channel: number | null, label: string | null }, hls: { format: MediaFormat, url: string, channel: number | null, label: string | null } | null } };

export type AngelcamClockSubscriptionVariables = Exact<{
  deviceId: string;
  playbackId: string;
}>;


export type AngelcamClockSubscription = { angelcamPlaybackClock: { at: string } };

export type PauseAngelcamPlaybackMutationVariables = Exact<{
  deviceId: string;
  playbackId: string;
}>;


export type PauseAngelcamPlaybackMutation = { angelcamPausePlayback: { at: string } };

export type ResumeAngelcamPlaybackMutationVariables = Exact<{
  deviceId: string;
  playbackId: string;
}>;


export type ResumeAngelcamPlaybackMutation = { angelcamResumePlayback: { at: string } };

export type LinkFragment = { format: MediaFormat, url: string, channel: number | null, label: string | null };

export type ActivityQueryVariables = Exact<{
  filter?: DeviceFilter | null | undefined;
  from: string;
  to: string;
  timeZone: string;
  after?: string | null | undefined;
}>;


export type ActivityQuery = { activity: { nodes: Array<{ deviceId: string, day: string, distanceMeters: number, drivingSeconds: number, tripCount: number }>, pageInfo: { hasNextPage: boolean, endCursor: string | null }, coverage: { gaps: Array<{ accountId: string, from: string, to: string, reason: GapReason }> } } };

export type AlarmsByDeviceQueryVariables = Exact<{
  filter?: DeviceFilter | null | undefined;
  from: string;
  to: string;
  timeZone: string;
}>;


export type AlarmsByDeviceQuery = { eventCounts: { nodes: Array<{ deviceId: string | null, day: string | null, count: number }>, coverage: { gaps: Array<{ accountId: string, from: string, to: string, reason: GapReason }> } } };

export type VisitsQueryVariables = Exact<{
  geofenceId: string;
  filter?: DeviceFilter | null | undefined;
  from: string;
  to: string;
  after?: string | null | undefined;
}>;


export type VisitsQuery = { visits: { nodes: Array<{ deviceId: string, enteredAt: string, leftAt: string | null, isPartial: boolean }>, pageInfo: { hasNextPage: boolean, endCursor: string | null }, coverage: { gaps: Array<{ accountId: string, from: string, to: string, reason: GapReason }> } } };

export type TasksQueryVariables = Exact<{
  deviceId: string;
}>;


export type TasksQuery = { tasks: { nodes: Array<{ id: string, action: string, state: TaskState, progress: number | null, problem: string | null, requestedBy: string, requestedAt: string, media: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null }> } };

export type TaskProgressSubscriptionVariables = Exact<{
  id: string;
}>;


export type TaskProgressSubscription = { taskUpdates: { id: string, action: string, state: TaskState, progress: number | null, problem: string | null, requestedBy: string, requestedAt: string, media: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null } };

export type LatestFixQueryVariables = Exact<{
  deviceId: string;
}>;


export type LatestFixQuery = { device:
    | { id: string, position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } | null }
    | { id: string, position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } | null }
    | { id: string, position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } | null }
    | { id: string, position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } | null }
    | { id: string, position: { latitude: number, longitude: number, speedKph: number | null, headingDegrees: number | null, recordedAt: string } | null }
   | null };

export type SendCommandMutationVariables = Exact<{
  input: CommandInput;
}>;


export type SendCommandMutation = { sendCommand: { id: string, action: string, state: TaskState, progress: number | null, problem: string | null, requestedBy: string, requestedAt: string, media: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null } };

export type RequestClipMutationVariables = Exact<{
  input: ClipInput;
}>;


export type RequestClipMutation = { requestClip: { id: string, action: string, state: TaskState, progress: number | null, problem: string | null, requestedBy: string, requestedAt: string, media: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null } };

export type CancelTaskMutationVariables = Exact<{
  id: string;
}>;


export type CancelTaskMutation = { cancelTask: { id: string, action: string, state: TaskState, progress: number | null, problem: string | null, requestedBy: string, requestedAt: string, media: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null } };

export type TaskFragment = { id: string, action: string, state: TaskState, progress: number | null, problem: string | null, requestedBy: string, requestedAt: string, media: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null };

export type WallQueryVariables = Exact<{
  ids: Array<string> | string;
}>;


export type WallQuery = { devices: { nodes: Array<
      | { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, commands: Array<Command>, channels: Array<{ number: number, name: string | null }>, capabilities: Array<{ feature: Feature, supported: boolean, reason: string | null, note: string | null }> }
      | { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, commands: Array<Command>, channels: Array<{ number: number, name: string | null }>, capabilities: Array<{ feature: Feature, supported: boolean, reason: string | null, note: string | null }> }
      | { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, commands: Array<Command>, channels: Array<{ number: number, name: string | null }>, capabilities: Array<{ feature: Feature, supported: boolean, reason: string | null, note: string | null }> }
      | { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, commands: Array<Command>, channels: Array<{ number: number, name: string | null }>, capabilities: Array<{ feature: Feature, supported: boolean, reason: string | null, note: string | null }> }
      | { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, commands: Array<Command>, channels: Array<{ number: number, name: string | null }>, capabilities: Array<{ feature: Feature, supported: boolean, reason: string | null, note: string | null }> }
    > } };

export type StillsQueryVariables = Exact<{
  ids: Array<string> | string;
}>;


export type StillsQuery = { devices: { nodes: Array<
      | { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, commands: Array<Command>, liveStreams: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null, channels: Array<{ number: number, name: string | null }>, capabilities: Array<{ feature: Feature, supported: boolean, reason: string | null, note: string | null }> }
      | { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, commands: Array<Command>, liveStreams: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null, channels: Array<{ number: number, name: string | null }>, capabilities: Array<{ feature: Feature, supported: boolean, reason: string | null, note: string | null }> }
      | { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, commands: Array<Command>, liveStreams: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null, channels: Array<{ number: number, name: string | null }>, capabilities: Array<{ feature: Feature, supported: boolean, reason: string | null, note: string | null }> }
      | { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, commands: Array<Command>, liveStreams: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null, channels: Array<{ number: number, name: string | null }>, capabilities: Array<{ feature: Feature, supported: boolean, reason: string | null, note: string | null }> }
      | { id: string, accountId: string, vendor: Vendor, name: string, model: string | null, commands: Array<Command>, liveStreams: Array<{ format: MediaFormat, url: string, channel: number | null, label: string | null }> | null, channels: Array<{ number: number, name: string | null }>, capabilities: Array<{ feature: Feature, supported: boolean, reason: string | null, note: string | null }> }
    > } };

export const ReviewedFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Reviewed"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Event"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"review"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"state"}},{"kind":"Field","name":{"kind":"Name","value":"assignee"}},{"kind":"Field","name":{"kind":"Name","value":"note"}},{"kind":"Field","name":{"kind":"Name","value":"changedBy"}},{"kind":"Field","name":{"kind":"Name","value":"changedAt"}},{"kind":"Field","name":{"kind":"Name","value":"problem"}}]}}]}}]} as unknown as DocumentNode<ReviewedFragment, unknown>;
export const AlarmFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Alarm"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Event"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Reviewed"}},{"kind":"Field","name":{"kind":"Name","value":"deviceId"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"severity"}},{"kind":"Field","name":{"kind":"Name","value":"occurredAt"}},{"kind":"Field","name":{"kind":"Name","value":"endedAt"}},{"kind":"Field","name":{"kind":"Name","value":"details"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Reviewed"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Event"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"review"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"state"}},{"kind":"Field","name":{"kind":"Name","value":"assignee"}},{"kind":"Field","name":{"kind":"Name","value":"note"}},{"kind":"Field","name":{"kind":"Name","value":"changedBy"}},{"kind":"Field","name":{"kind":"Name","value":"changedAt"}},{"kind":"Field","name":{"kind":"Name","value":"problem"}}]}}]}}]} as unknown as DocumentNode<AlarmFragment, unknown>;
export const FixFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Fix"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Position"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"latitude"}},{"kind":"Field","name":{"kind":"Name","value":"longitude"}},{"kind":"Field","name":{"kind":"Name","value":"speedKph"}},{"kind":"Field","name":{"kind":"Name","value":"headingDegrees"}},{"kind":"Field","name":{"kind":"Name","value":"recordedAt"}}]}}]} as unknown as DocumentNode<FixFragment, unknown>;
export const AlarmFactsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"AlarmFacts"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Event"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Alarm"}},{"kind":"Field","name":{"kind":"Name","value":"position"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Fix"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Reviewed"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Event"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"review"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"state"}},{"kind":"Field","name":{"kind":"Name","value":"assignee"}},{"kind":"Field","name":{"kind":"Name","value":"note"}},{"kind":"Field","name":{"kind":"Name","value":"changedBy"}},{"kind":"Field","name":{"kind":"Name","value":"changedAt"}},{"kind":"Field","name":{"kind":"Name","value":"problem"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Alarm"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Event"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Reviewed"}},{"kind":"Field","name":{"kind":"Name","value":"deviceId"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"severity"}},{"kind":"Field","name":{"kind":"Name","value":"occurredAt"}},{"kind":"Field","name":{"kind":"Name","value":"endedAt"}},{"kind":"Field","name":{"kind":"Name","value":"details"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Fix"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Position"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"latitude"}},{"kind":"Field","name":{"kind":"Name","value":"longitude"}},{"kind":"Field","name":{"kind":"Name","value":"speedKph"}},{"kind":"Field","name":{"kind":"Name","value":"headingDegrees"}},{"kind":"Field","name":{"kind":"Name","value":"recordedAt"}}]}}]} as unknown as DocumentNode<AlarmFactsFragment, unknown>;
export const GapsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Gaps"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Coverage"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"gaps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"from"}},{"kind":"Field","name":{"kind":"Name","value":"to"}},{"kind":"Field","name":{"kind":"Name","value":"reason"}}]}}]}}]} as unknown as DocumentNode<GapsFragment, unknown>;
export const DeviceDetailsFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"DeviceDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Device"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"vendor"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"model"}},{"kind":"Field","name":{"kind":"Name","value":"commands"}},{"kind":"Field","name":{"kind":"Name","value":"channels"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"capabilities"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"feature"}},{"kind":"Field","name":{"kind":"Name","value":"supported"}},{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"note"}}]}}]}}]} as unknown as DocumentNode<DeviceDetailsFragment, unknown>;
export const DeviceSummaryFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"DeviceSummary"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Device"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"vendor"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"model"}},{"kind":"Field","name":{"kind":"Name","value":"groups"}},{"kind":"Field","name":{"kind":"Name","value":"status"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"state"}}]}},{"kind":"Field","name":{"kind":"Name","value":"location"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"latitude"}},{"kind":"Field","name":{"kind":"Name","value":"longitude"}}]}},{"kind":"Field","name":{"kind":"Name","value":"position"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Fix"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Fix"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Position"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"latitude"}},{"kind":"Field","name":{"kind":"Name","value":"longitude"}},{"kind":"Field","name":{"kind":"Name","value":"speedKph"}},{"kind":"Field","name":{"kind":"Name","value":"headingDegrees"}},{"kind":"Field","name":{"kind":"Name","value":"recordedAt"}}]}}]} as unknown as DocumentNode<DeviceSummaryFragment, unknown>;
export const GeofenceFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Geofence"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Geofence"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"geometry"}},{"kind":"Field","name":{"kind":"Name","value":"radiusMeters"}},{"kind":"Field","name":{"kind":"Name","value":"groups"}},{"kind":"Field","name":{"kind":"Name","value":"minDwellSeconds"}}]}}]} as unknown as DocumentNode<GeofenceFragment, unknown>;
export const LinkFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Link"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Media"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"format"}},{"kind":"Field","name":{"kind":"Name","value":"url"}},{"kind":"Field","name":{"kind":"Name","value":"channel"}},{"kind":"Field","name":{"kind":"Name","value":"label"}}]}}]} as unknown as DocumentNode<LinkFragment, unknown>;
export const TaskFragmentDoc = {"kind":"Document","definitions":[{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Task"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Task"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"action"}},{"kind":"Field","name":{"kind":"Name","value":"state"}},{"kind":"Field","name":{"kind":"Name","value":"progress"}},{"kind":"Field","name":{"kind":"Name","value":"problem"}},{"kind":"Field","name":{"kind":"Name","value":"requestedBy"}},{"kind":"Field","name":{"kind":"Name","value":"requestedAt"}},{"kind":"Field","name":{"kind":"Name","value":"media"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Link"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Link"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Media"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"format"}},{"kind":"Field","name":{"kind":"Name","value":"url"}},{"kind":"Field","name":{"kind":"Name","value":"channel"}},{"kind":"Field","name":{"kind":"Name","value":"label"}}]}}]} as unknown as DocumentNode<TaskFragment, unknown>;
export const AccountsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Accounts"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"accounts"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"vendor"}},{"kind":"Field","name":{"kind":"Name","value":"state"}},{"kind":"Field","name":{"kind":"Name","value":"problem"}},{"kind":"Field","name":{"kind":"Name","value":"syncedAt"}},{"kind":"Field","name":{"kind":"Name","value":"feedDelaySeconds"}},{"kind":"Field","name":{"kind":"Name","value":"quotas"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"windowSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"limit"}},{"kind":"Field","name":{"kind":"Name","value":"remaining"}}]}}]}}]}}]} as unknown as DocumentNode<AccountsQuery, AccountsQueryVariables>;
export const AuthorizeAngelcamDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"AuthorizeAngelcam"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"accountId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"angelcamAuthorize"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"accountId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"accountId"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"url"}},{"kind":"Field","name":{"kind":"Name","value":"redirectUri"}}]}}]}}]} as unknown as DocumentNode<AuthorizeAngelcamMutation, AuthorizeAngelcamMutationVariables>;
export const ConnectAngelcamDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"ConnectAngelcam"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"accountId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"username"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"password"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"angelcamConnectWithPassword"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"accountId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"accountId"}}},{"kind":"Argument","name":{"kind":"Name","value":"username"},"value":{"kind":"Variable","name":{"kind":"Name","value":"username"}}},{"kind":"Argument","name":{"kind":"Name","value":"password"},"value":{"kind":"Variable","name":{"kind":"Name","value":"password"}}}]}]}}]} as unknown as DocumentNode<ConnectAngelcamMutation, ConnectAngelcamMutationVariables>;
export const BackfillDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Backfill"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"from"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"to"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"events"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"from"},"value":{"kind":"Variable","name":{"kind":"Name","value":"from"}}},{"kind":"Argument","name":{"kind":"Name","value":"to"},"value":{"kind":"Variable","name":{"kind":"Name","value":"to"}}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"0"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"coverage"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Gaps"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"trips"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"from"},"value":{"kind":"Variable","name":{"kind":"Name","value":"from"}}},{"kind":"Argument","name":{"kind":"Name","value":"to"},"value":{"kind":"Variable","name":{"kind":"Name","value":"to"}}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"0"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"coverage"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Gaps"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Gaps"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Coverage"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"gaps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"from"}},{"kind":"Field","name":{"kind":"Name","value":"to"}},{"kind":"Field","name":{"kind":"Name","value":"reason"}}]}}]}}]} as unknown as DocumentNode<BackfillQuery, BackfillQueryVariables>;
export const WebhookEndpointsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"WebhookEndpoints"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"webhookEndpoints"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"url"}},{"kind":"Field","name":{"kind":"Name","value":"enabled"}},{"kind":"Field","name":{"kind":"Name","value":"problem"}},{"kind":"Field","name":{"kind":"Name","value":"waiting"}},{"kind":"Field","name":{"kind":"Name","value":"attempts"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"5"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"eventId"}},{"kind":"Field","name":{"kind":"Name","value":"sentAt"}},{"kind":"Field","name":{"kind":"Name","value":"status"}},{"kind":"Field","name":{"kind":"Name","value":"problem"}}]}}]}}]}}]} as unknown as DocumentNode<WebhookEndpointsQuery, WebhookEndpointsQueryVariables>;
export const AlarmsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Alarms"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"filter"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"EventFilter"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"from"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"to"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"first"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"events"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"Variable","name":{"kind":"Name","value":"filter"}}},{"kind":"Argument","name":{"kind":"Name","value":"from"},"value":{"kind":"Variable","name":{"kind":"Name","value":"from"}}},{"kind":"Argument","name":{"kind":"Name","value":"to"},"value":{"kind":"Variable","name":{"kind":"Name","value":"to"}}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"Variable","name":{"kind":"Name","value":"first"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Alarm"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}},{"kind":"Field","name":{"kind":"Name","value":"liveCursor"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Reviewed"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Event"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"review"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"state"}},{"kind":"Field","name":{"kind":"Name","value":"assignee"}},{"kind":"Field","name":{"kind":"Name","value":"note"}},{"kind":"Field","name":{"kind":"Name","value":"changedBy"}},{"kind":"Field","name":{"kind":"Name","value":"changedAt"}},{"kind":"Field","name":{"kind":"Name","value":"problem"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Alarm"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Event"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Reviewed"}},{"kind":"Field","name":{"kind":"Name","value":"deviceId"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"severity"}},{"kind":"Field","name":{"kind":"Name","value":"occurredAt"}},{"kind":"Field","name":{"kind":"Name","value":"endedAt"}},{"kind":"Field","name":{"kind":"Name","value":"details"}}]}}]} as unknown as DocumentNode<AlarmsQuery, AlarmsQueryVariables>;
export const NewAlarmsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"subscription","name":{"kind":"Name","value":"NewAlarms"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"filter"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"EventFilter"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"events"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"Variable","name":{"kind":"Name","value":"filter"}}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"cursor"}},{"kind":"Field","name":{"kind":"Name","value":"node"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Alarm"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Reviewed"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Event"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"review"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"state"}},{"kind":"Field","name":{"kind":"Name","value":"assignee"}},{"kind":"Field","name":{"kind":"Name","value":"note"}},{"kind":"Field","name":{"kind":"Name","value":"changedBy"}},{"kind":"Field","name":{"kind":"Name","value":"changedAt"}},{"kind":"Field","name":{"kind":"Name","value":"problem"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Alarm"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Event"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Reviewed"}},{"kind":"Field","name":{"kind":"Name","value":"deviceId"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"severity"}},{"kind":"Field","name":{"kind":"Name","value":"occurredAt"}},{"kind":"Field","name":{"kind":"Name","value":"endedAt"}},{"kind":"Field","name":{"kind":"Name","value":"details"}}]}}]} as unknown as DocumentNode<NewAlarmsSubscription, NewAlarmsSubscriptionVariables>;
export const AlarmTotalDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"AlarmTotal"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"filter"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"EventFilter"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"from"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"to"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"events"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"Variable","name":{"kind":"Name","value":"filter"}}},{"kind":"Argument","name":{"kind":"Name","value":"from"},"value":{"kind":"Variable","name":{"kind":"Name","value":"from"}}},{"kind":"Argument","name":{"kind":"Name","value":"to"},"value":{"kind":"Variable","name":{"kind":"Name","value":"to"}}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"0"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"coverage"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Gaps"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Gaps"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Coverage"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"gaps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"from"}},{"kind":"Field","name":{"kind":"Name","value":"to"}},{"kind":"Field","name":{"kind":"Name","value":"reason"}}]}}]}}]} as unknown as DocumentNode<AlarmTotalQuery, AlarmTotalQueryVariables>;
export const AlarmsByDayDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"AlarmsByDay"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"filter"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"EventFilter"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"from"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"to"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"timeZone"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"eventCounts"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"Variable","name":{"kind":"Name","value":"filter"}}},{"kind":"Argument","name":{"kind":"Name","value":"from"},"value":{"kind":"Variable","name":{"kind":"Name","value":"from"}}},{"kind":"Argument","name":{"kind":"Name","value":"to"},"value":{"kind":"Variable","name":{"kind":"Name","value":"to"}}},{"kind":"Argument","name":{"kind":"Name","value":"by"},"value":{"kind":"ListValue","values":[{"kind":"EnumValue","value":"DAY"},{"kind":"EnumValue","value":"TYPE"}]}},{"kind":"Argument","name":{"kind":"Name","value":"timeZone"},"value":{"kind":"Variable","name":{"kind":"Name","value":"timeZone"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"day"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"count"}}]}},{"kind":"Field","name":{"kind":"Name","value":"coverage"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Gaps"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Gaps"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Coverage"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"gaps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"from"}},{"kind":"Field","name":{"kind":"Name","value":"to"}},{"kind":"Field","name":{"kind":"Name","value":"reason"}}]}}]}}]} as unknown as DocumentNode<AlarmsByDayQuery, AlarmsByDayQueryVariables>;
export const OpenAlarmsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"OpenAlarms"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","alias":{"kind":"Name","value":"open"},"name":{"kind":"Name","value":"events"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"reviewStates"},"value":{"kind":"ListValue","values":[{"kind":"EnumValue","value":"OPEN"}]}}]}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"0"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"totalCount"}}]}},{"kind":"Field","alias":{"kind":"Name","value":"collisions"},"name":{"kind":"Name","value":"events"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"reviewStates"},"value":{"kind":"ListValue","values":[{"kind":"EnumValue","value":"OPEN"}]}},{"kind":"ObjectField","name":{"kind":"Name","value":"types"},"value":{"kind":"ListValue","values":[{"kind":"EnumValue","value":"COLLISION"}]}}]}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"2"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Alarm"}}]}}]}},{"kind":"Field","alias":{"kind":"Name","value":"panics"},"name":{"kind":"Name","value":"events"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"reviewStates"},"value":{"kind":"ListValue","values":[{"kind":"EnumValue","value":"OPEN"}]}},{"kind":"ObjectField","name":{"kind":"Name","value":"types"},"value":{"kind":"ListValue","values":[{"kind":"EnumValue","value":"PANIC"}]}}]}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"2"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Alarm"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Reviewed"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Event"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"review"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"state"}},{"kind":"Field","name":{"kind":"Name","value":"assignee"}},{"kind":"Field","name":{"kind":"Name","value":"note"}},{"kind":"Field","name":{"kind":"Name","value":"changedBy"}},{"kind":"Field","name":{"kind":"Name","value":"changedAt"}},{"kind":"Field","name":{"kind":"Name","value":"problem"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Alarm"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Event"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Reviewed"}},{"kind":"Field","name":{"kind":"Name","value":"deviceId"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"severity"}},{"kind":"Field","name":{"kind":"Name","value":"occurredAt"}},{"kind":"Field","name":{"kind":"Name","value":"endedAt"}},{"kind":"Field","name":{"kind":"Name","value":"details"}}]}}]} as unknown as DocumentNode<OpenAlarmsQuery, OpenAlarmsQueryVariables>;
export const AlarmArrivalsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"subscription","name":{"kind":"Name","value":"AlarmArrivals"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"events"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"cursor"}}]}}]}}]} as unknown as DocumentNode<AlarmArrivalsSubscription, AlarmArrivalsSubscriptionVariables>;
export const OneAlarmDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"OneAlarm"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"node"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"AlarmFacts"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Reviewed"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Event"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"review"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"state"}},{"kind":"Field","name":{"kind":"Name","value":"assignee"}},{"kind":"Field","name":{"kind":"Name","value":"note"}},{"kind":"Field","name":{"kind":"Name","value":"changedBy"}},{"kind":"Field","name":{"kind":"Name","value":"changedAt"}},{"kind":"Field","name":{"kind":"Name","value":"problem"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Alarm"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Event"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Reviewed"}},{"kind":"Field","name":{"kind":"Name","value":"deviceId"}},{"kind":"Field","name":{"kind":"Name","value":"type"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"severity"}},{"kind":"Field","name":{"kind":"Name","value":"occurredAt"}},{"kind":"Field","name":{"kind":"Name","value":"endedAt"}},{"kind":"Field","name":{"kind":"Name","value":"details"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Fix"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Position"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"latitude"}},{"kind":"Field","name":{"kind":"Name","value":"longitude"}},{"kind":"Field","name":{"kind":"Name","value":"speedKph"}},{"kind":"Field","name":{"kind":"Name","value":"headingDegrees"}},{"kind":"Field","name":{"kind":"Name","value":"recordedAt"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"AlarmFacts"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Event"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Alarm"}},{"kind":"Field","name":{"kind":"Name","value":"position"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Fix"}}]}}]}}]} as unknown as DocumentNode<OneAlarmQuery, OneAlarmQueryVariables>;
export const EvidenceDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Evidence"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"node"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"InlineFragment","typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Event"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"media"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Link"}}]}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Link"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Media"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"format"}},{"kind":"Field","name":{"kind":"Name","value":"url"}},{"kind":"Field","name":{"kind":"Name","value":"channel"}},{"kind":"Field","name":{"kind":"Name","value":"label"}}]}}]} as unknown as DocumentNode<EvidenceQuery, EvidenceQueryVariables>;
export const ReviewAlarmsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"ReviewAlarms"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"ids"}},"type":{"kind":"NonNullType","type":{"kind":"ListType","type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"state"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ReviewState"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"assignee"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"note"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"reviewEvents"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"ids"},"value":{"kind":"Variable","name":{"kind":"Name","value":"ids"}}},{"kind":"Argument","name":{"kind":"Name","value":"state"},"value":{"kind":"Variable","name":{"kind":"Name","value":"state"}}},{"kind":"Argument","name":{"kind":"Name","value":"assignee"},"value":{"kind":"Variable","name":{"kind":"Name","value":"assignee"}}},{"kind":"Argument","name":{"kind":"Name","value":"note"},"value":{"kind":"Variable","name":{"kind":"Name","value":"note"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Reviewed"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Reviewed"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Event"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"review"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"state"}},{"kind":"Field","name":{"kind":"Name","value":"assignee"}},{"kind":"Field","name":{"kind":"Name","value":"note"}},{"kind":"Field","name":{"kind":"Name","value":"changedBy"}},{"kind":"Field","name":{"kind":"Name","value":"changedAt"}},{"kind":"Field","name":{"kind":"Name","value":"problem"}}]}}]}}]} as unknown as DocumentNode<ReviewAlarmsMutation, ReviewAlarmsMutationVariables>;
export const ReviewUpdatesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"subscription","name":{"kind":"Name","value":"ReviewUpdates"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"reviewUpdates"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Reviewed"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Reviewed"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Event"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"review"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"state"}},{"kind":"Field","name":{"kind":"Name","value":"assignee"}},{"kind":"Field","name":{"kind":"Name","value":"note"}},{"kind":"Field","name":{"kind":"Name","value":"changedBy"}},{"kind":"Field","name":{"kind":"Name","value":"changedAt"}},{"kind":"Field","name":{"kind":"Name","value":"problem"}}]}}]}}]} as unknown as DocumentNode<ReviewUpdatesSubscription, ReviewUpdatesSubscriptionVariables>;
export const AccessDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Access"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"caller"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"scopes"}},{"kind":"Field","name":{"kind":"Name","value":"accountIds"}},{"kind":"Field","name":{"kind":"Name","value":"groups"}}]}},{"kind":"Field","name":{"kind":"Name","value":"hasArchive"}}]}}]} as unknown as DocumentNode<AccessQuery, AccessQueryVariables>;
export const DeviceDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Device"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"deviceId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"device"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"deviceId"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"DeviceDetails"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"DeviceDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Device"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"vendor"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"model"}},{"kind":"Field","name":{"kind":"Name","value":"commands"}},{"kind":"Field","name":{"kind":"Name","value":"channels"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"capabilities"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"feature"}},{"kind":"Field","name":{"kind":"Name","value":"supported"}},{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"note"}}]}}]}}]} as unknown as DocumentNode<DeviceQuery, DeviceQueryVariables>;
export const HealthDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Health"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"deviceId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"device"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"deviceId"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"health"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"component"}},{"kind":"Field","name":{"kind":"Name","value":"state"}},{"kind":"Field","name":{"kind":"Name","value":"detail"}}]}}]}}]}}]} as unknown as DocumentNode<HealthQuery, HealthQueryVariables>;
export const TimelineDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Timeline"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"deviceId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"from"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"to"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"channel"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"withMedia"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"Boolean"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"device"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"deviceId"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"recordings"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"from"},"value":{"kind":"Variable","name":{"kind":"Name","value":"from"}}},{"kind":"Argument","name":{"kind":"Name","value":"to"},"value":{"kind":"Variable","name":{"kind":"Name","value":"to"}}},{"kind":"Argument","name":{"kind":"Name","value":"channel"},"value":{"kind":"Variable","name":{"kind":"Name","value":"channel"}}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"1000"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"startedAt"}},{"kind":"Field","name":{"kind":"Name","value":"endedAt"}},{"kind":"Field","name":{"kind":"Name","value":"media"},"directives":[{"kind":"Directive","name":{"kind":"Name","value":"include"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"if"},"value":{"kind":"Variable","name":{"kind":"Name","value":"withMedia"}}}]}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Link"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}}]}},{"kind":"Field","name":{"kind":"Name","value":"problem"}}]}},{"kind":"Field","name":{"kind":"Name","value":"events"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"from"},"value":{"kind":"Variable","name":{"kind":"Name","value":"from"}}},{"kind":"Argument","name":{"kind":"Name","value":"to"},"value":{"kind":"Variable","name":{"kind":"Name","value":"to"}}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"200"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"title"}},{"kind":"Field","name":{"kind":"Name","value":"occurredAt"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}}]}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Link"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Media"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"format"}},{"kind":"Field","name":{"kind":"Name","value":"url"}},{"kind":"Field","name":{"kind":"Name","value":"channel"}},{"kind":"Field","name":{"kind":"Name","value":"label"}}]}}]} as unknown as DocumentNode<TimelineQuery, TimelineQueryVariables>;
export const TripsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Trips"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"deviceId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"from"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"to"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"device"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"deviceId"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"trips"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"from"},"value":{"kind":"Variable","name":{"kind":"Name","value":"from"}}},{"kind":"Argument","name":{"kind":"Name","value":"to"},"value":{"kind":"Variable","name":{"kind":"Name","value":"to"}}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"200"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"startedAt"}},{"kind":"Field","name":{"kind":"Name","value":"endedAt"}},{"kind":"Field","name":{"kind":"Name","value":"distanceMeters"}},{"kind":"Field","name":{"kind":"Name","value":"maxSpeedKph"}},{"kind":"Field","name":{"kind":"Name","value":"driverName"}},{"kind":"Field","name":{"kind":"Name","value":"start"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"latitude"}},{"kind":"Field","name":{"kind":"Name","value":"longitude"}}]}},{"kind":"Field","name":{"kind":"Name","value":"end"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"latitude"}},{"kind":"Field","name":{"kind":"Name","value":"longitude"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}}]}},{"kind":"Field","name":{"kind":"Name","value":"problem"}}]}}]}}]}}]} as unknown as DocumentNode<TripsQuery, TripsQueryVariables>;
export const TrackDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Track"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"deviceId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"from"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"to"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"device"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"deviceId"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"track"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"from"},"value":{"kind":"Variable","name":{"kind":"Name","value":"from"}}},{"kind":"Argument","name":{"kind":"Name","value":"to"},"value":{"kind":"Variable","name":{"kind":"Name","value":"to"}}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"10000"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"path"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"latitude"}},{"kind":"Field","name":{"kind":"Name","value":"longitude"}}]}},{"kind":"Field","name":{"kind":"Name","value":"availableFrom"}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}}]}}]}}]}}]}}]} as unknown as DocumentNode<TrackQuery, TrackQueryVariables>;
export const FleetDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Fleet"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"devices"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"1000"}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"DeviceSummary"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Fix"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Position"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"latitude"}},{"kind":"Field","name":{"kind":"Name","value":"longitude"}},{"kind":"Field","name":{"kind":"Name","value":"speedKph"}},{"kind":"Field","name":{"kind":"Name","value":"headingDegrees"}},{"kind":"Field","name":{"kind":"Name","value":"recordedAt"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"DeviceSummary"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Device"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"vendor"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"model"}},{"kind":"Field","name":{"kind":"Name","value":"groups"}},{"kind":"Field","name":{"kind":"Name","value":"status"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"state"}}]}},{"kind":"Field","name":{"kind":"Name","value":"location"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"latitude"}},{"kind":"Field","name":{"kind":"Name","value":"longitude"}}]}},{"kind":"Field","name":{"kind":"Name","value":"position"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Fix"}}]}}]}}]} as unknown as DocumentNode<FleetQuery, FleetQueryVariables>;
export const StatusChangesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"subscription","name":{"kind":"Name","value":"StatusChanges"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"statusChanges"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"device"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"DeviceSummary"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Fix"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Position"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"latitude"}},{"kind":"Field","name":{"kind":"Name","value":"longitude"}},{"kind":"Field","name":{"kind":"Name","value":"speedKph"}},{"kind":"Field","name":{"kind":"Name","value":"headingDegrees"}},{"kind":"Field","name":{"kind":"Name","value":"recordedAt"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"DeviceSummary"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Device"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"vendor"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"model"}},{"kind":"Field","name":{"kind":"Name","value":"groups"}},{"kind":"Field","name":{"kind":"Name","value":"status"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"state"}}]}},{"kind":"Field","name":{"kind":"Name","value":"location"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"latitude"}},{"kind":"Field","name":{"kind":"Name","value":"longitude"}}]}},{"kind":"Field","name":{"kind":"Name","value":"position"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Fix"}}]}}]}}]} as unknown as DocumentNode<StatusChangesSubscription, StatusChangesSubscriptionVariables>;
export const PositionsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"subscription","name":{"kind":"Name","value":"Positions"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"filter"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"DeviceFilter"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"positions"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"Variable","name":{"kind":"Name","value":"filter"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"device"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}}]}},{"kind":"Field","name":{"kind":"Name","value":"position"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Fix"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Fix"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Position"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"latitude"}},{"kind":"Field","name":{"kind":"Name","value":"longitude"}},{"kind":"Field","name":{"kind":"Name","value":"speedKph"}},{"kind":"Field","name":{"kind":"Name","value":"headingDegrees"}},{"kind":"Field","name":{"kind":"Name","value":"recordedAt"}}]}}]} as unknown as DocumentNode<PositionsSubscription, PositionsSubscriptionVariables>;
export const UpdateDevicesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"UpdateDevices"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"ListType","type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DeviceUpdate"}}}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"updateDevices"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"DeviceSummary"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Fix"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Position"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"latitude"}},{"kind":"Field","name":{"kind":"Name","value":"longitude"}},{"kind":"Field","name":{"kind":"Name","value":"speedKph"}},{"kind":"Field","name":{"kind":"Name","value":"headingDegrees"}},{"kind":"Field","name":{"kind":"Name","value":"recordedAt"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"DeviceSummary"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Device"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"vendor"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"model"}},{"kind":"Field","name":{"kind":"Name","value":"groups"}},{"kind":"Field","name":{"kind":"Name","value":"status"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"state"}}]}},{"kind":"Field","name":{"kind":"Name","value":"location"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"latitude"}},{"kind":"Field","name":{"kind":"Name","value":"longitude"}}]}},{"kind":"Field","name":{"kind":"Name","value":"position"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Fix"}}]}}]}}]} as unknown as DocumentNode<UpdateDevicesMutation, UpdateDevicesMutationVariables>;
export const GeofencesDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Geofences"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"geofences"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Geofence"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Geofence"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Geofence"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"geometry"}},{"kind":"Field","name":{"kind":"Name","value":"radiusMeters"}},{"kind":"Field","name":{"kind":"Name","value":"groups"}},{"kind":"Field","name":{"kind":"Name","value":"minDwellSeconds"}}]}}]} as unknown as DocumentNode<GeofencesQuery, GeofencesQueryVariables>;
export const SaveGeofenceDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SaveGeofence"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"GeofenceInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"saveGeofence"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Geofence"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Geofence"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Geofence"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"geometry"}},{"kind":"Field","name":{"kind":"Name","value":"radiusMeters"}},{"kind":"Field","name":{"kind":"Name","value":"groups"}},{"kind":"Field","name":{"kind":"Name","value":"minDwellSeconds"}}]}}]} as unknown as DocumentNode<SaveGeofenceMutation, SaveGeofenceMutationVariables>;
export const DeleteGeofenceDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"DeleteGeofence"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"deleteGeofence"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}]}]}}]} as unknown as DocumentNode<DeleteGeofenceMutation, DeleteGeofenceMutationVariables>;
export const SightingsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Sightings"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"area"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"CircleInput"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"from"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"to"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"sightings"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"area"},"value":{"kind":"Variable","name":{"kind":"Name","value":"area"}}},{"kind":"Argument","name":{"kind":"Name","value":"from"},"value":{"kind":"Variable","name":{"kind":"Name","value":"from"}}},{"kind":"Argument","name":{"kind":"Name","value":"to"},"value":{"kind":"Variable","name":{"kind":"Name","value":"to"}}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"200"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"device"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"DeviceDetails"}}]}},{"kind":"Field","name":{"kind":"Name","value":"from"}},{"kind":"Field","name":{"kind":"Name","value":"to"}},{"kind":"Field","name":{"kind":"Name","value":"closestAt"}},{"kind":"Field","name":{"kind":"Name","value":"distanceMeters"}}]}},{"kind":"Field","name":{"kind":"Name","value":"totalCount"}},{"kind":"Field","name":{"kind":"Name","value":"coverage"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Gaps"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"DeviceDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Device"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"vendor"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"model"}},{"kind":"Field","name":{"kind":"Name","value":"commands"}},{"kind":"Field","name":{"kind":"Name","value":"channels"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"capabilities"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"feature"}},{"kind":"Field","name":{"kind":"Name","value":"supported"}},{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"note"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Gaps"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Coverage"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"gaps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"from"}},{"kind":"Field","name":{"kind":"Name","value":"to"}},{"kind":"Field","name":{"kind":"Name","value":"reason"}}]}}]}}]} as unknown as DocumentNode<SightingsQuery, SightingsQueryVariables>;
export const PathsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Paths"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"ids"}},"type":{"kind":"NonNullType","type":{"kind":"ListType","type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"from"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"to"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"devices"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"ids"},"value":{"kind":"Variable","name":{"kind":"Name","value":"ids"}}}]}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"track"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"from"},"value":{"kind":"Variable","name":{"kind":"Name","value":"from"}}},{"kind":"Argument","name":{"kind":"Name","value":"to"},"value":{"kind":"Variable","name":{"kind":"Name","value":"to"}}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"10000"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"latitude"}},{"kind":"Field","name":{"kind":"Name","value":"longitude"}},{"kind":"Field","name":{"kind":"Name","value":"recordedAt"}}]}}]}}]}}]}}]}}]} as unknown as DocumentNode<PathsQuery, PathsQueryVariables>;
export const LiveStreamsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"LiveStreams"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"deviceId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"channel"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"device"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"deviceId"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"liveStreams"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"channel"},"value":{"kind":"Variable","name":{"kind":"Name","value":"channel"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Link"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Link"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Media"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"format"}},{"kind":"Field","name":{"kind":"Name","value":"url"}},{"kind":"Field","name":{"kind":"Name","value":"channel"}},{"kind":"Field","name":{"kind":"Name","value":"label"}}]}}]} as unknown as DocumentNode<LiveStreamsQuery, LiveStreamsQueryVariables>;
export const PlaybackDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Playback"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"deviceId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"from"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"to"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"channel"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"device"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"deviceId"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"playback"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"from"},"value":{"kind":"Variable","name":{"kind":"Name","value":"from"}}},{"kind":"Argument","name":{"kind":"Name","value":"to"},"value":{"kind":"Variable","name":{"kind":"Name","value":"to"}}},{"kind":"Argument","name":{"kind":"Name","value":"channel"},"value":{"kind":"Variable","name":{"kind":"Name","value":"channel"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Link"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Link"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Media"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"format"}},{"kind":"Field","name":{"kind":"Name","value":"url"}},{"kind":"Field","name":{"kind":"Name","value":"channel"}},{"kind":"Field","name":{"kind":"Name","value":"label"}}]}}]} as unknown as DocumentNode<PlaybackQuery, PlaybackQueryVariables>;
export const StoredFootageDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"StoredFootage"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"deviceId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"from"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"to"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"channel"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"Int"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"device"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"deviceId"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"recordings"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"from"},"value":{"kind":"Variable","name":{"kind":"Name","value":"from"}}},{"kind":"Argument","name":{"kind":"Name","value":"to"},"value":{"kind":"Variable","name":{"kind":"Name","value":"to"}}},{"kind":"Argument","name":{"kind":"Name","value":"channel"},"value":{"kind":"Variable","name":{"kind":"Name","value":"channel"}}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"50"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"startedAt"}},{"kind":"Field","name":{"kind":"Name","value":"endedAt"}},{"kind":"Field","name":{"kind":"Name","value":"media"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Link"}}]}}]}},{"kind":"Field","name":{"kind":"Name","value":"problem"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Link"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Media"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"format"}},{"kind":"Field","name":{"kind":"Name","value":"url"}},{"kind":"Field","name":{"kind":"Name","value":"channel"}},{"kind":"Field","name":{"kind":"Name","value":"label"}}]}}]} as unknown as DocumentNode<StoredFootageQuery, StoredFootageQueryVariables>;
export const OpenAngelcamPlaybackDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"OpenAngelcamPlayback"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"deviceId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"from"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"angelcamOpenPlayback"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"deviceId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"deviceId"}}},{"kind":"Argument","name":{"kind":"Name","value":"from"},"value":{"kind":"Variable","name":{"kind":"Name","value":"from"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"hasControls"}},{"kind":"Field","name":{"kind":"Name","value":"media"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Link"}}]}},{"kind":"Field","name":{"kind":"Name","value":"hls"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Link"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Link"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Media"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"format"}},{"kind":"Field","name":{"kind":"Name","value":"url"}},{"kind":"Field","name":{"kind":"Name","value":"channel"}},{"kind":"Field","name":{"kind":"Name","value":"label"}}]}}]} as unknown as DocumentNode<OpenAngelcamPlaybackMutation, OpenAngelcamPlaybackMutationVariables>;
export const AngelcamClockDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"subscription","name":{"kind":"Name","value":"AngelcamClock"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"deviceId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"playbackId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"angelcamPlaybackClock"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"deviceId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"deviceId"}}},{"kind":"Argument","name":{"kind":"Name","value":"playbackId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"playbackId"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"at"}}]}}]}}]} as unknown as DocumentNode<AngelcamClockSubscription, AngelcamClockSubscriptionVariables>;
export const PauseAngelcamPlaybackDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"PauseAngelcamPlayback"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"deviceId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"playbackId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"angelcamPausePlayback"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"deviceId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"deviceId"}}},{"kind":"Argument","name":{"kind":"Name","value":"playbackId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"playbackId"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"at"}}]}}]}}]} as unknown as DocumentNode<PauseAngelcamPlaybackMutation, PauseAngelcamPlaybackMutationVariables>;
export const ResumeAngelcamPlaybackDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"ResumeAngelcamPlayback"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"deviceId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"playbackId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"angelcamResumePlayback"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"deviceId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"deviceId"}}},{"kind":"Argument","name":{"kind":"Name","value":"playbackId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"playbackId"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"at"}}]}}]}}]} as unknown as DocumentNode<ResumeAngelcamPlaybackMutation, ResumeAngelcamPlaybackMutationVariables>;
export const ActivityDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Activity"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"filter"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"DeviceFilter"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"from"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"to"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"timeZone"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"activity"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"Variable","name":{"kind":"Name","value":"filter"}}},{"kind":"Argument","name":{"kind":"Name","value":"from"},"value":{"kind":"Variable","name":{"kind":"Name","value":"from"}}},{"kind":"Argument","name":{"kind":"Name","value":"to"},"value":{"kind":"Variable","name":{"kind":"Name","value":"to"}}},{"kind":"Argument","name":{"kind":"Name","value":"timeZone"},"value":{"kind":"Variable","name":{"kind":"Name","value":"timeZone"}}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"10000"}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"deviceId"}},{"kind":"Field","name":{"kind":"Name","value":"day"}},{"kind":"Field","name":{"kind":"Name","value":"distanceMeters"}},{"kind":"Field","name":{"kind":"Name","value":"drivingSeconds"}},{"kind":"Field","name":{"kind":"Name","value":"tripCount"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}},{"kind":"Field","name":{"kind":"Name","value":"coverage"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Gaps"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Gaps"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Coverage"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"gaps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"from"}},{"kind":"Field","name":{"kind":"Name","value":"to"}},{"kind":"Field","name":{"kind":"Name","value":"reason"}}]}}]}}]} as unknown as DocumentNode<ActivityQuery, ActivityQueryVariables>;
export const AlarmsByDeviceDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"AlarmsByDevice"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"filter"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"DeviceFilter"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"from"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"to"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"timeZone"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"eventCounts"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"devices"},"value":{"kind":"Variable","name":{"kind":"Name","value":"filter"}}}]}},{"kind":"Argument","name":{"kind":"Name","value":"from"},"value":{"kind":"Variable","name":{"kind":"Name","value":"from"}}},{"kind":"Argument","name":{"kind":"Name","value":"to"},"value":{"kind":"Variable","name":{"kind":"Name","value":"to"}}},{"kind":"Argument","name":{"kind":"Name","value":"by"},"value":{"kind":"ListValue","values":[{"kind":"EnumValue","value":"DAY"},{"kind":"EnumValue","value":"DEVICE"}]}},{"kind":"Argument","name":{"kind":"Name","value":"timeZone"},"value":{"kind":"Variable","name":{"kind":"Name","value":"timeZone"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"deviceId"}},{"kind":"Field","name":{"kind":"Name","value":"day"}},{"kind":"Field","name":{"kind":"Name","value":"count"}}]}},{"kind":"Field","name":{"kind":"Name","value":"coverage"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Gaps"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Gaps"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Coverage"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"gaps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"from"}},{"kind":"Field","name":{"kind":"Name","value":"to"}},{"kind":"Field","name":{"kind":"Name","value":"reason"}}]}}]}}]} as unknown as DocumentNode<AlarmsByDeviceQuery, AlarmsByDeviceQueryVariables>;
export const VisitsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Visits"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"geofenceId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"filter"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"DeviceFilter"}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"from"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"to"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"DateTime"}}}},{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"after"}},"type":{"kind":"NamedType","name":{"kind":"Name","value":"String"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"visits"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"geofenceId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"geofenceId"}}},{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"Variable","name":{"kind":"Name","value":"filter"}}},{"kind":"Argument","name":{"kind":"Name","value":"from"},"value":{"kind":"Variable","name":{"kind":"Name","value":"from"}}},{"kind":"Argument","name":{"kind":"Name","value":"to"},"value":{"kind":"Variable","name":{"kind":"Name","value":"to"}}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"1000"}},{"kind":"Argument","name":{"kind":"Name","value":"after"},"value":{"kind":"Variable","name":{"kind":"Name","value":"after"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"deviceId"}},{"kind":"Field","name":{"kind":"Name","value":"enteredAt"}},{"kind":"Field","name":{"kind":"Name","value":"leftAt"}},{"kind":"Field","name":{"kind":"Name","value":"isPartial"}}]}},{"kind":"Field","name":{"kind":"Name","value":"pageInfo"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"hasNextPage"}},{"kind":"Field","name":{"kind":"Name","value":"endCursor"}}]}},{"kind":"Field","name":{"kind":"Name","value":"coverage"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Gaps"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Gaps"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Coverage"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"gaps"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"from"}},{"kind":"Field","name":{"kind":"Name","value":"to"}},{"kind":"Field","name":{"kind":"Name","value":"reason"}}]}}]}}]} as unknown as DocumentNode<VisitsQuery, VisitsQueryVariables>;
export const TasksDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Tasks"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"deviceId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"tasks"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"deviceId"},"value":{"kind":"Variable","name":{"kind":"Name","value":"deviceId"}}},{"kind":"Argument","name":{"kind":"Name","value":"first"},"value":{"kind":"IntValue","value":"8"}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Task"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Link"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Media"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"format"}},{"kind":"Field","name":{"kind":"Name","value":"url"}},{"kind":"Field","name":{"kind":"Name","value":"channel"}},{"kind":"Field","name":{"kind":"Name","value":"label"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Task"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Task"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"action"}},{"kind":"Field","name":{"kind":"Name","value":"state"}},{"kind":"Field","name":{"kind":"Name","value":"progress"}},{"kind":"Field","name":{"kind":"Name","value":"problem"}},{"kind":"Field","name":{"kind":"Name","value":"requestedBy"}},{"kind":"Field","name":{"kind":"Name","value":"requestedAt"}},{"kind":"Field","name":{"kind":"Name","value":"media"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Link"}}]}}]}}]} as unknown as DocumentNode<TasksQuery, TasksQueryVariables>;
export const TaskProgressDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"subscription","name":{"kind":"Name","value":"TaskProgress"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"taskUpdates"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Task"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Link"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Media"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"format"}},{"kind":"Field","name":{"kind":"Name","value":"url"}},{"kind":"Field","name":{"kind":"Name","value":"channel"}},{"kind":"Field","name":{"kind":"Name","value":"label"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Task"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Task"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"action"}},{"kind":"Field","name":{"kind":"Name","value":"state"}},{"kind":"Field","name":{"kind":"Name","value":"progress"}},{"kind":"Field","name":{"kind":"Name","value":"problem"}},{"kind":"Field","name":{"kind":"Name","value":"requestedBy"}},{"kind":"Field","name":{"kind":"Name","value":"requestedAt"}},{"kind":"Field","name":{"kind":"Name","value":"media"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Link"}}]}}]}}]} as unknown as DocumentNode<TaskProgressSubscription, TaskProgressSubscriptionVariables>;
export const LatestFixDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"LatestFix"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"deviceId"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"device"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"deviceId"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"position"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Fix"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Fix"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Position"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"latitude"}},{"kind":"Field","name":{"kind":"Name","value":"longitude"}},{"kind":"Field","name":{"kind":"Name","value":"speedKph"}},{"kind":"Field","name":{"kind":"Name","value":"headingDegrees"}},{"kind":"Field","name":{"kind":"Name","value":"recordedAt"}}]}}]} as unknown as DocumentNode<LatestFixQuery, LatestFixQueryVariables>;
export const SendCommandDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"SendCommand"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"CommandInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"sendCommand"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Task"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Link"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Media"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"format"}},{"kind":"Field","name":{"kind":"Name","value":"url"}},{"kind":"Field","name":{"kind":"Name","value":"channel"}},{"kind":"Field","name":{"kind":"Name","value":"label"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Task"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Task"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"action"}},{"kind":"Field","name":{"kind":"Name","value":"state"}},{"kind":"Field","name":{"kind":"Name","value":"progress"}},{"kind":"Field","name":{"kind":"Name","value":"problem"}},{"kind":"Field","name":{"kind":"Name","value":"requestedBy"}},{"kind":"Field","name":{"kind":"Name","value":"requestedAt"}},{"kind":"Field","name":{"kind":"Name","value":"media"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Link"}}]}}]}}]} as unknown as DocumentNode<SendCommandMutation, SendCommandMutationVariables>;
export const RequestClipDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"RequestClip"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"input"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ClipInput"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"requestClip"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"input"},"value":{"kind":"Variable","name":{"kind":"Name","value":"input"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Task"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Link"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Media"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"format"}},{"kind":"Field","name":{"kind":"Name","value":"url"}},{"kind":"Field","name":{"kind":"Name","value":"channel"}},{"kind":"Field","name":{"kind":"Name","value":"label"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Task"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Task"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"action"}},{"kind":"Field","name":{"kind":"Name","value":"state"}},{"kind":"Field","name":{"kind":"Name","value":"progress"}},{"kind":"Field","name":{"kind":"Name","value":"problem"}},{"kind":"Field","name":{"kind":"Name","value":"requestedBy"}},{"kind":"Field","name":{"kind":"Name","value":"requestedAt"}},{"kind":"Field","name":{"kind":"Name","value":"media"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Link"}}]}}]}}]} as unknown as DocumentNode<RequestClipMutation, RequestClipMutationVariables>;
export const CancelTaskDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"mutation","name":{"kind":"Name","value":"CancelTask"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"id"}},"type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"cancelTask"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"id"},"value":{"kind":"Variable","name":{"kind":"Name","value":"id"}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Task"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Link"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Media"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"format"}},{"kind":"Field","name":{"kind":"Name","value":"url"}},{"kind":"Field","name":{"kind":"Name","value":"channel"}},{"kind":"Field","name":{"kind":"Name","value":"label"}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Task"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Task"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"action"}},{"kind":"Field","name":{"kind":"Name","value":"state"}},{"kind":"Field","name":{"kind":"Name","value":"progress"}},{"kind":"Field","name":{"kind":"Name","value":"problem"}},{"kind":"Field","name":{"kind":"Name","value":"requestedBy"}},{"kind":"Field","name":{"kind":"Name","value":"requestedAt"}},{"kind":"Field","name":{"kind":"Name","value":"media"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Link"}}]}}]}}]} as unknown as DocumentNode<CancelTaskMutation, CancelTaskMutationVariables>;
export const WallDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Wall"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"ids"}},"type":{"kind":"NonNullType","type":{"kind":"ListType","type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"devices"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"ids"},"value":{"kind":"Variable","name":{"kind":"Name","value":"ids"}}}]}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"DeviceDetails"}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"DeviceDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Device"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"vendor"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"model"}},{"kind":"Field","name":{"kind":"Name","value":"commands"}},{"kind":"Field","name":{"kind":"Name","value":"channels"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"capabilities"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"feature"}},{"kind":"Field","name":{"kind":"Name","value":"supported"}},{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"note"}}]}}]}}]} as unknown as DocumentNode<WallQuery, WallQueryVariables>;
export const StillsDocument = {"kind":"Document","definitions":[{"kind":"OperationDefinition","operation":"query","name":{"kind":"Name","value":"Stills"},"variableDefinitions":[{"kind":"VariableDefinition","variable":{"kind":"Variable","name":{"kind":"Name","value":"ids"}},"type":{"kind":"NonNullType","type":{"kind":"ListType","type":{"kind":"NonNullType","type":{"kind":"NamedType","name":{"kind":"Name","value":"ID"}}}}}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"devices"},"arguments":[{"kind":"Argument","name":{"kind":"Name","value":"filter"},"value":{"kind":"ObjectValue","fields":[{"kind":"ObjectField","name":{"kind":"Name","value":"ids"},"value":{"kind":"Variable","name":{"kind":"Name","value":"ids"}}}]}}],"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"nodes"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"DeviceDetails"}},{"kind":"Field","name":{"kind":"Name","value":"liveStreams"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"FragmentSpread","name":{"kind":"Name","value":"Link"}}]}}]}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"DeviceDetails"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Device"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"id"}},{"kind":"Field","name":{"kind":"Name","value":"accountId"}},{"kind":"Field","name":{"kind":"Name","value":"vendor"}},{"kind":"Field","name":{"kind":"Name","value":"name"}},{"kind":"Field","name":{"kind":"Name","value":"model"}},{"kind":"Field","name":{"kind":"Name","value":"commands"}},{"kind":"Field","name":{"kind":"Name","value":"channels"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"number"}},{"kind":"Field","name":{"kind":"Name","value":"name"}}]}},{"kind":"Field","name":{"kind":"Name","value":"capabilities"},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"feature"}},{"kind":"Field","name":{"kind":"Name","value":"supported"}},{"kind":"Field","name":{"kind":"Name","value":"reason"}},{"kind":"Field","name":{"kind":"Name","value":"note"}}]}}]}},{"kind":"FragmentDefinition","name":{"kind":"Name","value":"Link"},"typeCondition":{"kind":"NamedType","name":{"kind":"Name","value":"Media"}},"selectionSet":{"kind":"SelectionSet","selections":[{"kind":"Field","name":{"kind":"Name","value":"format"}},{"kind":"Field","name":{"kind":"Name","value":"url"}},{"kind":"Field","name":{"kind":"Name","value":"channel"}},{"kind":"Field","name":{"kind":"Name","value":"label"}}]}}]} as unknown as DocumentNode<StillsQuery, StillsQueryVariables>;
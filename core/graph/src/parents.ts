// The values that stand for API types whose fields are not all plain properties. See codegen.ts.
import type {
  DeviceRecord,
  EventRecord,
  Instant,
  RecordingDraft,
  TripRecord,
} from '@sightline/base';
import type {
  Coverage,
  DailyActivity,
  EventCount,
  Position,
  Visit,
  WebhookEndpoint,
} from '@sightline/schema';
import type { LazyPageInfo } from './connections.ts';

export interface DeviceConnectionParent {
  nodes: DeviceRecord[];
  pageInfo: LazyPageInfo;
  /** Counting may visit every device, so it waits until a client asks for `totalCount`. */
  count(): number;
}

export interface EventEdgeParent {
  node: EventRecord;
  /** With `streamId`, the event's offset in the journal. */
  epoch: string;
  streamId: string;
}

export interface PositionConnectionParent {
  nodes: Position[];
  pageInfo: LazyPageInfo;
  deviceId: string;
  device: DeviceRecord;
}

export interface RecordingParent extends RecordingDraft {
  id: string;
  deviceId: string;
}

/** An answer about a range. Its coverage costs reads of its own, so it waits until it is asked for. */
interface Report {
  readCoverage(): Promise<Coverage>;
}

export interface EventFeedParent extends Report {
  edges: EventEdgeParent[];
  pageInfo: LazyPageInfo;
  liveCursor: string;
  count(): Promise<number>;
}

export interface TripFeedParent extends Report {
  nodes: TripRecord[];
  pageInfo: LazyPageInfo;
  count(): Promise<number>;
}

export interface ActivityReportParent extends Report {
  nodes: Omit<DailyActivity, 'device'>[];
  pageInfo: LazyPageInfo;
}

export interface EventCountReportParent extends Report {
  nodes: Omit<EventCount, 'device'>[];
}

export interface VisitReportParent extends Report {
  nodes: Omit<Visit, 'device'>[];
  pageInfo: LazyPageInfo;
}

export interface SightingParent {
  device: DeviceRecord;
  from: Instant;
  to: Instant;
  closestAt: Instant;
  distanceMeters: number;
}

export interface SightingReportParent extends Report {
  nodes: SightingParent[];
  totalCount: number;
}

export interface WebhookEndpointParent extends Omit<
  WebhookEndpoint,
  'waiting' | 'problem' | 'attempts'
> {
  readQueue(): Promise<{ waiting: number; problem: string | null }>;
}

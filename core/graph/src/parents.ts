// The values that stand for API types whose fields are not all plain properties. See codegen.ts.
import type { DeviceRecord, EventRecord, RecordingDraft } from '@sightline/base';
import type { PageInfo, Position } from '@sightline/schema';

export interface DeviceConnectionParent {
  nodes: DeviceRecord[];
  pageInfo: PageInfo;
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
  pageInfo: PageInfo;
  deviceId: string;
  device: DeviceRecord;
}

export interface RecordingParent extends RecordingDraft {
  id: string;
  deviceId: string;
}

import type { Caller } from '@sightline/core';

/** What the gateway knows of an operation beside its text. */
export interface Visit {
  caller: Caller;
  requestId: string;
  /** Only on a WebSocket. The transport notes here the mark of the event that is on its way. */
  progress?: { mark: string | undefined };
}

/** The gateway's part of Hive's context. */
export interface GraphContext {
  visit: Visit;
}

import type { Caller } from '@sightline/base';
import type { Progress } from '../sockets/progress.ts';

/** What the gateway knows of an operation beside its text. */
export interface Visit {
  caller: Caller;
  requestId: string;
  /** Only for a subscription on a WebSocket. */
  progress?: Progress;
}

/** The gateway's part of Hive's context. */
export interface GraphContext {
  visit: Visit;
}

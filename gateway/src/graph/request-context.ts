import type { Caller } from '@sightline/base';
import type { SendNow } from '@sightline/graph';

/** Written by the engine as a subscription runs, because Hive drops a result's extensions. */
export interface StreamState {
  /** The queue's mark for the newest event. */
  mark: string | undefined;
  /** The stream has ended only because its subgraph went away. */
  isCut: boolean;
}

/** What the gateway knows of a request beside its operation. */
export interface RequestContext {
  caller: Caller;
  requestId: string;
  /** Only for a subscription. */
  stream?: StreamState;
  /** Only for a subscription. An engine may call it in place of giving a result through the stream. */
  sendNow?: SendNow | undefined;
}

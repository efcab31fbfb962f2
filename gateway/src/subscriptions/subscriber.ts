import type { Admitted } from '../graph/operations/documents.ts';
import type { RequestContext } from '../graph/request-context.ts';
import type { SubscriptionPlan } from './sharing-key.ts';
import type { MessageWriter } from './writer.ts';

/** One subscription of one client. */
export interface Subscriber {
  admitted: Admitted;
  plan: SubscriptionPlan;
  context: RequestContext;
  writer: MessageWriter;
  /** The start of its `next` message, up to the payload. */
  messageStart: Buffer;
  /** Ends the subscription, and tells the client. */
  finish(): void;
  /** Takes it out of the execution, or the wait, that it is in at the moment. */
  leave: (() => void) | undefined;
}

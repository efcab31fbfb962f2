import type { ExecutionResult, GraphQLError } from 'graphql';
import type { OperationParams } from '../graph/documents.ts';
import type { Visit } from '../graph/visit.ts';
import type { Outlet } from './outlet.ts';
import type { SubscriptionPlan } from './sharing-key.ts';

/** One subscription of one client. */
export interface Subscriber {
  params: OperationParams;
  plan: SubscriptionPlan;
  visit: Visit;
  outlet: Outlet;
  /** The start of its `next` message, up to the payload. */
  messageStart: Buffer;
  /** The subscription is over. With errors, it was refused before it began. */
  finish(errors?: readonly GraphQLError[]): void;
  /** Set by whatever serves it at the moment. */
  leave: (() => void) | undefined;
}

/** The rest of a `next` message, which is the same for every subscriber. */
export function messageEndOf(result: ExecutionResult): Buffer {
  return Buffer.from(`${JSON.stringify(result)}}`);
}

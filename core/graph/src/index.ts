export { checkChannel, checkFirst, checkRange } from './arguments.ts';
export { buildSchemaFor, entityTypeNames, type EntityResolvers } from './build-schema.ts';
export { LazyPageInfo } from './connections.ts';
export { noSuchDevice, OperationContext } from './context.ts';
export { decodeCursor, encodeCursor } from './cursor.ts';
export {
  createExecutor,
  operationScope,
  type SendNow,
  type SubgraphExecutor,
  type SubgraphRequest,
} from './executor.ts';
export type { Resolvers } from './generated/resolvers.ts';
export { joinSubgraphs, noAccountOfVendor } from './join.ts';
export { Loaders } from './loaders.ts';
export type {
  ActivityReportParent,
  DeviceConnectionParent,
  EventCountReportParent,
  EventEdgeParent,
  EventFeedParent,
  SightingParent,
  SightingReportParent,
  TripFeedParent,
  VisitReportParent,
  WebhookEndpointParent,
} from './parents.ts';
export { toPublicError } from './public-error.ts';
export { CALLER_TOKEN_HEADER, CallerTokens } from './remote/caller-tokens.ts';
export { RemoteSubgraph } from './remote/client.ts';
export { createSubgraphServer } from './remote/server.ts';
export { readReviews, reviewOf, UNKNOWN_REVIEW, type ReviewedEvent } from './reviews.ts';
export { parseDateTime } from './scalars.ts';
export { afterThisTick } from './shared-results.ts';
export { operationSpan } from './spans.ts';
export type { Subgraph } from './subgraph.ts';
export {
  SubscriptionQueue,
  slowConsumer,
  type SubscriptionQueueRules,
} from './subscription-queue.ts';

import { afterThisTick } from '@sightline/graph';
import type { ExecutionResult } from 'graphql';
import { relocateErrors } from '../graph/operations/errors.ts';
import type { NormalizedOperation } from '../graph/operations/normalize.ts';
import type { Subscriber } from './subscriber.ts';

type MessageEndFor = (subscriber: Subscriber) => Buffer;

/** Executions with one selection get the same `data` for an item, within one tick. */
const byData = new Map<ExecutionResult['data'], MessageEndFor>();

/** The rest of a `next` message, which is the same for every subscriber. */
export function messageEndOf(result: ExecutionResult): Buffer {
  return Buffer.from(`${JSON.stringify(result)}}`);
}

/** The locations of errors are in a subscriber's own text, so only those of one text share the bytes. */
function serializeByText(result: ExecutionResult): MessageEndFor {
  const messageEnds = new Map<NormalizedOperation, Buffer>();
  return ({ admitted: { operation } }) => {
    const messageEnd =
      messageEnds.get(operation) ?? messageEndOf(relocateErrors(result, operation));
    messageEnds.set(operation, messageEnd);
    return messageEnd;
  };
}

/** Returns the function that gives the bytes of a result for each subscriber. */
export function serializeOnce(result: ExecutionResult): MessageEndFor {
  if (result.errors) return serializeByText(result);
  let messageEndFor = byData.get(result.data);
  if (messageEndFor) return messageEndFor;
  if (byData.size === 0) afterThisTick(() => byData.clear());
  const messageEnd = messageEndOf(result);
  byData.set(result.data, (messageEndFor = () => messageEnd));
  return messageEndFor;
}

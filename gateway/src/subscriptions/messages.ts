import { afterThisTick } from '@sightline/graph';
import type { ExecutionResult } from 'graphql';
import { relocateErrors } from '../graph/operations/errors.ts';
import type { NormalizedOperation } from '../graph/operations/normalize.ts';

/** Executions with one selection get the same `data` for an item, within one tick. */
const byData = new Map<ExecutionResult['data'], Buffer>();

/** The rest of a `next` message, which is the same for every subscriber. */
export function messageEndOf(result: ExecutionResult): Buffer {
  return Buffer.from(`${JSON.stringify(result)}}`);
}

/** For a result without errors. */
export function sharedMessageEndOf(result: ExecutionResult): Buffer {
  let messageEnd = byData.get(result.data);
  if (messageEnd) return messageEnd;
  if (byData.size === 0) afterThisTick(() => byData.clear());
  byData.set(result.data, (messageEnd = messageEndOf(result)));
  return messageEnd;
}

/** For a result with errors. Their locations are in a client's own text, so only those of one text share the bytes. */
export function messageEndsByText(result: ExecutionResult): (text: NormalizedOperation) => Buffer {
  const messageEnds = new Map<NormalizedOperation, Buffer>();
  return (operation) => {
    const messageEnd =
      messageEnds.get(operation) ?? messageEndOf(relocateErrors(result, operation));
    messageEnds.set(operation, messageEnd);
    return messageEnd;
  };
}

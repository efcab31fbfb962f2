import { currentScope, SECOND_MS, withScope } from '@sightline/base';

const MOST_CALLS = 6;
const LONGEST_WAIT_MS = 3 * SECOND_MS;

/**
 * For calls that a notification's answer waits for, and that a later poll can make instead. They
 * give up soon, and leave alone the part of the budget that is kept for alarms.
 */
export function withBriefCalls<Value>(work: () => Promise<Value>): Promise<Value> {
  const allowance = { calls: MOST_CALLS, deadline: performance.now() + LONGEST_WAIT_MS };
  return withScope({ ...currentScope(), priority: 'interactive', allowance }, work);
}

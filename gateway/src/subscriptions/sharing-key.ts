import { createHash } from 'node:crypto';
import type { Caller } from '@sightline/base';
import { variableFor } from '../graph/operations/arguments.ts';
import type { Admitted } from '../graph/operations/documents.ts';
import type { Selection } from '../graph/operations/selection.ts';

interface Sharing {
  /** With this argument, or always, a subscription begins with something of its own: a replay or a snapshot. */
  startsAlone: { argument: string } | boolean;
  /** A subscriber that falls behind loses nothing by subscribing again. */
  canSkipAhead?: true;
}

/** Any other subscription has an execution for each subscriber. */
const SHARED_FIELDS = new Map<string, Sharing>([
  ['positions', { startsAlone: true, canSkipAhead: true }],
  ['events', { startsAlone: { argument: 'after' } }],
  ['statusChanges', { startsAlone: false }],
  ['tripUpdates', { startsAlone: false }],
  ['reviewUpdates', { startsAlone: false }],
  ['taskUpdates', { startsAlone: { argument: 'id' } }],
]);

export interface SubscriptionPlan {
  /** Equal for subscriptions that deliver the same once they are live. Null for one that is never shared. */
  key: string | null;
  /** Whether it can join an equal subscription that is already running. */
  startsLive: boolean;
  canSkipAhead: boolean;
}

/** All that decides a selection's answer, apart from the arguments. */
function describe({ fields }: Selection): unknown[] {
  return fields.map(({ key, definition, onlyOn, failure, selection }) => [
    key,
    definition.name,
    onlyOn,
    failure?.message,
    selection && describe(selection),
  ]);
}

/** Goes by the normalised operation, so the client's fragments, names and layout do not matter. */
export function planSubscription(
  { operation: { root }, variables }: Admitted,
  { scopes, accountIds, groups }: Caller,
): SubscriptionPlan {
  const [field] = root.fields;
  const sharing = field && SHARED_FIELDS.get(field.definition.name);
  if (!sharing) return { key: null, startsLive: true, canSkipAhead: false };

  const { startsAlone, canSkipAhead = false } = sharing;
  const start = typeof startsAlone === 'object' ? variableFor(field, startsAlone.argument) : '';
  const { [start]: startValue, ...otherVariables } = variables;
  const identity = JSON.stringify([describe(root), otherVariables, scopes, accountIds, groups]);
  return {
    key: createHash('sha256').update(identity).digest('base64'),
    startsLive: startsAlone !== true && startValue == null,
    canSkipAhead,
  };
}

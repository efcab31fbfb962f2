import { createHash } from 'node:crypto';
import type { Caller } from '@sightline/base';
import {
  getOperationAST,
  Kind,
  print,
  visit,
  type DocumentNode,
  type ExecutionResult,
} from 'graphql';

type Result = ExecutionResult | Promise<ExecutionResult>;

/** Runs a subscription's selection on one item of its source. */
export type RunItem = (item: unknown, caller: Caller) => Result;

interface Subscription {
  document: DocumentNode;
  operationName?: string | undefined;
  variables?: Record<string, unknown> | undefined;
  caller: Caller;
}

function keyOf(...parts: unknown[]): string {
  return createHash('sha256').update(JSON.stringify(parts)).digest('base64');
}

/** Leaves out the root field's arguments, which only choose the items. */
function selectionKeyOf({ document, operationName, variables = {} }: Subscription): string {
  const [root] = getOperationAST(document, operationName)?.selectionSet.selections ?? [];
  const rootArguments = root?.kind === Kind.FIELD ? root.arguments : [];
  const values: unknown[] = [];
  visit(document, {
    VariableDefinition: () => false,
    Argument: (node) => (rootArguments?.includes(node) ? false : undefined),
    Variable: ({ name }) => void values.push({ value: variables[name.value] }),
  });
  return keyOf(print(document), operationName, values);
}

/** Calls back once the present callback and all the promises that it settles have run. */
export function afterThisTick(callback: () => void): void {
  queueMicrotask(() => process.nextTick(callback));
}

function watchPermissions(caller: Caller, onRead: () => void): Caller {
  function read<Name extends keyof Caller>(name: Name): Caller[Name] {
    onRead();
    return caller[name];
  }
  return {
    id: caller.id,
    get scopes() {
      return read('scopes');
    },
    get accountIds() {
      return read('accountIds');
    },
    get groups() {
      return read('groups');
    },
  };
}

/**
 * Lets subscriptions with one selection share the result for an item, whatever their filters. A result
 * lasts only for the tick in which it is made, so one that takes the item later sees what has changed since.
 */
export class SharedResults {
  readonly #byItem = new Map<unknown, Map<string, Result>>();

  /** Returns the function that gives the subscription's result for an item. Nobody may change a result. */
  join(subscription: Subscription, run: RunItem): (item: unknown) => Result {
    const { id, scopes, accountIds, groups } = subscription.caller;
    const forAll = selectionKeyOf(subscription);
    const forPermissions = keyOf(forAll, scopes, accountIds, groups);
    const forCaller = keyOf(forPermissions, id);
    let hasReadPermissions = false;
    const caller = watchPermissions(subscription.caller, () => (hasReadPermissions = true));

    return (item) => {
      const results = this.#resultsOf(item);
      const known = results.get(forAll) ?? results.get(forPermissions) ?? results.get(forCaller);
      if (known) return known;
      hasReadPermissions = false;
      const result = run(item, caller);
      // One that has to wait may yet read the permissions, or use up the caller's share of a budget.
      if (result instanceof Promise) results.set(forCaller, result);
      else results.set(hasReadPermissions ? forPermissions : forAll, result);
      return result;
    };
  }

  #resultsOf(item: unknown): Map<string, Result> {
    let results = this.#byItem.get(item);
    if (results) return results;
    if (this.#byItem.size === 0) afterThisTick(() => this.#byItem.clear());
    this.#byItem.set(item, (results = new Map<string, Result>()));
    return results;
  }
}

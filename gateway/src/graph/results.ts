import { GraphQLError, type ExecutionResult } from 'graphql';

/** One result, or a subscription's many. */
export type Outcome = ExecutionResult | AsyncIterable<ExecutionResult>;

export function isStream(outcome: Outcome): outcome is AsyncIterable<ExecutionResult> {
  return Symbol.asyncIterator in outcome;
}

/** An answer for an operation that never ran. It has no `data`. */
export function refusedResult(
  problems: readonly (Error & Partial<Pick<GraphQLError, 'source' | 'positions' | 'extensions'>>)[],
  defaultCode = 'BAD_USER_INPUT',
): { errors: GraphQLError[] } {
  const errors = problems.map(({ message, source, positions, extensions: own }) => {
    const extensions = { code: own?.code ?? defaultCode };
    return new GraphQLError(message, { source, positions, extensions });
  });
  return { errors };
}

/** Changes each result. A stream stays one that can be ended while it waits. */
export function mapOutcome(
  outcome: Outcome,
  change: (result: ExecutionResult) => ExecutionResult,
  onEnd?: (value: unknown) => void,
): Outcome {
  if (!isStream(outcome)) return change(outcome);
  const source = outcome[Symbol.asyncIterator]();
  const mapped: AsyncIterableIterator<ExecutionResult> = {
    next: () =>
      source.next().then((step) => {
        if (!step.done) return { done: false, value: change(step.value) };
        onEnd?.(step.value);
        return step;
      }),
    return: () => source.return?.() ?? Promise.resolve({ done: true, value: undefined }),
    [Symbol.asyncIterator]: () => mapped,
  };
  return mapped;
}

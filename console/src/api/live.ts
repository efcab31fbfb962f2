import type { OperationVariables, TypedDocumentNode } from '@apollo/client';
import {
  concatWith,
  defer,
  delay,
  finalize,
  map,
  mergeMap,
  race,
  retry,
  Subject,
  throttle,
  throwError,
  timer,
  type MonoTypeOperatorFunction,
  type Observable,
  type OperatorFunction,
} from 'rxjs';
import { client } from './client.ts';
import { reconnected } from './socket.ts';

const FIRST_PAUSE_MS = 500;
const LONGEST_PAUSE_MS = 10_000;
/** After this long without a failure, the pauses start short again. */
const RECOVERED_AFTER_MS = 2 * LONGEST_PAUSE_MS;

function dataOf<Data>({ data, error }: { data?: Data; error?: Error }): Data {
  if (error || !data) throw error ?? new Error('The answer holds no data.');
  return data;
}

/** Runs a query when the observable is subscribed to. It bypasses the cache. */
export function ask<Data, Variables extends OperationVariables>(
  query: TypedDocumentNode<Data, Variables>,
  variables: Variables,
): Observable<Data> {
  return defer(() => client.query({ query, variables, fetchPolicy: 'no-cache' })).pipe(
    map(dataOf<Data>),
  );
}

/** Runs a mutation, and rejects with its error. It bypasses the cache. */
export async function change<Data, Variables extends OperationVariables>(
  mutation: TypedDocumentNode<Data, Variables>,
  variables: Variables,
): Promise<Data> {
  return dataOf<Data>(await client.mutate({ mutation, variables, fetchPolicy: 'no-cache' }));
}

/** A subscription that bypasses the cache. Even a normal end is an error, so that it is retried. */
export function listen<Data, Variables extends OperationVariables>(
  query: TypedDocumentNode<Data, Variables>,
  variables: Variables,
): Observable<Data> {
  return defer(() => client.subscribe({ query, variables, fetchPolicy: 'no-cache' })).pipe(
    map(dataOf<Data>),
    concatWith(throwError(() => new Error('The subscription ended.'))),
  );
}

/** Tries again with growing pauses, or as soon as the socket is back. */
export function retryWithBackOff<Value>(
  onError?: (error: unknown) => void,
): MonoTypeOperatorFunction<Value> {
  let failures = 0;
  let failedAtMs = 0;
  return retry({
    delay(error: unknown) {
      onError?.(error);
      failures = Date.now() - failedAtMs > RECOVERED_AFTER_MS ? 0 : failures + 1;
      failedAtMs = Date.now();
      const pauseMs = Math.min(FIRST_PAUSE_MS * 2 ** failures, LONGEST_PAUSE_MS);
      // Jitter keeps all consoles from returning to a restarted gateway at once.
      return race(timer(pauseMs * (0.5 + Math.random() / 2)), reconnected);
    },
  });
}

/** Reads once for each trigger. Those that come during a reading, or the pause after it, cause one more. */
export function readOnEach<Value>(
  reading: Observable<Value>,
  pauseMs: number,
): OperatorFunction<unknown, Value> {
  const finished = new Subject<void>();
  return (triggers) =>
    triggers.pipe(
      throttle(() => finished.pipe(delay(pauseMs)), { leading: true, trailing: true }),
      mergeMap(() => reading.pipe(finalize(() => finished.next()))),
    );
}

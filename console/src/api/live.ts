import type { OperationVariables, TypedDocumentNode } from '@apollo/client';
import {
  concatWith,
  defer,
  filter,
  map,
  race,
  retry,
  skip,
  throwError,
  timer,
  type MonoTypeOperatorFunction,
  type Observable,
} from 'rxjs';
import { client } from './client.ts';
import { connection } from './socket.ts';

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
  const reconnected = connection.pipe(
    skip(1),
    filter((state) => state === 'live'),
  );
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

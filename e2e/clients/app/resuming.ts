import type { FormattedExecutionResult } from 'graphql';
import type { Client, Sink, SubscribePayload } from 'graphql-ws';

type Result = FormattedExecutionResult<{ events?: { cursor?: string } }>;

const PASSING = ['SLOW_CONSUMER', 'STORE_UNAVAILABLE', 'RATE_LIMITED'];

function willPass(errors: unknown): boolean {
  return Array.isArray(errors) && PASSING.includes(errors[0]?.extensions?.code);
}

/** Makes subscriptions outlast errors that pass, and has `events` go on from its last cursor. */
export function resuming<Inner extends Pick<Client, 'subscribe'>>(client: Inner): Inner {
  function subscribe(request: SubscribePayload, sink: Sink<Result>) {
    // The client sends this same object again after each reconnection.
    const variables = { ...request.variables };
    let timer: ReturnType<typeof setTimeout> | undefined;
    let stop: () => void;

    function startAgain() {
      timer = setTimeout(start, 1000);
      stop();
    }
    function start() {
      timer = undefined;
      const inner: Sink<Result> = {
        next(result) {
          if (!result.data && willPass(result.errors)) return startAgain();
          variables.after = result.data?.events?.cursor ?? variables.after;
          sink.next(result);
        },
        error: (error) => (willPass(error) ? startAgain() : sink.error(error)),
        complete: () => timer ?? sink.complete(),
      };
      stop = client.subscribe({ ...request, variables }, inner);
    }
    start();
    return () => {
      clearTimeout(timer);
      stop();
    };
  }
  return { ...client, subscribe };
}

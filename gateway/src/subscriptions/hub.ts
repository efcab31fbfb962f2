import { slowConsumer, toPublicError } from '@sightline/graph';
import type { Platform } from '@sightline/platform';
import type { ExecutionResult } from 'graphql';
import type { Graph } from '../graph/graph.ts';
import { EqualExecutions } from './equal-executions.ts';
import { messageEndOf } from './messages.ts';
import { SharedExecution } from './shared-execution.ts';
import { planSubscription } from './sharing-key.ts';
import type { Subscriber } from './subscriber.ts';

/**
 * Lets subscribers share an execution when operation, variables and permissions are the same.
 * One that begins with a replay or a snapshot runs alone until its marks show that it has caught up.
 */
export class SubscriptionHub {
  readonly #platform: Platform;
  readonly #graph: Graph;
  readonly #byKey = new Map<string, EqualExecutions>();

  constructor(platform: Platform, graph: Graph) {
    this.#platform = platform;
    this.#graph = graph;
  }

  /** Calls `onEnd` once, however it ends. Returns the function that ends it. */
  subscribe(
    wanted: Pick<Subscriber, 'admitted' | 'context' | 'writer' | 'messageStart'>,
    onEnd: () => void,
  ): () => void {
    const { subscribers } = this.#platform.metrics;
    let hasFinished = false;
    function finish(): void {
      if (hasFinished) return;
      hasFinished = true;
      subscribers.dec();
      subscriber.leave?.();
      onEnd();
    }
    const plan = planSubscription(wanted.admitted, wanted.context.caller);
    const subscriber: Subscriber = { ...wanted, plan, leave: undefined, finish };
    subscribers.inc();
    this.#serve(subscriber);
    return finish;
  }

  #serve(subscriber: Subscriber): void {
    const { key, startsLive } = subscriber.plan;
    const running = key !== null && startsLive ? this.#byKey.get(key)?.live : undefined;
    running?.add(subscriber);
    const { started } = running ?? this.#start(subscriber);
    const { writer } = subscriber;
    writer.listening = writer.listening.then(() => started).then(() => {});
  }

  #start(first: Subscriber): SharedExecution {
    const { key, startsLive } = first.plan;
    const equals = (key === null ? undefined : this.#byKey.get(key)) ?? new EqualExecutions();
    const execution: SharedExecution = new SharedExecution({
      onSent: (mark) => equals.noteSent(execution, mark),
      onStalled: () => equals.closeToJoiners(execution),
      onLeftBehind: (subscriber) => this.#leaveBehind(subscriber),
      onEnded: () => {
        equals.delete(execution);
        if (key !== null && equals.isEmpty) this.#byKey.delete(key);
      },
    });
    execution.add(first);
    equals.add(execution);
    if (startsLive) equals.live = execution;
    if (key !== null) this.#byKey.set(key, equals);

    const stream = { mark: undefined, isCut: false };
    const sendNow = execution.sendNow.bind(execution);
    execution
      .run(this.#graph.run(first.admitted, { ...first.context, stream, sendNow }), stream)
      .catch((error: unknown) => execution.fail(this.#failure(error)));
    return execution;
  }

  #leaveBehind(subscriber: Subscriber): void {
    const { writer, plan, messageStart } = subscriber;
    if (plan.canSkipAhead) {
      subscriber.leave = writer.whenDrained(() => this.#serve(subscriber));
    } else {
      writer.sendHalves(messageStart, messageEndOf(this.#failure(slowConsumer())));
      subscriber.finish();
    }
  }

  #failure(originalError: unknown): ExecutionResult {
    return { data: null, errors: [toPublicError(this.#platform, { message: '', originalError })] };
  }
}

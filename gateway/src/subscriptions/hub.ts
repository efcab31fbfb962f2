import { slowConsumer, toPublicError } from '@sightline/graph';
import type { Platform } from '@sightline/platform';
import type { ExecutionResult } from 'graphql';
import type { Graph } from '../graph/graph.ts';
import { SharedExecution } from './shared-execution.ts';
import { planSubscription } from './sharing-key.ts';
import { messageEndOf, type Subscriber } from './subscriber.ts';

/**
 * Lets subscribers share an execution when operation, variables and permissions are the same.
 * One that begins with a replay or a snapshot runs alone until its marks show that it has caught up.
 */
export class SubscriptionHub {
  readonly #platform: Platform;
  readonly #graph: Graph;
  /** By key: the execution that a subscriber can join as it is. */
  readonly #live = new Map<string, SharedExecution>();
  /** By key and the mark of the last event sent. */
  readonly #byMark = new Map<string, Map<string, SharedExecution>>();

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
    const running = key !== null && startsLive ? this.#live.get(key) : undefined;
    running?.add(subscriber);
    const { started } = running ?? this.#start(subscriber);
    const { writer } = subscriber;
    writer.listening = writer.listening.then(() => started).then(() => {});
  }

  #start(first: Subscriber): SharedExecution {
    const { key, startsLive } = first.plan;
    let lastMark: string | undefined;

    const forgetMark = (): void => {
      const marks = key === null ? undefined : this.#byMark.get(key);
      if (lastMark !== undefined && marks?.get(lastMark) === execution) marks.delete(lastMark);
      lastMark = undefined;
    };
    const closeToJoiners = (): void => {
      if (key !== null && this.#live.get(key) === execution) this.#live.delete(key);
    };
    const mergeOrNote = (key: string, mark: string): void => {
      const marks = this.#byMark.get(key) ?? new Map<string, SharedExecution>();
      const twin = marks.get(mark);
      if (twin) {
        if (this.#live.get(key) === execution) this.#live.set(key, twin);
        execution.handOver(twin);
      } else {
        this.#byMark.set(key, marks.set(mark, execution));
        lastMark = mark;
      }
    };

    const execution: SharedExecution = new SharedExecution({
      onSent(mark) {
        forgetMark();
        if (key !== null && mark !== undefined) mergeOrNote(key, mark);
      },
      onStalled: closeToJoiners,
      onLeftBehind: (subscriber) => this.#leaveBehind(subscriber),
      onEnded: () => {
        closeToJoiners();
        forgetMark();
        if (key !== null && this.#byMark.get(key)?.size === 0) this.#byMark.delete(key);
      },
    });
    execution.add(first);
    if (key !== null && startsLive) this.#live.set(key, execution);

    const stream = { mark: undefined, isCut: false };
    execution
      .run(this.#graph.run(first.admitted, { ...first.context, stream }), stream)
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

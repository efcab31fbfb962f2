import type { ExecutionResult } from 'graphql';
import { isStream, type Outcome } from '../graph/results.ts';
import type { Progress } from './progress.ts';
import { messageEndOf, type Subscriber } from './subscriber.ts';

export interface ExecutionHooks {
  /** The event just sent had this mark, or none. */
  onSent(mark: string | undefined): void;
  /** It is about to wait for its subscribers, so it is live no more. */
  onStalled(): void;
  /** A subscriber has fallen too far behind the others, and has been taken out. */
  onLeftBehind(subscriber: Subscriber): void;
  onEnded(): void;
}

const MOST_UNSENT_BYTES = 2 * 1024 * 1024;

/** One running subscription. Each event is executed and serialised once, for all its subscribers. */
export class SharedExecution {
  /** Resolves once its source is listening, or has failed. */
  started: Promise<unknown> = Promise.resolve();
  readonly #subscribers = new Set<Subscriber>();
  readonly #hooks: ExecutionHooks;
  #results: AsyncIterator<ExecutionResult> | undefined;
  #hasEnded = false;
  #resume: (() => void) | undefined;

  constructor(hooks: ExecutionHooks) {
    this.#hooks = hooks;
  }

  add(subscriber: Subscriber): void {
    this.#subscribers.add(subscriber);
    subscriber.leave = () => {
      this.#subscribers.delete(subscriber);
      if (this.#subscribers.size === 0) this.#end();
    };
    this.#resume?.();
  }

  handOver(other: SharedExecution): void {
    for (const subscriber of this.#subscribers) other.add(subscriber);
    this.#subscribers.clear();
    this.#end();
  }

  async run(started: Promise<Outcome>, progress: Progress): Promise<void> {
    this.started = started.catch(() => {});
    const outcome = await started;
    if (!isStream(outcome)) return this.fail(outcome);
    this.#results = outcome[Symbol.asyncIterator]();
    if (this.#hasEnded) {
      await this.#results.return?.();
      return;
    }

    for (;;) {
      const step = await this.#results.next();
      if (this.#hasEnded) return;
      if (step.done) return progress.isCut ? this.#haveClientsReconnect() : this.#finish();
      const hasReader = this.#send(step.value);
      if (!this.#hasEnded) this.#hooks.onSent(progress.mark);
      if (!this.#hasEnded && !hasReader) await this.#waitForReader();
      if (this.#hasEnded) return;
    }
  }

  /** Ends with one last result. One without `data` means that the operation was not valid. */
  fail(result: ExecutionResult): void {
    if (result.data === undefined) return this.#finish(result.errors);
    this.#send(result);
    this.#finish();
  }

  /** Returns whether any subscriber can take more. */
  #send(result: ExecutionResult): boolean {
    const messageEnd = messageEndOf(result);
    let hasReader = false;
    for (const subscriber of this.#subscribers) {
      const { outlet } = subscriber;
      if (outlet.unsentBytes > MOST_UNSENT_BYTES) {
        subscriber.leave?.();
        this.#hooks.onLeftBehind(subscriber);
      } else {
        outlet.sendHalves(subscriber.messageStart, messageEnd);
        hasReader ||= !outlet.isCongested;
      }
    }
    return hasReader;
  }

  async #waitForReader(): Promise<void> {
    this.#hooks.onStalled();
    let cancels: (() => void)[] = [];
    await new Promise<void>((resolve) => {
      this.#resume = resolve;
      cancels = [...this.#subscribers].map(({ outlet }) => outlet.whenDrained(resolve));
    });
    this.#resume = undefined;
    for (const cancel of cancels) cancel();
  }

  /** Their clients subscribe again after a lost connection, which they would not after `complete`. */
  #haveClientsReconnect(): void {
    for (const { outlet } of this.#subscribers) outlet.closeForReconnect();
    this.#end();
  }

  #finish(errors?: ExecutionResult['errors']): void {
    const subscribers = [...this.#subscribers];
    this.#subscribers.clear();
    this.#end();
    for (const subscriber of subscribers) subscriber.finish(errors);
  }

  #end(): void {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    this.#resume?.();
    this.#results?.return?.().catch(() => {});
    this.#hooks.onEnded();
  }
}

import { afterThisTick } from '@sightline/graph';
import type { ExecutionResult } from 'graphql';
import type { StreamState } from '../graph/request-context.ts';
import { isStream, type Outcome } from '../graph/results.ts';
import { messageEndsByText, sharedMessageEndOf } from './messages.ts';
import type { Subscriber } from './subscriber.ts';

export interface ExecutionHooks {
  /** The event just sent had this mark, or none. */
  onSent(mark: string | undefined): void;
  /** It is about to wait for its subscribers, so it is live no more. */
  onStalled(): void;
  /** A subscriber has fallen too far behind the others, and has been taken out. */
  onLeftBehind(subscriber: Subscriber): void;
  onEnded(): void;
}

const MAX_UNSENT_BYTES = 2 * 1024 * 1024;
const MOST_HELD_BYTES = 64 * 1024;

/** One running subscription. Each event is executed and serialised once, for all its subscribers. */
export class SharedExecution {
  /** Resolves once its source is listening, or has failed. */
  started: Promise<unknown> = Promise.resolve();
  /** The mark of the last event sent. `EqualExecutions` sets it. */
  mark: string | undefined;
  readonly #subscribers = new Set<Subscriber>();
  readonly #hooks: ExecutionHooks;
  #results: AsyncIterator<ExecutionResult> | undefined;
  /** The ends of this tick's messages. They wait here, so that a burst visits each subscriber once. */
  #held: Buffer[] = [];
  #heldBytes = 0;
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
    this.#sendHeld(subscriber);
    this.#resume?.();
  }

  handOver(other: SharedExecution): void {
    this.#sendHeld();
    for (const subscriber of this.#subscribers) other.add(subscriber);
    this.#subscribers.clear();
    this.#end();
  }

  async run(started: Promise<Outcome>, stream: StreamState): Promise<void> {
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
      if (step.done) return stream.isCut ? this.#haveClientsReconnect() : this.#finish();
      if (!this.#hasReader()) await this.#waitForReader();
      if (this.#hasEnded) return;
      this.#sendEvent(step.value, stream.mark);
      if (this.#hasEnded) return;
    }
  }

  /** Returns false, and sends nothing, if no subscriber can take more. */
  sendNow(result: ExecutionResult, mark: string | undefined): boolean {
    if (!this.#hasReader()) return false;
    this.#sendEvent(result, mark);
    return true;
  }

  /** Ends with one last result. */
  fail(result: ExecutionResult): void {
    this.#send(result);
    this.#finish();
  }

  #hasReader(): boolean {
    for (const { writer } of this.#subscribers) if (!writer.isCongested) return true;
    return false;
  }

  #sendEvent(result: ExecutionResult, mark: string | undefined): void {
    this.#send(result);
    if (!this.#hasEnded) this.#hooks.onSent(mark);
  }

  #send(result: ExecutionResult): void {
    if (result.errors) return this.#sendWithErrors(result);
    const messageEnd = sharedMessageEndOf(result);
    this.#held.push(messageEnd);
    this.#heldBytes += messageEnd.length;
    if (this.#subscribers.size === 1 || this.#heldBytes >= MOST_HELD_BYTES) this.#sendHeld();
    else if (this.#held.length === 1) afterThisTick(() => this.#sendHeld());
  }

  #sendWithErrors(result: ExecutionResult): void {
    this.#sendHeld();
    const messageEndFor = messageEndsByText(result);
    for (const subscriber of this.#subscribers) {
      const messageEnd = messageEndFor(subscriber.admitted.operation);
      this.#sendTo(subscriber, [messageEnd], messageEnd.length);
    }
  }

  /** A `newcomer` has joined since these were held. */
  #sendHeld(newcomer?: Subscriber): void {
    const ends = this.#held;
    const bytes = this.#heldBytes;
    if (ends.length === 0) return;
    this.#held = [];
    this.#heldBytes = 0;
    for (const subscriber of this.#subscribers) {
      if (subscriber !== newcomer) this.#sendTo(subscriber, ends, bytes);
    }
  }

  #sendTo(subscriber: Subscriber, ends: Buffer[], bytes: number): void {
    const { writer, messageStart } = subscriber;
    if (writer.unsentBytes <= MAX_UNSENT_BYTES) return writer.sendMany(messageStart, ends, bytes);
    subscriber.leave?.();
    this.#hooks.onLeftBehind(subscriber);
  }

  async #waitForReader(): Promise<void> {
    this.#hooks.onStalled();
    let cancels: (() => void)[] = [];
    await new Promise<void>((resolve) => {
      this.#resume = resolve;
      cancels = [...this.#subscribers].map(({ writer }) => writer.whenDrained(resolve));
    });
    this.#resume = undefined;
    for (const cancel of cancels) cancel();
  }

  /** Their clients subscribe again after a lost connection, which they would not after `complete`. */
  #haveClientsReconnect(): void {
    this.#sendHeld();
    for (const { writer } of this.#subscribers) writer.closeForReconnect();
    this.#end();
  }

  #finish(): void {
    this.#sendHeld();
    const subscribers = [...this.#subscribers];
    this.#subscribers.clear();
    this.#end();
    for (const subscriber of subscribers) subscriber.finish();
  }

  #end(): void {
    if (this.#hasEnded) return;
    this.#hasEnded = true;
    this.#resume?.();
    this.#results?.return?.().catch(() => {});
    this.#hooks.onEnded();
  }
}

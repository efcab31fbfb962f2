import type { SharedExecution } from './shared-execution.ts';

/** The executions that have one key. Two that have sent the same mark become one. */
export class EqualExecutions {
  /** The one that a subscriber can join as it is. */
  live: SharedExecution | undefined;
  readonly #all = new Set<SharedExecution>();
  /** Kept only while there are several, because most are alone and send many marks. */
  readonly #byMark = new Map<string | undefined, SharedExecution>();

  get isEmpty(): boolean {
    return this.#all.size === 0;
  }

  add(execution: SharedExecution): void {
    const [first] = this.#all;
    if (this.#all.size === 1 && first?.mark !== undefined) this.#byMark.set(first.mark, first);
    this.#all.add(execution);
  }

  delete(execution: SharedExecution): void {
    this.closeToJoiners(execution);
    this.#forgetMark(execution);
    this.#all.delete(execution);
    if (this.#all.size === 1) this.#byMark.clear();
  }

  closeToJoiners(execution: SharedExecution): void {
    if (this.live === execution) this.live = undefined;
  }

  noteSent(execution: SharedExecution, mark: string | undefined): void {
    const isAlone = this.#all.size === 1;
    if (!isAlone) this.#forgetMark(execution);
    execution.mark = mark;
    if (isAlone || mark === undefined) return;
    const twin = this.#byMark.get(mark);
    if (twin) {
      if (this.live === execution) this.live = twin;
      execution.handOver(twin);
    } else {
      this.#byMark.set(mark, execution);
    }
  }

  #forgetMark(execution: SharedExecution): void {
    if (this.#byMark.get(execution.mark) === execution) this.#byMark.delete(execution.mark);
  }
}

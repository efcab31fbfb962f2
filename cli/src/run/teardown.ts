/** Undoes a start in reverse order, also one that failed halfway. */
export class Teardown {
  readonly #steps: (() => Promise<unknown>)[] = [];
  #done: Promise<void> | undefined;

  /** Runs `start`, and undoes what it has done if it throws. */
  static async around<T>(
    start: (teardown: Teardown) => Promise<T>,
  ): Promise<T & { close(): Promise<void> }> {
    const teardown = new Teardown();
    try {
      return { ...(await start(teardown)), close: () => (teardown.#done ??= teardown.#run()) };
    } catch (error) {
      await teardown.#run();
      throw error;
    }
  }

  add(step: () => Promise<unknown>): void {
    this.#steps.unshift(step);
  }

  use<Part extends { close(): Promise<unknown> }>(part: Part): Part {
    this.add(() => part.close());
    return part;
  }

  async #run(): Promise<void> {
    for (const step of this.#steps) await step();
  }
}

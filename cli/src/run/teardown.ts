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
      // Why the start failed matters more than why a part of it would not close.
      await teardown.#run().catch(() => {});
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

  /** A step that fails must not keep the later ones from giving up leases and ports. */
  async #run(): Promise<void> {
    const errors: unknown[] = [];
    for (const step of this.#steps) {
      try {
        await step();
      } catch (error) {
        errors.push(error);
      }
    }
    if (errors.length > 0) throw errors[0];
  }
}

/** Holds one SIGINT or SIGTERM back until the work has ended. A second ends the process at once. */
export async function uninterrupted<T>(work: () => Promise<T>): Promise<T> {
  let held: NodeJS.Signals | undefined;
  function stopHolding(): void {
    process.off('SIGINT', hold).off('SIGTERM', hold);
  }
  function hold(signal: NodeJS.Signals): void {
    held = signal;
    stopHolding();
  }

  process.on('SIGINT', hold).on('SIGTERM', hold);
  try {
    return await work();
  } finally {
    stopHolding();
    if (held) process.kill(process.pid, held);
  }
}

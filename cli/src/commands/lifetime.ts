/** Closes in good order at the first SIGINT or SIGTERM, and exits at once at a second. */
export function closeOnSignal(running: { close(): Promise<void> }): void {
  let isClosing = false;
  function onSignal(): void {
    if (isClosing) process.exit(1);
    isClosing = true;
    running.close().then(
      () => process.exit(0),
      (error: unknown) => {
        console.error(error);
        process.exit(1);
      },
    );
  }
  process.on('SIGINT', onSignal).on('SIGTERM', onSignal);
}

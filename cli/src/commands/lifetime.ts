import { messageOf } from '@sightline/base/system-errors';

interface Closable {
  close(): Promise<void>;
}

async function closeAndExit(starting: Promise<Closable>): Promise<never> {
  try {
    await (await starting).close();
    process.exit(0);
  } catch (error) {
    console.error(messageOf(error));
    process.exit(1);
  }
}

/**
 * Returns what has started, and closes it gracefully at the first SIGINT or SIGTERM. A start that
 * is under way finishes first, so that all of it can be undone. A second signal exits at once.
 */
export async function runUntilSignal<Running extends Closable>(
  start: () => Promise<Running>,
): Promise<Running> {
  let exiting: Promise<never> | undefined;
  function onSignal(): void {
    if (exiting) process.exit(1);
    exiting = closeAndExit(starting);
  }
  process.on('SIGINT', onSignal).on('SIGTERM', onSignal);

  const starting = start();
  const running = await starting;
  // What is already closing must not be announced as ready.
  return exiting ?? running;
}

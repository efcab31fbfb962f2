import { messageOf } from '@sightline/base/system-errors';

interface Closable {
  close(signal: NodeJS.Signals): Promise<void>;
}

async function closeAndExit(starting: Promise<Closable>, signal: NodeJS.Signals): Promise<never> {
  try {
    await (await starting).close(signal);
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
  function onSignal(signal: NodeJS.Signals): void {
    if (exiting) process.exit(1);
    exiting = closeAndExit(starting, signal);
  }
  process.on('SIGINT', onSignal).on('SIGTERM', onSignal);

  const starting = start();
  const running = await starting;
  // What is already closing must not be announced as ready.
  return exiting ?? running;
}

import { SECOND_MS } from '@sightline/base';
import type { Running } from '../run/gateway.ts';
import { startTracing } from '../tracing/start.ts';
import { runUntilSignal } from './lifetime.ts';

/** Runs a server until a signal, with tracing under the name `service` if the environment asks for it. */
export function serveUntilSignal(
  service: string,
  { drainSeconds }: { drainSeconds: number },
  start: () => Promise<Running>,
): Promise<Pick<Running, 'url' | 'platform'>> {
  return runUntilSignal(async () => {
    const running = await start();
    const tracing = await startTracing(service, running.platform.logger);
    return {
      ...running,
      async close(signal) {
        // SIGINT comes from somebody at a terminal, and not from an orchestrator.
        if (signal === 'SIGTERM') await running.drain(drainSeconds * SECOND_MS);
        try {
          await running.close();
        } finally {
          await tracing.close();
        }
      },
    };
  });
}

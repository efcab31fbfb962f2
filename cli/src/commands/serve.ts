import { EMBEDDED_LIMITS } from '@sightline/store';
import { loadConfig, withPort } from '../config/parse.ts';
import { startServer } from '../run/one-process.ts';
import { warnIfExposed, warnIfUnreachable } from './exposure.ts';
import { serveUntilSignal } from './serving.ts';

export interface ServeFlags {
  config: string;
  port?: number;
}

export async function serve(flags: ServeFlags): Promise<void> {
  const config = withPort(await loadConfig(flags.config), flags.port);
  const running = await serveUntilSignal('sightline', config, () => startServer(config));
  console.log(`Sightline is ready at ${running.url}/graphql`);
  warnIfExposed(config);
  warnIfUnreachable(config);
  if (running.platform.isEmbedded) {
    const events = running.platform.journal.maxEvents.toLocaleString('en');
    const ids = EMBEDDED_LIMITS.eventIds.toLocaleString('en');
    const fixes = EMBEDDED_LIMITS.fixes.toLocaleString('en');
    console.log(
      `Redis is embedded. It keeps the last ${events} events, knows a repeat among the last ${ids}, and keeps up to ${fixes} fixes for each account.
Subscriptions' cursors, tasks, caches and callers' logins will not survive a restart; the archive will, and vendor tokens, encrypted in ${config.dataDir}. Set \`redis\` and \`archive.database\` to keep everything.`,
    );
  }
}

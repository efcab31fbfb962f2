import { createDemoAuth } from '../run/demo-auth.ts';
import { startDemo } from '../run/demo.ts';
import { serveUntilSignal } from './serving.ts';

export interface DemoFlags {
  port: number;
  auth?: boolean;
  origin?: string[];
  backfillDays?: number;
}

export async function demo(flags: DemoFlags): Promise<void> {
  const origins = flags.origin ?? [];
  const auth = flags.auth ? await createDemoAuth(origins) : undefined;
  const keys = {
    listen: { port: flags.port },
    auth: auth?.config ?? 'none',
    origins,
    loopbackOrigins: true,
    archive: { backfillDays: flags.backfillDays },
  };
  const running = await serveUntilSignal('sightline-demo', { drainSeconds: 0 }, () =>
    startDemo(keys),
  );
  const signIn = auth ? `${await auth.describe(running.url)}\n\n` : '';
  const events = running.platform.journal.maxEvents.toLocaleString('en');
  console.log(`Sightline is ready at ${running.url}/graphql

  Console          ${running.url}/
  GraphiQL         ${running.url}/graphql
  Apollo Sandbox   ${running.url}/sandbox

${signIn}Web pages on ${['localhost', ...origins].join(' and ')} may call the API. --origin adds others.
Every device is in Marlhaven, an invented town. Look for the severe alarm of 20 minutes ago: Van 101 had a collision.
The five vendors are simulated and Redis is embedded, so nothing survives a restart.
The simulators have ports of their own on 127.0.0.1, and the journal keeps the last ${events} events. Ctrl+C stops it.`);
}

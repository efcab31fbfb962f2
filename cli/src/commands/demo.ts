import { createDemoAuth } from '../run/demo-auth.ts';
import { startDemo } from '../run/demo.ts';
import { runUntilSignal } from './lifetime.ts';

export interface DemoFlags {
  port: number;
  auth?: boolean;
}

export async function demo(flags: DemoFlags): Promise<void> {
  const auth = flags.auth ? await createDemoAuth() : undefined;
  const keys = { listen: { port: flags.port }, auth: auth?.config ?? 'none' };
  const running = await runUntilSignal(() => startDemo(keys));
  const signIn = auth ? `${await auth.describe(running.url)}\n\n` : '';
  console.log(`Sightline is ready at ${running.url}/graphql

  Console          ${running.url}/
  GraphiQL         ${running.url}/graphql
  Apollo Sandbox   ${running.url}/sandbox

${signIn}The five vendors are simulated and Redis is embedded, so nothing survives a restart. Ctrl+C stops it.`);
}

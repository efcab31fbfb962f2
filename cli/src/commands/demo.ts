import { createDemoAuth } from '../run/demo-auth.ts';
import { startDemo } from '../run/demo.ts';
import { closeOnSignal } from './lifetime.ts';

export async function demo(options: { port: number; auth?: boolean }): Promise<void> {
  const auth = options.auth ? await createDemoAuth() : undefined;
  const running = await startDemo({ listen: { port: options.port }, auth: auth?.config ?? 'none' });
  const signIn = auth ? `${await auth.describe(running.url)}\n\n` : '';
  closeOnSignal(running);
  console.log(`Sightline is ready at ${running.url}/graphql

  Console          ${running.url}/
  GraphiQL         ${running.url}/graphql
  Apollo Sandbox   ${running.url}/sandbox

${signIn}The five vendors are simulated and Redis is embedded, so nothing survives a restart. Ctrl+C stops it.`);
}

import { startDemo } from '../run/demo.ts';
import { closeOnSignal } from './lifetime.ts';

export async function demo({ port }: { port: number }): Promise<void> {
  const running = await startDemo({ listen: { port } });
  closeOnSignal(running);
  console.log(`Sightline is ready at ${running.url}/graphql

  GraphiQL         ${running.url}/graphql
  Apollo Sandbox   ${running.url}/sandbox

The five vendors are simulated and Redis is embedded, so nothing survives a restart. Ctrl+C stops it.`);
}

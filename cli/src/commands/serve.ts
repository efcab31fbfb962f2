import { isLoopbackHost } from '@sightline/core';
import { loadConfig } from '../config/parse.ts';
import { startServer } from '../run/one-process.ts';
import { closeOnSignal } from './lifetime.ts';

export async function serve(options: { config: string; port?: number }): Promise<void> {
  const config = await loadConfig(options.config);
  const running = await startServer({
    ...config,
    listen: { ...config.listen, port: options.port ?? config.listen.port },
  });
  closeOnSignal(running);
  console.log(`Sightline is ready at ${running.url}/graphql`);
  if (
    config.auth === 'none' &&
    !isLoopbackHost(new URL(config.publicUrl ?? running.url).hostname)
  ) {
    console.warn(
      'There is a public URL and no authentication. Have the proxy pass on only /webhooks and /media, or configure `auth`.',
    );
  }
  if (running.platform.isEmbedded) {
    console.log(
      `Redis is embedded. The event feed, tasks, kept tracks, caches and callers' logins will not survive a restart; vendor tokens will, encrypted in ${config.dataDir}. Set \`redis\` to keep everything.`,
    );
  }
}

import { createClient } from 'graphql-sse';
import { createFetch, type Connection } from './connection.ts';

export function createEventStreams(connection: Connection) {
  return createClient({
    url: connection.url,
    fetchFn: createFetch(connection),
    retryAttempts: Infinity,
    retry: (retries) =>
      new Promise((resolve) =>
        setTimeout(resolve, Math.random() * Math.min(retries + 1, 10) * 1000),
      ),
  });
}

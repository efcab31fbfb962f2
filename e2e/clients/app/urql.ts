import { Client, fetchExchange, subscriptionExchange } from '@urql/core';
import { cacheExchange } from '@urql/exchange-graphcache';
import { relayPagination } from '@urql/exchange-graphcache/extras';
import { persistedExchange } from '@urql/exchange-persisted';
import { createFetch, createSocket, type Connection } from './connection.ts';
import { resuming } from './resuming.ts';

/** An object without an `id` is kept inside its parent. */
const keys = new Proxy({}, { get: () => (data: { id?: string }) => data.id ?? null });

export function createUrql(connection: Connection, possibleTypes: Record<string, string[]>) {
  const socket = resuming(createSocket(connection));
  const paged = relayPagination();
  return new Client({
    url: connection.url,
    fetch: createFetch(connection),
    exchanges: [
      cacheExchange({
        possibleTypes,
        keys,
        resolvers: { Query: { devices: paged, events: paged, trips: paged, tasks: paged } },
      }),
      persistedExchange(),
      fetchExchange,
      subscriptionExchange({
        forwardSubscription: ({ query = '', ...rest }) => ({
          subscribe: (sink) => ({ unsubscribe: socket.subscribe({ query, ...rest }, sink) }),
        }),
      }),
    ],
  });
}

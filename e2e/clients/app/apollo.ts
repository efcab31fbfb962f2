import { ApolloClient, ApolloLink, HttpLink, InMemoryCache } from '@apollo/client';
import { GraphQLWsLink } from '@apollo/client/link/subscriptions';
import { relayStylePagination } from '@apollo/client/utilities';
import { createFetch, createSocket, type Connection } from './connection.ts';
import { resuming } from './resuming.ts';

declare module '@apollo/client' {
  namespace ApolloClient.DeclareDefaultOptions {
    interface Query {
      errorPolicy: 'all';
    }
    interface WatchQuery {
      errorPolicy: 'all';
    }
  }
}

/** Pages whose other arguments are the same are one list. */
const paged = relayStylePagination((args) =>
  Object.keys(args ?? {})
    .filter((name) => name !== 'first' && name !== 'after')
    .sort(),
);

export function createApollo(connection: Connection, possibleTypes: Record<string, string[]>) {
  return new ApolloClient({
    link: ApolloLink.split(
      ({ operationType }) => operationType === 'subscription',
      new GraphQLWsLink(resuming(createSocket(connection))),
      new HttpLink({ uri: connection.url, fetch: createFetch(connection) }),
    ),
    cache: new InMemoryCache({
      possibleTypes,
      typePolicies: {
        Query: { fields: { devices: paged, events: paged, trips: paged, tasks: paged } },
        Device: { fields: { recordings: paged, events: paged, trips: paged } },
        // A new fix or status takes the place of the old one whole.
        Position: { merge: false },
        DeviceStatus: { merge: false },
      },
    }),
    // Otherwise one vendor's failure would discard the other vendors' data.
    defaultOptions: { query: { errorPolicy: 'all' }, watchQuery: { errorPolicy: 'all' } },
  });
}

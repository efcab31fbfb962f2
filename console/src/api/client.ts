import { ApolloClient, ApolloLink, HttpLink, InMemoryCache, ServerError } from '@apollo/client';
import { SetContextLink } from '@apollo/client/link/context';
import { ErrorLink } from '@apollo/client/link/error';
import { GraphQLWsLink } from '@apollo/client/link/subscriptions';
import { OperationTypeNode } from 'graphql';
import { codeOf } from './errors.ts';
import { credentials, expireSession } from './session.ts';
import { gatewayUrl } from './settings.ts';
import { socket } from './socket.ts';

const watchSession = new ErrorLink(({ error }) => {
  const isUnauthorized = ServerError.is(error) && error.statusCode === 401;
  if (isUnauthorized || codeOf(error) === 'UNAUTHENTICATED') expireSession();
});

const http = ApolloLink.from([
  watchSession,
  new SetContextLink(async () => ({ headers: await credentials() })),
  new HttpLink({ uri: gatewayUrl('graphql') }),
]);

export const client = new ApolloClient({
  link: ApolloLink.split(
    ({ operationType }) => operationType === OperationTypeNode.SUBSCRIPTION,
    new GraphQLWsLink(socket),
    http,
  ),
  // A cached operation with a fragment on `Device` or `Event` would also need `possibleTypes`.
  cache: new InMemoryCache({
    // A new list of tasks replaces the one before.
    typePolicies: { Query: { fields: { tasks: { merge: false } } } },
  }),
});

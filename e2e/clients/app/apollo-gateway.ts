import { ApolloGateway, RemoteGraphQLDataSource } from '@apollo/gateway';

/** The server's context must hold the request's `authorization` header. */
export function createApolloGateway(supergraphSdl: string) {
  return new ApolloGateway({
    supergraphSdl,
    buildService: ({ url }) =>
      new RemoteGraphQLDataSource<{ authorization: string }>({
        url,
        willSendRequest({ request, context }) {
          request.http?.headers.set('authorization', context.authorization);
        },
      }),
  });
}

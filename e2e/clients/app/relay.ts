import {
  Environment,
  Network,
  Observable,
  RecordSource,
  Store,
  type GraphQLResponse,
} from 'relay-runtime';
import { createFetch, createSocket, type Connection } from './connection.ts';
import { resuming } from './resuming.ts';

export function createRelay(connection: Connection) {
  const post = createFetch(connection);
  const socket = resuming(createSocket(connection));
  const network = Network.create(
    async ({ text: query }, variables) => {
      const response = await post(connection.url, {
        method: 'POST',
        headers: { 'content-type': 'application/json' },
        body: JSON.stringify({ query, variables }),
      });
      return (await response.json()) as GraphQLResponse;
    },
    ({ text }, variables) =>
      Observable.create((sink) =>
        socket.subscribe({ query: text ?? '', variables }, sink as never),
      ),
  );
  return new Environment({ network, store: new Store(new RecordSource()) });
}

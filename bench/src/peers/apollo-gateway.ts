// @apollo/gateway on Apollo Server, with no authentication and no limits.
import { json } from 'node:stream/consumers';
import { ApolloGateway, RemoteGraphQLDataSource, type GraphQLDataSource } from '@apollo/gateway';
import { ApolloServer, HeaderMap } from '@apollo/server';
import { loadConfig } from '@sightline/cli';
import { CALLER_TOKEN_HEADER, CallerTokens, type SubgraphExecutor } from '@sightline/graph';
import { readSupergraphSdl } from '@sightline/schema';
import { parse, type DocumentNode, type ExecutionResult } from 'graphql';
import { READER, startOwnSubgraphs } from './own-subgraphs.ts';
import { peerSettings, servePeer } from './peer.ts';

const { configPath, inProcess } = peerSettings<{ configPath: string; inProcess: boolean }>();
const config = await loadConfig(configPath);
const executorOf = inProcess ? await startOwnSubgraphs(configPath) : undefined;

function overHttp(name: string): GraphQLDataSource {
  const passes = new CallerTokens({ secrets: [config.secret] }, name);
  return new RemoteGraphQLDataSource({
    url: config.subgraphs[name]?.[0],
    willSendRequest: ({ request }) =>
      request.http?.headers.set(CALLER_TOKEN_HEADER, passes.write(READER)),
  });
}

function local(execute: SubgraphExecutor): GraphQLDataSource {
  const documents = new Map<string, DocumentNode>();
  return {
    async process({ request: { query = '', variables } }) {
      const document = documents.get(query) ?? parse(query);
      documents.set(query, document);
      const { data, errors } = (await execute({
        document,
        variables,
        caller: READER,
      })) as ExecutionResult;
      return { data, errors };
    },
  };
}

const buildService = ({ name }: { name: string }): GraphQLDataSource =>
  executorOf ? local(executorOf(name)) : overHttp(name);
const apollo = new ApolloServer({
  gateway: new ApolloGateway({ supergraphSdl: readSupergraphSdl(), buildService }),
  stopOnTerminationSignals: false,
});
await apollo.start();

servePeer((request, response) => {
  void json(request).then(async (body) => {
    const httpGraphQLRequest = {
      method: 'POST',
      headers: new HeaderMap([['content-type', 'application/json']]),
      search: '',
      body,
    };
    const answer = await apollo.executeHTTPGraphQLRequest({
      httpGraphQLRequest,
      context: () => Promise.resolve({}),
    });
    response.statusCode = answer.status ?? 200;
    response.setHeader('content-type', 'application/json');
    response.end(answer.body.kind === 'complete' ? answer.body.string : '');
  });
});

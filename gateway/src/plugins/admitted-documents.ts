import type { GatewayPlugin } from '@graphql-hive/gateway-runtime';
import { GraphQLError, OperationTypeNode } from 'graphql';
import type { Documents, OperationParams } from '../graph/documents.ts';
import type { Runtime } from '../graph/runtime.ts';

export interface Pipeline {
  documents: Documents;
  runtime: Runtime;
}

function mutationByGet(): GraphQLError {
  return new GraphQLError('A mutation needs a POST.', {
    extensions: { code: 'BAD_USER_INPUT', http: { status: 405, headers: { allow: 'POST' } } },
  });
}

/** Takes the place of Yoga's parsing and validation, whose caches count documents and not their size. */
export function useAdmittedDocuments(pipeline: () => Pipeline): GatewayPlugin {
  return {
    onParams({ setParamsHandler }) {
      setParamsHandler(async ({ params, request, context }) => {
        const { documents, runtime } = pipeline();
        const admitted = documents.admit(params as OperationParams);
        if ('errors' in admitted) return admitted;
        const kind = admitted.operation.operation;
        if (kind === OperationTypeNode.MUTATION && request.method !== 'POST') {
          return { errors: [mutationByGet()] };
        }

        const engine = runtime.getEnveloped(Object.assign(context, { params }));
        const run = kind === OperationTypeNode.SUBSCRIPTION ? engine.subscribe : engine.execute;
        return (await run({
          schema: engine.schema as unknown,
          document: admitted.document,
          contextValue: await engine.contextFactory(),
          variableValues: params.variables,
          operationName: params.operationName,
        })) as never;
      });
    },
  };
}

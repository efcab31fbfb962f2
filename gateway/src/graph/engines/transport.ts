import type { GatewayConfig } from '@graphql-hive/gateway-runtime';
import { noAccountOfVendor, type SubgraphExecutor } from '@sightline/graph';
import {
  GraphQLError,
  isNonNullType,
  OperationTypeNode,
  type ExecutionResult,
  type GraphQLSchema,
} from 'graphql';
import { isStream, mapOutcome } from '../results.ts';
import { callSubgraph, type EngineRequest, type FederatedBackend } from './engine.ts';
import { packErrors, rootFieldsOf, spreadErrors, type HiveRequest } from './subgraph-errors.ts';

/** The gateway's part of Hive's context for one operation. */
export interface HiveContext {
  engineRequest: EngineRequest;
  hasMutationFailed: boolean;
}

const absentSubgraph: SubgraphExecutor = () => {
  const { message, code } = noAccountOfVendor();
  const error = new GraphQLError(message, { extensions: { code } });
  return Promise.resolve({ data: null, errors: [error] });
};

/** Whether a mutation that cannot be null has failed. The router engine would go on to the next. */
function stopsMutations(
  schema: GraphQLSchema,
  request: HiveRequest,
  { data }: ExecutionResult,
): boolean {
  const mutations = schema.getMutationType()?.getFields();
  return (
    !data && rootFieldsOf(request).some(({ name }) => isNonNullType(mutations?.[name.value]?.type))
  );
}

/** Has Hive reach each subgraph through our executor, which passes the caller on. */
export function transportsFor(
  executors: FederatedBackend['executors'],
  schema: GraphQLSchema,
  engine: 'router' | 'stitching',
): GatewayConfig['transports'] {
  function forHive(request: HiveRequest, result: ExecutionResult): ExecutionResult {
    if (!result.errors) return result;
    const errors = spreadErrors(schema, request, result.errors);
    // The router engine would fill an event that has no data with that of the one before.
    const data = result.data ?? {};
    return engine === 'router' ? { data, errors } : { data: packErrors(request, data, errors) };
  }

  return () => ({
    getSubgraphExecutor({ subgraphName }) {
      const execute = executors.get(subgraphName) ?? absentSubgraph;
      return async (request) => {
        const context = request.context as unknown as HiveContext;
        const isMutation = request.operationType === OperationTypeNode.MUTATION;
        if (isMutation && context.hasMutationFailed) return { data: null };
        const outcome = await callSubgraph(execute, request, context.engineRequest);
        if (isMutation && !isStream(outcome)) {
          context.hasMutationFailed = stopsMutations(schema, request, outcome);
        }
        return mapOutcome(outcome, (result) => forHive(request, result)) as never;
      };
    },
  });
}

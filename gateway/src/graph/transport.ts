import type { GatewayConfig } from '@graphql-hive/gateway-runtime';
import type { SubgraphExecutor, SubgraphRequest } from '@sightline/graph';
import { GraphQLError, type ExecutionResult } from 'graphql';
import type { Progress } from '../sockets/progress.ts';
import type { FederatedBackend } from './engine.ts';
import { isStream, mapOutcome, type Outcome } from './results.ts';
import type { GraphContext, Visit } from './visit.ts';

function absent(name: string): SubgraphExecutor {
  const error = new GraphQLError(`No ${name} account is configured.`, {
    extensions: { code: 'NOT_FOUND' },
  });
  return () => Promise.resolve({ data: null, errors: [error] });
}

function noting(progress: Progress, events: Outcome): Outcome {
  function noteMark({ extensions, ...result }: ExecutionResult): ExecutionResult {
    progress.mark = typeof extensions?.mark === 'string' ? extensions.mark : undefined;
    return result;
  }
  return mapOutcome(events, noteMark, (ending) => (progress.isCut = ending === 'cut'));
}

export async function callSubgraph(
  execute: SubgraphExecutor,
  { document, operationName, variables }: Omit<SubgraphRequest, 'caller'>,
  { caller, requestId, progress }: Visit,
): Promise<Outcome> {
  const outcome = await execute({ document, operationName, variables, caller, requestId });
  return isStream(outcome) && progress ? noting(progress, outcome) : outcome;
}

/** The router engine would fill an event that has only errors with the data of the one before. */
function withOwnData(event: ExecutionResult): ExecutionResult {
  return event.data ? event : { ...event, data: {} };
}

/** Has Hive reach each subgraph through our executor, which passes the caller on. */
export function transportsFor(
  executors: FederatedBackend['executors'],
): GatewayConfig['transports'] {
  return () => ({
    getSubgraphExecutor({ subgraphName }) {
      const execute = executors.get(subgraphName) ?? absent(subgraphName);
      return async (request) => {
        const { visit } = request.context as unknown as GraphContext;
        const outcome = await callSubgraph(execute, request, visit);
        return (isStream(outcome) ? mapOutcome(outcome, withOwnData) : outcome) as never;
      };
    },
  });
}

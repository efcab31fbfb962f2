import type { GatewayConfig } from '@graphql-hive/gateway-runtime';
import type { SubgraphExecutor } from '@sightline/core';
import { GraphQLError, type ExecutionResult } from 'graphql';
import type { Progress } from '../sockets/progress.ts';
import { isStream, mapOutcome, type Outcome } from './results.ts';
import type { GraphContext } from './visit.ts';

export type Executors = ReadonlyMap<string, SubgraphExecutor>;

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

/** Has Hive reach each subgraph through our executor, which passes the caller on. */
export function transportsFor(executors: Executors): GatewayConfig['transports'] {
  return () => ({
    getSubgraphExecutor({ subgraphName }) {
      const execute = executors.get(subgraphName) ?? absent(subgraphName);
      return async ({ document, operationName, variables, context }) => {
        const { caller, requestId, progress } = (context as unknown as GraphContext).visit;
        const outcome = await execute({ document, operationName, variables, caller, requestId });
        if (!isStream(outcome) || !progress) return outcome as never;
        return noting(progress, outcome) as never;
      };
    },
  });
}

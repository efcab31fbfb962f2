import type { GatewayPlugin } from '@graphql-hive/gateway-runtime';
import type { ExecutionArgs } from 'graphql';
import type { Outcome } from '../graph/results.ts';
import type { GraphContext } from '../graph/visit.ts';

type OperationArgs = ExecutionArgs & { contextValue: GraphContext };

type Proceed = (args: OperationArgs) => Outcome | Promise<Outcome>;

/** Runs around the engine, for queries, mutations and subscriptions alike. */
export type Around = (args: OperationArgs, proceed: Proceed) => Outcome | Promise<Outcome>;

/** The first of the list is the outermost. */
export function useAroundExecution(layers: Around[]): GatewayPlugin {
  function wrap(engine: Proceed): Proceed {
    return layers.reduceRight<Proceed>((proceed, layer) => (args) => layer(args, proceed), engine);
  }
  return {
    onExecute: ({ executeFn, setExecuteFn }) =>
      setExecuteFn(wrap(executeFn as Proceed) as typeof executeFn),
    onSubscribe: ({ subscribeFn, setSubscribeFn }) =>
      setSubscribeFn(wrap(subscribeFn as Proceed) as typeof subscribeFn),
  };
}

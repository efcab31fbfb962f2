import type { GatewayPlugin } from '@graphql-hive/gateway-runtime';
import { badInput } from '@sightline/base';
import { parseDateTime } from '@sightline/graph';
import { getOperationAST, getVariableValues, isScalarType, Kind, OperationTypeNode } from 'graphql';
import { refusedResult } from '../graph/results.ts';
import type { Around } from './around-execution.ts';

/** A wrong DateTime is then one error at the door, and not one from each subgraph. It is passed on as text. */
export function useDateTimeCheck(): GatewayPlugin {
  function check(value: unknown): unknown {
    parseDateTime(value);
    return value;
  }
  return {
    onSchemaChange({ schema }) {
      const type: unknown = (schema as { getType(name: string): unknown }).getType('DateTime');
      if (!isScalarType(type)) return;
      type.parseValue = check;
      type.parseLiteral = (node) => check(node.kind === Kind.STRING ? node.value : null);
    },
  };
}

/** Refuses what validation leaves to execution, in the same words on every engine. */
export const inputChecks: Around = (args, proceed) => {
  const operation = getOperationAST(args.document, args.operationName);
  if (
    operation?.operation === OperationTypeNode.SUBSCRIPTION &&
    !args.contextValue.visit.progress
  ) {
    return refusedResult([
      badInput('Subscriptions need a WebSocket: use a graphql-ws client with this URL.'),
    ]);
  }
  const { errors } = getVariableValues(
    args.schema,
    operation?.variableDefinitions ?? [],
    args.variableValues ?? {},
    { maxErrors: 10 },
  );
  return errors ? refusedResult(errors) : proceed(args);
};

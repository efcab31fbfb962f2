import type { GatewayPlugin } from '@graphql-hive/gateway-runtime';
import { badInput, parseDateTime } from '@sightline/core';
import {
  getOperationAST,
  getVariableValues,
  GraphQLError,
  isScalarType,
  Kind,
  OperationTypeNode,
} from 'graphql';
import type { Around } from './around-execution.ts';

/** An answer for an operation that never ran. It has no `data`, and over HTTP the status 400. */
export function refusal(
  problems: readonly (Error & Partial<Pick<GraphQLError, 'source' | 'positions' | 'extensions'>>)[],
  defaultCode = 'BAD_USER_INPUT',
): { errors: GraphQLError[] } {
  const errors = problems.map(({ message, source, positions, extensions: own }) => {
    const code = own?.code ?? defaultCode;
    const extensions = { code, http: { status: 400, spec: true } };
    return new GraphQLError(message, { source, positions, extensions });
  });
  return { errors };
}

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

/** Refuses what validation leaves to execution, in the same words on both engines. */
export const inputChecks: Around = (args, proceed) => {
  const operation = getOperationAST(args.document, args.operationName);
  if (
    operation?.operation === OperationTypeNode.SUBSCRIPTION &&
    !args.contextValue.visit.progress
  ) {
    return refusal([
      badInput('Subscriptions need a WebSocket: use a graphql-ws client with this URL.'),
    ]);
  }
  const { errors } = getVariableValues(
    args.schema,
    operation?.variableDefinitions ?? [],
    args.variableValues ?? {},
    { maxErrors: 10 },
  );
  return errors ? refusal(errors) : proceed(args);
};

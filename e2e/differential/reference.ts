import { SightlineError } from '@sightline/base';
import {
  execute,
  GraphQLError,
  OperationTypeNode,
  parse,
  subscribe,
  type ExecutionResult,
  type FormattedExecutionResult,
  type GraphQLFormattedError,
  type GraphQLSchema,
} from 'graphql';
import type { Params } from './gateways.ts';

type Result = FormattedExecutionResult;

const BUG = 'INTERNAL_SERVER_ERROR';

function codeOf({ originalError, path }: GraphQLError) {
  if (originalError instanceof SightlineError) return originalError.code;
  return !path || originalError instanceof GraphQLError ? 'BAD_USER_INPUT' : BUG;
}

function format({ data, errors }: ExecutionResult): Result {
  return {
    // A subscription that fails as it starts has null for data, as a query would.
    data: data === undefined && errors?.[0]?.path ? null : data,
    errors: errors?.map((error) => ({ ...error.toJSON(), extensions: { code: codeOf(error) } })),
  };
}

/** What plain graphql-js answers: one result, or a subscription's many. */
export async function runReference(
  schema: GraphQLSchema,
  kind: OperationTypeNode,
  { query, operationName, variables: variableValues }: Params,
) {
  const run = kind === OperationTypeNode.SUBSCRIPTION ? subscribe : execute;
  const outcome = await run({ schema, document: parse(query), operationName, variableValues });
  if (!(Symbol.asyncIterator in outcome)) return [format(outcome)];
  const results: Result[] = [];
  for await (const result of outcome) results.push(format(result));
  return results;
}

function describeError({ path, locations, message, extensions }: GraphQLFormattedError) {
  // The text of a bug is hidden from clients.
  return JSON.stringify([path, locations, extensions?.code, extensions?.code === BUG || message]);
}

/** The place in the data that an error has made null. */
function nullPlaceOf(data: unknown, { path = [] }: GraphQLFormattedError) {
  let value = data;
  let length = 0;
  while (value != null && length < path.length) value = Object(value)[path[length++]!];
  return path.slice(0, length).join('.');
}

/**
 * Undefined if the results agree, down to the order of keys. Of several errors under one null, the
 * specification lets a server report any, so `possible` holds all that the operation can meet.
 */
export function findDifference(actual: Result, expected: Result, possible: Result) {
  const [data, expectedData] = [JSON.stringify(actual.data), JSON.stringify(expected.data)];
  const errors = (actual.errors ?? []).map(describeError);
  if (data !== expectedData) {
    return `data ${data}\nis not ${expectedData}\nerrors: ${errors.join()}`;
  }

  const allowed = new Set(
    [possible, expected].flatMap(({ errors = [] }) => errors.map(describeError)),
  );
  const wrong = errors.find((error) => !allowed.delete(error));
  if (wrong) return `the error ${wrong} is repeated, or not among ${[...allowed].join()}`;

  const [places, expectedPlaces] = [actual, expected].map((result) =>
    [...new Set(result.errors?.map((error) => nullPlaceOf(result.data, error)))].sort().join(' | '),
  );
  const isExplained = places === expectedPlaces && !actual.errors === !expected.errors;
  return isExplained ? undefined : `errors stand at [${places}], and not at [${expectedPlaces}]`;
}

// Every argument reaches an engine as one whole variable with its defaults applied. The engines
// each get some other form wrong, such as a default, or a variable inside an input object.
import { Kind, valueFromAST, type GraphQLArgument, type ValueNode } from 'graphql';
import type { Field, Variables } from './selection.ts';

export interface Argument {
  /** The name of the engine's variable for it. */
  variable: string;
  definition: GraphQLArgument;
  /** As the client wrote it. */
  value: ValueNode;
}

export function variableFor({ index }: Field, argumentName: string): string {
  return `${argumentName}_${index}`;
}

/** Those that the client gave, in the schema's order. */
export function argumentsOf(field: Field): Argument[] {
  const given = field.failure ? undefined : field.nodes[0]?.arguments;
  return field.definition.args.flatMap((definition) => {
    const value = given?.find(({ name }) => name.value === definition.name)?.value;
    return value ? { variable: variableFor(field, definition.name), definition, value } : [];
  });
}

function valueOf({ definition, value }: Argument, clientVariables: Variables): unknown {
  const coerced: unknown = valueFromAST(value, definition.type, clientVariables);
  if (coerced === undefined) return definition.defaultValue;
  // An omitted variable leaves `undefined` in a JSON literal, which a remote subgraph would not see.
  const isLiteral = value.kind === Kind.OBJECT || value.kind === Kind.LIST;
  return isLiteral ? JSON.parse(JSON.stringify(coerced)) : coerced;
}

/** The variables for the engine. An argument whose variable is omitted stays omitted. */
export function engineVariables(all: readonly Argument[], clientVariables: Variables): Variables {
  const variables: Variables = {};
  for (const argument of all) {
    const value = valueOf(argument, clientVariables);
    if (value !== undefined) variables[argument.variable] = value;
  }
  return variables;
}

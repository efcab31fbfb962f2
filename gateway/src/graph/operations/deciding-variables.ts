import {
  isNonNullType,
  Kind,
  TypeInfo,
  visit,
  visitWithTypeInfo,
  type DocumentNode,
  type GraphQLSchema,
} from 'graphql';
import type { Variables } from './selection.ts';

/** The variables of a document whose values decide which fields run. */
export class DecidingVariables {
  /** Those in `@skip` and `@include`. */
  readonly #conditions = new Set<string>();
  /** Those whose null fails a field. A default lets a nullable variable stand in such a place. */
  readonly #required = new Set<string>();

  constructor(schema: GraphQLSchema, document: DocumentNode) {
    const hasVariables = document.definitions.some(
      (node) => node.kind === Kind.OPERATION_DEFINITION && node.variableDefinitions?.length,
    );
    if (!hasVariables) return;
    const types = new TypeInfo(schema);
    const visitor = visitWithTypeInfo(types, {
      VariableDefinition: () => false,
      Variable: ({ name }) => {
        if (types.getDirective()) this.#conditions.add(name.value);
        else if (isNonNullType(types.getInputType())) this.#required.add(name.value);
      },
    });
    visit(document, visitor);
  }

  /** Equal for coerced variables that give the same normalised operation. */
  keyOf(variables: Variables): string {
    let key = '';
    for (const name of this.#conditions) key += `${String(variables[name])},`;
    for (const name of this.#required) key += variables[name] === null ? '0' : '1';
    return key;
  }
}

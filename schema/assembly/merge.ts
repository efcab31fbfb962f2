import {
  isTypeDefinitionNode,
  isTypeExtensionNode,
  Kind,
  visit,
  type DefinitionNode,
  type TypeDefinitionNode,
} from 'graphql';

export const ROOT_TYPES = ['Query', 'Mutation', 'Subscription'];

/** Types by name. */
export type Types = Map<string, TypeDefinitionNode>;

/** Folds each `extend type` into the type that it extends. */
export function mergeTypes(definitions: readonly DefinitionNode[]): Types {
  const types: Types = new Map();
  for (const type of definitions.filter(isTypeDefinitionNode)) {
    if (types.has(type.name.value)) throw new Error(`${type.name.value} is defined twice.`);
    types.set(type.name.value, type);
  }
  for (const extension of definitions.filter(isTypeExtensionNode)) {
    const type = types.get(extension.name.value);
    if (
      extension.kind !== Kind.OBJECT_TYPE_EXTENSION ||
      type?.kind !== Kind.OBJECT_TYPE_DEFINITION
    ) {
      throw new Error(`${extension.name.value} is extended, but is not an object type.`);
    }
    const fields = [...(type.fields ?? []), ...(extension.fields ?? [])];
    types.set(type.name.value, { ...type, fields });
  }
  return types;
}

/** The types that can be reached from the named ones, in their original order. */
export function reachableTypes(types: Types, startNames: string[]): TypeDefinitionNode[] {
  const reached = new Set(startNames);
  // A Set's iterator also visits what is added on the way.
  for (const name of reached) {
    const type = types.get(name);
    if (type) visit(type, { NamedType: (node) => void reached.add(node.name.value) });
  }
  return [...types.values()].filter((type) => reached.has(type.name.value));
}

import { mergeTypeDefs } from '@graphql-tools/merge';
import {
  isTypeDefinitionNode,
  isTypeExtensionNode,
  visit,
  type DefinitionNode,
  type TypeDefinitionNode,
} from 'graphql';

export const ROOT_TYPES = ['Query', 'Mutation', 'Subscription'];

/** Types by name. */
export type Types = Map<string, TypeDefinitionNode>;

/** Folds each extension into the type that it extends. */
export function mergeTypes(definitions: readonly DefinitionNode[]): Types {
  // The library would merge two definitions too, and so let a vendor redefine a shared type.
  const types = definitions.filter(isTypeDefinitionNode);
  const names = types.map(({ name }) => name.value);
  const repeated = names.find((name, index) => names.indexOf(name) < index);
  if (repeated) throw new Error(`${repeated} is defined twice.`);

  const extensions = definitions.filter(isTypeExtensionNode);
  const orphan = extensions.find(({ name }) => !names.includes(name.value));
  if (orphan) throw new Error(`${orphan.name.value} is extended, but is not defined.`);

  // A field that is defined twice stays so, for composition to refuse.
  const merged = mergeTypeDefs([...types, ...extensions], { ignoreFieldConflicts: true });
  return new Map(
    merged.definitions.filter(isTypeDefinitionNode).map((type) => [type.name.value, type]),
  );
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

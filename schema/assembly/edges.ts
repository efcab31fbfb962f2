import { Kind, parse, print, type DefinitionNode } from 'graphql';
import type { Types } from './merge.ts';

/** The `edges`, and their type, for each type that has `nodes` and `pageInfo` and no edges of its own. */
export function missingEdges(types: Types): DefinitionNode[] {
  return [...types].flatMap(([name, type]) => {
    if (type.kind !== Kind.OBJECT_TYPE_DEFINITION) return [];
    const fields = new Map(type.fields?.map((field) => [field.name.value, print(field.type)]));
    const nodeType = /\w+/.exec(fields.get('nodes') ?? '')?.[0];
    if (!nodeType || !fields.has('pageInfo') || fields.has('edges')) return [];

    const usualName = `${name.replace(/Connection$/, '')}Edge`;
    const edgeName = types.has(usualName) ? `${name}Edge` : usualName;
    return parse(`
      extend type ${name} {
        "The same as \`nodes\`, each with its cursor."
        edges: [${edgeName}!]!
      }

      "One item of a page, and its place in the list."
      type ${edgeName} {
        "Pass this as \`after\` for what follows this item."
        cursor: String!
        node: ${nodeType}!
      }`).definitions;
  });
}

import {
  execute,
  getOperationAST,
  Kind,
  OperationTypeNode,
  TypeInfo,
  visit,
  visitWithTypeInfo,
  type DocumentNode,
  type GraphQLSchema,
} from 'graphql';
import { isStream } from '../graph/results.ts';
import type { Around } from './around-execution.ts';

interface Halves {
  data: DocumentNode;
  introspection: DocumentNode;
}

const PLACEHOLDER = 'sightlinePlaceOf';

const split = new WeakMap<DocumentNode, Halves | null>();

/** Puts `__typename` in the place of one kind of root field, which keeps the order of the answer. */
function without(schema: GraphQLSchema, document: DocumentNode, kind: keyof Halves): DocumentNode {
  const types = new TypeInfo(schema);
  return visit(
    document,
    visitWithTypeInfo(types, {
      Field({ alias, name, directives }) {
        if (types.getParentType() !== schema.getQueryType() || name.value === '__typename') {
          return undefined;
        }
        if (name.value.startsWith('__') !== (kind === 'introspection')) return undefined;
        const placeholder = { ...name, value: PLACEHOLDER + (alias ?? name).value };
        return {
          kind: Kind.FIELD,
          alias: placeholder,
          name: { ...name, value: '__typename' },
          directives,
        };
      },
    }),
  );
}

/** The router engine also takes `{ __typename ...fragment }` for introspection, unless a fragment comes first. */
function withFragmentFirst(document: DocumentNode): DocumentNode {
  return visit(document, {
    OperationDefinition(operation) {
      const { selectionSet } = operation;
      const next = selectionSet.selections.find(
        (node) => node.kind !== Kind.FIELD || node.name.value !== '__typename',
      );
      if (!next || next.kind === Kind.FIELD || next === selectionSet.selections[0]) return false;
      return {
        ...operation,
        selectionSet: {
          ...selectionSet,
          selections: [{ kind: Kind.INLINE_FRAGMENT, selectionSet }],
        },
      };
    },
  });
}

function halvesOf(schema: GraphQLSchema, document: DocumentNode): Halves | null {
  const data = withFragmentFirst(without(schema, document, 'introspection'));
  return data === document ? null : { data, introspection: without(schema, document, 'data') };
}

/** The router engine answers null for data fields that stand beside `__schema` or `__type`, so the two run apart. */
export const mixedIntrospection: Around = (args, proceed) => {
  if (!split.has(args.document)) split.set(args.document, halvesOf(args.schema, args.document));
  const halves = split.get(args.document);
  if (!halves) return proceed(args);
  const isQuery =
    getOperationAST(args.document, args.operationName)?.operation === OperationTypeNode.QUERY;
  if (!isQuery) return proceed({ ...args, document: halves.data });
  if (halves.introspection === args.document) return execute(args);

  const parts = [
    Promise.resolve(proceed({ ...args, document: halves.data })),
    Promise.resolve(execute({ ...args, document: halves.introspection })),
  ] as const;
  return Promise.all(parts).then(([outcome, meta]) => {
    if (isStream(outcome) || !outcome.data) return outcome;
    const entries = Object.entries(outcome.data).map(([key, value]): [string, unknown] => {
      const metaKey = key.startsWith(PLACEHOLDER) && key.slice(PLACEHOLDER.length);
      return metaKey ? [metaKey, meta.data?.[metaKey]] : [key, value];
    });
    return { ...outcome, data: Object.fromEntries(entries) };
  });
};

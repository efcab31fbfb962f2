import { GraphQLError, visit, type DocumentNode, type ExecutionResult } from 'graphql';
import { mapOutcome } from '../graph/results.ts';
import type { Around } from './around-execution.ts';

const KEY_FIELDS = ['id', '__typename'];
const PREFIX = 'sightlineAliasOf_';

const rewritten = new WeakMap<DocumentNode, DocumentNode>();

function withSafeAliases(document: DocumentNode): DocumentNode {
  return visit(document, {
    Field(field) {
      const { alias, name } = field;
      if (!alias || alias.value === name.value || !KEY_FIELDS.includes(alias.value)) {
        return undefined;
      }
      return { ...field, alias: { ...alias, value: PREFIX + alias.value } };
    },
  });
}

function restoreKey<Key>(key: Key): Key | string {
  return typeof key === 'string' && key.startsWith(PREFIX) ? key.slice(PREFIX.length) : key;
}

function restoreKeys(value: unknown): unknown {
  if (Array.isArray(value)) return value.map(restoreKeys);
  if (typeof value !== 'object' || value === null) return value;
  return Object.fromEntries(
    Object.entries(value).map(([key, item]) => [restoreKey(key), restoreKeys(item)]),
  );
}

function restore({ data, errors }: ExecutionResult): ExecutionResult {
  return {
    data: restoreKeys(data) as ExecutionResult['data'],
    errors: errors?.map(
      ({ message, path, extensions }) =>
        new GraphQLError(message, { path: path?.map(restoreKey), extensions }),
    ),
  };
}

/** Given `{ id: name }`, Hive sends the name as the entity's key. So such an alias runs under another name. */
export const keyAliases: Around = async (args, proceed) => {
  const document = rewritten.get(args.document) ?? withSafeAliases(args.document);
  rewritten.set(args.document, document);
  return document === args.document
    ? proceed(args)
    : mapOutcome(await proceed({ ...args, document }), restore);
};

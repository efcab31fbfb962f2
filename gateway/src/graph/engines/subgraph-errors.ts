// Left to themselves, Hive's engines report some of a subgraph's errors once for many fields, or at
// a path without list indices. These functions hand errors over in forms that they place rightly.
import type { SubgraphRequest } from '@sightline/graph';
import {
  doTypesOverlap,
  getOperationAST,
  GraphQLError,
  isCompositeType,
  Kind,
  type FieldNode,
  type GraphQLSchema,
  type SelectionSetNode,
} from 'graphql';
import { fragmentsOf } from '../../limits/document-size.ts';
import type { Path } from '../operations/errors.ts';

export type HiveRequest = Pick<SubgraphRequest, 'document' | 'variables'>;

type Data = Record<string | number, unknown>;

/** An entity's `__typename` and key. */
type Representation = Record<string, string>;

/** Stands in a subgraph's data in place of a null. Each error's path starts from there. */
class PackedErrors extends Error {
  readonly inner: GraphQLError[] = [];
}

function keyOf({ alias, name }: FieldNode): string {
  return (alias ?? name).value;
}

function withPath({ message, extensions }: GraphQLError, path: Path): GraphQLError {
  return new GraphQLError(message, { path, extensions });
}

function fieldsIn(
  request: HiveRequest,
  set: SelectionSetNode | undefined,
  applies: (typeCondition: string) => boolean,
): FieldNode[] {
  return (set?.selections ?? []).flatMap((node) => {
    if (node.kind === Kind.FIELD) return node.name.value === '__typename' ? [] : node;
    const fragment =
      node.kind === Kind.INLINE_FRAGMENT
        ? node
        : fragmentsOf(request.document).get(node.name.value);
    const condition = fragment?.typeCondition?.name.value;
    if (condition !== undefined && !applies(condition)) return [];
    return fieldsIn(request, fragment?.selectionSet, applies);
  });
}

export function rootFieldsOf(request: HiveRequest): FieldNode[] {
  return fieldsIn(request, getOperationAST(request.document)?.selectionSet, () => true);
}

/** Undefined for any root field but `_entities`. */
function representationsOf(
  { variables }: HiveRequest,
  field: FieldNode | undefined,
): Representation[] | undefined {
  const value = field?.name.value === '_entities' ? field.arguments?.[0]?.value : undefined;
  if (value?.kind !== Kind.VARIABLE) return undefined;
  return variables?.[value.name.value] as Representation[];
}

/** Repeats an error about a whole request or entity at each field that it cost. */
export function spreadErrors(
  schema: GraphQLSchema,
  request: HiveRequest,
  errors: readonly GraphQLError[],
): GraphQLError[] {
  const roots = rootFieldsOf(request);

  function keysAskedOf(entity: Representation, root: FieldNode): string[] {
    const type = schema.getType(entity.__typename ?? '');
    const fields = fieldsIn(request, root.selectionSet, (name) => {
      const condition = schema.getType(name);
      return (
        isCompositeType(condition) &&
        isCompositeType(type) &&
        doTypesOverlap(schema, condition, type)
      );
    });
    return [...new Set(fields.map(keyOf))].filter((key) => !Object.hasOwn(entity, key));
  }

  function spread(path: Path): Path[] {
    const [rootKey, index, key] = path;
    if (rootKey === undefined) return roots.flatMap((root) => spread([keyOf(root)]));
    const root = roots.find((each) => keyOf(each) === rootKey);
    const entities = representationsOf(request, root);
    if (!root || !entities || key !== undefined) return [path];
    if (index === undefined) return entities.flatMap((_, each) => spread([rootKey, each]));
    return keysAskedOf(entities[Number(index)] ?? {}, root).map((each) => [...path, each]);
  }

  return errors.flatMap((error) => spread(error.path ?? []).map((path) => withPath(error, path)));
}

/**
 * Moves spread errors into the data, for stitching. It then meets each as an error that has no path
 * yet, and gives it the path at which it stands in the whole answer.
 */
export function packErrors(request: HiveRequest, data: Data, errors: GraphQLError[]): Data {
  const roots = rootFieldsOf(request);
  for (const error of errors) {
    const path = error.path ?? [];
    const [rootKey = '', index = 0] = path;
    const root = roots.find((each) => keyOf(each) === rootKey);
    const entities = representationsOf(request, root);
    if (entities) {
      const list = (data[rootKey] ??= entities.map(() => null)) as unknown[];
      list[Number(index)] ??= { ...entities[Number(index)] };
    }

    let parent = data;
    for (const [depth, step] of path.entries()) {
      const value = (parent[step] ??= new PackedErrors());
      if (value instanceof PackedErrors) {
        value.inner.push(withPath(error, path.slice(depth + 1)));
        break;
      }
      parent = value as Data;
    }
  }
  return data;
}

/** The subgraph's errors behind one that an engine reports. */
export function unpackError(error: GraphQLError): GraphQLError[] {
  if (!(error.originalError instanceof PackedErrors)) return [error];
  const start = error.path ?? [];
  return error.originalError.inner.map((each) => withPath(each, [...start, ...(each.path ?? [])]));
}

import {
  getNamedType,
  getNullableType,
  isInterfaceType,
  isListType,
  isObjectType,
  Kind,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  TypeNameMetaFieldDef,
  valueFromASTUntyped,
  type FieldNode,
  type GraphQLField,
  type GraphQLNamedType,
  type GraphQLSchema,
  type OperationDefinitionNode,
  type SelectionSetNode,
} from 'graphql';
import type { Fragments } from './document-size.ts';

const VENDOR_CALL_COST = 100;
/** A vendor's pages are seldom full, and `limits.vendorCallsPerOperation` bounds how many are read. */
const VENDOR_PAGE_SHARE = 0.1;
/** A larger `first` is refused by its own field, in better words. */
const LARGEST_PAGE = 10_000;

/** How long a list without `first` is taken to be. */
const USUAL_LENGTH = 3;
const LENGTHS = new Map([
  ['capabilities', 10],
  // Of introspection.
  ['types', 100],
  ['fields', 10],
  ['enumValues', 10],
]);

type Variables = Record<string, unknown>;
type Length = (variables: Variables) => number;

/** The items of one list. Each costs `own`, and what its inner lists cost. */
interface Items {
  length: Length;
  own: number;
  inner: Items[];
}

export interface CostModel {
  schema: GraphQLSchema;
  vendorFields: ReadonlySet<string>;
}

const META_FIELDS = [SchemaMetaFieldDef, TypeMetaFieldDef, TypeNameMetaFieldDef];

function fieldOf(type: GraphQLNamedType, name: string): GraphQLField<unknown, unknown> | undefined {
  const hasFields = isObjectType(type) || isInterfaceType(type);
  const field = hasFields ? type.getFields()[name] : undefined;
  return field ?? META_FIELDS.find((meta) => meta.name === name);
}

function total({ length, own, inner }: Items, variables: Variables): number {
  return length(variables) * inner.reduce((sum, items) => sum + total(items, variables), own);
}

/** A filter by ids gives no more devices than it names. GraphQL takes one id for a list of one. */
function mostMatches(filter: unknown): number {
  const ids = typeof filter === 'object' && filter !== null && 'ids' in filter ? filter.ids : null;
  if (ids == null) return Infinity;
  return Array.isArray(ids) ? ids.length : 1;
}

/** Undefined for a field that is not paged. */
function pageLength(field: GraphQLField<unknown, unknown>, node: FieldNode): Length | undefined {
  const first = field.args.find(({ name }) => name === 'first');
  if (!first) return undefined;
  function read(name: string, variables: Variables): unknown {
    const argument = node.arguments?.find((each) => each.name.value === name);
    return argument && valueFromASTUntyped(argument.value, variables);
  }
  return (variables) => {
    const asked = read('first', variables) ?? first.defaultValue;
    const most = Math.min(LARGEST_PAGE, mostMatches(read('filter', variables)));
    return typeof asked === 'number' ? Math.max(0, Math.min(asked, most)) : 1;
  };
}

/** Walks a valid operation once. The function that it gives only multiplies out the page sizes. */
export function compileCost(
  { schema, vendorFields }: CostModel,
  operation: OperationDefinitionNode,
  fragments: Fragments,
): (variables: Variables) => number {
  function addField(node: FieldNode, parent: GraphQLNamedType, items: Items, page?: Length): void {
    const field = fieldOf(parent, node.name.value);
    if (!field) return;
    const isVendors = vendorFields.has(`${parent.name}.${field.name}`);
    items.own += isVendors ? VENDOR_CALL_COST : 1;
    if (!node.selectionSet) return;

    const asked = pageLength(field, node);
    const share = isVendors ? VENDOR_PAGE_SHARE : 1;
    const ownPage: Length | undefined = asked && ((variables) => asked(variables) * share);
    const type = getNamedType(field.type);
    if (!isListType(getNullableType(field.type))) {
      return addSet(node.selectionSet, type, items, ownPage);
    }

    const usual = LENGTHS.get(field.name) ?? USUAL_LENGTH;
    const list: Items = { length: ownPage ?? page ?? (() => usual), own: 0, inner: [] };
    items.inner.push(list);
    addSet(node.selectionSet, type, list);
  }

  /** `page` is the length of the lists right inside a connection. */
  function addSet(
    set: SelectionSetNode,
    type: GraphQLNamedType,
    items: Items,
    page?: Length,
  ): void {
    for (const node of set.selections) {
      if (node.kind === Kind.FIELD) {
        addField(node, type, items, page);
        continue;
      }
      const fragment = node.kind === Kind.INLINE_FRAGMENT ? node : fragments.get(node.name.value);
      const narrowed = schema.getType(fragment?.typeCondition?.name.value ?? type.name);
      if (fragment && narrowed) addSet(fragment.selectionSet, narrowed, items, page);
    }
  }

  const root: Items = { length: () => 1, own: 0, inner: [] };
  const rootType = schema.getRootType(operation.operation);
  if (rootType) addSet(operation.selectionSet, rootType, root);

  const defaults: Variables = {};
  for (const { variable, defaultValue } of operation.variableDefinitions ?? []) {
    if (defaultValue) defaults[variable.name.value] = valueFromASTUntyped(defaultValue);
  }
  return (variables) => Math.ceil(total(root, { ...defaults, ...variables }));
}

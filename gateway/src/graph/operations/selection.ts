import { badInput } from '@sightline/base';
import {
  doTypesOverlap,
  getArgumentValues,
  getDirectiveValues,
  getNamedType,
  GraphQLError,
  GraphQLIncludeDirective,
  GraphQLSkipDirective,
  isAbstractType,
  isCompositeType,
  isInterfaceType,
  Kind,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  TypeNameMetaFieldDef,
  type FieldNode,
  type GraphQLCompositeType,
  type GraphQLField,
  type GraphQLObjectType,
  type GraphQLSchema,
  type SelectionNode,
  type SelectionSetNode,
} from 'graphql';
import type { Fragments } from '../../limits/document-size.ts';

export type Variables = Record<string, unknown>;

/** What is asked of an object, with no fragments or directives. For one type, each key stands once. */
export interface Selection {
  type: GraphQLCompositeType;
  /** In the order of the answer. */
  fields: Field[];
}

export interface Field {
  /** Its place among all fields of the operation, counted in reading order. */
  index: number;
  /** The client's name for it in the answer. */
  key: string;
  definition: GraphQLField<unknown, unknown>;
  /** The types that it is asked of. Undefined if it can be asked of the selection's own type. */
  onlyOn: string[] | undefined;
  /** The client's own nodes that it was merged from. */
  nodes: FieldNode[];
  /** Why it cannot run: a variable is null where a value is required. */
  failure: GraphQLError | undefined;
  selection: Selection | undefined;
}

export interface MergeInput {
  schema: GraphQLSchema;
  fragments: Fragments;
  /** Coerced. */
  variables: Variables;
  /** Bounds the work, which can multiply at each interface whose types are asked different things. */
  maxSize: number;
}

/** The nodes that one key has for one or more types. */
interface Group {
  key: string;
  position: number;
  nodes: [FieldNode, ...FieldNode[]];
  types: [GraphQLObjectType, ...GraphQLObjectType[]];
}

const META_FIELDS = [SchemaMetaFieldDef, TypeMetaFieldDef, TypeNameMetaFieldDef];

function definitionOf({ types: [type], nodes: [{ name }] }: Group): Field['definition'] {
  const definition =
    type.getFields()[name.value] ?? META_FIELDS.find((meta) => meta.name === name.value);
  if (!definition) throw new Error(`${type.name}.${name.value} passed validation, but is unknown.`);
  return definition;
}

/** Whether the selection's own type has the field just as the group's types do. */
function isDeclaredBy(type: GraphQLCompositeType, definition: Field['definition']): boolean {
  if (!isAbstractType(type) || definition === TypeNameMetaFieldDef) return true;
  const declared = isInterfaceType(type) ? type.getFields()[definition.name] : undefined;
  return (
    String(declared?.type) === String(definition.type) &&
    declared?.args.length === definition.args.length
  );
}

/** The specification's CollectFields, done once for a whole operation and every possible type. */
export class SelectionMerger {
  /** By `index`. */
  readonly fields: Field[] = [];
  /** Roughly the number of fields that an engine will see. */
  size = 0;
  readonly #input: MergeInput;

  constructor(input: MergeInput) {
    this.#input = input;
  }

  /** `copies` is how often the engine's document will hold this selection. */
  merge(type: GraphQLCompositeType, sets: readonly SelectionSetNode[], copies = 1): Selection {
    const types = isAbstractType(type) ? this.#input.schema.getPossibleTypes(type) : [type];
    const fields = this.#group(types, sets).map((group) => {
      const definition = definitionOf(group);
      const isCommon = group.types.length === types.length && isDeclaredBy(type, definition);
      return this.#addField(group, isCommon, copies * (isCommon ? 1 : group.types.length));
    });
    return { type, fields };
  }

  #addField(group: Group, isCommon: boolean, copies: number): Field {
    const { key, nodes, types } = group;
    const definition = definitionOf(group);
    this.#grow(copies);
    const field: Field = {
      index: this.fields.length,
      key,
      definition,
      onlyOn: isCommon ? undefined : types.map(({ name }) => name),
      nodes,
      failure: this.#checkArguments(definition, nodes[0]),
      selection: undefined,
    };
    this.fields.push(field);
    const type = getNamedType(definition.type);
    if (isCompositeType(type) && !field.failure) {
      const sets = nodes.flatMap(({ selectionSet }) => selectionSet ?? []);
      field.selection = this.merge(type, sets, copies);
    }
    return field;
  }

  /** Types that have the same nodes for a key, from the same position on, share one field. */
  #group(types: readonly GraphQLObjectType[], sets: readonly SelectionSetNode[]): Group[] {
    const groups = new Map<string, Group>();
    for (const group of this.#collect(types, sets)) {
      const starts = group.nodes.map(({ loc }) => loc?.start).join();
      const signature = `${group.position} ${starts} ${String(definitionOf(group).type)}`;
      const equal = groups.get(signature);
      if (equal) equal.types.push(...group.types);
      else groups.set(signature, group);
    }
    return [...groups.values()];
  }

  /** One group for each type and key, in the order of their first nodes. */
  #collect(allTypes: readonly GraphQLObjectType[], sets: readonly SelectionSetNode[]): Group[] {
    const { schema, fragments } = this.#input;
    const groups = new Map<string, Group>();
    let position = 0;

    function add(node: FieldNode, type: GraphQLObjectType): void {
      const key = (node.alias ?? node.name).value;
      const id = `${type.name} ${key}`;
      const group = groups.get(id);
      if (!group) groups.set(id, { key, position, nodes: [node], types: [type] });
      else if (!group.nodes.includes(node)) group.nodes.push(node);
    }

    const walk = (set: SelectionSetNode, types: readonly GraphQLObjectType[]): void => {
      this.#grow(set.selections.length);
      for (const node of set.selections) {
        if (!this.#isIncluded(node)) continue;
        position++;
        if (node.kind === Kind.FIELD) {
          for (const type of types) add(node, type);
          continue;
        }
        const fragment = node.kind === Kind.INLINE_FRAGMENT ? node : fragments.get(node.name.value);
        const condition = schema.getType(fragment?.typeCondition?.name.value ?? '');
        const matching = isCompositeType(condition)
          ? types.filter((type) => doTypesOverlap(schema, condition, type))
          : types;
        if (fragment && matching.length > 0) walk(fragment.selectionSet, matching);
      }
    };

    for (const set of sets) walk(set, allTypes);
    return [...groups.values()];
  }

  /** Throws for a condition that is null. */
  #isIncluded(node: SelectionNode): boolean {
    if (!node.directives?.length) return true;
    const { variables } = this.#input;
    return (
      getDirectiveValues(GraphQLSkipDirective, node, variables)?.if !== true &&
      getDirectiveValues(GraphQLIncludeDirective, node, variables)?.if !== false
    );
  }

  #checkArguments(definition: Field['definition'], node: FieldNode): GraphQLError | undefined {
    try {
      if (node.arguments?.length) getArgumentValues(definition, node, this.#input.variables);
      return undefined;
    } catch (error) {
      if (error instanceof GraphQLError) return error;
      throw error;
    }
  }

  #grow(size: number): void {
    this.size += size;
    if (this.size <= this.#input.maxSize) return;
    throw badInput(
      'The operation is too large once its fragments are spread for each type (limits.fields). Select a field either on the interface or on its types.',
    );
  }
}

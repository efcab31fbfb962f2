import {
  isAbstractType,
  Kind,
  parse,
  parseType,
  print,
  visit,
  type DocumentNode,
  type FieldNode,
  type NameNode,
  type OperationTypeNode,
  type SelectionNode,
  type SelectionSetNode,
  type VariableDefinitionNode,
  type VariableNode,
} from 'graphql';
import { argumentsOf } from './arguments.ts';
import type { Field, Selection } from './selection.ts';

const TYPENAME: FieldNode = { kind: Kind.FIELD, name: nameNode('__typename') };

/** Engines keep federation's names for themselves, so to them these are ordinary fields of fleet. */
const ENGINE_NAMES = new Map([
  ['_entities', '_publicEntities'],
  ['_service', '_publicService'],
  ['[_Any!]!', '[JSON!]!'],
]);

/** What the engines call a field, or the type of an argument. */
function engineNameOf(name: string): string {
  return ENGINE_NAMES.get(name) ?? name;
}

function nameNode(value: string): NameNode {
  return { kind: Kind.NAME, value };
}

function variableNode(name: string): VariableNode {
  return { kind: Kind.VARIABLE, name: nameNode(name) };
}

function setOf(selections: SelectionNode[]): SelectionSetNode {
  return { kind: Kind.SELECTION_SET, selections };
}

function fragmentOn(typeName: string, inner: SelectionNode): SelectionNode {
  return {
    kind: Kind.INLINE_FRAGMENT,
    typeCondition: { kind: Kind.NAMED_TYPE, name: nameNode(typeName) },
    selectionSet: setOf([inner]),
  };
}

function freezeDeeply(value: unknown): void {
  if (typeof value !== 'object' || value === null) return;
  for (const inner of Object.values(Object.freeze(value))) freezeDeeply(inner);
}

/** Whether the gateway gives the field's value itself when it rebuilds an answer. */
function isAnsweredByGateway({ failure, definition }: Field): boolean {
  return failure !== undefined || definition.name.startsWith('__');
}

/**
 * The fresh document that an engine runs: one operation, with no named fragment, directive, literal
 * or default, that asks each type for each key once. It is frozen, and holds no node of the client's.
 */
export class EngineDocument {
  /** Undefined if nothing is left for an engine to do. */
  readonly node: DocumentNode | undefined;
  readonly #isVerbatim: boolean;
  readonly #keys = new Map<Field, string>();
  readonly #variables = new Map<string, VariableDefinitionNode>();
  /** For each field node of a verbatim document, in reading order. */
  readonly #written: Field[] = [];
  #byLine: Map<number | undefined, Field | undefined> | undefined;

  /** A verbatim document has the client's keys and no others, so its answer needs no rebuilding. */
  constructor(operation: OperationTypeNode, root: Selection, isVerbatim: boolean) {
    this.#isVerbatim = isVerbatim;
    const selections = this.#writeFields(root);
    if (selections.length === 0) return;
    const variableDefinitions = [...this.#variables.values()];
    const selectionSet = setOf(selections);
    this.node = {
      kind: Kind.DOCUMENT,
      definitions: [
        { kind: Kind.OPERATION_DEFINITION, operation, variableDefinitions, selectionSet },
      ],
    };
    freezeDeeply(this.node);
  }

  /** The field's key in the engine's answer. Undefined if the engine is not asked for it. */
  keyOf(field: Field): string | undefined {
    return this.#keys.get(field);
  }

  /** The field that starts on a line of a verbatim document, as it is printed. */
  fieldOnLine(line: number): Field | undefined {
    if (!this.#byLine && this.node) {
      const lines: (number | undefined)[] = [];
      visit(parse(print(this.node)), { Field: ({ loc }) => void lines.push(loc?.startToken.line) });
      this.#byLine = new Map(lines.map((each, index) => [each, this.#written[index]]));
    }
    return this.#byLine?.get(line);
  }

  #writeFields({ fields }: Selection): SelectionNode[] {
    const asked = this.#isVerbatim ? fields : fields.filter((each) => !isAnsweredByGateway(each));
    const repeats = new Map<string, number>();
    for (const field of asked) {
      const repeat = repeats.get(field.key) ?? 0;
      repeats.set(field.key, repeat + 1);
      const name = engineNameOf(field.definition.name);
      // Hive gives meanings of its own to keys such as `id`. A key that types use differently is
      // numbered, so that an error's path names one field.
      const keepsKey = this.#isVerbatim || (field.key === name && repeat === 0);
      this.#keys.set(field, keepsKey ? field.key : `alias${repeat}_${field.key}`);
    }
    return asked.flatMap(
      (field): SelectionNode | SelectionNode[] =>
        field.onlyOn?.map((typeName) => this.#writeFieldOn(typeName, field)) ??
        this.#writeField(field),
    );
  }

  #writeFieldOn(typeName: string, field: Field): SelectionNode {
    const fragment = fragmentOn(typeName, this.#writeField(field));
    // Where a subgraph lacks the type, stitching unwraps one fragment, and would ask every type for the field.
    return this.#isVerbatim ? fragment : fragmentOn(typeName, fragment);
  }

  #writeSelection(selection: Selection): SelectionSetNode {
    const nodes = this.#writeFields(selection);
    const needsTypename = nodes.length === 0 || isAbstractType(selection.type);
    return setOf(needsTypename && !this.#isVerbatim ? [TYPENAME, ...nodes] : nodes);
  }

  #writeField(field: Field): FieldNode {
    const { selection } = field;
    const fieldName = engineNameOf(field.definition.name);
    const key = this.#keys.get(field) ?? field.key;
    this.#written.push(field);
    return {
      kind: Kind.FIELD,
      alias: key === fieldName ? undefined : nameNode(key),
      name: nameNode(fieldName),
      arguments: argumentsOf(field).map(({ variable, definition: { name, type } }) => {
        this.#variables.set(variable, {
          kind: Kind.VARIABLE_DEFINITION,
          variable: variableNode(variable),
          type: parseType(engineNameOf(String(type)), { noLocation: true }),
        });
        return { kind: Kind.ARGUMENT, name: nameNode(name), value: variableNode(variable) };
      }),
      selectionSet: selection && this.#writeSelection(selection),
    };
  }
}

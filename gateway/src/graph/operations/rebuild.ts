import {
  executeSync,
  isAbstractType,
  isListType,
  isNonNullType,
  Kind,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  TypeNameMetaFieldDef,
  type DocumentNode,
  type ExecutionResult,
  type GraphQLError,
  type GraphQLOutputType,
  type GraphQLSchema,
} from 'graphql';
import type { Admitted } from './documents.ts';
import { FieldError } from './errors.ts';
import type { Field, Selection } from './selection.ts';

type Data = Record<string, unknown>;

/** Runs `__schema` or `__type` alone. graphql-js never changes the nodes that it is given. */
function introspect(
  schema: GraphQLSchema,
  { operation, clientVariables }: Admitted,
  { key, nodes }: Field,
): unknown {
  const { document: whole, definition } = operation.source;
  const document: DocumentNode = {
    kind: Kind.DOCUMENT,
    definitions: [
      { ...definition, selectionSet: { kind: Kind.SELECTION_SET, selections: nodes } },
      ...whole.definitions.filter(({ kind }) => kind === Kind.FRAGMENT_DEFINITION),
    ],
  };
  return executeSync({ schema, document, variableValues: clientVariables }).data?.[key];
}

/**
 * Makes the client's answer from an engine's data: with the client's keys in the specification's
 * order, the fields that the gateway answers itself, and each null carried up to a nullable place.
 */
export function rebuild(
  schema: GraphQLSchema,
  admitted: Admitted,
  engineData: Data,
): Required<Pick<ExecutionResult, 'data' | 'errors'>> {
  const { root, engineDocument } = admitted.operation;
  const errors: GraphQLError[] = [];
  const path: (string | number)[] = [];

  function buildField(field: Field, typeName: string, source: Data): unknown {
    const { definition, failure, selection } = field;
    if (failure) {
      const extensions = { code: 'BAD_USER_INPUT' };
      errors.push(new FieldError({ message: failure.message, extensions }, field, [...path]));
      return null;
    }
    if (definition === TypeNameMetaFieldDef) return typeName;
    if (definition === SchemaMetaFieldDef || definition === TypeMetaFieldDef) {
      return introspect(schema, admitted, field) ?? null;
    }
    return buildValue(definition.type, selection, source[engineDocument.keyOf(field) ?? '']);
  }

  function buildValue(
    wrapped: GraphQLOutputType,
    selection: Selection | undefined,
    value: unknown,
  ): unknown {
    if (value == null || !selection) return value ?? null;
    const type = isNonNullType(wrapped) ? wrapped.ofType : wrapped;
    if (!isListType(type)) return buildObject(selection, value as Data);
    const items = (value as unknown[]).map((item, index) => {
      path.push(index);
      const built = buildValue(type.ofType, selection, item);
      path.pop();
      return built;
    });
    return isNonNullType(type.ofType) && items.includes(null) ? null : items;
  }

  function buildObject({ type, fields }: Selection, source: Data): Data | null {
    const typeName = isAbstractType(type) ? String(source.__typename) : type.name;
    // A key may be `__proto__`.
    const data = Object.create(null) as Data;
    for (const field of fields) {
      if (field.onlyOn && !field.onlyOn.includes(typeName)) continue;
      path.push(field.key);
      const value = buildField(field, typeName, source);
      path.pop();
      if (value === null && isNonNullType(field.definition.type)) return null;
      data[field.key] = value;
    }
    return data;
  }

  return { data: buildObject(root, engineData), errors };
}

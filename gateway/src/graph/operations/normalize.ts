import { badInput } from '@sightline/base';
import {
  isNonNullType,
  OperationTypeNode,
  type DocumentNode,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';
import { fragmentsOf } from '../../limits/document-size.ts';
import { argumentsOf, type Argument } from './arguments.ts';
import { EngineDocument } from './engine-document.ts';
import { SelectionMerger, type Field, type Selection, type Variables } from './selection.ts';

export interface NormalizeOptions {
  schema: GraphQLSchema;
  maxSize: number;
  /** Whether such an operation runs on the joined engine. */
  runsJoined: (kind: OperationTypeNode, root: Selection) => boolean;
}

/** One operation, for one set of values of its `@skip` and `@include` conditions. */
export interface NormalizedOperation {
  /** No other in this process has it. */
  number: number;
  kind: OperationTypeNode;
  /** As the client wrote it. No engine sees these nodes. */
  source: { document: DocumentNode; definition: OperationDefinitionNode };
  root: Selection;
  /** By their `index`. */
  fields: readonly Field[];
  arguments: readonly Argument[];
  isJoined: boolean;
  /** Whether the engine's data can go to the client as it is. */
  isVerbatim: boolean;
  engineDocument: EngineDocument;
  size: number;
}

/** An engine's schema is not quite the client's, and these would show it. */
const SCHEMA_FIELDS = ['__schema', '__type', '_service'];

let operationCount = 0;

/** GraphQL has no way to write an empty selection, and graphql-jit trips over keys like `__proto__`. */
function needsRebuilding({ key, definition, failure, selection }: Field): boolean {
  return (
    failure !== undefined ||
    selection?.fields.length === 0 ||
    key in Object.prototype ||
    SCHEMA_FIELDS.includes(definition.name)
  );
}

/** A mutation that fails and cannot be null stops those after it. */
function dropUnreachedMutations({ fields }: Selection): void {
  const last = fields.findIndex(
    ({ failure, definition }) => failure !== undefined && isNonNullType(definition.type),
  );
  if (last >= 0) fields.length = last + 1;
}

/** Takes a valid document. Of the coerced variables, only the `DecidingVariables` matter. */
export function normalize(
  { schema, maxSize, runsJoined }: NormalizeOptions,
  source: NormalizedOperation['source'],
  variables: Variables,
): NormalizedOperation {
  const { operation: kind, selectionSet } = source.definition;
  const rootType = schema.getRootType(kind);
  if (!rootType) throw badInput(`The API has no ${kind}.`);
  const fragments = fragmentsOf(source.document);
  const merger = new SelectionMerger({ schema, fragments, variables, maxSize });
  const root = merger.merge(rootType, [selectionSet]);
  if (kind === OperationTypeNode.MUTATION) dropUnreachedMutations(root);
  if (kind === OperationTypeNode.SUBSCRIPTION && root.fields.length !== 1) {
    throw badInput('A subscription needs exactly one root field after `@skip` and `@include`.');
  }

  const { fields, size } = merger;
  const isJoined = runsJoined(kind, root);
  // Only the joined engine gives keys in the order in which they are asked for, and adds none.
  const isVerbatim = isJoined && root.fields.length > 0 && !fields.some(needsRebuilding);
  return {
    number: ++operationCount,
    kind,
    source,
    root,
    fields,
    arguments: fields.flatMap(argumentsOf),
    isJoined,
    isVerbatim,
    engineDocument: new EngineDocument(kind, root, isVerbatim),
    size,
  };
}

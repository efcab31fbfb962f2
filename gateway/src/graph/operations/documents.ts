import { badInput, SightlineError } from '@sightline/base';
import {
  getOperationAST,
  getVariableValues,
  GraphQLError,
  Kind,
  parse,
  validate,
  type DocumentNode,
  type GraphQLSchema,
  type OperationDefinitionNode,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import { costOf, countRepresentations } from '../../limits/cost.ts';
import { checkSelections, checkTokens, checkVariables } from '../../limits/document-size.ts';
import type { VendorFields } from '../../limits/vendor-fields.ts';
import type { GatewayLimits } from '../../settings.ts';
import { refusedResult } from '../results.ts';
import { engineVariables } from './arguments.ts';
import { DecidingVariables } from './deciding-variables.ts';
import { normalize, type NormalizedOperation, type NormalizeOptions } from './normalize.ts';
import { PersistedQueries } from './persisted-queries.ts';
import type { Variables } from './selection.ts';

export interface OperationParams {
  /** Empty for a persisted query that is sent by its hash. */
  query: string;
  operationName?: string | null | undefined;
  variables?: Variables | null | undefined;
  extensions?: Record<string, unknown> | null | undefined;
}

/** An operation that is valid and within the limits, with its values. */
export interface Admitted {
  operation: NormalizedOperation;
  /** For the engine's document. */
  variables: Variables;
  /** For the client's document, coerced. */
  clientVariables: Variables;
  /** The client has asked for the operation to be compiled at its first use. */
  compileNow: boolean;
}

export interface Refused {
  errors: readonly GraphQLError[];
}

export interface DocumentsOptions extends Omit<NormalizeOptions, 'maxSize'> {
  vendorFields: VendorFields;
  limits: GatewayLimits;
}

interface ValidDocument {
  query: string;
  document: DocumentNode;
  deciding: DecidingVariables;
  treeBytes: number;
  /** By the operation and its deciding variables, the oldest first. */
  normalized: Map<string, NormalizedOperation>;
}

const MAX_DOCUMENTS = 1000;
const MAX_FORMS_PER_DOCUMENT = 64;
const MAX_ESTIMATED_BYTES = 32_000_000;
const MAX_ERRORS = 20;
/** How many times `limits.fields` an operation may grow to when it is written out for each type. */
const MAX_GROWTH = 12;

// Rough figures for a syntax tree, and for a normalised operation with the plans that live as long.
const BYTES_PER_CHARACTER = 4;
const BYTES_PER_TOKEN = 500;
const BYTES_PER_SIZE = 1500;

function estimateBytes({ treeBytes, normalized }: ValidDocument): number {
  return [...normalized.values()].reduce((sum, { size }) => sum + size * BYTES_PER_SIZE, treeBytes);
}

function findErrors(schema: GraphQLSchema, document: DocumentNode): readonly GraphQLError[] {
  try {
    return validate(schema, document, undefined, { maxErrors: MAX_ERRORS });
  } catch (error) {
    // graphql-js counts a subscription's root fields without the variables, and throws if it needs one.
    if (!(error instanceof GraphQLError) || error.nodes?.[0]?.kind !== Kind.VARIABLE) throw error;
    const message = 'A variable cannot skip or include the root field of a subscription.';
    return [new GraphQLError(message, { nodes: error.nodes })];
  }
}

function checkEntities(
  { root }: NormalizedOperation,
  variables: Variables,
  { entities }: GatewayLimits,
): void {
  let count = 0;
  for (const field of root.fields) count += countRepresentations(field, variables) ?? 0;
  if (count <= entities) return;
  throw badInput(
    `An operation may ask \`_entities\` for ${entities} representations at most (limits.entities), and this one has ${count}.`,
  );
}

/** The one way in for every operation. It validates and normalises each document once. */
export class Documents {
  readonly #options: DocumentsOptions;
  readonly #persisted = new PersistedQueries();
  readonly #valid = new LRUCache<string, ValidDocument>({
    max: MAX_DOCUMENTS,
    maxSize: MAX_ESTIMATED_BYTES,
    sizeCalculation: estimateBytes,
  });

  constructor(options: DocumentsOptions) {
    this.#options = options;
  }

  admit(params: OperationParams): Admitted | Refused {
    try {
      const query = this.#persisted.resolve(params.query, params.extensions?.persistedQuery);
      const valid = this.#valid.get(query) ?? this.#validate(query);
      return 'errors' in valid ? valid : this.#prepare(valid, params);
    } catch (error) {
      if (error instanceof SightlineError || error instanceof GraphQLError) {
        return refusedResult([error]);
      }
      throw error;
    }
  }

  #validate(query: string): ValidDocument | Refused {
    const { schema, limits } = this.#options;
    let tokens: number;
    let document: DocumentNode;
    try {
      tokens = checkTokens(query, limits);
      document = parse(query);
    } catch (error) {
      if (error instanceof GraphQLError) return refusedResult([error], 'GRAPHQL_PARSE_FAILED');
      throw error;
    }
    checkSelections(document, limits);
    const errors = findErrors(schema, document);
    if (errors.length > 0) return refusedResult(errors, 'GRAPHQL_VALIDATION_FAILED');

    const valid: ValidDocument = {
      query,
      document,
      deciding: new DecidingVariables(schema, document),
      treeBytes: query.length * BYTES_PER_CHARACTER + tokens * BYTES_PER_TOKEN,
      normalized: new Map(),
    };
    this.#valid.set(query, valid);
    return valid;
  }

  #prepare(valid: ValidDocument, params: OperationParams): Admitted | Refused {
    const { schema, limits, vendorFields } = this.#options;
    const definition = getOperationAST(valid.document, params.operationName);
    if (!definition) {
      throw badInput(
        'The document has no such operation. Name one of its operations in `operationName`.',
      );
    }
    checkVariables(params.variables, limits);
    const { coerced, errors } = getVariableValues(
      schema,
      definition.variableDefinitions ?? [],
      params.variables ?? {},
      { maxErrors: MAX_ERRORS },
    );
    if (errors) return refusedResult(errors);

    // A variable may be called `constructor`.
    const clientVariables = Object.assign(Object.create(null) as Variables, coerced);
    const operation = this.#normalize(valid, definition, clientVariables);
    const variables = engineVariables(operation.arguments, clientVariables);
    checkEntities(operation, variables, limits);
    const cost = costOf(operation.root, variables, vendorFields);
    if (cost > limits.cost) {
      throw badInput(
        `The operation costs ${cost}, and may cost ${limits.cost} at most (limits.cost). Ask for smaller pages with \`first\`, or for fewer fields that call a vendor.`,
      );
    }
    const compileNow = params.extensions?.compile === true;
    return { operation, variables, clientVariables, compileNow };
  }

  #normalize(
    valid: ValidDocument,
    definition: OperationDefinitionNode,
    variables: Variables,
  ): NormalizedOperation {
    const { query, document, deciding, normalized } = valid;
    const key = `${definition.name?.value ?? ''} ${deciding.keyOf(variables)}`;
    const known = normalized.get(key);
    if (known) return known;

    const maxSize = this.#options.limits.fields * MAX_GROWTH;
    const operation = normalize({ ...this.#options, maxSize }, { document, definition }, variables);
    const [oldest = ''] = normalized.keys();
    if (normalized.size >= MAX_FORMS_PER_DOCUMENT) normalized.delete(oldest);
    normalized.set(key, operation);
    // The cache measures an entry only when it is added.
    this.#valid.delete(query);
    this.#valid.set(query, valid);
    return operation;
  }
}

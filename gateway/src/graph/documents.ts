import { badInput, SightlineError } from '@sightline/base';
import {
  getOperationAST,
  GraphQLError,
  Kind,
  parse,
  validate,
  type DocumentNode,
  type OperationDefinitionNode,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import { compileCost, type CostModel } from '../limits/cost.ts';
import {
  checkSelections,
  checkTokens,
  checkVariables,
  fragmentsOf,
} from '../limits/document-size.ts';
import type { GatewayLimits } from '../settings.ts';
import { refusedResult } from './results.ts';

export interface OperationParams {
  query: string;
  operationName?: string | null | undefined;
  variables?: Record<string, unknown> | null | undefined;
}

interface Refused {
  errors: readonly GraphQLError[];
}

interface ValidDocument {
  document: DocumentNode;
  costs: Map<OperationDefinitionNode, ReturnType<typeof compileCost>>;
  estimatedBytes: number;
}

const MOST_DOCUMENTS = 1000;
const MOST_ESTIMATED_BYTES = 32_000_000;
const MOST_VALIDATION_ERRORS = 20;

// Rough figures for a syntax tree, and for the plans that live as long as it does.
const BYTES_PER_CHARACTER = 4;
const BYTES_PER_TOKEN = 500;
const BYTES_PER_FIELD = 2000;

/** Parses, measures and validates each document once. The engine's plans are dropped with its entry. */
export class Documents {
  readonly #model: CostModel;
  readonly #limits: GatewayLimits;
  readonly #valid = new LRUCache<string, ValidDocument>({
    max: MOST_DOCUMENTS,
    maxSize: MOST_ESTIMATED_BYTES,
    sizeCalculation: ({ estimatedBytes }) => estimatedBytes,
  });

  constructor(model: CostModel, limits: GatewayLimits) {
    this.#model = model;
    this.#limits = limits;
  }

  /** The operation, if it is valid and within the limits. */
  admit({
    query,
    operationName,
    variables,
  }: OperationParams): { document: DocumentNode; operation: OperationDefinitionNode } | Refused {
    try {
      const known = this.#valid.get(query) ?? this.#learn(query);
      if ('errors' in known) return known;
      const operation = getOperationAST(known.document, operationName);
      if (!operation) {
        throw badInput(
          'The document has no such operation. Name one of its operations in `operationName`.',
        );
      }
      checkVariables(variables, this.#limits);
      this.#checkCost(known.costs.get(operation)?.(variables ?? {}) ?? Infinity);
      return { document: known.document, operation };
    } catch (error) {
      if (error instanceof SightlineError) return refusedResult([error]);
      if (error instanceof GraphQLError) return refusedResult([error], 'GRAPHQL_PARSE_FAILED');
      throw error;
    }
  }

  #learn(query: string): ValidDocument | Refused {
    const tokens = checkTokens(query, this.#limits);
    const document = parse(query);
    const fields = checkSelections(document, this.#limits);
    const errors = validate(this.#model.schema, document, undefined, {
      maxErrors: MOST_VALIDATION_ERRORS,
    });
    if (errors.length > 0) return refusedResult(errors, 'GRAPHQL_VALIDATION_FAILED');

    const fragments = fragmentsOf(document);
    const costs: ValidDocument['costs'] = new Map();
    for (const node of document.definitions) {
      if (node.kind === Kind.OPERATION_DEFINITION) {
        costs.set(node, compileCost(this.#model, node, fragments));
      }
    }
    const estimatedBytes =
      query.length * BYTES_PER_CHARACTER + tokens * BYTES_PER_TOKEN + fields * BYTES_PER_FIELD;
    const valid = { document, costs, estimatedBytes };
    this.#valid.set(query, valid);
    return valid;
  }

  #checkCost(cost: number): void {
    if (cost <= this.#limits.cost) return;
    throw badInput(
      `The operation costs ${cost}, and may cost ${this.#limits.cost} at most (limits.cost). Ask for smaller pages with \`first\`, or for fewer fields that call a vendor.`,
    );
  }
}

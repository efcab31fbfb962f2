import type { Caller } from '@sightline/base';
import {
  getOperationAST,
  Kind,
  OperationTypeNode,
  parse,
  print,
  visit,
  type ArgumentNode,
  type DocumentNode,
  type FieldNode,
} from 'graphql';
import { LRUCache } from 'lru-cache';
import type { OperationParams } from '../graph/documents.ts';

interface Sharing {
  /** With this argument, or always, a subscription begins with something of its own: a replay or a snapshot. */
  startsAlone: { argument: string } | boolean;
  /** A subscriber that falls behind loses nothing by subscribing again. */
  canSkipAhead?: true;
}

/** Any other subscription has an execution for each subscriber. */
const SHARED_FIELDS = new Map<string, Sharing>([
  ['positions', { startsAlone: true, canSkipAhead: true }],
  ['events', { startsAlone: { argument: 'after' } }],
  ['statusChanges', { startsAlone: false }],
  ['tripUpdates', { startsAlone: false }],
  ['taskUpdates', { startsAlone: { argument: 'id' } }],
]);

export interface SubscriptionPlan {
  /** Equal for subscriptions that deliver the same once they are live. Null for one that is never shared. */
  key: string | null;
  /** Whether it can join an equal subscription that is already running. */
  startsLive: boolean;
  canSkipAhead: boolean;
}

interface Shape {
  sharing: Sharing | undefined;
  start: ArgumentNode | undefined;
  /** The operation without the argument that only says where it starts. */
  text: string;
  /** The variable in that argument, unless it is also used elsewhere. */
  startVariable: string | undefined;
}

const MOST_SHAPES = 1000;
const MOST_SHAPE_CHARACTERS = 2_000_000;

const shapes = new LRUCache<string, Shape | 'no subscription'>({
  max: MOST_SHAPES,
  maxSize: MOST_SHAPE_CHARACTERS,
  sizeCalculation: (_, key) => key.length,
});

function countMentions(text: string, variable: string): number {
  return text.match(new RegExp(`\\$${variable}\\b`, 'g'))?.length ?? 0;
}

function describe(document: DocumentNode, field: FieldNode | undefined): Shape {
  const sharing = SHARED_FIELDS.get(field?.name.value ?? '');
  const argumentName =
    typeof sharing?.startsAlone === 'object' ? sharing.startsAlone.argument : undefined;
  const start = field?.arguments?.find(({ name }) => name.value === argumentName);
  const text = print(visit(document, { Argument: (node) => (node === start ? null : undefined) }));
  const variable = start?.value.kind === Kind.VARIABLE ? start.value.name.value : undefined;
  const isOnlyDeclared = variable !== undefined && countMentions(text, variable) === 1;
  return { sharing, start, text, startVariable: isOnlyDeclared ? variable : undefined };
}

function shapeOf({ query, operationName }: OperationParams): Shape | 'no subscription' {
  const document = parse(query, { noLocation: true });
  const operation = getOperationAST(document, operationName);
  if (operation?.operation !== OperationTypeNode.SUBSCRIPTION) return 'no subscription';
  const [first, ...more] = operation.selectionSet.selections;
  return describe(document, first?.kind === Kind.FIELD && more.length === 0 ? first : undefined);
}

function hasOwnStart({ sharing, start }: Shape, { query, variables }: OperationParams): boolean {
  if (!start) return sharing?.startsAlone === true;
  if (start.value.kind !== Kind.VARIABLE) return true;
  const name = start.value.name.value;
  // A variable that is left out may be required, or have a default.
  return variables?.[name] != null || new RegExp(`\\$${name}\\s*:\\s*\\w+\\s*[!=]`).test(query);
}

/** Takes an operation that the graph has admitted. Null for a query or a mutation. */
export function planSubscription(
  params: OperationParams,
  { scopes, accountIds }: Caller,
): SubscriptionPlan | null {
  const cacheKey = `${params.operationName ?? ''} ${params.query}`;
  const shape = shapes.get(cacheKey) ?? shapeOf(params);
  shapes.set(cacheKey, shape);
  if (shape === 'no subscription') return null;

  const variables = Object.entries(params.variables ?? {}).filter(
    ([name]) => name !== shape.startVariable,
  );
  return {
    key: shape.sharing
      ? JSON.stringify([shape.text, params.operationName ?? null, variables, scopes, accountIds])
      : null,
    startsLive: !hasOwnStart(shape, params),
    canSkipAhead: shape.sharing?.canSkipAhead ?? false,
  };
}

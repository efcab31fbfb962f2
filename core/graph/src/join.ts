import {
  currentScope,
  SightlineError,
  splitId,
  withScope,
  type Caller,
  type CallScope,
} from '@sightline/base';
import type { Platform } from '@sightline/platform';
import { readSupergraphSdl } from '@sightline/schema';
import {
  buildSchema,
  isAbstractType,
  isIntrospectionType,
  isObjectType,
  isScalarType,
  type GraphQLFieldResolver,
  type GraphQLObjectType,
  type GraphQLSchema,
} from 'graphql';
import { edgesOf } from './connections.ts';
import { OperationContext } from './context.ts';
import { operationScope, type Executable } from './executor.ts';
import { scalars } from './scalars.ts';
import type { Subgraph } from './subgraph.ts';

type Member = Pick<Subgraph, 'name' | 'schema' | 'createContext'>;
type Step = 'resolve' | 'subscribe';
type Resolver = GraphQLFieldResolver<unknown, JoinedContext>;

/** Gives each subgraph what it would have had alone: its own context, and its own allowance of vendor calls. */
class JoinedContext extends OperationContext {
  readonly #parts = new Map<Member, { context: OperationContext; scope: CallScope }>();

  partOf(subgraph: Member): { context: OperationContext; scope: CallScope } {
    let part = this.#parts.get(subgraph);
    if (!part) {
      const scope = operationScope(this.platform, {
        caller: this.caller,
        requestId: currentScope().requestId,
      });
      this.#parts.set(subgraph, (part = { context: subgraph.createContext(this.caller), scope }));
    }
    return part;
  }
}

function resolverIn(
  subgraph: Member,
  type: GraphQLObjectType,
  fieldName: string,
  step: Step,
): Resolver | undefined {
  const own = subgraph.schema.getType(type.name);
  const resolve = isObjectType(own) ? own.getFields()[fieldName]?.[step] : undefined;
  // `edgesOf` is the same for every vendor, and needs no context.
  if (!resolve || resolve === edgesOf) return resolve;
  return (parent, args, joined, info) => {
    const { context, scope } = joined.partOf(subgraph);
    return withScope(scope, () => resolve(parent, args, context, info));
  };
}

/** A field of a type that several vendors return, such as Recording, is resolved by the vendor of its `deviceId`. */
function byVendor(resolvers: Map<string, Resolver>): Resolver {
  return (parent, args, context, info) => {
    const { accountId } = splitId((parent as { deviceId: string }).deviceId);
    const vendor = context.platform.accounts.get(accountId)?.vendor;
    return resolvers.get(vendor?.toLowerCase() ?? '')?.(parent, args, context, info);
  };
}

export function noAccountOfVendor(): SightlineError {
  return new SightlineError('NOT_FOUND', 'No account of this vendor is configured.');
}

function withoutAccount(): never {
  throw noAccountOfVendor();
}

function wireFields(schema: GraphQLSchema, type: GraphQLObjectType, subgraphs: Member[]): void {
  const isSubscription = type === schema.getSubscriptionType();
  const isRoot =
    isSubscription || type === schema.getQueryType() || type === schema.getMutationType();
  const steps: Step[] = isSubscription ? ['subscribe', 'resolve'] : ['resolve'];
  for (const field of Object.values(type.getFields())) {
    for (const step of steps) {
      const resolvers = new Map<string, Resolver>();
      for (const subgraph of subgraphs) {
        const resolver = resolverIn(subgraph, type, field.name, step);
        if (resolver) resolvers.set(subgraph.name, resolver);
      }
      const [only, another] = new Set(resolvers.values());
      field[step] = resolvers.get('fleet') ?? (another ? byVendor(resolvers) : only);
    }
    if (isRoot) field[isSubscription ? 'subscribe' : 'resolve'] ??= withoutAccount;
  }
}

/**
 * The supergraph's schema with the subgraphs' own resolvers, for when all run in one process. An entity
 * is then the same object in each, so an operation needs no plan and no merging of answers.
 */
export function joinSubgraphs(platform: Platform, subgraphs: Member[]): Executable {
  const schema = buildSchema(readSupergraphSdl(), { assumeValid: true, noLocation: true });
  for (const type of Object.values(schema.getTypeMap())) {
    if (isIntrospectionType(type)) continue;
    if (isObjectType(type)) {
      wireFields(schema, type, subgraphs);
    } else if (isAbstractType(type)) {
      // Fleet comes first, and knows every vendor's devices and events.
      type.resolveType = subgraphs
        .map((subgraph) => subgraph.schema.getType(type.name))
        .find(isAbstractType)?.resolveType;
    } else if (isScalarType(type) && type.name === 'DateTime') {
      const { serialize, parseValue, parseLiteral } = scalars.DateTime;
      Object.assign(type, { serialize, parseValue, parseLiteral });
    }
  }
  return { schema, createContext: (caller: Caller) => new JoinedContext(platform, caller) };
}

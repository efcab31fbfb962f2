import { buildSubgraphSchema } from '@apollo/subgraph';
import { plainConnectionsOf, readSubgraphSdl } from '@sightline/schema';
import { isTypeDefinitionNode, parse, type GraphQLSchema } from 'graphql';
import { edgesOf } from './connections.ts';
import type { OperationContext } from './context.ts';
import type { Resolvers, ResolversParentTypes } from './generated/resolvers.ts';
import { scalars } from './scalars.ts';
import { enforceScopes } from './scopes.ts';

type SchemaModule = Extract<
  Extract<Parameters<typeof buildSubgraphSchema>[0], unknown[]>[number],
  { typeDefs: unknown }
>;

type Entity = 'Device' | 'Event';

type TypeNameOf<Name extends Entity> = Extract<
  ReturnType<Required<Resolvers>[Name]['__resolveType']>,
  string
>;

/** The resolvers of a type that implements Device or Event, whichever vendor it belongs to. */
export type EntityResolvers<Name extends Entity, Context> = Omit<
  Required<Resolvers<Context>>[Name],
  '__resolveType'
> & {
  __resolveReference(
    key: { id: string },
    context: Context,
  ): Promise<ResolversParentTypes[Name] | null> | null;
};

/** For the types that more than one subgraph can return. */
const COMMON_RESOLVERS: Resolvers<OperationContext> = {
  ...scalars,
  Task: {
    media: ({ deviceId, media }, _, context) => media && context.media(deviceId, media),
  },
};

/** Builds a subgraph from its assembled SDL. Later resolvers add to the same type's earlier ones. */
export function buildSchemaFor(name: string, ...resolverMaps: Resolvers<never>[]): GraphQLSchema {
  const typeDefs = parse(readSubgraphSdl(name));
  const typeNames = new Set(
    typeDefs.definitions.filter(isTypeDefinitionNode).map((type) => type.name.value),
  );
  const resolvers: Record<string, object> = Object.fromEntries(
    Object.entries(COMMON_RESOLVERS).filter(([type]) => typeNames.has(type)),
  );
  for (const map of resolverMaps as Record<string, object>[]) {
    for (const [type, fields] of Object.entries(map)) {
      resolvers[type] = { ...resolvers[type], ...fields };
    }
  }
  const schema = buildSubgraphSchema([
    { typeDefs, resolvers: resolvers as SchemaModule['resolvers'] },
  ]);
  for (const connection of plainConnectionsOf(schema)) {
    const { edges } = connection.getFields();
    if (edges) edges.resolve ??= edgesOf;
  }
  enforceScopes(schema);
  return schema;
}

/** The names of the types that implement an interface, by vendor: HOWEN gives HowenDevice. */
export function entityTypeNames<Name extends Entity>(
  subgraphName: string,
  interfaceName: Name,
): Map<string, TypeNameOf<Name>> {
  const pattern = new RegExp(`^type (\\w+)${interfaceName} implements ${interfaceName}\\b`, 'gm');
  const matches = [...readSubgraphSdl(subgraphName).matchAll(pattern)];
  return new Map(
    matches.map(([, prefix = '']) => [
      prefix.toUpperCase(),
      `${prefix}${interfaceName}` as TypeNameOf<Name>,
    ]),
  );
}

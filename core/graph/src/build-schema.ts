import { buildSubgraphSchema } from '@apollo/subgraph';
import type { MediaRecord, TaskRecord } from '@sightline/base';
import { readSubgraphSdl } from '@sightline/schema';
import { isTypeDefinitionNode, parse, type GraphQLSchema } from 'graphql';
import type { OperationContext } from './context.ts';
import { scalars } from './scalars.ts';
import { enforceScopes } from './scopes.ts';

type SchemaModule = Extract<
  Extract<Parameters<typeof buildSubgraphSchema>[0], unknown[]>[number],
  { typeDefs: unknown }
>;

/** For the types that more than one subgraph can return. */
const COMMON_RESOLVERS = {
  ...scalars,
  Task: {
    media: (
      { deviceId, media }: TaskRecord,
      _: unknown,
      context: OperationContext,
    ): MediaRecord[] | null => media && context.media(deviceId, media),
  },
};

/** Builds a subgraph from its assembled SDL. Later resolvers add to the same type's earlier ones. */
export function buildSchemaFor(name: string, ...resolverMaps: object[]): GraphQLSchema {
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
  enforceScopes(schema);
  return schema;
}

/** The names of the types that implement an interface, by vendor: HOWEN gives HowenDevice. */
export function entityTypeNames(
  subgraphName: string,
  interfaceName: 'Device' | 'Event',
): Map<string, string> {
  const pattern = new RegExp(`^type (\\w+)${interfaceName} implements ${interfaceName}\\b`, 'gm');
  const matches = [...readSubgraphSdl(subgraphName).matchAll(pattern)];
  return new Map(
    matches.map(([, prefix = '']) => [prefix.toUpperCase(), `${prefix}${interfaceName}`]),
  );
}

import { getNamedType, isObjectType, type GraphQLObjectType, type GraphQLSchema } from 'graphql';

/** The connections whose edges hold only a cursor and a node. One resolver serves them all. */
export function plainConnectionsOf(schema: GraphQLSchema): GraphQLObjectType[] {
  return Object.values(schema.getTypeMap())
    .filter(isObjectType)
    .filter((type) => {
      const edge = getNamedType(type.getFields().edges?.type);
      return isObjectType(edge) && Object.keys(edge.getFields()).join() === 'cursor,node';
    });
}

import { buildSubgraphSchema } from '@apollo/subgraph';
import { parse } from 'graphql';

export const typeDefs = parse(`
  extend schema
    @link(url: "https://specs.apollo.dev/federation/v2.3", import: ["@key", "@interfaceObject"])

  type Query {
    drivers: [Driver!]!
  }

  type Driver {
    name: String!
    vehicle: Device
  }

  type Device @key(fields: "id") @interfaceObject {
    id: ID!
    assignedDriver: Driver
  }
`);

export function createDriversSchema(drivers: { name: string; vehicle: { id: string } }[]) {
  const resolvers = {
    Query: { drivers: () => drivers },
    Device: {
      assignedDriver: ({ id }: { id: string }) => drivers.find(({ vehicle }) => vehicle.id === id),
    },
  };
  return buildSubgraphSchema([{ typeDefs, resolvers }]);
}

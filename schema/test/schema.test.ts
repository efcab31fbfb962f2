import { readdirSync } from 'node:fs';
import { composeServices } from '@apollo/composition';
import {
  buildSchema,
  isNonNullType,
  isObjectType,
  parse,
  type GraphQLInterfaceType,
} from 'graphql';
import { expect, test } from 'vitest';
import { assembleSubgraphs } from '../assembly/assemble.ts';
import { checkKeepsClientsWorking } from '../assembly/compatibility.ts';
import { compose } from '../assembly/compose.ts';
import { readPublicSdl, readSubgraphSdl } from '../src/index.ts';

const api = buildSchema(readPublicSdl());

test("the subgraphs also compose under Apollo's composer", () => {
  const names = readdirSync(new URL('../generated/subgraphs', import.meta.url)).map((file) =>
    file.replace('.graphql', ''),
  );
  const result = composeServices(
    names.map((name) => ({
      name,
      url: `subgraph:${name}`,
      typeDefs: parse(readSubgraphSdl(name)),
    })),
  );
  expect(result.errors?.map(({ message }) => message)).toBeUndefined();
  expect(names).toContain('fleet');
});

test("every field that a vendor adds to its devices and events is nullable, so that a vendor's failure stays its own", () => {
  const entities = Object.values(api.getTypeMap())
    .filter(isObjectType)
    .filter((type) => type.getInterfaces().some(({ name }) => name !== 'Node'));
  const nonNull = entities.flatMap((type) => {
    const shared = (type.getInterfaces()[0] as GraphQLInterfaceType).getFields();
    return Object.values(type.getFields()).filter(
      ({ name, type }) => !(name in shared) && isNonNullType(type),
    );
  });
  expect(entities.length).toBeGreaterThanOrEqual(10);
  expect(nonNull.map(({ name }) => name)).toEqual([]);
});

test('the build refuses a change that breaks clients, and takes one that adds', () => {
  const sdl = readPublicSdl();
  expect(() => checkKeepsClientsWorking(sdl, sdl.replace('totalCount:', 'count:'))).toThrow(
    'totalCount was removed',
  );
  expect(() =>
    checkKeepsClientsWorking(sdl, `${sdl} extend type Query { more: Int }`),
  ).not.toThrow();
});

test.for([
  ['type Page { more: Int }', 'Page is defined twice.'],
  ['extend type Pgae { more: Int }', 'Pgae is extended, but is not defined.'],
  ['extend type Page { size: Int }', /Page.size.* only be defined once/],
] as const)("the build refuses a vendor's `%s`", ([sdl, cause]) => {
  const shared = 'type Query type Page { size: Int } extend type Query { page: Page }';
  const acme = `extend type Query { acmePage: Page } ${sdl}`;
  expect(() => compose(assembleSubgraphs(shared, { acme }))).toThrow(cause);
});

import {
  buildSchema,
  getNamedType,
  isInputObjectType,
  isInterfaceType,
  isObjectType,
  isScalarType,
  type GraphQLSchema,
} from 'graphql';
import { expect, test } from 'vitest';
import { readPublicSdl } from '../src/index.ts';

/** An id, a time, a count, a yes or no, or a figure with its unit. */
const TELLING_FORM =
  /^(is|has)[A-Z]|(Ids?|At|Count|Name|Address|Meters|Km|Kph|Seconds|Percent|Volts|Celsius|PerHour)$/;

/** Names that mean what they do in any API. */
const PLAIN_NAMES = new Set(
  `id ids name email phone password url number supported licensePlate first after from to
  latitude longitude south west north east`.split(/\s+/),
);

function membersOf(schema: GraphQLSchema) {
  return Object.values(schema.getTypeMap()).flatMap((type) => {
    const hasFields = isObjectType(type) || isInterfaceType(type) || isInputObjectType(type);
    if (!hasFields || !type.astNode) return [];
    return Object.values(type.getFields()).flatMap((field) => [
      { path: `${type.name}.${field.name}`, ...field },
      ...(field.args ?? []).map((arg) => ({ path: `${field.name}(${arg.name}:)`, ...arg })),
    ]);
  });
}

/** One whose type is an object or an enum is explained by that type's description. */
function unexplained(sdl: string) {
  return membersOf(buildSchema(sdl))
    .filter(({ description, type }) => !description && isScalarType(getNamedType(type)))
    .filter(({ name }) => !PLAIN_NAMES.has(name) && !TELLING_FORM.test(name))
    .map(({ path }) => path);
}

test('every type and every root field has a description', () => {
  const api = buildSchema(readPublicSdl());
  const types = Object.values(api.getTypeMap()).filter(({ astNode }) => astNode);
  const roots = [api.getQueryType(), api.getMutationType(), api.getSubscriptionType()].flatMap(
    (type) => Object.values(type!.getFields()),
  );
  const lacking = [...types, ...roots].filter(({ description }) => !description);
  expect(lacking.map(({ name }) => name)).toEqual([]);
});

test('every other field and argument has a description, or explains itself', () => {
  expect(unexplained(readPublicSdl())).toEqual([]);
});

test('a vague name without a description is found', () => {
  const sdl = 'type Query { level(mode: Int): Int, speedKph: Int, "Why." code: Int }';
  expect(unexplained(sdl)).toEqual(['Query.level', 'level(mode:)']);
});

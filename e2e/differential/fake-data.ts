// Resolvers for whatever fields the schema has. A value depends only on its parent and its
// arguments, so every engine must find the same, and any difference in an argument shows.
import { SightlineError } from '@sightline/base';
import { buildSchemaFor, OperationContext, type Subgraph } from '@sightline/graph';
import type { Platform } from '@sightline/platform';
import { readEndpointSdl, readSupergraphSdl } from '@sightline/schema';
import {
  assertObjectType,
  buildASTSchema,
  getNullableType,
  isAbstractType,
  isEnumType,
  isLeafType,
  isListType,
  isNonNullType,
  isObjectType,
  isUnionType,
  parse,
  visit,
  type GraphQLField,
  type GraphQLLeafType,
  type GraphQLObjectType,
  type GraphQLOutputType,
  type GraphQLScalarType,
  type GraphQLSchema,
} from 'graphql';
import { hash, Random } from './random.ts';

interface FakeObject {
  __typename: string;
  seed: string;
  /** The subgraph that resolves its fields, unless it is an entity. */
  subgraph: string;
  /** By this the joined engine finds the vendor of an object that is no entity. */
  deviceId?: string;
}

type Field = GraphQLField<unknown, unknown>;

export const VENDORS = [...readSupergraphSdl().matchAll(/@join__graph\(name: "(\w+)"/g)]
  .map(([, name]) => name!)
  .filter((name) => name !== 'fleet');
const SUBGRAPHS = ['fleet', ...VENDORS];
const ROOTS = ['Query', 'Mutation', 'Subscription'];

const PLAIN_SCHEMAS = new Map(SUBGRAPHS.map((name) => [name, buildSchemaFor(name)]));
const ENTITIES = new Set(
  [...PLAIN_SCHEMAS.values()].flatMap((schema) => {
    const entity = schema.getType('_Entity');
    return isUnionType(entity) ? entity.getTypes().map(({ name }) => name) : [];
  }),
);

function objectTypesOf(schema: GraphQLSchema) {
  const types = Object.values(schema.getTypeMap()).filter(isObjectType);
  return types.filter(({ name }) => !name.startsWith('_'));
}

function fieldsOf(type: GraphQLObjectType) {
  return Object.values(type.getFields()).filter(({ name }) => !name.startsWith('_'));
}

function firstSubgraphWith(typeName: string, fieldName: string) {
  return SUBGRAPHS.find((name) => {
    const type = PLAIN_SCHEMAS.get(name)!.getType(typeName);
    return isObjectType(type) && fieldName in type.getFields();
  })!;
}

function withSortedKeys(_: string, value: unknown) {
  if (typeof value !== 'object' || value === null || Array.isArray(value)) return value;
  return Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)));
}

function fakeLeaf(type: GraphQLLeafType, random: Random) {
  if (isEnumType(type)) return random.pick(type.getValues()).value;
  const number = random.below(1_000_000);
  const byName: Record<string, unknown> = {
    Int: number,
    Float: number / 8,
    Boolean: number % 2 === 0,
    DateTime: number * 1_000_000,
    JSON: random.pick([{ z: [number, null], id: { __typename: 'x' } }, [[number], {}], 'text']),
  };
  return byName[type.name] ?? `text ${number}`;
}

export function vendorOutage(vendor: string) {
  return new SightlineError('VENDOR_UNAVAILABLE', `${vendor} is down.`, { accountId: vendor });
}

export class FakeData {
  /** Every field of this vendor fails. */
  failingVendor: string | undefined;
  /** The mutations that have run, with their arguments. */
  mutations: string[] = [];
  /** How many queries a federating gateway has run by itself. */
  localRuns = 0;
  readonly #prototypes = new Map<string, object>();
  /** `_entities` and `_service`, by the names that fleet has for them. */
  readonly #federation = {
    _publicEntities: (_: unknown, { representations }: { representations: unknown[] }) =>
      representations.map(async (representation) => {
        const random = new Random(JSON.stringify(representation, withSortedKeys));
        if (random.chance(15)) throw new SightlineError('STORE_UNAVAILABLE', 'It is away.');
        const name = random.pick([...ENTITIES]);
        return random.chance(15) ? null : this.#entity(name, `${name}:${random.below(3)}`);
      }),
    _publicService: () => ({ sdl: 'type Query' }),
  };

  /** The real subgraph schemas, with these resolvers. */
  subgraphs(platform: Platform): Subgraph[] {
    return SUBGRAPHS.map((name) => ({
      name,
      schema: buildSchemaFor(name, this.#resolversFor(PLAIN_SCHEMAS.get(name)!)),
      createContext: (caller) => new OperationContext(platform, caller),
      start() {},
      close: async () => {},
    }));
  }

  /**
   * The public schema, for plain graphql-js. With `isLenient`, no field is required, so that one
   * error hides no other.
   */
  referenceSchema({ isLenient }: { isLenient: boolean }) {
    const strict = buildASTSchema(parse(readEndpointSdl()));
    const schema = buildASTSchema(
      visit(parse(readEndpointSdl()), {
        NonNullType: {
          leave: ({ type }, _key, parent, _path, ancestors) =>
            isLenient && isOutputPosition([...ancestors, parent]) ? type : undefined,
        },
      }),
    );
    const { serialize, parseValue, parseLiteral } = PLAIN_SCHEMAS.get('fleet')!.getType(
      'DateTime',
    ) as GraphQLScalarType;
    Object.assign(schema.getType('DateTime')!, { serialize, parseValue, parseLiteral });
    for (const type of objectTypesOf(strict)) {
      for (const field of fieldsOf(type)) {
        const { resolve, subscribe } = this.#stepsOf(type.name, field);
        const checked = async (parent: FakeObject, args: object) => {
          const value = await resolve(parent, args);
          if (value === null && isNonNullType(field.type)) throw new Error('It is required.');
          return value;
        };
        const target = assertObjectType(schema.getType(type.name)).getFields()[field.name]!;
        Object.assign(target, { subscribe, resolve: isLenient ? checked : resolve });
      }
    }
    const { _entities, _service } = schema.getQueryType()!.getFields();
    _entities!.resolve = this.#federation._publicEntities;
    _service!.resolve = this.#federation._publicService;
    return schema;
  }

  #resolversFor(schema: GraphQLSchema) {
    const resolvers: Record<string, Record<string, unknown>> = {};
    for (const type of Object.values(schema.getTypeMap())) {
      if (!isAbstractType(type) || type.name.startsWith('_')) continue;
      resolvers[type.name] = { __resolveType: ({ __typename }: FakeObject) => __typename };
    }
    for (const type of objectTypesOf(schema)) {
      const own: Record<string, unknown> = (resolvers[type.name] = {});
      if (ENTITIES.has(type.name)) {
        own.__resolveReference = ({ id }: { id: string }) => this.#entity(type.name, id);
      }
      for (const field of fieldsOf(type)) {
        // The rest are read as properties, for which graphql-jit writes other code.
        const hasResolver =
          ROOTS.includes(type.name) ||
          field.args.length > 0 ||
          isListType(getNullableType(field.type)) ||
          (hash(field.name) % 3 === 0 && field.name !== 'deviceId');
        if (hasResolver) own[field.name] = this.#stepsOf(type.name, field);
      }
    }
    if (schema.getType('_PublicService')) Object.assign(resolvers.Query!, this.#federation);
    return resolvers;
  }

  #stepsOf(typeName: string, field: Field) {
    const valueOrThrow = (parent: FakeObject | undefined, args: object) => {
      const value = this.#valueOf(typeName, field, parent, args);
      if (value instanceof Error) throw value;
      return value;
    };
    const isAsync = hash(`${typeName}.${field.name}`) % 2 === 0;
    const resolve = (parent: FakeObject | undefined, args: object) =>
      isAsync
        ? Promise.resolve().then(() => valueOrThrow(parent, args))
        : valueOrThrow(parent, args);
    if (typeName !== 'Subscription') return { resolve };
    function subscribe(_: unknown, args: object) {
      valueOrThrow(undefined, args);
      return (async function* () {
        yield* [{ seed: 'first' }, { seed: 'second' }, { seed: 'third' }];
      })();
    }
    return { resolve, subscribe };
  }

  #valueOf(typeName: string, field: Field, parent: FakeObject | undefined, args: object): unknown {
    const isEntity = ENTITIES.has(typeName);
    if (isEntity && field.name === 'id') return parent!.seed;
    const subgraph =
      isEntity || ROOTS.includes(typeName)
        ? firstSubgraphWith(typeName, field.name)
        : parent!.subgraph;
    if (field.name === 'deviceId' && !isEntity) return parent!.deviceId;
    if (subgraph === this.failingVendor) return vendorOutage(subgraph);

    const call = `${field.name}${JSON.stringify(args, withSortedKeys)}`;
    if (typeName === 'Mutation') this.mutations.push(call);
    const random = new Random(String(hash(`${parent?.seed} ${call}`)));
    const isRequired = isNonNullType(field.type);
    const roll = random.below(isRequired && typeName !== 'Mutation' ? 400 : 40);
    if (roll < 3) return new SightlineError('VENDOR_BAD_RESPONSE', `${call} has failed.`);
    if (roll < (isRequired ? 4 : 7)) return null;
    return this.#fake(field.type, subgraph, random);
  }

  #fake(wrapped: GraphQLOutputType, subgraph: string, random: Random): unknown {
    const type = getNullableType(wrapped);
    if (isListType(type)) {
      return random.list(random.chance(10) ? 0 : 2, 3, () =>
        this.#fake(type.ofType, subgraph, random),
      );
    }
    if (isLeafType(type)) return fakeLeaf(type, random);
    const schema = PLAIN_SCHEMAS.get(subgraph)!;
    const own = schema.getType(type.name);
    const { name } = isAbstractType(own) ? random.pick(schema.getPossibleTypes(own)) : type;
    // There are few of each entity, so that one often stands in several places.
    if (ENTITIES.has(name)) return this.#entity(name, `${name}:${random.below(3)}`);
    const object = this.#object({ __typename: name, seed: `${random.below(2 ** 30)}`, subgraph });
    return Object.defineProperty(object, 'deviceId', { value: `${subgraph}:1` });
  }

  #entity(typeName: string, id: string) {
    return this.#object({ __typename: typeName, seed: id, subgraph: 'fleet' });
  }

  #object(own: FakeObject): FakeObject {
    let prototype = this.#prototypes.get(own.__typename);
    if (!prototype) {
      this.#prototypes.set(own.__typename, (prototype = {}));
      const types = [...PLAIN_SCHEMAS.values()].map((schema) => schema.getType(own.__typename));
      for (const field of types.filter(isObjectType).flatMap(fieldsOf)) {
        const read = (parent: FakeObject) => this.#valueOf(own.__typename, field, parent, {});
        Object.defineProperty(prototype, field.name, {
          configurable: true,
          get(this: FakeObject) {
            return read(this);
          },
        });
      }
    }
    return Object.assign(Object.create(prototype), own);
  }
}

function isOutputPosition(ancestors: unknown[]) {
  return !ancestors.some((node) => Object(node).kind === 'InputValueDefinition');
}

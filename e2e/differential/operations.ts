import {
  doTypesOverlap,
  getNamedType,
  GraphQLBoolean,
  GraphQLNonNull,
  isAbstractType,
  isCompositeType,
  isUnionType,
  OperationTypeNode,
  parse,
  SchemaMetaFieldDef,
  TypeMetaFieldDef,
  TypeNameMetaFieldDef,
  validate,
  type GraphQLCompositeType,
  type GraphQLField,
  type GraphQLSchema,
} from 'graphql';
import { InputWriter } from './inputs.ts';
import { Random } from './random.ts';

export interface RandomOperation {
  kind: OperationTypeNode;
  query: string;
  operationName: string | undefined;
  /** Two sets of values for the same operation. */
  variables: [Record<string, unknown>, Record<string, unknown>];
}

type Field = GraphQLField<unknown, unknown>;

interface Fragment {
  name: string;
  type: GraphQLCompositeType;
  text: string;
  /** With the fragments in it spread. */
  fieldCount: number;
}

const { QUERY, MUTATION, SUBSCRIPTION } = OperationTypeNode;
const MAX_DEPTH = 5;
/** Once a document has so many fields, it gains few more. */
const ENOUGH_FIELDS = 40;
/** Plain names, names that the engines use, and names that JavaScript objects have. */
const ALIASES = [
  ['a', 'b', 'a_b', 'name', 'nodes', 'index', 'length', 'then', 'data', 'errors'],
  ['id', '__typename', '_entities', '__schema', 'alias0_id', 'alias1_id', '_0', '_e0'],
  ['__proto__', 'constructor', 'prototype', 'toString', 'toJSON', '__responseKey_0'],
].flat();

/** These can give any type, and the gateway renames one, so they are picked more often. */
const BY_ID = ['node', '_entities'];

function fieldsOf(type: GraphQLCompositeType): Field[] {
  return isUnionType(type) ? [] : Object.values(type.getFields());
}

/** The engines have most to do where an interface is near. */
function leadsToInterface(field: Field, steps = 3): boolean {
  const type = getNamedType(field.type);
  if (!isCompositeType(type) || steps === 0) return false;
  return isAbstractType(type) || fieldsOf(type).some((each) => leadsToInterface(each, steps - 1));
}

class DocumentWriter {
  readonly inputs: InputWriter;
  readonly fragments: Fragment[] = [];
  readonly #schema: GraphQLSchema;
  readonly #random: Random;
  /** By field name: how it has been written, so that selections overlap and still merge. */
  readonly #written = new Map<string, { field: Field; head: string }[]>();
  #fieldCount = 0;

  constructor(schema: GraphQLSchema, random: Random) {
    this.#schema = schema;
    this.#random = random;
    this.inputs = new InputWriter(random);
  }

  root(kind: OperationTypeNode) {
    const type = this.#schema.getRootType(kind)!;
    this.#fieldCount = 0;
    if (kind !== SUBSCRIPTION) return this.#selections(type, 0);
    const field = this.#random.pick(fieldsOf(type));
    const head = this.#head(field);
    const selections = this.#random.list(1, 2, () => `${head}${this.#below(field, 0)}`).join('\n');
    return this.#random.chance(20) ? `{ ... { ${selections} } }` : `{ ${selections} }`;
  }

  #selections(type: GraphQLCompositeType, depth: number, nesting = 0): string {
    const random = this.#random;
    const isFull = this.#fieldCount > ENOUGH_FIELDS;
    const used: Field[] = [];
    const items = random.list(1, isFull ? 1 : 4, () => {
      if (!isFull && nesting < 2 && random.chance(isAbstractType(type) ? 45 : 15)) {
        return this.#fragment(type, depth, nesting + 1);
      }
      const isRepeat = used.length > 0 && random.chance(20);
      const field = isRepeat ? random.pick(used) : this.#pickField(type, isFull ? Infinity : depth);
      used.push(field);
      this.#fieldCount++;
      return `${this.#head(field)}${this.#directives()}${this.#below(field, depth)}`;
    });
    return `{ ${items.join(random.pick([' ', '\n  ', ', ']))} }`;
  }

  #pickField(type: GraphQLCompositeType, depth: number): Field {
    const random = this.#random;
    if (type === this.#schema.getQueryType() && random.chance(6)) {
      return random.pick([SchemaMetaFieldDef, TypeMetaFieldDef]);
    }
    const fields = fieldsOf(type);
    const byId = fields.filter(
      ({ name }) => type === this.#schema.getQueryType() && BY_ID.includes(name),
    );
    if (byId.length > 0 && depth === 0 && random.chance(20)) return random.pick(byId);
    const all = fields.filter(
      (field) => depth < MAX_DEPTH || !isCompositeType(getNamedType(field.type)),
    );
    if (all.length === 0 || random.chance(10)) return TypeNameMetaFieldDef;
    const favoured = all.filter((field) => leadsToInterface(field));
    if (favoured.length > 0 && random.chance(isAbstractType(type) ? 15 : 50)) {
      return random.pick(favoured);
    }
    const known = all.filter(({ name }) => this.#written.has(name));
    return random.pick(known.length > 0 && random.chance(30) ? known : all);
  }

  /** The alias, name and arguments. */
  #head(field: Field) {
    const random = this.#random;
    const written = this.#written.get(field.name) ?? [];
    const signature = ({ args }: Field) => args.map(({ name }) => name).join();
    const alike = written.filter((each) => signature(each.field) === signature(field));
    if (alike.length > 0 && random.chance(75)) return random.pick(alike).head;

    const hasAlias = alike.length > 0 || random.chance(20);
    const args =
      field === TypeMetaFieldDef && random.chance(70)
        ? `name: "${random.pick(Object.keys(this.#schema.getTypeMap()))}"`
        : this.inputs.write(field.args);
    const head = `${hasAlias ? `${random.pick(ALIASES)}: ` : ''}${field.name}${args && `(${args})`}`;
    this.#written.set(field.name, [...written, { field, head }]);
    return head;
  }

  #below(field: Field, depth: number) {
    const type = getNamedType(field.type);
    // Deep introspection is large, and graphql-js refuses some of it.
    const step = field.name.startsWith('__') ? 4 : 1;
    return isCompositeType(type) ? ` ${this.#selections(type, depth + step)}` : '';
  }

  #fragment(parent: GraphQLCompositeType, depth: number, nesting: number) {
    const [schema, random] = [this.#schema, this.#random];
    const reusable = this.fragments.filter(({ type }) => doTypesOverlap(schema, type, parent));
    if (reusable.length > 0 && random.chance(40)) {
      const { name, fieldCount } = random.pick(reusable);
      this.#fieldCount += fieldCount;
      return `...${name}${this.#directives()}`;
    }
    const related = isAbstractType(parent)
      ? schema.getPossibleTypes(parent)
      : parent.getInterfaces();
    const type = related.length > 0 && random.chance(65) ? random.pick(related) : parent;
    const countBefore = this.#fieldCount;
    const body = this.#selections(type, depth, nesting);
    if (random.chance(50)) {
      const condition = type === parent && random.chance(50) ? '' : ` on ${type.name}`;
      return `...${condition}${this.#directives()} ${body}`;
    }
    const name = `F${this.fragments.length}`;
    const text = `fragment ${name} on ${type.name} ${body}`;
    this.fragments.push({ name, type, text, fieldCount: this.#fieldCount - countBefore });
    return `...${name}${this.#directives()}`;
  }

  #directives() {
    const random = this.#random;
    const condition = () =>
      random.chance(25)
        ? String(random.chance(50))
        : this.inputs.variable(new GraphQLNonNull(GraphQLBoolean), { isCondition: true });
    const names = ['skip', 'include'].filter(() => random.chance(12));
    return names.map((name) => ` @${name}(if: ${condition()})`).join('');
  }
}

function tryOperation(schema: GraphQLSchema, random: Random): RandomOperation {
  const writer = new DocumentWriter(schema, random);

  /** The text with that of the fragments that it reaches. A fragment uses only earlier ones. */
  function withFragments(text: string) {
    return writer.fragments.reduceRight(
      (all, { name, text }) =>
        new RegExp(`\\.\\.\\.${name}\\b`).test(all) ? `${all}\n${text}` : all,
      text,
    );
  }

  const operations = random.list(1, random.chance(25) ? 3 : 1, (index) => {
    const kind = random.pick([QUERY, QUERY, QUERY, MUTATION, SUBSCRIPTION]);
    const body = writer.root(kind);
    const reached = withFragments(body);
    const variables = writer.inputs.variables.filter(({ name }) =>
      new RegExp(`\\$${name}\\b`).test(reached),
    );
    const definitions = variables
      .map(({ name, type, defaultValue }) => {
        return `$${name}: ${String(type)}${defaultValue ? ` = ${defaultValue}` : ''}`;
      })
      .join(', ');
    const name = `Op${index}`;
    const text = `${kind} ${name}${definitions && `(${definitions})`} ${body}`;
    return { kind, name, variables, text };
  });

  const { kind, name, variables } = random.pick(operations);
  const values = () => writer.inputs.valuesFor(variables);
  const wrong = variables[0] && random.chance(5) ? { [variables[0].name]: [[{ wrong: 1 }]] } : {};
  return {
    kind,
    query: withFragments(operations.map(({ text }) => text).join('\n')),
    operationName: operations.length > 1 || random.chance(50) ? name : undefined,
    variables: [values(), { ...values(), ...wrong }],
  };
}

/** A valid operation on whatever fields the schema has. */
export function randomOperation(schema: GraphQLSchema, seed: number): RandomOperation {
  const random = new Random(`operation ${seed}`);
  let problem: unknown;
  for (let attempt = 0; attempt < 100; attempt++) {
    const operation = tryOperation(schema, random);
    [problem] = validate(schema, parse(operation.query));
    if (!problem) return operation;
  }
  throw new Error(`Seed ${seed} gave no valid operation.`, { cause: problem });
}

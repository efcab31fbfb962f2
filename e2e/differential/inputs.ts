import {
  getNullableType,
  GraphQLNonNull,
  isEnumType,
  isInputObjectType,
  isListType,
  isNonNullType,
  type GraphQLArgument,
  type GraphQLInputField,
  type GraphQLInputType,
  type GraphQLScalarType,
} from 'graphql';
import type { Random } from './random.ts';

export interface Variable {
  name: string;
  type: GraphQLInputType;
  /** As a literal. */
  defaultValue: string | undefined;
  /** How often it is given as null. */
  nullPercent: number;
}

type Input = GraphQLArgument | GraphQLInputField;

const AWKWARD_NAMES = ['representations', 'first_0', 'id_0', 'input', '_v0_id', 'errors'];
const SCALARS: Record<string, unknown[]> = {
  Int: [0, 1, 2, 7, -1],
  Float: [0, 1.5, -2, 1e21],
  Boolean: [true, false],
  ID: ['a:1', 7, ''],
  DateTime: ['2026-03-01T08:00:00Z', '1970-01-01T00:00:00Z', '2026-03-01T08:00:00.5+02:00'],
};
const TEXTS = ['', 'plain', 'a "quote", a \\ and\na line', "`${x}` '$y' é 🚚"];

function isRequired({ type, defaultValue }: Input) {
  return isNonNullType(type) && defaultValue === undefined;
}

/** Writes arguments, as literals and through variables. */
export class InputWriter {
  readonly variables: Variable[] = [];
  readonly #random: Random;

  constructor(random: Random) {
    this.#random = random;
  }

  /** Some of the arguments or input fields, as `name: value`. */
  write(inputs: readonly Input[], mayUseVariables = true): string {
    const pairs = this.#choose(inputs).map(({ name, type, defaultValue }) => {
      return `${name}: ${this.#value(type, mayUseVariables, defaultValue !== undefined)}`;
    });
    return (this.#random.chance(30) ? pairs.reverse() : pairs).join(', ');
  }

  /** A variable that may stand where the type is expected. */
  variable(type: GraphQLInputType, { hasDefault = false, isCondition = false } = {}) {
    const random = this.#random;
    const fitting = this.variables.filter(
      (each) => String(each.type) === String(type) && !(isCondition && each.nullPercent > 0),
    );
    if (fitting.length > 0 && random.chance(50)) return `$${random.pick(fitting).name}`;

    const nullable = getNullableType(type);
    const required = new GraphQLNonNull(nullable);
    const declared = random.chance(isNonNullType(type) ? 60 : 25) ? required : nullable;
    const needsDefault = isNonNullType(type) && declared === nullable && !hasDefault;
    const defaultValue =
      needsDefault || random.chance(35)
        ? this.#value(needsDefault || isCondition ? required : declared, false)
        : undefined;
    const awkward = random.pick(AWKWARD_NAMES);
    const isFree = !this.variables.some(({ name }) => name === awkward);
    const name = isFree && random.chance(20) ? awkward : `v${this.variables.length}`;
    const nullPercent = declared === required || isCondition ? 0 : 15;
    this.variables.push({ name, type: declared, defaultValue, nullPercent });
    return `$${name}`;
  }

  /** Values for some variables: given, null or omitted. */
  valuesFor(variables: Variable[]) {
    const values: Record<string, unknown> = {};
    for (const variable of variables) {
      const { name, type, nullPercent } = variable;
      const mayBeOmitted = !isNonNullType(type) || variable.defaultValue !== undefined;
      if (mayBeOmitted && this.#random.chance(35)) continue;
      values[name] = this.#random.chance(nullPercent) ? null : this.#json(type);
    }
    return values;
  }

  #choose(inputs: readonly Input[]) {
    return inputs.filter((input) => isRequired(input) || this.#random.chance(45));
  }

  #value(wrapped: GraphQLInputType, mayUseVariables: boolean, hasDefault = false): string {
    const random = this.#random;
    if (mayUseVariables && random.chance(35)) return this.variable(wrapped, { hasDefault });
    if (!isNonNullType(wrapped) && random.chance(10)) return 'null';
    const type = getNullableType(wrapped);
    if (isListType(type)) {
      // One item stands for a list of one.
      if (random.chance(20)) return this.#value(type.ofType, false);
      return `[${random.list(0, 2, () => this.#value(type.ofType, mayUseVariables)).join(', ')}]`;
    }
    if (isInputObjectType(type)) {
      return `{ ${this.write(Object.values(type.getFields()), mayUseVariables)} }`;
    }
    if (isEnumType(type)) return random.pick(type.getValues()).name;
    if (type.name !== 'JSON' || random.chance(30)) return JSON.stringify(this.#scalar(type));
    const inner = () => (random.chance(50) ? this.#value(type, mayUseVariables) : 'WORD');
    return random.chance(70) ? `{ a: ${inner()}, constructor: [${inner()}] }` : `[${inner()}]`;
  }

  #json(wrapped: GraphQLInputType): unknown {
    const random = this.#random;
    const type = getNullableType(wrapped);
    if (isListType(type)) {
      const item = () => this.#json(type.ofType);
      return random.chance(20) ? item() : random.list(0, 2, item);
    }
    if (isInputObjectType(type)) {
      return Object.fromEntries(
        this.#choose(Object.values(type.getFields())).map((field) => {
          const isNull = !isNonNullType(field.type) && random.chance(15);
          return [field.name, isNull ? null : this.#json(field.type)];
        }),
      );
    }
    if (isEnumType(type)) return random.pick(type.getValues()).name;
    return type.name === 'JSON' ? { b: [1, null], a: { c: 'x' } } : this.#scalar(type);
  }

  #scalar({ name }: GraphQLScalarType) {
    return this.#random.pick(SCALARS[name] ?? TEXTS);
  }
}

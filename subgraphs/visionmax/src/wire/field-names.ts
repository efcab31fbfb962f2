import { configText } from '@sightline/base';
import { wireHints } from '@sightline/vendor';
import { z } from 'zod';
import { ASSUMED_FIELDS, type FieldOf, type Shape } from './assumed-fields.ts';

type Renames = Record<string, string | undefined>;
export type FieldOverrides = Record<string, Renames | undefined>;

function renamesSchema(fields: readonly string[]): z.ZodType<Renames> {
  return z
    .strictObject(Object.fromEntries(fields.map((field) => [field, configText.optional()])))
    .superRefine((renames, check) => {
      for (const [field, name] of Object.entries(renames)) {
        const twin = fields.find((other) => other !== field && (renames[other] ?? other) === name);
        if (!twin) continue;
        const message = `gives the name that ${twin} has too; rename one of them`;
        check.addIssue({ code: 'custom', path: [field], message });
      }
    });
}

export const fieldOverridesSchema: z.ZodType<FieldOverrides> = z.strictObject(
  Object.fromEntries(
    Object.entries(ASSUMED_FIELDS).map(([shape, fields]) => [
      shape,
      renamesSchema(fields).optional(),
    ]),
  ),
);

/** Translates between the assumed names, which the code uses, and one account's names on the wire. */
export class FieldNames {
  readonly #overrides: FieldOverrides;

  constructor(overrides: FieldOverrides) {
    this.#overrides = overrides;
  }

  /** The fields of a request. */
  write<Name extends Shape, Values extends Partial<Record<FieldOf<Name>, unknown>>>(
    shape: Name,
    values: Values & Record<Exclude<keyof Values, FieldOf<Name>>, never>,
  ): Record<string, Values[keyof Values]> {
    return this.#renamed(shape, values);
  }

  /** Reads an object. It takes exactly the table's fields, so that the two cannot drift apart. */
  read<Name extends Shape, Fields extends Record<FieldOf<Name>, z.ZodType>>(
    shape: Name,
    fields: Fields & Record<Exclude<keyof Fields, FieldOf<Name>>, never>,
  ): z.ZodType<{ [Field in keyof Fields]: z.output<Fields[Field]> }> {
    const names = Object.keys(fields).map((field) => [field, this.#onWire(shape, field)] as const);
    const byAssumedName = (row: Record<string, unknown>): unknown =>
      Object.fromEntries(names.map(([field, name]) => [field, row[name]]));
    const onWire = z.looseObject(this.#renamed<z.ZodType>(shape, fields));
    const overrideKeys = names.map(
      ([field, name]) => [name, ['fieldNames', shape, field]] as const,
    );
    wireHints.set(onWire, { overrideKeys: Object.fromEntries(overrideKeys) });
    return onWire.transform(byAssumedName) as z.ZodType<{
      [Field in keyof Fields]: z.output<Fields[Field]>;
    }>;
  }

  #renamed<Value>(shape: Shape, values: object): Record<string, Value> {
    const entries = Object.entries(values) as [string, Value][];
    return Object.fromEntries(entries.map(([field, value]) => [this.#onWire(shape, field), value]));
  }

  #onWire(shape: Shape, field: string): string {
    return this.#overrides[shape]?.[field] ?? field;
  }
}

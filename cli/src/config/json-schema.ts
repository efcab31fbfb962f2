import { z } from 'zod';
import { loadVendors } from '../vendors.ts';
import { configSchema } from './schema.ts';

export type JsonSchema = z.core.JSONSchema.BaseSchema;

const VARIABLE = { type: 'string', pattern: '^\\$\\{\\w+\\}$' } as const;

/** Any value may be `${NAME}`, and YAML takes an id such as 12 for a number where we take it for text. */
function allowVariablesAndNumbers({ jsonSchema }: { jsonSchema: JsonSchema }): void {
  const { description, default: fallback, ...rules } = jsonSchema;
  if (
    !['string', 'number', 'integer', 'boolean'].includes(String(rules.type)) ||
    'const' in rules
  ) {
    return;
  }
  if (rules.maximum === Number.MAX_SAFE_INTEGER) delete rules.maximum;
  const isText = rules.type === 'string' && !rules.enum && !rules.format;
  for (const key of Object.keys(jsonSchema)) Reflect.deleteProperty(jsonSchema, key);
  Object.assign(jsonSchema, {
    description,
    default: fallback,
    anyOf: [rules, VARIABLE, ...(isText ? [{ type: 'number' }] : [])],
  });
}

/** The configuration file, for editors. */
export async function configJsonSchema(): Promise<JsonSchema> {
  const accounts = (await loadVendors()).map((vendor) =>
    vendor.accountSchema({ folder: '.' }).meta({ title: vendor.title }),
  );
  const file = z.strictObject({
    ...configSchema.shape,
    accounts: z.array(z.union(accounts)).describe('Any number for each vendor.'),
  });
  return z.toJSONSchema(file.meta({ title: 'Sightline configuration' }), {
    io: 'input',
    target: 'draft-7',
    unrepresentable: 'any',
    override: allowVariablesAndNumbers,
  });
}

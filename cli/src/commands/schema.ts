import { readPublicSdl, readPublicSubgraphSdl } from '@sightline/schema';

export interface SchemaFlags {
  subgraph?: boolean;
  possibleTypes?: boolean;
  configuration?: boolean;
}

async function listPossibleTypes(): Promise<Record<string, string[]>> {
  const { buildSchema, isAbstractType } = await import('graphql');
  const schema = buildSchema(readPublicSdl(), { assumeValid: true });
  const entries = Object.values(schema.getTypeMap())
    .filter(isAbstractType)
    .map((type) => [type.name, schema.getPossibleTypes(type).map(({ name }) => name)] as const);
  return Object.fromEntries(entries);
}

export async function printSchema(flags: SchemaFlags): Promise<void> {
  if (flags.configuration) {
    const { configJsonSchema } = await import('../config/json-schema.ts');
    console.log(JSON.stringify(await configJsonSchema(), null, 2));
  } else if (flags.possibleTypes) {
    console.log(JSON.stringify(await listPossibleTypes(), null, 2));
  } else {
    process.stdout.write(flags.subgraph ? readPublicSubgraphSdl() : readPublicSdl());
  }
}

import { readPublicSdl } from '@sightline/schema';

export interface SchemaFlags {
  configuration?: boolean;
}

export async function printSchema({ configuration }: SchemaFlags): Promise<void> {
  if (configuration) {
    const { configJsonSchema } = await import('../config/json-schema.ts');
    console.log(JSON.stringify(await configJsonSchema(), null, 2));
  } else {
    process.stdout.write(readPublicSdl());
  }
}

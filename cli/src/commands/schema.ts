import { readPublicSdl } from '@sightline/schema';

export async function printSchema({ configuration }: { configuration?: boolean }): Promise<void> {
  if (configuration) {
    const { configJsonSchema } = await import('../config/json-schema.ts');
    console.log(JSON.stringify(await configJsonSchema(), null, 2));
  } else {
    process.stdout.write(readPublicSdl());
  }
}

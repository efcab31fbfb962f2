import type { CodegenConfig } from '@graphql-codegen/cli';

export default {
  schema: 'sightline.graphql',
  documents: 'src/**/*.graphql',
  generates: {
    'src/operations.ts': {
      plugins: ['typescript-operations', 'typed-document-node'],
      config: { strictScalars: true, scalars: { DateTime: 'string', JSON: 'unknown' } },
    },
  },
} satisfies CodegenConfig;

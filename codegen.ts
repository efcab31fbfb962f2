// `npm run build` runs this once it has composed the API.
import { readFileSync } from 'node:fs';
import type { CodegenConfig } from '@graphql-codegen/cli';

const API = 'schema/generated/api.graphql';

/** What a resolver returns for a type, and so what the resolvers of that type's fields receive. */
const MAPPERS: Record<string, string> = {
  Device: '@sightline/base#DeviceRecord',
  Event: '@sightline/base#EventRecord',
  Media: '@sightline/base#MediaRecord',
  Task: '@sightline/base#TaskRecord',
  Trip: '@sightline/base#TripRecord',
  DeviceConnection: '../parents.ts#DeviceConnectionParent',
  EventEdge: '../parents.ts#EventEdgeParent',
  EventFeed: '../parents.ts#EventFeedParent',
  TripFeed: '../parents.ts#TripFeedParent',
  TripFeedEdge: '@sightline/base#TripRecord',
  ActivityReport: '../parents.ts#ActivityReportParent',
  EventCountReport: '../parents.ts#EventCountReportParent',
  SightingReport: '../parents.ts#SightingReportParent',
  Sighting: '../parents.ts#SightingParent',
  PositionConnection: '../parents.ts#PositionConnectionParent',
  Recording: '../parents.ts#RecordingParent',
};

/** Each vendor's Device and Event type has the mapper of its interface. */
function implementationMappers(): object {
  const found = readFileSync(API, 'utf8').matchAll(/^type (\w+) implements (Device|Event)\b/gm);
  return Object.fromEntries([...found].map(([, type = '', of = '']) => [type, MAPPERS[of]]));
}

export default {
  schema: API,
  silent: true,
  config: {
    enumsAsTypes: true,
    useTypeImports: true,
    skipTypename: true,
    scalars: { ID: 'string', DateTime: 'number', JSON: 'unknown' },
  },
  generates: {
    'schema/generated/types.ts': { plugins: ['typescript'] },

    'core/graph/src/generated/resolvers.ts': {
      plugins: [
        { add: { content: "import type * as Types from '@sightline/schema';" } },
        'typescript-resolvers',
      ],
      config: {
        namespacedImportName: 'Types',
        addInterfaceFieldResolverTypes: true,
        mappers: { ...MAPPERS, ...implementationMappers() },
      },
    },

    'console/src/generated/operations.ts': {
      documents: 'console/src/**/*.graphql',
      plugins: ['typescript-operations', 'typed-document-node'],
      config: { scalars: { ID: 'string', DateTime: 'string', JSON: 'unknown' } },
    },
  },
} satisfies CodegenConfig;

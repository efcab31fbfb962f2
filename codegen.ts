// `npm run build` runs this once it has composed the API.
import { readFileSync } from 'node:fs';
import type { CodegenConfig } from '@graphql-codegen/cli';
import { buildSchema, printSchema } from 'graphql';
import { plainConnectionsOf } from './schema/src/connections.ts';

const API = 'schema/generated/api.graphql';

/** What a resolver returns for a type, and so what the resolvers of that type's fields receive. */
const MAPPERS: Record<string, string> = {
  Device: '@sightline/base#DeviceRecord',
  Event: '@sightline/base#EventRecord',
  Media: '@sightline/base#MediaRecord',
  Task: '@sightline/base#TaskRecord',
  Trip: '@sightline/base#TripRecord',
  PageInfo: '../connections.ts#LazyPageInfo',
  DeviceConnection: '../parents.ts#DeviceConnectionParent',
  EventEdge: '../parents.ts#EventEdgeParent',
  EventFeed: '../parents.ts#EventFeedParent',
  TripFeed: '../parents.ts#TripFeedParent',
  TripFeedEdge: '@sightline/base#TripRecord',
  ActivityReport: '../parents.ts#ActivityReportParent',
  EventCountReport: '../parents.ts#EventCountReportParent',
  SightingReport: '../parents.ts#SightingReportParent',
  Sighting: '../parents.ts#SightingParent',
  VisitReport: '../parents.ts#VisitReportParent',
  PositionConnection: '../parents.ts#PositionConnectionParent',
  WebhookEndpoint: '../parents.ts#WebhookEndpointParent',
  Recording: '../parents.ts#RecordingParent',
};

/** Each vendor's Device and Event type has the mapper of its interface. */
function implementationMappers(): object {
  const found = readFileSync(API, 'utf8').matchAll(/^type (\w+) implements (Device|Event)\b/gm);
  return Object.fromEntries([...found].map(([, type = '', of = '']) => [type, MAPPERS[of]]));
}

/** What resolvers are written for: the API and the gateway's own fields, less the `edges` that core adds. */
function resolvedSdl(): string {
  const sdl = [API, 'schema/sdl/federation.graphql'].map((path) => readFileSync(path, 'utf8'));
  const schema = buildSchema(sdl.join('\n'), { assumeValidSDL: true });
  for (const connection of plainConnectionsOf(schema)) delete connection.getFields().edges;
  return printSchema(schema);
}

export default {
  silent: true,
  config: {
    enumsAsTypes: true,
    useTypeImports: true,
    skipTypename: true,
    scalars: { ID: 'string', DateTime: 'number', JSON: 'unknown' },
  },
  generates: {
    'schema/generated/types.ts': { schema: resolvedSdl(), plugins: ['typescript'] },

    'core/graph/src/generated/resolvers.ts': {
      schema: resolvedSdl(),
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
      schema: API,
      documents: 'console/src/**/*.graphql',
      plugins: ['typescript-operations', 'typed-document-node'],
      config: { scalars: { ID: 'string', DateTime: 'string', JSON: 'unknown' } },
    },
  },
} satisfies CodegenConfig;

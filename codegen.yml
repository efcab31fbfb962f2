# Run by `npm run build`, after the subgraphs' SDL has been assembled.
config:
  # Composition has checked the SDL, whose federation directives are not declared in it.
  assumeValidSDL: true
  enumsAsTypes: true
  useTypeImports: true
  skipTypename: true
  scalars: { ID: string, DateTime: number, JSON: unknown }

generates:
  schema/generated/types.ts:
    schema: schema/generated/api.graphql
    plugins: [typescript]

  subgraphs/fleet/src/generated/resolvers.ts:
    schema: schema/generated/subgraphs/fleet.graphql
    plugins: &plugins
      - add: { content: "import type * as Types from '@sightline/schema';" }
      - typescript-resolvers: { namespacedImportName: Types }
    config:
      mappers:
        Device: '@sightline/core#DeviceRecord'
        Event: '@sightline/core#EventRecord'
        Media: '@sightline/core#MediaRecord'
        Task: '@sightline/core#TaskRecord'
        Trip: '@sightline/core#TripRecord'
        DeviceConnection: ../devices/list.ts#DevicePage
        EventEdge: ../events/edge.ts#Edge

  subgraphs/angelcam/src/generated/resolvers.ts:
    schema: schema/generated/subgraphs/angelcam.graphql
    plugins: *plugins
    config:
      mappers:
        AngelcamDevice: '@sightline/core#DeviceRecord'
        AngelcamEvent: '@sightline/core#EventRecord'
        Task: '@sightline/core#TaskRecord'
        <<: &shared
          Media: '@sightline/core#MediaRecord'
          Trip: '@sightline/core#TripRecord'

  subgraphs/howen/src/generated/resolvers.ts:
    schema: schema/generated/subgraphs/howen.graphql
    plugins: *plugins
    config:
      mappers:
        HowenDevice: '@sightline/core#DeviceRecord'
        HowenEvent: '@sightline/core#EventRecord'
        Task: '@sightline/core#TaskRecord'
        <<: *shared

  subgraphs/tongjiai/src/generated/resolvers.ts:
    schema: schema/generated/subgraphs/tongjiai.graphql
    plugins: *plugins
    config:
      mappers:
        TongjiAIDevice: '@sightline/core#DeviceRecord'
        TongjiAIEvent: '@sightline/core#EventRecord'
        <<: *shared

  subgraphs/visionmax/src/generated/resolvers.ts:
    schema: schema/generated/subgraphs/visionmax.graphql
    plugins: *plugins
    config:
      mappers:
        VisionMaxDevice: '@sightline/core#DeviceRecord'
        VisionMaxEvent: '@sightline/core#EventRecord'
        <<: *shared

  subgraphs/zenitel/src/generated/resolvers.ts:
    schema: schema/generated/subgraphs/zenitel.graphql
    plugins: *plugins
    config:
      mappers:
        ZenitelDevice: '@sightline/core#DeviceRecord'
        ZenitelEvent: '@sightline/core#EventRecord'
        <<: *shared

  console/src/generated/operations.ts:
    schema: schema/generated/api.graphql
    documents: console/src/**/*.graphql
    plugins: [typescript-operations, typed-document-node]
    config:
      scalars: { ID: string, DateTime: string, JSON: unknown }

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
        Device: '@sightline/base#DeviceRecord'
        Event: '@sightline/base#EventRecord'
        Media: '@sightline/base#MediaRecord'
        Task: '@sightline/base#TaskRecord'
        Trip: '@sightline/base#TripRecord'
        DeviceConnection: ../devices/list.ts#DevicePage
        EventEdge: ../events/edge.ts#Edge

  subgraphs/angelcam/src/generated/resolvers.ts:
    schema: schema/generated/subgraphs/angelcam.graphql
    plugins: *plugins
    config:
      mappers:
        AngelcamDevice: '@sightline/base#DeviceRecord'
        AngelcamEvent: '@sightline/base#EventRecord'
        Task: '@sightline/base#TaskRecord'
        <<: &shared
          Media: '@sightline/base#MediaRecord'
          Trip: '@sightline/base#TripRecord'

  subgraphs/howen/src/generated/resolvers.ts:
    schema: schema/generated/subgraphs/howen.graphql
    plugins: *plugins
    config:
      mappers:
        HowenDevice: '@sightline/base#DeviceRecord'
        HowenEvent: '@sightline/base#EventRecord'
        Task: '@sightline/base#TaskRecord'
        <<: *shared

  subgraphs/tongjiai/src/generated/resolvers.ts:
    schema: schema/generated/subgraphs/tongjiai.graphql
    plugins: *plugins
    config:
      mappers:
        TongjiAIDevice: '@sightline/base#DeviceRecord'
        TongjiAIEvent: '@sightline/base#EventRecord'
        <<: *shared

  subgraphs/visionmax/src/generated/resolvers.ts:
    schema: schema/generated/subgraphs/visionmax.graphql
    plugins: *plugins
    config:
      mappers:
        VisionMaxDevice: '@sightline/base#DeviceRecord'
        VisionMaxEvent: '@sightline/base#EventRecord'
        <<: *shared

  subgraphs/zenitel/src/generated/resolvers.ts:
    schema: schema/generated/subgraphs/zenitel.graphql
    plugins: *plugins
    config:
      mappers:
        ZenitelDevice: '@sightline/base#DeviceRecord'
        ZenitelEvent: '@sightline/base#EventRecord'
        <<: *shared

  console/src/generated/operations.ts:
    schema: schema/generated/api.graphql
    documents: console/src/**/*.graphql
    plugins: [typescript-operations, typed-document-node]
    config:
      scalars: { ID: string, DateTime: string, JSON: unknown }

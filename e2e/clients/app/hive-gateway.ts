import type { GatewayConfig } from '@graphql-hive/gateway-runtime';

export const gatewayConfig = {
  propagateHeaders: {
    fromClientToSubgraphs: ({ request }) => ({
      authorization: request.headers.get('authorization') ?? '',
    }),
  },
} satisfies Partial<GatewayConfig>;

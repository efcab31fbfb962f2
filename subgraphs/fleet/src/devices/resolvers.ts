import type { OperationContext, Resolvers } from '@sightline/graph';
import { listDevices } from './list.ts';

/** These read only what a process mirrors, so a gateway in split mode runs them itself. */
export const directoryResolvers = {
  Query: {
    devices: (_, args, context) => listDevices(context, args),
    device: (_, { id }, context) => context.findDevice(id),
  },
  DeviceConnection: { totalCount: (page) => page.count() },
} satisfies Resolvers<OperationContext>;

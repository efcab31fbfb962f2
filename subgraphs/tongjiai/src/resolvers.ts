import { badInput } from '@sightline/base';
import type { VendorContext, Resolvers } from '@sightline/vendor';
import { clipLink } from './media/links.ts';

// The vendor makes a storage path of it, so a folder could lead to another device's clips.
const FILE_NAME = /^[^./\\%\p{Cc}][^/\\%\p{Cc}]{0,199}$/u;

export const resolvers: Resolvers<VendorContext> = {
  Query: {
    async tongjiaiClip(_, { deviceId, name }, context) {
      const device = await context.device(deviceId);
      if (!FILE_NAME.test(name)) {
        throw badInput('`name` must be a plain file name, such as 2022-08-01T12:03:01.mp4.');
      }
      return context.media(device.id, [clipLink(name)])[0] ?? null;
    },
  },
};

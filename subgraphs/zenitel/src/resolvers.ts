import type { VendorContext, Resolvers } from '@sightline/vendor';
import { withNewPlaybackId } from './client/addresses.ts';
import type { ZenitelConnection } from './connection.ts';
import { rowOf } from './mapping/devices.ts';

type Context = VendorContext<ZenitelConnection>;

export const resolvers: Resolvers<Context> = {
  ZenitelDevice: {
    protocol: (device) => (rowOf(device).protocol === 'rtsp' ? 'RTSP' : 'MJPEG'),
    imported: (device) => rowOf(device).imported,
  },

  Recording: {
    // This replaces the shared resolver: pages are cached, and two players must not share a playback id.
    media({ deviceId, media }, _, context) {
      const drafts = media.map((draft) =>
        'directUrl' in draft ? { ...draft, directUrl: withNewPlaybackId(draft.directUrl) } : draft,
      );
      return context.media(deviceId, drafts);
    },
  },

  Mutation: {
    zenitelImportDevices: (_, { accountId, devices }, context) =>
      context.connection(accountId).changeImports((imports) => imports.putDevices(devices)),
    zenitelImportRecordings: (_, { accountId, recordings }, context) =>
      context.connection(accountId).changeImports((imports) => imports.putRecordings(recordings)),
    zenitelRemoveDevices: (_, { accountId, ids }, context) =>
      context.connection(accountId).changeImports((imports) => imports.removeDevices(ids)),
    async zenitelRemoveRecordings(_, { deviceId, ids = null, endedBefore = null }, context) {
      const device = await context.device(deviceId);
      return context
        .connection(device.accountId)
        .changeImports((imports) => imports.removeRecordings(device, ids, endedBefore));
    },
  },
};

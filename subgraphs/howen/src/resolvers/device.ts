import { badInput, type DeviceRecord } from '@sightline/base';
import { RECORDINGS } from '@sightline/vendor';
import { readReadings } from '../health.ts';
import { downloadHistory, downloadMedia, DOWNLOADS } from '../history/downloads.ts';
import { MILEAGE, mileageHistory } from '../history/mileage.ts';
import { fileHistory, type StoredFile } from '../history/recordings.ts';
import { STATUS_CHANGES, statusChangeHistory } from '../history/status-changes.ts';
import { accessModes } from '../live/kept-state.ts';
import { networkOf } from '../mapping/access.ts';
import { presentReadings } from '../mapping/readings.ts';
import { deviceRow, type DeviceRow } from '../wire/devices.ts';
import type { HowenResolvers } from './context.ts';

function rowOf({ raw }: DeviceRecord): DeviceRow {
  return deviceRow.parse(raw);
}

export const deviceResolvers: HowenResolvers['HowenDevice'] = {
  fleetId: (device) => rowOf(device).fleetid,
  sim: (device) => rowOf(device).sim,

  dataUsage(device) {
    const { dayUsed, monthUsed } = rowOf(device);
    return { todayBytes: dayUsed, monthBytes: monthUsed };
  },

  async network({ accountId, sourceId, status }, _, context) {
    if (status.state !== 'ONLINE') return null;
    const modes = accessModes(context.connection(accountId).services);
    const loader = context.loaders.get(`howen networks ${accountId}`, (ids: readonly string[]) =>
      modes.getMany(ids),
    );
    return networkOf(await loader.load(sourceId));
  },

  async readings(device, _, context) {
    const account = context.connection(device.accountId);
    const loader = context.loaders.get(
      `howen readings ${device.accountId}`,
      (devices: readonly DeviceRecord[]) => readReadings(account, devices),
    );
    return presentReadings(await loader.load(device));
  },

  statusHistory(device, args, context) {
    const history = statusChangeHistory(context.connection(device.accountId));
    return context.page({ kind: STATUS_CHANGES, history, device, args });
  },

  mileage(device, args, context) {
    const history = mileageHistory(context.connection(device.accountId));
    return context.page({ kind: MILEAGE, history, device, args });
  },

  async files(device, { locations, types, ...args }, context) {
    const searches = [...new Set(locations)].flatMap((location) =>
      [...new Set(types)].map((type) => ({ location, type })),
    );
    if (searches.length === 0) {
      throw badInput('`locations` and `types` each need at least one value.');
    }
    const page = await context.page<StoredFile>({
      kind: { ...RECORDINGS, name: `howen files ${JSON.stringify(searches)}` },
      history: fileHistory(context.connection(device.accountId), searches),
      device,
      args,
    });
    return {
      ...page,
      nodes: page.nodes.map((file) => ({ ...file, media: context.media(device.id, file.media) })),
    };
  },

  async downloads(device, args, context) {
    const history = downloadHistory(context.connection(device.accountId));
    const { nodes, pageInfo } = await context.page({ kind: DOWNLOADS, history, device, args });
    const withMedia = nodes.map((download) => {
      const drafts = download.isComplete
        ? [downloadMedia(download.id, download.path ?? '.mp4', download.channel)]
        : [];
      return { ...download, media: context.media(device.id, drafts) };
    });
    return { nodes: withMedia, pageInfo };
  },
};

import type { Shape } from '../fix-shapes.ts';
import { Refusal } from '../status.ts';
import { DOWN_STATE, type Download } from '../world/downloads.ts';
import type { World } from '../world/world.ts';
import type { Operations } from './operation.ts';
import { pageOf } from './paging.ts';
import type { Parameters } from './parameters.ts';

const ACTION = { stop: 0, resume: 1 };
const END_OF_TIME = '9999-01-01 00:00:00';

export const downloadOperations: Operations = {
  // The manual's path has `/vss/` twice, which real servers answer with 404.
  'webdownrecord/insert': {
    only: 'json',
    run({ fleet, zone, downloads, fileLinks }, parameters) {
      const vehicle = fleet.get(parameters.text('deviceNo'));
      parameters.oneOf('fileFormat', ['mp4']);
      const { download, repeat } = downloads.start({
        vehicle,
        channel: parameters.integer('channel', 1, vehicle.channelNames.length),
        range: parameters.range(zone, 'resStartTime', 'resEndTime'),
        devicePath: parameters.optional('resDeviceFileName'),
      });
      const { id: taskId, webPath: resWebPath } = download;
      return { taskId, fileServerHost: fileLinks.origin, resWebPath, repeat };
    },
  },

  'webdownrecord/findTaskProgress': {
    only: 'json',
    run({ downloads }, parameters) {
      const download = downloads.get(parameters.text('taskId'), parameters.text('resWebPath'));
      return {
        taskId: download.id,
        downState: downloads.state(download),
        progress: downloads.progress(download),
      };
    },
  },

  'webdownrecord/taskManagement': {
    only: 'json',
    run({ downloads, behaviour }, parameters) {
      parameters.text('username', 32);
      const action = parameters.integer('action', -9);
      const download = downloads.get(parameters.text('taskId'), parameters.text('resWebPath'));
      if (action === behaviour.deleteDownloadAction) downloads.delete(download);
      else if (action === ACTION.stop) downloads.halt(download, DOWN_STATE.paused);
      else if (action === ACTION.resume) downloads.resume(download);
      else throw new Refusal('illegalParameter');
    },
  },

  'webdownrecord/findPage': {
    only: 'post',
    run(world, parameters) {
      parameters.text('username', 32);
      const scheme = parameters.scheme();
      const { dataList, ...counts } = pageOf(parameters, wanted(world, parameters), (download) =>
        downloadRow(world, download, scheme),
      );
      return { ...counts, [world.behaviour.downloadRowsKey]: dataList };
    },
  },
};

/** The range is about when a task was made, not about its footage. Assumed: newest first. */
function wanted(world: World, parameters: Parameters): Download[] {
  const end = parameters.optional('taskEndTime') || END_OF_TIME;
  const range = world.zone.range(parameters.text('taskStartTime'), end, 'spaced');
  if (!range) throw new Refusal('illegalParameter');
  const deviceId = parameters.optional('deviceNo');
  const state = parameters.oneOf('taskState', [1, 2], '');
  return world.downloads
    .all()
    .filter(({ createdAtMs }) => range.includes(createdAtMs))
    .filter(({ vehicle }) => deviceId === '' || vehicle.id === deviceId)
    .filter((download) => state === '' || taskState(world, download) === Number(state))
    .reverse();
}

function taskState({ downloads }: World, download: Download): number {
  return downloads.state(download) === DOWN_STATE.complete ? 2 : 1;
}

function downloadRow(world: World, download: Download, scheme: string): Shape {
  const { zone, fileLinks } = world;
  return {
    guid: download.id,
    deviceNo: download.vehicle.id,
    channel: download.channel,
    createTime: zone.format(download.createdAtMs),
    resSTime: zone.format(download.range.fromMs),
    resETime: zone.format(download.range.toMs),
    resDeviceFilePath: download.devicePath,
    resWebPath: download.webPath,
    downUrl: fileLinks.urlOf(download.webPath, scheme, 'api'),
    taskState: taskState(world, download),
  };
}

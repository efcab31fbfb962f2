import { footage, jpegFrame } from '../../kit/footage.ts';
import { alarmGps, type Shape } from '../fix-shapes.ts';
import type { Alarm } from '../world/alarms.ts';
import { guid } from '../world/ids.ts';
import {
  evidenceOf,
  FILE_TYPE,
  LOCATION,
  pathOf,
  recordingsOf,
  type Recording,
} from '../world/recordings.ts';
import type { World } from '../world/world.ts';
import { ofWantedType } from './alarms.ts';
import type { Operations } from './operation.ts';
import { nonEmpty } from './paging.ts';

const FIRST_ACTIVE_SAFETY_CODE = 101;

export const recordOperations: Operations = {
  'record/videoFileSearch': {
    run(world, parameters) {
      const deviceId = parameters.text('deviceID');
      const range = parameters.range(world.zone, 'startTime', 'endTime');
      const type = Number(parameters.oneOf('fileType', Object.values(FILE_TYPE)));
      const location = Number(parameters.oneOf('location', Object.values(LOCATION)));
      const scheme = parameters.scheme();
      const vehicle =
        location === LOCATION.device ? world.fleet.getOnline(deviceId) : world.fleet.get(deviceId);
      const channels = parameters.optional('channelList', 32)
        ? parameters.channels('channelList', vehicle, ';')
        : undefined;

      const files = recordingsOf(world, vehicle, location, range).filter(
        (file) => file.type === type && (channels?.includes(file.channel) ?? true),
      );
      return { files: nonEmpty(files).map((file, index) => fileRow(world, file, scheme, index)) };
    },
  },

  'record/evidenceToRetrieve': {
    run(world, parameters) {
      const vehicles = world.fleet.matching(parameters.text('conditionName', 64));
      const range = parameters.range(world.zone, 'startTime', 'endTime');
      const scheme = parameters.scheme();
      const alarms = ofWantedType(world.alarms.around(vehicles, range), parameters)
        .filter(({ evidence, startedAtMs }) => evidence && range.includes(startedAtMs))
        .sort((a, b) => b.startedAtMs - a.startedAtMs);
      return nonEmpty(alarms).map((alarm) => evidenceRow(world, alarm, scheme));
    },
  },
};

function fileRow(
  { zone, fileLinks, behaviour }: World,
  file: Recording,
  scheme: string,
  index: number,
): Shape {
  const path = pathOf(file, behaviour.videoExtension);
  // Only the alarm server's files can be downloaded.
  const url = file.location === LOCATION.alarmServer ? fileLinks.urlOf(path, scheme) : undefined;
  const bytes = file.type >= FILE_TYPE.picture ? jpegFrame(0) : footage('clip.mp4');
  return {
    deviceID: file.vehicle.id,
    channel: String(file.channel),
    duration: String(Math.floor((file.stopMs - file.startMs) / 1000)),
    size: String(bytes.length),
    type: String(file.type),
    start: zone.format(file.startMs),
    stop: zone.format(file.stopMs),
    path,
    // The manual has both spellings, so a client must read both.
    ...(index % 2 === 0
      ? { alarmTyp: file.alarmCode, DownUrl: url }
      : { alarmType: file.alarmCode, downUrl: url }),
  };
}

function evidenceRow(
  { alarms, zone, fileLinks, behaviour }: World,
  alarm: Alarm,
  scheme: string,
): Shape {
  const alarmGuid = alarms.idOf(alarm);
  const alarmType = String(alarm.code);
  return {
    deviceID: alarm.vehicle.id,
    alarmGuid,
    alarmType,
    alarmGps: alarmGps(alarms.fixOf(alarm)),
    alarmTime: zone.format(alarm.startedAtMs),
    alarmFile: evidenceOf(alarm, LOCATION.alarmServer).map((file) => ({
      fileGuid: guid(alarmGuid, file.type),
      fileType: String(file.type),
      filePath: pathOf(file, behaviour.videoExtension),
      downTaskType: '3',
      // Channels count from 1, yet the manual's sample of such an alarm has 0.
      channel: alarm.code >= FIRST_ACTIVE_SAFETY_CODE ? 0 : file.channel,
      fileThumbnail: pathOf(file).replace(/mp4$/, 'jpg'),
      fileStartTime: zone.format(file.startMs),
      fileStopTime: zone.format(file.stopMs),
      alarmType,
      downUrl: fileLinks.urlOf(pathOf(file, behaviour.videoExtension), scheme),
    })),
  };
}

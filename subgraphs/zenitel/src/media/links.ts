import type { DeviceRecord, MediaDraft } from '@sightline/base';
import type { RecorderClient } from '../client.ts';
import { CHANNEL, rowOf } from '../mapping/devices.ts';
import type { Converter } from './converter.ts';
import { BROWSER_FORMATS } from './ffmpeg.ts';
import type { Target } from './targets.ts';

/** One stream in each format, best first. Without recordings it is the live one. */
export type LinksOf = (device: DeviceRecord, recordingIds?: string[]) => MediaDraft[];

function linkTo(target: Target): MediaDraft {
  return { format: target.format, channel: CHANNEL, target };
}

export function linkMaker(client: RecorderClient, converter: Converter): LinksOf {
  const convertedFormats = converter.problem ? [] : BROWSER_FORMATS;
  return (device, recordingIds) => {
    const { id: deviceId, protocol } = rowOf(device);
    if (protocol === 'mjpeg') return [linkTo({ format: 'MJPEG', recordingIds })];

    const converted = convertedFormats.map((format) => linkTo({ format, recordingIds }));
    const directUrl = client.urlOf({ deviceId, protocol, recordingIds });
    return [...converted, { format: 'RTSP', channel: CHANNEL, directUrl }];
  };
}

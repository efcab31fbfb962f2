import type { DeviceRecord, MediaDraft } from '@sightline/base';
import { hlsOf, stillOf } from '@sightline/vendor';
import type { RecorderClient } from '../client.ts';
import type { ProbeResults } from '../live/probe-results.ts';
import { CHANNEL, rowOf } from '../mapping/devices.ts';
import type { Converter } from './converter.ts';
import { BROWSER_FORMATS } from './ffmpeg.ts';
import type { Target } from './targets.ts';

/** One stream in each format, with HLS last. Without recordings it is the live one. */
export type LinksOf = (device: DeviceRecord, recordingIds?: string[]) => MediaDraft[];

function linkTo(target: Target): MediaDraft & { target: Target } {
  return { format: target.format, channel: CHANNEL, target };
}

/** What core makes HLS and stills from. */
function sourceOf(device: DeviceRecord, recordingIds?: string[]): ReturnType<typeof linkTo> {
  return linkTo({ format: rowOf(device).protocol === 'mjpeg' ? 'MJPEG' : 'FLV', recordingIds });
}

export function linkMaker(client: RecorderClient, converter: Converter): LinksOf {
  const convertedFormats = converter.problem ? [] : BROWSER_FORMATS;
  return (device, recordingIds) => {
    const { id: deviceId, protocol } = rowOf(device);
    const source = sourceOf(device, recordingIds);
    const hls = converter.problem ? [] : [hlsOf(source)];
    if (protocol === 'mjpeg') return [source, ...hls];

    const converted = convertedFormats.map((format) => linkTo({ format, recordingIds }));
    const directUrl = client.urlOf({ deviceId, protocol, recordingIds });
    return [...converted, { format: 'RTSP', channel: CHANNEL, directUrl }, ...hls];
  };
}

/** Most RTSP devices are intercoms, so one has a still unless a probe has found it to have no video. */
export async function stillLinks(
  device: DeviceRecord,
  converter: Converter,
  probeResults: ProbeResults,
): Promise<MediaDraft[]> {
  const still = [stillOf(sourceOf(device))];
  if (rowOf(device).protocol === 'mjpeg') return still;
  if (converter.problem) return [];
  return (await probeResults.get(device.sourceId))?.hasVideo === false ? [] : still;
}

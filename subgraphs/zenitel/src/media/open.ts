import type { DeviceRecord } from '@sightline/base';
import type { MediaSource, OpenStream } from '@sightline/vendor';
import type { RecorderClient } from '../client.ts';
import type { Converter } from './converter.ts';
import { mediaTarget } from './targets.ts';

export function mediaOpener(
  client: RecorderClient,
  converter: Converter,
): (device: DeviceRecord, target: unknown) => MediaSource {
  return ({ sourceId: deviceId }, sealed) => {
    const { format, recordingIds } = mediaTarget.parse(sealed);

    async function open(signal: AbortSignal): Promise<OpenStream> {
      const stream = { deviceId, recordingIds };
      if (format === 'MJPEG') return client.openMjpeg({ ...stream, protocol: 'mjpeg' }, signal);
      return { body: await converter.open({ ...stream, protocol: 'rtsp' }, format, signal) };
    }

    return { kind: 'stream', shared: recordingIds === undefined, open };
  };
}

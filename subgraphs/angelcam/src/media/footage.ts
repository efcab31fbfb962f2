// Asks Angelcam for the addresses of recorded footage.
import { hasCode, type DeviceRecord } from '@sightline/core';
import type { AngelcamClient } from '../client.ts';
import { cameraPath, path, recordingPath } from '../client/paths.ts';
import { readClip } from '../history/clips.ts';
import { fullestRecording } from '../history/timeline.ts';
import { optionalWireTime, wireLink, wireStream, wireTime, type WireStream } from '../wire.ts';
import type { TargetOf } from './targets.ts';

async function orNoFootage<T>({ services }: AngelcamClient, reading: Promise<T>): Promise<T> {
  try {
    return await reading;
  } catch (error) {
    if (!hasCode(error, 'NOT_FOUND')) throw error;
    const message = 'Angelcam has no footage at this time. `recordings` lists what there is.';
    throw services.error('NOT_FOUND', message);
  }
}

/** Starts a stream, which plays from then on. */
export async function startStream(
  client: AngelcamClient,
  device: DeviceRecord,
  target: TargetOf<'footage' | 'clip stream'>,
): Promise<WireStream> {
  const start = wireTime(target.from);
  if (target.kind === 'clip stream') {
    const clipPath = cameraPath(device) + path`clips/${target.clipId}/stream/`;
    return client.read(wireStream, { operation: 'clip stream', path: clipPath, query: { start } });
  }
  const { from, to } = target;
  const recordingId = target.recordingId ?? (await fullestRecording(client, device, from, to));
  const call = {
    operation: 'playback',
    path: `${recordingPath(device, recordingId)}stream/`,
    query: { start, end: optionalWireTime(to) },
  };
  return orNoFootage(client, client.read(wireStream, call));
}

export async function downloadUrl(
  client: AngelcamClient,
  device: DeviceRecord,
  { recordingId, from, to }: TargetOf<'download'>,
): Promise<string> {
  const id = recordingId ?? (await fullestRecording(client, device, from, to));
  const filename = `camera-${device.sourceId}-${wireTime(from).replaceAll(/[-:]|\.\d+/g, '')}`;
  const call = {
    operation: 'download',
    path: path`recording/${id}/download/`,
    query: { start: wireTime(from), end: wireTime(to), filename },
  };
  return (await orNoFootage(client, client.read(wireLink, call))).url;
}

export async function stillUrl(
  client: AngelcamClient,
  device: DeviceRecord,
  { recordingId, at }: TargetOf<'still'>,
): Promise<string> {
  const id = recordingId ?? (await fullestRecording(client, device, at, at + 1));
  const call = {
    operation: 'recorded snapshot',
    path: path`recording/${id}/snapshot/`,
    query: { datetime: wireTime(at) },
  };
  return (await orNoFootage(client, client.read(wireLink, call))).url;
}

export async function clipUrl(
  client: AngelcamClient,
  device: DeviceRecord,
  { clipId }: TargetOf<'clip file'>,
): Promise<string> {
  const clip = await readClip(client, device, clipId);
  if (clip.status === 'READY' && clip.download_url) return clip.download_url;
  throw client.services.error('NOT_FOUND', 'Angelcam has no file of this clip.');
}

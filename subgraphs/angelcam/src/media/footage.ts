// Asks Angelcam for the addresses of recorded footage.
import { hasCode, type DeviceRecord } from '@sightline/base';
import type { z } from 'zod';
import type { AngelcamClient, Call } from '../client.ts';
import { cameraPath, path, recordingPath } from '../client/paths.ts';
import { readClip } from '../history/clips.ts';
import { forgetRecordings, knownRecordings } from '../history/configurations.ts';
import { recordingToPlay } from '../history/timeline.ts';
import { optionalWireTime, wireLink, wireStream, wireTime, type WireStream } from '../wire.ts';
import type { Footage } from './links.ts';
import type { TargetOf } from './targets.ts';

/** The recording that the link names, or else the best one for that time. */
async function recordingFor(
  client: AngelcamClient,
  device: DeviceRecord,
  footage: Footage,
): Promise<string> {
  if (footage.recordingId !== null) return footage.recordingId;
  return recordingToPlay(client, device, await knownRecordings(client, device), footage);
}

async function readAddress<T>(
  client: AngelcamClient,
  device: DeviceRecord,
  schema: z.ZodType<T>,
  call: Call,
): Promise<T> {
  try {
    return await client.read(schema, call);
  } catch (error) {
    if (!hasCode(error, 'NOT_FOUND')) throw error;
    await forgetRecordings(client, device);
    const message = 'Angelcam has no footage at this time. `recordings` lists what there is.';
    throw client.services.error('NOT_FOUND', message);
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
  const recordingId = await recordingFor(client, device, target);
  const call = {
    operation: 'playback',
    path: `${recordingPath(device, recordingId)}stream/`,
    query: { start, end: optionalWireTime(target.to) },
  };
  return readAddress(client, device, wireStream, call);
}

export async function downloadUrl(
  client: AngelcamClient,
  device: DeviceRecord,
  { recordingId, from, to }: TargetOf<'download'>,
): Promise<string> {
  const id = await recordingFor(client, device, { recordingId, from, to });
  const compactTime = wireTime(from).replaceAll(/[-:]|\.\d+/g, '');
  const filename = `camera-${device.sourceId}-${compactTime}`;
  const call = {
    operation: 'download',
    path: path`recording/${id}/download/`,
    query: { start: wireTime(from), end: wireTime(to), filename },
  };
  return (await readAddress(client, device, wireLink, call)).url;
}

export async function stillUrl(
  client: AngelcamClient,
  device: DeviceRecord,
  { recordingId, at }: TargetOf<'still'>,
): Promise<string> {
  const id = await recordingFor(client, device, { recordingId, from: at, to: at + 1 });
  const call = {
    operation: 'recorded snapshot',
    path: path`recording/${id}/snapshot/`,
    query: { datetime: wireTime(at) },
  };
  return (await readAddress(client, device, wireLink, call)).url;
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

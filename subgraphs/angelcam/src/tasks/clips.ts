import { hasCode, type DeviceRecord, type TaskOutcome } from '@sightline/core';
import type { AngelcamClient } from '../client.ts';
import { cameraPath } from '../client/paths.ts';
import { readClip } from '../history/clips.ts';
import { recordingIdsOf } from '../history/configurations.ts';
import type { Span } from '../history/spans.ts';
import { fullestRecording } from '../history/timeline.ts';
import { clipLinks } from '../media/links.ts';
import { wireClip, wireTime, type WireClip } from '../wire.ts';

/** Angelcam tells only the stage. */
const PROGRESS = new Map([
  ['PENDING', 0],
  ['BUILDING', 0.5],
]);

function outcomeOf(device: DeviceRecord, clip: WireClip): TaskOutcome {
  if (clip.status === 'READY') return { state: 'SUCCEEDED', media: clipLinks(device, clip) };
  if (clip.status === 'ERROR') {
    return { state: 'FAILED', problem: 'Angelcam could not build the clip. Request it again.' };
  }
  return { state: 'RUNNING', handle: clip.id, progress: PROGRESS.get(clip.status) ?? null };
}

export async function startClip(
  client: AngelcamClient,
  device: DeviceRecord,
  { from, to }: Span,
): Promise<TaskOutcome> {
  const hasChoice = (await recordingIdsOf(client, device)).length > 1;
  const clip = await client.read(wireClip, {
    operation: 'the clip',
    method: 'POST',
    path: `${cameraPath(device)}clips/`,
    json: {
      name: `Sightline ${wireTime(from)}`,
      start: wireTime(from),
      end: wireTime(to),
      recording: hasChoice ? await fullestRecording(client, device, from, to) : undefined,
    },
  });
  return outcomeOf(device, clip);
}

export async function followClip(
  client: AngelcamClient,
  device: DeviceRecord,
  clipId: string,
): Promise<TaskOutcome> {
  try {
    return outcomeOf(device, await readClip(client, device, clipId));
  } catch (error) {
    if (!hasCode(error, 'NOT_FOUND')) throw error;
    return { state: 'FAILED', problem: 'The clip was deleted at Angelcam before it was ready.' };
  }
}

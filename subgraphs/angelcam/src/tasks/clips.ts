import { hasCode, type DeviceRecord, type TaskOutcome } from '@sightline/base';
import type { AngelcamClient } from '../client.ts';
import { cameraPath } from '../client/paths.ts';
import { readClip } from '../history/clips.ts';
import { currentRecordings } from '../history/configurations.ts';
import type { Span } from '../history/spans.ts';
import { recordingToPlay } from '../history/timeline.ts';
import { factsOf } from '../mapping/devices.ts';
import { clipLinks } from '../media/links.ts';
import { wireClip, wireTime, type WireClip } from '../wire.ts';

/** Angelcam tells only the stage. */
const PROGRESS = new Map([
  ['PENDING', 0],
  ['BUILDING', 0.5],
]);

function outcomeOf(
  { services }: AngelcamClient,
  device: DeviceRecord,
  clip: WireClip,
): TaskOutcome {
  if (clip.status === 'READY') {
    return { state: 'SUCCEEDED', media: clipLinks(device, clip, services.ffmpeg) };
  }
  if (clip.status === 'ERROR') {
    return { state: 'FAILED', problem: 'Angelcam could not build the clip. Request it again.' };
  }
  return { state: 'RUNNING', handle: clip.id, progress: PROGRESS.get(clip.status) ?? null };
}

/**
 * Left to itself Angelcam takes the continuous recording, which a camera need not have. A guest
 * has no choice.
 */
async function recordingToCut(
  client: AngelcamClient,
  device: DeviceRecord,
  span: Span,
): Promise<string | undefined> {
  if (factsOf(device).isShared) return undefined;
  return recordingToPlay(client, device, await currentRecordings(client, device), span);
}

export async function startClip(
  client: AngelcamClient,
  device: DeviceRecord,
  { from, to }: Span,
): Promise<TaskOutcome> {
  const recording = await recordingToCut(client, device, { from, to });
  const clip = await client.read(wireClip, {
    operation: 'the clip',
    method: 'POST',
    path: `${cameraPath(device)}clips/`,
    json: {
      name: `Sightline ${wireTime(from)}`,
      start: wireTime(from),
      end: wireTime(to),
      recording,
    },
  });
  return outcomeOf(client, device, clip);
}

export async function followClip(
  client: AngelcamClient,
  device: DeviceRecord,
  clipId: string,
): Promise<TaskOutcome> {
  try {
    return outcomeOf(client, device, await readClip(client, device, clipId));
  } catch (error) {
    if (!hasCode(error, 'NOT_FOUND')) throw error;
    return { state: 'FAILED', problem: 'The clip was deleted at Angelcam before it was ready.' };
  }
}

import { z } from 'zod';
import type { Clip } from '../model/clips.ts';
import { USER_ID } from '../model/world.ts';
import { downloadUrl } from '../streamer/download-routes.ts';
import { openPlayback } from '../streamer/playback-routes.ts';
import { found, invalidField, notFound, refusal } from '../wire/errors.ts';
import { bodyOf, checkRange, instant, queryOf } from '../wire/input.ts';
import { secondsTime } from '../wire/times.ts';
import { alsoShared, cameraOf, isSharedPath, offsetPage } from './call.ts';
import type { Call, Operations } from './call.ts';

const LONGEST_CLIP_HOURS = 3;

const clipBody = z.object({
  name: z.string().min(1),
  start: instant,
  end: instant,
  recording: z.uuid().optional(),
});

const listQuery = z.object({
  created_by: z
    .string()
    .regex(/^(\*|\d+(,\d+)*)$/)
    .default('*'),
});

function clipOf(call: Call): Clip {
  const clip = found(call.world.clips.byId.get(call.path['clip'] ?? ''));
  if (clip.cameraId !== cameraOf(call).id) throw notFound();
  return clip;
}

function present(call: Call, clip: Clip): object {
  return {
    id: clip.id,
    created_by: USER_ID,
    created_at: secondsTime(clip.createdAtMs),
    name: clip.name,
    status: call.world.clips.statusOf(clip),
    start: secondsTime(clip.startMs),
    end: secondsTime(clip.endMs),
    sharing_token: isSharedPath(call) ? undefined : clip.sharingToken,
    // Assumed: this required field is there from the start, and answers 404 until the clip is ready.
    download_url: downloadUrl(call.world, `/clips/${clip.id}/download/`, clip, clip.name),
  };
}

function create(call: Call): object {
  const camera = cameraOf(call);
  if (camera.recordings.length === 0) throw notFound();
  const { name, start, end, recording: chosenId } = bodyOf(call.request, clipBody);
  // Without an id it is the continuous recording. Assumed: a camera that has none gives 400.
  const recording = camera.recordings.find(({ id, kind }) =>
    chosenId ? id === chosenId : kind === 'continuous',
  );
  if (!recording) throw invalidField('recording', 'The camera has no such recording.');
  checkRange(start, end, LONGEST_CLIP_HOURS);
  const footage = recording.footage(start, end);
  if (footage.length === 0) throw refusal(400, 'invalid', 'No recording data for given timeframe');
  const draft = { cameraId: camera.id, name, startMs: start, endMs: end, footage };
  return present(call, call.world.clips.create(draft));
}

export const clipOperations: Operations = {
  ...alsoShared({
    'POST /cameras/:camera/clips/': {
      scopes: ['recording_clips_access', 'recording_clips_create'],
      status: 201,
      answer: create,
    },

    'GET /cameras/:camera/clips/': {
      scopes: ['recording_clips_access'],
      answer(call) {
        const { id } = cameraOf(call);
        const creators = queryOf(call.request, listQuery).created_by.split(',');
        const includesUser = creators.includes('*') || creators.includes(String(USER_ID));
        const clips = [...call.world.clips.byId.values()].filter(
          ({ cameraId }) => includesUser && cameraId === id,
        );
        return offsetPage(call, clips.toReversed(), (clip) => present(call, clip));
      },
    },

    'GET /cameras/:camera/clips/:clip/': {
      scopes: ['recording_clips_access'],
      answer: (call) => present(call, clipOf(call)),
    },

    'GET /cameras/:camera/clips/:clip/stream/': {
      scopes: ['recording_clips_access'],
      answer(call) {
        const clip = clipOf(call);
        const { start } = queryOf(call.request, z.object({ start: instant }));
        if (call.world.clips.statusOf(clip) !== 'READY') throw notFound();
        const footage = clip.footage
          .filter(({ endMs }) => endMs > start)
          .map(({ startMs, endMs }) => ({ startMs: Math.max(startMs, start), endMs }));
        return openPlayback(call.world, cameraOf(call), footage);
      },
    },
  }),

  // No mail is sent. The request log shows the address.
  'POST /cameras/:camera/clips/:clip/share/': {
    scopes: ['recording_clips_share'],
    answer(call) {
      clipOf(call);
      bodyOf(call.request, z.object({ email: z.email() }));
    },
  },
};

import { z } from 'zod';
import type { Camera } from '../model/cameras.ts';
import { RETENTION_DAYS, type Recording } from '../model/recording.ts';
import { downloadUrl } from '../streamer/download-routes.ts';
import { openPlayback, playbackOf } from '../streamer/playback-routes.ts';
import { found, invalidField, notFound } from '../wire/errors.ts';
import { checkRange, instant, queryOf } from '../wire/input.ts';
import { millisecondsTime, MINUTE_MS, SECOND_MS } from '../wire/times.ts';
import { alsoShared, cameraOf, isVisible, offsetPage } from './call.ts';
import type { Call, Operation, Operations } from './call.ts';
import { snapshotOf } from './camera-object.ts';

/** Assumed: how far `start_from` can reach back. */
const BUFFERED_MS = MINUTE_MS;
const LONGEST_TIMELINE_HOURS = 24;
const LONGEST_DOWNLOAD_HOURS = 3;

const rangeQuery = z.object({ start: instant, end: instant, filename: z.string().optional() });
const streamQuery = z.object({ start: instant, end: instant.optional() });
const startQuery = z.object({
  start_from: instant.optional(),
  stop_at: instant.optional(),
  duration: z.coerce.number().int().min(30).max(1800).optional(),
});

/**
 * The recording that the path names, or the first of the camera that it names. Assumed: that of a
 * shared camera is reached only through `shared-cameras/`.
 */
function subjectOf(call: Call): { camera: Camera; recording: Recording } {
  const id = call.path['recording'];
  if (id === undefined) {
    const camera = cameraOf(call);
    return { camera, recording: found(camera.recordings[0]) };
  }
  const subject = found(call.world.cameras.recording(id));
  if (!isVisible(call, subject.camera)) throw notFound();
  return subject;
}

function present(recording: Recording): object {
  const { deactivatedAtMs } = recording;
  const footage = recording.footage();
  const [first, last] = [footage.at(0), footage.at(-1)];
  return {
    id: recording.id,
    status: recording.status,
    retention: `P${RETENTION_DAYS}D`,
    deactivated_at: deactivatedAtMs === null ? null : millisecondsTime(deactivatedAtMs),
    record_queue_capacity: null,
    recording_start: first ? millisecondsTime(first.startMs) : null,
    recording_end: last ? millisecondsTime(last.endMs) : null,
  };
}

function reading(answer: Operation['answer']): Operation {
  return { scopes: ['recording_access'], answer };
}

const list = reading((call) => offsetPage(call, subjectOf(call).camera.recordings, present));
const detail = reading((call) => present(subjectOf(call).recording));

const timeline = reading((call) => {
  const { recording } = subjectOf(call);
  const { start, end } = queryOf(call.request, rangeQuery);
  checkRange(start, end, LONGEST_TIMELINE_HOURS);
  // Assumed: segments are cut to the range.
  const segments = recording.footage(start, end).map(({ startMs, endMs }) => ({
    start: millisecondsTime(startMs),
    end: millisecondsTime(endMs),
  }));
  const range = { start: millisecondsTime(start), end: millisecondsTime(end) };
  const isLeftOut = segments.length === 0 && call.world.options.playbackForm === 'minimal';
  return isLeftOut ? range : { ...range, segments };
});

const stream = reading((call) => {
  const { camera, recording } = subjectOf(call);
  const { start, end = Infinity } = queryOf(call.request, streamQuery);
  checkRange(start, end);
  return openPlayback(call.world, camera, recording.footage(start, end));
});

const download = reading((call) => {
  const { recording } = subjectOf(call);
  const { start, end, filename } = queryOf(call.request, rangeQuery);
  checkRange(start, end, LONGEST_DOWNLOAD_HOURS);
  const folder = `/recordings/${recording.id}/download/`;
  return { url: downloadUrl(call.world, folder, { startMs: start, endMs: end }, filename) };
});

const snapshot = reading((call) => {
  const { camera, recording } = subjectOf(call);
  const { datetime } = queryOf(call.request, z.object({ datetime: instant }));
  // Assumed: a time without footage gives 404.
  if (recording.footage(datetime, datetime + 1).length === 0) throw notFound();
  return { url: snapshotOf(call.world, camera, datetime).url };
});

const start: Operation = {
  scopes: ['recording_start_stop'],
  answer(call) {
    const { recording } = subjectOf(call);
    const query = queryOf(call.request, startQuery);
    if (query.duration && query.stop_at !== undefined) {
      throw invalidField('duration', 'Cannot be used together with stop_at.');
    }
    const nowMs = call.world.clock.now();
    const fromMs = Math.min(nowMs, Math.max(query.start_from ?? nowMs, nowMs - BUFFERED_MS));
    const durationMs = (query.duration ?? Infinity) * SECOND_MS;
    recording.start(fromMs, query.stop_at ?? nowMs + durationMs);
  },
};

const stop: Operation = {
  scopes: ['recording_start_stop'],
  answer: (call) => subjectOf(call).recording.stop(),
};

export const recordingOperations: Operations = {
  'GET /cameras/:camera/recordings/': list,
  'GET /recording/:recording/': detail,
  'GET /recording/:recording/timeline/': timeline,
  'GET /recording/:recording/stream/': stream,
  'GET /recording/:recording/download/': download,
  'GET /recording/:recording/snapshot/': snapshot,
  'POST /recording/:recording/start/': start,
  'POST /recording/:recording/stop/': stop,

  // Deprecated, but the first three are all that a shared camera has.
  ...alsoShared({
    'GET /cameras/:camera/recording/': reading((call) =>
      (call.world.options.playbackForm === 'example' ? list : detail).answer(call),
    ),
    'GET /cameras/:camera/recording/timeline/': timeline,
    'GET /cameras/:camera/recording/stream/': stream,
  }),
  'GET /cameras/:camera/recording/download/': download,
  'POST /cameras/:camera/recording/start/': start,
  'POST /cameras/:camera/recording/stop/': stop,
  'GET /recording/stream/:streamer/:stream/': reading(({ world, path }) => ({
    current_time: millisecondsTime(playbackOf(world, path).positionMs()),
  })),
};

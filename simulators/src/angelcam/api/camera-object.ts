import { z } from 'zod';
import type { Camera } from '../model/cameras.ts';
import { derivedHex } from '../model/credentials.ts';
import type { World } from '../model/world.ts';
import { instant, positiveInteger, queryOf } from '../wire/input.ts';
import { DAY_MS, secondsTime } from '../wire/times.ts';
import type { Call } from './call.ts';

const STREAM_FILES = {
  mjpeg: 'stream.mjpeg',
  mp4: 'stream.mp4',
  mpegts: 'stream.ts',
  hls: 'playlist.m3u8',
};

// The sample has one size, so the two maximums are checked and have no effect.
const streamQuery = z.object({
  refresh_rate: z.coerce.number().positive().optional(),
  max_width: positiveInteger.optional(),
  max_height: positiveInteger.optional(),
  stream_expires_at: instant.optional(),
});

/** A stored picture. Its URL needs no token and does not expire. */
export function snapshotOf(
  world: World,
  camera: Camera,
  atMs: number,
): { url: string; created_at: string } {
  const name = derivedHex(world.seed, `snapshot/${camera.id}/${atMs}`, 16);
  return {
    url: `${world.origins.streamer}/snapshot/${camera.streamNumber}/${name}.jpg`,
    created_at: secondsTime(atMs),
  };
}

export function cameraPresenter({ world, request }: Call): (camera: Camera) => object {
  const { refresh_rate: refreshRate, stream_expires_at: stopAtMs } = queryOf(request, streamQuery);
  const midnightMs = Math.floor(world.clock.now() / DAY_MS) * DAY_MS;

  return (camera) => {
    const folder = `/stream/${camera.streamNumber}/`;
    const token = world.links.sign({ folder, refreshRate, stopAtMs });
    const urlOf = (file: string): string =>
      `${world.origins.streamer}${folder}${file}?token=${token}`;
    // Assumed: an MJPEG camera has only that format, and an offline one still lists its streams.
    const streams = Object.entries(STREAM_FILES)
      .filter(([format]) => camera.type !== 'mjpeg' || format === 'mjpeg')
      .map(([format, file]) => ({
        format,
        url: urlOf(file),
        refresh_rate: format === 'mjpeg' ? refreshRate : undefined,
      }));
    return {
      id: camera.id,
      name: camera.name,
      type: camera.type,
      snapshot: camera.periodicalSnapshots ? snapshotOf(world, camera, midnightMs) : null,
      status: camera.status,
      live_snapshot: camera.status === 'offline' ? null : urlOf('snapshot.jpg'),
      streams,
      ...(camera.shared ? guestFields(camera) : ownerFields(camera)),
    };
  };
}

// The schema has applications as objects, though its examples have bare codes.
function recordingApplication(camera: Camera): object[] {
  return camera.recordings.length > 0 ? [{ code: 'CRA' }] : [];
}

function ownerFields(camera: Camera): object {
  return {
    event_api_hash: camera.eventHash,
    applications: [{ code: 'LSA' }, ...recordingApplication(camera)],
    low_latency_enabled: false,
    audio_enabled: false,
    enable_status_checks: camera.statusChecks,
    enable_periodical_snapshots: camera.periodicalSnapshots,
    tags: camera.tags,
  };
}

function guestFields(camera: Camera): object {
  return {
    applications: recordingApplication(camera),
    owner: { email: 'landlord@example.com', first_name: 'Site', last_name: 'Landlord' },
    has_recording: camera.recordings.length > 0,
    has_notifications: true,
  };
}

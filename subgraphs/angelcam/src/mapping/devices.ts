import { HOUR_MS, type DeviceRecord } from '@sightline/base';
import type { DeviceState } from '@sightline/schema';
import type { ListedDevice } from '@sightline/vendor';
import { z } from 'zod';
import type { WireCamera } from '../wire.ts';

/** The limit of a clip and of a download. */
export const LONGEST_FILE_MS = 3 * HOUR_MS;

export const NO_CLOUD_RECORDING = 'The camera has no Cloud Recording service at Angelcam.';
const RECORDINGS_NOT_SHARED = "The camera's owner has not shared its recordings.";
const FIXED_CAMERA = 'Angelcam reports no position for a camera.';

const STATES = new Map<string | null, DeviceState>([
  ['online', 'ONLINE'],
  ['offline', 'OFFLINE'],
]);

/** These hold a secret or a signed URL, and change with every read. */
const LEFT_OUT_OF_RAW = new Set(['event_api_hash', 'streams', 'live_snapshot', 'snapshot']);

export interface CameraFacts {
  isShared: boolean;
  codec: string | null;
  tags: string[];
  hasAudio: boolean | null;
  /** As Angelcam names them. */
  streamFormats: string[];
  hasStoredSnapshot: boolean;
}

export function factsOf(device: Pick<DeviceRecord, 'attributes'>): CameraFacts {
  return device.attributes as CameraFacts;
}

export function stateOf({ status }: WireCamera): DeviceState {
  return STATES.get(status) ?? 'UNKNOWN';
}

function unsupportedOf(camera: WireCamera, isShared: boolean): ListedDevice['unsupported'] {
  const hasRecording = camera.has_recording ?? camera.applications.includes('CRA');
  const reason = isShared ? RECORDINGS_NOT_SHARED : NO_CLOUD_RECORDING;
  return {
    POSITIONS: FIXED_CAMERA,
    TRACK: FIXED_CAMERA,
    TRIPS: FIXED_CAMERA,
    ...(!hasRecording && { RECORDINGS: reason, PLAYBACK: reason, CLIPS: reason, COMMANDS: reason }),
    ...(isShared && {
      EVENTS: "Angelcam gives a camera's events only to its owner.",
      COMMANDS: "Only the camera's owner can start and stop its recording.",
    }),
  };
}

export function toDevice(camera: WireCamera, raw: unknown, isShared: boolean): ListedDevice {
  const unsupported = unsupportedOf(camera, isShared);
  const fields = Object.entries(z.looseObject({}).parse(raw));
  return {
    sourceId: camera.id,
    name: camera.name ?? `Camera ${camera.id}`,
    model: null,
    channels: [{ number: 1, name: null }],
    unsupported,
    commands: unsupported.COMMANDS ? [] : ['START_RECORDING', 'STOP_RECORDING'],
    maxClipMs: LONGEST_FILE_MS,
    status: { state: stateOf(camera) },
    attributes: {
      isShared,
      codec: camera.type,
      tags: camera.tags,
      hasAudio: camera.audio_enabled,
      streamFormats: camera.streams.map(({ format }) => format),
      hasStoredSnapshot: camera.snapshot !== null,
    } satisfies CameraFacts,
    raw: Object.fromEntries(fields.filter(([key]) => !LEFT_OUT_OF_RAW.has(key))),
  };
}

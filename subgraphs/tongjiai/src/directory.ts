import { HOUR_MS, type DeviceDescription } from '@sightline/base';
import type { DirectoryReader } from '@sightline/vendor';
import type { TongjiAiConfig } from './config.ts';

type Reasons = DeviceDescription['unsupported'];

/** A helmet has one camera. */
export const CHANNEL = 1;

const NO_GPS = "TongjiAI's API gives no positions.";

const UNSUPPORTED: Reasons = {
  PLAYBACK: 'TongjiAI serves whole clips only, and cannot start at a given time.',
  CLIPS: 'TongjiAI cuts no clips on request.',
  EVENTS: "TongjiAI's API has no alarms or other events.",
  POSITIONS: NO_GPS,
  TRACK: NO_GPS,
  TRIPS: NO_GPS,
  COMMANDS: "TongjiAI's API has no commands.",
};

const UNSUPPORTED_IN_DIALECT: Record<TongjiAiConfig['dialect'], Reasons> = {
  find: {},
  watch: {
    RECORDINGS:
      "TongjiAI's `watch` server has no clip list. `tongjiaiClip` links to a clip whose name you know.",
  },
};

/** The configuration is the directory, so devices are listed while the vendor is down too. */
export function configuredDirectory({ devices, dialect }: TongjiAiConfig): DirectoryReader {
  const unsupported = { ...UNSUPPORTED, ...UNSUPPORTED_IN_DIALECT[dialect] };
  const listed = devices.map(({ id, name = id }) => ({
    sourceId: id,
    name,
    model: null,
    channels: [{ number: CHANNEL, name: null }],
    unsupported,
    commands: [],
    raw: null,
  }));
  return { everyMs: HOUR_MS, read: () => Promise.resolve(listed) };
}

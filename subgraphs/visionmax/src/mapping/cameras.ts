import type { Channel } from '@sightline/schema';

/** A capture mode that joins several cameras in one picture has no channel. */
const CAPTURE_MODES: { mode: string; channel: number | null; name: string }[] = [
  { mode: 'C_F', channel: 1, name: 'Front' },
  { mode: 'C_I', channel: 2, name: 'Cabin' },
  { mode: 'C_R', channel: 3, name: 'Rear' },
  { mode: 'C_E', channel: 4, name: 'Extended' },
  { mode: 'S_F_I', channel: null, name: 'Front and cabin' },
  { mode: 'GRID', channel: null, name: 'Grid' },
];

/** Every model in the manual has these two built in. */
const BUILT_IN = ['C_F', 'C_I'];

export function channelsOf(cameras: string[] | null): Channel[] {
  const listed = CAPTURE_MODES.flatMap(({ mode, channel, name }) =>
    channel !== null && (cameras ?? []).includes(mode) ? [{ number: channel, name }] : [],
  );
  return listed.length > 0 ? listed : channelsOf(BUILT_IN);
}

export function cameraOf(captureMode: string | null): { channel: number | null; name: string } {
  const known = CAPTURE_MODES.find(({ mode }) => mode === captureMode);
  return known ?? { channel: null, name: captureMode ?? '' };
}

export function captureModeOf(channelNumber: number): string | undefined {
  return CAPTURE_MODES.find(({ channel }) => channel === channelNumber)?.mode;
}

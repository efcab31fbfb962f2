import type { ReactNode } from 'react';
import type { Vendor } from '../generated/operations.ts';
import { AngelcamPlayback } from './angelcam-playback.tsx';
import { LinkPlayback, type LinkPlaybackProps } from './link-playback.tsx';

interface PlaybackProps extends Omit<LinkPlaybackProps, 'deviceId'> {
  device: { id: string; vendor: Vendor };
}

/** Recorded footage from an instant on, with a clock that follows the stream. */
export function Playback({ device, ...rest }: PlaybackProps): ReactNode {
  const Source = device.vendor === 'ANGELCAM' ? AngelcamPlayback : LinkPlayback;
  return <Source deviceId={device.id} {...rest} />;
}

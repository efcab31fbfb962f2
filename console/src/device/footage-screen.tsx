import { History } from 'lucide-react';
import type { ReactNode } from 'react';
import { AngelcamPlayback } from '../media/angelcam-playback.tsx';
import { Clock } from '../media/clock.tsx';
import type { Span } from '../media/footage.ts';
import { bestOf, type Link } from '../media/formats.ts';
import { Playback } from '../media/playback.tsx';
import { Player, Screen } from '../media/player.tsx';
import { Empty } from '../ui/states.tsx';
import { capabilityOf, type Device } from './capabilities.tsx';

export interface Recording extends Span {
  media: Link[];
}

interface FootageScreenProps {
  device: Device;
  channel?: number;
  recordings: Recording[];
  atMs?: number;
  onClock: (atMs: number) => void;
}

function nearestTo(atMs: number, recordings: Recording[]): Recording | undefined {
  const distanceMs = ({ startMs, endMs }: Span): number => Math.max(startMs - atMs, atMs - endMs);
  return recordings.toSorted((a, b) => distanceMs(a) - distanceMs(b))[0];
}

/** Plays from an instant. A device that cannot do so shows its nearest stored clip or picture. */
export function FootageScreen(props: FootageScreenProps): ReactNode {
  const { device, channel, recordings, atMs, onClock } = props;
  const { supported: canPlayBack, reason } = capabilityOf(device, 'PLAYBACK');

  if (atMs !== undefined && canPlayBack) {
    const Source = device.vendor === 'ANGELCAM' ? AngelcamPlayback : Playback;
    return (
      <Source
        deviceId={device.id}
        channel={channel}
        fromMs={atMs}
        footage={recordings}
        onClock={onClock}
      />
    );
  }

  const nearest = atMs === undefined ? undefined : nearestTo(atMs, recordings);
  if (!nearest) {
    return (
      <Screen>
        <Empty icon={History} title="Choose a moment on the timeline" detail={reason} />
      </Screen>
    );
  }
  return (
    <Player
      link={bestOf(nearest.media)}
      mode="file"
      caption={<Clock atMs={nearest.startMs} />}
      onProgress={(playedMs) => onClock(nearest.startMs + playedMs)}
    />
  );
}

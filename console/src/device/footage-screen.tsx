import { History } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { distanceTo, type Span } from '../media/footage.ts';
import { bestOf, type Link } from '../media/formats.ts';
import { Playback } from '../media/playback.tsx';
import { EmptyScreen } from '../media/screen.tsx';
import { StoredClip } from '../media/stored-clip.tsx';
import { capabilityOf, type Device } from './capabilities.ts';

export interface Recording extends Span {
  media: Link[];
}

interface FootageScreenProps {
  device: Device;
  channel?: number;
  /** The recordings around `atMs`. Undefined until they have loaded. */
  recordings?: Recording[];
  /** To seek, render another with a new `key`. */
  atMs?: number;
  onClock: (atMs: number) => void;
}

function nearestTo(atMs: number, recordings: Recording[]): Recording | undefined {
  return recordings.toSorted((a, b) => distanceTo(a, atMs) - distanceTo(b, atMs))[0];
}

/** Plays from an instant. A device that cannot do so shows its nearest stored clip or picture. */
export function FootageScreen(props: FootageScreenProps): ReactNode {
  const { device, channel, atMs, onClock } = props;
  const { supported: canPlayBack, reason } = capabilityOf(device, 'PLAYBACK');

  // The first list is kept, so that looking at another period does not change what plays.
  const [recordings, setRecordings] = useState(props.recordings);
  if (!recordings && props.recordings) setRecordings(props.recordings);

  if (atMs !== undefined && canPlayBack) {
    return (
      <Playback
        device={device}
        channel={channel}
        fromMs={atMs}
        footage={recordings}
        onClock={onClock}
      />
    );
  }

  const nearest = atMs === undefined ? undefined : nearestTo(atMs, recordings ?? []);
  if (!nearest) {
    return <EmptyScreen icon={History} title="Choose a moment on the timeline" detail={reason} />;
  }
  return <StoredClip link={bestOf(nearest.media)} startMs={nearest.startMs} onClock={onClock} />;
}

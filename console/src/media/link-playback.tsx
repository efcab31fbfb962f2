import { useQuery } from '@apollo/client/react';
import { VideoOff } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { HOUR_MS, toIso } from '../format/time.ts';
import { PlaybackDocument } from '../generated/operations.ts';
import { Clock } from './clock.tsx';
import { instantAfter, labelledSpanOf, type Span } from './footage.ts';
import { bestOf } from './formats.ts';
import { Player } from './player.tsx';
import { EmptyScreen, FailureScreen, LoadingScreen } from './screen.tsx';

export interface LinkPlaybackProps {
  deviceId: string;
  channel?: number;
  /** To seek, render another with a new `key`. */
  fromMs: number;
  /** The device's recordings, where they are known, so that the clock can skip their gaps. */
  footage?: readonly Span[];
  onClock?: (atMs: number) => void;
}

/** Plays `Device.playback`. Its clock is the start plus the time played. */
export function LinkPlayback(props: LinkPlaybackProps): ReactNode {
  const { deviceId, channel, fromMs, footage = [], onClock } = props;
  const [clockMs, setClockMs] = useState<number>();
  const { data, loading, error, refetch } = useQuery(PlaybackDocument, {
    variables: { deviceId, channel, from: toIso(fromMs), to: toIso(fromMs + HOUR_MS) },
    fetchPolicy: 'no-cache',
  });

  const links = data?.device?.playback ?? [];
  if (loading) return <LoadingScreen>Finding the footage…</LoadingScreen>;
  if (error) return <FailureScreen title="No playback" error={error} onRetry={refetch} />;
  if (links.length === 0) {
    return <EmptyScreen icon={VideoOff} title="Nothing was recorded in this hour" />;
  }

  const link = bestOf(links);
  const span = link && labelledSpanOf(link);
  const startMs = span?.startMs ?? fromMs;
  function follow(playedMs: number): void {
    const atMs = Math.min(instantAfter(startMs, playedMs, footage), span?.endMs ?? Infinity);
    setClockMs(atMs);
    onClock?.(atMs);
  }
  const caption = (
    <>
      <Clock atMs={clockMs ?? startMs} />
      {(clockMs ?? startMs) < fromMs && <span className="chip">From the recording's start</span>}
    </>
  );
  return (
    <Player
      link={link}
      mode="stream"
      startMs={startMs}
      caption={caption}
      onProgress={follow}
      onRetry={refetch}
    />
  );
}

import { useQuery } from '@apollo/client/react';
import { VideoOff } from 'lucide-react';
import { useState, type ReactNode } from 'react';
import { HOUR_MS, toIso } from '../format/time.ts';
import { PlaybackDocument, type PlaybackQueryVariables } from '../generated/operations.ts';
import { Empty, Failure, Loading } from '../ui/states.tsx';
import { Clock } from './clock.tsx';
import { instantAfter, labelledSpanOf, type Span } from './footage.ts';
import { bestOf } from './formats.ts';
import { Player, Screen } from './player.tsx';

export interface PlaybackProps {
  deviceId: string;
  channel?: number;
  /** To seek, render another with a new `key`. */
  fromMs: number;
  /** The device's recordings, where they are known, so that the clock can skip their gaps. */
  footage?: readonly Span[];
  onClock?: (atMs: number) => void;
}

function playbackVariables(props: PlaybackProps): PlaybackQueryVariables {
  const { deviceId, channel, fromMs } = props;
  return { deviceId, channel, from: toIso(fromMs), to: toIso(fromMs + HOUR_MS) };
}

/** Recorded footage from an instant on, with a clock that follows the stream. */
export function Playback(props: PlaybackProps): ReactNode {
  const { fromMs, footage = [], onClock } = props;
  const [clockMs, setClockMs] = useState<number>();
  const { data, loading, error, refetch } = useQuery(PlaybackDocument, {
    variables: playbackVariables(props),
    fetchPolicy: 'no-cache',
  });

  const links = data?.device?.playback ?? [];
  if (loading || error || links.length === 0) {
    return (
      <Screen>
        {loading && <Loading>Finding the footage…</Loading>}
        {!loading && error && <Failure title="No playback" error={error} onRetry={refetch} />}
        {!loading && !error && <Empty icon={VideoOff} title="Nothing was recorded in this hour" />}
      </Screen>
    );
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
      {startMs !== fromMs && <span className="chip">From the recording's start</span>}
    </>
  );
  return (
    <Player link={link} mode="stream" caption={caption} onProgress={follow} onRetry={refetch} />
  );
}

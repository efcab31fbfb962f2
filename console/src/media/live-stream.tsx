import { useQuery } from '@apollo/client/react';
import { useEffect, useState, type ReactNode } from 'react';
import { filter, map, merge, pairwise, type Observable } from 'rxjs';
import { fire } from '../api/fire.ts';
import { reconnected } from '../api/socket.ts';
import { directory } from '../fleet/directory.ts';
import { LiveStreamsDocument } from '../generated/operations.ts';
import { Select } from '../ui/controls.tsx';
import { bestOf, isPlayable, nameOf } from './formats.ts';
import { Player } from './player.tsx';
import { READING_MS, RetryTimer } from './retry-timer.tsx';
import { FailureScreen, LoadingScreen } from './screen.tsx';

interface LiveStreamProps {
  deviceId: string;
  channel?: number;
  /** Whether the viewer may choose among the formats. */
  offersFormats?: boolean;
}

const FIRST_RETRY_MS = 1000;
const LONGEST_RETRY_MS = 30_000;
/** A stream that has played this long is well again, so its next retry is a quick one. */
const RECOVERED_MS = 10_000;

/** Fires when the gateway or the device is back, which is when a broken stream can start again. */
function comebacksOf(deviceId: string): Observable<unknown> {
  const device = directory.pipe(
    map(({ devices }) => devices?.get(deviceId)?.status.state),
    pairwise(),
    filter(([before, now]) => before !== undefined && before !== 'ONLINE' && now === 'ONLINE'),
  );
  return merge(reconnected, device);
}

export function LiveStream({ deviceId, channel, offersFormats }: LiveStreamProps): ReactNode {
  const [chosenName, setChosenName] = useState<string>();
  const [retries, setRetries] = useState(0);
  /** How many retries there had been when the stream last played well. */
  const [recoveredAt, setRecoveredAt] = useState(0);
  const { data, loading, error, refetch } = useQuery(LiveStreamsDocument, {
    variables: { deviceId, channel },
    fetchPolicy: 'no-cache',
  });
  useEffect(() => {
    const subscription = comebacksOf(deviceId).subscribe(() => fire(refetch()));
    return () => subscription.unsubscribe();
  }, [deviceId, refetch]);

  const retryAfterMs = Math.min(FIRST_RETRY_MS * 2 ** (retries - recoveredAt), LONGEST_RETRY_MS);
  function retry(): unknown {
    setRetries(retries + 1);
    return refetch();
  }

  if (loading) return <LoadingScreen>Starting…</LoadingScreen>;
  if (error) {
    return (
      <>
        <FailureScreen title="No live stream" error={error} onRetry={retry} />
        <RetryTimer afterMs={retryAfterMs + READING_MS} onRetry={retry} />
      </>
    );
  }

  const links = data?.device?.liveStreams?.filter(isPlayable) ?? [];
  const link = links.find((each) => nameOf(each) === chosenName) ?? bestOf(links);
  const caption = (
    <>
      {link?.format !== 'JPEG' && <span className="chip live">Live</span>}
      {offersFormats && link && links.length > 1 && (
        <Select
          label="Format"
          value={nameOf(link)}
          options={Object.fromEntries(links.map((each) => [nameOf(each), nameOf(each)]))}
          onChange={setChosenName}
        />
      )}
    </>
  );
  return (
    <Player
      key={retries}
      link={link}
      mode="live"
      caption={caption}
      retryAfterMs={retryAfterMs}
      onRetry={retry}
      onProgress={(playedMs) => playedMs > RECOVERED_MS && setRecoveredAt(retries)}
    />
  );
}

import { useMutation } from '@apollo/client/react';
import { use, useEffect, useEffectEvent, useState, type ReactNode } from 'react';
import { distinctUntilChanged, map, skip } from 'rxjs';
import { fire } from '../api/fire.ts';
import { retryWithBackOff, listen } from '../api/live.ts';
import { toIso } from '../format/time.ts';
import {
  AngelcamClockDocument,
  OpenAngelcamPlaybackDocument,
  PauseAngelcamPlaybackDocument,
  ResumeAngelcamPlaybackDocument,
} from '../generated/operations.ts';
import { Clock } from './clock.tsx';
import { instantAfter } from './footage.ts';
import type { LinkPlaybackProps } from './link-playback.tsx';
import { Player } from './player.tsx';
import { FailureScreen, LoadingScreen } from './screen.tsx';
import { SharedClockContext } from './shared-clock.ts';

/** Angelcam's stream runs on its server. One that has controls is held there on a pause, and tells where it is. */
export function AngelcamPlayback(props: LinkPlaybackProps): ReactNode {
  const { deviceId, fromMs, footage = [], onClock } = props;
  const sharedClock = use(SharedClockContext);
  const [clockMs, setClockMs] = useState(fromMs);
  const [open, opening] = useMutation(OpenAngelcamPlaybackDocument, {
    variables: { deviceId, from: toIso(fromMs) },
    fetchPolicy: 'no-cache',
  });
  const [pause, pausing] = useMutation(PauseAngelcamPlaybackDocument);
  const [resume, resuming] = useMutation(ResumeAngelcamPlaybackDocument);
  const playback = opening.data?.angelcamOpenPlayback;
  const controlledId = playback?.hasControls ? playback.id : undefined;
  // The server runs ahead of a picture that waits for other cameras, so its clock is of no use then.
  const timedId = sharedClock ? undefined : controlledId;

  function show(atMs: number): void {
    setClockMs(atMs);
    onClock?.(atMs);
  }
  function setPaused(isPaused: boolean): void {
    if (!controlledId) return;
    const variables = { deviceId, playbackId: controlledId };
    fire(isPaused ? pause({ variables }) : resume({ variables }));
  }

  useEffect(() => fire(open()), [open]);

  const followServer = useEffectEvent(show);
  useEffect(() => {
    if (!timedId) return undefined;
    const subscription = listen(AngelcamClockDocument, { deviceId, playbackId: timedId })
      .pipe(retryWithBackOff())
      .subscribe(({ angelcamPlaybackClock }) => followServer(Date.parse(angelcamPlaybackClock.at)));
    return () => subscription.unsubscribe();
  }, [deviceId, timedId]);

  const followPause = useEffectEvent(setPaused);
  useEffect(() => {
    const subscription = sharedClock?.state
      .pipe(
        map(({ phase }) => phase === 'paused'),
        distinctUntilChanged(),
        skip(1),
      )
      .subscribe((isPaused) => followPause(isPaused));
    return () => subscription?.unsubscribe();
  }, [sharedClock]);

  if (opening.error) {
    return <FailureScreen title="No playback" error={opening.error} onRetry={open} />;
  }
  if (!playback) return <LoadingScreen>Finding the footage…</LoadingScreen>;

  const caption = (
    <>
      <Clock atMs={clockMs} />
      {(pausing.error ?? resuming.error) && <span className="chip">Angelcam did not answer</span>}
    </>
  );
  return (
    <Player
      link={playback.hls ?? playback.media}
      mode="stream"
      startMs={fromMs}
      caption={caption}
      cannotPause={!playback.hasControls}
      onRetry={open}
      onProgress={(playedMs) => timedId ?? show(instantAfter(fromMs, playedMs, footage))}
      onPauseChange={setPaused}
    />
  );
}

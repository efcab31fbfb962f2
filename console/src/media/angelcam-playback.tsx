import { useMutation } from '@apollo/client/react';
import { useEffect, useEffectEvent, useState, type ReactNode } from 'react';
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
import type { LinkPlaybackProps } from './link-playback.tsx';
import { Player } from './player.tsx';
import { FailureScreen, LoadingScreen } from './screen.tsx';

/** Angelcam's stream runs on its server, which holds it on a pause and tells where it is. */
export function AngelcamPlayback({ deviceId, fromMs, onClock }: LinkPlaybackProps): ReactNode {
  const [clockMs, setClockMs] = useState(fromMs);
  const [open, opening] = useMutation(OpenAngelcamPlaybackDocument, {
    variables: { deviceId, from: toIso(fromMs) },
    fetchPolicy: 'no-cache',
  });
  const [pause, pausing] = useMutation(PauseAngelcamPlaybackDocument);
  const [resume, resuming] = useMutation(ResumeAngelcamPlaybackDocument);
  const playback = opening.data?.angelcamOpenPlayback;
  const playbackId = playback?.id;

  useEffect(() => fire(open()), [open]);

  const follow = useEffectEvent((atMs: number) => {
    setClockMs(atMs);
    onClock?.(atMs);
  });
  useEffect(() => {
    if (!playbackId) return undefined;
    const subscription = listen(AngelcamClockDocument, { deviceId, playbackId })
      .pipe(retryWithBackOff())
      .subscribe(({ angelcamPlaybackClock }) => follow(Date.parse(angelcamPlaybackClock.at)));
    return () => subscription.unsubscribe();
  }, [deviceId, playbackId]);

  if (opening.error) {
    return <FailureScreen title="No playback" error={opening.error} onRetry={open} />;
  }
  if (!playback) return <LoadingScreen>Finding the footage…</LoadingScreen>;

  const variables = { deviceId, playbackId: playback.id };
  function setPaused(isPaused: boolean): void {
    fire(isPaused ? pause({ variables }) : resume({ variables }));
  }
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
      caption={caption}
      onRetry={open}
      onPauseChange={setPaused}
    />
  );
}

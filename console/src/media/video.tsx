import { AudioLines, Pause, Play, Volume2, VolumeX } from 'lucide-react';
import { use, useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { SECOND_MS } from '../format/time.ts';
import { IconButton } from '../ui/controls.tsx';
import { attach } from './attach.ts';
import { stepFor } from './in-step.ts';
import { SharedClockContext, type ClockState } from './shared-clock.ts';
import type { SurfaceProps } from './surface.ts';

interface VideoProps extends SurfaceProps {
  startMs?: number;
  cannotPause?: boolean;
  /** The viewer has paused or resumed it. */
  onPauseChange?: (isPaused: boolean) => void;
  /** It has begun or ceased to wait for the shared clock. */
  onWaitChange?: (isWaiting: boolean) => void;
}

/** How far ahead of its present frame a video can jump at once. */
function reachOf({ buffered, currentTime, duration }: HTMLVideoElement, isWhole: boolean): number {
  if (isWhole) return duration - currentTime;
  return buffered.length > 0 ? buffered.end(buffered.length - 1) - currentTime : 0;
}

/** Plays the link that it is first given. For another, render it with a new `key`. */
export function Video(props: VideoProps): ReactNode {
  const { link, mode, onReady, onFailure, onEnded, onProgress, onPauseChange } = props;
  const { startMs, cannotPause, onWaitChange } = props;
  const sharedClock = use(SharedClockContext);
  const clock = startMs === undefined ? undefined : sharedClock;
  const element = useRef<HTMLVideoElement>(null);
  /** A stream's own time need not begin at zero. */
  const firstSecond = useRef<number>(undefined);
  // Browsers start only muted video by themselves.
  const [isMuted, setMuted] = useState(true);
  const [isPaused, setPaused] = useState(false);
  const [isSoundOnly, setSoundOnly] = useState(false);

  const connect = useEffectEvent((video: HTMLVideoElement, signal: AbortSignal) => {
    attach(video, { link, mode, signal, onFailure }).catch(onFailure);
  });
  useEffect(() => {
    const leaving = new AbortController();
    if (element.current) connect(element.current, leaving.signal);
    return () => leaving.abort();
  }, []);

  const keepInStep = useEffectEvent((state: ClockState) => {
    const video = element.current;
    if (!video || startMs === undefined || firstSecond.current === undefined) return;
    if (video.ended || video.seeking) return;
    const isWhole = mode === 'file';
    const atMs = startMs + (video.currentTime - firstSecond.current) * SECOND_MS;
    const own = { atMs, isPaused: video.paused, isWhole, reachSeconds: reachOf(video, isWhole) };
    const { pauses, jumpSeconds } = stepFor(own, state);
    if (jumpSeconds > 0) video.currentTime += jumpSeconds;
    if (pauses) video.pause();
    else if (video.paused && !isPaused) play();
    onWaitChange?.(pauses);
  });
  useEffect(() => {
    const subscription = clock?.state.subscribe((state) => keepInStep(state));
    return () => subscription?.unsubscribe();
  }, [clock]);

  function begin({ videoWidth, buffered }: HTMLVideoElement): void {
    firstSecond.current ??= buffered.length > 0 ? buffered.start(0) : 0;
    setSoundOnly(videoWidth === 0);
    onReady();
  }

  function reportProgress({ currentTime }: HTMLVideoElement): void {
    const playedSeconds = Math.max(0, currentTime - (firstSecond.current ?? 0));
    onProgress?.(playedSeconds * SECOND_MS);
  }

  function play(): void {
    element.current?.play().catch((error: DOMException) => {
      if (error.name !== 'NotAllowedError') return;
      setPaused(true);
      onPauseChange?.(true);
    });
  }

  function togglePause(): void {
    if (isPaused) play();
    else element.current?.pause();
    setPaused(!isPaused);
    onPauseChange?.(!isPaused);
  }

  return (
    <>
      <video
        ref={element}
        preload="auto"
        playsInline
        muted={isMuted}
        controls={mode === 'file' && !clock}
        // Not `autoPlay`, with which a browser holds a video that is out of sight.
        onLoadedMetadata={play}
        onLoadedData={(event) => begin(event.currentTarget)}
        onError={onFailure}
        onEnded={onEnded}
        onTimeUpdate={(event) => reportProgress(event.currentTarget)}
      />
      {isSoundOnly && (
        <div className="state sound-only">
          <AudioLines />
          {isMuted ? 'Sound only. Unmute to listen.' : 'Sound only'}
        </div>
      )}
      {(mode !== 'file' || clock) && (
        <div className="screen-controls">
          {((mode === 'stream' && !cannotPause && !clock) || isPaused) && (
            <IconButton
              icon={isPaused ? Play : Pause}
              label={isPaused ? 'Play' : 'Pause'}
              onClick={togglePause}
            />
          )}
          <IconButton
            icon={isMuted ? VolumeX : Volume2}
            label={isMuted ? 'Unmute' : 'Mute'}
            onClick={() => setMuted(!isMuted)}
          />
        </div>
      )}
    </>
  );
}

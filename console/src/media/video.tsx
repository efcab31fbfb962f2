import { AudioLines, Pause, Play, Volume2, VolumeX } from 'lucide-react';
import { useEffect, useEffectEvent, useRef, useState, type ReactNode } from 'react';
import { SECOND_MS } from '../format/time.ts';
import { IconButton } from '../ui/controls.tsx';
import { attach } from './attach.ts';
import type { SurfaceProps } from './surface.ts';

interface VideoProps extends SurfaceProps {
  onPauseChange?: (isPaused: boolean) => void;
}

/** Plays the link that it is first given. For another, render it with a new `key`. */
export function Video(props: VideoProps): ReactNode {
  const { link, mode, onReady, onFailure, onEnded, onProgress, onPauseChange } = props;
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
        controls={mode === 'file'}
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
      {mode !== 'file' && (
        <div className="screen-controls">
          {(mode === 'stream' || isPaused) && (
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

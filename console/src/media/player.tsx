import './media.css';
import { CircleStop, Maximize, VideoOff } from 'lucide-react';
import { useEffect, useRef, useState, type ReactNode } from 'react';
import { fire } from '../api/fire.ts';
import { IconButton } from '../ui/controls.tsx';
import { Loading } from '../ui/states.tsx';
import type { Mode } from './attach.ts';
import { explainFailure } from './explain.ts';
import { isPlayable, type Link } from './formats.ts';
import { Picture } from './picture.tsx';
import { EmptyScreen, FailureScreen, LoadingScreen } from './screen.tsx';
import { Video } from './video.tsx';

interface PlayerProps {
  link: Link;
  mode: Mode;
  /** Shown over the picture. */
  caption?: ReactNode;
  /** Links expire, so a retry should ask the API for a new one. */
  onRetry?: () => unknown;
  onProgress?: (playedMs: number) => void;
  onPauseChange?: (isPaused: boolean) => void;
}

type Phase = 'starting' | 'playing' | 'ended' | 'failed';

function StreamFailure({ url, onRetry }: { url: string; onRetry: () => unknown }): ReactNode {
  const [cause, setCause] = useState<string>();
  useEffect(() => {
    const leaving = new AbortController();
    void explainFailure(url, leaving.signal).then((message) => {
      if (!leaving.signal.aborted) setCause(message);
    });
    return () => leaving.abort();
  }, [url]);
  if (!cause) return <LoadingScreen>Finding out what went wrong…</LoadingScreen>;
  return <FailureScreen title="This cannot be played" error={cause} onRetry={onRetry} />;
}

/** Rendered with the link as its `key`, so that a new link starts afresh. */
function Attempt({ link, mode, caption, onRetry, ...listeners }: PlayerProps): ReactNode {
  const frame = useRef<HTMLDivElement>(null);
  const [phase, setPhase] = useState<Phase>('starting');
  const retry = onRetry ?? (() => setPhase('starting'));

  if (phase === 'failed') return <StreamFailure url={link.url} onRetry={retry} />;
  if (phase === 'ended') {
    return (
      <EmptyScreen icon={CircleStop} title="The stream has ended">
        <button className="button" onClick={() => fire(retry())}>
          Play again
        </button>
      </EmptyScreen>
    );
  }

  function toggleFullScreen(): void {
    if (document.fullscreenElement) void document.exitFullscreen();
    else void frame.current?.requestFullscreen();
  }

  const Surface = link.format === 'MJPEG' || link.format === 'JPEG' ? Picture : Video;
  return (
    <div className="screen" ref={frame} data-format={link.format}>
      <Surface
        link={link}
        mode={mode}
        onReady={() => setPhase('playing')}
        onFailure={() => setPhase('failed')}
        onEnded={() => mode !== 'file' && setPhase('ended')}
        {...listeners}
      />
      {phase === 'starting' && <Loading>Starting…</Loading>}
      {phase === 'playing' && caption && <div className="screen-caption">{caption}</div>}
      {mode !== 'file' && document.fullscreenEnabled && (
        <div className="screen-controls at-end">
          <IconButton icon={Maximize} label="Full screen" onClick={toggleFullScreen} />
        </div>
      )}
    </div>
  );
}

/** Plays any link of the API, and closes its stream on leaving the page. */
export function Player({ link, ...rest }: Omit<PlayerProps, 'link'> & { link?: Link }): ReactNode {
  if (link && isPlayable(link)) return <Attempt key={link.url} link={link} {...rest} />;
  return <EmptyScreen icon={VideoOff} title="Nothing here can be played in a browser" />;
}

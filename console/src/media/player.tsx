import './media.css';
import { CircleStop, Maximize, VideoOff } from 'lucide-react';
import { use, useEffect, useRef, useState, type ReactNode } from 'react';
import { fire } from '../api/fire.ts';
import { IconButton } from '../ui/controls.tsx';
import { Loading } from '../ui/states.tsx';
import type { Mode } from './attach.ts';
import { explainFailure } from './explain.ts';
import { isPlayable, type Link } from './formats.ts';
import { MjpegPicture, Picture } from './picture.tsx';
import { READING_MS, RetryTimer } from './retry-timer.tsx';
import { EmptyScreen, FailureScreen, LoadingScreen } from './screen.tsx';
import { SharedClockContext, useHoldClock } from './shared-clock.ts';
import { useConnection } from './use-connection.ts';
import { useStall } from './use-stall.ts';
import { Video } from './video.tsx';

interface PlayerProps {
  link: Link;
  mode: Mode;
  /** When the first frame was recorded. With it, the video follows a shared clock if there is one. */
  startMs?: number;
  /** For a stream whose source would run on. */
  cannotPause?: boolean;
  /** Shown over the picture. */
  caption?: ReactNode;
  /** Links expire, so a retry should ask the API for a new one. */
  onRetry?: () => unknown;
  /** With this, a stream that has stopped is tried again by itself, after so long. */
  retryAfterMs?: number;
  onProgress?: (playedMs: number) => void;
  onPauseChange?: (isPaused: boolean) => void;
}

type Phase = 'starting' | 'playing' | 'ended' | 'failed';

const PICTURES: Partial<Record<Link['format'], typeof Picture>> = {
  JPEG: Picture,
  MJPEG: MjpegPicture,
};

/** After how many seconds without a new picture the player says so, and gives a live stream up. */
const STALL_SECONDS = { shown: 5, playing: 15, starting: 45 };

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
function Attempt(props: PlayerProps): ReactNode {
  const { link, mode, caption, onRetry, retryAfterMs, onProgress, onPauseChange } = props;
  const frame = useRef<HTMLDivElement>(null);
  const [phase, setPhase] = useState<Phase>('starting');
  const [hasPlayed, setHasPlayed] = useState(false);
  const [isPaused, setPaused] = useState(false);
  const isRunning = phase === 'starting' || phase === 'playing';
  const { stalledSeconds, noteProgress } = useStall(
    mode !== 'file' && link.format !== 'JPEG' && isRunning && !isPaused,
  );
  const hasSharedClock = use(SharedClockContext) !== undefined;
  useHoldClock(phase === 'starting');
  const retry = onRetry ?? (() => setPhase('starting'));

  if (retryAfterMs !== undefined && isRunning && stalledSeconds >= STALL_SECONDS[phase]) {
    setPhase('failed');
  }
  if (retryAfterMs !== undefined && !isRunning) {
    return (
      <>
        {hasPlayed ? (
          <EmptyScreen icon={VideoOff} title="The picture has stopped" detail="Trying again…" />
        ) : (
          <StreamFailure url={link.url} onRetry={retry} />
        )}
        <RetryTimer
          afterMs={hasPlayed ? retryAfterMs : retryAfterMs + READING_MS}
          onRetry={retry}
        />
      </>
    );
  }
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

  const shownCaption =
    stalledSeconds >= STALL_SECONDS.shown ? (
      <output className="chip">The picture has stopped</output>
    ) : (
      caption
    );
  const Surface = PICTURES[link.format] ?? Video;
  return (
    <div className="screen" ref={frame} data-format={link.format}>
      <Surface
        link={link}
        mode={mode}
        startMs={props.startMs}
        cannotPause={props.cannotPause}
        onWaitChange={setPaused}
        onReady={() => {
          setPhase('playing');
          setHasPlayed(true);
        }}
        onFailure={() => setPhase('failed')}
        onEnded={() => mode !== 'file' && setPhase('ended')}
        onProgress={(playedMs) => {
          noteProgress(playedMs);
          onProgress?.(playedMs);
        }}
        onPauseChange={(pauses) => {
          setPaused(pauses);
          onPauseChange?.(pauses);
        }}
      />
      {phase === 'starting' && <Loading>Starting…</Loading>}
      {phase === 'playing' && shownCaption && <div className="screen-caption">{shownCaption}</div>}
      {(mode !== 'file' || hasSharedClock) && document.fullscreenEnabled && (
        <div className="screen-controls at-end">
          <IconButton icon={Maximize} label="Full screen" onClick={toggleFullScreen} />
        </div>
      )}
    </div>
  );
}

/** HLS and files are short requests. Any other stream keeps a connection. */
function keepsConnection({ format }: Link, mode: Mode): boolean {
  return mode !== 'file' && format !== 'HLS' && format !== 'JPEG';
}

/** Plays any link of the API, and closes its stream on leaving the page. */
export function Player({ link, ...rest }: Omit<PlayerProps, 'link'> & { link?: Link }): ReactNode {
  const playable = link && isPlayable(link) ? link : undefined;
  const mayOpen = useConnection(playable !== undefined && keepsConnection(playable, rest.mode));
  if (!playable) {
    return <EmptyScreen icon={VideoOff} title="Nothing here can be played in a browser" />;
  }
  if (mayOpen === undefined) return <LoadingScreen>Starting…</LoadingScreen>;
  if (mayOpen) return <Attempt key={playable.url} link={playable} {...rest} />;
  return (
    <EmptyScreen
      icon={VideoOff}
      title="Waiting for another stream to close"
      detail="A browser can play only four streams of this kind at once."
    />
  );
}

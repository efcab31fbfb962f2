import { LoaderCircle, Pause, Play, RotateCcw, RotateCw, SkipBack } from 'lucide-react';
import type { ReactNode } from 'react';
import { useValue } from '../api/use-value.ts';
import { formatClock, SECOND_MS, toIso } from '../format/time.ts';
import { IconButton } from '../ui/controls.tsx';
import type { SharedClock } from './shared-clock.ts';

const SKIP_MS = 10 * SECOND_MS;

interface TransportProps {
  clock: SharedClock;
  onSeek: (atMs: number) => void;
  onRestart: () => void;
}

/** The controls of all the players that follow a clock. */
export function Transport({ clock, onSeek, onRestart }: TransportProps): ReactNode {
  const { atMs, phase } = useValue(clock.state);
  const skip = (byMs: number): void => onSeek(Math.round((atMs + byMs) / SECOND_MS) * SECOND_MS);
  return (
    <fieldset className="transport" aria-label="All cameras">
      <IconButton icon={SkipBack} label="Play again from the start" onClick={onRestart} />
      <IconButton icon={RotateCcw} label="Back 10 seconds" onClick={() => skip(-SKIP_MS)} />
      <button
        className="play-button"
        aria-label={phase === 'playing' ? 'Pause all' : 'Play all'}
        title={phase === 'waiting' ? 'Waiting for every camera. Click to start now.' : undefined}
        onClick={() => clock.toggle()}
      >
        {phase === 'waiting' && <LoaderCircle className="spin" />}
        {phase === 'playing' && <Pause />}
        {phase === 'paused' && <Play />}
      </button>
      <IconButton icon={RotateCw} label="Forward 10 seconds" onClick={() => skip(SKIP_MS)} />
      <time dateTime={toIso(atMs)}>{formatClock(atMs)}</time>
    </fieldset>
  );
}

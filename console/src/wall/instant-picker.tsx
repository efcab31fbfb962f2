import { useState, type ReactNode } from 'react';
import { setParams } from '../app/route.ts';
import { MINUTE_MS, parseTime, toIso, toLocalInput } from '../format/time.ts';
import { Segmented } from '../ui/controls.tsx';

const MODES = { live: 'Live', playback: 'Playback' };
const DEFAULT_MINUTES_AGO = 45;

function switchTo(mode: string): void {
  const startMs = (Math.floor(Date.now() / MINUTE_MS) - DEFAULT_MINUTES_AGO) * MINUTE_MS;
  setParams({ at: mode === 'live' ? undefined : toIso(startMs) });
}

export function InstantPicker({ atMs }: { atMs?: number }): ReactNode {
  const [text, setText] = useState(atMs === undefined ? '' : toLocalInput(atMs));

  // Only on submitting: every change starts four streams.
  function seek(): void {
    const chosenMs = parseTime(text);
    if (chosenMs !== undefined) setParams({ at: toIso(chosenMs) });
  }

  return (
    <>
      {atMs !== undefined && (
        <form className="toolbar" action={seek}>
          <input
            type="datetime-local"
            aria-label="Play from"
            step={1}
            required
            value={text}
            onChange={(event) => setText(event.target.value)}
          />
          <button className="button">Go</button>
        </form>
      )}
      <Segmented
        label="Mode"
        value={atMs === undefined ? 'live' : 'playback'}
        options={MODES}
        onChange={switchTo}
      />
    </>
  );
}

import { useCallback, useRef, useState, type ReactNode } from 'react';
import { useAccess } from '../api/access.ts';
import { useValue } from '../api/use-value.ts';
import { formatNumber } from '../format/labels.ts';
import { useKeys } from '../ui/use-keys.ts';
import { AlarmList } from './alarm-list.tsx';
import type { AlarmFeed } from './feed.ts';
import { ReviewActions, ReviewKeys } from './review-actions.tsx';
import { MOST_REVIEWED_AT_ONCE, type Reviewed } from './reviews.ts';

const KEYS = {
  'J K': 'move',
  X: 'select',
  A: 'acknowledge',
  S: 'assign',
  R: 'resolve',
  D: 'dismiss',
};
const NONE: ReadonlySet<string> = new Set();

function KeyHints(): ReactNode {
  return (
    <span className="key-hints">
      {Object.entries(KEYS).map(([keys, meaning]) => (
        <span key={keys}>
          {keys.split(' ').map((key) => (
            <kbd key={key}>{key}</kbd>
          ))}
          {meaning}
        </span>
      ))}
    </span>
  );
}

interface InboxProps {
  feed: AlarmFeed;
  shownId: string | null;
  /** The alarm with that id, once it is read. It need not be in the list. */
  shown?: Reviewed | null;
}

/** The list, and what can be done to several of its alarms at once. */
export function Inbox({ feed, shownId, shown }: InboxProps): ReactNode {
  const { mayReview } = useAccess();
  const { alarms = [] } = useValue(feed.state);
  const [tickedIds, setTickedIds] = useState(NONE);
  const lastTickedId = useRef<string>(undefined);
  const ticked = alarms.filter(({ id }) => tickedIds.has(id));
  const clear = (): void => setTickedIds(NONE);

  const tick = useCallback(
    (alarmId: string, isRange: boolean) => {
      const ids = feed.state.value.alarms?.map(({ id }) => id) ?? [];
      const index = ids.indexOf(alarmId);
      const lastIndex = ids.indexOf(lastTickedId.current ?? '');
      const other = isRange && lastIndex >= 0 ? lastIndex : index;
      const range = new Set(ids.slice(Math.min(index, other), Math.max(index, other) + 1));
      lastTickedId.current = alarmId;
      setTickedIds((before) =>
        before.has(alarmId)
          ? new Set([...before].filter((id) => !range.has(id)))
          : new Set([...before, ...range]),
      );
    },
    [feed],
  );

  // Within the list, its rows take these keys themselves.
  useKeys(({ key }) => {
    if ((key !== 'j' && key !== 'k') || document.activeElement?.closest('[data-alarm]')) return;
    const find = (selector: string): HTMLElement | null =>
      document.querySelector(`[data-alarm] ${selector}`);
    (find('[aria-current=true]') ?? find('.row'))?.focus();
  });

  function tickAll(): void {
    const all = alarms.slice(0, MOST_REVIEWED_AT_ONCE).map(({ id }) => id);
    setTickedIds(ticked.length > 0 ? NONE : new Set(all));
  }

  function findTargets(): Reviewed[] {
    if (ticked.length > 0) return ticked;
    const focusedId = document.activeElement?.closest('[data-alarm]')?.getAttribute('data-alarm');
    const target = alarms.find(({ id }) => id === focusedId) ?? shown;
    return target ? [target] : [];
  }

  return (
    <>
      {mayReview && (
        <section className="selection-bar" aria-label="Selected alarms">
          <label className="check">
            <input
              type="checkbox"
              checked={ticked.length > 0}
              disabled={alarms.length === 0}
              ref={(box) => {
                if (box) box.indeterminate = ticked.length > 0 && ticked.length < alarms.length;
              }}
              onChange={tickAll}
            />
            {ticked.length > 0 ? `${formatNumber(ticked.length)} selected` : 'Select all listed'}
          </label>
          {ticked.length > 0 ? <ReviewActions alarms={ticked} onDone={clear} /> : <KeyHints />}
        </section>
      )}
      <AlarmList
        feed={feed}
        shownId={shownId}
        tickedIds={tickedIds}
        onTick={mayReview ? tick : undefined}
      />
      <ReviewKeys findTargets={findTargets} onDone={clear} />
    </>
  );
}

import { BellOff } from 'lucide-react';
import { memo, type KeyboardEvent, type MouseEvent, type ReactNode } from 'react';
import { messageOf } from '../api/errors.ts';
import { connection } from '../api/socket.ts';
import { useValue } from '../api/use-value.ts';
import { setParams } from '../app/route.ts';
import { useDevice } from '../fleet/directory.ts';
import { vendorName } from '../fleet/vendors.ts';
import { formatNumber } from '../format/labels.ts';
import { formatRecent } from '../format/time.ts';
import { moveFocusByArrows } from '../ui/arrow-keys.ts';
import { Empty, Failure, Loading, Notice } from '../ui/states.tsx';
import { VirtualList } from '../ui/virtual-list.tsx';
import { MOST_ALARMS, type Alarm, type AlarmFeed } from './feed.ts';
import { KindIcon, SeverityBadge } from './kinds.tsx';
import { ReviewBadge } from './review-actions.tsx';
import { titleOf } from './title.ts';

/** With `isRange`, every alarm since the last one that was ticked follows. */
type OnTick = (alarmId: string, isRange: boolean) => void;

interface RowProps {
  alarm: Alarm;
  isShown: boolean;
  isTicked: boolean;
  /** Undefined for those who may not review. */
  onTick?: OnTick;
}

const Row = memo(function Row({ alarm, isShown, isTicked, onTick }: RowProps): ReactNode {
  const { id, deviceId, type, severity, occurredAt, review } = alarm;
  const title = titleOf(alarm);
  const device = useDevice(deviceId);
  const source = device ? `${device.name} · ${vendorName(device.vendor)}` : deviceId;

  function onKeyDown(event: KeyboardEvent<HTMLElement>): void {
    const isTick = event.key.toLowerCase() === 'x' && !event.ctrlKey && !event.metaKey;
    if (isTick) onTick?.(id, event.shiftKey);
    else moveFocusByArrows(event);
  }

  return (
    <div className="alarm-row" data-alarm={id} data-state={review.state}>
      {onTick && (
        <label className="tick">
          <input
            type="checkbox"
            aria-label={`Select ${title}, ${source}`}
            tabIndex={-1}
            checked={isTicked}
            readOnly
            onClick={({ shiftKey }: MouseEvent) => onTick(id, shiftKey)}
            onKeyDown={onKeyDown}
          />
        </label>
      )}
      <button
        className="row"
        aria-current={isShown}
        onClick={() => setParams({ alarm: id })}
        onKeyDown={onKeyDown}
      >
        <KindIcon type={type} />
        <span className="row-text">
          <strong>{title}</strong>
          <small>{source}</small>
        </span>
        <span className="alarm-remark">
          {[review.assignee, review.note].filter(Boolean).join(' · ')}
        </span>
        <span className="row-end">
          <time dateTime={occurredAt}>{formatRecent(occurredAt)}</time>
          <span className="badges">
            <SeverityBadge severity={severity} />
            <ReviewBadge review={review} />
          </span>
        </span>
      </button>
    </div>
  );
});

function FeedNotices({ feed }: { feed: AlarmFeed }): ReactNode {
  const { hadGap, error } = useValue(feed.state);
  const isLive = useValue(connection) === 'live';
  return (
    <>
      {isLive && error !== undefined && <Notice tone="warn">{messageOf(error)}</Notice>}
      {hadGap && (
        <Notice tone="info">
          The server no longer knew where the feed had stopped, so it was reloaded. Some alarms may
          be missing.{' '}
          <button className="link" onClick={() => feed.acknowledgeGap()}>
            Hide this
          </button>
        </Notice>
      )}
    </>
  );
}

interface AlarmListProps {
  feed: AlarmFeed;
  shownId: string | null;
  tickedIds: ReadonlySet<string>;
  onTick?: OnTick;
}

export function AlarmList({ feed, shownId, tickedIds, onTick }: AlarmListProps): ReactNode {
  const { alarms, hasOlder, error } = useValue(feed.state);
  if (!alarms && error) return <Failure title="The alarms could not be read" error={error} />;
  if (!alarms) return <Loading>Reading alarms…</Loading>;
  return (
    <>
      <FeedNotices feed={feed} />
      <VirtualList
        label="Alarms"
        items={alarms}
        renderItem={(alarm) => (
          <Row
            alarm={alarm}
            isShown={alarm.id === shownId}
            isTicked={tickedIds.has(alarm.id)}
            onTick={onTick}
          />
        )}
      >
        {alarms.length === 0 && (
          <Empty
            icon={BellOff}
            title="No alarms"
            detail="Any that match appear here as they arrive."
          />
        )}
        {alarms.length >= MOST_ALARMS && (
          <p className="list-end muted">
            These are the newest {formatNumber(MOST_ALARMS)}. Choose dates or filter to see others.
          </p>
        )}
        {alarms.length < MOST_ALARMS && hasOlder && (
          <button className="button list-end" onClick={() => feed.loadOlder()}>
            Show older alarms
          </button>
        )}
      </VirtualList>
    </>
  );
}

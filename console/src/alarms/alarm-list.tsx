import { BellOff } from 'lucide-react';
import { memo, type ReactNode } from 'react';
import { messageOf } from '../api/errors.ts';
import { connection } from '../api/socket.ts';
import { useValue } from '../api/use-value.ts';
import { setParams } from '../app/route.ts';
import { vendorName } from '../fleet/vendors.ts';
import { formatRecent } from '../format/time.ts';
import { moveFocusByArrows } from '../ui/arrow-keys.ts';
import { Empty, Failure, Loading, Notice } from '../ui/states.tsx';
import { MOST_ALARMS, type Alarm, type AlarmFeed } from './feed.ts';
import { KindIcon, SeverityBadge } from './kinds.tsx';

interface RowProps {
  alarm: Alarm;
  isSelected: boolean;
}

interface AlarmListProps {
  feed: AlarmFeed;
  selectedId: string | null;
}

const Row = memo(function Row({ alarm: { node, device }, isSelected }: RowProps): ReactNode {
  return (
    <li>
      <button
        className="row"
        aria-current={isSelected}
        onClick={() => setParams({ alarm: node.id, device: node.deviceId, at: node.occurredAt })}
        onKeyDown={moveFocusByArrows}
      >
        <KindIcon type={node.type} />
        <span className="row-text">
          <strong>{node.title}</strong>
          <small>{device ? `${device.name} · ${vendorName(device.vendor)}` : node.deviceId}</small>
        </span>
        <span className="row-end">
          <time dateTime={node.occurredAt}>{formatRecent(node.occurredAt)}</time>
          <SeverityBadge severity={node.severity} />
        </span>
      </button>
    </li>
  );
});

function FeedNotices({ feed }: { feed: AlarmFeed }): ReactNode {
  const { hadGap, error } = useValue(feed.state);
  const isReconnecting = useValue(connection) === 'reconnecting';
  return (
    <>
      {isReconnecting && (
        <Notice tone="warn">Reconnecting. The feed will resume where it stopped.</Notice>
      )}
      {!isReconnecting && error !== undefined && <Notice tone="warn">{messageOf(error)}</Notice>}
      {hadGap && (
        <Notice tone="info">
          The server no longer knew where the feed had stopped, so it was reloaded. Some alarms may
          be missing.{' '}
          <button className="link" onClick={() => feed.acknowledgeGap()}>
            Dismiss
          </button>
        </Notice>
      )}
    </>
  );
}

export function AlarmList({ feed, selectedId }: AlarmListProps): ReactNode {
  const { alarms, hasOlder, error } = useValue(feed.state);
  if (!alarms && error) return <Failure title="The alarms could not be read" error={error} />;
  if (!alarms) return <Loading>Reading alarms…</Loading>;
  return (
    <>
      <FeedNotices feed={feed} />
      <div className="scroller">
        {alarms.length === 0 && (
          <Empty icon={BellOff} title="No alarms" detail="New ones appear here as they arrive." />
        )}
        <ul className="alarm-list" aria-label="Alarms">
          {alarms.map((alarm) => (
            <Row key={alarm.node.id} alarm={alarm} isSelected={alarm.node.id === selectedId} />
          ))}
        </ul>
        {alarms.length >= MOST_ALARMS && (
          <p className="list-end muted">
            These are the newest {MOST_ALARMS}. Filter to see others.
          </p>
        )}
        {alarms.length < MOST_ALARMS && hasOlder && (
          <button className="button list-end" onClick={() => feed.loadOlder()}>
            Show older alarms
          </button>
        )}
      </div>
    </>
  );
}

import { ChevronRight } from 'lucide-react';
import type { ReactNode } from 'react';
import { useValue } from '../api/use-value.ts';
import { linkTo } from '../app/route.ts';
import { useDevice } from '../fleet/directory.ts';
import { formatRecent } from '../format/time.ts';
import type { Alarm } from './feed.ts';
import { KindIcon } from './kinds.tsx';
import { openAlarms } from './open-alarms.ts';

function Emergency({ alarm: { id, deviceId, type, occurredAt } }: { alarm: Alarm }): ReactNode {
  const device = useDevice(deviceId);
  return (
    <a className="row" href={linkTo('investigate', { alarm: id })}>
      <KindIcon type={type} />
      <span className="row-text">
        <strong>{type === 'COLLISION' ? 'Collision' : 'Call for help'}</strong>
        <small>
          {device?.name ?? deviceId} · {formatRecent(occurredAt)}
        </small>
      </span>
      <span className="row-action">
        Investigate
        <ChevronRight />
      </span>
    </a>
  );
}

/** The newest collisions and calls for help that nobody has acknowledged. */
export function Emergencies(): ReactNode {
  const { emergencies } = useValue(openAlarms);
  if (emergencies.length === 0) return null;
  return (
    <aside className="card emergencies" aria-label="Open emergencies">
      <header>
        <h2>Open emergencies</h2>
        <a href={linkTo('alarms', { kind: 'emergency', review: 'OPEN' })}>See all</a>
      </header>
      <ul>
        {emergencies.map((alarm) => (
          <li key={alarm.id}>
            <Emergency alarm={alarm} />
          </li>
        ))}
      </ul>
    </aside>
  );
}

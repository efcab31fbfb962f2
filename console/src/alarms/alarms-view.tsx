import './alarms.css';
import { MousePointerClick } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { keyIn, useRoute } from '../app/route.ts';
import { DeviceFilters, Filter, useDeviceFilters } from '../fleet/filters.tsx';
import { parseTime } from '../format/time.ts';
import { NewAlarmsDocument, type EventFilter } from '../generated/operations.ts';
import { GraphiqlLink } from '../ui/graphiql-link.tsx';
import { ViewHeader } from '../ui/layout.tsx';
import { Empty } from '../ui/states.tsx';
import { AlarmDetail } from './alarm-detail.tsx';
import { AlarmList } from './alarm-list.tsx';
import { useAlarmFeed } from './feed.ts';
import { KINDS } from './kinds.tsx';

const TYPING_PAUSE_MS = 300;
const KIND_LABELS = Object.fromEntries(
  Object.entries(KINDS).map(([kind, { label }]) => [kind, label]),
);

/** The text, once typing has paused. */
function useDebounced(text: string): string {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return settled;
}

export function AlarmsView(): ReactNode {
  const { params } = useRoute();
  const { text, vendor } = useDeviceFilters();
  const search = useDebounced(text.trim());
  const kind = keyIn(KINDS, params.get('kind'));
  const filter = useMemo<EventFilter>(
    () => ({
      devices: { search: search || undefined, vendors: vendor && [vendor] },
      types: kind && KINDS[kind].types,
    }),
    [search, vendor, kind],
  );
  const feed = useAlarmFeed(filter);

  const alarmId = params.get('alarm');
  const deviceId = params.get('device');
  const atMs = parseTime(params.get('at'));
  return (
    <div className="split alarms">
      <section className="pane">
        <ViewHeader title="Alarms" subtitle="From every vendor, as they arrive">
          <GraphiqlLink operation={NewAlarmsDocument} variables={{ filter }} />
        </ViewHeader>
        <DeviceFilters searchLabel="Search by device">
          <Filter param="kind" label="Kind" anyLabel="All kinds" options={KIND_LABELS} />
        </DeviceFilters>
        <AlarmList feed={feed} selectedId={alarmId} />
      </section>
      {alarmId && deviceId && atMs ? (
        <AlarmDetail key={alarmId} alarmId={alarmId} deviceId={deviceId} atMs={atMs} />
      ) : (
        <Empty
          icon={MousePointerClick}
          title="Choose an alarm"
          detail="You will see where it happened, and its video."
        />
      )}
    </div>
  );
}

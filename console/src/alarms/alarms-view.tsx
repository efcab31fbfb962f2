import './alarms.css';
import { MousePointerClick } from 'lucide-react';
import { useEffect, useMemo, useState, type ReactNode } from 'react';
import { setParams, useRoute } from '../app/route.ts';
import { keyIn, VENDOR_NAMES } from '../format/labels.ts';
import { parseTime } from '../format/time.ts';
import { NewAlarmsDocument, type EventFilter } from '../generated/operations.ts';
import { SearchField, Select } from '../ui/controls.tsx';
import { GraphiqlLink } from '../ui/graphiql-link.tsx';
import { ViewHeader } from '../ui/layout.tsx';
import { Empty } from '../ui/states.tsx';
import { AlarmDetail } from './alarm-detail.tsx';
import { AlarmList } from './alarm-list.tsx';
import { useAlarmFeed } from './feed.ts';
import { KINDS } from './kinds.tsx';

const TYPING_PAUSE_MS = 300;
const VENDORS = { '': 'All vendors', ...VENDOR_NAMES };
const KIND_LABELS = {
  '': 'All kinds',
  ...Object.fromEntries(Object.entries(KINDS).map(([kind, { label }]) => [kind, label])),
};

function useSettled(text: string): string {
  const [settled, setSettled] = useState(text);
  useEffect(() => {
    const timer = setTimeout(() => setSettled(text), TYPING_PAUSE_MS);
    return () => clearTimeout(timer);
  }, [text]);
  return settled;
}

export function AlarmsView(): ReactNode {
  const { params } = useRoute();
  const text = params.get('q') ?? '';
  const search = useSettled(text.trim());
  const vendor = keyIn(VENDOR_NAMES, params.get('vendor'));
  const kind = keyIn(KINDS, params.get('kind'));
  const filter = useMemo<EventFilter>(
    () => ({
      devices: { search: search || undefined, vendors: vendor && [vendor] },
      types: kind && KINDS[kind].types,
    }),
    [search, vendor, kind],
  );
  const feed = useAlarmFeed(filter);

  const [alarmId, deviceId] = [params.get('alarm'), params.get('device')];
  const atMs = parseTime(params.get('at'));
  return (
    <div className="split alarms">
      <section className="pane">
        <ViewHeader title="Alarms" subtitle="From every vendor, as they arrive">
          <GraphiqlLink operation={NewAlarmsDocument} variables={{ filter }} />
        </ViewHeader>
        <div className="filters">
          <SearchField label="Search by device" value={text} onChange={(q) => setParams({ q })} />
          <Select
            label="Vendor"
            value={vendor}
            options={VENDORS}
            onChange={(value) => setParams({ vendor: value })}
          />
          <Select
            label="Kind"
            value={kind}
            options={KIND_LABELS}
            onChange={(value) => setParams({ kind: value })}
          />
        </div>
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

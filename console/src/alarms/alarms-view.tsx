import './alarms.css';
import { useMemo, type ReactNode } from 'react';
import { useAccess } from '../api/access.ts';
import { keyIn, linkTo, useRoute } from '../app/route.ts';
import { GapsNotice } from '../archive/notices.tsx';
import { DeviceFilters, Filter, useApiDeviceFilter } from '../fleet/filters.tsx';
import { rangeOf, type Days } from '../format/days.ts';
import { formatCount, inWords } from '../format/labels.ts';
import { AlarmsDocument } from '../generated/operations.ts';
import { DaysPicker, useDays } from '../ui/days-picker.tsx';
import { GraphiqlLink } from '../ui/graphiql-link.tsx';
import { Tabs, ViewHeader } from '../ui/layout.tsx';
import { AlarmDetail } from './alarm-detail.tsx';
import { AlarmChart, useTotal } from './counts.tsx';
import { PAGE_SIZE, useAlarmFeed, type AlarmSearch } from './feed.ts';
import { Inbox } from './inbox.tsx';
import { KINDS, SEVERITY_TONES } from './kinds.tsx';
import { REVIEW_TONES } from './review-actions.tsx';
import { useAlarm } from './use-alarm.ts';

type Options = [string, string][];

const KIND_LABELS: Options = Object.entries(KINDS).map(([kind, { label }]) => [kind, label]);
const SEVERITY_LABELS: Options = Object.keys(SEVERITY_TONES).map((each) => [each, inWords(each)]);
const REVIEW_TABS = ['', ...Object.keys(REVIEW_TONES)];

function useSearch(days?: Days): AlarmSearch {
  const { params } = useRoute();
  const devices = useApiDeviceFilter();
  const kind = keyIn(KINDS, params.get('kind'));
  const severity = keyIn(SEVERITY_TONES, params.get('severity'));
  const review = keyIn(REVIEW_TONES, params.get('review'));
  return useMemo(() => {
    const filter = {
      devices,
      types: kind && KINDS[kind].types,
      severities: severity && [severity],
      reviewStates: review && [review],
    };
    return { filter, ...(days && rangeOf(days)) };
  }, [devices, kind, severity, review, days]);
}

export function AlarmsView(): ReactNode {
  const { params } = useRoute();
  const { hasArchive } = useAccess();
  const days = useDays();
  const search = useSearch(days);
  const feed = useAlarmFeed(search);
  const total = useTotal(feed, search);
  const shownId = params.get('alarm');
  const shown = useAlarm(shownId);

  const tabs = REVIEW_TABS.map((review) => ({
    label: review ? inWords(review) : 'All',
    href: linkTo('alarms', { review }, params),
  }));
  const subtitle = [
    total && formatCount(total.totalCount, 'alarm'),
    hasArchive === false && 'only recent ones, since this server has no archive',
  ];
  return (
    <div className="alarms">
      <div className="search-bar">
        <ViewHeader title="Alarms" subtitle={subtitle.filter(Boolean).join(' · ')}>
          <GraphiqlLink operation={AlarmsDocument} variables={{ ...search, first: PAGE_SIZE }} />
        </ViewHeader>
        <DeviceFilters searchLabel="Search by device" isFoldable>
          <Filter param="kind" label="Kind" anyLabel="All kinds" options={KIND_LABELS} />
          <Filter
            param="severity"
            label="Severity"
            anyLabel="Any severity"
            options={SEVERITY_LABELS}
          />
          <DaysPicker days={days} anyLabel="Any time" />
        </DeviceFilters>
      </div>
      <section className="pane inbox">
        {hasArchive && <AlarmChart feed={feed} filter={search.filter} days={days} />}
        {hasArchive && (
          <Tabs
            label="Review state"
            tabs={tabs}
            current={REVIEW_TABS.indexOf(search.filter.reviewStates?.[0] ?? '')}
          />
        )}
        {days && <GapsNotice gaps={total?.coverage.gaps}>Alarms may be missing.</GapsNotice>}
        <Inbox key={JSON.stringify(search)} feed={feed} shownId={shownId} shown={shown.value} />
      </section>
      {shownId && <AlarmDetail key={shownId} reading={shown} />}
    </div>
  );
}

// What the reports have in common.
import type { ReactNode } from 'react';
import { EMPTY, expand, take, toArray, type Observable } from 'rxjs';
import { linkTo } from '../app/route.ts';
import { isPending, type Gap } from '../archive/gaps.ts';
import { GapsNotice } from '../archive/notices.tsx';
import { directory } from '../fleet/directory.ts';
import type { Days } from '../format/days.ts';
import type { DeviceFilter } from '../generated/operations.ts';
import { Notice } from '../ui/states.tsx';
import type { Column } from './report-table.tsx';

export interface ReportProps {
  filter: DeviceFilter;
  days: Days;
}

/** What a report may lack. */
export interface Shortfall {
  gaps: Gap[];
  /** There were more rows than the console reads. */
  isCut: boolean;
}

interface Page {
  pageInfo: { hasNextPage: boolean; endCursor: string | null };
}

export function readPages<Answer extends Page>(
  read: (after?: string | null) => Observable<Answer>,
  mostPages: number,
): Observable<Answer[]> {
  return read().pipe(
    expand(({ pageInfo }) => (pageInfo.hasNextPage ? read(pageInfo.endCursor) : EMPTY)),
    take(mostPages),
    toArray(),
  );
}

export function ShortfallNotices({
  gaps,
  isCut,
  onReread,
}: Shortfall & { onReread: () => void }): ReactNode {
  return (
    <>
      <GapsNotice gaps={gaps}>The figures may be too low.</GapsNotice>
      {gaps.some(isPending) && (
        <Notice tone="info">
          Some history is still being read from the vendors.{' '}
          <button className="link" onClick={onReread}>
            Update the report
          </button>
        </Notice>
      )}
      {isCut && (
        <Notice tone="warn">
          This is only a part: there are too many rows. Choose fewer days or a group.
        </Notice>
      )}
    </>
  );
}

export function fileNameOf(report: string, days: Days, { gaps, isCut }: Shortfall): string {
  return `${report}-${days.first}-to-${days.last}${isCut || gaps.length > 0 ? '-incomplete' : ''}.csv`;
}

/** A device that has been removed goes by its id. */
function nameOf({ deviceId }: { deviceId: string }): string {
  return directory.value.devices?.get(deviceId)?.name ?? deviceId;
}

export const DEVICE_COLUMNS: Column<{ deviceId: string }>[] = [
  {
    title: 'Device',
    value: nameOf,
    render: (row) => <a href={linkTo('device', { id: row.deviceId })}>{nameOf(row)}</a>,
  },
  { title: 'Device id', value: ({ deviceId }) => deviceId },
];

export function Figure({ label, value }: { label: string; value: string }): ReactNode {
  return (
    <>
      <span className="muted">{label}</span>
      <strong>{value}</strong>
    </>
  );
}

import type { History } from '@sightline/base';
import type { HowenMileage } from '@sightline/schema';
import type { HistoryKind } from '@sightline/vendor';
import type { Account } from '../client.ts';
import { numberOf } from '../wire/fields.ts';
import { readPlainTrack } from './track.ts';

interface Reading extends HowenMileage {
  sourceId: string;
}

/** In the plain track. A push counts in metres. */
const UNIT_METERS = 10;

export const MILEAGE: HistoryKind<Reading> = {
  name: 'howen mileage',
  order: 'oldest first',
  defaultFirst: 100,
  mostFirst: 10_000,
  resumesAtCursor: true,
  timeOf: ({ recordedAt }) => recordedAt,
  keyOf: () => '',
  matches: ({ recordedAt }, { from, to }) => recordedAt >= from && recordedAt <= to,
};

function metersOf(value: unknown): number | null {
  const units = numberOf(value);
  return units === null ? null : units * UNIT_METERS;
}

export function mileageHistory(account: Account): History<Reading> {
  return {
    async *perDevice({ sourceId }, query) {
      for await (const { rows, reached } of readPlainTrack(account, sourceId, query)) {
        const readings = rows.flatMap(({ row: { mileage }, at }) =>
          mileage
            ? {
                sourceId,
                recordedAt: at,
                todayMeters: metersOf(mileage.todayDay),
                totalMeters: metersOf(mileage.total),
              }
            : [],
        );
        yield { rows: readings, reached };
      }
    },
  };
}

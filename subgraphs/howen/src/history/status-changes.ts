import type { History } from '@sightline/base';
import type { HowenStatusChange } from '@sightline/schema';
import type { HistoryKind } from '@sightline/vendor';
import type { Account } from '../client.ts';
import { OPERATIONS } from '../client/operations.ts';
import { networkOf, stateOf } from '../mapping/access.ts';
import { connectionRow } from '../wire/devices.ts';
import { readDatedPages } from './dated-pages.ts';

interface StatusChange extends HowenStatusChange {
  sourceId: string;
  key: string;
}

const PAGE_SIZE = 2000;

export const STATUS_CHANGES: HistoryKind<StatusChange> = {
  name: 'howen status changes',
  order: 'newest first',
  defaultFirst: 100,
  mostFirst: 1000,
  resumesAtCursor: true,
  timeOf: ({ occurredAt }) => occurredAt,
  keyOf: ({ key }) => key,
  matches: ({ occurredAt }, { from, to }) => occurredAt >= from && occurredAt <= to,
};

export function statusChangeHistory(account: Account): History<StatusChange> {
  return {
    async *perDevice({ sourceId }, range) {
      const pages = readDatedPages(account, {
        operation: OPERATIONS.connections,
        parameters: { deviceID: sourceId },
        schema: connectionRow,
        pageSize: PAGE_SIZE,
        range,
        order: 'newest first',
        sourceIdOf: () => sourceId,
        timeOf: (row) => row.createtime,
      });
      for await (const { rows, reached } of pages) {
        const changes = rows.map(({ row, at }) => ({
          sourceId,
          key: row.guid ?? `${at} ${row.accessmode}`,
          occurredAt: at,
          state: stateOf(row.accessmode),
          network: networkOf(row.accessmode),
        }));
        yield { rows: changes, reached };
      }
    },
  };
}

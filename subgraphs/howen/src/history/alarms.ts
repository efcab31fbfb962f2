import { setImmediate } from 'node:timers/promises';
import {
  DAY_MS,
  groupBy,
  MINUTE_MS,
  SECOND_MS,
  type Chunk,
  type EventDraft,
  type Instant,
} from '@sightline/base';
import type { Account } from '../client.ts';
import { OPERATIONS } from '../client/operations.ts';
import { sourceIdIn } from '../mapping/fixes.ts';
import { instantsOf, type Range } from '../mapping/wall-time.ts';
import { alarmRow, type AlarmRow } from '../wire/alarms.ts';
import {
  AlarmPairer,
  eventOfAlarm,
  LONGEST_ALARM_MS,
  type Alarm,
  type DatedAlarmRow,
} from './alarm-pairer.ts';
import { readDatedPages, type Dated } from './dated-pages.ts';

export interface AlarmSearch {
  range: Range;
  /** Default: the whole account. */
  sourceId?: string | undefined;
  /** Default: every code. */
  code?: string;
  pageSize?: number;
  knownUntil?: Instant;
}

type Chunks = AsyncGenerator<Chunk<EventDraft>>;

export const ALARM_PAGE = 2000;
/** Nearly all alarms are over within this time. */
export const SHORT_ALARM_MS = 10 * MINUTE_MS;

/** No zone or late upload puts a row this far outside the range that was searched. */
const ABSURD_MS = 365 * DAY_MS;

/** A row with an absurd or unreadable time is dated by when the server heard of it. */
function timeOf({ config }: Account, { createtime, reportTime }: AlarmRow, range: Range): string {
  const at = config.timeZone.parse(createtime ?? '');
  const isCredible = at !== null && at > range.from - ABSURD_MS && at < range.to + ABSURD_MS;
  return (isCredible ? createtime : (reportTime ?? createtime)) ?? '';
}

function withEnd({ config }: Account, dated: Dated<AlarmRow>): DatedAlarmRow {
  const ends = instantsOf(config.timeZone, dated.row.endTime ?? '');
  return { ...dated, endedAt: ends?.find((end) => end >= dated.at) };
}

/** The events of a range, apart from those that are left in the pairer for want of a start. */
export async function* readAlarms(
  account: Account,
  search: AlarmSearch,
  pairer: AlarmPairer,
): Chunks {
  const { range, sourceId = '', code = '', pageSize = ALARM_PAGE, knownUntil } = search;
  const pages = readDatedPages(account, {
    operation: OPERATIONS.alarms,
    parameters: { deviceID: sourceId, alarmType: code },
    schema: alarmRow,
    pageSize,
    range,
    knownUntil,
    order: 'newest first',
    sourceIdOf: (row) => sourceIdIn(row.deviceguid, account.services.devices),
    timeOf: (row) => timeOf(account, row, range),
  });
  let unordered: DatedAlarmRow[] = [];
  for await (const page of pages) {
    const rows = page.rows.map((row) => withEnd(account, row));
    const { reached } = page;
    if (reached === undefined) unordered = unordered.concat(rows);
    else yield { rows: pairer.take(rows, reached), reached: pairer.newestToCome(reached) };
  }

  // An alarm's rows are all of one device, so thousands can be paired in parts, with other work between.
  let part: DatedAlarmRow[] = [];
  for (const rows of groupBy(unordered, (row) => row.sourceId).values()) {
    if (part.length >= ALARM_PAGE) {
      await setImmediate();
      yield { rows: pairer.take(part) };
      part = [];
    }
    part = part.concat(rows);
  }
  yield { rows: pairer.take(part) };
}

/**
 * The events of alarms whose start was not among the rows from `readFrom` on. It makes one search
 * for each code, which stops as soon as it has every start. An alarm with none starts at its first row.
 */
export async function* findStarts(account: Account, unpaired: Alarm[], readFrom: Instant): Chunks {
  const range = { from: readFrom - LONGEST_ALARM_MS, to: readFrom - SECOND_MS };
  const isWanted = ({ occurredAt, endedAt }: EventDraft): boolean =>
    (endedAt ?? occurredAt) > range.to;
  const allRows = unpaired.flatMap(({ rows }) => rows);

  for (const [code, wanted] of groupBy(allRows, ({ row }) => row.alarmtype)) {
    const sourceIds = [...new Set(wanted.map(({ sourceId }) => sourceId))];
    const sourceId = sourceIds.length === 1 ? sourceIds[0] : undefined;
    const pairer = new AlarmPairer();
    pairer.take(wanted);
    const startless = (): EventDraft[] => pairer.unpaired.map(eventOfAlarm).filter(isWanted);
    for await (const { rows } of readAlarms(account, { range, code, sourceId }, pairer)) {
      yield { rows: rows.filter(isWanted) };
      if (startless().length === 0) break;
    }
    yield { rows: startless() };
  }
}

import { HOUR_MS, type Chunk, type EventDraft, type History, type Instant } from '@sightline/base';
import type { Account } from '../client.ts';
import { OPERATIONS } from '../client/operations.ts';
import { sourceIdIn } from '../mapping/fixes.ts';
import type { Range } from '../mapping/wall-time.ts';
import { alarmRow } from '../wire/alarms.ts';
import { AlarmPairer, type DatedAlarmRow } from './alarm-pairer.ts';
import { readDatedPages } from './dated-pages.ts';

export interface AlarmSearch {
  range: Range;
  /** Default: the whole account. */
  sourceId?: string;
  /** Default: every code. */
  code?: string;
  pageSize?: number;
  knownUntil?: Instant;
}

type Chunks = AsyncGenerator<Chunk<EventDraft>>;

const SMALLEST_PAGE = 500;
const LARGEST_PAGE = 2000;
/** Beside its start, an alarm has an end row and perhaps ongoing ones. */
const ROWS_PER_ALARM = 3;
/** How far past the range the end of an alarm is looked for. */
const END_MARGIN_MS = HOUR_MS;
/** A few devices of a large account are cheaper to read one by one. */
const FEW_DEVICES = 5;
const LARGE_ACCOUNT = 100;

export async function* readAlarms(
  account: Account,
  search: AlarmSearch,
  pairer = new AlarmPairer(),
): Chunks {
  const { range, sourceId = '', code = '', pageSize = LARGEST_PAGE, knownUntil } = search;
  const pages = readDatedPages(account, {
    operation: OPERATIONS.alarms,
    parameters: { deviceID: sourceId, alarmType: code },
    schema: alarmRow,
    pageSize,
    range,
    knownUntil,
    order: 'newest first',
    sourceIdOf: (row) => sourceIdIn(row.deviceguid, account.services.devices),
    timeOf: (row) => row.createtime,
  });
  let unordered: DatedAlarmRow[] = [];
  for await (const { rows, reached } of pages) {
    if (reached === undefined) unordered = unordered.concat(rows);
    else yield { rows: pairer.take(rows), reached };
  }
  yield { rows: pairer.take(unordered) };
}

/** Always reads on where the least is known, so that all the reads can stop early together. */
async function* interleave(reads: Chunks[]): Chunks {
  const lanes = reads.map((read) => ({ read, reached: Infinity }));
  for (let lane = lanes[0]; lane; lane = lanes[0]) {
    const next = await lane.read.next();
    if (next.done) {
      lanes.shift();
      continue;
    }
    lane.reached = next.value.reached ?? lane.reached;
    lanes.sort((a, b) => (a.reached === b.reached ? 0 : b.reached - a.reached));
    yield { rows: next.value.rows, reached: lanes[0]?.reached };
  }
}

/** The call takes one device or the whole account, and nothing in between. */
export function alarmHistory(account: Account): History<EventDraft> {
  return {
    perBatch(devices, { from, to, wanted }) {
      const range = { from, to: to + END_MARGIN_MS };
      const isLarge = account.services.devices.all().length >= LARGE_ACCOUNT;
      if (devices.length > (isLarge ? FEW_DEVICES : 1)) return readAlarms(account, { range });

      const pageSize = Math.min(Math.max(wanted * ROWS_PER_ALARM, SMALLEST_PAGE), LARGEST_PAGE);
      return interleave(
        devices.map(({ sourceId }) => readAlarms(account, { range, sourceId, pageSize })),
      );
    },
  };
}

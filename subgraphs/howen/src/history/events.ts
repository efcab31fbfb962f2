import { DAY_MS, HOUR_MS, type DeviceRecord, type EventDraft, type History } from '@sightline/base';
import { reuseMs } from '@sightline/vendor';
import type { Account } from '../client.ts';
import { OPERATIONS } from '../client/operations.ts';
import { isRefusal } from '../client/refusals.ts';
import { searchBounds, type Range } from '../mapping/wall-time.ts';
import { page } from '../wire/replies.ts';
import { AlarmPairer } from './alarm-pairer.ts';
import { ALARM_PAGE, findStarts, readAlarms, SHORT_ALARM_MS } from './alarms.ts';

const SMALLEST_PAGE = 500;
/** Beside its start, an alarm may have an end row and ongoing ones. */
const ROWS_PER_ALARM = 3;
/** How far past the range the end of an alarm is looked for. */
const END_MARGIN_MS = HOUR_MS;
/** Of one device. It decides only the plain cases, in which counting the rows would waste a call. */
const USUAL_ROWS_PER_DAY = 40;
/** So many devices are read one by one at little cost, even if the account proves quiet. */
const FEW_DEVICES = 8;
/** With this many devices for each expected page, one read wins even if the account proves busy. */
const DEVICES_PER_PAGE = 10;

function withEndMargin({ from, to }: Range): Range {
  return { from, to: to + END_MARGIN_MS };
}

/** How many calls the whole account's rows take. That is Infinity on a server that refuses the read. */
async function countPages({ config, client, services }: Account, range: Range): Promise<number> {
  const { alarms } = OPERATIONS;
  const [beginTime, endTime] = searchBounds(config.timeZone, range);
  const parameters = { deviceID: '', alarmType: '', beginTime, endTime };
  const request = { group: 'alarm counts', key: parameters, ttlMs: reuseMs(services, range.to) };
  try {
    return await services.cache.remember(request, async () => {
      const data = await client.search(alarms, { ...parameters, pageNum: '1', pageCount: '1' }, []);
      return Math.ceil((services.wire.reply(page, data, alarms.name).totalCount ?? 0) / ALARM_PAGE);
    });
  } catch (error) {
    if (isRefusal(error)) return Infinity;
    throw error;
  }
}

async function isCheaperOneByOne(
  account: Account,
  { length: count }: readonly DeviceRecord[],
  { from, to }: Range,
): Promise<boolean> {
  const { devices, clock } = account.services;
  const days = (Math.min(to, clock.now()) - from) / DAY_MS;
  const usualPages = (devices.all().length * days * USUAL_ROWS_PER_DAY) / ALARM_PAGE;
  if (count === 1 || count <= Math.min(usualPages, FEW_DEVICES)) return true;
  if (count >= usualPages * DEVICES_PER_PAGE) return false;
  return count < (await countPages(account, { from, to }));
}

/** The call takes one device or the whole account, and nothing in between. */
export function alarmHistory(account: Account): History<EventDraft> {
  return {
    async split(devices, query) {
      const oneByOne = await isCheaperOneByOne(account, devices, withEndMargin(query));
      return oneByOne ? devices.map((device) => [device]) : [devices];
    },

    async *perBatch(devices, { from, to, wanted }) {
      const range = withEndMargin({ from, to });
      const pageSize = Math.min(Math.max(wanted * ROWS_PER_ALARM, SMALLEST_PAGE), ALARM_PAGE);
      const ofOneDevice = devices.length === 1 && { sourceId: devices[0]?.sourceId, pageSize };
      const pairer = new AlarmPairer();
      yield* readAlarms(account, { range, ...ofOneDevice }, pairer);

      // Where rows are added, the first ones of a range close alarms that began just before it.
      const earliest = pairer.addsRows ? from + SHORT_ALARM_MS : from;
      const asked = new Set(devices.map(({ sourceId }) => sourceId));
      const unpaired = pairer.unpaired.filter(
        ({ rows: [{ sourceId, at }] }) => asked.has(sourceId) && at >= earliest && at <= to,
      );
      yield* findStarts(account, unpaired, from);
    },
  };
}

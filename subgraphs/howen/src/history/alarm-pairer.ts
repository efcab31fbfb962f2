import type { EventDraft } from '@sightline/base';
import { detailIn, parseDetails } from '../mapping/alarm-details.ts';
import { eventOfRow } from '../mapping/events.ts';
import type { AlarmRow } from '../wire/alarms.ts';
import type { Dated } from './dated-pages.ts';

export type DatedAlarmRow = Dated<AlarmRow>;

const STATE = { end: 0, ongoing: 2 };
/** The details that tell apart two alarms of one code that last at the same time. */
const SUBJECT_DETAILS = ['tp', 'ch', 'num'];

function isEnd({ row }: DatedAlarmRow): boolean {
  return row.alarmState === STATE.end;
}

/** Within one second, an end comes before a start, as it may belong to it. */
function newestFirst(a: DatedAlarmRow, b: DatedAlarmRow): number {
  return b.at - a.at || Number(isEnd(b)) - Number(isEnd(a));
}

function subjectOf({ sourceId, row }: DatedAlarmRow): string {
  const details = parseDetails(row.alarmvalue);
  return JSON.stringify([
    sourceId,
    row.alarmtype,
    ...SUBJECT_DETAILS.map((name) => detailIn(details, name)),
  ]);
}

/**
 * Makes one event of an alarm's start, ongoing and end rows. It takes them newest first, so an end
 * waits for its start. Where the rows of an alarm have different ids, an end goes to the latest
 * start of the same device, code and subject.
 */
export class AlarmPairer {
  readonly #seen = new Set<string>();
  readonly #endsById = new Map<string, DatedAlarmRow>();
  readonly #endsBySubject = new Map<string, DatedAlarmRow>();
  #rowsShareIds = false;

  /** The ends whose start has not come. */
  get loneEnds(): DatedAlarmRow[] {
    return [...this.#endsById.values()];
  }

  /** No row may be newer than those of an earlier call, unless it is a repeat. */
  take(rows: DatedAlarmRow[]): EventDraft[] {
    const fresh = this.#unseenStartsAndEnds(rows).sort(newestFirst);
    const endIds = new Set([...this.loneEnds, ...fresh.filter(isEnd)].map(({ row }) => row.guid));
    this.#rowsShareIds ||= fresh.some((each) => !isEnd(each) && endIds.has(each.row.guid));

    return fresh.flatMap((each) => {
      if (!isEnd(each)) return eventOfRow(each, this.#takeEndOf(each)?.at ?? null);
      this.#endsById.set(each.row.guid, each);
      this.#endsBySubject.set(subjectOf(each), each);
      return [];
    });
  }

  #unseenStartsAndEnds(rows: DatedAlarmRow[]): DatedAlarmRow[] {
    const unseen: DatedAlarmRow[] = [];
    for (const each of rows) {
      const key = `${each.sourceId} ${each.row.guid} ${isEnd(each)}`;
      if (each.row.alarmState === STATE.ongoing || this.#seen.has(key)) continue;
      this.#seen.add(key);
      unseen.push(each);
    }
    return unseen;
  }

  #takeEndOf(start: DatedAlarmRow): DatedAlarmRow | undefined {
    const end = this.#rowsShareIds
      ? this.#endsById.get(start.row.guid)
      : this.#endsBySubject.get(subjectOf(start));
    if (end) {
      this.#endsById.delete(end.row.guid);
      this.#endsBySubject.delete(subjectOf(end));
    }
    return end;
  }
}

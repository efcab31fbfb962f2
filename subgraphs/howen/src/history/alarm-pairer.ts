import { DAY_MS, groupBy, type EventDraft, type Instant } from '@sightline/base';
import { detailIn, parseDetails } from '../mapping/alarm-details.ts';
import { eventOfRow } from '../mapping/events.ts';
import type { AlarmRow } from '../wire/alarms.ts';
import type { Dated } from './dated-pages.ts';

export interface DatedAlarmRow extends Dated<AlarmRow> {
  /** Its `endTime`, if it has one that is not before `at`. */
  endedAt?: Instant | undefined;
}

/** A `whole` row is dated by its alarm's start and has its end too. The others have only their own time. */
const ROLES = ['start', 'whole', 'ongoing', 'end'] as const;

type Role = (typeof ROLES)[number];

interface Row extends DatedAlarmRow {
  role: Role;
  /** Equal for the rows of one alarm, and for alarms of one kind that follow one another. */
  subject: string;
}

/** The rows of one alarm, oldest first. */
export interface Alarm {
  rows: [Row, ...Row[]];
  endedAt: Instant | null;
}

export const LONGEST_ALARM_MS = DAY_MS;

const STATE = { ended: 0, ongoing: 2 };
/** The details that tell apart two alarms of one code that last at the same time. */
const SUBJECT_DETAILS = ['tp', 'ch', 'num'];

function roleOf({ row, endedAt }: DatedAlarmRow): Role {
  if (row.alarmState === STATE.ongoing) return 'ongoing';
  if (row.alarmState !== STATE.ended) return 'start';
  return endedAt === undefined ? 'end' : 'whole';
}

function subjectOf({ sourceId, row }: DatedAlarmRow): string {
  const details = parseDetails(row.alarmvalue);
  const names = SUBJECT_DETAILS.map((name) => detailIn(details, name));
  return JSON.stringify([sourceId, row.alarmtype, ...names]);
}

function idOf({ sourceId, row }: Row): string {
  return `${sourceId} ${row.guid}`;
}

function oldestFirst(a: Row, b: Row): number {
  return a.at - b.at || ROLES.indexOf(a.role) - ROLES.indexOf(b.role);
}

function tellsStart({ role }: Row): boolean {
  return role === 'start' || role === 'whole';
}

function endOf({ role, at, endedAt }: Row): Instant | null {
  if (role === 'end') return at;
  return role === 'whole' ? (endedAt ?? null) : null;
}

export function eventOfAlarm({ rows, endedAt }: Alarm): EventDraft {
  // A whole row has all that a start row has, and the closing values too.
  const { raw } = rows.find(({ role }) => role === 'whole') ?? rows[0];
  return eventOfRow({ ...rows[0], raw }, endedAt);
}

/**
 * Makes one event of an alarm's rows. Some servers keep one row and change its state, some add a row
 * for each state, and some do both, with one id or several. The rows themselves show which it is.
 */
export class AlarmPairer {
  /** Alarms of which no row has told the start yet. It may be in an older row, or be their first row's time. */
  unpaired: Alarm[] = [];
  /** Whether this server has been seen to add ongoing or end rows to an alarm. */
  addsRows = false;
  readonly #seen = new Set<string>();
  /** The rows of the oldest second so far, of which the next page may have more. */
  #lastSecond: Row[] = [];
  #hasWholeRows = false;
  #rowsShareIds = false;

  /** Rows come newest first, though they may repeat. `reached` is the time at which more may follow. */
  take(rows: DatedAlarmRow[], reached = -Infinity): EventDraft[] {
    const waiting = [...this.unpaired.flatMap((alarm) => alarm.rows), ...this.#lastSecond];
    const all = [...waiting, ...this.#unseen(rows)].sort(oldestFirst);
    this.#rowsShareIds ||= groupBy(all, idOf).size < all.length;
    this.#hasWholeRows ||= all.some((row) => (endOf(row) ?? row.at) > row.at);
    this.#lastSecond = all.filter(({ at }) => at <= reached);

    const alarms = this.#group(all.filter(({ at }) => at > reached));
    this.addsRows ||= alarms.some(
      (alarm) => tellsStart(alarm.rows[0]) && !alarm.rows.every(tellsStart),
    );
    const keepsOneRow = this.#hasWholeRows && !this.addsRows;
    const isSettled = ({ rows: [first] }: Alarm): boolean =>
      tellsStart(first) ||
      keepsOneRow ||
      (reached > -Infinity && first.at - reached > LONGEST_ALARM_MS);
    this.unpaired = alarms.filter((alarm) => !isSettled(alarm));
    return alarms.filter(isSettled).map(eventOfAlarm).reverse();
  }

  /** No event that is still to come is newer than this, given the same of the rows. */
  newestToCome(reached: Instant): Instant {
    // Where rows are added, an unpaired one nearly always has a start, and must not hold a page up.
    return this.addsRows ? reached : (this.unpaired.at(-1)?.rows[0].at ?? reached);
  }

  #unseen(rows: DatedAlarmRow[]): Row[] {
    return rows.flatMap((each) => {
      const role = roleOf(each);
      const key = `${each.sourceId} ${each.row.guid} ${role} ${each.row.createtime}`;
      if (this.#seen.has(key)) return [];
      this.#seen.add(key);
      return { ...each, role, subject: subjectOf(each) };
    });
  }

  #group(rows: Row[]): Alarm[] {
    const alarms: Alarm[] = [];
    const byId = new Map<string, Alarm>();
    const bySubject = new Map<string, Alarm[]>();
    for (const row of rows) {
      const earlier = bySubject.get(row.subject) ?? [];
      let alarm = byId.get(idOf(row)) ?? this.#alarmOf(row, earlier);
      if (alarm) {
        alarm.rows.push(row);
        alarm.endedAt ??= endOf(row);
      } else {
        alarm = { rows: [row], endedAt: endOf(row) };
        alarms.push(alarm);
        earlier.push(alarm);
        bySubject.set(row.subject, earlier);
      }
      byId.set(idOf(row), alarm);
    }
    return alarms;
  }

  /** For a row with an id of its own: the latest of its subject's alarms that it can belong to. */
  #alarmOf({ role, at }: Row, earlier: Alarm[]): Alarm | undefined {
    if (role === 'whole') {
      return earlier.findLast(({ rows, endedAt }) => rows[0].at === at && endedAt === null);
    }
    if (role === 'start' || this.#rowsShareIds) return undefined;
    return earlier.findLast(({ rows: [first], endedAt }) =>
      endedAt === null
        ? tellsStart(first) || !this.#hasWholeRows
        : role === 'ongoing' && endedAt >= at,
    );
  }
}

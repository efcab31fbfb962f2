import { badInput, type Instant } from '@sightline/base';
import type { EventType } from '@sightline/schema';
import { QUARTER_MS, type Calendar } from '../calendar.ts';
import { sql, usingIndex, type Sql } from '../database/sql.ts';
import type { NumberedScope } from '../devices.ts';
import type { ArchiveParts } from '../parts.ts';
import { floorTo, subtract } from '../spans.ts';
import { isSelected, type EventSelection } from './selection.ts';
import { TallyReader } from './tally-reader.ts';

export interface Grouping {
  /** Set to count by day. */
  calendar: Calendar | null;
  byType: boolean;
  byDevice: boolean;
}

/** What is not grouped by is null. */
export interface EventCount {
  day: string | null;
  type: EventType | null;
  deviceId: string | null;
  count: number;
}

/** The counts of one day and type, at each device's number. Without `byDevice`, all are at 0. */
interface Group {
  day: string | null;
  type: EventType | null;
  counts: number[];
}

const MOST_COUNTS = 50_000;
/** The events of so few devices are counted sooner than the tallies are read. */
const FEW_DEVICES = 5;
const NO_GROUPING: Grouping = { calendar: null, byType: false, byDevice: false };

class Counter {
  readonly grouping: Grouping;
  readonly groups = new Map<string, Group>();
  #size = 0;

  constructor(grouping: Grouping) {
    this.grouping = grouping;
  }

  countsOf(instant: Instant, eventType: EventType): number[] {
    const day = this.grouping.calendar?.dayOf(instant).name ?? null;
    const type = this.grouping.byType ? eventType : null;
    const name = `${day} ${type}`;
    const group = this.groups.get(name) ?? { day, type, counts: [] };
    this.groups.set(name, group);
    return group.counts;
  }

  add(counts: number[], device: number, count: number): void {
    const place = this.grouping.byDevice ? device : 0;
    while (counts.length <= place) counts.push(0);
    const before = counts[place] ?? 0;
    counts[place] = before + count;
    if (before > 0 || ++this.#size <= MOST_COUNTS) return;
    throw badInput(
      `That makes more than ${MOST_COUNTS} counts. Group by less, or ask about a shorter range or fewer devices.`,
    );
  }
}

function compareTexts(a: string | null, b: string | null): number {
  return Number((a ?? '') > (b ?? '')) - Number((a ?? '') < (b ?? ''));
}

/** Counts events: whole quarters of an hour from their tallies, and the rest one by one. */
export class EventCounts {
  readonly #parts: ArchiveParts;

  constructor(parts: ArchiveParts) {
    this.#parts = parts;
  }

  async total(selection: EventSelection): Promise<number> {
    const [row] = await this.count(selection, NO_GROUPING);
    return row?.count ?? 0;
  }

  /** Ordered by day, type and device. No count is 0. */
  async count(selection: EventSelection, grouping: Grouping): Promise<EventCount[]> {
    const { devices } = this.#parts;
    const scope = await devices.narrow(selection);
    const counter = new Counter(grouping);
    const quarters = {
      from: floorTo(selection.from + QUARTER_MS - 1, QUARTER_MS),
      to: floorTo(selection.to + 1, QUARTER_MS) - 1,
    };
    const isFew = scope.numbers !== null && scope.numbers.length <= FEW_DEVICES;
    // Tallies do not know where an event was.
    const tallied = selection.within || isFew ? [] : [quarters];
    for (const span of tallied) await this.#addTallies(counter, { ...selection, ...span }, scope);
    const index = isFew ? sql`events_by_device` : sql`events_by_time`;
    for (const span of subtract([selection], tallied)) {
      await this.#addEvents(counter, isSelected({ ...selection, ...span }, scope), index);
    }

    const groups = [...counter.groups.values()].sort(
      (a, b) => compareTexts(a.day, b.day) || compareTexts(a.type, b.type),
    );
    const places = new Set<number>();
    for (const { counts } of groups) counts.forEach((count, at) => count > 0 && places.add(at));
    const idOf = grouping.byDevice ? await devices.idsOf(places) : () => null;
    const ordered = [...places].sort((a, b) => compareTexts(idOf(a), idOf(b)));
    return groups.flatMap(({ day, type, counts }) =>
      ordered
        .filter((place) => counts[place])
        .map((place) => ({ day, type, deviceId: idOf(place), count: counts[place] ?? 0 })),
    );
  }

  async #addEvents(counter: Counter, condition: Sql, index: Sql): Promise<void> {
    const { calendar, byDevice } = counter.grouping;
    type Row = { at: Instant; type: EventType; device: number; count: number };
    // Both stores divide whole numbers without a remainder.
    const quarter = sql`CAST(occurred_at AS bigint) / CAST(${QUARTER_MS} AS bigint)`;
    const rows = await this.#parts.database.all<Row>(sql`
      SELECT type, ${byDevice ? sql`device` : sql`0`} AS device,
        ${calendar ? quarter : sql`0`} AS quarter, min(occurred_at) AS at, count(*) AS count
      FROM events ${usingIndex(index)} WHERE ${condition} GROUP BY 3, 2, 1 ORDER BY 3`);
    for (const { at, type, device, count } of rows) {
      counter.add(counter.countsOf(at, type), device, count);
    }
  }

  async #addTallies(
    counter: Counter,
    selection: EventSelection,
    scope: NumberedScope,
  ): Promise<void> {
    const { calendar, byType, byDevice } = counter.grouping;
    const reader = new TallyReader(this.#parts.database, selection, scope, byDevice);
    const sum = byType || calendar ? null : await reader.sum();
    if (sum !== null) return counter.add(counter.countsOf(selection.from, 'OTHER'), 0, sum);

    for await (const rows of reader.tallies()) {
      for (const row of rows) {
        for (const { type, count, devices } of reader.matchesIn(row)) {
          const counts = counter.countsOf(row.quarter, type);
          if (byDevice) devices?.forEach((device) => counter.add(counts, device, 1));
          else counter.add(counts, 0, count);
        }
      }
    }
  }
}

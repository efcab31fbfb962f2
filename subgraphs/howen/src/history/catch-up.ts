import {
  DAY_MS,
  HOUR_MS,
  MINUTE_MS,
  type Chunk,
  type EventDraft,
  type Instant,
} from '@sightline/base';
import type { Account } from '../client.ts';
import type { Range } from '../mapping/wall-time.ts';
import { AlarmPairer, type DatedAlarmRow } from './alarm-pairer.ts';
import { readAlarms } from './events.ts';

/** A device that had no network hands its alarms in late, and history lists them by their own time. */
const LATE_REACH_MS = 6 * HOUR_MS;
const LATE_READ_EVERY_MS = 30 * MINUTE_MS;
/** The first read covers the start of a short alarm. That of a long one takes another. */
const SHORT_ALARM_MS = 10 * MINUTE_MS;
const LONGEST_ALARM_MS = DAY_MS;
const DEVICE_CLOCK_AHEAD_MS = MINUTE_MS;

/** Reads the account's alarm history for what the WebSocket did not bring. */
export class AlarmCatchUp {
  readonly #account: Account;
  #unstored: { from: Instant } | null = null;
  /** Counted, so that a read does not settle one that begins while it runs. */
  #outages = 0;
  #outagesCovered = 0;
  #readLateAt = -Infinity;
  /** The lone ends of the last read. The next one overlaps it, and need not search for them again. */
  #searchedFor = new Set<string>();

  constructor(account: Account) {
    this.#account = account;
  }

  /** For a pushed alarm that could not be stored, however old it is. */
  readAgainFrom(occurredAt: Instant): void {
    const oldest = this.#account.services.clock.now() - LONGEST_ALARM_MS;
    this.#unstored = {
      from: Math.max(oldest, Math.min(occurredAt, this.#unstored?.from ?? Infinity)),
    };
  }

  /** For a time without the WebSocket, in which a device may have handed in old alarms. */
  expectLateAlarms(): void {
    this.#outages += 1;
  }

  /** Core stores each chunk before it asks for the next, so what follows a `yield` may rely on that. */
  async *read(asked: Range): AsyncGenerator<Chunk<EventDraft>> {
    const unstored = this.#unstored;
    const outages = this.#outages;
    const readsLate =
      outages > this.#outagesCovered && asked.to - this.#readLateAt >= LATE_READ_EVERY_MS;
    const from = Math.min(
      asked.from,
      unstored?.from ?? Infinity,
      readsLate ? asked.to - LATE_REACH_MS : Infinity,
    );
    const range = { from: from - SHORT_ALARM_MS, to: asked.to + DEVICE_CLOCK_AHEAD_MS };

    const pairer = new AlarmPairer();
    yield* readAlarms(this.#account, { range, knownUntil: asked.from }, pairer);
    const loneEnds = pairer.loneEnds.filter(({ at }) => at >= asked.from);
    yield* this.#findStarts(
      loneEnds.filter(({ row }) => !this.#searchedFor.has(row.guid)),
      range.from,
    );

    this.#searchedFor = new Set(loneEnds.map(({ row }) => row.guid));
    if (this.#unstored === unstored) this.#unstored = null;
    if (from > asked.to - LATE_REACH_MS) return;
    this.#outagesCovered = outages;
    this.#readLateAt = asked.to;
  }

  /** One search for each code, which stops as soon as it has every start. */
  async *#findStarts(
    loneEnds: DatedAlarmRow[],
    before: Instant,
  ): AsyncGenerator<Chunk<EventDraft>> {
    const range = { from: before - LONGEST_ALARM_MS, to: before };
    for (const code of new Set(loneEnds.map(({ row }) => row.alarmtype))) {
      const ends = loneEnds.filter(({ row }) => row.alarmtype === code);
      const sourceIds = [...new Set(ends.map(({ sourceId }) => sourceId))];
      const sourceId = sourceIds.length === 1 ? sourceIds[0] : undefined;
      const pairer = new AlarmPairer();
      pairer.take(ends);
      for await (const { rows } of readAlarms(this.#account, { range, code, sourceId }, pairer)) {
        yield { rows: rows.filter(({ endedAt }) => endedAt !== null && endedAt > before) };
        if (pairer.loneEnds.every(({ at }) => at <= before)) break;
      }
    }
  }
}

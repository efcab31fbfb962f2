import { HOUR_MS, MINUTE_MS, type Chunk, type EventDraft, type Instant } from '@sightline/base';
import type { Account } from '../client.ts';
import { holdAlarm } from '../live/held-alarms.ts';
import type { Range } from '../mapping/wall-time.ts';
import { AlarmPairer, LONGEST_ALARM_MS, type Alarm } from './alarm-pairer.ts';
import { findStarts, readAlarms, SHORT_ALARM_MS } from './alarms.ts';

/** A device that had no network hands its alarms in late, and history lists them by their own time. */
const LATE_REACH_MS = 6 * HOUR_MS;
const LATE_READ_EVERY_MS = 30 * MINUTE_MS;
const DEVICE_CLOCK_AHEAD_MS = MINUTE_MS;

/** Names what is known of an alarm, which changes when it ends. */
function versionOf({ rows: [{ sourceId, row }], endedAt }: Alarm): string {
  return `${sourceId} ${row.guid} ${endedAt}`;
}

/** Reads the account's alarm history for what the WebSocket did not bring. */
export class AlarmCatchUp {
  readonly #account: Account;
  #unstored: { from: Instant } | null = null;
  /** A count and not a flag, so that an outage that begins during a read gets a read of its own. */
  #outages = 0;
  #outagesCovered = 0;
  #readLateAt = -Infinity;
  /** The unpaired alarms of the last read. The next one overlaps it, and need not search again. */
  #searchedFor = new Set<string>();
  /** Likewise, the alarms of unlisted devices that need not be held again. */
  #held = new Set<string>();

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
    // The margin covers the start of a short alarm. That of a long one takes another search.
    const range = { from: from - SHORT_ALARM_MS, to: asked.to + DEVICE_CLOCK_AHEAD_MS };

    const held = new Set<string>();
    for await (const chunk of this.#readRange(range, asked.from)) {
      yield { ...chunk, rows: await this.#holdUnlisted(chunk.rows, held) };
    }

    this.#held = held;
    if (this.#unstored === unstored) this.#unstored = null;
    if (from > asked.to - LATE_REACH_MS) return;
    this.#outagesCovered = outages;
    this.#readLateAt = asked.to;
  }

  async *#readRange(range: Range, knownUntil: Instant): AsyncGenerator<Chunk<EventDraft>> {
    const pairer = new AlarmPairer();
    yield* readAlarms(this.#account, { range, knownUntil }, pairer);
    const unpaired = pairer.unpaired.filter(
      ({ rows, endedAt }) => (endedAt ?? rows[0].at) >= range.from + SHORT_ALARM_MS,
    );
    const unsearched = unpaired.filter((alarm) => !this.#searchedFor.has(versionOf(alarm)));
    yield* findStarts(this.#account, unsearched, range.from);
    this.#searchedFor = new Set(unpaired.map(versionOf));
  }

  /** Gives the events that can be stored now, and notes the others in `held`. */
  async #holdUnlisted(events: EventDraft[], held: Set<string>): Promise<EventDraft[]> {
    const { services } = this.#account;
    const storable: EventDraft[] = [];
    for (const event of events) {
      const version = `${event.sourceId} ${event.key} ${event.endedAt}`;
      const isHeld =
        !services.devices.get(event.sourceId) &&
        (this.#held.has(version) || (await holdAlarm(services, event)));
      if (isHeld) held.add(version);
      else storable.push(event);
    }
    return storable;
  }
}

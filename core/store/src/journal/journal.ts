import { randomBytes } from 'node:crypto';
import {
  HOUR_MS,
  type Clock,
  type EventRecord,
  type Instant,
  type Settings,
} from '@sightline/base';
import type { EventType } from '@sightline/schema';
import { EMBEDDED_LIMITS } from '../embedded/limits.ts';
import type { Store } from '../redis/store.ts';
import {
  DROPPED,
  JOURNAL_CHANNEL,
  INDEX,
  memberPrefix,
  META,
  parseMember,
  seenKey,
  STREAM,
  timeKey,
} from './keys.ts';
import { APPEND, APPEND_EMBEDDED, BEGIN_EPOCH, FORGET, READ, TRIM } from './scripts.ts';

const EVENTS_PER_SCRIPT = 100;
// The embedded Redis gives Lua 64 MB, and a script needs several times its arguments or its reply.
const BYTES_PER_SCRIPT = 2 * 1024 * 1024;
const MEMBERS_PER_READ = 2000;
// Longer than any vendor repeats a webhook, and than catching up looks back.
const SHORTEST_MEMORY_MS = 48 * HOUR_MS;
/** More ids than events are kept, so that a repeat of one that has just been dropped is no news. */
const IDS_PER_EVENT = 2;

export interface JournalEntry {
  streamId: string;
  /** False for history that was read into the feed: it is listed, but no subscriber is told. */
  announce: boolean;
  event: EventRecord;
}

export interface JournalState {
  epoch: string;
  head: string;
  /** The newest entry that has been dropped. */
  trimmed: string;
}

export interface FeedQuery {
  from: Instant | null;
  to: Instant | null;
  /** The sort key of the last event of the previous page. */
  before: string | null;
  count: number;
  matches: (type: EventType, deviceId: string) => boolean;
}

type StreamRow = [id: string, fields: string[]];

/** Where APPEND puts these values among an entry's names and values. */
const VALUE_AT = { arrival: 1, announce: 5, event: 7 };

function toEntry([streamId, fields]: StreamRow): JournalEntry {
  return {
    streamId,
    announce: fields[VALUE_AT.announce] === '1',
    event: JSON.parse(fields[VALUE_AT.event] ?? '') as EventRecord,
  };
}

interface Row {
  event: EventRecord;
  json: string;
}

/** As many events at a time as one script should take. */
function* batchesOf(events: EventRecord[]): Generator<Row[]> {
  let [batch, bytes]: [Row[], number] = [[], 0];
  for (const event of events) {
    const json = JSON.stringify(event);
    bytes += json.length;
    if (batch.push({ event, json }) < EVENTS_PER_SCRIPT && bytes < BYTES_PER_SCRIPT) continue;
    yield batch;
    [batch, bytes] = [[], 0];
  }
  if (batch.length > 0) yield batch;
}

function newEpoch(): string {
  return randomBytes(6).toString('base64url');
}

/** The events of every account, in a Redis Stream. */
export class Journal {
  readonly #store: Store;
  readonly #clock: Clock;
  readonly #rules: Settings['journal'];
  /** How long the id of an event is remembered, unless there are too many. */
  readonly #memoryMs: number;
  readonly #mostIds: number;
  /** With the embedded Redis, the ids that it remembers, oldest first. */
  readonly #seenIds = new Set<string>();
  #untrimmed = 0;

  constructor(store: Store, clock: Clock, rules: Settings['journal']) {
    this.#store = store;
    this.#clock = clock;
    const most = store.isEmbedded ? EMBEDDED_LIMITS.events : Infinity;
    this.#rules = { ...rules, maxEvents: Math.min(rules.maxEvents, most) };
    this.#memoryMs = Math.ceil(Math.max(SHORTEST_MEMORY_MS, rules.retentionHours * HOUR_MS));
    this.#mostIds = IDS_PER_EVENT * rules.maxEvents;
  }

  /** The most events that it keeps. */
  get maxEvents(): number {
    return this.#rules.maxEvents;
  }

  /** Stores each event once, and once more when it has ended. Returns those that were news. */
  async append(events: EventRecord[], announce: boolean): Promise<EventRecord[]> {
    const appended: EventRecord[] = [];
    for (const batch of batchesOf(events)) {
      const flags = await this.#store.script<number[]>(
        this.#store.isEmbedded ? APPEND_EMBEDDED : APPEND,
        [STREAM, INDEX, META, ...batch.map(({ event }) => seenKey(event.id))],
        [
          this.#clock.now(),
          this.#memoryMs,
          newEpoch(),
          JOURNAL_CHANNEL,
          Number(announce),
          ...batch.flatMap(({ event, json }) => [
            Number(event.endedAt !== null),
            memberPrefix(event),
            json,
          ]),
        ],
      );
      const news = batch.filter((_, index) => flags[index] === 1).map(({ event }) => event);
      appended.push(...news);
      if (this.#store.isEmbedded) await this.#keepWithinLimits(news);
    }
    return appended;
  }

  /** Drops what is past the retention or over the limit. */
  async trim(): Promise<void> {
    const { retentionHours, maxEvents } = this.#rules;
    const { isEmbedded } = this.#store;
    const now = this.#clock.now();
    // With the embedded Redis, this process itself has the list of ids.
    const seenSince = isEmbedded ? Number.MAX_SAFE_INTEGER : now - this.#memoryMs;
    const args = [now - retentionHours * HOUR_MS, maxEvents, EVENTS_PER_SCRIPT, seenSince];
    let removed: number;
    do removed = await this.#store.script<number>(TRIM, [STREAM, INDEX, META, DROPPED], args);
    while (removed === EVENTS_PER_SCRIPT);
    if (!isEmbedded) await this.#forgetOldestIds(seenSince);
  }

  async state(): Promise<JournalState> {
    const [epoch, head, trimmed] = await this.#store.run((redis) =>
      redis.hmget(META, 'epoch', 'head', 'trimmed'),
    );
    if (epoch) return { epoch, head: head ?? '0-0', trimmed: trimmed ?? '0-0' };
    await this.#store.script(BEGIN_EPOCH, [STREAM, META], [newEpoch()]);
    return this.state();
  }

  /** When the oldest entry that it still holds arrived. Null if it is empty. */
  async oldestArrival(): Promise<Instant | null> {
    const [row] = await this.#store.run((redis) => redis.xrange(STREAM, '-', '+', 'COUNT', 1));
    return row ? Number(row[1][VALUE_AT.arrival]) : null;
  }

  /** The state is read behind the entries, so it shows whether any were dropped before them. */
  async readAfter(
    streamId: string,
    count: number,
  ): Promise<{ entries: JournalEntry[]; state: JournalState }> {
    const [rows, state] = await Promise.all([
      this.#store.run((redis) => redis.xrange(STREAM, `(${streamId}`, '+', 'COUNT', count)),
      this.state(),
    ]);
    return { entries: rows.map(toEntry), state };
  }

  /** The newest version of each matching event, newest first. */
  async list({ from, to, before, count, matches }: FeedQuery): Promise<JournalEntry[]> {
    const lowest = from === null ? '-' : `[${timeKey(from)}`;
    const [upper] = [to === null ? null : timeKey(to + 1), before]
      .filter((key) => key !== null)
      .sort();
    let highest = upper === undefined ? '+' : `(${upper}`;
    const streamIds: string[] = [];

    for (let size = count; streamIds.length < count; size = MEMBERS_PER_READ) {
      const members = await this.#store.run((redis) =>
        redis.zrevrangebylex(INDEX, highest, lowest, 'LIMIT', 0, size),
      );
      const found = members
        .map(parseMember)
        .filter(({ type, deviceId }) => matches(type, deviceId));
      streamIds.push(...found.map(({ streamId }) => streamId));
      if (members.length < size) break;
      highest = `(${members.at(-1)}`;
    }
    return (await this.#entries(streamIds.slice(0, count))).filter((entry) => entry !== null);
  }

  /** The newest version of each event, or null for one that the journal does not hold. */
  async find(eventIds: readonly string[]): Promise<(EventRecord | null)[]> {
    const seen = await this.#store.run((redis) => redis.mget(eventIds.map(seenKey)));
    const entries = await this.#entries(
      seen.map((value) => (value ? parseMember(value).streamId : '0-0')),
    );
    return entries.map((entry) => entry?.event ?? null);
  }

  async #entries(streamIds: string[]): Promise<(JournalEntry | null)[]> {
    const texts: string[] = [];
    while (texts.length < streamIds.length) {
      const args = [BYTES_PER_SCRIPT, ...streamIds.slice(texts.length)];
      texts.push(...(await this.#store.script<string[]>(READ, [STREAM], args)));
    }
    return streamIds.map((streamId, index) => {
      const text = texts[index];
      if (!text) return null;
      return {
        streamId,
        announce: text[0] === '1',
        event: JSON.parse(text.slice(1)) as EventRecord,
      };
    });
  }

  async #forgetOldestIds(seenSince: Instant): Promise<void> {
    const mostDropped = this.#mostIds - this.maxEvents;
    await this.#store.run((redis) => redis.zremrangebyscore(DROPPED, '-inf', seenSince));
    for (;;) {
      const excess = (await this.#store.run((redis) => redis.zcard(DROPPED))) - mostDropped;
      if (excess <= 0) return;
      const last = Math.min(excess, EVENTS_PER_SCRIPT) - 1;
      const members = await this.#store.run((redis) => redis.zrange(DROPPED, 0, last));
      const seenKeys = members.map((member) => seenKey(parseMember(member).id));
      if (members.length > 0) await this.#store.script(FORGET, [DROPPED, ...seenKeys], members);
    }
  }

  /** A burst could fill the process's memory long before the next regular trim. */
  async #keepWithinLimits(news: EventRecord[]): Promise<void> {
    for (const { id } of news) {
      this.#seenIds.delete(id);
      this.#seenIds.add(id);
    }
    this.#untrimmed += news.length;
    if (this.#untrimmed < EVENTS_PER_SCRIPT) return;
    this.#untrimmed = 0;

    const forgotten: string[] = [];
    for (const id of this.#seenIds) {
      if (this.#seenIds.size <= Math.min(this.#mostIds, EMBEDDED_LIMITS.eventIds)) break;
      this.#seenIds.delete(id);
      forgotten.push(seenKey(id));
    }
    if (forgotten.length > 0) await this.#store.run((redis) => redis.del(forgotten));
    const length = await this.#store.run((redis) => redis.xlen(STREAM));
    if (length > EMBEDDED_LIMITS.events) await this.trim();
  }
}

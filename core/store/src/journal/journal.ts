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
import { defineScript, type Store } from '../redis/store.ts';
import {
  JOURNAL_CHANNEL,
  INDEX,
  memberPrefix,
  META,
  parseMember,
  seenKey,
  STREAM,
  timeKey,
} from './keys.ts';

// KEYS: stream, index, meta, then each event's seen key.
// ARGV: now, how long to remember, a new epoch, the channel, announce, then each event's ended flag, member prefix and JSON.
const APPEND = defineScript(`
  local appended, head = {}, nil
  for key = 4, #KEYS do
    local ended, prefix, json = ARGV[3 * key - 6], ARGV[3 * key - 5], ARGV[3 * key - 4]
    local seen = redis.call('GET', KEYS[key])
    local hadEnded, wasAnnounced = string.sub(seen or '00', 1, 1), string.sub(seen or '00', 2, 2)
    local isNews = not seen or ended > hadEnded or (ended == hadEnded and ARGV[5] > wasAnnounced)
    if isNews then
      local announce = wasAnnounced == '1' and '1' or ARGV[5]
      head = redis.call('XADD', KEYS[1], '*', 'at', ARGV[1], 'index', prefix, 'announce', announce, 'event', json)
      if seen then redis.call('ZREM', KEYS[2], string.sub(seen, 3)) end
      redis.call('ZADD', KEYS[2], 0, prefix .. head)
      redis.call('SET', KEYS[key], ended .. announce .. prefix .. head, 'PX', ARGV[2])
    end
    appended[#appended + 1] = isNews and 1 or 0
  end
  if head then
    redis.call('HSETNX', KEYS[3], 'epoch', ARGV[3])
    redis.call('HSET', KEYS[3], 'head', head)
    publish(ARGV[4], head)
  end
  return appended`);

// ARGV: the oldest arrival to keep, the most entries to keep, the most to remove.
const TRIM = defineScript(`
  local excess, removed = redis.call('XLEN', KEYS[1]) - tonumber(ARGV[2]), 0
  while removed < tonumber(ARGV[3]) do
    local entry = redis.call('XRANGE', KEYS[1], '-', '+', 'COUNT', 1)[1]
    if not entry or (removed >= excess and tonumber(entry[2][2]) >= tonumber(ARGV[1])) then break end
    redis.call('ZREM', KEYS[2], entry[2][4] .. entry[1])
    redis.call('XDEL', KEYS[1], entry[1])
    redis.call('HSET', KEYS[3], 'trimmed', entry[1])
    removed = removed + 1
  end
  return removed`);

// ARGV: the size at which the reply is cut short, then stream ids.
// It gives each entry's announce flag and JSON as one text, which is empty for a dropped entry.
const READ = defineScript(`
  local texts, bytes = {}, 0
  for i = 2, #ARGV do
    local entry = redis.call('XRANGE', KEYS[1], ARGV[i], ARGV[i])[1]
    texts[i - 1] = entry and entry[2][6] .. entry[2][8] or ''
    bytes = bytes + #texts[i - 1]
    if bytes >= tonumber(ARGV[1]) then break end
  end
  return texts`);

const EVENTS_PER_SCRIPT = 100;
// The embedded Redis gives Lua 64 MB, and a script needs several times its arguments or its reply.
const BYTES_PER_SCRIPT = 2 * 1024 * 1024;
const MEMBERS_PER_READ = 2000;
// Longer than any vendor repeats a webhook, and than catching up looks back.
const SHORTEST_MEMORY_MS = 48 * HOUR_MS;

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
  /** With the embedded Redis, the ids that it remembers, oldest first. */
  readonly #seenIds = new Set<string>();
  #untrimmed = 0;

  constructor(store: Store, clock: Clock, rules: Settings['journal']) {
    this.#store = store;
    this.#clock = clock;
    const most = store.isEmbedded ? EMBEDDED_LIMITS.events : Infinity;
    this.#rules = { ...rules, maxEvents: Math.min(rules.maxEvents, most) };
  }

  /** The most events that it keeps. */
  get maxEvents(): number {
    return this.#rules.maxEvents;
  }

  /** Stores each event once, and once more when it has ended. Returns those that were news. */
  async append(events: EventRecord[], announce: boolean): Promise<EventRecord[]> {
    const memoryMs = Math.ceil(Math.max(SHORTEST_MEMORY_MS, this.#rules.retentionHours * HOUR_MS));
    const appended: EventRecord[] = [];
    for (const batch of batchesOf(events)) {
      const flags = await this.#store.script<number[]>(
        APPEND,
        [STREAM, INDEX, META, ...batch.map(({ event }) => seenKey(event.id))],
        [
          this.#clock.now(),
          memoryMs,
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
    const args = [this.#clock.now() - retentionHours * HOUR_MS, maxEvents, EVENTS_PER_SCRIPT];
    let removed: number;
    do removed = await this.#store.script<number>(TRIM, [STREAM, INDEX, META], args);
    while (removed === EVENTS_PER_SCRIPT);
  }

  async state(): Promise<JournalState> {
    const [epoch, head, trimmed] = await this.#store.run((redis) =>
      redis.hmget(META, 'epoch', 'head', 'trimmed'),
    );
    if (epoch) return { epoch, head: head ?? '0-0', trimmed: trimmed ?? '0-0' };
    await this.#store.run((redis) => redis.hsetnx(META, 'epoch', newEpoch()));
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
      if (this.#seenIds.size <= EMBEDDED_LIMITS.eventIds) break;
      this.#seenIds.delete(id);
      forgotten.push(seenKey(id));
    }
    if (forgotten.length > 0) await this.#store.run((redis) => redis.del(forgotten));
    const length = await this.#store.run((redis) => redis.xlen(STREAM));
    if (length > EMBEDDED_LIMITS.events) await this.trim();
  }
}

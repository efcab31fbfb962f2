import { randomBytes } from 'node:crypto';
import {
  HOUR_MS,
  inBatches,
  type Clock,
  type EventRecord,
  type Instant,
  type Settings,
} from '@sightline/base';
import type { EventType } from '@sightline/schema';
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
    redis.call('PUBLISH', ARGV[4], head)
  end
  return appended`);

// ARGV: the oldest arrival to keep, the most entries to keep, how many to look at.
const TRIM = defineScript(`
  local excess, removed = redis.call('XLEN', KEYS[1]) - tonumber(ARGV[2]), 0
  for _, entry in ipairs(redis.call('XRANGE', KEYS[1], '-', '+', 'COUNT', ARGV[3])) do
    if removed >= excess and tonumber(entry[2][2]) >= tonumber(ARGV[1]) then break end
    redis.call('ZREM', KEYS[2], entry[2][4] .. entry[1])
    redis.call('XDEL', KEYS[1], entry[1])
    redis.call('HSET', KEYS[3], 'trimmed', entry[1])
    removed = removed + 1
  end
  return removed`);

const EVENTS_PER_SCRIPT = 100;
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
const VALUE_AT = { announce: 5, event: 7 };

function toEntry([streamId, fields]: StreamRow): JournalEntry {
  return {
    streamId,
    announce: fields[VALUE_AT.announce] === '1',
    event: JSON.parse(fields[VALUE_AT.event] ?? '') as EventRecord,
  };
}

function newEpoch(): string {
  return randomBytes(6).toString('base64url');
}

/** The events of every account, in a Redis Stream. */
export class Journal {
  readonly #store: Store;
  readonly #clock: Clock;
  readonly #rules: Settings['journal'];

  constructor(store: Store, clock: Clock, rules: Settings['journal']) {
    this.#store = store;
    this.#clock = clock;
    this.#rules = rules;
  }

  /** Stores each event once, and once more when it has ended. Returns those that were news. */
  async append(events: EventRecord[], announce: boolean): Promise<EventRecord[]> {
    const memoryMs = Math.ceil(Math.max(SHORTEST_MEMORY_MS, this.#rules.retentionHours * HOUR_MS));
    const appended: EventRecord[] = [];
    for (const batch of inBatches(events, EVENTS_PER_SCRIPT)) {
      const flags = await this.#store.script<number[]>(
        APPEND,
        [STREAM, INDEX, META, ...batch.map(({ id }) => seenKey(id))],
        [
          this.#clock.now(),
          memoryMs,
          newEpoch(),
          JOURNAL_CHANNEL,
          Number(announce),
          ...batch.flatMap((event) => [
            Number(event.endedAt !== null),
            memberPrefix(event),
            JSON.stringify(event),
          ]),
        ],
      );
      appended.push(...batch.filter((_, index) => flags[index] === 1));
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
    const replies = await this.#store.pipeline<StreamRow[]>((pipeline) => {
      for (const streamId of streamIds) pipeline.xrange(STREAM, streamId, streamId);
    });
    return replies.map(([row]) => (row ? toEntry(row) : null));
  }
}

import { randomBytes } from 'node:crypto';
import { inBatches, MINUTE_MS, SECOND_MS, type Instant } from '@sightline/base';
import type { Quota } from '@sightline/schema';
import { accountKey, budgetKey } from './redis/keys.ts';
import { defineScript, type Store } from './redis/store.ts';

export interface QuotaWindow {
  limit: number;
  windowMs: number;
}

/** With a `share`, the window counts only the calls that were booked under that name. */
export interface CountedWindow extends QuotaWindow {
  share?: string;
}

export interface BookingRequest {
  windows: CountedWindow[];
  gapMs: number;
  /** Of two replicas that wait for the gap to pass, the one with the lower rank goes first. */
  rank: number;
}

export type Booking =
  | { verdict: 'taken' }
  | { verdict: 'paused' | 'early'; waitMs: number }
  | { verdict: 'full'; waitMs: number; window: CountedWindow | undefined };

/** How long after its time a reserved call may take to be booked. */
const RESERVATION_SLACK_MS = 250;
const FIRST_WIDER_GAP_MS = 250;
/** Some servers want 8 s from one arrival to the next, which a gap of just that often misses. */
const WIDEST_GAP_MS = 10 * SECOND_MS;
const WIDER_GAP_LASTS_MS = 30 * MINUTE_MS;
const ENTRIES_PER_WRITE = 1000;

const HELPERS = `
  local now, gap = tonumber(ARGV[1]), tonumber(ARGV[2])
  local stored = redis.call('MGET', KEYS[1], KEYS[2], KEYS[3], KEYS[4])
  local function valueUnlessExpired(text)
    local value, expiry = string.match(text or '0 0', '^(%d+) (%d+)$')
    return tonumber(expiry) > now and tonumber(value) or nil, tonumber(expiry)
  end
  local function setFor(key, value, lifetime)
    redis.call('SET', key, string.format('%.0f %.0f', value, now + lifetime), 'PX', lifetime + 1000)
  end
  local paused = tonumber(stored[1] or '0') - now
  gap = math.max(gap, valueUnlessExpired(stored[3]) or 0)`;

// KEYS: the pause, the last call, the wider gap, the reservation, then a log of calls for each window.
// ARGV: now, the gap, the call's rank, a name for the call, then each window's limit and length.
const BOOK = defineScript(`${HELPERS}
  if paused > 0 then return { 'paused', paused, 0 } end
  for key = 5, #KEYS do
    local limit, length = tonumber(ARGV[2 * key - 5]), tonumber(ARGV[2 * key - 4])
    redis.call('ZREMRANGEBYSCORE', KEYS[key], '-inf', string.format('%.0f', now - length))
    if redis.call('ZCARD', KEYS[key]) >= limit then
      local oldest = redis.call('ZRANGE', KEYS[key], -limit, -limit, 'WITHSCORES')
      return { 'full', tonumber(oldest[2]) + length - now, key - 5 }
    end
  end
  if gap > 0 then
    local rank, early = tonumber(ARGV[3]), math.min(tonumber(stored[2] or '0') + gap - now, gap)
    local reservedRank, reservedUntil = valueUnlessExpired(stored[4])
    if reservedRank and reservedRank < rank then
      return { 'early', math.max(early, reservedUntil - now), 0 }
    end
    if early > 0 then
      setFor(KEYS[4], rank, early + ${RESERVATION_SLACK_MS})
      return { 'early', early, 0 }
    end
    redis.call('DEL', KEYS[4])
    redis.call('SET', KEYS[2], ARGV[1], 'PX', gap + ${WIDEST_GAP_MS})
  end
  for key = 5, #KEYS do
    redis.call('ZADD', KEYS[key], ARGV[1], ARGV[4])
    redis.call('PEXPIRE', KEYS[key], ARGV[2 * key - 4])
  end
  return { 'taken', 0, 0 }`);

// ARGV: now, the gap, the pause. Calls that were in flight together widen the gap only once.
const PAUSE = defineScript(`${HELPERS}
  local pause = tonumber(ARGV[3])
  if paused <= 0 then
    local wider = math.min(math.max(2 * gap, ${FIRST_WIDER_GAP_MS}), ${WIDEST_GAP_MS})
    setFor(KEYS[3], wider, pause + ${WIDER_GAP_LASTS_MS})
  end
  if pause > paused then
    redis.call('SET', KEYS[1], string.format('%.0f', now + pause), 'PX', ARGV[3])
  end
  return 1`);

const STATE_KEYS = ['paused-until', 'last-call', 'wider-gap', 'reservation'];

type BookReply = [verdict: Booking['verdict'], waitMs: number, windowIndex: number];

function logName({ windowMs, share = 'all' }: CountedWindow): string {
  return `calls:${windowMs}:${share}`;
}

/** The calls that all replicas have made for one account, or for all accounts of one vendor user. */
export class CallLedger {
  readonly #store: Store;
  readonly #key: (name: string) => string;

  constructor(store: Store, accountId: string, userDigest: string | null) {
    this.#store = store;
    this.#key = (name) => (userDigest ? budgetKey(userDigest, name) : accountKey(accountId, name));
  }

  /** Counts one call in every window, or in none if it must wait. */
  async book({ windows, gapMs, rank }: BookingRequest, now: Instant): Promise<Booking> {
    const keys = [...STATE_KEYS, ...windows.map(logName)].map(this.#key);
    const limits = windows.flatMap(({ limit, windowMs }) => [limit, windowMs]);
    const args = [Math.floor(now), gapMs, rank, randomBytes(8).toString('hex'), ...limits];
    const [verdict, waitMs, windowIndex] = await this.#store.script<BookReply>(BOOK, keys, args);
    return { verdict, waitMs, window: windows[windowIndex] };
  }

  /** Also doubles the gap between calls for a while. A longer pause that is under way stands. */
  async pause(pauseMs: number, gapMs: number, now: Instant): Promise<void> {
    await this.#store.script(PAUSE, STATE_KEYS.map(this.#key), [Math.floor(now), gapMs, pauseMs]);
  }

  async quotas(windows: QuotaWindow[], now: Instant): Promise<Quota[]> {
    const used = await this.#store.pipeline<number>((pipeline) => {
      for (const window of windows) {
        pipeline.zcount(this.#key(logName(window)), `(${now - window.windowMs}`, '+inf');
      }
    });
    return windows.map(({ limit, windowMs }, index) => ({
      limit,
      windowSeconds: Math.round(windowMs / SECOND_MS),
      remaining: Math.max(0, limit - (used[index] ?? 0)),
    }));
  }

  /** Counts another ledger's calls here too. Doing so twice changes nothing. */
  async addCallsOf(other: CallLedger, windows: QuotaWindow[]): Promise<void> {
    for (const window of windows) {
      const name = logName(window);
      const flat = await this.#store.run((redis) =>
        redis.zrange(other.#key(name), 0, -1, 'WITHSCORES'),
      );
      await this.#store.pipeline((pipeline) => {
        for (const batch of inBatches(flat, 2 * ENTRIES_PER_WRITE)) {
          // ZRANGE gives each name before its time, and ZADD takes the time first.
          pipeline.zadd(this.#key(name), ...batch.toReversed());
        }
        pipeline.pexpire(this.#key(name), window.windowMs);
      });
    }
  }
}

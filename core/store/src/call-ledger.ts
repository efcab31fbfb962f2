import { randomBytes } from 'node:crypto';
import { SECOND_MS, type Instant } from '@sightline/base';
import type { Quota } from '@sightline/schema';
import { accountKey } from './redis/keys.ts';
import { defineScript, type Store } from './redis/store.ts';

export interface QuotaWindow {
  limit: number;
  windowMs: number;
}

/** With a `lane`, the window counts that lane's calls alone. */
export interface CountedWindow extends QuotaWindow {
  lane?: string;
}

export type Booking =
  | { verdict: 'taken' }
  | { verdict: 'paused' | 'early'; waitMs: number }
  | { verdict: 'full'; waitMs: number; window: CountedWindow | undefined };

// KEYS: the pause, the last call, then one log of calls for each window.
// ARGV: now, the gap, a name for the call, then each window's limit and length.
const BOOK = defineScript(`
  local now, gap = tonumber(ARGV[1]), tonumber(ARGV[2])
  local paused = tonumber(redis.call('GET', KEYS[1]) or '0') - now
  if paused > 0 then return { 'paused', paused, 0 } end
  for key = 3, #KEYS do
    local limit, length = tonumber(ARGV[2 * key - 2]), tonumber(ARGV[2 * key - 1])
    redis.call('ZREMRANGEBYSCORE', KEYS[key], '-inf', string.format('%.0f', now - length))
    if redis.call('ZCARD', KEYS[key]) >= limit then
      local oldest = redis.call('ZRANGE', KEYS[key], -limit, -limit, 'WITHSCORES')
      return { 'full', tonumber(oldest[2]) + length - now, key - 3 }
    end
  end
  if gap > 0 then
    local early = tonumber(redis.call('GET', KEYS[2]) or '0') + gap - now
    if early > 0 then return { 'early', math.min(early, gap), 0 } end
    redis.call('SET', KEYS[2], ARGV[1], 'PX', gap + 1000)
  end
  for key = 3, #KEYS do
    redis.call('ZADD', KEYS[key], ARGV[1], ARGV[3])
    redis.call('PEXPIRE', KEYS[key], ARGV[2 * key - 1])
  end
  return { 'taken', 0, 0 }`);

const PAUSE = defineScript(`
  if tonumber(ARGV[1]) > tonumber(redis.call('GET', KEYS[1]) or '0') then
    redis.call('SET', KEYS[1], ARGV[1], 'PX', ARGV[2])
  end
  return 1`);

type BookReply = [verdict: Booking['verdict'], waitMs: number, windowIndex: number];

/** The calls that all replicas have made for one account, in Redis. */
export class CallLedger {
  readonly #store: Store;
  readonly #accountId: string;

  constructor(store: Store, accountId: string) {
    this.#store = store;
    this.#accountId = accountId;
  }

  /** Counts one call in every window, or in none if it must wait. */
  async book(windows: CountedWindow[], gapMs: number, now: Instant): Promise<Booking> {
    const keys = [
      this.#key('paused-until'),
      this.#key('last-call'),
      ...windows.map((window) => this.#logKey(window)),
    ];
    const limits = windows.flatMap(({ limit, windowMs }) => [limit, windowMs]);
    const args = [now, gapMs, randomBytes(8).toString('hex'), ...limits];
    const [verdict, waitMs, windowIndex] = await this.#store.script<BookReply>(BOOK, keys, args);
    return { verdict, waitMs, window: windows[windowIndex] };
  }

  /** A longer pause that is under way stands. */
  async pause(pauseMs: number, now: Instant): Promise<void> {
    await this.#store.script(PAUSE, [this.#key('paused-until')], [now + pauseMs, pauseMs]);
  }

  async quotas(windows: QuotaWindow[], now: Instant): Promise<Quota[]> {
    const used = await this.#store.pipeline<number>((pipeline) => {
      for (const window of windows) {
        pipeline.zcount(this.#logKey(window), `(${now - window.windowMs}`, '+inf');
      }
    });
    return windows.map(({ limit, windowMs }, index) => ({
      limit,
      windowSeconds: Math.round(windowMs / SECOND_MS),
      remaining: Math.max(0, limit - (used[index] ?? 0)),
    }));
  }

  #logKey({ windowMs, lane = 'all' }: CountedWindow): string {
    return this.#key(`calls:${windowMs}:${lane}`);
  }

  #key(name: string): string {
    return accountKey(this.#accountId, name);
  }
}

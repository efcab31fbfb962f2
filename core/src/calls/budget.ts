import { randomBytes } from 'node:crypto';
import type { Quota } from '@sightline/schema';
import { SightlineError } from '../errors.ts';
import { accountKey } from '../redis/keys.ts';
import { defineScript, type Store } from '../redis/store.ts';
import { digest } from '../secrecy/cipher.ts';
import { HOUR_MS, MINUTE_MS, SECOND_MS, sleep, type Clock } from '../time/clock.ts';
import { currentScope, type CallScope } from './scope.ts';
import { Turns } from './turns.ts';

export interface QuotaWindow {
  limit: number;
  windowMs: number;
}

export interface BudgetRules {
  /** Sliding windows. Background work gets half of each. */
  windows?: QuotaWindow[];
  /** The least time from one call to the next. */
  gapMs?: number;
}

interface BudgetParts {
  accountId: string;
  vendorTitle: string;
  rules: BudgetRules;
  callerShare: number;
  store: Store;
  clock: Clock;
}

const BACKGROUND_SHARE = 0.5;
const LONGEST_PAUSE_MS = 24 * HOUR_MS;
const LONGEST_QUEUE = 2000;
const LONGEST_WAIT_MS = { interactive: 25 * SECOND_MS, background: 2 * MINUTE_MS };

// KEYS: the pause, the last call, then one log of calls for each window.
// ARGV: now, the gap, a name for the call, then each window's limit and length.
const TAKE = defineScript(`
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

type Verdict = 'taken' | 'paused' | 'full' | 'early';
type Reply = [verdict: Verdict, waitMs: number, windowIndex: number];

interface Answer {
  verdict: Verdict;
  waitMs: number;
  /** The wait runs from the question, so the time that Redis took to answer is part of it. */
  readyAt: number;
  windowIndex: number;
}

function logKey(accountId: string, { windowMs }: QuotaWindow, lane = 'all'): string {
  return accountKey(accountId, `calls:${windowMs}:${lane}`);
}

export async function readQuotas(
  store: Store,
  accountId: string,
  windows: QuotaWindow[],
  nowMs: number,
): Promise<Quota[]> {
  const used = await store.pipeline<number>((pipeline) => {
    for (const window of windows)
      pipeline.zcount(logKey(accountId, window), `(${nowMs - window.windowMs}`, '+inf');
  });
  return windows.map(({ limit, windowMs }, index) => ({
    limit,
    windowSeconds: Math.round(windowMs / SECOND_MS),
    remaining: Math.max(0, limit - (used[index] ?? 0)),
  }));
}

/** Keeps one account's calls, from all replicas, within what its vendor allows. */
export class Budget {
  readonly #parts: BudgetParts;
  // Each caller queues in a lane of its own and the lanes take turns, so none can crowd out another.
  readonly #lanes = new Map<string, Turns>();
  readonly #gate = new Turns();

  constructor(parts: BudgetParts) {
    this.#parts = parts;
  }

  /** Waits until one call may be made, or throws with `retryAfterSeconds`. `http` does this itself. */
  async take(): Promise<void> {
    const scope = currentScope();
    const name = scope.priority === 'background' ? 'background' : digest(scope.callerId ?? '');
    const lane = this.#lanes.get(name) ?? new Turns();
    const queuedMs = lane.waiting * (this.#parts.rules.gapMs ?? 0);
    if (lane.waiting >= LONGEST_QUEUE || queuedMs > LONGEST_WAIT_MS[scope.priority]) {
      throw this.#throttled('has too many calls waiting', queuedMs, true);
    }

    const giveUpAt = this.#parts.clock.now() + LONGEST_WAIT_MS[scope.priority];
    this.#lanes.set(name, lane);
    try {
      await lane.take(() => this.#takeInLane(scope, name, giveUpAt));
    } finally {
      if (lane.waiting === 0) this.#lanes.delete(name);
    }
  }

  /** For when the vendor says "too many": stops all calls for a while, and gives the error to throw. */
  async pause(pauseMs: number): Promise<SightlineError> {
    const { accountId, store, clock } = this.#parts;
    const boundedMs = Math.ceil(Math.min(Math.max(pauseMs, 1), LONGEST_PAUSE_MS));
    await store.script(
      PAUSE,
      [accountKey(accountId, 'paused-until')],
      [clock.now() + boundedMs, boundedMs],
    );
    return this.#throttled('was told to slow down', boundedMs);
  }

  async #takeInLane(scope: CallScope, lane: string, giveUpAt: number): Promise<void> {
    const { rules, accountId } = this.#parts;
    for (;;) {
      const { verdict, waitMs, readyAt, windowIndex } = await this.#gate.take(() =>
        this.#takeAfterGap(scope, lane, giveUpAt),
      );
      if (verdict === 'taken') return;
      if (verdict === 'paused') throw this.#throttled('was told to slow down', waitMs);
      if (verdict === 'early') throw this.#throttled('has too many calls waiting', waitMs, true);

      const isShare = windowIndex >= (rules.windows?.length ?? 0);
      if (scope.priority === 'interactive' && isShare) {
        const retryAfterSeconds = Math.ceil(waitMs / SECOND_MS);
        const message = `You have used your share of the vendor quota of account ${accountId}. Try again in ${retryAfterSeconds} s.`;
        throw new SightlineError('RATE_LIMITED', message, {
          accountId,
          retryAfterSeconds,
          callersOwn: true,
        });
      }
      if (scope.priority === 'interactive' || readyAt > giveUpAt) {
        throw this.#throttled(
          isShare
            ? 'has used the half of its quota that background work gets'
            : 'has used its quota',
          waitMs,
          isShare,
        );
      }
      await this.#waitUntil(readyAt, scope);
    }
  }

  async #takeAfterGap(scope: CallScope, lane: string, giveUpAt: number): Promise<Answer> {
    const { accountId, rules, store, clock } = this.#parts;
    const windows = this.#windowsFor(scope, lane);
    const keys = [
      accountKey(accountId, 'paused-until'),
      accountKey(accountId, 'last-call'),
      ...windows.map(({ key }) => key),
    ];
    const limits = windows.flatMap(({ limit, windowMs }) => [limit, windowMs]);
    for (;;) {
      scope.signal?.throwIfAborted();
      const askedAt = clock.now();
      const args = [askedAt, rules.gapMs ?? 0, randomBytes(8).toString('hex'), ...limits];
      const [verdict, waitMs, windowIndex] = await store.script<Reply>(TAKE, keys, args);
      const readyAt = askedAt + waitMs;
      if (verdict !== 'early' || readyAt > giveUpAt)
        return { verdict, waitMs, readyAt, windowIndex };
      await this.#waitUntil(readyAt, scope);
    }
  }

  async #waitUntil(readyAt: number, { signal }: CallScope): Promise<void> {
    const { clock } = this.#parts;
    const leftMs = readyAt - clock.now();
    if (leftMs > 0) await sleep(clock, leftMs, signal);
  }

  /** The account's windows, then this lane's share of them. */
  #windowsFor(scope: CallScope, lane: string): (QuotaWindow & { key: string })[] {
    const { accountId, rules, callerShare } = this.#parts;
    const whole = (rules.windows ?? []).map((window) => ({
      ...window,
      key: logKey(accountId, window),
    }));
    if (scope.priority === 'interactive' && scope.callerId === undefined) return whole;
    const share = scope.priority === 'background' ? BACKGROUND_SHARE : callerShare;
    const shares = whole.map((window) => ({
      ...window,
      limit: Math.max(1, Math.floor(window.limit * share)),
      key: logKey(accountId, window, lane),
    }));
    return [...whole, ...shares];
  }

  #throttled(what: string, waitMs: number, callersOwn = false): SightlineError {
    const { accountId, vendorTitle } = this.#parts;
    const retryAfterSeconds = Math.max(1, Math.ceil(waitMs / SECOND_MS));
    const message = `The ${vendorTitle} account ${accountId} ${what}. Try again in ${retryAfterSeconds} s.`;
    return new SightlineError('VENDOR_THROTTLED', message, {
      accountId,
      retryAfterSeconds,
      callersOwn,
    });
  }
}

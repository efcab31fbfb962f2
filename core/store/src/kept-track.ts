import type {
  Chunk,
  Clock,
  DeviceRecord,
  HistoryQuery,
  Instant,
  TrackPoint,
} from '@sightline/base';
import type { Position } from '@sightline/schema';
import { EMBEDDED_LIMITS } from './embedded/limits.ts';
import { accountKey } from './redis/keys.ts';
import { defineScript, type Store } from './redis/store.ts';

// ARGV: the fix's time, the fix, the oldest time to keep, the retention, the most fixes to keep (0 for any number).
const ADD = defineScript(`
  redis.call('ZREMRANGEBYSCORE', KEYS[1], ARGV[1], ARGV[1])
  redis.call('ZADD', KEYS[1], ARGV[1], ARGV[2])
  redis.call('ZREMRANGEBYSCORE', KEYS[1], '-inf', '(' .. ARGV[3])
  if ARGV[5] ~= '0' then redis.call('ZREMRANGEBYRANK', KEYS[1], 0, -1 - ARGV[5]) end
  return redis.call('PEXPIRE', KEYS[1], ARGV[4])`);

const FIXES_PER_READ = 2000;

/** The pushed fixes of a vendor that has no track of its own. It is a `History<TrackPoint>`. */
export class KeptTrack {
  readonly #store: Store;
  readonly #accountId: string;
  readonly #clock: Clock;
  readonly #retentionMs: number;
  /** With the embedded Redis, the devices that share its limit. */
  readonly #sourceIds = new Set<string>();

  constructor(store: Store, accountId: string, clock: Clock, retentionMs: number) {
    this.#store = store;
    this.#accountId = accountId;
    this.#clock = clock;
    this.#retentionMs = Math.ceil(retentionMs);
  }

  async add(sourceId: string, position: Position): Promise<void> {
    const shareBefore = this.#share();
    if (this.#store.isEmbedded) this.#sourceIds.add(sourceId);
    const share = this.#share();
    const args = [
      position.recordedAt,
      JSON.stringify(position),
      this.#oldestKept(),
      this.#retentionMs,
      share,
    ];
    await this.#store.script(ADD, [this.#key(sourceId)], args);
    if (share >= shareBefore) return;
    // A device that has gone quiet would otherwise keep its earlier, larger share.
    await this.#store.pipeline((pipeline) => {
      for (const each of this.#sourceIds) pipeline.zremrangebyrank(this.#key(each), 0, -1 - share);
    });
  }

  async availableFrom({ sourceId }: DeviceRecord): Promise<Instant | null> {
    const [oldest] = await this.#read(sourceId, this.#oldestKept(), '+inf', 1);
    return oldest?.recordedAt ?? null;
  }

  async *perDevice(
    { sourceId }: DeviceRecord,
    { from, to }: HistoryQuery,
  ): AsyncIterable<Chunk<TrackPoint>> {
    let next = Math.max(from, this.#oldestKept());
    for (;;) {
      const fixes = await this.#read(sourceId, next, to, FIXES_PER_READ);
      const last = fixes.at(-1);
      if (!last) return;
      next = last.recordedAt + 1;
      yield { rows: fixes.map((position) => ({ sourceId, position })), reached: next };
      if (fixes.length < FIXES_PER_READ) return;
    }
  }

  async #read(
    sourceId: string,
    from: Instant,
    to: Instant | '+inf',
    count: number,
  ): Promise<Position[]> {
    const stored = await this.#store.run((redis) =>
      redis.zrangebyscore(this.#key(sourceId), from, to, 'LIMIT', 0, count),
    );
    return stored.map((json) => JSON.parse(json) as Position);
  }

  /** The most fixes that one device keeps, or 0 for any number. It halves as the devices double. */
  #share(): number {
    const devices = this.#sourceIds.size;
    if (devices === 0) return 0;
    return Math.max(1, Math.floor(EMBEDDED_LIMITS.fixes / 2 ** Math.ceil(Math.log2(devices))));
  }

  #oldestKept(): Instant {
    return this.#clock.now() - this.#retentionMs;
  }

  #key(sourceId: string): string {
    return accountKey(this.#accountId, `track:${sourceId}`);
  }
}

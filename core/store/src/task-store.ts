import { randomBytes } from 'node:crypto';
import {
  inBatches,
  splitId,
  type Instant,
  type TaskOutcome,
  type TaskRecord,
} from '@sightline/base';
import { accountKey } from './redis/keys.ts';
import { defineFencedScript, storeUnavailable, type Store } from './redis/store.ts';

// KEYS: lease, tasks, open tasks, the account's order, the device's order.
// ARGV: fence, channel, id, the task as it must now be stored ("" for none), the new one, whether it is open.
const SWAP = defineFencedScript(`
  if (redis.call('HGET', KEYS[2], ARGV[3]) or '') ~= ARGV[4] then return 0 end
  redis.call('HSET', KEYS[2], ARGV[3], ARGV[5])
  redis.call(ARGV[6] == '1' and 'SADD' or 'SREM', KEYS[3], ARGV[3])
  redis.call('ZADD', KEYS[4], 0, ARGV[3])
  redis.call('ZADD', KEYS[5], 0, ARGV[3])
  publish(ARGV[2], '["task",' .. ARGV[5] .. ']')
  return 1`);

/** What an idempotency key stands for. */
export type Claim = [requestDigest: string, taskId: string];

const MOST_RACES = 20;
const PRUNED_AT_ONCE = 10_000;
const TASKS_PER_PIPELINE = 200;

let idCounter = 0;

function timePart(instant: Instant): string {
  return Math.max(0, Math.floor(instant)).toString(36).padStart(9, '0');
}

/** After the account's id it sorts by time, also among one replica's tasks of one millisecond. */
export function newTaskId(accountId: string, nowMs: Instant): string {
  idCounter = (idCounter + 1) % 36 ** 4;
  return `${accountId}:${timePart(nowMs)}${idCounter.toString(36).padStart(4, '0')}${randomBytes(5).toString('hex')}`;
}

export function isOpen({ state }: TaskRecord): boolean {
  return state === 'QUEUED' || state === 'RUNNING';
}

function fieldsOf(outcome: TaskOutcome, task: TaskRecord): Partial<TaskRecord> {
  switch (outcome.state) {
    case 'RUNNING':
      return {
        ...outcome,
        progress: outcome.progress ?? task.progress,
        problem: outcome.problem ?? null,
        cancellable: outcome.cancellable ?? task.cancellable,
      };
    case 'SUCCEEDED':
      return {
        state: 'SUCCEEDED',
        media: outcome.media ?? null,
        problem: null,
        progress: task.progress === null ? null : 1,
      };
    case 'FAILED':
      return outcome;
    case 'CANCELLED':
      return { state: 'CANCELLED', problem: null };
  }
}

/** One account's tasks. Every change is a compare-and-swap, announced on the account's channel. */
export class TaskStore {
  readonly #store: Store;
  readonly #accountId: string;
  readonly #channelName: string;

  constructor(store: Store, accountId: string, channelName: string) {
    this.#store = store;
    this.#accountId = accountId;
    this.#channelName = channelName;
  }

  async get(id: string): Promise<TaskRecord | null> {
    const [task = null] = await this.#getMany([id]);
    return task;
  }

  /** Queued and running tasks, oldest first. */
  async open(): Promise<TaskRecord[]> {
    const ids = await this.#store.run((redis) => redis.smembers(this.#key('open-tasks')));
    return this.#getMany(ids.sort());
  }

  countOpen(): Promise<number> {
    return this.#store.run((redis) => redis.scard(this.#key('open-tasks')));
  }

  /** Newest first. `beforeId` may be a task of any account. */
  async list(
    sourceId: string | null,
    beforeId: string | null,
    count: number,
  ): Promise<TaskRecord[]> {
    const highest = beforeId === null ? '+' : `(${this.#accountId}:${splitId(beforeId).rest}`;
    const ids = await this.#store.run((redis) =>
      redis.zrevrangebylex(this.#orderKey(sourceId), highest, '-', 'LIMIT', 0, count),
    );
    return this.#getMany(ids);
  }

  /** Returns the stored task, which is an earlier one if the id is taken. */
  async create(task: TaskRecord): Promise<TaskRecord> {
    if (await this.#swap('', task, '')) return task;
    return (await this.get(task.id)) ?? task;
  }

  /** Returns the changed task, or null if there is none or `decide` gave null or nothing new. */
  async change(
    id: string,
    decide: (task: TaskRecord) => Partial<TaskRecord> | null,
    fence = '',
  ): Promise<TaskRecord | null> {
    for (let race = 0; race < MOST_RACES; race++) {
      const stored = await this.#store.run((redis) => redis.hget(this.#key('tasks'), id));
      if (stored === null) return null;
      const before = JSON.parse(stored) as TaskRecord;
      const after = { ...before, ...decide(before) };
      if (JSON.stringify(after) === stored) return null;
      after.revision += 1;
      if (await this.#swap(stored, after, fence)) return after;
    }
    throw storeUnavailable(new Error('A task keeps changing under us'));
  }

  /** Records what the vendor says of a task. One that has ended stays as it is. */
  async settle(id: string, outcome: TaskOutcome, fence = ''): Promise<void> {
    await this.change(id, (task) => (isOpen(task) ? fieldsOf(outcome, task) : null), fence);
  }

  /** What an idempotency key, given as a digest, was first used for in this account. */
  async claimOf(keyDigest: string): Promise<Claim | null> {
    const json = await this.#store.run((redis) => redis.hget(this.#key('task-claims'), keyDigest));
    return json === null ? null : (JSON.parse(json) as Claim);
  }

  /** Returns the claim that stands. It is pruned with its task, so it needs no expiry, which would let Redis evict it. */
  async claim(keyDigest: string, claim: Claim): Promise<Claim> {
    const json = JSON.stringify(claim);
    await this.#store.run((redis) => redis.hsetnx(this.#key('task-claims'), keyDigest, json));
    return (await this.claimOf(keyDigest)) ?? claim;
  }

  /** Forgets tasks from before the given time. */
  async prune(before: Instant): Promise<void> {
    const oldestKept = `${this.#accountId}:${timePart(before)}`;
    await this.#pruneClaims(oldestKept);
    const ids = await this.#store.run((redis) =>
      redis.zrangebylex(this.#orderKey(null), '-', `(${oldestKept}`, 'LIMIT', 0, PRUNED_AT_ONCE),
    );
    for (const batch of inBatches(ids, TASKS_PER_PIPELINE)) {
      const ended = (await this.#getMany(batch)).filter((task) => !isOpen(task));
      await this.#store.pipeline((pipeline) => {
        for (const { id, sourceId } of ended) {
          pipeline
            .zrem(this.#orderKey(sourceId), id)
            .zrem(this.#orderKey(null), id)
            .hdel(this.#key('tasks'), id);
        }
      });
    }
  }

  async #pruneClaims(oldestKept: string): Promise<void> {
    const key = this.#key('task-claims');
    const old = [...(await this.#store.readHash(key))]
      .filter(([, json]) => (JSON.parse(json) as Claim)[1] < oldestKept)
      .map(([keyDigest]) => keyDigest);
    for (const batch of inBatches(old, TASKS_PER_PIPELINE)) {
      await this.#store.run((redis) => redis.hdel(key, ...batch));
    }
  }

  async #swap(stored: string, task: TaskRecord, fence: string): Promise<boolean> {
    const keys = [
      ...['lease', 'tasks', 'open-tasks'].map((name) => this.#key(name)),
      this.#orderKey(null),
      this.#orderKey(task.sourceId),
    ];
    const args = [
      fence,
      this.#channelName,
      task.id,
      stored,
      JSON.stringify(task),
      Number(isOpen(task)),
    ];
    return (await this.#store.script<number>(SWAP, keys, args)) === 1;
  }

  async #getMany(ids: string[]): Promise<TaskRecord[]> {
    if (ids.length === 0) return [];
    const stored = await this.#store.run((redis) => redis.hmget(this.#key('tasks'), ...ids));
    return stored.filter((json) => json !== null).map((json) => JSON.parse(json) as TaskRecord);
  }

  #orderKey(sourceId: string | null): string {
    return this.#key(sourceId === null ? 'task-order' : `task-order:${sourceId}`);
  }

  #key(name: string): string {
    return accountKey(this.#accountId, name);
  }
}

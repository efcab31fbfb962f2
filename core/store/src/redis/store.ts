import { createHash } from 'node:crypto';
import { EventEmitter } from 'node:events';
import { SightlineError } from '@sightline/base';
import type { ChainableCommander, Cluster } from 'ioredis';
import { channelSuffixOf, isCluster, publishCommandOf, type RedisClient } from './client.ts';
import { problemBehind } from './problems.ts';

export interface Script {
  name: string;
  lua: string;
}

/**
 * All keys of a script must have one hash tag. To publish, it calls `publish(channel, message)`, on
 * a channel with that tag too.
 */
export function defineScript(lua: string): Script {
  return { name: `script${createHash('sha1').update(lua).digest('hex')}`, lua };
}

/** For a script whose first key is the lease and whose first argument is a fence, or "" for none. */
export function defineFencedScript(lua: string): Script {
  return defineScript(`
    if ARGV[1] ~= '' and redis.call('GET', KEYS[1]) ~= ARGV[1] then
      return redis.error_reply('FENCED another replica owns the account')
    end
    ${lua}`);
}

export function storeUnavailable(cause?: unknown): SightlineError {
  const isFenced = cause instanceof Error && cause.message.includes('FENCED');
  const reason = problemBehind(cause)?.detail ?? 'Redis cannot be used at the moment.';
  const message = isFenced
    ? 'Another replica has taken over this account.'
    : `${reason} Try again shortly.`;
  return new SightlineError('STORE_UNAVAILABLE', message, { cause });
}

type ScriptCommand = (keyCount: number, args: (string | number)[]) => Promise<unknown>;

function withPublish(redis: RedisClient, lua: string): string {
  if (!lua.includes('publish(')) return lua;
  return `local function publish(channel, message)
    redis.call('${publishCommandOf(redis)}', channel .. '${channelSuffixOf(redis)}', message)
  end ${lua}`;
}

/** ioredis sends a pipeline to one node, so this takes a pipeline's calls and sends each by itself. */
function sendEach(
  cluster: Cluster,
  add: (pipeline: ChainableCommander) => void,
): Promise<unknown[]> {
  const replies: unknown[] = [];
  const pipeline = new Proxy({} as ChainableCommander, {
    get:
      (_, name) =>
      (...args: unknown[]): ChainableCommander => {
        replies.push(Reflect.apply(Reflect.get(cluster, name) as () => unknown, cluster, args));
        return pipeline;
      },
  });
  add(pipeline);
  return Promise.all(replies);
}

/** Redis, with every failure as STORE_UNAVAILABLE. */
export class Store extends EventEmitter<{ failure: [error: unknown] }> {
  readonly redis: RedisClient;
  readonly isEmbedded: boolean;

  constructor(redis: RedisClient, isEmbedded: boolean) {
    super();
    this.redis = redis;
    this.isEmbedded = isEmbedded;
  }

  async run<T>(command: (redis: RedisClient) => Promise<T>): Promise<T> {
    const { redis } = this;
    try {
      // A cluster's client would queue the command until a node answers.
      if (isCluster(redis) && redis.status !== 'ready') throw new Error('No node answers.');
      return await command(redis);
    } catch (error) {
      this.emit('failure', error);
      throw storeUnavailable(error);
    }
  }

  /**
   * Many commands in one round trip. The caller states what they return. On a cluster, only those
   * with one hash tag run in order.
   */
  pipeline<Reply>(add: (pipeline: ChainableCommander) => void): Promise<Reply[]> {
    return this.run(async (redis) => {
      if (isCluster(redis)) return (await sendEach(redis, add)) as Reply[];
      const pipeline = redis.pipeline();
      add(pipeline);
      return ((await pipeline.exec()) ?? []).map(([error, reply]) => {
        if (error) throw error;
        return reply as Reply;
      });
    });
  }

  /** To `Bus.listen` in every replica. Redis's own PUBLISH would not reach it on every set-up. */
  async publish(channel: string, message: string): Promise<void> {
    await this.run((redis) =>
      redis[publishCommandOf(redis)](channel + channelSuffixOf(redis), message),
    );
  }

  /** The caller states what the script returns. */
  script<Reply>({ name, lua }: Script, keys: string[], args: (string | number)[]): Promise<Reply> {
    return this.run(async (redis) => {
      if (!(name in redis)) redis.defineCommand(name, { lua: withPublish(redis, lua) });
      const command = Reflect.get(redis, name) as ScriptCommand;
      return (await command.call(redis, keys.length, [...keys, ...args])) as Reply;
    });
  }

  /** Reads a hash in steps, so that a large one does not hold Redis up. */
  async readHash(key: string): Promise<Map<string, string>> {
    const fields = new Map<string, string>();
    let cursor = '0';
    do {
      const [next, flat] = await this.run((redis) => redis.hscan(key, cursor, 'COUNT', 2000));
      for (let index = 0; index < flat.length; index += 2) {
        fields.set(flat[index] ?? '', flat[index + 1] ?? '');
      }
      cursor = next;
    } while (cursor !== '0');
    return fields;
  }
}

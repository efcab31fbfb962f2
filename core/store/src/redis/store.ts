import { createHash } from 'node:crypto';
import { SightlineError } from '@sightline/base';
import type { ChainableCommander, Redis } from 'ioredis';

export interface Script {
  name: string;
  lua: string;
}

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
  const message = isFenced
    ? 'Another replica has taken over this account.'
    : 'Redis cannot be used at the moment. Try again shortly.';
  return new SightlineError('STORE_UNAVAILABLE', message, { cause });
}

type ScriptCommand = (keyCount: number, args: (string | number)[]) => Promise<unknown>;

/** Redis, with every failure as STORE_UNAVAILABLE. */
export class Store {
  readonly redis: Redis;
  readonly isEmbedded: boolean;

  constructor(redis: Redis, isEmbedded: boolean) {
    this.redis = redis;
    this.isEmbedded = isEmbedded;
  }

  async run<T>(command: (redis: Redis) => Promise<T>): Promise<T> {
    try {
      return await command(this.redis);
    } catch (error) {
      throw storeUnavailable(error);
    }
  }

  /** Many commands in one round trip. The caller states what they return. */
  pipeline<Reply>(add: (pipeline: ChainableCommander) => void): Promise<Reply[]> {
    return this.run(async (redis) => {
      const pipeline = redis.pipeline();
      add(pipeline);
      return ((await pipeline.exec()) ?? []).map(([error, reply]) => {
        if (error) throw error;
        return reply as Reply;
      });
    });
  }

  /** The caller states what the script returns. */
  script<Reply>({ name, lua }: Script, keys: string[], args: (string | number)[]): Promise<Reply> {
    return this.run(async (redis) => {
      if (!(name in redis)) redis.defineCommand(name, { lua });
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

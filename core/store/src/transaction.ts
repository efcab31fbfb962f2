import { randomUUID } from 'node:crypto';
import { currentScope } from '@sightline/base';
import type { RecordChange } from './records.ts';
import { accountKey } from './redis/keys.ts';
import { defineFencedScript, storeUnavailable, type Store } from './redis/store.ts';

/** Reads records, and adds what it would write to `changes`. It may run again, so it does no more. */
export type Decision<T> = (changes: RecordChange[]) => Promise<T>;

// KEYS: lease, version, then the hashes. ARGV: fence, the version that was read, the next one, and
// for each change its hash's place in KEYS, its id, and its JSON ("" to delete).
const COMMIT = defineFencedScript(`
  if (redis.call('GET', KEYS[2]) or '') ~= ARGV[2] then return 0 end
  if #ARGV > 3 then redis.call('SET', KEYS[2], ARGV[3]) end
  for at = 4, #ARGV, 3 do
    local hash = KEYS[tonumber(ARGV[at])]
    if ARGV[at + 2] == '' then redis.call('HDEL', hash, ARGV[at + 1])
    else redis.call('HSET', hash, ARGV[at + 1], ARGV[at + 2]) end
  end
  return 1`);

const MOST_TRIES = 200;

/**
 * Stores all of a decision's changes or none. If another transaction of this name has changed
 * anything since it began, it is made again. Unlike a lock, that holds however long a replica is frozen.
 */
export async function transact<T>(
  store: Store,
  accountId: string,
  name: string,
  decide: Decision<T>,
): Promise<T> {
  const versionKey = accountKey(accountId, `version:${name}`);
  const fence = currentScope().fence ?? '';
  for (let tries = 0; tries < MOST_TRIES; tries++) {
    const version = (await store.run((redis) => redis.get(versionKey))) ?? '';
    const changes: RecordChange[] = [];
    const result = await decide(changes);
    const hashes = new Set(changes.map(({ key }) => key));
    const keys = [accountKey(accountId, 'lease'), versionKey, ...hashes];
    const args = changes.flatMap(({ key, id, json }) => [keys.indexOf(key) + 1, id, json ?? '']);
    if (await store.script<number>(COMMIT, keys, [fence, version, randomUUID(), ...args])) {
      return result;
    }
  }
  throw storeUnavailable(new Error(`Other replicas kept changing the ${name}.`));
}

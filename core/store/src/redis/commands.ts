import { randomUUID } from 'node:crypto';
import { JOURNAL_CHANNEL } from '../journal/keys.ts';
import { publishCommandOf } from './client.ts';
import { sharedKey } from './keys.ts';
import { deniedCommands, problemBehind, RedisProblemError } from './problems.ts';
import type { Store } from './store.ts';

/**
 * A harmless call of each command that Sightline or its scripts use, where KEY is a text that lasts a
 * minute. Redis checks the rights before it finds that the key has the wrong type.
 */
const TRIAL_CALLS = [
  'set KEY 0 PX 60000',
  'eval return 1 KEY',
  'evalsha 0000000000000000000000000000000000000000 1 KEY',
  'exists KEY',
  'get KEY',
  'hdel KEY a',
  'hget KEY a',
  'hgetall KEY',
  'hkeys KEY',
  'hlen KEY',
  'hmget KEY a',
  'hscan KEY 0',
  'hset KEY a 0',
  'hsetnx KEY a 0',
  'incrby KEY 0',
  'mget KEY',
  'pexpire KEY 60000',
  'ping',
  'pttl KEY',
  'sadd KEY a',
  'scard KEY',
  'smembers KEY',
  'srem KEY a',
  'time',
  'xadd KEY * a 0',
  'xdel KEY 0-1',
  'xlen KEY',
  'xrange KEY - +',
  'xrevrange KEY + -',
  'zadd KEY 0 a',
  'zcard KEY',
  'zcount KEY 0 0',
  'zrange KEY 0 0',
  'zrangebylex KEY - +',
  'zrangebyscore KEY 0 0',
  'zrem KEY a',
  'zremrangebyscore KEY 0 0',
  'zrevrangebylex KEY + -',
  'zscore KEY a',
  'del KEY',
].map((call) => call.split(' '));

/** Throws if Redis denies a command that Sightline needs, or has renamed it. */
export async function checkCommands(store: Store): Promise<void> {
  const key = sharedKey(`probe:${randomUUID()}`);
  const denied: string[] = [];
  async function attempt(name: string, call: Promise<unknown>): Promise<void> {
    const problem = await call.then(() => null, problemBehind);
    if (problem?.cause === 'denied-command') denied.push(name);
    else if (problem?.cause.startsWith('denied')) throw new RedisProblemError(problem);
  }

  await Promise.all([
    ...TRIAL_CALLS.map(([name = '', ...args]) =>
      attempt(
        name,
        store.redis.call(
          name,
          args.map((arg) => (arg === 'KEY' ? key : arg)),
        ),
      ),
    ),
    // A message on this channel only makes its listeners look at the journal.
    attempt(publishCommandOf(store.redis), store.publish(JOURNAL_CHANNEL, '')),
  ]);
  if (denied.length > 0) throw new RedisProblemError(deniedCommands(denied));
}

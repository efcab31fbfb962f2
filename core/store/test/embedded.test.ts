import { startRedisServer } from '@sightline/e2e/redis-server';
import fc from 'fast-check';
import type { Redis } from 'ioredis';
import { afterAll, beforeAll, expect, onTestFinished, test, vi } from 'vitest';
import { Keyspace } from '../src/embedded/keyspace.ts';
import { connect, countBuffers } from './connect.ts';

let embedded: Awaited<ReturnType<typeof connect>>;
let redis: Redis;
beforeAll(async () => {
  embedded = await connect();
  redis = embedded.commands;
});
afterAll(() => embedded.close());

type Command = [string, ...(string | number)[]];

test('it opens no socket', async () => {
  const sockets = () => process.getActiveResourcesInfo().filter((name) => /TCP|Pipe/.test(name));
  const before = sockets().length;
  const another = await connect();
  onTestFinished(() => another.close());

  expect(await another.commands.ping()).toBe('PONG');
  expect(sockets().length).toBeLessThanOrEqual(before);
});

test('no command does more work on a key of 5,000 entries than on one of 50', async () => {
  async function workAt(size: number) {
    await redis.flushall();
    const names = Array.from({ length: size }, (_, index) => `m${String(index).padStart(5, '0')}`);
    await redis.hset('hash', ...names.flatMap((name) => [name, name]));
    await redis.sadd('set', names);
    await redis.zadd('lex', ...names.flatMap((name) => [0, name]));
    await redis.zadd('scores', ...names.flatMap((name, index) => [index, name]));
    await redis
      .pipeline(names.map((name, i) => ['xadd', 'stream', `${i + 1}-0`, 'a', name]))
      .exec();
    const commands: Command[] = [
      ['HSET', 'hash', 'new', 1],
      ['HGET', 'hash', 'm00001'],
      ['HMGET', 'hash', 'm00001', 'none'],
      ['HDEL', 'hash', 'm00001'],
      ['HLEN', 'hash'],
      ['SADD', 'set', 'new'],
      ['SREM', 'set', 'm00001'],
      ['SCARD', 'set'],
      ['ZADD', 'lex', 0, 'm00010a'],
      ['ZREM', 'lex', 'm00001'],
      ['ZRANGEBYLEX', 'lex', '[m00005', '+', 'LIMIT', 0, 10],
      ['ZREVRANGEBYLEX', 'lex', '+', '-', 'LIMIT', 0, 10],
      ['ZRANGEBYSCORE', 'scores', 5, '+inf', 'LIMIT', 0, 10],
      ['ZRANGE', 'scores', 3, 3, 'WITHSCORES'],
      ['ZREMRANGEBYSCORE', 'scores', '-inf', '(5'],
      ['ZREMRANGEBYRANK', 'scores', 0, 1],
      ['ZCOUNT', 'scores', '(5', '+inf'],
      ['XADD', 'stream', '*', 'a', 'b'],
      ['XRANGE', 'stream', '(5-0', '+', 'COUNT', 10],
      ['XREVRANGE', 'stream', '+', '-', 'COUNT', 10],
      ['XDEL', 'stream', '1-0'],
      ['XLEN', 'stream'],
      ['PEXPIRE', 'stream', 60_000],
    ];
    const work: Record<string, number> = {};
    for (const [name, ...args] of commands) {
      work[name] = await countBuffers(() => redis.call(name, ...args));
    }
    return work;
  }

  const [small, large] = [await workAt(50), await workAt(5000)];
  for (const [name, buffers] of Object.entries(small)) {
    expect(buffers, name).toBeGreaterThan(0);
    expect(large[name], name).toBeLessThan(buffers + 50);
  }
});

test('its own commands answer as redis-server does', async (context) => {
  const real = await connect({ url: (await startRedisServer(context)).url });
  onTestFinished(() => real.close());
  const one = fc.constantFrom;
  const word = one('', 'a', 'ab', 'b', 'é', 'z', '😀', '\uffff');
  const small = fc.integer({ min: -4, max: 6 });
  const score = fc.oneof(
    small,
    small.map((n) => `(${n}`),
    one('-inf', '+inf', 'x'),
  );
  const lex = fc.oneof(
    word.map((w) => `[${w}`),
    word.map((w) => `(${w}`),
    one('-', '+', 'x'),
  );
  const id = fc.tuple(fc.integer({ min: 1, max: 4 }), fc.nat(2)).map((parts) => parts.join('-'));
  const place = fc.oneof(
    id,
    id.map((each) => `(${each}`),
    one('-', '+', '2', '(2', 'x'),
  );
  const limit = fc.oneof(one([]), fc.tuple(one('LIMIT'), fc.nat(3), small));
  const scores = one([], ['WITHSCORES']);
  const command = fc.oneof(
    { weight: 4, arbitrary: fc.tuple(one('ZADD'), one('scores'), small, word) },
    { weight: 4, arbitrary: fc.tuple(one('ZADD'), one('lex'), one(0), word) },
    { weight: 3, arbitrary: fc.tuple(one('XADD'), one('stream'), id, one('a'), word) },
    fc.tuple(one('ZREM'), one('scores', 'lex', 'hash'), word),
    fc.tuple(one('ZRANGE', 'ZREVRANGE'), one('scores'), small, small, scores),
    fc.tuple(one('ZREMRANGEBYRANK'), one('scores'), small, small),
    fc.tuple(one('ZRANGEBYSCORE', 'ZREVRANGEBYSCORE'), one('scores'), score, score, scores, limit),
    fc.tuple(one('ZRANGE'), one('scores'), score, score, one('BYSCORE'), one([], ['REV']), limit),
    fc.tuple(one('ZCOUNT', 'ZREMRANGEBYSCORE'), one('scores'), score, score),
    fc.tuple(one('ZRANGEBYLEX', 'ZREVRANGEBYLEX'), one('lex'), lex, lex, limit),
    fc.tuple(one('ZLEXCOUNT', 'ZREMRANGEBYLEX'), one('lex'), lex, lex),
    fc.tuple(one('XRANGE', 'XREVRANGE'), one('stream'), place, place, one([], ['COUNT', 2])),
    fc.tuple(one('XDEL'), one('stream'), id),
    fc.tuple(one('HSET'), one('hash'), word, word),
    fc.tuple(one('HDEL', 'HGET'), one('hash'), word),
    fc.tuple(one('HLEN', 'EXISTS', 'TYPE', 'PERSIST', 'GET'), one('hash', 'scores', 'text')),
    fc.tuple(one('SET'), one('text'), word, one([], ['NX'], ['EX', 600], ['KEEPTTL'])),
  );
  async function answers(client: Redis, commands: unknown[][]) {
    const pipeline = client.pipeline().flushall();
    for (const each of commands) pipeline.call(...(each.flat() as Command));
    return (await pipeline.exec())!.map(([error, reply]) => error?.message.split(' ')[0] ?? reply);
  }

  await fc.assert(
    fc.asyncProperty(fc.array(command, { minLength: 80, maxLength: 120 }), async (commands) => {
      expect(await answers(redis, commands)).toEqual(await answers(real.commands, commands));
    }),
    { seed: 1, numRuns: 60, endOnFailure: true },
  );
});

test('HSCAN misses no field when others are deleted meanwhile', async () => {
  await redis.hset('scanned', { a: 1, b: 2, c: 3, d: 4 });
  const seen: string[] = [];
  let cursor = '0';
  do {
    const [next, flat] = await redis.hscan('scanned', cursor, 'COUNT', 2);
    await redis.hdel('scanned', 'a');
    seen.push(...flat);
    cursor = next;
  } while (cursor !== '0');

  expect(seen).toEqual(expect.arrayContaining(['b', 'c', 'd']));
});

test('a sweep looks at a fixed number of keys, and the sweeps reach them all', () => {
  const keyspace = new Keyspace();
  const value = { type: 'string', value: Buffer.from('1') } as const;
  for (let index = 0; index < 5000; index++) {
    keyspace.set(Buffer.from(`key${index}`), value, { expiresAt: index % 2 ? 1 : undefined });
  }

  expect([1, 2, 3, 4].map(() => keyspace.sweepExpired())).toEqual([1000, 1000, 500, 0]);
  expect(keyspace.size()).toBe(2500);
});

test('a key that expires goes without being read', async () => {
  await redis.flushall();
  await redis.set('brief', 1, 'PX', 1);

  await expect.poll(() => redis.dbsize()).toBe(0);
});

test('a loop of commands lets the event loop turn', async () => {
  let hasTurned = false;
  setImmediate(() => (hasTurned = true));
  await redis.ping();

  expect(hasTurned).toBe(true);
});

test('a PING is answered behind every message that was published before it', async () => {
  const heard: string[] = [];
  embedded.subscriber.subscribe('news');
  await embedded.subscriber.confirm(['news']);
  embedded.subscriber.on('message', (_, message) => heard.push(message));
  await redis.eval("for i = 1, 500 do redis.call('PUBLISH', 'news', i) end", 0);
  await embedded.subscriber.confirm(['news']);

  expect(heard).toHaveLength(500);
});

test('scripts have all their memory again after one has used it up', async () => {
  const complaint = vi.spyOn(console, 'error').mockImplementation(() => {});
  onTestFinished(() => complaint.mockRestore());
  const take = (megabytes: number) =>
    redis.eval(
      "local a, held = string.rep('x', 2^20), {} for i = 1, ARGV[1] do held[i] = i .. a end return #held",
      0,
      megabytes,
    );

  await expect(take(100)).rejects.toThrow(/OOM|memory/);
  expect(await take(30)).toBe(30);
});

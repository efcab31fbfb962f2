import {
  ExpectedIntegerError,
  InvalidLexRangeError,
  MinMaxNotFloatError,
  RedisValue,
  type RedisDatabase,
} from 'js-redis-server/core';
import { replacement, type Replacement } from './replacement.ts';
import { firstIndex, SortedMembers, type StoredMember } from './values.ts';

type Bound = Buffer | string | number;
type Order = 'index' | 'score' | 'lex';

/** The library's parsed arguments. Commands differ in what they call the two bounds. */
interface RangeArgs {
  key: Buffer;
  first?: Bound;
  second?: Bound;
  min?: Bound;
  max?: Bound;
  start?: Bound;
  stop?: Bound;
  by?: Order;
  rev?: boolean;
  withScores?: boolean;
  limit?: { offset: number; count: number };
}

interface Selection {
  members: SortedMembers;
  start: number;
  end: number;
}

const INFINITIES: Record<string, number> = { '-inf': -Infinity, '+inf': Infinity, inf: Infinity };

/** The rank at which a range starts, or the one just past its end. */
type RankOf = (members: StoredMember[], bound: Bound, isEnd: boolean) => number;

const RANK_OF: Record<Order, RankOf> = {
  index(members, bound, isEnd) {
    if (!/^-?\d+$/.test(String(bound))) throw new ExpectedIntegerError();
    const index = Number(String(bound));
    const rank = (index < 0 ? members.length + index : index) + Number(isEnd);
    return Math.min(Math.max(rank, 0), members.length);
  },
  score(members, bound, isEnd) {
    const text = String(bound).replace(/^\(/, '');
    const limit = INFINITIES[text.toLowerCase()] ?? Number(text || NaN);
    if (Number.isNaN(limit)) throw new MinMaxNotFloatError();
    const skipsEqual = String(bound).startsWith('(') !== isEnd;
    return firstIndex(members, ({ score }) => (skipsEqual ? score > limit : score >= limit));
  },
  lex(members, bound, isEnd) {
    const text = String(bound);
    if (text === '-' || text === '+') return text === '-' ? 0 : members.length;
    if (!/^[[(]/.test(text)) throw new InvalidLexRangeError();
    const limit = (bound as Buffer).toString('hex', 1);
    const skipsEqual = text.startsWith('(') !== isEnd;
    return firstIndex(members, ({ hex }) => (skipsEqual ? hex > limit : hex >= limit));
  },
};

function select(args: RangeArgs, db: RedisDatabase): Selection {
  const { key, by = 'index', rev, limit } = args;
  const members = (db.getSortedSet(key)?.members ?? new SortedMembers()) as SortedMembers;
  const bounds = [args.first ?? args.min ?? args.start, args.second ?? args.max ?? args.stop];
  const [low = '', high = ''] = rev && by !== 'index' ? bounds.reverse() : bounds;
  let start = RANK_OF[by](members.inOrder, low, false);
  let end = Math.max(start, RANK_OF[by](members.inOrder, high, true));
  if (rev && by === 'index') [start, end] = [members.size - end, members.size - start];
  if (!limit) return { members, start, end };

  const skipped = limit.offset < 0 ? end - start : Math.min(limit.offset, end - start);
  const count = Math.min(limit.count < 0 ? Infinity : limit.count, end - start - skipped);
  start = rev ? end - skipped - count : start + skipped;
  return { members, start, end: start + count };
}

function read(args: RangeArgs, db: RedisDatabase): RedisValue {
  const { members, start, end } = select(args, db);
  const found = members.inOrder.slice(start, end);
  if (args.rev) found.reverse();
  if (!args.withScores) {
    return RedisValue.array(found.map(({ member }) => RedisValue.bulkString(member)));
  }
  return RedisValue.flatPairs(
    found.map(({ member, score }) => [RedisValue.bulkString(member), RedisValue.double(score)]),
  );
}

function count(args: RangeArgs, db: RedisDatabase): RedisValue {
  const { start, end } = select(args, db);
  return RedisValue.integer(end - start);
}

function remove(args: RangeArgs, db: RedisDatabase): RedisValue {
  const { members, start, end } = select(args, db);
  members.deleteRanks(start, end);
  if (members.size === 0) db.delete(args.key);
  return RedisValue.integer(end - start);
}

function command(name: string, run: typeof read, implied: Partial<RangeArgs> = {}): Replacement {
  return replacement<RangeArgs>(name, (args, db) => run({ ...args, ...implied }, db));
}

/** Ranges of a sorted set, found by binary search. */
export const SORTED_SET_COMMANDS: Replacement[] = [
  command('zrange', read),
  command('zrevrange', read, { rev: true }),
  command('zrangebyscore', read, { by: 'score' }),
  command('zrevrangebyscore', read, { by: 'score', rev: true }),
  command('zrangebylex', read, { by: 'lex' }),
  command('zrevrangebylex', read, { by: 'lex', rev: true }),
  command('zcount', count, { by: 'score' }),
  command('zlexcount', count, { by: 'lex' }),
  command('zremrangebyrank', remove),
  command('zremrangebyscore', remove, { by: 'score' }),
  command('zremrangebylex', remove, { by: 'lex' }),
];

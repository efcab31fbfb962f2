import { InvalidStreamIdError, RedisValue, type RedisDatabase } from 'js-redis-server/core';
import { replacement, type Replacement } from './replacement.ts';
import { firstIndex, type ValueOf } from './values.ts';

type Entries = ValueOf<'stream'>['entries'];

interface RangeArgs {
  key: Buffer;
  start: string;
  end: string;
  count: number | null;
}

/** The index at which a range starts, or the one just past its end. */
function indexOf(entries: Entries, bound: string, isEnd: boolean): number {
  if (bound === '-' || bound === '+') return bound === '-' ? 0 : entries.length;
  const [, open, time, sequence] = /^(\(?)(\d+)(?:-(\d+))?$/.exec(bound) ?? [];
  if (time === undefined) throw new InvalidStreamIdError();
  const ms = BigInt(time);
  const seq = BigInt(sequence ?? (isEnd ? 2n ** 64n - 1n : 0n));
  const lowestSeq = (open === '(') === isEnd ? seq : seq + 1n;
  return firstIndex(entries, ({ id }) => (id.ms === ms ? id.seq >= lowestSeq : id.ms > ms));
}

function read(args: RangeArgs, db: RedisDatabase, isReversed: boolean): RedisValue {
  const entries = db.getStream(args.key)?.entries ?? [];
  const [start, end] = [indexOf(entries, args.start, false), indexOf(entries, args.end, true)];
  const count = Math.max(0, Math.min(args.count ?? Infinity, end - start));
  const found = isReversed
    ? entries.slice(end - count, end).reverse()
    : entries.slice(start, start + count);
  return RedisValue.array(
    found.map(({ id, fields }) =>
      RedisValue.array([
        RedisValue.bulkString(Buffer.from(`${id.ms}-${id.seq}`)),
        RedisValue.array(fields.map((field) => RedisValue.bulkString(field))),
      ]),
    ),
  );
}

/** Ranges of a stream, found by binary search. */
export const STREAM_COMMANDS: Replacement[] = [
  replacement<RangeArgs>('xrange', (args, db) => read(args, db, false)),
  replacement<RangeArgs>('xrevrange', (args, db) => read(args, db, true)),
];
